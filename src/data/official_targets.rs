//! Indonesia's targets and the World Health Assembly's.

use std::sync::LazyLock;

use serde::Deserialize;

use super::bundled;
use super::survey::{Indicator, Survey};
use crate::numerics::curve::interpolate;

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub(crate) struct Target {
    pub scope: String,
    pub indicator: String,
    pub year: f64,
    pub kind: String,
    pub value: f64,
    pub instrument: String,
}

pub(crate) static ALL: LazyLock<Vec<Target>> =
    LazyLock::new(|| bundled::rows(include_str!("../../public/data/targets.csv")));
/// The global targets count from this year.
pub(crate) const BASE_YEAR: f64 = 2012.0;
/// The global targets are due in this year.
pub const GLOBAL_YEAR: f64 = 2030.0;
/// Earlier targets are steps on the way, or past.
pub(crate) const FIRST_HEADLINE_YEAR: f64 = 2026.0;
/// Stunting under this percentage is classed as very low: about as many healthy children are that short.
pub(crate) const LOWEST_STUNTING_TARGET: f64 = 2.5;

/// Interpolates between the surveys on either side, or takes one within three years.
pub(crate) fn level_in_base_year(surveys: &[Survey]) -> Option<f64> {
    let knots: Vec<_> =
        surveys.iter().filter_map(|survey| Some((f64::from(survey.year), survey.get(Indicator::Stunting)?))).collect();
    (knots.first()?.0 <= BASE_YEAR + 3.0 && knots.last()?.0 >= BASE_YEAR - 3.0).then(|| interpolate(&knots, BASE_YEAR))
}
