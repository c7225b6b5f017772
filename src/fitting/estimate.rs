//! A parameter's value after the fit.

use serde::{Deserialize, Serialize};

use super::setup::Setup;
use super::status::Status;

/// A parameter's value after the fit, and the source of that value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The name of the parameter.
    pub parameter: String,
    /// The value, in the parameter's unit.
    pub value: f64,
    /// The source of the value.
    pub status: Status,
    /// Whether the model fits this parameter by default, given observations that inform it.
    pub fittable: bool,
}

impl Estimate {
    /// Returns an estimate for every parameter, in the model's order.
    pub fn all(setup: &Setup) -> Vec<Self> {
        let estimate = |(index, parameter): (usize, &crate::models::Parameter)| Self {
            parameter: parameter.name.into(),
            value: setup.values[index],
            status: setup.status[index],
            fittable: !parameter.informed_by.is_empty(),
        };
        setup.spec().parameters.iter().enumerate().map(estimate).collect()
    }

    /// Returns whether a table of the fit lists this parameter: it is fittable, or its value is not from the preset.
    pub fn is_listed(&self) -> bool {
        self.fittable || self.status != Status::Preset
    }
}
