//! Student's errors, outliers and shifts, met by weighting each survey anew between passes of the smoother.

use std::sync::Arc;

use super::kalman::{Belief, smooth};
use super::prior::{Point, Prior};

/// These are the degrees of freedom of a survey's error.
const TAILS: f64 = 3.0;
const PASSES: usize = 30;
/// A new survey's error has this many times the square of its scale as variance. The backtest set it.
const NEW_SURVEY_VARIANCE: f64 = 1.4;
/// Two surveys show a shift when each is this many prior errors from the level.
const SHIFT_DISTANCE: f64 = 2.0;
/// A survey is set aside when it is this many standard deviations from what the others foretell.
const OUTLIER_DISTANCE: f64 = 3.5;
/// It takes three surveys that agree to outvote a fourth.
const FEWEST_TO_OUTVOTE: usize = 3;

/// A first survey that is more years than this before the next may simply be from other times.
const LONGEST_GAP: i32 = 5;

#[derive(Clone, Debug)]
pub struct Smoothed {
    first_year: i32,
    /// There is one for each year, from the first.
    beliefs: Vec<Belief>,
    /// This is the scale of this place's survey errors.
    pub error: f64,
    pub wander: f64,
    /// This is the year of a survey that the others contradict, and that was left out.
    pub outlier: Option<i32>,
    sampling: Sampling,
}

/// For the year of each small sample, this holds the variance that it adds to the usual error's.
pub(crate) type Sampling = Arc<[(i32, f64)]>;

impl Smoothed {
    /// `points` ascend, and are not empty. `years` are the first and the last, and span them.
    pub fn of(points: &[Point], years: (i32, i32), prior: &Prior) -> Self {
        Self::of_samples(points, &Sampling::default(), years, prior)
    }

    /// Does as [`Self::of`] does, with less trust in small samples.
    pub(crate) fn of_samples(points: &[Point], sampling: &Sampling, years: (i32, i32), prior: &Prior) -> Self {
        let robust = |points: &[Point], shift| Self::robust(points, sampling, years, prior, shift);
        let whole = robust(points, None);
        if points.len() <= FEWEST_TO_OUTVOTE {
            return whole;
        }
        if let Some(year) = whole.unfollowed_shift(points, prior) {
            // A place whose figures have leapt once may see them leap again, so its surveys keep their large error.
            return Self { error: whole.error, ..robust(points, Some(year)) };
        }
        let (year, value) = whole.furthest(points);
        if year == points[0].0 && points[1].0 - year > LONGEST_GAP {
            return whole;
        }
        let others: Vec<_> = points.iter().copied().filter(|point| point.0 != year).collect();
        let without = robust(&others, None);
        let distance = without.distance((year, value), without.survey_deviation(year.into())).abs();
        if distance > OUTLIER_DISTANCE { Self { outlier: Some(year), ..without } } else { whole }
    }

    /// Gives how far above the level a point lies, in units of `error` widened by the point's own sampling error.
    pub(crate) fn distance(&self, (year, value): Point, error: f64) -> f64 {
        (value - self.level(year.into())) / (error * error + variance_in(&self.sampling, year)).sqrt()
    }

    /// One survey can be odd. Where the last two are both far to one side, the level has shifted, in this year.
    fn unfollowed_shift(&self, points: &[Point], prior: &Prior) -> Option<i32> {
        let last_two = points.last_chunk::<2>()?;
        let [first, second] = last_two.map(|point| self.distance(point, prior.error));
        (first * second > 0.0 && first.abs().min(second.abs()) > SHIFT_DISTANCE).then_some(last_two[0].0)
    }

    /// Estimates the place's own error and wander. Each starts from the usual one, which counts as one figure.
    fn robust(points: &[Point], sampling: &Sampling, years: (i32, i32), prior: &Prior, shift: Option<i32>) -> Self {
        // This is the part of a survey's variance that is not owed to a small sample.
        let usual_part = |year: i32, error: f64| error * error / (error * error + variance_in(sampling, year));
        let gaussian = |weights: &[f64], prior: &Prior| {
            let precisions: Vec<_> =
                points.iter().zip(weights).map(|(point, weight)| weight * usual_part(point.0, prior.error)).collect();
            let (beliefs, steps) = smooth(points, &precisions, years, prior, shift);
            let (error, wander, sampling) = (prior.error, prior.wander, sampling.clone());
            (Self { first_year: years.0, beliefs, error, wander, outlier: None, sampling }, steps)
        };
        let mut weights = vec![1.0; points.len()];
        let (mut smoothed, mut steps) = gaussian(&weights, prior);
        for _ in 0..PASSES {
            let mut squares = prior.error.powi(2);
            for (&(year, value), weight) in points.iter().zip(&mut weights) {
                let (belief, part) = (smoothed.belief(year.into()), usual_part(year, smoothed.error));
                *weight = (TAILS + 1.0) / (TAILS + smoothed.distance((year, value), smoothed.error).powi(2));
                // A small sample says little of the place's own error, so it mostly repeats the present estimate.
                let seen = *weight * ((value - belief.mean[0]).powi(2) + belief.covariance[(0, 0)]);
                squares += part * part * seen + (1.0 - part) * smoothed.error.powi(2);
            }
            let error = (squares / (points.len() + 1) as f64).sqrt().min(prior.largest_error);
            // Surveys that agree on a change make it real, and the curve must be free to follow them.
            let wander = ((prior.wander.powi(2) + steps.squares) / (1.0 + steps.freedom)).sqrt();
            let wander = wander.clamp(prior.wander, prior.largest_wander);
            (smoothed, steps) = gaussian(&weights, &Prior { error, wander, ..*prior });
        }
        smoothed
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

    /// Gives the standard deviation of what a new survey would find.
    pub fn survey_deviation(&self, time: f64) -> f64 {
        (self.belief(time).covariance[(0, 0)] + NEW_SURVEY_VARIANCE * self.error.powi(2)).sqrt()
    }

    /// Gives the point that is furthest from the level.
    pub fn furthest(&self, points: &[Point]) -> Point {
        let distance = |point: &Point| self.distance(*point, self.error).abs();
        *points.iter().max_by(|a, b| distance(a).total_cmp(&distance(b))).expect("there are points")
    }

    /// Gives the points' misfit to the level, as the sum of each one's [`student_deviance`].
    pub fn deviance(&self, points: &[Point]) -> f64 {
        let kept = points.iter().filter(|point| Some(point.0) != self.outlier);
        kept.map(|&point| student_deviance(self.distance(point, self.error))).sum()
    }
}

fn variance_in(sampling: &Sampling, year: i32) -> f64 {
    sampling.iter().find(|(sampled, _)| *sampled == year).map_or(0.0, |(_, variance)| *variance)
}

/// Gives twice the negative log-likelihood of a survey's error in units of its scale, less that of no error.
pub fn student_deviance(error: f64) -> f64 {
    (TAILS + 1.0) * libm::log1p(error * error / TAILS)
}
