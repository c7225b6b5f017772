//! Named changes to a model's rates.

use serde::{Deserialize, Serialize};

use crate::message::Result;
use crate::models::Spec;
use crate::solve::{Curve, Run};

/// The scenario that changes nothing.
pub const BASELINE: &str = "baseline";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Scenario {
    pub name: String,
    pub levers: Vec<Lever>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Lever {
    pub parameter: String,
    /// Relative: -0.3 takes away 30%.
    pub change: f64,
    /// With none, the projection's start.
    pub start: Option<f64>,
    /// How long it takes to reach its full size.
    pub ramp: f64,
    /// When the parameter goes back to what it was.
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
        for lever in &self.levers {
            run.curves.push(lever.curve(run.model.spec(), run.start)?);
        }
        Ok(run)
    }
}

impl Lever {
    pub fn step(parameter: &str, change: f64) -> Self {
        Self { parameter: parameter.into(), change, ..Self::default() }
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
