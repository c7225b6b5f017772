//! Everything needed to reproduce a result, and its two written forms.

mod check;
mod edition;
pub mod file;
mod keys;
pub mod lessons;
mod link;
mod method;
mod scenario;
mod view;
mod words;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use link::{Link, Page, check_format};
pub use method::Method;
pub use scenario::{BASELINE, Lever, Scenario};
pub use view::View;

use crate::data::{Indicator, Place, Survey, bundled, since_boundary_change};
use crate::message;
use crate::message::{Message, Result, excerpt};
use crate::models::{self, Spec};

/// Of links and study files.
pub const FORMAT: u32 = 1;
/// A latest survey that is older than this says little about today.
pub const OLD_SURVEY_YEARS: i32 = 10;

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

    /// Every survey of the place, whether fitted or not.
    pub fn all_surveys(&self) -> &[Survey] {
        self.bundled_place().map_or(&self.surveys, |place| &place.surveys)
    }

    fn bundled_place(&self) -> Option<&'static Place> {
        bundled::find_in(self.edition, &self.place).filter(|_| self.surveys.is_empty())
    }

    /// The first year that may be fitted.
    pub fn first_year(&self) -> Option<i32> {
        let is_default = self.surveys.is_empty() && self.place.eq_ignore_ascii_case(bundled::DEFAULT_PLACE);
        self.from
            .or((is_default && self.to.is_none_or(|to| to > bundled::DEFAULT_FROM)).then_some(bundled::DEFAULT_FROM))
    }

    /// Whether a survey of this year is inside the window, and not left out. A change of boundary may still exclude it.
    pub fn fits(&self, year: i32) -> bool {
        self.first_year().is_none_or(|from| year >= from)
            && self.to.is_none_or(|to| year <= to)
            && !self.skip.contains(&year)
    }

    /// Its surveys up to the window's end that describe the same area as the last of them, skipped ones too.
    pub fn same_area_surveys(&self) -> &[Survey] {
        let is_wanted =
            |survey: &Survey| self.to.is_none_or(|to| survey.year <= to) && !self.skip.contains(&survey.year);
        let all = self.all_surveys();
        since_boundary_change(&all[..all.iter().rposition(is_wanted).map_or(0, |last| last + 1)])
    }

    /// The years of the surveys that are fitted.
    pub fn fitted_years(&self) -> Vec<i32> {
        self.same_area_surveys().iter().map(|survey| survey.year).filter(|year| self.fits(*year)).collect()
    }

    pub fn own_place(&self) -> Place {
        Place {
            name: self.place.clone(),
            code: String::new(),
            surveys: self.all_surveys().to_vec(),
            population: self.population.or_else(|| self.bundled_place()?.population),
        }
    }

    /// The output that its goal is about: its target's, or else the first that was surveyed.
    pub fn goal_output(&self) -> Result<&str> {
        if let Some((output, _)) = &self.target {
            return Ok(output);
        }
        let charted = self.spec()?.charted;
        Ok(charted.iter().find(|output| self.latest_survey(output).is_some()).unwrap_or(&charted[0]))
    }

    /// The year and the figure of the last survey of an output that a projection may use.
    pub fn latest_survey(&self, output: &str) -> Option<(i32, f64)> {
        let indicator = Indicator::named(output).filter(|_| self.uses_surveys())?;
        let mut usable = self.same_area_surveys().iter().rev().filter(|survey| !self.skip.contains(&survey.year));
        usable.find_map(|survey| Some((survey.year, survey.get(indicator)?)))
    }

    /// Says so where that survey is over ten years old. The caller gives the year, so no result depends on a clock.
    pub fn old_survey_notice(&self, output: &str, this_year: i32) -> Option<Message> {
        let (year, _) = self.latest_survey(output).filter(|(year, _)| this_year - year > OLD_SURVEY_YEARS)?;
        Some(message!("survey-old", output = self.spec().ok()?.term(output), year = year, age = this_year - year))
    }

    /// Children under five in a year, where that is known.
    pub fn children_in(&self, year: f64) -> Option<f64> {
        let national = || bundled::is_national(&self.place).then(|| bundled::indonesia_children(year));
        self.population.or_else(national).or_else(|| self.bundled_place()?.population)
    }

    /// Its set, or else its one place.
    pub fn place_set(&self) -> Result<Vec<Place>> {
        match self.among.as_deref() {
            _ if !self.places.is_empty() => Ok(self.places.clone()),
            Some(bundled::PROVINCE_SET) => Ok(bundled::provinces_in(self.edition).to_vec()),
            Some(name) => Err(message!("unknown-set", name = excerpt(name))),
            None => Ok(vec![self.own_place()]),
        }
    }

    /// Its set, or else the provinces.
    pub fn compared_places(&self) -> Result<Vec<Place>> {
        if self.among.is_none() && self.places.is_empty() {
            Ok(bundled::provinces_in(self.edition).to_vec())
        } else {
            self.place_set()
        }
    }

    /// The same settings for another place, fitted to all its surveys.
    pub fn at_place(&self, place: &Place) -> Self {
        let edition = bundled::edition_of(place);
        let bundled_population = edition.and_then(|edition| bundled::find_in(edition, &place.name)?.population);
        Self {
            place: place.name.clone(),
            surveys: if edition.is_some() { Vec::new() } else { place.surveys.clone() },
            edition: edition.unwrap_or(bundled::LATEST_EDITION),
            population: place.population.filter(|_| place.population != bundled_population),
            preset: None,
            from: None,
            to: None,
            skip: Vec::new(),
            future: BTreeMap::new(),
            guess: BTreeMap::new(),
            at: None,
            ..self.clone()
        }
    }

    /// The scenarios beside `baseline`.
    pub fn scenarios(&self) -> Vec<Scenario> {
        self.scenarios.clone().unwrap_or_else(|| self.spec().map(Scenario::of_model).unwrap_or_default())
    }
}
