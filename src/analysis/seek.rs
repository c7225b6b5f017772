//! What would it take to reach a target, and how do the scenarios stand against it?

use serde::{Deserialize, Serialize};

use super::Analysis;
use super::calibration::Calibration;
use super::grid::{Axis, Grid};
use super::project::all_scenarios;
use super::replicates::{self, Replicates, USUAL_REFITS};
use crate::data::targets::{self, Goal};
use crate::message::{Message, Result};
use crate::models::Push;
use crate::solve::ensemble::{Ensemble, Input, Slot};
use crate::solve::parallel::{self, Progress};
use crate::solve::statistics::{aarr, evenly};
use crate::solve::{Run, adaptive};
use crate::study::{Lever, Scenario, Study};
use crate::table::Table;
use crate::{limits, message, row};

/// The search goes no further than a thousandfold, nor past the parameter's own limit.
const MOST_RISE: f64 = 1_000.0;
/// A map shows rises up to this, unless the target needs more.
const MAP_RISE: f64 = 4.0;
/// The search first looks at this many sizes, so that it finds the smallest that works.
const LOOKS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seek {
    pub goal: Goal,
    /// The projection's start, and the output's value there.
    pub start: (f64, f64),
    pub until: f64,
    pub needs: Vec<Need>,
    /// The output at the target's time, over relative changes in two levers.
    pub map: Option<Grid>,
    /// The first is `baseline`.
    pub prospects: Vec<Prospect>,
    /// Average annual rates of reduction, as parts: what the target needs, and what the surveys show.
    pub required_aarr: Option<f64>,
    pub current_aarr: Option<f64>,
    pub notices: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Need {
    pub lever: String,
    /// Relative, from the projection's start: the least that reaches the target, or else the one that gets closest.
    pub change: f64,
    pub reachable: bool,
    /// The output at the target's time, with that change.
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prospect {
    pub scenario: String,
    pub value: f64,
    /// When it is first at or under the target.
    pub arrives: Option<f64>,
    /// The part of the refits that meet the target in time.
    pub chance: Option<f64>,
}

struct Search<'a> {
    run: Run,
    output: usize,
    goal: &'a Goal,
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

    fn need(&self, lever: &str) -> Result<Need> {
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

    fn map(&self, levers: [&str; 2]) -> Result<Grid> {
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

    fn prospect(&self, scenario: &Scenario, until: f64) -> Result<Prospect> {
        let (run, times) = (scenario.applied_to(&self.run)?, evenly(self.run.start, until, 1_000));
        let path = adaptive::trajectory(&run, &times)?;
        let arrives = path.iter().position(|values| values[self.output] <= self.goal.value).map(|at| times[at]);
        let value = adaptive::trajectory(&run, &[self.goal.by])?[0][self.output];
        Ok(Prospect { scenario: scenario.name.clone(), value, arrives, chance: None })
    }
}

impl Analysis for Seek {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (setup, spec, run) = (&calibration.setup, calibration.setup.spec(), calibration.outlook());
        let output = spec.output(study.goal_output()?)?;
        let level = run.model.shown(&run.state)[output];
        let goal = targets::of_study(study, spec.outputs[output], (setup.start, setup.until), level);
        limits::within("by", goal.by, (setup.start, setup.start + spec.clock.horizon()))?;
        let (search, until, mut notices) =
            (Search { run, output, goal: &goal }, setup.until.max(goal.by), calibration.notices.clone());

        let own_levers =
            spec.parameters.iter().filter(|parameter| parameter.lever.is_some()).map(|parameter| parameter.name);
        let levers: Vec<_> = if study.lever.is_empty() {
            own_levers.collect()
        } else {
            study.lever.iter().map(String::as_str).collect()
        };
        let needs = parallel::map(levers.len(), &|done| progress(0.4 * done), |at| search.need(levers[at]))
            .into_iter()
            .collect::<Result<Vec<_>>>()?;
        let unreachable = needs.iter().filter(|need| !need.reachable);
        notices.extend(unreachable.map(|need| {
            message!("seek-out-of-reach", lever = need.lever.as_str(), value = need.value, target = goal.value)
        }));

        let mut ranked: Vec<_> = needs.iter().collect();
        ranked.sort_by(|a, b| a.effort().total_cmp(&b.effort()).then(a.value.total_cmp(&b.value)));
        let axes = study
            .axes
            .as_ref()
            .map(|(across, up)| [across.as_str(), up])
            .or_else(|| Some([&ranked.first()?.lever, &ranked.get(1)?.lever]));
        let map = axes.and_then(|levers| {
            search.map(levers).map_err(|cause| notices.push(message!("no-map", cause = cause))).ok()
        });

        let scenarios: Vec<_> = all_scenarios(study).collect();
        let mut prospects =
            scenarios.iter().map(|scenario| search.prospect(scenario, until)).collect::<Result<Vec<_>>>()?;
        if !setup.free().is_empty() {
            let replicates = Replicates::of(setup, USUAL_REFITS, study.seed, &|done| progress(0.5 + 0.5 * done))?;
            for (prospect, scenario) in prospects.iter_mut().zip(&scenarios) {
                let runs = replicates.runs(&calibration, scenario, &[goal.by], &|_| {})?;
                prospect.chance =
                    Some(runs.iter().filter(|run| run[0][output] <= goal.value).count() as f64 / runs.len() as f64);
            }
            notices.extend(replicates.notice().into_iter().chain([replicates::scope(setup)]));
        }
        notices.push(message!("levers-are-rates"));

        let factor = spec.scale.shown_factor();
        let observed: Vec<_> = setup
            .in_window()
            .filter(|reading| reading.output == output)
            .map(|reading| (reading.time, reading.value * factor))
            .collect();
        let is_yearly = spec.surveys.is_some();
        let required_aarr = aarr(&[(setup.start, level), (goal.by, goal.value)]).filter(|_| is_yearly);
        let current_aarr = aarr(&observed).filter(|_| is_yearly && observed.len() > 1);
        Ok(Self {
            goal,
            start: (setup.start, level),
            until,
            needs,
            map,
            prospects,
            required_aarr,
            current_aarr,
            notices,
        })
    }

    fn table(&self) -> Table {
        let rows = self.needs.iter().map(|need| row![&need.lever, need.change, &need.reachable.to_string()]);
        Table { columns: &["lever", "change", "reachable"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

impl Need {
    /// For ranking levers: the size of the change, and infinite where none is enough.
    pub fn effort(&self) -> f64 {
        if self.reachable { self.change.abs() } else { f64::INFINITY }
    }
}
