//! What a map's colours stand for.

use serde::{Deserialize, Serialize};

/// The value by which a map colours each place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shading {
    /// The prevalence in the latest survey.
    Latest,
    /// The projected prevalence.
    #[default]
    Forecast,
    /// The probability of meeting the target.
    Chance,
}

impl Shading {
    /// Every shading.
    pub const ALL: [Self; 3] = [Self::Latest, Self::Forecast, Self::Chance];

    /// Returns the name that links use: `latest`, `forecast` or `chance`.
    pub fn name(self) -> &'static str {
        ["latest", "forecast", "chance"][self as usize]
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }
}
