//! The scale on which an output's errors are added, so that a share stays a share and a count stays positive.

use super::setup::Setup;
use crate::models::Scale;
use crate::numerics::number::{inside_logit, logistic};

/// A count of nobody is taken as half a person. Figures that are all smaller than this are no counts of people.
const FEWEST_PEOPLE: f64 = 5.0;
/// Among those, a zero is taken as this part of the largest.
const LEAST_PART: f64 = 0.001;

#[derive(Clone, Copy)]
pub enum ErrorScale {
    Logit,
    Logarithm {
        least: f64,
    },
    /// An output that is seen below zero errs in proportion to its largest size.
    Linear {
        size: f64,
    },
}

impl ErrorScale {
    pub fn for_output(setup: &Setup, output: usize) -> Self {
        let values = || setup.readings.iter().filter(|reading| reading.output == output).map(|reading| reading.value);
        let size = values().map(f64::abs).fold(0.0, f64::max);
        match setup.spec().scale {
            Scale::Share => Self::Logit,
            Scale::Count if values().any(|value| value < 0.0) => Self::Linear { size },
            Scale::Count if size > 0.0 && size < FEWEST_PEOPLE => Self::Logarithm { least: LEAST_PART * size },
            Scale::Count => Self::Logarithm { least: 0.5 },
        }
    }

    pub fn of(self, value: f64) -> f64 {
        match self {
            Self::Logit => inside_logit(value),
            Self::Logarithm { least } => libm::log(value.max(least)),
            Self::Linear { size } => value / size,
        }
    }

    pub fn back(self, value: f64) -> f64 {
        match self {
            Self::Logit => logistic(value),
            Self::Logarithm { .. } => libm::exp(value),
            Self::Linear { size } => value * size,
        }
    }
}
