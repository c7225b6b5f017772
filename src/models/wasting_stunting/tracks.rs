//! The shares that the forecast follows, and what is usual for each. `docs/forecast.md` has their record.

use super::parameters::{OVERWEIGHT, SEVERE, STUNTING, WASTING};
use crate::models::surveys::Track;
use crate::numerics::smoothing::{GapPrior, Prior};

/// The fall is the mean over the world's countries but Indonesia in their last 15 years, in the Joint Child
/// Malnutrition Estimates of July 2026.
pub const STUNTING_PRIOR: Prior =
    Prior { fall: 0.037, fall_spread: 0.02, wander: 0.05, largest_wander: 0.1, error: 0.19, largest_error: 0.4 };

const YEARS_TO_FLOOR: f64 = 20.0;
/// Children are surveyed until they turn five.
const YEARS_IN_GROUP: f64 = 5.0;

/// Severe wasting follows all wasting, since it is a part of that.
pub const TRACKS: &[Track] = &[
    Track {
        output: STUNTING,
        part_of: None,
        compartment: "s",
        onset: "lambda_0",
        at_birth: None,
        trend: Some("lambda_trend"),
        prior: STUNTING_PRIOR,
        slows_under: 0.10,
        floor: 0.02,
        years_to_floor: YEARS_TO_FLOOR,
        years_in_group: YEARS_IN_GROUP,
    },
    Track {
        output: WASTING,
        part_of: None,
        compartment: "w",
        onset: "gamma_nw",
        at_birth: Some("lbw_share"),
        trend: Some("gamma_trend"),
        prior: Prior {
            fall: 0.02,
            fall_spread: 0.0,
            wander: 0.08,
            largest_wander: 0.08,
            error: 0.28,
            largest_error: 0.5,
        },
        slows_under: 0.03,
        floor: 0.0,
        years_to_floor: YEARS_TO_FLOOR,
        years_in_group: YEARS_IN_GROUP,
    },
    Track {
        output: SEVERE,
        part_of: Some(WASTING),
        compartment: "v",
        onset: "gamma_ws",
        at_birth: None,
        trend: None,
        prior: STEADY,
        slows_under: 0.0,
        floor: 0.0,
        years_to_floor: YEARS_TO_FLOOR,
        years_in_group: YEARS_IN_GROUP,
    },
    Track {
        output: OVERWEIGHT,
        part_of: None,
        compartment: "o",
        onset: "gamma_no",
        at_birth: None,
        trend: None,
        prior: STEADY,
        slows_under: 0.0,
        floor: 0.0,
        years_to_floor: YEARS_TO_FLOOR,
        years_in_group: YEARS_IN_GROUP,
    },
];

const STEADY: Prior =
    Prior { fall: 0.0, fall_spread: 0.0, wander: 0.12, largest_wander: 0.12, error: 0.3, largest_error: 0.5 };

pub fn least_share(output: usize) -> f64 {
    match output {
        STUNTING => 0.01,
        SEVERE => 0.001,
        _ => 0.005,
    }
}

/// These come from the gaps of Indonesia's districts in the surveys of 2018 to 2024.
pub fn gap_prior(output: usize, from_province: bool, is_city: bool) -> Option<GapPrior> {
    let stunting_gap = if is_city { -0.22 } else { 0.04 };
    let (mean, variance, yearly_variance, survey_variance) = match (output, from_province) {
        (STUNTING, true) => (stunting_gap, 0.06, 0.02, 0.065),
        (STUNTING, false) => (stunting_gap, 0.18, 0.02, 0.07),
        (WASTING, true) => (0.0, 0.08, 0.017, 0.10),
        (WASTING, false) => (0.0, 0.18, 0.03, 0.11),
        _ => return None,
    };
    Some(GapPrior { mean, variance, yearly_variance, survey_variance })
}
