//! What a budget is spent for.

use serde::{Deserialize, Serialize};

use crate::data::Indicator;

/// What a budget is to do the most for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Aim {
    /// The largest fall in stunting.
    Stunting,
    /// The largest fall in wasting.
    Wasting,
    /// The most lives saved.
    Lives,
}

impl Aim {
    /// Every aim.
    pub const ALL: &[Self] = &[Self::Stunting, Self::Wasting, Self::Lives];

    /// Returns the name that links use, such as `lives`.
    pub fn name(self) -> &'static str {
        self.indicator().map_or("lives", Indicator::name)
    }

    /// Returns the indicator that it lowers, or `None` for [`Self::Lives`].
    pub fn indicator(self) -> Option<Indicator> {
        match self {
            Self::Stunting => Some(Indicator::Stunting),
            Self::Wasting => Some(Indicator::Wasting),
            Self::Lives => None,
        }
    }
}
