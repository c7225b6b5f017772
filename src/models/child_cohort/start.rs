//! Who is stunted when the simulation starts.

use super::child::{Height, Origins};
use super::rules::{Rules, run_of};
use super::spec::band;
use crate::numerics::number::logistic;
use crate::numerics::root::{Bracket, Precision};

/// These odds decide who is stunted when the simulation starts.
pub struct StartOdds {
    /// Each age band has a share stunted and a share severely stunted.
    pub prevalence: [(f64, f64); 6],
    /// Each age band has the odds of a girl born at term into the richest fifth.
    base: [f64; 6],
    male: f64,
    wealth: [f64; 5],
    birth: [f64; 4],
}

impl StartOdds {
    pub fn new(values: &[f64]) -> Self {
        let (means, deviations) = (run_of::<6>(values, "haz_mean_0_5"), run_of::<6>(values, "haz_sd_0_5"));
        let below = |score: f64, band: usize| {
            libm::erfc((means[band] - score) / (deviations[band] * std::f64::consts::SQRT_2)) / 2.0
        };
        let [male, second, third, fourth, poorest, preterm, small, both] = run_of(values, "or_male");
        let mut odds = Self {
            prevalence: std::array::from_fn(|band| (below(-2.0, band), below(-3.0, band))),
            base: [0.0; 6],
            male,
            wealth: [1.0, second, third, fourth, poorest],
            birth: [1.0, preterm, small, both],
        };
        odds.base = odds.prevalence.map(|(stunted, _)| odds.base_for(stunted, &Rules::new(values)));
        odds
    }

    fn ratio(&self, is_boy: bool, wealth: usize, birth: usize) -> f64 {
        (if is_boy { self.male } else { 1.0 }) * self.wealth[wealth] * self.birth[birth]
    }

    /// Gives the base odds at which the mean over all kinds of child is `stunted`.
    fn base_for(&self, stunted: f64, rules: &Rules) -> f64 {
        let births = rules.births();
        let mean = |intercept: f64| -> f64 {
            let kinds = (0..40).map(|kind| (kind % 2 == 1, kind / 2 % 5, kind / 10));
            kinds
                .map(|(is_boy, wealth, birth)| {
                    births[birth] / 10.0 * logistic(intercept + libm::log(self.ratio(is_boy, wealth, birth)))
                })
                .sum()
        };
        let intercept = Bracket { before: -50.0, past: 50.0 }.bisect(Precision::Halvings(60), |at| mean(at) >= stunted);
        libm::exp(intercept.before)
    }

    /// `draw` is uniform between 0 and 1.
    pub fn height(&self, origins: &Origins, age: usize, draw: f64) -> Height {
        let odds = self.base[band(age)] * self.ratio(origins.is_boy, origins.wealth, origins.birth);
        let (stunted, (all, severe)) = (odds / (1.0 + odds), self.prevalence[band(age)]);
        if draw < stunted * severe / all {
            Height::Severe
        } else if draw < stunted {
            Height::Moderate
        } else {
            Height::Normal
        }
    }
}
