//! A level that falls at a steady pace and wanders, seen through surveys with heavy-tailed errors.
//!
//! This is the local level model with drift (Durbin and Koopman 2012), on a grid of whole years. Student's errors
//! are met by weighting each survey anew between passes of the Kalman smoother (Lange, Little and Taylor 1989).

use nalgebra::{Matrix2, Vector2};

/// The degrees of freedom of a survey's error.
const TAILS: f64 = 3.0;
const PASSES: usize = 20;
/// Nothing is known of the level before the surveys.
const UNKNOWN_LEVEL_VARIANCE: f64 = 100.0;
/// The smoother inverts a covariance, so even a known fall keeps this much spread.
const LEAST_SPREAD: f64 = 1e-6;
/// A new survey's error has this many times the square of its scale as variance. The backtest set it.
const NEW_SURVEY_VARIANCE: f64 = 1.4;
/// A survey is set aside when it is this many standard deviations from what the others foretell.
const OUTLIER_DISTANCE: f64 = 3.5;
/// It takes three surveys that agree to outvote a fourth.
const FEWEST_TO_OUTVOTE: usize = 3;

/// A first survey that is more years than this before the next may simply be from other times.
const LONGEST_GAP: i32 = 5;

/// What is believed before a place's surveys are seen. Times are in years.
#[derive(Clone, Copy, Debug)]
pub struct Prior {
    pub fall: f64,
    /// How far places differ in their fall.
    pub fall_spread: f64,
    /// The standard deviation of a year's departure from the fall, where surveys have the usual error.
    pub wander: f64,
    /// The usual scale of a survey's error. It counts as one survey beside the place's own.
    pub error: f64,
    /// One wild figure must not make the others look worthless.
    pub largest_error: f64,
}

/// A year and a value.
pub type Point = (i32, f64);

/// The level and its yearly fall in one year.
#[derive(Clone, Copy, Debug)]
pub struct Belief {
    pub mean: Vector2<f64>,
    pub covariance: Matrix2<f64>,
}

#[derive(Clone, Debug)]
pub struct Smoothed {
    first_year: i32,
    /// There is one for each year, from the first.
    beliefs: Vec<Belief>,
    /// The scale of this place's survey errors.
    pub error: f64,
    pub wander: f64,
    /// The year of a survey that the others contradict, and that was left out.
    pub outlier: Option<i32>,
}

impl Smoothed {
    /// `points` ascend, and are not empty. `years` are the first and the last, and span them.
    pub fn of(points: &[Point], years: (i32, i32), prior: &Prior) -> Self {
        let whole = Self::robust(points, years, prior);
        if points.len() <= FEWEST_TO_OUTVOTE {
            return whole;
        }
        let (year, value) = whole.furthest(points);
        if year == points[0].0 && points[1].0 - year > LONGEST_GAP {
            return whole;
        }
        let others: Vec<_> = points.iter().copied().filter(|point| point.0 != year).collect();
        let without = Self::robust(&others, years, prior);
        let distance = (value - without.level(year.into())).abs() / without.survey_deviation(year.into());
        if distance > OUTLIER_DISTANCE { Self { outlier: Some(year), ..without } } else { whole }
    }

    fn robust(points: &[Point], years: (i32, i32), prior: &Prior) -> Self {
        let (mut error, mut weights) = (prior.error, vec![1.0; points.len()]);
        let mut smoothed = Self::gaussian(points, &weights, years, prior, error);
        for _ in 0..PASSES {
            let mut squares = prior.error.powi(2);
            for (&(year, value), weight) in points.iter().zip(&mut weights) {
                let belief = smoothed.belief(year.into());
                let residual = value - belief.mean[0];
                *weight = (TAILS + 1.0) / (TAILS + (residual / error).powi(2));
                squares += *weight * (residual.powi(2) + belief.covariance[(0, 0)]);
            }
            error = (squares / (points.len() + 1) as f64).sqrt().min(prior.largest_error);
            smoothed = Self::gaussian(points, &weights, years, prior, error);
        }
        smoothed
    }

    /// One pass of the Kalman filter, and one of Rauch, Tung and Striebel's smoother.
    fn gaussian(
        points: &[Point],
        weights: &[f64],
        (first_year, last_year): (i32, i32),
        prior: &Prior,
        error: f64,
    ) -> Self {
        // Where surveys scatter more, the level itself has proved to move more.
        let wander = prior.wander * (error / prior.error).sqrt();
        let mut belief = Belief {
            mean: Vector2::new(points[0].1 + prior.fall * f64::from(points[0].0 - first_year), prior.fall),
            covariance: Matrix2::new(UNKNOWN_LEVEL_VARIANCE, 0.0, 0.0, prior.fall_spread.max(LEAST_SPREAD).powi(2)),
        };
        let (mut beliefs, mut surveys) = (Vec::new(), points.iter().zip(weights).peekable());
        for year in first_year..=last_year {
            if let Some((&(_, value), weight)) = surveys.next_if(|(point, _)| point.0 == year) {
                belief = belief.after_seeing(value, error * error / weight);
            }
            beliefs.push(belief);
            belief = belief.ahead(1.0, wander);
        }
        for at in (1..beliefs.len()).rev() {
            beliefs[at - 1] = beliefs[at - 1].in_hindsight(&beliefs[at], wander);
        }
        Self { first_year, beliefs, error, wander, outlier: None }
    }

    /// Keeps the fall from the last year onwards to at most `most`.
    pub fn limit_fall(&mut self, most: f64) {
        if let Some(last) = self.beliefs.last_mut() {
            last.mean[1] = last.mean[1].min(most);
        }
    }

    /// Past the last year it is a forecast. Before that, it is of the nearest whole year.
    pub fn belief(&self, time: f64) -> Belief {
        let (years, last) = (time - f64::from(self.first_year), self.beliefs.len() - 1);
        if years > last as f64 {
            return self.beliefs[last].ahead(years - last as f64, self.wander);
        }
        self.beliefs[years.round() as usize]
    }

    pub fn level(&self, time: f64) -> f64 {
        self.belief(time).mean[0]
    }

    /// The standard deviation of what a new survey would find.
    pub fn survey_deviation(&self, time: f64) -> f64 {
        (self.belief(time).covariance[(0, 0)] + NEW_SURVEY_VARIANCE * self.error.powi(2)).sqrt()
    }

    /// The point that is furthest from the level.
    pub fn furthest(&self, points: &[Point]) -> Point {
        let distance = |&(year, value): &Point| (value - self.level(year.into())).abs();
        *points.iter().max_by(|a, b| distance(a).total_cmp(&distance(b))).expect("there are points")
    }

    /// The points' misfit to the level, as the sum of each one's [`student_deviance`].
    pub fn deviance(&self, points: &[Point]) -> f64 {
        let kept = points.iter().filter(|point| Some(point.0) != self.outlier);
        kept.map(|&(year, value)| student_deviance((value - self.level(year.into())) / self.error)).sum()
    }
}

/// Twice the negative log-likelihood of a survey's error in units of its scale, less that of no error.
pub fn student_deviance(error: f64) -> f64 {
    (TAILS + 1.0) * libm::log1p(error * error / TAILS)
}

fn transition(years: f64) -> Matrix2<f64> {
    Matrix2::new(1.0, -years, 0.0, 1.0)
}

impl Belief {
    fn ahead(&self, years: f64, wander: f64) -> Self {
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
