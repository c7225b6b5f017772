//! A study turned into numbers: parameter values, observations, and where runs start.

use serde::{Deserialize, Serialize};

use super::trend::TrendFit;
use crate::data::{Survey, bundled};
use crate::message::{Message, Result, excerpt};
use crate::models::surveys::{Reading, SurveyRules};
use crate::models::{self, Model, Preset, Spec};
use crate::solve::{Curve, Run};
use crate::study::{Observation, Study};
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
    /// The parameters to be fitted still have their preset values.
    pub fn new(study: &Study, notices: &mut Vec<Message>) -> Result<Self> {
        study.check()?;
        let model = models::find(&study.model)?;
        let spec = model.spec();
        let (preset, values, status) = given_values(study)?;
        let mut setup = Self {
            model,
            preset,
            rules: spec.surveys.filter(|_| study.uses_surveys()),
            values,
            status,
            curves: Vec::new(),
            readings: Vec::new(),
            first: preset.past.unwrap_or(preset.start).0,
            last: preset.start.0,
            start: preset.start.0,
            until: preset.until,
            trend: None,
        };
        if let Some(rules) = setup.rules {
            setup.take_surveys(study, rules, notices)?;
        } else if !study.series.is_empty() {
            setup.take_series(study)?;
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
        if !study.fit.is_empty() && setup.compared().is_empty() {
            return Err(message!("fit-needs-series"));
        }
        setup.until = study.until.unwrap_or(if setup.start < preset.until { preset.until } else { setup.start + 20.0 });
        limits::within("until", setup.until, (setup.start, setup.start + spec.clock.horizon()))?;
        Ok(setup)
    }

    fn take_surveys(&mut self, study: &Study, rules: &dyn SurveyRules, notices: &mut Vec<Message>) -> Result<()> {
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

        let held: Vec<_> = self.status.iter().map(|status| *status == Status::Held).collect();
        for derived in rules.derive(&surveys, (self.first, self.start), &self.values, &held) {
            self.set(derived.parameter, derived.value, Status::Derived);
            self.curves.extend(derived.curve);
            notices.push(derived.notice);
        }
        if study.trend {
            TrendFit::add_to(self, rules.trend(), study.usual_trend, notices);
        }
        self.choose_free(study);
        let borrowed =
            self.spec().parameters.iter().zip(&self.status).filter(|(_, status)| **status == Status::Borrowed);
        notices.extend(
            borrowed.map(|(parameter, _)| message!("parameter-borrowed", name = self.spec().term(parameter.name))),
        );
        for time in [self.first, self.start] {
            rules.state(&self.readings, time, Some(notices));
        }
        Ok(())
    }

    fn take_series(&mut self, study: &Study) -> Result<()> {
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
        self.choose_free(study);
        Ok(())
    }

    /// The parameters that the study names, or else those that the observations inform.
    fn choose_free(&mut self, study: &Study) {
        let (spec, compared) = (self.spec(), self.compared());
        for (parameter, status) in
            spec.parameters.iter().zip(&mut self.status).filter(|(_, status)| **status != Status::Held)
        {
            if study.fit.iter().any(|name| name == parameter.name) {
                *status = Status::Fitted;
            } else if study.fit.is_empty() && !parameter.informed_by.is_empty() {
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

    /// What the fit compares the model with. The first survey is the run's start, so it cannot disagree,
    /// except where a trend fits that start too.
    pub fn compared(&self) -> Vec<Reading> {
        let can_disagree = |reading: &&Reading| {
            reading.time > self.first || self.trend.is_some_and(|trend| trend.parts.output == reading.output)
        };
        let later: Vec<_> = self.in_window().filter(can_disagree).copied().collect();
        self.spec().surveys.map_or_else(|| later.clone(), |rules| rules.compared(&later))
    }

    /// The run across the surveys, from the first.
    pub fn past(&self) -> Run {
        let mut run = self.run_from(self.preset.past.unwrap_or(self.preset.start).1, self.first);
        self.trend.inspect(|trend| run.state[trend.parts.compartment] = trend.start);
        run
    }

    /// The run from the projection's start, before any what-if.
    pub fn onward(&self) -> Run {
        self.run_from(self.preset.start.1, self.start)
    }

    fn run_from(&self, preset_state: &[f64], start: f64) -> Run {
        let state = self.rules.map_or_else(|| preset_state.to_vec(), |rules| rules.state(&self.readings, start, None));
        Run {
            model: self.model,
            start,
            origin: self.start,
            state,
            parameters: self.values.clone(),
            curves: self.curves.clone(),
        }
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
