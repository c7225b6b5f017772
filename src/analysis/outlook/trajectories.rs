//! How does any output move over time, with several runs laid over each other?

use serde::{Deserialize, Serialize};

use super::project::{Path, Projection, all_scenarios};
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::fitting::replicates::joined;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::solve::optimal_control::Problem;
use crate::solve::{Run, adaptive, bends};
use crate::study::{BASELINE, Method, Overlay, Scenario, Study};
use crate::table::Table;
use crate::{message, row};

/// Some outputs over time, in each of the runs that the study's [`Overlay`] names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trajectories {
    /// A path for each run. It is read at the reported times, and also wherever one of `outputs` bends.
    pub projection: Projection,
    /// The label of each path.
    pub labels: Vec<Message>,
    /// The outputs that were asked for, as indices into [`Projection::outputs`].
    pub outputs: Vec<usize>,
    /// The times in the table, which are those of a [`Projection`].
    pub reported: Vec<f64>,
    /// Each compartment's starting value, or `None` if the study cannot set it. A share is a fraction.
    pub initial: Vec<Option<f64>>,
}

/// One run of an overlay.
pub(crate) struct Line {
    pub name: String,
    pub label: Message,
    pub run: Run,
}

impl Analysis for Trajectories {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        study.check()?;
        match study.options().overlay() {
            Overlay::Scenarios => of_scenarios(study),
            Overlay::Presets => of_presets(study),
            Overlay::Controls => of_controls(study),
            Overlay::Paper => beside_the_paper(study),
        }
    }

    fn table(&self) -> Table {
        let (Projection { times, outputs, paths, .. }, mut rows) = (&self.projection, Vec::new());
        for path in paths {
            for (&time, values) in
                times.iter().zip(&path.values).filter(|(time, _)| bends::is_among(**time, &self.reported))
            {
                rows.extend(
                    self.outputs.iter().map(|&output| row![&path.scenario, time, &outputs[output], values[output]]),
                );
            }
        }
        Table { columns: &["run", "time", "output", "value"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.projection.notices
    }
}

impl Trajectories {
    /// The study and its calibration give the times, the starting values and the notices.
    pub(crate) fn of_lines(study: &Study, calibration: &Calibration, lines: Vec<Line>) -> Result<Self> {
        let (setup, spec) = (&calibration.setup, calibration.setup.spec());
        let mut projection = Projection::lines(study, calibration)?;
        let path = |Line { name, run, .. }: &Line| {
            let values = joined(setup, run, &projection.times, adaptive::trajectory)?;
            // Only the forecast itself has a band.
            let is_the_forecast = name == BASELINE || name == Method::Trend.name();
            Ok(Path {
                scenario: name.clone(),
                values,
                band: projection.paths[0].band.clone().filter(|_| is_the_forecast),
            })
        };
        projection.paths = lines.iter().map(path).collect::<Result<_>>()?;
        let (labels, runs): (_, Vec<_>) = lines.into_iter().map(|line| (line.label, line.run)).unzip();
        let (outputs, reported) = (wanted_outputs(study, spec)?, projection.times.clone());
        if !study.uses_surveys() {
            projection.add_bends(&runs, &outputs)?;
        }
        if projection.awaits_bands() {
            projection.notices.push(message!(ids::LINES_NO_BANDS));
        }
        let initial =
            |(compartment, value)| (!study.uses_surveys() && !setup.derives_start_of(compartment)).then_some(value);
        let initial = calibration.outlook().state.into_iter().enumerate().map(initial).collect();
        Ok(Self { projection, labels, outputs, reported, initial })
    }
}

fn wanted_outputs(study: &Study, spec: &Spec) -> Result<Vec<usize>> {
    let named: Vec<_> = study.options().outputs().iter().map(String::as_str).collect();
    let mut outputs = Vec::new();
    for name in if named.is_empty() { spec.charted } else { &named } {
        let output = spec.output(name)?;
        if !outputs.contains(&output) {
            outputs.push(output);
        }
    }
    Ok(outputs)
}

fn without_scenarios(study: &Study) -> Study {
    Study { scenarios: Some(Vec::new()), ..study.clone() }
}

fn of_scenarios(study: &Study) -> Result<Trajectories> {
    let calibration = Calibration::of(study)?;
    let spec = calibration.setup.spec();
    let line = |scenario: Scenario| {
        let label = match (scenario.name.as_str(), calibration.setup.method()) {
            (BASELINE, Some(_)) if study.is_what_if() => message!(ids::MARK_WHAT_IF),
            (BASELINE, Some(method)) => message!(format!("future-{}", method.name())),
            // Alone, "no change" would misname a preset that is itself an intervention.
            (BASELINE, None) if study.scenarios().is_empty() => message!(ids::MARK_MODEL),
            (BASELINE, None) => message!(ids::BASELINE),
            (name, _) if spec.scenarios.iter().any(|(own, _)| *own == name) => spec.term(&format!("scenario-{name}")),
            (name, _) => message!(ids::LINES_NAMED, name = name),
        };
        Ok(Line { run: scenario.applied_to(&calibration.outlook())?, name: scenario.name, label })
    };
    Trajectories::of_lines(study, &calibration, all_scenarios(study).map(line).collect::<Result<_>>()?)
}

fn of_presets(study: &Study) -> Result<Trajectories> {
    let spec = study.spec()?;
    if spec.presets.len() < 2 {
        return Err(message!(ids::LINES_ONE_PRESET));
    }
    let longest = spec.presets.iter().map(|preset| preset.until).reduce(f64::max);
    let study = Study { until: study.until.or(longest), ..without_scenarios(study) };
    let line = |name: &str| {
        let run = Calibration::of(&Study { preset: Some(name.into()), ..study.clone() })?.outlook();
        Ok(Line { name: name.into(), label: spec.term(&format!("preset-{name}")), run })
    };
    let mut names: Vec<_> = spec.presets.iter().map(|preset| preset.name).collect();
    names.sort_by_key(|name| Some(*name) != study.preset.as_deref());
    Trajectories::of_lines(&study, &Calibration::of(&study)?, names.into_iter().map(line).collect::<Result<_>>()?)
}

fn of_controls(study: &Study) -> Result<Trajectories> {
    let calibration = Calibration::of(study)?;
    let (spec, until) = (calibration.setup.spec(), study.times.iter().copied().reduce(f64::max));
    let problem = Problem::new(calibration.outlook(), until.unwrap_or(0.0).max(calibration.setup.until))?;
    let controls = problem.definition().controls.len();
    let (best, converged) = problem.optimise(&vec![true; controls])?;
    let none = vec![vec![0.0; problem.times.len()]; controls];
    let lines = vec![
        Line { name: "none".into(), label: spec.strategy_term("none"), run: problem.outcome(&none)?.run },
        Line { name: "optimal".into(), label: message!(ids::LINES_OPTIMAL), run: problem.outcome(&best)?.run },
    ];
    let mut trajectories = Trajectories::of_lines(&without_scenarios(study), &calibration, lines)?;
    let notices = &mut trajectories.projection.notices;
    notices.push(message!(ids::LINES_MADE_UP_COSTS));
    notices.extend((!converged).then(|| message!(ids::CONTROL_NOT_CONVERGED, strategy = message!(ids::LINES_OPTIMAL))));
    Ok(trajectories)
}

/// The paper's line is its own projection where the place is its own, and else its assumption: no further
/// progress. Constant rates that are fitted to a few surveys would carry their fall on, which the paper's do not.
fn beside_the_paper(study: &Study) -> Result<Trajectories> {
    let spec = study.spec()?;
    let rules = spec.surveys.ok_or(message!(ids::LINES_NEEDS_SURVEYS))?;
    let study = Study { preset: None, ..without_scenarios(study) }.with_method(Method::Trend);
    let (forecast, published) = (Calibration::of(&study)?, &spec.presets[0]);
    let is_the_papers_place = rules.preset_place().is_some_and(|place| place.name == study.place)
        && study.surveys.is_empty()
        && forecast.setup.start == published.start.0
        && study.times.iter().all(|time| *time >= published.start.0);
    let (name, label, other) = if is_the_papers_place {
        (
            published.name,
            message!(ids::LINES_THE_PAPER),
            Study { preset: Some(published.name.into()), trend: false, ..study.clone() },
        )
    } else {
        (Method::Level.name(), message!(ids::FUTURE_LEVEL), study.with_method(Method::Level))
    };
    let other = Calibration::of(&other)?;
    let lines = vec![
        Line { name: Method::Trend.name().into(), label: message!(ids::FUTURE_TREND), run: forecast.outlook() },
        Line { name: name.into(), label, run: other.outlook() },
    ];
    let mut trajectories = Trajectories::of_lines(&study, &forecast, lines)?;
    let Projection { cautions, notices, .. } = &mut trajectories.projection;
    for caution in other.cautions {
        if !notices.contains(&caution.message) {
            notices.push(caution.message.clone());
            cautions.push(caution);
        }
    }
    Ok(trajectories)
}
