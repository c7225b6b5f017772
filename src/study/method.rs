//! How a study that is fitted to surveys looks ahead.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// The forecast carries on the pace that the surveys and other places suggest.
    Trend,
    /// With no further progress, the place stays where the forecast starts.
    Level,
    /// The paper's method fits constant rates over a window, and runs them on from the last survey.
    Constant,
}

impl Method {
    pub const ALL: [Self; 3] = [Self::Trend, Self::Level, Self::Constant];

    pub fn name(self) -> &'static str {
        match self {
            Self::Trend => "trend",
            Self::Level => "level",
            Self::Constant => "constant",
        }
    }
}
