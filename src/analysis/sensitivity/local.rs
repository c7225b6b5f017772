//! What does a small change in one input do, with the rest left alone?

use serde::{Deserialize, Serialize};

use super::experiment::{Design, Experiment, Factor};
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result, ids};
use crate::models::THRESHOLD;
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, constants};
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::{evenly, mean};
use crate::solve::Run;
use crate::solve::adaptive::trajectory;
use crate::solve::ensembles::{Input, set_inputs};
use crate::solve::threshold::threshold;
use crate::study::{Study, Subject};
use crate::table::Table;
use crate::{message, row};

/// As in the paper, each parameter in turn goes up by a tenth.
const NUDGE: f64 = 0.1;
/// This relative step leaves an elasticity right to about eight digits.
const DIFFERENCE: f64 = 2e-5;
const TIME_STEPS: usize = 140;
/// An output under this part of the largest is solver noise, and has no relative change.
const NEGLIGIBLE: f64 = 1e-10;

/// A local sensitivity analysis, which ranks the factors by the effect of a small change in each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Local {
    /// The factors and responses.
    pub design: Design,
    /// The times at which the effects are measured.
    pub times: Vec<f64>,
    /// The effects, grouped by response. Within a response, the strongest effect comes first.
    pub effects: Vec<Effect>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The elasticity of a response to a factor: the percent change in the response per percent change in the factor.
///
/// A threshold has a single exact elasticity. `mean`, `max` and `last` then all hold that elasticity, with its sign.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Effect {
    /// The name of the response.
    pub response: String,
    /// The name of the factor.
    pub factor: String,
    /// The signed elasticity at each of [`Local::times`].
    pub path: Vec<f64>,
    /// The mean absolute value of `path`.
    pub mean: f64,
    /// The largest absolute value of `path`.
    pub max: f64,
    /// The absolute value of `path` at the last time.
    pub last: f64,
}

impl Analysis for Local {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let experiment = Experiment::new(study)?;
        let (times, mut effects) = match study.of {
            Subject::Outputs => nudges(&experiment)?,
            Subject::Threshold => (vec![experiment.run.start], threshold_effects(&experiment)?),
        };
        let Experiment { design, notices, .. } = experiment;
        for effects in effects.chunks_mut(design.factors.len()) {
            effects.sort_by(|a, b| b.mean.abs().total_cmp(&a.mean.abs()));
        }
        Ok(Self { design, times, effects, notices })
    }

    fn table(&self) -> Table {
        let rows = self.effects.iter().map(|of| row![&of.response, &of.factor, of.mean, of.max, of.last]);
        Table { columns: &["output", "parameter", "mean", "max", "final"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

impl Local {
    /// Returns the signed elasticities as a table, with a row for each response, factor and time.
    pub fn paths_table(&self) -> Table {
        let rows = self.effects.iter().flat_map(|of| {
            self.times.iter().zip(&of.path).map(|(&time, &value)| row![&of.response, &of.factor, time, value])
        });
        Table { columns: &["output", "parameter", "time", "sensitivity"], rows: rows.collect() }
    }
}

fn nudges(experiment: &Experiment) -> Result<(Vec<f64>, Vec<Effect>)> {
    let design = &experiment.design;
    let times = evenly(design.start, design.end, TIME_STEPS);
    let base = trajectory(&experiment.run, &times)?;
    let floor = NEGLIGIBLE * base.iter().flatten().fold(0.0_f64, |largest, value| largest.max(value.abs()));
    let nudged = |input: &Input| trajectory(&scaled(&experiment.run, input, 1.0 + NUDGE), &times);
    let runs = experiment.inputs()?.iter().map(nudged).collect::<Result<Vec<_>>>()?;

    let mut effects = Vec::new();
    for (output, response) in design.responses.iter().enumerate() {
        for (factor, run) in design.factors.iter().zip(&runs) {
            let change = |(base, nudged): (&Vec<f64>, &Vec<f64>)| {
                if base[output].abs() > floor { (nudged[output] / base[output] - 1.0) / NUDGE } else { 0.0 }
            };
            let path: Vec<_> = base.iter().zip(run).map(change).collect();
            let sizes: Vec<_> = path.iter().map(|value| value.abs()).collect();
            let (mean, max, last) = (mean(&sizes), sizes.iter().copied().fold(0.0, f64::max), sizes[TIME_STEPS]);
            effects.push(Effect { response: response.clone(), factor: factor.name.clone(), path, mean, max, last });
        }
    }
    Ok((times, effects))
}

pub(super) fn scaled(run: &Run, input: &Input, factor: f64) -> Run {
    let value = *input.slot.of(&mut run.state.clone(), &mut run.parameters.clone());
    run.with([(input.slot, factor * value)].into_iter())
}

pub fn threshold_effects(experiment: &Experiment) -> Result<Vec<Effect>> {
    let (run, inputs) = (&experiment.run, experiment.inputs()?);
    let (value, changes) = if run.model.has_threshold_formula() {
        changes_in_formula(experiment, &inputs)
    } else {
        changes_in_matrix(run, &inputs)?
    };
    let effect = |(factor, change): (&Factor, f64)| {
        let elasticity = change / value;
        if !elasticity.is_finite() {
            return Err(message!(ids::NO_ELASTICITY, value = value));
        }
        let (response, factor) = (THRESHOLD.into(), factor.name.clone());
        Ok(Effect { response, factor, path: vec![elasticity], mean: elasticity, max: elasticity, last: elasticity })
    };
    experiment.design.factors.iter().zip(changes).map(effect).collect()
}

/// Gives R₀, and its slope by the logarithm of each input. An eigenvalue has no dual number, so these are central
/// differences.
fn changes_in_matrix(run: &Run, inputs: &[Input]) -> Result<(f64, Vec<f64>)> {
    let value = threshold(run)?;
    let change = |input: &Input| {
        let [lower, higher] = [1.0 - DIFFERENCE, 1.0 + DIFFERENCE].map(|factor| threshold(&scaled(run, input, factor)));
        let change = (higher? - lower?) / (2.0 * DIFFERENCE);
        Ok(if change.abs() < NEGLIGIBLE * value { 0.0 } else { change })
    };
    Ok((value, inputs.iter().map(change).collect::<Result<_>>()?))
}

/// Gives the threshold, and its exact slope by the logarithm of each input.
fn changes_in_formula(experiment: &Experiment, inputs: &[Input]) -> (f64, Vec<f64>) {
    let (Run { model, state, parameters, .. }, factors) = (&experiment.run, &experiment.design.factors);
    let threshold = |point: &[Dual]| {
        let (mut state, mut parameters) = (constants::<Dual>(state), constants::<Dual>(parameters));
        set_inputs::<Dual>(
            *model,
            inputs.iter().map(|input| input.slot).zip(point.iter().copied()),
            &mut state,
            &mut parameters,
        );
        Some(vec![model.threshold(&state, &parameters)])
    };
    let point: Vec<_> = factors.iter().map(|factor| factor.value).collect();
    let (value, slopes) = linearise(&point, threshold).expect("a threshold always exists");
    (value[0], point.iter().enumerate().map(|(index, size)| slopes[index] * size).collect())
}
