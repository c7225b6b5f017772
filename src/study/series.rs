//! A user's own observations of a model's outputs.

use super::scenario::BASELINE;
use crate::data::Observation;
use crate::data::import::{File, read_observations};
use crate::message::Result;
use crate::models::Spec;

/// Reads tables that have a `time` column, and either a column for each output or the columns `output` and `value`.
pub fn read_series(files: &[File], spec: &Spec) -> Result<Vec<Observation>> {
    read_observations(files, spec.outputs, BASELINE)
}
