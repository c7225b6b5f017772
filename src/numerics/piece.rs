//! A stretch of time across which every parameter moves in a straight line.

use super::number::Number;

/// A piece is a stretch with no knot inside it, in the model's own time. Solvers stop exactly at its ends.
#[derive(Clone, Debug)]
pub struct Piece {
    pub start: f64,
    pub end: f64,
    pub(crate) factors: Vec<Factor>,
}

/// A factor is one curve across one piece.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Factor {
    pub parameter: usize,
    pub limits: (f64, f64),
    pub first: f64,
    pub last: f64,
    /// For a trend, this is the curve's integral from time zero to the piece's start.
    pub accrued: Option<f64>,
}

impl Piece {
    /// Sets the parameters in `current` that a curve moves to their values at `time`.
    #[inline]
    pub fn move_parameters<T: Number>(&self, time: f64, base: &[T], current: &mut [T]) {
        for factor in &self.factors {
            current[factor.parameter] = base[factor.parameter];
        }
        for factor in &self.factors {
            current[factor.parameter] = current[factor.parameter] * T::of(self.effective(factor, time));
        }
        for factor in &self.factors {
            current[factor.parameter] = current[factor.parameter].within(factor.limits);
        }
    }

    /// Gives a stretch with no curves across it.
    pub(crate) fn still(start: f64, end: f64) -> Self {
        Self { start, end, factors: Vec::new() }
    }

    pub(crate) fn parameter_at(&self, index: usize, time: f64, base: &[f64]) -> f64 {
        let own = || self.factors.iter().filter(|factor| factor.parameter == index);
        let value = own().fold(base[index], |value, factor| value * self.effective(factor, time));
        own().fold(value, |value, factor| value.within(factor.limits))
    }

    /// Gives the time under which two of its moments are one, since their difference is lost in rounding.
    pub(crate) fn resolution(&self) -> f64 {
        64.0 * f64::EPSILON * self.start.abs().max(self.end.abs())
    }

    pub fn part(&self, start: f64, end: f64) -> Self {
        let cut = |factor: &Factor| Factor {
            first: self.blend(factor, start),
            last: self.blend(factor, end),
            accrued: self.accrued_by(factor, start),
            ..*factor
        };
        Self { start, end, factors: self.factors.iter().map(cut).collect() }
    }

    /// A trend k stands in the equations as k·t. It takes its mean since time zero, so that a change in it
    /// leaves the years before that change as they were.
    fn effective(&self, factor: &Factor, time: f64) -> f64 {
        match self.accrued_by(factor, time) {
            Some(accrued) if time > 0.0 => accrued / time,
            _ => self.blend(factor, time),
        }
    }

    fn accrued_by(&self, factor: &Factor, time: f64) -> Option<f64> {
        Some(factor.accrued? + (time - self.start) * f64::midpoint(factor.first, self.blend(factor, time)))
    }

    fn blend(&self, &Factor { first, last, .. }: &Factor, time: f64) -> f64 {
        if first == last { first } else { first + (last - first) * (time - self.start) / (self.end - self.start) }
    }

    pub fn parameters_at<T: Number>(&self, time: f64, base: &[T]) -> Vec<T> {
        let mut current = base.to_vec();
        self.move_parameters(time, base, &mut current);
        current
    }

    pub fn is_ramp(&self) -> bool {
        self.factors.iter().any(|factor| factor.first != factor.last || factor.accrued.is_some())
    }
}
