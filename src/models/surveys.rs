//! How a model meets observations.

use serde::{Deserialize, Serialize};

use super::response::Response;
use crate::data::{Place, Survey};
use crate::message::Message;
use crate::numerics::curve::Curve;
use crate::numerics::smoothing::{GapPrior, Prior};

/// A reading is one observed value of one output, in the model's own units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub time: f64,
    pub output: usize,
    pub value: f64,
}

/// This is a parameter that the surveys settle without a fit.
pub struct Derived {
    pub parameter: usize,
    pub value: f64,
    pub curve: Option<Curve>,
    pub notice: Message,
}

/// This is the trend that `usual_trend` is about: a rate, `level`, that falls by `slope` and feeds one share.
#[derive(Clone, Copy, Debug)]
pub struct Trend {
    pub output: usize,
    pub compartment: usize,
    pub level: usize,
    pub slope: usize,
}

/// A track is a share that the forecast follows through the surveys, and the parameters that make the model follow it
/// too.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    pub output: usize,
    /// Where given, it is followed as a part of this other output.
    pub part_of: Option<usize>,
    /// This is the compartment that a fit moves to change it.
    pub compartment: &'static str,
    /// This is the rate that feeds it.
    pub onset: &'static str,
    /// This is a parameter by which newborns feed it too. It is scaled together with the onset.
    pub at_birth: Option<&'static str>,
    /// This is the yearly fall in the onset.
    pub trend: Option<&'static str>,
    pub prior: Prior,
    /// Under this share, the prior mean of the fall shrinks in proportion: even a healthy population has a few cases.
    pub slows_under: f64,
    /// However steeply a place has fallen, its forecast comes down to this share only slowly.
    pub floor: f64,
    /// A forecast takes at least this long to reach the floor.
    pub years_to_floor: f64,
    /// Today's rates show in the prevalence of about this many years.
    pub years_in_group: f64,
}

pub trait SurveyRules: Sync {
    fn readings(&self, survey: &Survey) -> Vec<Reading>;

    /// Gives the state at a time, with a notice for each part that had to be borrowed.
    fn state(&self, readings: &[Reading], time: f64, notices: Option<&mut Vec<Message>>) -> Vec<f64>;

    /// Gives what the fit compares the model with.
    fn compared(&self, readings: &[Reading]) -> Vec<Reading>;

    /// `window` is the first and last time fitted. No parameter that is `held` is derived.
    fn derive(&self, surveys: &[Survey], window: (f64, f64), values: &[f64], held: &[bool]) -> Vec<Derived>;

    /// Gives what the forecast follows. A share comes after any that it is a part of.
    fn tracks(&self) -> &'static [Track] {
        &[]
    }

    /// Returns the share that a lower figure is raised to before it is smoothed, since a survey's 0% is not none.
    fn least_share(&self, _output: usize) -> f64 {
        0.0005
    }

    /// Returns how a district differs from its province or its nation, if it is to be forecast with them.
    #[doc(hidden)]
    fn gap_prior(&self, _output: usize, _from_province: bool, _is_city: bool) -> Option<GapPrior> {
        None
    }

    /// Gives the parameters that the forecast reads straight from the latest survey that has them.
    fn latest_inputs(&self, _surveys: &[Survey]) -> Vec<Derived> {
        Vec::new()
    }

    /// Gives the place whose surveys the model's presets describe.
    fn preset_place(&self) -> Option<&'static Place> {
        None
    }

    /// Gives how the model answers to programmes, where it can be used for a plan.
    #[doc(hidden)]
    fn response(&self) -> Option<&'static dyn Response> {
        None
    }

    fn trend(&self) -> Trend;

    /// Gives the prior standard deviation of a survey's error in this output, on the logit scale.
    fn usual_error(&self, output: usize) -> f64;
}

impl dyn SurveyRules {
    /// Gives the yearly fall of an output's logit in the world at large. One that is not tracked has none.
    pub(crate) fn prior_fall(&self, output: usize) -> f64 {
        self.tracks().iter().find(|track| track.output == output).map_or(0.0, |track| track.prior.fall)
    }
}
