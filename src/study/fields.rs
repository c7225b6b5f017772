//! A study's fields, and their defaults.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::method::Method;
use super::options::Options;
use super::planning::Planning;
use super::scenario::Scenario;
use super::shading::Shading;
use crate::data::{Observation, Place, Survey, bundled};
use crate::message::Result;
use crate::models::{self, Model, Spec, TYPED, typed};

/// Links and study files are written in this format.
pub const FORMAT: u32 = 1;

/// A study is everything that a result depends on. Each field is also a key of the link, as `docs/command-line.md`
/// describes. Build one with `..Study::default()`. Newer settings are in [`Study::options`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Study {
    pub model: String,
    /// This is a typed model's text, where `model` is `typed`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// This is a later text that does not run yet. No result depends on it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub draft: Option<String>,
    /// With none, a model that can be is fitted to the place's surveys.
    pub preset: Option<String>,
    pub place: String,
    /// These are the user's own. With none, the place is a bundled one.
    pub surveys: Vec<Survey>,
    /// This is the edition of the bundled surveys.
    pub edition: u32,
    pub from: Option<i32>,
    pub to: Option<i32>,
    /// These are years of surveys that are left out.
    pub skip: Vec<i32>,
    /// This says whether it asks for the forecast by name. [`Study::method`] gives what it gets.
    pub trend: bool,
    /// This is another method that it asks for by name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// This is the prior mean of the trend, in place of the model's own.
    pub usual_trend: Option<f64>,
    /// This counts the children under five.
    pub population: Option<f64>,
    /// This counts them in some years, the earliest first. It serves where `population` is not given.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub populations: Vec<(i32, f64)>,
    /// These are observations for a model that does not run on surveys.
    pub series: Vec<Observation>,
    /// These are the parameters to fit, in place of the model's own choice.
    pub fit: Vec<String>,
    /// These are values that hold at all times, and are not fitted.
    pub held: BTreeMap<String, f64>,
    /// These are values that take over at the projection's start. The fit does not see them.
    pub future: BTreeMap<String, f64>,
    /// This is one more starting point for the fit.
    pub guess: BTreeMap<String, f64>,
    /// These stand beside `baseline`. With none, the model's own do.
    pub scenarios: Option<Vec<Scenario>>,
    pub until: Option<f64>,
    pub times: Vec<f64>,
    pub seed: u32,
    pub samples: Option<usize>,
    pub of: Subject,
    /// This is the output that a view shows first.
    pub output: Option<String>,
    /// This is the time at which sensitivities are taken.
    pub at: Option<f64>,
    /// This says how far each way a parameter without a range is varied, as a part of its value.
    pub spread: Option<f64>,
    pub ranges: BTreeMap<String, (f64, f64)>,
    /// This holds an output, and the value to bring it down to.
    pub target: Option<(String, f64)>,
    pub by: Option<f64>,
    /// These are the parameters that goal seeking tries.
    pub lever: Vec<String>,
    /// These are the two parameters of a map.
    pub axes: Option<(String, String)>,
    /// This says how many years before its last survey a backtest hides.
    pub gap: Option<u32>,
    /// This says whether a backtest hides every survey in turn, and not only the last.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub every_cutoff: bool,
    /// This is the set of places to compare or backtest: `provinces`, or one that the user has stored.
    pub among: Option<String>,
    /// These are the places of a set that is not bundled. They are too many for a link, and are never in one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<Place>,
    /// This is what the map of a comparison shows.
    #[serde(skip_serializing_if = "Shading::is_default")]
    pub map: Shading,
    /// This is the size of a simulated cohort.
    pub children: Option<usize>,
    /// This holds the programmes of a plan, and the budget.
    #[serde(skip_serializing_if = "Planning::is_default")]
    pub planning: Planning,
    pub title: String,
    pub note: String,
}

/// A subject is what a sensitivity analysis explains.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    #[default]
    Outputs,
    Threshold,
}

impl Default for Study {
    fn default() -> Self {
        Self {
            model: models::COMPARTMENTAL[0].spec().id.into(),
            text: String::new(),
            draft: None,
            preset: None,
            place: bundled::DEFAULT_PLACE.into(),
            surveys: Vec::new(),
            edition: bundled::LATEST_EDITION,
            from: None,
            to: None,
            skip: Vec::new(),
            trend: false,
            method: None,
            usual_trend: None,
            population: None,
            populations: Vec::new(),
            series: Vec::new(),
            fit: Vec::new(),
            held: BTreeMap::new(),
            future: BTreeMap::new(),
            guess: BTreeMap::new(),
            scenarios: None,
            until: None,
            times: Vec::new(),
            seed: 1,
            samples: None,
            of: Subject::Outputs,
            output: None,
            at: None,
            spread: None,
            ranges: BTreeMap::new(),
            target: None,
            by: None,
            lever: Vec::new(),
            axes: None,
            gap: None,
            every_cutoff: false,
            among: None,
            places: Vec::new(),
            map: Shading::Forecast,
            children: None,
            planning: Planning::default(),
            title: String::new(),
            note: String::new(),
        }
    }
}

impl Study {
    pub fn spec(&self) -> Result<&'static Spec> {
        if self.model != TYPED {
            return models::spec(&self.model);
        }
        typed::outline(&self.text).map(|outline| &outline.spec).map_err(|mut mistakes| mistakes.remove(0))
    }

    /// Gives the model that runs, whether it is built in or typed.
    pub fn find_model(&self) -> Result<&'static dyn Model> {
        if self.model == TYPED { typed::find(&self.text) } else { models::find(&self.model) }
    }

    /// Returns the settings that have no field of their own. Replacing `planning` replaces them too.
    pub fn options(&self) -> &Options {
        &self.planning.options
    }

    /// Returns those settings, to be changed.
    pub fn options_mut(&mut self) -> &mut Options {
        &mut self.planning.options
    }

    /// Gives the study without its programmes and its budget.
    pub(crate) fn without_a_plan(&self) -> Self {
        Self { planning: Planning { options: self.options().clone(), ..Planning::default() }, ..self.clone() }
    }

    /// Tells whether its rates come from a place's surveys.
    pub fn uses_surveys(&self) -> bool {
        self.preset.is_none() && models::spec(&self.model).is_ok_and(|spec| spec.surveys.is_some())
    }

    /// Gives the scenarios beside `baseline`.
    pub fn scenarios(&self) -> Vec<Scenario> {
        self.scenarios.clone().unwrap_or_else(|| self.spec().map(Scenario::of_model).unwrap_or_default())
    }
}
