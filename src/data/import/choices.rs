//! What a user can tell the importer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::columns::Role;
use crate::data::survey::Indicator;

/// Choices are the user's answers to the importer's doubts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// A column goes by its heading.
    pub columns: BTreeMap<String, Role>,
    /// These three serve a table that does not say.
    pub year: Option<i32>,
    pub place: Option<String>,
    pub indicator: Option<Indicator>,
    pub fractions: Option<bool>,
    pub includes_severe: Option<bool>,
    pub duplicates: Option<Duplicates>,
    pub skip_invalid: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Duplicates {
    First,
    Last,
    Mean,
}
