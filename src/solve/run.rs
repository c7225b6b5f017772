//! One run of a model: where it starts, and how its parameters move.

use crate::message;
use crate::message::{Result, ids};
use crate::models::{Model, Spec};
use crate::numerics::curve::Curve;
use crate::numerics::number::Number;
use crate::numerics::piece::{Factor, Piece};

/// A run is looked at this many times to see whether time enters its rates.
const LOOKS: usize = 100;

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

    /// Gives the outputs at a time, in the model's own units.
    pub(crate) fn outputs(&self, time: f64, state: &[f64]) -> Vec<f64> {
        let mut outputs = vec![0.0; self.model.spec().outputs.len()];
        self.model.outputs_at(time - self.origin, state, &self.parameters_at(time), &mut outputs);
        outputs
    }

    /// Gives the outputs at a time as they are shown, or says which has no value.
    pub(crate) fn shown(&self, time: f64, state: &[f64]) -> Result<Vec<f64>> {
        let outputs = self.outputs(time, state);
        if outputs.iter().all(|value| value.is_finite()) {
            return Ok(self.model.as_shown(outputs, &self.state));
        }
        let fault = self.model.fault((time - self.origin, time), state, &self.parameters_at(time));
        Err(fault.unwrap_or_else(|| message!(ids::SOLVER_FAILED, cause = "NaN")))
    }

    pub(crate) fn shown_along(&self, times: &[f64], states: &[Vec<f64>]) -> Result<Vec<Vec<f64>>> {
        times.iter().zip(states).map(|(&time, state)| self.shown(time, state)).collect()
    }

    /// Gives the same run with its rates held as they are at time zero.
    pub(crate) fn frozen(&self) -> Self {
        Self { model: self.model.frozen().unwrap_or(self.model), ..self.clone() }
    }

    /// Tells whether time itself enters the rates before `end`. It may be written in them and have no effect, as in
    /// exp(−k·t) with k at zero.
    pub(crate) fn varies_with_time(&self, end: f64) -> bool {
        if self.model.frozen().is_none() {
            return false;
        }
        // An empty compartment would hide its rates.
        let state: Vec<_> = self.state.iter().map(|value| value.abs() + 0.01).collect();
        let parameters = self.parameters_at(end);
        let rates = |time: f64| self.model.rates_of(time - self.origin, &state, &parameters);
        // Multiples of the golden ratio fall in step with no season.
        let time = |look: usize| self.start + (end - self.start) * (0.618_033_988_75 * look as f64).fract();
        let first = rates(self.start);
        (1..LOOKS).any(|look| rates(time(look)) != first)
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
