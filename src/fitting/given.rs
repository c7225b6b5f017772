//! A study's values before any data are seen.

use super::status::Status;
use crate::message::Result;
use crate::models::{self, Preset};
use crate::study::Study;

/// Gives the study's preset, and each parameter's value before any data are seen.
pub fn given_values(study: &Study) -> Result<(&'static Preset, Vec<f64>, Vec<Status>)> {
    let spec = study.spec()?;
    let preset = study.preset.as_ref().map_or(Ok(&spec.presets[0]), |name| spec.preset(name))?;
    let given = |parameter: &models::Parameter| match study.held.get(parameter.name) {
        Some(&value) => (value, Status::Held),
        None => (
            preset.values.iter().find(|(name, _)| *name == parameter.name).map_or(parameter.value, |(_, value)| *value),
            Status::Preset,
        ),
    };
    let (values, status) = spec.parameters.iter().map(given).unzip();
    Ok((preset, values, status))
}
