//! The level through surveys whose errors are normal, and of known sizes.

use nalgebra::{Matrix2, Vector2};

use super::prior::{Point, Prior};

/// Nothing is known of the level before the surveys.
const UNKNOWN_LEVEL_VARIANCE: f64 = 100.0;
/// The smoother inverts a covariance, so even a known fall keeps this much spread.
const LEAST_SPREAD: f64 = 1e-6;

/// A belief is the level and its yearly fall in one year.
#[derive(Clone, Copy, Debug)]
pub struct Belief {
    pub mean: Vector2<f64>,
    pub covariance: Matrix2<f64>,
}

/// Runs the Kalman filter and then Rauch, Tung and Striebel's smoother, and gives a belief for each year.
///
/// `variances` are those of the points' errors.
pub(super) fn smooth(
    points: &[Point],
    variances: &[f64],
    (first_year, last_year): (i32, i32),
    prior: &Prior,
    wander: f64,
) -> Vec<Belief> {
    let mut belief = Belief {
        mean: Vector2::new(points[0].1 + prior.fall * f64::from(points[0].0 - first_year), prior.fall),
        covariance: Matrix2::new(UNKNOWN_LEVEL_VARIANCE, 0.0, 0.0, prior.fall_spread.max(LEAST_SPREAD).powi(2)),
    };
    let (mut beliefs, mut surveys) = (Vec::new(), points.iter().zip(variances).peekable());
    for year in first_year..=last_year {
        if let Some((&(_, value), &variance)) = surveys.next_if(|(point, _)| point.0 == year) {
            belief = belief.after_seeing(value, variance);
        }
        beliefs.push(belief);
        belief = belief.ahead(1.0, wander);
    }
    for at in (1..beliefs.len()).rev() {
        beliefs[at - 1] = beliefs[at - 1].in_hindsight(&beliefs[at], wander);
    }
    beliefs
}

fn transition(years: f64) -> Matrix2<f64> {
    Matrix2::new(1.0, -years, 0.0, 1.0)
}

impl Belief {
    pub(super) fn ahead(&self, years: f64, wander: f64) -> Self {
        let step = transition(years);
        let mut covariance = step * self.covariance * step.transpose();
        covariance[(0, 0)] += wander * wander * years;
        Self { mean: step * self.mean, covariance }
    }

    fn after_seeing(&self, value: f64, variance: f64) -> Self {
        let gain = self.covariance.column(0) / (self.covariance[(0, 0)] + variance);
        Self {
            mean: self.mean + gain * (value - self.mean[0]),
            covariance: self.covariance - gain * self.covariance.row(0),
        }
    }

    /// Corrects a filtered belief by what all the surveys say of the year after.
    fn in_hindsight(&self, next: &Self, wander: f64) -> Self {
        let expected = self.ahead(1.0, wander);
        let Some(inverse) = expected.covariance.try_inverse() else { return *self };
        let gain = self.covariance * transition(1.0).transpose() * inverse;
        Self {
            mean: self.mean + gain * (next.mean - expected.mean),
            covariance: self.covariance + gain * (next.covariance - expected.covariance) * gain.transpose(),
        }
    }
}
