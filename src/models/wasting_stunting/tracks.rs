//! The shares that the forecast follows, and what is usual for each. `docs/forecast.md` has their record.

use super::parameters::{OVERWEIGHT, SEVERE, STUNTING, WASTING};
use crate::models::surveys::Track;
use crate::numerics::smoothing::Prior;

/// The fall is the mean over the world's countries but Indonesia in their last 15 years, in the Joint Child
/// Malnutrition Estimates of July 2026.
pub const STUNTING_PRIOR: Prior =
    Prior { fall: 0.037, fall_spread: 0.02, wander: 0.05, largest_wander: 0.2, error: 0.19, largest_error: 0.4 };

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
            largest_wander: 0.11,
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
