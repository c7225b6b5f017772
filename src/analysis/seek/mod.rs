//! What would it take to reach a target, and how do the scenarios stand against it?

mod search;

use serde::{Deserialize, Serialize};

use self::search::Search;
use super::Analysis;
use super::calibration::Calibration;
use super::grid::Grid;
use super::project::all_scenarios;
use super::replicates::{self, Replicates, USUAL_REFITS};
use crate::data::targets::{self, Goal};
use crate::message::{Message, Result};
use crate::solve::parallel::{self, Progress};
use crate::solve::statistics::aarr;
use crate::study::Study;
use crate::table::Table;
use crate::{limits, message, row};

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

        let ranked = Need::ranked(&needs);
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
    /// The smallest change first. Levers that cannot reach the target come last, the closest first.
    pub fn ranked(needs: &[Self]) -> Vec<&Self> {
        let effort = |need: &Self| if need.reachable { need.change.abs() } else { f64::INFINITY };
        let mut ranked: Vec<_> = needs.iter().collect();
        ranked.sort_by(|a, b| effort(a).total_cmp(&effort(b)).then(a.value.total_cmp(&b.value)));
        ranked
    }
}
