//! The rules by which a model is fitted to surveys.

use serde::{Deserialize, Serialize};

use super::response::Response;
use crate::data::{Place, Survey};
use crate::message::Message;
use crate::numerics::curve::Curve;
use crate::numerics::smoothing::{GapPrior, Prior};

/// One observed value of one output, in the model's units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The time of the observation, on the model's clock.
    pub time: f64,
    /// The index of the output.
    pub output: usize,
    /// The observed value. A share is a fraction.
    pub value: f64,
}

/// A parameter value that is read or calculated from the surveys, without a fit.
pub struct Derived {
    /// The index of the parameter.
    pub parameter: usize,
    /// The derived value.
    pub value: f64,
    /// A factor on `value` over time, or `None` if the value is constant.
    pub curve: Option<Curve>,
    /// A notice that tells the reader how the value was derived.
    pub notice: Message,
}

/// The trend that a study's `usual_trend` applies to: a rate that falls over time and feeds one share.
#[derive(Clone, Copy, Debug)]
pub struct Trend {
    /// The index of the output that reports the share.
    pub output: usize,
    /// The index of the compartment that holds the share.
    pub compartment: usize,
    /// The index of the parameter that is the rate.
    pub level: usize,
    /// The index of the parameter that is the yearly fall in the rate.
    pub slope: usize,
}

/// A share that the forecast follows through the surveys, and the parameters that make the model follow it too.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    /// The index of the output that reports the share.
    pub output: usize,
    /// The index of another output, if the share is followed as a fraction of that output.
    ///
    /// `None` follows the share as a fraction of all children.
    pub part_of: Option<usize>,
    /// The name of the compartment that a fit moves to change the share.
    pub compartment: &'static str,
    /// The name of the rate that feeds the share.
    pub onset: &'static str,
    /// The name of a parameter through which newborns also feed the share, if any. It is scaled together with `onset`.
    pub at_birth: Option<&'static str>,
    /// The name of the parameter that is the yearly fall in `onset`, or `None` if the share has no trend.
    pub trend: Option<&'static str>,
    /// The prior for the share's yearly fall, random walk and survey error, on the logit scale.
    pub prior: Prior,
    /// The share (a fraction) below which the prior mean of the fall shrinks in proportion.
    ///
    /// The fall slows because even a healthy population has a few cases.
    pub slows_under: f64,
    /// The share (a fraction) that a forecast comes down to only slowly, however steeply the place has fallen.
    pub floor: f64,
    /// The least number of years that a forecast takes to reach `floor`.
    pub years_to_floor: f64,
    /// The approximate number of years for which today's rates show in the prevalence.
    pub years_in_group: f64,
}

/// The rules by which a model is fitted to nutrition surveys.
pub trait SurveyRules: Sync {
    /// Returns a survey's values as readings of the model's outputs.
    fn readings(&self, survey: &Survey) -> Vec<Reading>;

    /// Returns the model's state at `time`. Adds a notice to `notices` for each value that had to be borrowed.
    fn state(&self, readings: &[Reading], time: f64, notices: Option<&mut Vec<Message>>) -> Vec<f64>;

    /// Returns the readings that the fit compares the model with.
    fn compared(&self, readings: &[Reading]) -> Vec<Reading>;

    /// Returns the parameter values that follow from the surveys without a fit.
    ///
    /// `window` is the first and last time fitted. `values` and `held` have an entry for each parameter, and a held
    /// parameter is never derived.
    fn derive(&self, surveys: &[Survey], window: (f64, f64), values: &[f64], held: &[bool]) -> Vec<Derived>;

    /// Returns the shares that the forecast follows. A share must come after any share that it is a part of.
    fn tracks(&self) -> &'static [Track] {
        &[]
    }

    /// Returns the least share (a fraction) to smooth. Lower values are raised to it, since a survey's 0% is not a true
    /// zero.
    fn least_share(&self, _output: usize) -> f64 {
        0.0005
    }

    /// Returns how a district differs from its province or its nation, if it is to be forecast with them.
    #[doc(hidden)]
    fn gap_prior(&self, _output: usize, _from_province: bool, _is_city: bool) -> Option<GapPrior> {
        None
    }

    /// Returns the parameter values that the forecast reads directly from the latest survey that has them.
    fn latest_inputs(&self, _surveys: &[Survey]) -> Vec<Derived> {
        Vec::new()
    }

    /// Returns the place whose surveys the model's presets describe, or `None` if there is no such place.
    fn preset_place(&self) -> Option<&'static Place> {
        None
    }

    /// Gives how the model answers to programmes, where it can be used for a plan.
    #[doc(hidden)]
    fn response(&self) -> Option<&'static dyn Response> {
        None
    }

    /// Returns the trend that a study's `usual_trend` applies to.
    fn trend(&self) -> Trend;

    /// Returns the prior standard deviation of a survey's error in `output`, on the logit scale.
    fn usual_error(&self, output: usize) -> f64;
}

impl dyn SurveyRules {
    /// Gives the yearly fall of an output's logit in the world at large. One that is not tracked has none.
    pub(crate) fn prior_fall(&self, output: usize) -> f64 {
        self.tracks().iter().find(|track| track.output == output).map_or(0.0, |track| track.prior.fall)
    }
}
