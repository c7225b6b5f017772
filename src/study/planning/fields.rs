//! A plan's inputs, and their defaults.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::data::Indicator;
use crate::data::programmes::{Ages, CATALOGUE, Effect, Group, Measure, OUTSIDE_THE_PACKAGE, Per, Programme};
use crate::study::options::Options;

/// This holds a study's programmes and its budget. Coverages are in percent, and money is in US dollars.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Planning {
    /// These are the user's own programmes, by id.
    pub own: BTreeMap<String, OwnProgramme>,
    /// These are what the user has set for each programme, by id.
    pub edits: BTreeMap<String, Edits>,
    /// This is the year in which programmes start, where they name none.
    pub start: Option<f64>,
    /// They take this many years to reach their coverage, where they name no other time.
    pub ramp: f64,
    /// This says whether height that is gained at 6 to 23 months lasts to five years.
    pub lasting: bool,
    /// This is how the page shows money.
    pub currency: Option<Currency>,
    /// This is the sum for one year.
    pub budget: Option<f64>,
    /// This is the highest coverage that a budget may buy.
    pub most: f64,
    /// A budget keeps these programmes at today's coverage.
    pub exclude: Vec<String>,
    /// This is wasting's weight beside stunting's, in percent of both.
    pub weight: Option<f64>,
    /// This says whether a budget goes by the weak ends of the evidence.
    pub cautious: bool,
    /// This says whether the brief shows the budget's mix, where the study also has coverages of its own.
    pub best_mix: bool,
    /// The whole study's options. They are kept here because no other part of a study may gain a field.
    #[serde(skip_serializing_if = "Options::is_default")]
    pub(crate) options: Options,
}

/// These are one programme's figures, where they are not the catalogue's or the plan's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Edits {
    pub cover: Option<f64>,
    pub today: Option<f64>,
    pub price: Option<f64>,
    pub start: Option<f64>,
    pub ramp: Option<f64>,
    pub most: Option<f64>,
    /// A budget pays for this coverage first, and leaves it there.
    pub lock: Option<f64>,
    pub effects: BTreeMap<Indicator, Estimate>,
}

/// An end that is not given keeps the catalogue's distance from the value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Estimate {
    pub value: f64,
    pub low: Option<f64>,
    pub high: Option<f64>,
}

/// It has no effect and no price until its [`Edits`] give them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnProgramme {
    pub name: String,
    pub group: Group,
    pub ages: Ages,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Currency {
    pub symbol: String,
    /// This many of it make one US dollar.
    pub rate: f64,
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
            options: Options::default(),
        }
    }
}

impl Planning {
    /// Programmes start in this year unless the study says otherwise. It is fixed, so a link's result never changes.
    pub const USUAL_START: f64 = 2027.0;
    pub const USUAL_MOST: f64 = 90.0;

    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Gives the bundled programmes and then the user's own, before any edit.
    pub(crate) fn unedited(&self) -> impl Iterator<Item = Programme> {
        CATALOGUE.iter().cloned().chain(self.own.iter().map(|(id, own)| own.programme(id)))
    }

    /// Gives every programme, with the user's prices and effects.
    pub fn programmes(&self) -> Vec<Programme> {
        self.unedited().map(|programme| self.of(&programme.id).applied_to(programme)).collect()
    }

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
        };
        self.edits.get(id).unwrap_or(&NONE)
    }

    /// Changes one programme's figures. It keeps no empty entry, so that equal plans compare as equal.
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

    pub fn today(&self, id: &str) -> f64 {
        self.of(id).today.unwrap_or(0.0)
    }

    /// A plan only adds to today's coverage.
    pub fn coverage(&self, id: &str) -> f64 {
        self.of(id).cover.unwrap_or(0.0).max(self.today(id))
    }

    pub fn adds_coverage(&self) -> bool {
        self.edits.keys().any(|id| self.coverage(id) > self.today(id))
    }

    /// Brings the usual package of programmes to the highest coverage, and the other programmes back to today's.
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

impl Edits {
    /// Gives one of the catalogue's effects, as edited.
    pub(crate) fn effect(&self, usual: Effect) -> Effect {
        let Some(&Estimate { value, low, high }) = self.effects.get(&usual.indicator) else { return usual };
        let (lowest, highest) = usual.measure.interval_limits();
        let shifted = |end: f64| (value + (end - usual.value)).clamp(lowest, highest);
        Effect { value, low: low.unwrap_or(shifted(usual.low)), high: high.unwrap_or(shifted(usual.high)), ..usual }
    }

    pub(super) fn applied_to(&self, usual: Programme) -> Programme {
        let effects = usual.effects.iter().map(|&effect| self.effect(effect)).collect();
        Programme { price: self.price.unwrap_or(usual.price), effects, ..usual }
    }
}

impl OwnProgramme {
    /// Gives what its price is for, and the indicators that it may lower.
    pub(crate) fn kind(&self) -> (Per, &'static [Indicator]) {
        match self.ages {
            Ages::Pregnancy => (Per::Pregnancy, &[Indicator::LowBirthWeight]),
            _ => (Per::ChildYear, &[Indicator::Stunting, Indicator::Wasting]),
        }
    }

    fn programme(&self, id: &str) -> Programme {
        let (per, indicators) = self.kind();
        let none = |&indicator| Effect { indicator, measure: Measure::Ratio, value: 1.0, low: 1.0, high: 1.0 };
        Programme {
            id: id.into(),
            name: Some(self.name.clone()),
            group: self.group,
            ages: self.ages,
            trials: format!("own {id}"),
            part_of: None,
            instead_of: None,
            price: 0.0,
            per,
            effects: indicators.iter().map(none).collect(),
            effect_source: String::new(),
            price_source: String::new(),
            second_hand: String::new(),
        }
    }
}
