//! How a study that is fitted to surveys looks ahead.

use serde::{Deserialize, Serialize};

/// How a study that is fitted to surveys is projected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// The forecast, which continues the pace of change that the place's surveys and other places suggest.
    Trend,
    /// No further progress: the place stays at the level from which the forecast starts.
    Level,
    /// The paper's method, which fits constant rates over a window and runs them on from the last survey.
    Constant,
}

impl Method {
    /// Every method.
    pub const ALL: [Self; 3] = [Self::Trend, Self::Level, Self::Constant];

    /// Returns the name that links use: `trend`, `level` or `constant`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Trend => "trend",
            Self::Level => "level",
            Self::Constant => "constant",
        }
    }
}
