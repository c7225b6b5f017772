//! What a user can tell the importer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::meaning::role::Role;
use crate::data::survey::Indicator;

/// Choices are the user's answers to the importer's doubts. They gain fields, so build them with
/// `..Choices::default()`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// A column goes by its heading.
    pub columns: BTreeMap<String, Role>,
    /// These are the years of columns whose headings do not give one, such as "Round 2".
    pub years: BTreeMap<String, i32>,
    /// These three serve a table that does not say.
    pub year: Option<i32>,
    pub place: Option<String>,
    pub indicator: Option<Indicator>,
    pub fractions: Option<bool>,
    /// This says whether whole numbers count children.
    pub counts: Option<bool>,
    pub includes_severe: Option<bool>,
    pub duplicates: Option<Duplicates>,
    pub skip_invalid: bool,
    /// Where only one of the places is to be used, notes and doubts are about that one alone.
    pub wanted: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Duplicates {
    First,
    Last,
    Mean,
}
