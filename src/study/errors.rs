//! How a series of observations is taken to err.

use serde::{Deserialize, Serialize};

/// The error of a study's series, which decides how it is fitted and how its intervals are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Errors {
    /// Each observation is a measurement, and errs by a part of its size.
    #[default]
    Measured,
    /// Each observation is a count of cases, and varies as a Poisson count does, or more.
    Counts,
}

impl Errors {
    pub(crate) const ALL: [Self; 2] = [Self::Measured, Self::Counts];

    /// Returns the name that links use: `measured` or `counts`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Measured => "measured",
            Self::Counts => "counts",
        }
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }
}
