//! What the smoother is given.

use std::sync::Arc;

/// A prior is what is believed before a place's surveys are seen. Times are in years.
#[derive(Clone, Copy, Debug)]
pub struct Prior {
    pub fall: f64,
    /// This says how far places differ in their fall.
    pub fall_spread: f64,
    /// The standard deviation of a year's departure from the fall. It sets the width of the bands.
    pub wander: f64,
    /// The wander that the level is allowed, so that it can follow a real change.
    pub largest_wander: f64,
    /// The usual scale of a survey's error.
    pub error: f64,
    /// One wild figure must not make the others look worthless.
    pub largest_error: f64,
}

/// What is believed of the gap between a place's level and that of a larger place around it.
#[derive(Clone, Copy, Debug)]
pub struct GapPrior {
    pub(crate) mean: f64,
    /// The variance of the gap among places.
    pub(crate) variance: f64,
    /// The variance of its change in one year.
    pub(crate) yearly_variance: f64,
    /// The variance of a survey's error in it.
    pub(crate) survey_variance: f64,
}

/// A point is a year and a value.
pub type Point = (i32, f64);

/// For the year of each small sample, this holds the variance that it adds to the usual error's.
pub(crate) type Sampling = Arc<[(i32, f64)]>;

pub(super) fn variance_in(sampling: &Sampling, year: i32) -> f64 {
    sampling.iter().find(|(sampled, _)| *sampled == year).map_or(0.0, |(_, variance)| *variance)
}
