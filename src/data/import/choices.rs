//! What a user can tell the importer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::meaning::role::Role;
use crate::data::survey::Indicator;

/// The user's answers to the importer's doubts. Build the choices with `..Choices::default()`.
///
/// A field that is `None` or empty leaves the importer to infer the answer, or to raise a doubt.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// The role of each column, by heading.
    pub columns: BTreeMap<String, Role>,
    /// The year of each column whose heading has no year, such as "Round 2", by heading.
    pub years: BTreeMap<String, i32>,
    /// The year, for a table that states no year.
    pub year: Option<i32>,
    /// The name of the place, for a table that names no place.
    pub place: Option<String>,
    /// The indicator, for a table that names no indicator.
    pub indicator: Option<Indicator>,
    /// Whether the values are fractions from 0 to 1, and not percentages.
    pub fractions: Option<bool>,
    /// Whether whole numbers are counts of children, and not percentages.
    pub counts: Option<bool>,
    /// Whether a prevalence already includes the severe cases that are listed beside it.
    pub includes_severe: Option<bool>,
    /// How to settle conflicting values for the same place, year and indicator.
    pub duplicates: Option<Duplicates>,
    /// Whether to leave out invalid values, instead of raising a doubt.
    pub skip_invalid: bool,
    /// The name of the only place that will be used. Notices and doubts are then limited to that place.
    pub wanted: Option<String>,
}

/// A rule for settling conflicting values for the same place, year and indicator.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Duplicates {
    /// Keep the first value, in the order of the files and their lines.
    First,
    /// Keep the last value.
    Last,
    /// Take the mean of the values.
    Mean,
}
