//! Which runs are laid over each other in a chart of trajectories.

use serde::{Deserialize, Serialize};

/// The runs that [`Trajectories`](crate::analysis::Trajectories) lays over each other.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Overlay {
    /// The baseline and the study's scenarios.
    #[default]
    Scenarios,
    /// Each of the model's presets.
    Presets,
    /// The run without control, and the run under the optimal control.
    Controls,
    /// A place's forecast, and the paper's projection or, for any other place, no further progress.
    Paper,
}

impl Overlay {
    pub(crate) const ALL: [Self; 4] = [Self::Scenarios, Self::Presets, Self::Controls, Self::Paper];

    /// Returns the name that links use, such as `presets`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Scenarios => "scenarios",
            Self::Presets => "presets",
            Self::Controls => "controls",
            Self::Paper => "paper",
        }
    }

    pub(super) fn is_default(&self) -> bool {
        *self == Self::default()
    }
}
