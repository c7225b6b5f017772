//! A place smoothed through its own surveys. An odd one counts for less, unless it is the latest.

use super::kalman::{Belief, smooth};
use super::latest::Latest;
use super::prior::{Point, Prior, Sampling, variance_in};
use super::smoothed::{Scatter, Smoothed};

/// Huber's constant: a survey further than this many errors from the level pulls on it no harder.
const FULL_WEIGHT_WITHIN: f64 = 1.3;
/// Beside a place's own surveys, the usual error counts as this many.
const USUAL_ERRORS_WEIGHT: f64 = 4.0;
const PASSES: usize = 20;
/// The line's weights are revised until no variance changes by more than this.
const SETTLED: f64 = 1e-10;
const MOST_LINE_PASSES: usize = 100;

impl Smoothed {
    /// `points` ascend, and are not empty. `years` are the first and the last, and span them.
    pub fn of(points: &[Point], years: (i32, i32), prior: &Prior) -> Self {
        Self::of_samples(points, &Sampling::default(), years, prior)
    }

    /// Does as [`Self::of`] does, with less trust in small samples.
    pub(crate) fn of_samples(points: &[Point], sampling: &Sampling, years: (i32, i32), prior: &Prior) -> Self {
        let (&(latest_year, _), earlier) = points.split_last().expect("there are points");
        let (error, mut variances) = errors_of(earlier, sampling, prior);
        let latest_variance = error * error + variance_in(sampling, latest_year);
        let expected = (!earlier.is_empty()).then(|| {
            let beliefs = smooth(earlier, &variances, (years.0, latest_year), prior, prior.largest_wander);
            let Belief { mean, covariance } = beliefs[beliefs.len() - 1];
            (mean[0], covariance[(0, 0)] + latest_variance)
        });
        variances.push(latest_variance);

        // The line forecasts best when it is free to follow a change, but bands with that much wander are too wide.
        let spreads = smooth(points, &variances, years, prior, prior.wander);
        let latest = Latest { points, sampling, first_year: years.0, error, fall: prior.fall, expected };
        let followed = latest.follow(|points| {
            let line = robust_line(points, sampling, years, prior, error);
            line.iter().zip(&spreads).map(|(line, spread)| Belief { mean: line.mean, ..*spread }).collect()
        });
        let scatter = Scatter { variance: error * error, drift: 0.0, drift_rate: 0.0 };
        Self::new(years.0, followed, (error, prior.wander), sampling, scatter)
    }
}

/// Smooths with Huber's weights on all but the latest point. That loss is convex, so a higher point never lowers the line.
fn robust_line(points: &[Point], sampling: &Sampling, years: (i32, i32), prior: &Prior, error: f64) -> Vec<Belief> {
    let full: Vec<_> = points.iter().map(|point| error * error + variance_in(sampling, point.0)).collect();
    let mut variances = full.clone();
    let mut line = smooth(points, &variances, years, prior, prior.largest_wander);
    for _ in 0..MOST_LINE_PASSES {
        let mut has_moved = false;
        for (at, &(year, value)) in points[..points.len() - 1].iter().enumerate() {
            let variance = full[at] / huber_weight(value - line[(year - years.0) as usize].mean[0], full[at]);
            has_moved |= (variance - variances[at]).abs() > SETTLED;
            variances[at] = variance;
        }
        if !has_moved {
            break;
        }
        line = smooth(points, &variances, years, prior, prior.largest_wander);
    }
    line
}

fn huber_weight(residual: f64, variance: f64) -> f64 {
    (FULL_WEIGHT_WITHIN * variance.sqrt() / residual.abs()).min(1.0)
}

/// Estimates the scale of a place's survey errors, and each survey's own variance.
fn errors_of(points: &[Point], sampling: &Sampling, prior: &Prior) -> (f64, Vec<f64>) {
    let (mut error, mut weights) = (prior.error, vec![1.0; points.len()]);
    let variance = |year: i32, error: f64| error * error + variance_in(sampling, year);
    let variances = |error: f64, weights: &[f64]| -> Vec<f64> {
        points.iter().zip(weights).map(|(point, weight)| variance(point.0, error) / weight).collect()
    };
    let (Some(&(first_year, _)), Some(&(last_year, _))) = (points.first(), points.last()) else {
        return (error, Vec::new());
    };
    for _ in 0..PASSES {
        let beliefs = smooth(points, &variances(error, &weights), (first_year, last_year), prior, prior.largest_wander);
        let mut squares = USUAL_ERRORS_WEIGHT * prior.error.powi(2);
        for (&(year, value), weight) in points.iter().zip(&mut weights) {
            let Belief { mean, covariance } = beliefs[(year - first_year) as usize];
            let residual = value - mean[0];
            *weight = huber_weight(residual, variance(year, error));
            // A small sample says little of the place's own error, so it mostly repeats the present estimate.
            let part = error * error / variance(year, error);
            squares += part * part * ((*weight * residual).powi(2) + covariance[(0, 0)]) + (1.0 - part) * error * error;
        }
        error = (squares / (USUAL_ERRORS_WEIGHT + points.len() as f64)).sqrt().min(prior.largest_error);
    }
    (error, variances(error, &weights))
}
