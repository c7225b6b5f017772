//! How do the equilibria and their stability change along one parameter?

use serde::{Deserialize, Serialize};

use super::findings::Findings;
use super::resting::{Resting, about_a_switched_threshold, held_still};
use super::swept::Swept;
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::numerics::root::{Bracket, Precision};
use crate::solve::Run;
use crate::solve::continuation::{Branch, Branches};
use crate::study::Study;
use crate::table::Table;
use crate::{message, row};

pub const DEFAULT_POINTS: usize = 201;
/// Branches are followed in at least this many steps, however few values are reported.
const FEWEST_STEPS: usize = 100;
/// The threshold number is compared with 1 at the ends of this many steps.
const THRESHOLD_STEPS: usize = 40;

/// A model's equilibria at each value of one parameter: the data of a bifurcation diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sweep {
    /// The name of the parameter.
    pub parameter: String,
    /// The parameter's value in the study.
    pub now: f64,
    /// The parameter's values, in ascending order.
    pub values: Vec<f64>,
    /// The names of the model's outputs.
    pub outputs: Vec<String>,
    /// The equilibria, indexed by branch and then like `values`. `None` marks a value that a branch does not reach.
    ///
    /// No equilibrium has a negative compartment, and each keeps the totals that the model conserves.
    pub branches: Vec<Vec<Option<SweptEquilibrium>>>,
    /// The values at which the threshold number crosses 1.
    pub crossings: Vec<f64>,
    /// The outputs that the place has never surveyed. Their levels are only borrowed.
    pub unsurveyed: Vec<String>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// One equilibrium of a [`Sweep`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SweptEquilibrium {
    /// The outputs. Shares are in percent.
    pub levels: Vec<f64>,
    /// Whether small disturbances that keep the conserved totals die away.
    pub is_stable: bool,
}

impl Analysis for Sweep {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (swept, until) = (Swept::of(study, &calibration)?, calibration.setup.until);
        let mut notices = calibration.notices.clone();
        let run = held_still(calibration.outlook(), &mut notices);
        let (spec, has_switches) = (run.model.spec(), Resting::of(run.clone(), until, &mut notices)?.has_switched);
        let lasting_at = |value: f64| {
            let own = swept.run_at(&run, value);
            let after_switches = has_switches.then(|| Resting::of(own.clone(), until, &mut Vec::new()).ok());
            after_switches.flatten().map_or_else(|| own.frozen(), |resting| resting.lasting)
        };

        let steps = study.options().points().unwrap_or(DEFAULT_POINTS) - 1;
        let stride = FEWEST_STEPS.div_ceil(steps);
        let followed = swept.values(steps * stride);
        let Branches { branches, has_a_line } = Branches::along(&followed, &lasting_at, progress);
        if branches.iter().flatten().all(Option::is_none) {
            return Err(message!(ids::SWEEP_NO_EQUILIBRIUM, name = spec.term(swept.parameter.name)));
        }
        let crossings = crossings(&swept, &run);
        let findings = Findings { swept: &swept, run: &run, values: &followed, branches: &branches };
        notices.extend(findings.about_the_threshold(&crossings, has_a_line));
        notices.extend(has_switches.then(|| about_a_switched_threshold(&run)).flatten());
        notices.extend(findings.about_stability());
        notices.extend(has_a_line.then(|| message!(ids::SWEEP_LINE_OF_EQUILIBRIA)));

        let reported = |branch: Branch| -> Vec<_> {
            let points = branch.into_iter().step_by(stride);
            points
                .map(|point| point.map(|of| SweptEquilibrium { levels: of.values, is_stable: of.is_stable }))
                .collect()
        };
        Ok(Self {
            parameter: swept.parameter.name.into(),
            now: run.parameters[swept.index],
            values: followed.into_iter().step_by(stride).collect(),
            outputs: spec.outputs.iter().map(|&name| name.into()).collect(),
            branches: branches.into_iter().map(reported).filter(|branch| branch.iter().any(Option::is_some)).collect(),
            crossings,
            unsurveyed: calibration.setup.unsurveyed(),
            notices,
        })
    }

    fn table(&self) -> Table {
        let mut rows = Vec::new();
        for (at, &value) in self.values.iter().enumerate() {
            for (number, branch) in (1..).zip(&self.branches) {
                let Some(SweptEquilibrium { levels, is_stable }) = &branch[at] else { continue };
                let row = |(output, &level): (&String, &f64)| {
                    row![value, f64::from(number), output, level, &is_stable.to_string()]
                };
                rows.extend(self.outputs.iter().zip(levels).map(row));
            }
        }
        Table { columns: &["value", "equilibrium", "output", "level", "stable"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

impl Sweep {
    /// Returns one output along each unbroken stretch of a branch, with whether that stretch is stable.
    ///
    /// Where a branch changes its stability, the two stretches meet halfway between two values.
    pub fn stretches(&self, output: usize) -> Vec<(bool, Vec<(f64, f64)>)> {
        let mut stretches: Vec<(bool, Vec<(f64, f64)>)> = Vec::new();
        for branch in &self.branches {
            let mut is_open = false;
            for (&value, equilibrium) in self.values.iter().zip(branch) {
                if let Some(SweptEquilibrium { levels, is_stable }) = equilibrium {
                    let point = (value, levels[output]);
                    match stretches.last_mut().filter(|_| is_open) {
                        Some((was_stable, points)) if was_stable == is_stable => points.push(point),
                        Some((_, points)) => {
                            let last = points[points.len() - 1];
                            let meeting = (f64::midpoint(last.0, point.0), f64::midpoint(last.1, point.1));
                            points.push(meeting);
                            stretches.push((*is_stable, vec![meeting, point]));
                        }
                        None => stretches.push((*is_stable, vec![point])),
                    }
                }
                is_open = equilibrium.is_some();
            }
        }
        stretches
    }
}

fn crossings(swept: &Swept, run: &Run) -> Vec<f64> {
    if !run.model.spec().has_threshold() {
        return Vec::new();
    }
    let is_above = |value: f64| swept.threshold_at(run, value).map(|threshold| threshold > 1.0);
    let sides: Vec<_> =
        swept.values(THRESHOLD_STEPS).into_iter().filter_map(|value| Some((value, is_above(value)?))).collect();
    let crossing = |pair: &[(f64, bool)]| {
        let bracket = Bracket { before: pair[0].0, past: pair[1].0 };
        bracket.bisect(Precision::Halvings(40), |value| is_above(value) == Some(pair[1].1)).middle()
    };
    sides.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(crossing).collect()
}
