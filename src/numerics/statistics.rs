//! Summaries of samples.

use serde::{Deserialize, Serialize};

use crate::table::round_significant;
use statrs::distribution::{ContinuousCDF, StudentsT};

/// A 95% interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Interval {
    /// The lower end.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

impl Interval {
    /// Gives `fewest` significant digits, or as many more as it takes for rounding to be small beside its width.
    pub(crate) fn telling_digits(self, fewest: usize) -> usize {
        let is_near =
            |end: f64, digits: usize| (round_significant(end, digits) - end).abs() < 0.15 * (self.high - self.low);
        (fewest..=7).find(|&digits| is_near(self.low, digits) && is_near(self.high, digits)).unwrap_or(fewest)
    }

    /// Returns the interval from the 2.5th to the 97.5th percentile of `sample`, which is reordered and must not be
    /// empty.
    pub fn of_sample(sample: &mut [f64]) -> Self {
        Self { low: quantile(sample, 0.025), high: quantile(sample, 0.975) }
    }

    /// Returns the interval, widened if necessary to contain `value`.
    pub fn including(self, value: f64) -> Self {
        Self { low: self.low.min(value), high: self.high.max(value) }
    }

    /// Returns the interval with both ends multiplied by `factor`.
    pub fn times(self, factor: f64) -> Self {
        Self { low: factor * self.low, high: factor * self.high }
    }

    /// Returns whether the interval contains `value`. Both ends are included.
    pub fn holds(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }
}

/// Interpolates between the two nearest values, as NumPy and R do by default.
pub fn quantile(sample: &mut [f64], level: f64) -> f64 {
    let position = level * (sample.len() - 1) as f64;
    let (_, &mut below, above) = sample.select_nth_unstable_by(position as usize, f64::total_cmp);
    let next = above.iter().copied().reduce(f64::min).unwrap_or(below);
    below + (next - below) * position.fract()
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// Gives the value that all share, or none if they differ or there are none.
pub(crate) fn shared<T: PartialEq>(mut values: impl Iterator<Item = T>) -> Option<T> {
    values.next().filter(|first| values.all(|value| value == *first))
}

/// Gives the slope of the least-squares line through two or more points.
pub fn slope(points: &[(f64, f64)]) -> f64 {
    let centre = points.iter().map(|point| point.0).sum::<f64>() / points.len() as f64;
    points.iter().map(|(x, y)| (x - centre) * y).sum::<f64>()
        / points.iter().map(|(x, _)| (x - centre).powi(2)).sum::<f64>()
}

/// Gives UNICEF's average annual rate of reduction, as a part, from years and prevalences.
pub fn aarr(prevalences: &[(f64, f64)]) -> Option<f64> {
    // A reported 0% is somewhere under 0.05%.
    let logarithms: Vec<_> = prevalences.iter().map(|&(year, percent)| (year, libm::log(percent.max(0.05)))).collect();
    Some(-libm::expm1(slope(&logarithms))).filter(|rate| rate.is_finite())
}

/// Gives how many standard errors a 95% interval reaches each way.
pub fn student_95(freedom: usize) -> f64 {
    StudentsT::new(0.0, 1.0, freedom as f64).expect("at least one degree of freedom").inverse_cdf(0.975)
}

/// Gives `steps + 1` evenly spaced values, ending exactly on `to`.
pub fn evenly(from: f64, to: f64, steps: usize) -> Vec<f64> {
    (0..steps).map(|step| from + (to - from) * step as f64 / steps as f64).chain([to]).collect()
}

/// Gives `steps + 1` values that are evenly spaced on a logarithmic axis, from exactly `from` to exactly `to`.
pub(crate) fn geometrically(from: f64, to: f64, steps: usize) -> Vec<f64> {
    (0..steps).map(|step| from * libm::pow(to / from, step as f64 / steps as f64)).chain([to]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_interpolate() {
        let interval = Interval::of_sample(&mut [5.0, 1.0, 4.0, 2.0, 3.0]);
        assert!((interval.low - 1.1).abs() < 1e-12 && (interval.high - 4.9).abs() < 1e-12);
    }

    #[test]
    fn student_matches_the_tables() {
        assert!((student_95(1) - 12.706).abs() < 1e-3 && (student_95(15) - 2.131).abs() < 1e-3);
    }
}
