//! A plan's inputs, and their defaults.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::currency::{Currency, Sum};
use super::edits::{Edits, OwnProgramme};
use crate::data::programmes::{CATALOGUE, OUTSIDE_THE_PACKAGE, Programme};
use crate::study::options::Options;

/// A study's programmes and budget. Coverages are in percent, and money is in US dollars.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Planning {
    /// The programmes that the user has defined, by id.
    pub own: BTreeMap<String, OwnProgramme>,
    /// The user's settings for each programme, by id.
    pub edits: BTreeMap<String, Edits>,
    /// The default year in which programmes start. `None` uses [`Self::USUAL_START`].
    pub start: Option<f64>,
    /// The default number of years that a programme takes to reach its coverage.
    pub ramp: f64,
    /// Whether height that is gained at 6 to 23 months lasts to the age of five.
    pub lasting: bool,
    /// The currency in which the page shows money. `None` shows US dollars.
    pub currency: Option<Currency>,
    /// The budget in US dollars a year. If `None`, a budget analysis finds the cheapest mix that reaches the target.
    pub budget: Option<f64>,
    /// The highest coverage that a budget may buy, in percent.
    pub most: f64,
    /// The ids of the programmes that a budget keeps at today's coverage.
    pub exclude: Vec<String>,
    /// The weight of wasting in a budget's gain, in percent. Stunting has the rest of the weight.
    ///
    /// `None` gives all the weight to the indicator that the plan aims at.
    pub weight: Option<f64>,
    /// Whether a budget chooses its mix by the weak ends of the trials' confidence intervals.
    pub cautious: bool,
    /// Whether the brief shows the budget's mix, even though the study also sets coverages.
    pub best_mix: bool,
    /// The place's deaths at 1 to 59 months, per 1,000 births. `None` uses Indonesia's, for a place in Indonesia.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deaths: Option<f64>,
    /// Whether a budget treats severe wasting first: up to its lock or its cap, as far as the money goes.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub severe_first: bool,
    /// The least that each place of a set gets, in percent of what an equal sum for every child would give it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floor: Option<f64>,
    /// The children under five in places of a set, by name. They replace the places' own numbers.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub children_by_place: BTreeMap<String, f64>,
    /// The same as `deaths`, for places of a set, by name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub deaths_by_place: BTreeMap<String, f64>,
    /// The budget as it was typed, if that was not in US dollars.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) typed_budget: Option<Sum>,
    /// Whether the page is to ask for today's coverage before it spends a budget.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) asks_today: bool,
    /// Whether a plan's chart has the other future too.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) both_futures: bool,
    /// The one of [`Self::SHOWN`] that the map and the bars of a divided budget show.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) show: Option<String>,
    /// The whole study's options. They are kept here because no other part of a study may gain a field.
    #[serde(skip_serializing_if = "Options::is_default")]
    pub(crate) options: Options,
}

impl Default for Planning {
    fn default() -> Self {
        Self {
            own: BTreeMap::new(),
            edits: BTreeMap::new(),
            start: None,
            ramp: 0.0,
            lasting: true,
            currency: None,
            budget: None,
            most: Self::USUAL_MOST,
            exclude: Vec::new(),
            weight: None,
            cautious: false,
            best_mix: false,
            deaths: None,
            severe_first: false,
            floor: None,
            children_by_place: BTreeMap::new(),
            deaths_by_place: BTreeMap::new(),
            typed_budget: None,
            asks_today: false,
            both_futures: false,
            show: None,
            options: Options::default(),
        }
    }
}

impl Planning {
    /// The default year in which programmes start. The year is fixed so that a link's result never changes.
    pub const USUAL_START: f64 = 2027.0;
    /// The default for the highest coverage that a budget may buy, in percent.
    pub const USUAL_MOST: f64 = 90.0;
    /// What the map and the bars of a divided budget can show. The first is the default.
    pub(crate) const SHOWN: [&str; 4] = ["money", "per_child", "spared", "lives"];

    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Gives the bundled programmes and then the user's own, before any edit.
    pub(crate) fn unedited(&self) -> impl Iterator<Item = Programme> {
        let bundled = CATALOGUE.iter().filter(|programme| !self.own.contains_key(&programme.id));
        bundled.cloned().chain(self.own.iter().map(|(id, own)| own.programme(id)))
    }

    /// Returns the bundled programmes and then the user's programmes, with the user's prices and effects applied.
    pub fn programmes(&self) -> Vec<Programme> {
        self.unedited().map(|programme| self.of(&programme.id).applied_to(programme)).collect()
    }

    /// Returns the settings for the programme `id`, which are empty if the user has set nothing.
    pub fn of(&self, id: &str) -> &Edits {
        static NONE: Edits = Edits {
            cover: None,
            today: None,
            price: None,
            start: None,
            ramp: None,
            most: None,
            lock: None,
            effects: BTreeMap::new(),
            death_ratio: None,
            typed_price: None,
        };
        self.edits.get(id).unwrap_or(&NONE)
    }

    /// Changes the settings for the programme `id`. An empty entry is removed, so that equal plans compare as equal.
    pub fn edit(&mut self, id: &str, change: impl FnOnce(&mut Edits)) {
        let mut edits = self.edits.remove(id).unwrap_or_default();
        change(&mut edits);
        if edits != Edits::default() {
            self.edits.insert(id.into(), edits);
        }
    }

    /// Changes the figures of every programme that has any.
    pub(crate) fn edit_all(&mut self, change: impl Fn(&mut Edits)) {
        self.edits.values_mut().for_each(change);
        self.edits.retain(|_, edits| *edits != Edits::default());
    }

    /// Removes a programme of the user's own, with everything that names it.
    pub(crate) fn remove_own(&mut self, id: &str) {
        self.own.remove(id);
        self.edits.remove(id);
        self.exclude.retain(|excluded| excluded != id);
    }

    /// Returns today's coverage of the programme `id` in percent, which is zero unless it has been set.
    pub fn today(&self, id: &str) -> f64 {
        self.of(id).today.unwrap_or(0.0)
    }

    /// Returns the planned coverage of the programme `id` in percent, which is never below today's coverage.
    pub fn coverage(&self, id: &str) -> f64 {
        self.of(id).cover.unwrap_or(0.0).max(self.today(id))
    }

    /// Returns whether the plan raises any programme above today's coverage.
    pub fn adds_coverage(&self) -> bool {
        self.edits.keys().any(|id| self.coverage(id) > self.today(id))
    }

    /// Sets the usual package of programmes to the highest coverage, and resets the other programmes to today's
    /// coverage.
    pub fn take_package(&mut self) {
        self.edit_all(|edits| edits.cover = None);
        for programme in CATALOGUE.iter().filter(|programme| !OUTSIDE_THE_PACKAGE.contains(&programme.id.as_str())) {
            let rivals = CATALOGUE.iter().filter(|rival| rival.instead_of.as_ref() == Some(&programme.id));
            let cover = self.most - rivals.map(|rival| self.today(&rival.id)).sum::<f64>();
            if cover > self.today(&programme.id) {
                self.edit(&programme.id, |edits| edits.cover = Some(cover));
            }
        }
    }
}
