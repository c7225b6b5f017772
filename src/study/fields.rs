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

/// The version of the format in which links and study files are written.
pub const FORMAT: u32 = 1;

/// Everything that a result depends on. Build a study with `..Study::default()`.
///
/// Each field is also a key of the link, as `docs/command-line.md` describes. Further settings are in
/// [`Study::options`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Study {
    /// The id of a built-in model, or `typed`.
    pub model: String,
    /// The text of a typed model. Used only if `model` is `typed`.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub text: String,
    /// A later edit of `text` that does not run yet, if any. No result depends on the draft.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub draft: Option<String>,
    /// A named parameter set.
    ///
    /// If `None`, a model that uses surveys is fitted to the surveys of `place`, and any other model uses its first
    /// preset.
    pub preset: Option<String>,
    /// The name of a bundled place, or of the place that `surveys` describe.
    pub place: String,
    /// The user's surveys. If empty, the bundled surveys of `place` are used.
    pub surveys: Vec<Survey>,
    /// The edition of the bundled surveys.
    pub edition: u32,
    /// The first year of surveys to fit. For what `None` means, see [`Study::first_year`].
    pub from: Option<i32>,
    /// The last year of surveys to fit. `None` sets no limit.
    pub to: Option<i32>,
    /// The years of surveys to leave out.
    pub skip: Vec<i32>,
    /// Whether the study explicitly asks for [`Method::Trend`]. [`Study::method()`] returns the method that is used.
    pub trend: bool,
    /// Another method that the study explicitly asks for. If `None` and `trend` is false, the default method is used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// The prior mean of the trend: the yearly fall in the logit of the prevalence. `None` uses the model's default.
    pub usual_trend: Option<f64>,
    /// The number of children under five. `None` uses `populations`, or else the bundled population.
    pub population: Option<f64>,
    /// The number of children under five as `(year, children)` pairs, earliest first. Used if `population` is `None`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub populations: Vec<(i32, f64)>,
    /// The observations for a model that does not run on surveys.
    pub series: Vec<Observation>,
    /// The names of the parameters to fit. If empty, the model chooses.
    pub fit: Vec<String>,
    /// Parameter values, by name, that hold at all times and are not fitted.
    pub held: BTreeMap<String, f64>,
    /// What-if parameter values, by name, that apply from the projection's start. The fit does not see them.
    pub future: BTreeMap<String, f64>,
    /// Parameter values, by name, that form one more starting point for the fit.
    pub guess: BTreeMap<String, f64>,
    /// Scenarios to compare with the baseline. `None` uses the model's defaults.
    pub scenarios: Option<Vec<Scenario>>,
    /// The time at which the projection ends, on the model's clock. `None` uses the default end.
    pub until: Option<f64>,
    /// The times to report. If empty, evenly spaced times up to `until` are reported.
    pub times: Vec<f64>,
    /// The seed for all random sampling.
    pub seed: u32,
    /// The number of samples or refits. `None` uses the default of each analysis.
    pub samples: Option<usize>,
    /// What a sensitivity analysis explains.
    pub of: Subject,
    /// The name of the output that a view shows first. `None` leaves the choice to the view.
    pub output: Option<String>,
    /// The time at which sensitivities are taken, or flows are explained. `None` uses the default of each analysis.
    pub at: Option<f64>,
    /// How far a parameter without a range is varied each way, as a fraction of its value.
    ///
    /// `None` uses 0.2, or the 95% interval of a forecast's trend if that interval is wider.
    pub spread: Option<f64>,
    /// The `(low, high)` range over which to vary a parameter or compartment, by name.
    pub ranges: BTreeMap<String, (f64, f64)>,
    /// The name of an output, and the value to bring the output down to. A share is in percent.
    ///
    /// `None` uses an official target, or else an example.
    pub target: Option<(String, f64)>,
    /// The time by which the target is to be met. `None` uses the time of the default target.
    pub by: Option<f64>,
    /// The names of the parameters that goal seeking tries. If empty, the model's levers are tried.
    pub lever: Vec<String>,
    /// The names of a map's two parameters, as `(across, up)`. `None` leaves the choice to the analysis.
    pub axes: Option<(String, String)>,
    /// The least number of years between a survey that a backtest hides and the surveys that it uses. `None` uses 4.
    pub gap: Option<u32>,
    /// Whether a backtest hides every survey in turn, and not only the last survey.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub every_cutoff: bool,
    /// The name of the set of places to compare or backtest: `provinces`, or a set that the user has stored.
    ///
    /// If `None` and `places` is empty, a comparison uses the provinces and a backtest uses `place`.
    pub among: Option<String>,
    /// The places of a set that is not bundled. A link carries them only if [they are few](Study::links_its_places).
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<Place>,
    /// What the map of a comparison shows.
    #[serde(skip_serializing_if = "Shading::is_default")]
    pub map: Shading,
    /// The number of children in a simulated cohort. `None` uses 100,000.
    pub children: Option<usize>,
    /// The programmes of a plan, and the budget.
    #[serde(skip_serializing_if = "Planning::is_default")]
    pub planning: Planning,
    /// The study's title, as plain text.
    pub title: String,
    /// A note on the study, as plain text.
    pub note: String,
}

/// What a sensitivity analysis explains.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Subject {
    /// The model's outputs.
    #[default]
    Outputs,
    /// The model's threshold number.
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
    /// Returns the spec of the study's model. Fails if the model is unknown, or if its text has a mistake.
    pub fn spec(&self) -> Result<&'static Spec> {
        if self.model != TYPED {
            return models::spec(&self.model);
        }
        typed::outline(&self.text).map(|outline| &outline.spec).map_err(|mut mistakes| mistakes.remove(0))
    }

    /// Returns the study's compartment model, whether built in or typed.
    pub fn find_model(&self) -> Result<&'static dyn Model> {
        if self.model == TYPED { typed::find(&self.text) } else { models::find(&self.model) }
    }

    /// Returns the settings that are not fields of `Study`. Replacing `planning` replaces these settings too.
    pub fn options(&self) -> &Options {
        &self.planning.options
    }

    /// Returns a mutable reference to [`Self::options`].
    pub fn options_mut(&mut self) -> &mut Options {
        &mut self.planning.options
    }

    /// Gives the study without its programmes and its budget.
    pub(crate) fn without_a_plan(&self) -> Self {
        Self { planning: Planning { options: self.options().clone(), ..Planning::default() }, ..self.clone() }
    }

    /// Returns whether the model's rates come from a place's surveys.
    pub fn uses_surveys(&self) -> bool {
        self.preset.is_none() && models::spec(&self.model).is_ok_and(|spec| spec.surveys.is_some())
    }

    /// Returns the scenarios besides `baseline`: the study's scenarios, or else the model's defaults.
    pub fn scenarios(&self) -> Vec<Scenario> {
        self.scenarios.clone().unwrap_or_else(|| self.spec().map(Scenario::of_model).unwrap_or_default())
    }
}
