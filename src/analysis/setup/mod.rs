//! A study turned into numbers: parameter values and observations.

mod runs;
mod surveys;

use serde::{Deserialize, Serialize};

use super::forecast::Forecast;
use super::trend::TrendFit;
use super::unused;
use crate::data::{Indicator, bundled};
use crate::message::{Message, Result};
use crate::models::surveys::{Reading, SurveyRules};
use crate::models::{self, Model, Preset, Spec};
use crate::solve::Curve;
use crate::study::{Method, Observation, Study};
use crate::{limits, message};

/// Where a parameter's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Status {
    Preset,
    Held,
    /// Read or worked out from the surveys, without a fit.
    Derived,
    /// It would be fitted, but nothing observed informs it.
    Borrowed,
    Fitted,
    AtBound,
}

#[derive(Clone)]
pub struct Setup {
    pub model: &'static dyn Model,
    preset: &'static Preset,
    /// Where given, runs start from the surveys, not from the preset's states.
    rules: Option<&'static dyn SurveyRules>,
    has_series: bool,
    pub values: Vec<f64>,
    pub status: Vec<Status>,
    pub curves: Vec<Curve>,
    /// Oldest first. Those before `first` only lend their values to gaps.
    pub readings: Vec<Reading>,
    /// Where the fitted stretch begins.
    pub first: f64,
    /// Where it ends.
    pub last: f64,
    /// Where the projection begins.
    pub start: f64,
    pub until: f64,
    pub trend: Option<TrendFit>,
    /// Where given, runs start from the smoothed surveys, and not from the surveys themselves.
    pub(crate) forecast: Option<Forecast>,
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Preset => "preset",
            Self::Held => "held",
            Self::Derived => "derived",
            Self::Borrowed => "borrowed",
            Self::Fitted => "fitted",
            Self::AtBound => "at_bound",
        }
    }

    pub fn is_estimated(self) -> bool {
        matches!(self, Self::Fitted | Self::AtBound)
    }
}

impl Setup {
    /// The parameters that are left to a search still have their preset values.
    pub fn new(study: &Study, notices: &mut Vec<Message>) -> Result<Self> {
        study.check()?;
        let model = models::find(&study.model)?;
        let spec = model.spec();
        let (preset, values, status) = given_values(study)?;
        let mut setup = Self {
            model,
            preset,
            rules: spec.surveys.filter(|_| study.uses_surveys()),
            has_series: !study.uses_surveys() && !study.series.is_empty(),
            values,
            status,
            curves: Vec::new(),
            readings: Vec::new(),
            first: preset.past.unwrap_or(preset.start).0,
            last: preset.start.0,
            start: preset.start.0,
            until: preset.until,
            trend: None,
            forecast: None,
        };
        if let Some(rules) = setup.rules {
            setup.take_surveys(study, rules, notices)?;
        } else if setup.has_series {
            setup.take_series(study, notices)?;
        } else if let Some(rules) = spec.surveys {
            // A preset is its paper's own study: Indonesia's surveys are there only to be compared with.
            setup.readings = bundled::NATIONAL[0].surveys.iter().flat_map(|survey| rules.readings(survey)).collect();
            if study.place != bundled::DEFAULT_PLACE || !study.surveys.is_empty() {
                notices.push(message!("preset-ignores-place", preset = preset.name));
            }
        }
        if study.trend && setup.trend.is_none() {
            notices.push(message!("trend-needs-surveys"));
        }
        notices.extend(unused::in_calibration(study, &setup));
        if !study.fit.is_empty() && setup.compared().is_empty() {
            return Err(message!("fit-needs-series"));
        }
        setup.until = study.until.unwrap_or(if setup.start < preset.until { preset.until } else { setup.start + 20.0 });
        limits::within("until", setup.until, (setup.start, setup.start + spec.clock.horizon()))?;
        Ok(setup)
    }

    fn take_series(&mut self, study: &Study, notices: &mut Vec<Message>) -> Result<()> {
        let spec = self.spec();
        for Observation { time, output, value } in &study.series {
            limits::within("time", *time, (self.first, self.first + spec.clock.horizon()))?;
            self.readings.push(Reading {
                time: *time,
                output: spec.output(output)?,
                value: value / spec.scale.shown_factor(),
            });
            self.last = self.last.max(*time);
        }
        self.readings.sort_by(|a, b| a.time.total_cmp(&b.time));
        if self.readings[0].time == self.first {
            notices.push(message!("series-at-start", time = self.first));
        }
        self.choose_free(&study.fit);
        Ok(())
    }

    /// The parameters that the study names, or else those that the observations inform.
    fn choose_free(&mut self, named: &[String]) {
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

    /// The parameters that the fit estimates.
    pub fn free(&self) -> Vec<usize> {
        (0..self.status.len()).filter(|&index| self.status[index].is_estimated()).collect()
    }

    pub fn in_window(&self) -> impl Iterator<Item = &Reading> {
        self.readings.iter().filter(|reading| self.first <= reading.time && reading.time <= self.last)
    }

    /// One output's times and figures in the window, as they are shown.
    pub fn observed(&self, output: usize) -> Vec<(f64, f64)> {
        let factor = self.spec().scale.shown_factor();
        let own = self.in_window().filter(|reading| reading.output == output);
        own.map(|reading| (reading.time, reading.value * factor)).collect()
    }

    /// None for a study that does not run on a place's surveys.
    pub fn method(&self) -> Option<Method> {
        self.rules.map(|_| self.forecast.as_ref().map_or(Method::Constant, |forecast| forecast.method))
    }

    /// Whether the place has no survey of an indicator, so that the model's figures for it are only borrowed.
    pub fn was_never_surveyed(&self, output: usize) -> bool {
        let is_an_indicator = Indicator::named(self.spec().outputs[output]).is_some();
        self.rules.is_some() && is_an_indicator && self.readings.iter().all(|reading| reading.output != output)
    }

    /// What the fit compares the model with. The first survey is the run's start, so it cannot disagree,
    /// except in a forecast.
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

/// The study's preset, and each parameter's value before any data are seen.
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
