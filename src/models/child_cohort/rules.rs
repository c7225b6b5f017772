//! The parameters, arranged for the simulation's inner loop.

use super::{Height, Origins, SPEC, band};
use crate::models::number::logistic;

/// What holds in one month of one scenario. Arrays by birth go: neither, preterm, small, both.
pub struct Rules {
    pub preterm: f64,
    pub small: f64,
    pub untreated_hiv: f64,
    pub exclusive: f64,
    pub continued: f64,
    /// Monthly chances; the arrays go by age band.
    pub wasting: f64,
    pub diarrhoea: [f64; 6],
    pub service: f64,
    /// The monthly hazard.
    pub onset: [f64; 6],
    pub rr_birth: [f64; 4],
    pub rr_wasting: f64,
    pub rr_hiv: f64,
    pub rr_wealth_step: f64,
    pub rr_no_exclusive: f64,
    pub rr_no_continued: f64,
    pub rr_diarrhoea: f64,
    /// Chances in three months.
    pub progression: [f64; 6],
    pub remain: f64,
    pub rr_severe_wasting: f64,
    pub rr_severe_hiv: f64,
    pub rr_severe_diarrhoea: f64,
}

/// The parameter of this name and the ones that follow it.
fn run_of<const N: usize>(values: &[f64], first: &str) -> [f64; N] {
    let first = SPEC.parameter(first).expect("a parameter of this model");
    std::array::from_fn(|offset| values[first + offset])
}

impl Rules {
    pub fn new(values: &[f64]) -> Self {
        let value = |name| run_of::<1>(values, name)[0];
        let feeding =
            value("effect_education") + value("food_share") * (value("effect_food") - value("effect_education"));
        let [infant, toddler, older] = run_of(values, "diarrhoea_0_11").map(|yearly| yearly / 12.0);
        Self {
            preterm: value("preterm"),
            small: value("small_for_age"),
            untreated_hiv: value("hiv") * value("hiv_untreated"),
            exclusive: value("exclusive_breastfeeding"),
            continued: value("continued_breastfeeding"),
            // Prevalence is incidence times duration.
            wasting: value("wasted") / value("wasting_months"),
            diarrhoea: [infant, infant, toddler, older, older, older],
            service: 1.0 - (1.0 - value("coverage") * feeding) * (1.0 - value("zinc_coverage") * value("effect_zinc")),
            onset: run_of(values, "onset_0_5").map(|yearly| yearly / 12.0),
            rr_birth: [1.0, value("rr_preterm"), value("rr_small"), value("rr_small_preterm")],
            rr_wasting: value("rr_wasting"),
            rr_hiv: value("rr_hiv"),
            rr_wealth_step: value("rr_wealth_step"),
            rr_no_exclusive: value("rr_no_exclusive"),
            rr_no_continued: value("rr_no_continued"),
            rr_diarrhoea: value("rr_diarrhoea"),
            progression: run_of(values, "progression_0_5"),
            remain: value("remain"),
            rr_severe_wasting: value("rr_severe_wasting"),
            rr_severe_hiv: value("rr_severe_hiv"),
            rr_severe_diarrhoea: value("rr_severe_diarrhoea"),
        }
    }
}

/// Who is stunted when the simulation starts.
pub struct StartOdds {
    /// By age band: the shares stunted and severely stunted.
    pub prevalence: [(f64, f64); 6],
    /// By age band: the odds of a girl born at term into the richest fifth.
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

    /// The base odds at which the mean over all kinds of child is `stunted`.
    fn base_for(&self, stunted: f64, &Rules { preterm, small, .. }: &Rules) -> f64 {
        let births =
            [(1.0 - preterm) * (1.0 - small), preterm * (1.0 - small), (1.0 - preterm) * small, preterm * small];
        let mean = |intercept: f64| -> f64 {
            let kinds = (0..40).map(|kind| (kind % 2 == 1, kind / 2 % 5, kind / 10));
            kinds
                .map(|(is_boy, wealth, birth)| {
                    births[birth] / 10.0 * logistic(intercept + libm::log(self.ratio(is_boy, wealth, birth)))
                })
                .sum()
        };
        let (mut low, mut high) = (-50.0, 50.0);
        for _ in 0..60 {
            let middle = f64::midpoint(low, high);
            *(if mean(middle) < stunted { &mut low } else { &mut high }) = middle;
        }
        libm::exp(low)
    }

    /// `draw` is uniform between 0 and 1.
    pub fn height(&self, origins: &Origins, age: usize, draw: f64) -> Height {
        let odds = self.base[band(age)] * self.ratio(origins.is_boy, origins.wealth, origins.birth);
        let (stunted, (all, severe)) = (odds / (1.0 + odds), self.prevalence[band(age)]);
        match draw {
            _ if draw < stunted * severe / all => Height::Severe,
            _ if draw < stunted => Height::Moderate,
            _ => Height::Normal,
        }
    }
}
