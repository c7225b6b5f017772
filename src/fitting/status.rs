//! Where a parameter's value comes from.

use serde::{Deserialize, Serialize};

/// The source of a parameter's value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    /// Taken from the preset, or from the model's default.
    Preset,
    /// Set by the study, and not fitted.
    Held,
    /// Read or calculated from the surveys, without a fit.
    Derived,
    /// Not fitted, because no observation informs the parameter.
    Borrowed,
    /// Fitted to the observations.
    Fitted,
    /// Fitted, but ended at one of the parameter's limits.
    AtBound,
}

impl Status {
    /// Returns the name that tables use, such as `at_bound`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Preset => "preset",
            Self::Held => "held",
            Self::Derived => "derived",
            Self::Borrowed => "borrowed",
            Self::Fitted => "fitted",
            Self::AtBound => "at_bound",
        }
    }

    /// Returns whether the value was fitted, even if it ended at a limit.
    pub fn is_estimated(self) -> bool {
        matches!(self, Self::Fitted | Self::AtBound)
    }
}
