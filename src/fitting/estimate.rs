//! A parameter's value after the fit.

use serde::{Deserialize, Serialize};

use super::setup::Setup;
use super::status::Status;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub parameter: String,
    pub value: f64,
    pub status: Status,
    /// This says whether it is one that the model fits where it can.
    pub fittable: bool,
}

impl Estimate {
    pub fn all(setup: &Setup) -> Vec<Self> {
        let estimate = |(index, parameter): (usize, &crate::models::Parameter)| Self {
            parameter: parameter.name.into(),
            value: setup.values[index],
            status: setup.status[index],
            fittable: !parameter.informed_by.is_empty(),
        };
        setup.spec().parameters.iter().enumerate().map(estimate).collect()
    }

    /// Tells whether a table of the fit lists it.
    pub fn is_listed(&self) -> bool {
        self.fittable || self.status != Status::Preset
    }
}
