//! The parameters, arranged for the simulation's inner loop.

use super::spec::SPEC;

/// These rules hold in one month of one scenario. Arrays by birth go: neither, preterm, small, both.
pub struct Rules {
    pub preterm: f64,
    pub small: f64,
    pub untreated_hiv: f64,
    pub exclusive: f64,
    pub continued: f64,
    /// These are monthly chances; the arrays go by age band.
    pub wasting: f64,
    pub diarrhoea: [f64; 6],
    pub service: f64,
    /// This is the monthly hazard.
    pub onset: [f64; 6],
    pub rr_birth: [f64; 4],
    pub rr_wasting: f64,
    pub rr_hiv: f64,
    pub rr_wealth_step: f64,
    pub rr_no_exclusive: f64,
    pub rr_no_continued: f64,
    pub rr_diarrhoea: f64,
    /// These are chances in three months.
    pub progression: [f64; 6],
    pub remain: f64,
    pub rr_severe_wasting: f64,
    pub rr_severe_hiv: f64,
    pub rr_severe_diarrhoea: f64,
}

/// Gives the parameter of this name and the ones that follow it.
pub(super) fn run_of<const N: usize>(values: &[f64], first: &str) -> [f64; N] {
    let first = SPEC.parameter(first).expect("a parameter of this model");
    std::array::from_fn(|offset| values[first + offset])
}

/// Tells whether a service gives a child one course, and not a new chance every month.
pub(super) fn gives_one_course(values: &[f64]) -> bool {
    run_of(values, "services") == [1.0]
}

impl Rules {
    /// Gives the share of births with each outcome.
    pub(super) fn births(&self) -> [f64; 4] {
        let Self { preterm, small, .. } = *self;
        [(1.0 - preterm) * (1.0 - small), preterm * (1.0 - small), (1.0 - preterm) * small, preterm * small]
    }

    pub fn new(values: &[f64]) -> Self {
        let value = |name| run_of::<1>(values, name)[0];
        let feeding =
            value("effect_education") + value("food_share") * (value("effect_food") - value("effect_education"));
        let service = 1.0 - (1.0 - value("coverage") * feeding) * (1.0 - value("zinc_coverage") * value("effect_zinc"));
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
            service: if gives_one_course(values) { 0.0 } else { service },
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
