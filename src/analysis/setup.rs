//! A study turned into numbers: parameter values, observations, and where runs start.

use serde::{Deserialize, Serialize};

use super::forecast::Forecast;
use super::objective::FINE;
use super::trend::TrendFit;
use super::unused;
use crate::data::{Indicator, Survey, bundled};
use crate::message::{Message, Result, excerpt};
use crate::models::surveys::{Derived, Reading, SurveyRules};
use crate::models::{self, Model, Preset, Spec};
use crate::solve::{Curve, Run, fixed};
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

    fn take_surveys(
        &mut self,
        study: &Study,
        rules: &'static dyn SurveyRules,
        notices: &mut Vec<Message>,
    ) -> Result<()> {
        let surveys = comparable_surveys(study, notices)?;
        let from = study.first_year().unwrap_or(i32::MIN);
        let mut window = surveys.iter().filter(|survey| survey.year >= from && survey.measures_undernutrition());
        let first = window.next().ok_or_else(|| message!("no-surveys", place = study.place.as_str()))?;
        (self.first, self.start) = (first.year.into(), window.next_back().unwrap_or(first).year.into());
        self.last = self.start;
        if surveys.iter().any(|survey| survey.modelled && survey.year >= from) {
            notices.push(message!("surveys-modelled"));
        }
        self.readings = surveys.iter().flat_map(|survey| rules.readings(survey)).collect();

        match study.method() {
            Method::Constant => self.take_constant_rates(study, rules, &surveys, notices),
            Method::Trend => {
                self.take_derived(rules.latest_inputs(&surveys), notices);
                self.choose_onsets(&study.fit);
                TrendFit::add_to(self, rules.trend(), study.usual_trend, notices);
            }
            Method::Level => {
                self.take_derived(rules.latest_inputs(&surveys), notices);
                self.choose_onsets(&[]);
                Forecast::add_to(self, rules, Method::Level, study.usual_trend, notices);
            }
        }
        Ok(())
    }

    fn take_constant_rates(
        &mut self,
        study: &Study,
        rules: &dyn SurveyRules,
        surveys: &[Survey],
        notices: &mut Vec<Message>,
    ) {
        let spec = self.spec();
        let held: Vec<_> = self.status.iter().map(|status| *status == Status::Held).collect();
        self.take_derived(rules.derive(surveys, (self.first, self.start), &self.values, &held), notices);
        self.choose_free(&study.fit);
        let borrowed = spec.parameters.iter().zip(&self.status).filter(|(_, status)| **status == Status::Borrowed);
        notices.extend(borrowed.map(|(parameter, _)| message!("parameter-borrowed", name = spec.term(parameter.name))));
        rules.state(&self.readings, self.first, Some(notices));
        let mut readings = self.readings.clone();
        for last in self.missed_at_start() {
            let output = spec.term(spec.outputs[last.output]);
            notices.push(message!("start-carried", output = output, year = self.start, from = last.time));
            readings.push(Reading { time: self.start, ..last });
        }
        rules.state(&readings, self.start, Some(notices));
    }

    fn take_derived(&mut self, all: Vec<Derived>, notices: &mut Vec<Message>) {
        for derived in all {
            if self.status[derived.parameter] != Status::Held {
                self.set(derived.parameter, derived.value, Status::Derived);
                self.curves.extend(derived.curve);
                notices.push(derived.notice);
            }
        }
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

    /// The same for a forecast, which can fit an onset even to one survey.
    fn choose_onsets(&mut self, named: &[String]) {
        self.choose_free(named);
        for status in self.status.iter_mut().filter(|status| **status == Status::Borrowed) {
            *status = Status::Fitted;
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

    /// The run across the surveys, from the first.
    pub fn past(&self) -> Run {
        let state = match (&self.forecast, self.rules) {
            (Some(forecast), _) => forecast.state_at(self.first),
            (None, Some(rules)) => rules.state(&self.readings, self.first, None),
            (None, None) => self.preset.past.unwrap_or(self.preset.start).1.to_vec(),
        };
        let mut run = self.run_from(self.first, state);
        run.curves.extend(self.forecast.iter().flat_map(|forecast| forecast.past_curves(self)));
        run
    }

    /// The run from the projection's start, before any what-if.
    pub fn onward(&self) -> Run {
        let state = match (&self.forecast, self.rules) {
            (Some(forecast), _) => forecast.start.clone(),
            (None, Some(rules)) => {
                let carried = self.missed_at_start().filter_map(|last| self.carried_to_start(rules, last));
                rules.state(&self.readings.iter().copied().chain(carried).collect::<Vec<_>>(), self.start, None)
            }
            (None, None) => self.preset.start.1.to_vec(),
        };
        self.run_from(self.start, state)
    }

    /// The last reading of each charted output that the last survey did not measure.
    fn missed_at_start(&self) -> impl Iterator<Item = Reading> {
        let spec = self.spec();
        let last = |name: &&str| self.readings.iter().rfind(|reading| spec.outputs[reading.output] == *name).copied();
        spec.charted.iter().filter_map(last).filter(|last| last.time.max(self.first) < self.start)
    }

    /// Where the model takes an output between its last survey and the projection's start.
    fn carried_to_start(&self, rules: &dyn SurveyRules, last: Reading) -> Option<Reading> {
        let from = last.time.max(self.first);
        let run = self.run_from(from, rules.state(&self.readings, from, None));
        let shown = fixed::trajectory(&run, &[self.start], FINE).ok()?[0][last.output];
        Some(Reading { time: self.start, value: shown / self.spec().scale.shown_factor(), ..last })
    }

    fn run_from(&self, start: f64, state: Vec<f64>) -> Run {
        let (parameters, curves) = (self.values.clone(), self.curves.clone());
        Run { model: self.model, start, origin: self.start, state, parameters, curves }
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

/// The surveys that the fit may use or borrow from.
fn comparable_surveys(study: &Study, notices: &mut Vec<Message>) -> Result<Vec<Survey>> {
    let all = study.all_surveys();
    if all.is_empty() {
        let closest = bundled::all()
            .min_by_key(|place| strsim::levenshtein(&place.name.to_lowercase(), &study.place.to_lowercase()));
        return Err(message!(
            "unknown-place",
            place = excerpt(&study.place),
            closest = closest.map_or("", |place| &place.name)
        ));
    }
    if let Some((from, to)) = study.from.zip(study.to).filter(|(from, to)| from > to) {
        return Err(message!("range-backwards", name = "from, to", low = from, high = to));
    }
    let same_area = study.same_area_surveys();
    if let Some(first) = same_area.first().filter(|first| first.year > all[0].year) {
        notices.push(message!("boundary-changed", place = study.place.as_str(), year = first.year));
    }
    Ok(same_area.iter().filter(|survey| !study.skip.contains(&survey.year)).cloned().collect())
}
