//! How a model meets observations.

use serde::{Deserialize, Serialize};

use crate::data::Survey;
use crate::message::Message;
use crate::solve::Curve;

/// One observed value of one output, in the model's own units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub time: f64,
    pub output: usize,
    pub value: f64,
}

/// A parameter that the surveys settle without a fit.
pub struct Derived {
    pub parameter: usize,
    pub value: f64,
    pub curve: Option<Curve>,
    pub notice: Message,
}

/// The parts of a model that `--trend` fits: a rate, `level`, that falls by `slope` and feeds one share.
#[derive(Clone, Copy, Debug)]
pub struct Trend {
    pub output: usize,
    pub compartment: usize,
    pub level: usize,
    pub slope: usize,
}

pub trait SurveyRules: Sync {
    fn readings(&self, survey: &Survey) -> Vec<Reading>;

    /// The state at a time, with a notice for each part that had to be borrowed.
    fn state(&self, readings: &[Reading], time: f64, notices: Option<&mut Vec<Message>>) -> Vec<f64>;

    /// What the fit compares the model with.
    fn compared(&self, readings: &[Reading]) -> Vec<Reading>;

    /// `window` is the first and last time fitted. No parameter that is `held` is derived.
    fn derive(&self, surveys: &[Survey], window: (f64, f64), values: &[f64], held: &[bool]) -> Vec<Derived>;

    fn trend(&self) -> Trend;

    /// The usual error of a survey of this output, on the logit scale.
    fn usual_error(&self, output: usize) -> f64;
}
