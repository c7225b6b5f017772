//! The lives that programmes save at 1 to 59 months. `docs/programmes.md` has the method and its limits.

use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, Normal};

use super::burden::Burden;
use super::impact::{Factors, Survival};
use crate::models::response::Conditions;
use crate::numerics::number::inside;
use crate::numerics::statistics::Interval;

/// The risk of death against that of a well-nourished child: mild, moderate and severe (Olofin and others, 2013).
const WASTING_HAZARDS: [f64; 3] = [1.62, 3.38, 11.63];
const STUNTING_HAZARDS: [f64; 3] = [1.46, 2.28, 5.48];
/// These are the shares of deaths in the poorer households and in the rest, which is an assumption.
const DEATHS_BY_GROUP: [f64; 2] = [0.48, 0.52];
/// These are their shares at 1–5, 6–23 and 24–59 months, from Indonesia's DHS of 2017.
const DEATHS_BY_AGE: [f64; 3] = [0.24, 0.41, 0.35];

/// The lives that a change in coverage saves each year, in the long run. The figures are rough.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lives {
    /// The deaths at 1 to 59 months that are averted each year.
    pub saved: f64,
    /// The 95% interval of `saved`, from the programmes' effects alone.
    pub range: Interval,
    /// The whole added cost for each life saved, in US dollars, or `None` if none is saved.
    pub cost_per_life: Option<f64>,
    /// The 95% interval of `cost_per_life`, or `None` if the trials are consistent with no life saved.
    pub cost_per_life_range: Option<Interval>,
}

impl Lives {
    pub(super) fn new(saved: f64, range @ Interval { low, high }: Interval, cost: f64) -> Self {
        Self {
            saved,
            range,
            cost_per_life: (saved > 0.0).then(|| cost / saved),
            cost_per_life_range: (low > 0.0).then(|| Interval { low: cost / high, high: cost / low }),
        }
    }
}

/// This is a place's deaths, and how they are spread over its children's conditions.
pub struct Mortality {
    deaths_a_year: f64,
    latest: Conditions,
    /// These are mean hazards, since a child who is not wasted or stunted may be mildly so, and a stunted one severely.
    not_wasted: f64,
    not_stunted: f64,
    stunted: f64,
}

impl Mortality {
    /// `deaths` are per 1,000 births.
    pub fn of(deaths: f64, burden: &Burden) -> Self {
        let Conditions { stunting, .. } = burden.latest;
        // Z-scores are taken to be normal, with a spread of one.
        let beyond = |share: f64, shift: f64| Normal::standard().cdf(Normal::standard().inverse_cdf(share) + shift);
        let with_the_mild =
            |share: f64, hazard: f64| 1.0 + (hazard - 1.0) * (beyond(share, 1.0) - share) / (1.0 - share);
        let [mild, moderate, severe] = STUNTING_HAZARDS;
        Self {
            deaths_a_year: burden.births() * deaths / 1_000.0,
            latest: burden.latest,
            not_wasted: with_the_mild(inside(burden.latest.wasting()), WASTING_HAZARDS[0]),
            not_stunted: with_the_mild(stunting, mild),
            stunted: moderate + (severe - moderate) * beyond(stunting, -1.0) / stunting,
        }
    }

    /// Hazards multiply, so that no child is saved twice.
    fn hazard(&self, shares: &Conditions, survival: Survival) -> f64 {
        let [_, moderate, severe] = WASTING_HAZARDS;
        let wasted = moderate * shares.moderate_wasting + survival.of_the_severe * severe * shares.severe_wasting;
        let of_wasting = (1.0 - shares.wasting()) * self.not_wasted + survival.of_the_wasted * wasted;
        let of_stunting = (1.0 - shares.stunting) * self.not_stunted + shares.stunting * self.stunted;
        of_wasting * of_stunting * survival.of_all
    }

    pub fn lives_saved(&self, factors: &Factors) -> f64 {
        let (today, mut saved) = (self.hazard(&self.latest, Survival::UNCHANGED), 0.0);
        for (group, of_the_group) in DEATHS_BY_GROUP.into_iter().enumerate() {
            for (age, of_the_age) in DEATHS_BY_AGE.into_iter().enumerate() {
                let survival = if age == 0 { Survival::UNCHANGED } else { factors.survival };
                let hazard = self.hazard(&self.latest.times(&factors.in_cell(group, age)), survival);
                saved += of_the_group * of_the_age * (1.0 - hazard / today);
            }
        }
        self.deaths_a_year * saved
    }
}
