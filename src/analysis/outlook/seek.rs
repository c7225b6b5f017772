//! What would it take to reach a target, and how do the scenarios stand against it?

use serde::{Deserialize, Serialize};

use super::goal::goal;
use super::lever_search::{Need, Prospect, Search};
use super::project::{self, all_scenarios};
use crate::analysis::answer::Analysis;
use crate::fitting::forecast;
use crate::fitting::replicates::{self, Replicates};
use crate::fitting::{Calibration, Caution};
use crate::message::{Message, Result, ids};
use crate::models::{Parameter, Spec};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::aarr;
use crate::solve::grid::Grid;
use crate::study::goals::Goal;
use crate::study::{Lever, Study};
use crate::table::Table;
use crate::{message, row};

/// The result of goal seeking: the smallest change in each lever that meets a target.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seek {
    /// The target to meet.
    pub goal: Goal,
    /// The time at which the projection starts, and the output's value at that time.
    pub start: (f64, f64),
    /// The end of the projection or the target's time, whichever is later.
    pub until: f64,
    /// The change that is needed in each lever, when only that lever is moved.
    pub needs: Vec<Need>,
    /// The output at the target's time, over a grid of relative changes in two levers.
    ///
    /// `None` if there are fewer than two levers, or if the map could not be computed.
    pub map: Option<Grid>,
    /// How each scenario stands against the target. The first is `baseline`.
    pub prospects: Vec<Prospect>,
    /// The average annual rate of reduction (AARR) that the target needs, as a fraction.
    ///
    /// `None` for a model that cannot be fitted to surveys, or if the rate is not finite.
    pub required_aarr: Option<f64>,
    /// The average annual rate of reduction that the surveys show, as a fraction.
    ///
    /// `None` for a model that cannot be fitted to surveys, or with fewer than two observations.
    pub current_aarr: Option<f64>,
    /// Warnings that change how the result should be read.
    pub cautions: Vec<Caution>,
    /// What a reader must know to trust the result, including the cautions.
    pub notices: Vec<Message>,
}

impl Analysis for Seek {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (setup, spec, run) = (&calibration.setup, calibration.setup.spec(), calibration.outlook());
        let output = spec.output(study.goal_output()?)?;
        if setup.was_never_surveyed(output) {
            return Err(message!(ids::SEEK_NEVER_SURVEYED, output = spec.term(spec.outputs[output])));
        }
        let level = run.shown(run.start, &run.state)?[output];
        let goal = goal(study, &calibration, output)?;
        let (until, mut notices) = (setup.until.max(goal.by), calibration.notices.clone());
        let search = Search { run, output, goal: &goal };

        let needs = needs(study, &search, &mut notices, &|done| progress(0.4 * done))?;
        let ranked = Need::ranked(&needs);
        let axes = study
            .axes
            .as_ref()
            .map(|(across, up)| [across.as_str(), up])
            .or_else(|| Some([&ranked.first()?.lever, &ranked.get(1)?.lever]));
        let map = match axes.map(|levers| search.map(levers, &needs)).transpose() {
            Ok(map) => map,
            Err(cause) => {
                notices.push(message!(ids::NO_MAP, cause = cause));
                None
            }
        };
        let prospects = prospects(study, &calibration, &search, &mut notices, &|done| progress(0.5 + 0.5 * done))?;
        notices.push(message!(ids::LEVERS_ARE_RATES));

        let (is_yearly, observed) = (spec.surveys.is_some(), setup.observed(output));
        Ok(Self {
            start: (setup.start, level),
            until,
            needs,
            map,
            prospects,
            required_aarr: aarr(&[(setup.start, level), (goal.by, goal.value)]).filter(|_| is_yearly),
            current_aarr: aarr(&observed).filter(|_| is_yearly && observed.len() > 1),
            goal,
            cautions: calibration.cautions,
            notices,
        })
    }

    fn table(&self) -> Table {
        let rows = self.needs.iter().map(|need| row![&need.lever, need.change, &need.reachable.to_string()]);
        Table { columns: &["lever", "change", "reachable"], rows: rows.collect() }
    }

    fn restatements(&self, _: &Spec) -> Vec<Message> {
        self.needs.iter().filter(|need| !need.reachable).map(|need| shortfall(need, &self.goal)).collect()
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

fn needs(study: &Study, search: &Search, notices: &mut Vec<Message>, progress: Progress) -> Result<Vec<Need>> {
    let spec = search.run.model.spec();
    let levers: Vec<_> = if study.lever.is_empty() {
        // A change is a percentage, which means nothing for a date.
        let is_a_date = |of: &Parameter| {
            of.lever.is_none() && spec.parameter(of.name).is_ok_and(|index| search.run.is_a_date(index))
        };
        spec.levers().filter(|parameter| !is_a_date(parameter)).map(|parameter| parameter.name).collect()
    } else {
        study.lever.iter().map(String::as_str).collect()
    };
    if levers.is_empty() {
        return Err(message!(ids::NOTHING_TO_VARY));
    }
    let needs = parallel::map(levers.len(), progress, |at| search.need(levers[at]));
    let needs = needs.into_iter().collect::<Result<Vec<_>>>()?;
    for need in &needs {
        let lever = need.lever.as_str();
        notices.extend(Lever::step(lever, need.change).notice(spec, &search.run.parameters));
        if !need.reachable {
            notices.push(shortfall(need, search.goal));
        } else if search.is_worse_on_the_way(need) {
            notices.push(message!(ids::SEEK_WORSE_ON_THE_WAY, name = spec.term(lever), change = 100.0 * need.change));
        }
    }
    Ok(needs)
}

fn shortfall(need: &Need, goal: &Goal) -> Message {
    message!(ids::SEEK_OUT_OF_REACH, lever = need.lever.as_str(), value = need.value, target = goal.value)
}

fn prospects(
    study: &Study,
    calibration: &Calibration,
    search: &Search,
    notices: &mut Vec<Message>,
    progress: Progress,
) -> Result<Vec<Prospect>> {
    let (setup, &Search { goal, output, .. }) = (&calibration.setup, search);
    let mut times = project::times(study, setup, setup.until.max(goal.by))?;
    times.retain(|time| *time >= setup.start);
    let replicates = if setup.forecast.is_none() && !setup.free().is_empty() {
        Some(Replicates::of(setup, replicates::count_for(study, 1, notices), study.seed, progress)?)
    } else {
        notices.extend(study.samples.map(|_| message!(ids::SAMPLES_NOT_NEEDED)));
        None
    };
    let mut prospects = Vec::new();
    for scenario in all_scenarios(study) {
        let (mut prospect, outputs) = search.prospect(&scenario, &times)?;
        if let Some(forecast) = &setup.forecast {
            let band = forecast.band(setup.model, goal.by, &outputs)[output];
            prospect.chance = Some(forecast::chance(outputs[output], band, goal.value));
        } else if let Some(replicates) = &replicates {
            let runs = replicates.runs(calibration, &scenario, &[goal.by], &|_| {})?;
            let met = runs.iter().filter(|run| run[0][output] <= goal.value).count();
            prospect.chance = Some(met as f64 / runs.len() as f64);
        }
        notices.extend(scenario.notices(setup.spec(), &search.run.parameters));
        prospects.push(prospect);
    }
    notices.extend(replicates.iter().filter_map(Replicates::notice));
    notices.extend(prospects[0].chance.map(|_| replicates::scope(setup)));
    Ok(prospects)
}
