//! A user's own observations of a model's outputs.

use super::scenario::BASELINE;
use crate::data::Observation;
use crate::data::import::{File, read_observations};
use crate::message::{Message, Result};
use crate::models::Spec;

/// Reads tables that have a `time` column, and either a column for each output or the columns `output` and `value`.
pub fn read_series(files: &[File], spec: &Spec) -> Result<Vec<Observation>> {
    read_series_with_notice(files, spec).map(|(observations, _)| observations)
}

/// Reads tables as [`read_series`] does, with a notice if a number such as `2,345` could be read in two ways.
pub fn read_series_with_notice(files: &[File], spec: &Spec) -> Result<(Vec<Observation>, Option<Message>)> {
    let series = read_observations(files, spec.outputs, BASELINE, ',')?;
    Ok((series.observations, series.other_reading.map(|(guess, _)| guess.notice())))
}
