//! Named changes to a model's rates.

use serde::{Deserialize, Serialize};

use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::curve::Curve;
use crate::numerics::number::Number;
use crate::solve::Run;

/// This is the scenario that changes nothing.
pub const BASELINE: &str = "baseline";

/// A scenario is a named set of levers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Scenario {
    pub name: String,
    pub levers: Vec<Lever>,
}

/// A lever changes one parameter for a stretch of the projection.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lever {
    pub parameter: String,
    /// The change is relative, so -0.3 takes away 30%. For a value of zero, see
    /// [`crate::models::Parameter::lever_base`].
    pub change: f64,
    /// With none, it starts when the projection does.
    pub start: Option<f64>,
    /// This says how long it takes to reach its full size.
    pub ramp: f64,
    /// This says when the parameter goes back to what it was.
    pub end: Option<f64>,
}

impl Scenario {
    pub fn baseline() -> Self {
        Self { name: BASELINE.into(), levers: Vec::new() }
    }

    pub fn of_model(spec: &Spec) -> Vec<Self> {
        let levers =
            |changes: &[(&str, f64)]| changes.iter().map(|&(name, change)| Lever::step(name, change)).collect();
        spec.scenarios.iter().map(|&(name, changes)| Self { name: name.into(), levers: levers(changes) }).collect()
    }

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
