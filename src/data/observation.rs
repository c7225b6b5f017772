//! One figure of a series that does not come from surveys.

use serde::{Deserialize, Serialize};

/// One observed value of one output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Observation {
    /// The time of the observation, on the model's clock.
    pub time: f64,
    /// The name of the output.
    pub output: String,
    /// The observed value. A share is in percent.
    pub value: f64,
}
