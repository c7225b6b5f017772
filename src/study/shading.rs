//! What a map's colours stand for.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Shading {
    Latest,
    #[default]
    Forecast,
    /// This is the chance of meeting the target.
    Chance,
}

impl Shading {
    pub const ALL: [Self; 3] = [Self::Latest, Self::Forecast, Self::Chance];

    pub fn name(self) -> &'static str {
        ["latest", "forecast", "chance"][self as usize]
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }
}
