//! One share's surveys, and the curve through them.

use crate::data::{Indicator, Survey};
use crate::models::surveys::Track;
use crate::numerics::number::inside_logit;
use crate::numerics::smoothing::{Point, Smoothed};
use crate::numerics::statistics::slope;

/// A share of nothing has no logit.
const SMALLEST_SHARE: f64 = 0.0005;

pub struct Series {
    pub track: &'static Track,
    /// These three are the track's parameters. A held one does not count as `at_birth`.
    pub onset: usize,
    pub at_birth: Option<usize>,
    pub trend: Option<usize>,
    /// This says whether the onset is solved for. The study may hold it, or fit another rate in its place.
    pub is_solved: bool,
    /// A share that was never surveyed has one borrowed point.
    pub is_surveyed: bool,
    pub points: Vec<Point>,
    /// This is the yearly fall that was expected before the surveys were seen.
    pub prior_mean: f64,
    /// The usual scale of a survey's error, for a place of its kind.
    pub usual_error: f64,
    /// The name of the larger place that it was smoothed with.
    pub parent: Option<&'static str>,
    pub smoothed: Smoothed,
}

impl Series {
    /// Gives the yearly fall of its logit.
    pub fn fall(&self, time: f64) -> f64 {
        self.smoothed.belief(time).mean[1]
    }
}

/// Gives the logit of a track's share, from the model's outputs.
pub fn level(track: &Track, outputs: &[f64]) -> f64 {
    let whole = track.part_of.map_or(1.0, |whole| outputs[whole].max(2.0 * SMALLEST_SHARE));
    inside_logit(outputs[track.output].max(SMALLEST_SHARE) / whole)
}

/// Gives the yearly fall of the logit of an indicator over a place's last 15 years, where three surveys span ten of
/// them.
pub fn recent_fall(surveys: &[Survey], indicator: Indicator) -> Option<f64> {
    let point = |survey: &Survey| Some((f64::from(survey.year), inside_logit(survey.get(indicator)? / 100.0)));
    let mut points: Vec<_> = surveys.iter().filter_map(point).collect();
    let last = points.last()?.0;
    points.retain(|(year, _)| *year >= last - 15.0);
    (points.len() >= 3 && last - points[0].0 >= 10.0).then(|| -slope(&points))
}
