//! One figure of a series that does not come from surveys.

use serde::{Deserialize, Serialize};

/// An observation is one output's value at one time, as it is shown: shares in percent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Observation {
    pub time: f64,
    pub output: String,
    pub value: f64,
}
