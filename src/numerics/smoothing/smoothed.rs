//! The level that the surveys give, and how far a new survey may be from it.

use super::kalman::Belief;
use super::latest::Followed;
use super::prior::{Point, Sampling, variance_in};

/// These are the degrees of freedom by which a survey's misfit is judged.
const TAILS: f64 = 3.0;
/// After a surprise, the band reaches back by this part of it. With all of it, the band's edge would stand still as the
/// survey rose, and the model's own curvature could then move it the wrong way.
const DOUBTED_PART: f64 = 0.75;

/// A level through a place's surveys, year by year.
#[derive(Clone, Debug)]
pub struct Smoothed {
    first_year: i32,
    followed: Followed,
    /// The scale of this place's survey errors.
    pub error: f64,
    /// The standard deviation of a year's departure from the fall.
    pub wander: f64,
    /// Always `None`, since no survey is left out.
    pub outlier: Option<i32>,
    sampling: Sampling,
    scatter: Scatter,
}

/// The variance of a new survey about the level.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scatter {
    pub variance: f64,
    /// More variance that comes after the last year, as a gap from a larger place drifts.
    pub drift: f64,
    /// The yearly rate at which `drift` comes.
    pub drift_rate: f64,
}

impl Smoothed {
    pub(super) fn new(
        first_year: i32,
        followed: Followed,
        (error, wander): (f64, f64),
        sampling: &Sampling,
        scatter: Scatter,
    ) -> Self {
        Self { first_year, followed, error, wander, outlier: None, sampling: sampling.clone(), scatter }
    }

    /// Gives how far above the level a point lies, in units of `error` widened by the point's own sampling error.
    pub(crate) fn distance(&self, (year, value): Point, error: f64) -> f64 {
        (value - self.level(year.into())) / self.error_in(year, error)
    }

    /// Widens `error` by the sampling error of that year's survey.
    pub(crate) fn error_in(&self, year: i32, error: f64) -> f64 {
        (error * error + variance_in(&self.sampling, year)).sqrt()
    }

    /// Keeps the fall from the last year onwards to at most `most`.
    pub fn limit_fall(&mut self, most: f64) {
        self.limit_fall_by(|_| most);
    }

    /// Does as [`Self::limit_fall`] does, with a limit that depends on the last level.
    pub(crate) fn limit_fall_by(&mut self, most: impl Fn(f64) -> f64) {
        let Followed { beliefs, tempered, .. } = &mut self.followed;
        for last in [beliefs.last_mut(), tempered.last_mut()].into_iter().flatten() {
            last.mean[1] = last.mean[1].min(most(last.mean[0]));
        }
    }

    /// Past the last year it is a forecast. Before that, it is of the nearest whole year.
    pub fn belief(&self, time: f64) -> Belief {
        self.among(&self.followed.beliefs, time)
    }

    fn among(&self, beliefs: &[Belief], time: f64) -> Belief {
        match self.years_ahead(time) {
            0.0 => beliefs[(time - f64::from(self.first_year)).round() as usize],
            years => beliefs[beliefs.len() - 1].ahead(years, self.wander),
        }
    }

    fn years_ahead(&self, time: f64) -> f64 {
        (time - f64::from(self.first_year) - (self.followed.beliefs.len() - 1) as f64).max(0.0)
    }

    pub fn level(&self, time: f64) -> f64 {
        self.belief(time).mean[0]
    }

    /// Gives the standard deviation of what a new survey would find.
    pub fn survey_deviation(&self, time: f64) -> f64 {
        let Scatter { variance, drift, drift_rate } = self.scatter;
        let drifted = -drift * libm::expm1(-drift_rate * self.years_ahead(time));
        (self.belief(time).covariance[(0, 0)] + variance + drifted).sqrt()
    }

    /// Tells whether the latest survey was beyond what the earlier ones allowed for.
    pub(crate) fn is_surprised(&self) -> bool {
        self.followed.is_surprise
    }

    /// Gives how much further the band reaches on the side of the earlier surveys. It is negative where that is below.
    pub(crate) fn doubt(&self, time: f64) -> f64 {
        DOUBTED_PART * (self.among(&self.followed.tempered, time).mean[0] - self.level(time))
    }

    /// Gives the point that is furthest from the level.
    pub fn furthest(&self, points: &[Point]) -> Point {
        let distance = |point: &Point| self.distance(*point, self.error).abs();
        *points.iter().max_by(|a, b| distance(a).total_cmp(&distance(b))).expect("there are points")
    }

    /// Gives the points' misfit to the level, as the sum of each one's [`student_deviance`].
    pub fn deviance(&self, points: &[Point]) -> f64 {
        points.iter().map(|&point| student_deviance(self.distance(point, self.error))).sum()
    }
}

/// Gives twice the negative log-likelihood of a survey's error in units of its scale, less that of no error.
pub fn student_deviance(error: f64) -> f64 {
    (TAILS + 1.0) * libm::log1p(error * error / TAILS)
}
