//! One run of a model: where it starts, and how its parameters move.

use crate::models::{Model, Spec};
use crate::numerics::curve::Curve;
use crate::numerics::number::Number;
use crate::numerics::piece::{Factor, Piece};

#[derive(Clone)]
pub struct Run {
    pub model: &'static dyn Model,
    pub start: f64,
    /// This is the time that the model's equations call zero: the projection's start.
    pub origin: f64,
    pub state: Vec<f64>,
    pub parameters: Vec<f64>,
    pub curves: Vec<Curve>,
}

impl Run {
    /// Gives the pieces that cover `from..to`.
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

    /// Gives its start in the model's own time.
    pub(crate) fn now(&self) -> f64 {
        self.start - self.origin
    }

    /// Gives a state of the start's size in which no compartment is empty, and no two are alike.
    pub(crate) fn populated(&self) -> Vec<f64> {
        let total: f64 = self.state.iter().map(|value| value.abs()).sum();
        let usual = if total > 0.0 { total } else { 1.0 } / (self.state.len() + 1) as f64;
        (1..=self.state.len()).map(|place| usual * (1.0 + 0.3 * libm::sin(place as f64))).collect()
    }

    /// Gives the same run with its rates held as they are at time zero.
    pub(crate) fn frozen(&self) -> Self {
        Self { model: self.model.frozen().unwrap_or(self.model), ..self.clone() }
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
