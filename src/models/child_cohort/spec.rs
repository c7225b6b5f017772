//! The cohort's ages, parameters and presets.

use crate::models::parameter::Origin::{Illustrative, Ours, Placeholder};
use crate::models::parameter::Parameter;
use crate::models::parameter::Push::{Down, Up};
use crate::models::parameter::Unit::{Months, Rate, Ratio, Score, Share};
use crate::models::spec::{Clock, Preset, Scale, Spec, Threshold};

/// Children leave at this age, in months.
pub const EXIT_AGE: usize = 60;

/// The bands are 0–5 months, 6–11, and then each year of age.
pub fn band(age: usize) -> usize {
    if age < 6 { 0 } else { age / 12 + 1 }
}

const fn mean(name: &'static str, value: f64) -> Parameter {
    Parameter::new(name, "", value, Score, 1.0, 3.0).down_to(-3.0, -5.0)
}

const fn deviation(name: &'static str, value: f64) -> Parameter {
    Parameter::new(name, "", value, Score, 2.0, 5.0).down_to(0.5, 0.1)
}

const fn ratio(name: &'static str, value: f64) -> Parameter {
    Parameter::new(name, "", value, Ratio, 6.0, 20.0).down_to(0.5, 0.05)
}

const fn share(name: &'static str, value: f64) -> Parameter {
    Parameter::new(name, "", value, Share, 1.0, 1.0)
}

const fn yearly(name: &'static str, value: f64, slider: f64) -> Parameter {
    Parameter::new(name, "", value, Rate, slider, 12.0)
}

const fn onset(name: &'static str, value: f64) -> Parameter {
    yearly(name, value, 1.0).origin(Placeholder)
}

/// At these onsets each age band keeps its starting prevalence, but for the oldest, which stays above it with no onset
/// at all. `examples/calibrate_cohort.rs` solves for them.
const CALIBRATED: &[(&str, f64)] = &[
    ("services", 1.0),
    ("born_stunted", 0.2),
    ("onset_0_5", 0.05),
    ("onset_6_11", 0.24),
    ("onset_12_23", 0.18),
    ("onset_24_35", 0.08),
    ("onset_36_47", 0.19),
    ("onset_48_59", 0.0),
];

pub const SPEC: &Spec = &Spec {
    id: "child-cohort",
    clock: Clock::Months,
    scale: Scale::Share,
    compartments: &[],
    parameters: &[
        share("coverage", 0.58).shown_with("stunting").lever(Up),
        share("food_share", 0.5).origin(Illustrative).shown_with("stunting").lever(Up),
        share("zinc_coverage", 0.0).origin(Illustrative).shown_with("stunting"),
        share("effect_education", 0.25),
        share("effect_food", 0.41),
        share("effect_zinc", 0.15),
        share("preterm", 0.10).shown_with("severe_stunting").lever(Down),
        share("small_for_age", 0.232).shown_with("severe_stunting").lever(Down),
        share("exclusive_breastfeeding", 0.61).shown_with("severe_stunting").lever(Up),
        share("continued_breastfeeding", 0.8).origin(Illustrative),
        share("hiv", 0.013),
        share("hiv_untreated", 0.5).origin(Illustrative),
        share("wasted", 0.03).lever(Down),
        Parameter::new("wasting_months", "", 3.0, Months, 12.0, 60.0).down_to(1.0, 1.0).origin(Illustrative),
        yearly("diarrhoea_0_11", 1.18, 6.0).lever(Down),
        yearly("diarrhoea_12_23", 0.70, 6.0),
        yearly("diarrhoea_24_59", 0.15, 6.0),
        onset("onset_0_5", 0.024),
        onset("onset_6_11", 0.09),
        onset("onset_12_23", 0.15),
        onset("onset_24_35", 0.09),
        onset("onset_36_47", 0.06),
        onset("onset_48_59", 0.06),
        ratio("rr_preterm", 2.11),
        ratio("rr_small", 2.26),
        ratio("rr_small_preterm", 3.09),
        ratio("rr_wasting", 1.93),
        ratio("rr_hiv", 1.5).origin(Placeholder),
        Parameter::new("rr_wealth_step", "", 0.2, Ratio, 1.0, 5.0),
        ratio("rr_no_exclusive", 1.4).origin(Placeholder),
        ratio("rr_no_continued", 1.3).origin(Placeholder),
        ratio("rr_diarrhoea", 1.04),
        share("progression_0_5", 0.02),
        share("progression_6_11", 0.03),
        share("progression_12_23", 0.09),
        share("progression_24_35", 0.05),
        share("progression_36_47", 0.04),
        share("progression_48_59", 0.03),
        ratio("rr_severe_wasting", 1.93),
        ratio("rr_severe_hiv", 1.3).origin(Placeholder),
        ratio("rr_severe_diarrhoea", 1.04),
        share("remain", 0.873),
        mean("haz_mean_0_5", -0.8482),
        mean("haz_mean_6_11", -0.9940),
        mean("haz_mean_12_23", -1.5221),
        mean("haz_mean_24_35", -1.6692),
        mean("haz_mean_36_47", -1.7973),
        mean("haz_mean_48_59", -1.6201),
        deviation("haz_sd_0_5", 1.4163),
        deviation("haz_sd_6_11", 1.5044),
        deviation("haz_sd_12_23", 1.4312),
        deviation("haz_sd_24_35", 1.3435),
        deviation("haz_sd_36_47", 1.2124),
        deviation("haz_sd_48_59", 1.1154),
        ratio("or_male", 1.38),
        ratio("or_wealth_2", 1.29),
        ratio("or_wealth_3", 1.4),
        ratio("or_wealth_4", 1.48),
        ratio("or_wealth_5", 1.69),
        ratio("or_preterm", 2.13),
        ratio("or_small", 2.36),
        ratio("or_small_preterm", 5.95),
        share("born_stunted", 0.0).origin(Ours),
        Parameter::switch("services", &["monthly", "course"]),
    ],
    outputs: &[
        "stunting",
        "severe_stunting",
        "stunting_0_5",
        "stunting_6_11",
        "stunting_12_23",
        "stunting_24_35",
        "stunting_36_47",
        "stunting_48_59",
    ],
    charted: &["stunting", "severe_stunting"],
    presets: &[
        Preset { name: "calibrated", values: CALIBRATED, start: (0.0, &[]), past: None, until: 120.0 },
        Preset { name: "published", values: &[], start: (0.0, &[]), past: None, until: 120.0 },
    ],
    scenarios: &[
        ("no_services", &[("coverage", -1.0)]),
        ("wider_coverage", &[("coverage", 0.5)]),
        ("healthier_births", &[("preterm", -0.5), ("small_for_age", -0.5)]),
    ],
    threshold: Threshold::NONE,
    steering: None,
    surveys: None,
};

/// Every age band has the first chart's colour, and severe stunting has that of a severe condition.
pub const COLOURS: &[(&str, usize)] = &[
    ("severe_stunting", 2),
    ("stunting_0_5", 0),
    ("stunting_6_11", 0),
    ("stunting_12_23", 0),
    ("stunting_24_35", 0),
    ("stunting_36_47", 0),
    ("stunting_48_59", 0),
];
