//! How a model meets observations.

use serde::{Deserialize, Serialize};

use crate::data::Survey;
use crate::message::Message;
use crate::solve::Curve;
use crate::solve::smoothing::Prior;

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

/// The trend that `usual_trend` is about: a rate, `level`, that falls by `slope` and feeds one share.
#[derive(Clone, Copy, Debug)]
pub struct Trend {
    pub output: usize,
    pub compartment: usize,
    pub level: usize,
    pub slope: usize,
}

/// A share that the forecast follows through the surveys, and the parameters that make the model follow it too.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    pub output: usize,
    /// Where given, it is followed as a part of this other output.
    pub part_of: Option<usize>,
    /// The compartment that a fit moves to change it.
    pub compartment: &'static str,
    /// The rate that feeds it.
    pub onset: &'static str,
    /// A parameter by which newborns feed it too. It is scaled together with the onset.
    pub at_birth: Option<&'static str>,
    /// The yearly fall in the onset.
    pub trend: Option<&'static str>,
    pub prior: Prior,
    /// Under this share, the usual fall shrinks in proportion: even a healthy population has a few cases.
    pub slows_under: f64,
    /// However steeply a place has fallen, its forecast comes down to this share only slowly.
    pub floor: f64,
}

pub trait SurveyRules: Sync {
    fn readings(&self, survey: &Survey) -> Vec<Reading>;

    /// The state at a time, with a notice for each part that had to be borrowed.
    fn state(&self, readings: &[Reading], time: f64, notices: Option<&mut Vec<Message>>) -> Vec<f64>;

    /// What the fit compares the model with.
    fn compared(&self, readings: &[Reading]) -> Vec<Reading>;

    /// `window` is the first and last time fitted. No parameter that is `held` is derived.
    fn derive(&self, surveys: &[Survey], window: (f64, f64), values: &[f64], held: &[bool]) -> Vec<Derived>;

    /// What the forecast follows. A share comes after any that it is a part of.
    fn tracks(&self) -> &'static [Track] {
        &[]
    }

    /// The parameters that the forecast reads straight from the latest survey that has them.
    fn latest_inputs(&self, _surveys: &[Survey]) -> Vec<Derived> {
        Vec::new()
    }

    fn trend(&self) -> Trend;

    /// The usual error of a survey of this output, on the logit scale.
    fn usual_error(&self, output: usize) -> f64;
}
