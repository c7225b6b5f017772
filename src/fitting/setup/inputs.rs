//! A study's parameter values and observations, as numbers.

use std::collections::BTreeMap;

use crate::data::Indicator;
use crate::fitting::forecast::Forecast;
use crate::fitting::status::Status;
use crate::models::surveys::{Reading, SurveyRules, Trend};
use crate::models::{Model, Preset, Spec};
use crate::numerics::curve::Curve;
use crate::study::{Errors, Method, Parent};

#[derive(Clone)]
pub struct Setup {
    pub model: &'static dyn Model,
    pub(super) preset: &'static Preset,
    /// The preset's starting state, with the study's own starting values in it.
    pub(super) initial: Vec<f64>,
    /// Where given, runs start from the surveys, not from the preset's states.
    pub(super) rules: Option<&'static dyn SurveyRules>,
    pub(crate) has_series: bool,
    pub(crate) errors: Errors,
    /// The series fixes the free parameters of each group only together. One that stands alone is not fixed at all.
    pub(crate) ties: Vec<Vec<usize>>,
    pub values: Vec<f64>,
    pub status: Vec<Status>,
    pub curves: Vec<Curve>,
    /// The oldest comes first. Those before `first` only lend their values to gaps.
    pub readings: Vec<Reading>,
    /// This counts the children measured in each year, where that is known.
    pub(super) measured: BTreeMap<i32, u32>,
    /// The larger place that each output may be forecast with.
    pub(super) parents: BTreeMap<usize, Parent>,
    /// This says where the fitted stretch begins.
    pub first: f64,
    /// This says where the fitted stretch ends.
    pub last: f64,
    /// This says where the projection begins.
    pub start: f64,
    pub until: f64,
    pub trend: Option<TrendFit>,
    /// Where given, runs start from the smoothed surveys, and not from the surveys themselves.
    pub(crate) forecast: Option<Forecast>,
}

impl Setup {
    /// Frees the parameters that the study names, or else those that the observations inform.
    pub(super) fn choose_free(&mut self, named: &[String]) {
        let (spec, compared) = (self.spec(), self.compared());
        for (parameter, status) in
            spec.parameters.iter().zip(&mut self.status).filter(|(_, status)| **status != Status::Held)
        {
            if named.iter().any(|name| name == parameter.name) {
                *status = Status::Fitted;
            } else if named.is_empty() && !parameter.informed_by.is_empty() {
                let is_informed =
                    compared.iter().any(|reading| parameter.informed_by.contains(&spec.outputs[reading.output]));
                *status = if is_informed { Status::Fitted } else { Status::Borrowed };
            }
        }
    }

    pub fn set(&mut self, parameter: usize, value: f64, status: Status) {
        (self.values[parameter], self.status[parameter]) = (value, status);
    }

    pub fn spec(&self) -> &'static Spec {
        self.model.spec()
    }

    /// Gives the parameters that the fit estimates.
    pub fn free(&self) -> Vec<usize> {
        (0..self.status.len()).filter(|&index| self.status[index].is_estimated()).collect()
    }

    /// Tells whether the rates must be searched for. A forecast solves for its own, unless the study names others.
    pub(crate) fn needs_search(&self) -> bool {
        self.forecast.as_ref().is_none_or(|forecast| !self.free().into_iter().all(|index| forecast.solves_for(index)))
    }

    /// Returns whether the number of children in that year's survey is known.
    pub(crate) fn is_measured_in(&self, year: i32) -> bool {
        self.measured.contains_key(&year)
    }

    pub(crate) fn is_tied(&self, parameter: usize) -> bool {
        self.ties.iter().any(|tie| tie.contains(&parameter))
    }

    pub fn in_window(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().filter(|reading| self.first <= reading.time && reading.time <= self.last)
    }

    /// Gives one output's times and figures in the window, as they are shown.
    pub fn observed(&self, output: usize) -> Vec<(f64, f64)> {
        let factor = self.spec().scale.shown_factor();
        let own = self.in_window().filter(|reading| reading.output == output);
        own.map(|reading| (reading.time, reading.value * factor)).collect()
    }

    /// Gives none for a study that does not run on a place's surveys.
    pub fn method(&self) -> Option<Method> {
        self.rules.map(|_| self.forecast.as_ref().map_or(Method::Constant, |forecast| forecast.method))
    }

    /// Tells whether the place has no survey of an indicator, so that the model's figures for it are only borrowed.
    pub fn was_never_surveyed(&self, output: usize) -> bool {
        let is_an_indicator = Indicator::named(self.spec().outputs[output]).is_some();
        self.rules.is_some() && is_an_indicator && self.readings.iter().all(|reading| reading.output != output)
    }

    /// Names each output that [`Self::was_never_surveyed`].
    pub fn unsurveyed(&self) -> Vec<String> {
        let outputs = self.spec().outputs.iter().enumerate();
        outputs.filter(|(output, _)| self.was_never_surveyed(*output)).map(|(_, &name)| name.into()).collect()
    }

    /// Gives what the fit compares the model with. The first survey is the run's start, so it cannot disagree, except
    /// in a forecast.
    pub fn compared(&self) -> Vec<Reading> {
        let can_disagree = |reading: &&Reading| reading.time > self.first || self.forecast.is_some();
        let later: Vec<_> = self.in_window().filter(can_disagree).copied().collect();
        let Some(rules) = self.spec().surveys else { return later };
        let mut compared = rules.compared(&later);
        if self.has_series {
            // A survey's other figures are settled without a fit, but a series was given to be fitted whole.
            compared.extend(later.iter().filter(|reading| rules.compared(&[**reading]).is_empty()));
            compared.sort_by(|a, b| a.time.total_cmp(&b.time));
        }
        compared
    }
}

/// This is a summary of the main trend in a forecast.
#[derive(Clone, Copy, Debug)]
pub struct TrendFit {
    pub parts: Trend,
    /// This is the prior mean of the trend.
    pub usual: f64,
    /// This is the fitted share at the first survey.
    pub start: f64,
}
