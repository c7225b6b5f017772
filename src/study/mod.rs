//! Everything needed to reproduce a result, and its two written forms.

mod check;
mod edition;
pub mod file;
mod keys;
pub mod lessons;
mod link;
mod method;
mod places;
mod scenario;
mod view;
mod words;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use link::{Link, Page, check_format};
pub use method::Method;
pub use places::OLD_SURVEY_YEARS;
pub use scenario::{BASELINE, Lever, Scenario};
pub use view::View;

use crate::data::{Place, Survey, bundled};
use crate::message::Result;
use crate::models::{self, Spec};

/// Of links and study files.
pub const FORMAT: u32 = 1;

/// Each field is also a key of the link; `docs/command-line.md` describes them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Study {
    pub model: String,
    /// With none, a model that can be is fitted to the place's surveys.
    pub preset: Option<String>,
    pub place: String,
    /// The user's own. With none, the place is a bundled one.
    pub surveys: Vec<Survey>,
    /// The edition of the bundled surveys.
    pub edition: u32,
    pub from: Option<i32>,
    pub to: Option<i32>,
    /// Years of surveys that are left out.
    pub skip: Vec<i32>,
    /// Whether it asks for the forecast by name. [`Study::method`] gives what it gets.
    pub trend: bool,
    /// Another method that it asks for by name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub method: Option<Method>,
    /// What the trend is drawn towards, in place of the world's usual one.
    pub usual_trend: Option<f64>,
    /// Children under five.
    pub population: Option<f64>,
    /// Observations for a model that does not run on surveys.
    pub series: Vec<Observation>,
    /// The parameters to fit, in place of the model's own choice.
    pub fit: Vec<String>,
    /// Values that hold at all times, and are not fitted.
    pub held: BTreeMap<String, f64>,
    /// Values that take over at the projection's start. The fit does not see them.
    pub future: BTreeMap<String, f64>,
    /// One more starting point for the fit.
    pub guess: BTreeMap<String, f64>,
    /// Beside `baseline`. With none, the model's own.
    pub scenarios: Option<Vec<Scenario>>,
    pub until: Option<f64>,
    pub times: Vec<f64>,
    pub seed: u32,
    pub samples: Option<usize>,
    pub of: Subject,
    /// The output that a view shows first.
    pub output: Option<String>,
    /// The time at which sensitivities are taken.
    pub at: Option<f64>,
    /// How far each way a parameter without a range is varied, as a part of its value.
    pub spread: Option<f64>,
    pub ranges: BTreeMap<String, (f64, f64)>,
    /// An output, and the value to bring it down to.
    pub target: Option<(String, f64)>,
    pub by: Option<f64>,
    /// The parameters that goal seeking tries.
    pub lever: Vec<String>,
    /// The two parameters of a map.
    pub axes: Option<(String, String)>,
    /// How many years before its last survey a backtest hides.
    pub gap: Option<u32>,
    /// Whether a backtest hides every survey in turn, and not only the last.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub every_cutoff: bool,
    /// The set of places to compare or backtest: `provinces`, or one that the user has stored.
    pub among: Option<String>,
    /// The places of a set that is not bundled. They are too many for a link, and are never in one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<Place>,
    /// The size of a simulated cohort.
    pub children: Option<usize>,
    pub title: String,
    pub note: String,
}

/// One output's value at one time, as it is shown: shares in percent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Observation {
    pub time: f64,
    pub output: String,
    pub value: f64,
}

/// What a sensitivity analysis explains.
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
            children: None,
            title: String::new(),
            note: String::new(),
        }
    }
}

impl Study {
    pub fn spec(&self) -> Result<&'static Spec> {
        models::spec(&self.model)
    }

    /// The study that a link's query describes: `preset=published&phi_w=0.25`.
    pub fn from_query(query: &str) -> Result<Self> {
        Ok(Link::parse(&format!("#/project?{query}"))?.study)
    }

    /// Whether its rates come from a place's surveys.
    pub fn uses_surveys(&self) -> bool {
        self.preset.is_none() && self.spec().is_ok_and(|spec| spec.surveys.is_some())
    }

    /// The scenarios beside `baseline`.
    pub fn scenarios(&self) -> Vec<Scenario> {
        self.scenarios.clone().unwrap_or_else(|| self.spec().map(Scenario::of_model).unwrap_or_default())
    }
}
