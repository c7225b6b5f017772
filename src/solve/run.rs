//! One run of a model: where it starts, and how its parameters move.

use super::Curve;
use crate::models::number::Number;
use crate::models::{Model, Spec};

#[derive(Clone)]
pub struct Run {
    pub model: &'static dyn Model,
    pub start: f64,
    /// The time that the model's equations call zero: the projection's start.
    pub origin: f64,
    pub state: Vec<f64>,
    pub parameters: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// A stretch with no knot inside it, in the model's own time. Solvers stop exactly at its ends.
#[derive(Clone, Debug)]
pub struct Piece {
    pub start: f64,
    pub end: f64,
    factors: Vec<Factor>,
}

/// One curve across one piece.
#[derive(Clone, Copy, Debug)]
struct Factor {
    parameter: usize,
    limits: (f64, f64),
    first: f64,
    last: f64,
    /// For a trend, this is the curve's integral from time zero to the piece's start.
    accrued: Option<f64>,
}

impl Run {
    /// The pieces that cover `from..to`.
    pub fn pieces(&self, from: f64, to: f64) -> Vec<Piece> {
        if to <= from {
            return Vec::new();
        }
        let inside = self.curves.iter().flat_map(|curve| curve.knots_between(from, to));
        let mut cuts: Vec<_> = inside.chain([from, to]).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        cuts.windows(2).map(|ends| self.piece(ends[0], ends[1])).collect()
    }

    fn piece(&self, from: f64, to: f64) -> Piece {
        let factor = |curve: &Curve| {
            let parameter = &self.model.spec().parameters[curve.parameter];
            Factor {
                parameter: curve.parameter,
                limits: parameter.limits,
                first: curve.after(from),
                last: curve.before(to),
                accrued: (parameter.is_trend && from >= self.origin).then(|| curve.integral(self.origin, from)),
            }
        };
        let acts = |factor: &Factor| factor.accrued.is_some() || (factor.first, factor.last) != (1.0, 1.0);
        let factors = self.curves.iter().map(factor).filter(acts).collect();
        Piece { start: from - self.origin, end: to - self.origin, factors }
    }

    pub fn parameters_at(&self, time: f64) -> Vec<f64> {
        let mut parameters = self.parameters.clone();
        apply_curves(&self.curves, self.model.spec(), time, &mut parameters);
        parameters
    }
}

/// Moves `values` by the curves' factors at `time`, as far as each parameter's limits allow.
pub(crate) fn apply_curves(curves: &[Curve], spec: &Spec, time: f64, values: &mut [f64]) {
    for curve in curves {
        values[curve.parameter] *= curve.after(time);
    }
    for curve in curves {
        values[curve.parameter] = values[curve.parameter].within(spec.parameters[curve.parameter].limits);
    }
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
