//! The level through surveys whose errors are normal, and of known sizes.

use nalgebra::{Matrix2, Vector2};

use super::prior::{Point, Prior};

/// Nothing is known of the level before the surveys.
const UNKNOWN_LEVEL_VARIANCE: f64 = 100.0;
/// The smoother inverts a covariance, so even a known fall keeps this much spread.
const LEAST_SPREAD: f64 = 1e-6;
/// This is the standard deviation of the step in the year of a shift.
const SHIFT_SIZE: f64 = 1.0;

/// A belief is the level and its yearly fall in one year.
#[derive(Clone, Copy, Debug)]
pub struct Belief {
    pub mean: Vector2<f64>,
    pub covariance: Matrix2<f64>,
}

/// These sum the smoothed level's yearly departures from its fall.
#[derive(Default)]
pub(super) struct Steps {
    pub squares: f64,
    /// This says how many of them the surveys determine, in effect.
    pub freedom: f64,
}

/// Runs the Kalman filter and then Rauch, Tung and Striebel's smoother, and gives a belief for each year.
pub(super) fn smooth(
    points: &[Point],
    weights: &[f64],
    (first_year, last_year): (i32, i32),
    prior: &Prior,
    shift: Option<i32>,
) -> (Vec<Belief>, Steps) {
    let &Prior { fall, fall_spread, wander, error, .. } = prior;
    let step_into = |year: i32| if shift == Some(year) { SHIFT_SIZE } else { wander };
    let mut belief = Belief {
        mean: Vector2::new(points[0].1 + fall * f64::from(points[0].0 - first_year), fall),
        covariance: Matrix2::new(UNKNOWN_LEVEL_VARIANCE, 0.0, 0.0, fall_spread.max(LEAST_SPREAD).powi(2)),
    };
    let (mut beliefs, mut surveys) = (Vec::new(), points.iter().zip(weights).peekable());
    for year in first_year..=last_year {
        if let Some((&(_, value), weight)) = surveys.next_if(|(point, _)| point.0 == year) {
            belief = belief.after_seeing(value, error * error / weight);
        }
        beliefs.push(belief);
        belief = belief.ahead(1.0, step_into(year + 1));
    }
    let mut steps = Steps::default();
    for at in (1..beliefs.len()).rev() {
        let year = first_year + at as i32;
        let step;
        (beliefs[at - 1], step) = beliefs[at - 1].in_hindsight(&beliefs[at], step_into(year));
        if shift != Some(year) {
            steps = Steps { squares: steps.squares + step.squares, freedom: steps.freedom + step.freedom };
        }
    }
    (beliefs, steps)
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

    /// Corrects a filtered belief by what all the surveys say of the year after. It also gives that year's step.
    fn in_hindsight(&self, next: &Self, wander: f64) -> (Self, Steps) {
        let expected = self.ahead(1.0, wander);
        let Some(inverse) = expected.covariance.try_inverse() else { return (*self, Steps::default()) };
        let surprise = inverse * (next.mean - expected.mean);
        let information = inverse * (expected.covariance - next.covariance) * inverse;
        let carried = self.covariance * transition(1.0).transpose();
        let belief = Self {
            mean: self.mean + carried * surprise,
            covariance: self.covariance - carried * information * carried.transpose(),
        };
        let variance = wander * wander;
        (belief, Steps { squares: (variance * surprise[0]).powi(2), freedom: variance * information[(0, 0)] })
    }
}
