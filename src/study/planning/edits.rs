//! What a user says of one programme: their own figures for it, or a programme of their own.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::currency::Sum;
use crate::data::Indicator;
use crate::data::programmes::{Ages, DeathRatio, Effect, EffectSize, Group, Measure, Per, Programme};

/// The user's settings for one programme, which override the catalogue and the defaults in [`Planning`](super::Planning).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Edits {
    /// The planned coverage in percent. `None` keeps today's coverage.
    pub cover: Option<f64>,
    /// Today's coverage in percent. `None` means zero.
    pub today: Option<f64>,
    /// The price in US dollars. `None` uses the catalogue's price.
    pub price: Option<f64>,
    /// The year in which the programme starts. `None` uses [`Planning::start`](super::Planning::start).
    pub start: Option<f64>,
    /// The number of years to reach the planned coverage. `None` uses [`Planning::ramp`](super::Planning::ramp).
    pub ramp: Option<f64>,
    /// The highest coverage that a budget may buy, in percent. `None` uses [`Planning::most`](super::Planning::most).
    pub most: Option<f64>,
    /// A coverage in percent that a budget pays for first and does not change. `None` lets the budget choose.
    pub lock: Option<f64>,
    /// The effects that replace the catalogue's effects, by indicator.
    pub effects: BTreeMap<Indicator, Estimate>,
    /// The ratio of deaths that replaces the catalogue's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub death_ratio: Option<Estimate>,
    /// The price as it was typed, if that was not in US dollars.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) typed_price: Option<Sum>,
}

/// A user's estimate of a programme's effect, in the same [`Measure`] as the effect that it replaces.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Estimate {
    /// The central estimate.
    pub value: f64,
    /// The lower end of the 95% confidence interval. `None` keeps the catalogue's distance below the estimate.
    pub low: Option<f64>,
    /// The upper end of the 95% confidence interval. `None` keeps the catalogue's distance above the estimate.
    pub high: Option<f64>,
}

/// A programme that the user has defined. It has no effect and no price until its [`Edits`] set them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnProgramme {
    /// The name to show.
    pub name: String,
    /// The households that the programme serves.
    pub group: Group,
    /// The ages that the programme serves: one of [`Ages::OF_PREVENTION`].
    pub ages: Ages,
}

impl Edits {
    /// Sets the effect on an indicator or, with no indicator, on deaths.
    pub(crate) fn set_estimate(&mut self, indicator: Option<Indicator>, estimate: Option<Estimate>) {
        match (indicator, estimate) {
            (Some(indicator), Some(estimate)) => _ = self.effects.insert(indicator, estimate),
            (Some(indicator), None) => _ = self.effects.remove(&indicator),
            (None, _) => self.death_ratio = estimate,
        }
    }

    pub(super) fn applied_to(&self, usual: Programme) -> Programme {
        let effect = |&effect: &Effect| {
            let EffectSize { value, low, high, .. } = effect.size().edited(self.effects.get(&effect.indicator));
            Effect { value, low, high, ..effect }
        };
        let death_ratio = |ratio: &DeathRatio| {
            let EffectSize { value, low, high, .. } = ratio.size().edited(self.death_ratio.as_ref());
            DeathRatio { value, low, high, ..ratio.clone() }
        };
        Programme {
            price: self.price.unwrap_or(usual.price),
            effects: usual.effects.iter().map(effect).collect(),
            death_ratio: usual.death_ratio.as_ref().map(death_ratio),
            ..usual
        }
    }
}

impl EffectSize {
    pub(crate) fn edited(self, estimate: Option<&Estimate>) -> Self {
        let Some(&Estimate { value, low, high }) = estimate else { return self };
        let (lowest, highest) = self.measure.interval_limits();
        let shifted = |end: f64| (value + (end - self.value)).clamp(lowest, highest);
        Self { value, low: low.unwrap_or(shifted(self.low)), high: high.unwrap_or(shifted(self.high)), ..self }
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

    pub(super) fn programme(&self, id: &str) -> Programme {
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
            death_ratio: None,
            effect_source: String::new(),
            price_source: String::new(),
            second_hand: String::new(),
        }
    }
}
