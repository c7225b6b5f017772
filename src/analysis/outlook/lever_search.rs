//! Runs with levers pulled, held against one goal.

use serde::{Deserialize, Serialize};

use super::arrival::Arrival;
use crate::message::Result;
use crate::models::Push;
use crate::numerics::root::{Bracket, Precision};
use crate::numerics::statistics::evenly;
use crate::solve::ensembles::{Ensemble, Input, Slot};
use crate::solve::grid::{Axis, Grid};
use crate::solve::{Run, adaptive};
use crate::study::goals::Goal;
use crate::study::{Lever, Scenario};

/// The search goes no further than a thousandfold, nor past the parameter's own limit.
const MOST_RISE: f64 = 1_000.0;
/// A map shows rises up to this, unless the target needs more.
const MAP_RISE: f64 = 4.0;
/// The search first looks at this many sizes, so that it finds the smallest that works.
const LOOKS: usize = 12;
/// A result that differs by less than this part is no different.
const LEAST_EFFECT: f64 = 1e-3;

/// The change in one lever that is needed to reach a target.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Need {
    /// The name of the parameter that is changed.
    pub lever: String,
    /// The relative change, applied from the projection's start: -0.3 is a 30% cut.
    ///
    /// It is the smallest change that reaches the target or, if no change does, the change that gets closest.
    pub change: f64,
    /// Whether `change` reaches the target.
    pub reachable: bool,
    /// The output at the target's time, with `change` applied.
    pub value: f64,
}

/// How one scenario stands against a target.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prospect {
    /// The name of the scenario.
    pub scenario: String,
    /// The output at the target's time.
    pub value: f64,
    /// The time from which the output stays at or under the target, or `None` if the output ends above the target.
    pub arrives: Option<f64>,
    /// When the output meets the target, even if only for a while.
    pub arrival: Arrival,
    /// The probability, from 0 to 1, of meeting the target in time. `None` if there is no forecast and nothing was
    /// fitted.
    pub chance: Option<f64>,
}

impl Need {
    /// Returns the needs sorted by the size of their change, smallest first.
    ///
    /// Levers that cannot reach the target come last, sorted by how close they get.
    pub fn ranked(needs: &[Self]) -> Vec<&Self> {
        let effort = |need: &Self| if need.reachable { need.change.abs() } else { f64::INFINITY };
        let mut ranked: Vec<_> = needs.iter().collect();
        ranked.sort_by(|a, b| effort(a).total_cmp(&effort(b)).then(a.value.total_cmp(&b.value)));
        ranked
    }
}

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

    /// Gives the largest change each way. The way that a programme would push comes first.
    fn furthest(&self, lever: &str) -> Result<[f64; 2]> {
        let spec = self.run.model.spec();
        let index = spec.parameter(lever)?;
        let (parameter, now) = (&spec.parameters[index], self.run.parameters[index]);
        let [a, b] = [parameter.limits.0, parameter.limits.1].map(|limit| (limit - now) / parameter.lever_base(now));
        let (fall, rise) = (a.min(b).max(-1.0), a.max(b).min(MOST_RISE));
        Ok(if parameter.lever == Some(Push::Up) { [rise, fall] } else { [fall, rise] })
    }

    pub fn need(&self, lever: &str) -> Result<Need> {
        let spec = self.run.model.spec();
        let [first, second] = self.furthest(lever)?;
        let first = self.need_towards(lever, first)?;
        // Doing less of a programme is suggested only where doing more of it cannot reach the target.
        if first.reachable && spec.parameters[spec.parameter(lever)?].lever.is_some() {
            return Ok(first);
        }
        let second = self.need_towards(lever, second)?;
        let is_better = match (first.reachable, second.reachable) {
            (true, true) => second.change.abs() < first.change.abs(),
            (false, false) => second.value < first.value - LEAST_EFFECT * first.value.abs(),
            (_, reachable) => reachable,
        };
        Ok(if is_better { second } else { first })
    }

    fn need_towards(&self, lever: &str, furthest: f64) -> Result<Need> {
        let need = |(change, value)| Need { lever: lever.into(), change, reachable: value <= self.goal.value, value };
        let (mut short, mut closest) = (0.0, (0.0, self.value(lever, 0.0)?));
        for position in evenly(0.0, 1.0, LOOKS) {
            // Rises are tried in equal ratios, since they span three orders of magnitude.
            let change =
                if furthest > 0.0 { libm::pow(1.0 + furthest, position) - 1.0 } else { furthest * position + 0.0 };
            let Ok(value) = self.value(lever, change) else { break };
            if value <= self.goal.value {
                return self.narrow(lever, short, (change, value)).map(need);
            }
            short = change;
            if value < closest.1 {
                closest = (change, value);
            }
        }
        Ok(need(closest))
    }

    /// Finds the least change that is enough, between one that falls short and one that does not.
    fn narrow(&self, lever: &str, short: f64, (enough, mut value): (f64, f64)) -> Result<(f64, f64)> {
        let is_enough = |change| -> Result<bool> {
            let found = self.value(lever, change)?;
            let is_enough = found <= self.goal.value;
            if is_enough {
                value = found;
            }
            Ok(is_enough)
        };
        let bracket = Bracket { before: short, past: enough }.try_bisect(Precision::Width(1e-7), is_enough)?;
        Ok((bracket.past, value))
    }

    /// Tells whether some part of the needed change ends worse than no change at all.
    pub fn is_worse_on_the_way(&self, need: &Need) -> bool {
        if need.change == 0.0 {
            return false;
        }
        let value = |part: f64| self.value(&need.lever, part * need.change).unwrap_or(f64::NAN);
        let worse = value(0.0) + LEAST_EFFECT * value(0.0).abs();
        [0.25, 0.5, 0.75].into_iter().any(|part| value(part) > worse)
    }

    /// `known` are the needs that have been found already.
    pub fn map(&self, levers: [&str; 2], known: &[Need]) -> Result<Grid> {
        let spec = self.run.model.spec();
        let axis = |lever: &str| -> Result<_> {
            let need = known.iter().find(|need| need.lever == lever).cloned().map_or_else(|| self.need(lever), Ok)?;
            let (index, [first, second]) = (spec.parameter(lever)?, self.furthest(lever)?);
            let furthest = if first == 0.0 || need.change * second > 0.0 { second } else { first };
            let extent = furthest.min(if need.reachable { MAP_RISE.max(1.25 * need.change) } else { MAP_RISE });
            let now = self.run.parameters[index];
            let high = now + extent * spec.parameters[index].lever_base(now);
            Ok((Input { slot: Slot::Parameter(index), low: now, high }, Axis::new(lever, 0.0, extent)))
        };
        let (across, up) = (axis(levers[0])?, axis(levers[1])?);
        let ensemble = Ensemble::of_outputs(&self.run, vec![across.0, up.0], self.goal.by)?;
        Ok(Grid::of(&ensemble, [across.1, up.1], self.output, spec.scale.shown_factor()))
    }

    /// `times` are the projection's, from its start. It also gives every output at the target's time.
    pub fn prospect(&self, scenario: &Scenario, times: &[f64]) -> Result<(Prospect, Vec<f64>)> {
        let run = scenario.applied_to(&self.run)?;
        let path = adaptive::trajectory(&run, times)?;
        let arrival =
            Arrival::of(times.iter().zip(&path).map(|(&time, values)| (time, values[self.output])), self.goal.value);
        let outputs = adaptive::trajectory(&run, &[self.goal.by])?.remove(0);
        let (scenario, value) = (scenario.name.clone(), outputs[self.output]);
        Ok((Prospect { scenario, value, arrives: arrival.lasting(), arrival, chance: None }, outputs))
    }
}
