//! Runs with levers pulled, held against one goal.

use super::{Need, Prospect};
use crate::analysis::grid::{Axis, Grid};
use crate::data::targets::Goal;
use crate::message::Result;
use crate::models::Push;
use crate::solve::ensemble::{Ensemble, Input, Slot};
use crate::solve::statistics::evenly;
use crate::solve::{Run, adaptive};
use crate::study::{Lever, Scenario};

/// The search goes no further than a thousandfold, nor past the parameter's own limit.
const MOST_RISE: f64 = 1_000.0;
/// A map shows rises up to this, unless the target needs more.
const MAP_RISE: f64 = 4.0;
/// The search first looks at this many sizes, so that it finds the smallest that works.
const LOOKS: usize = 12;

pub struct Search<'a> {
    pub run: Run,
    pub output: usize,
    pub goal: &'a Goal,
}

impl Search<'_> {
    fn value(&self, lever: &str, change: f64) -> Result<f64> {
        let run = Scenario { name: String::new(), levers: vec![Lever::step(lever, change)] }.applied_to(&self.run)?;
        Ok(adaptive::trajectory(&run, &[self.goal.by])?[0][self.output])
    }

    /// The largest change in the direction that helps.
    fn furthest(&self, lever: &str) -> Result<f64> {
        let spec = self.run.model.spec();
        let index = spec.parameter(lever)?;
        let (parameter, now) = (&spec.parameters[index], self.run.parameters[index]);
        let rises = match parameter.lever {
            Some(push) => push == Push::Up,
            None => self.value(lever, 0.01)? < self.value(lever, -0.01)?,
        };
        Ok(if rises { (parameter.limits.1 / now - 1.0).clamp(0.0, MOST_RISE) } else { -1.0 })
    }

    pub fn need(&self, lever: &str) -> Result<Need> {
        let need = |(change, value)| Need { lever: lever.into(), change, reachable: value <= self.goal.value, value };
        let furthest = self.furthest(lever)?;
        let (mut short, mut closest) = (0.0, (0.0, self.value(lever, 0.0)?));
        for position in evenly(0.0, 1.0, LOOKS) {
            // Rises are tried in equal ratios, since they span three orders of magnitude.
            let change =
                if furthest > 0.0 { libm::pow(1.0 + furthest, position) - 1.0 } else { furthest * position + 0.0 };
            let Ok(value) = self.value(lever, change) else { break };
            if value <= self.goal.value {
                return self.narrow(lever, short, (change, value)).map(need);
            }
            (short, closest) = (change, if value < closest.1 { (change, value) } else { closest });
        }
        Ok(need(closest))
    }

    fn narrow(&self, lever: &str, mut short: f64, mut enough: (f64, f64)) -> Result<(f64, f64)> {
        while (enough.0 - short).abs() > 1e-7 * (1.0 + short.abs()) {
            let middle = f64::midpoint(short, enough.0);
            match self.value(lever, middle)? {
                value if value <= self.goal.value => enough = (middle, value),
                _ => short = middle,
            }
        }
        Ok(enough)
    }

    pub fn map(&self, levers: [&str; 2]) -> Result<Grid> {
        let axis = |lever: &str| -> Result<_> {
            let (index, need) = (self.run.model.spec().parameter(lever)?, self.need(lever)?);
            let reach =
                self.furthest(lever)?.min(if need.reachable { MAP_RISE.max(1.25 * need.change) } else { MAP_RISE });
            let now = self.run.parameters[index];
            Ok((
                Input { slot: Slot::Parameter(index), low: now, high: now * (1.0 + reach) },
                Axis::new(lever, 0.0, reach),
            ))
        };
        let (across, up) = (axis(levers[0])?, axis(levers[1])?);
        let ensemble = Ensemble::of_outputs(&self.run, vec![across.0, up.0], self.goal.by)?;
        Ok(Grid::of(&ensemble, [across.1, up.1], self.output, self.run.model.spec().scale.shown_factor()))
    }

    pub fn prospect(&self, scenario: &Scenario, until: f64) -> Result<Prospect> {
        let (run, times) = (scenario.applied_to(&self.run)?, evenly(self.run.start, until, 1_000));
        let path = adaptive::trajectory(&run, &times)?;
        let arrives = path.iter().position(|values| values[self.output] <= self.goal.value).map(|at| times[at]);
        let value = adaptive::trajectory(&run, &[self.goal.by])?[0][self.output];
        Ok(Prospect { scenario: scenario.name.clone(), value, arrives, chance: None })
    }
}
