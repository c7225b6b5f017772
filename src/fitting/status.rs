//! Where a parameter's value comes from.

use serde::{Deserialize, Serialize};

/// A status says where a parameter's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    Preset,
    Held,
    /// It is read or worked out from the surveys, without a fit.
    Derived,
    /// It would be fitted, but nothing observed informs it.
    Borrowed,
    Fitted,
    AtBound,
}

impl Status {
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

    pub fn is_estimated(self) -> bool {
        matches!(self, Self::Fitted | Self::AtBound)
    }
}
