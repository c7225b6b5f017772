//! Named changes to a model's rates.

use serde::{Deserialize, Serialize};

use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::curve::Curve;
use crate::numerics::number::Number;
use crate::solve::Run;

/// The name of the scenario that changes nothing.
pub const BASELINE: &str = "baseline";

/// A named set of levers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Scenario {
    pub name: String,
    pub levers: Vec<Lever>,
}

/// A change to one parameter, for part or all of the projection.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lever {
    /// The name of the parameter.
    pub parameter: String,
    /// The relative change: -0.3 is a 30% cut. For a parameter at zero, see [`crate::models::Parameter::lever_base`].
    pub change: f64,
    /// The time at which the change starts, on the model's clock. `None` starts it with the projection.
    pub start: Option<f64>,
    /// The time that the change takes to reach its full size, in the unit of the model's clock.
    pub ramp: f64,
    /// The time at which the parameter returns to its earlier value. `None` makes the change permanent.
    pub end: Option<f64>,
}

impl Scenario {
    /// Returns the scenario that changes nothing.
    pub fn baseline() -> Self {
        Self { name: BASELINE.into(), levers: Vec::new() }
    }

    /// Returns the model's default scenarios, besides the baseline.
    pub fn of_model(spec: &Spec) -> Vec<Self> {
        let levers =
            |changes: &[(&str, f64)]| changes.iter().map(|&(name, change)| Lever::step(name, change)).collect();
        spec.scenarios.iter().map(|&(name, changes)| Self { name: name.into(), levers: levers(changes) }).collect()
    }

    /// Returns a copy of `run` with the scenario's levers applied.
    pub fn applied_to(&self, run: &Run) -> Result<Run> {
        let mut run = run.clone();
        let curves = self.curves(run.model.spec(), run.start, &mut run.parameters)?;
        run.curves.extend(curves);
        // A lever that acts from the very start moves any starting value that depends on its parameter.
        run.model.start(&run.parameters_at(run.start), &mut run.state);
        Ok(run)
    }

    /// Gives the levers as factors on `values`. A value of zero is replaced by its lever's base, under a curve from
    /// zero.
    pub(crate) fn curves(&self, spec: &Spec, start: f64, values: &mut [f64]) -> Result<Vec<Curve>> {
        let mut all = self.levers.iter().map(|lever| lever.curve(spec, start)).collect::<Result<Vec<_>>>()?;
        all.sort_by_key(|curve| curve.parameter);
        let mut curves = Vec::new();
        for own in all.chunk_by(|a, b| a.parameter == b.parameter) {
            let (parameter, value) = (&spec.parameters[own[0].parameter], values[own[0].parameter]);
            let base = parameter.lever_base(value);
            values[own[0].parameter] = base;
            let factor = |factors: &[f64]| -> f64 {
                if value == 0.0 { factors.iter().map(|factor| factor - 1.0).sum() } else { factors.iter().product() }
            };
            if parameter.is_trend {
                // A run integrates a trend's curve, so there must be one, and within the limits.
                curves.push(Curve::combined(own, |factors| (base * factor(factors)).within(parameter.limits) / base));
            } else if value == 0.0 {
                curves.push(Curve::combined(own, factor));
            } else {
                curves.extend_from_slice(own);
            }
        }
        Ok(curves)
    }

    /// Names each lever that does not simply multiply its parameter: it starts from zero, or meets a limit.
    pub(crate) fn notices(&self, spec: &Spec, values: &[f64]) -> Vec<Message> {
        self.levers.iter().filter_map(|lever| lever.notice(spec, values)).collect()
    }
}

impl Lever {
    /// Creates a lever that applies the relative `change` in full, from the projection's start onwards.
    pub fn step(parameter: &str, change: f64) -> Self {
        Self { parameter: parameter.into(), change, ..Self::default() }
    }

    pub(crate) fn notice(&self, spec: &Spec, values: &[f64]) -> Option<Message> {
        let index = spec.parameter(&self.parameter).ok()?;
        let (parameter, value, name) = (&spec.parameters[index], values[index], spec.term(&self.parameter));
        let wanted = value + self.change * parameter.lever_base(value);
        let reached = wanted.within(parameter.limits);
        if (reached - wanted).abs() > 1e-9 {
            return Some(message!(ids::LEVER_AT_LIMIT, name = name, wanted = wanted, limit = reached));
        }
        let is_lifted = value == 0.0 && reached != 0.0;
        is_lifted.then(|| message!(ids::LEVER_FROM_ZERO, name = name, change = 100.0 * self.change, value = reached))
    }

    /// Returns the lever as a factor on its parameter over time. Fails if the model has no such parameter.
    pub fn curve(&self, spec: &Spec, projection_start: f64) -> Result<Curve> {
        let start = self.start.unwrap_or(projection_start);
        let parameter = spec.parameter(&self.parameter)?;
        let mut curve = Curve { parameter, knots: vec![(start, 1.0), (start + self.ramp, 1.0 + self.change)] };
        if let Some(end) = self.end {
            // A programme may stop before it has reached its full size.
            let reached = curve.after(end);
            curve.knots.retain(|knot| knot.0 <= end);
            curve.knots.extend([(end, if end > start { reached } else { 1.0 }), (end, 1.0)]);
        }
        Ok(curve)
    }
}
