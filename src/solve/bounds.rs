//! When a run has gone wrong.

use super::run::Run;
use crate::message::{Message, Result, ids};
use crate::{limits, message};

const TOO_FAST: &str = ids::SOLVER_TOO_FAST;

/// A model that is not vetted may mean to go below zero, so it is only warned of that.
pub(super) fn check_run(run: &Run, state: &[f64], time: f64) -> Result<()> {
    let size: f64 = state.iter().map(|value| value.abs()).sum();
    if !succeeded(size) {
        return Err(explosion(run, state, time));
    }
    if run.model.is_vetted() && state.iter().any(|value| *value < -1e-3 * size - 1e-9) {
        return Err(message!(ids::SOLVER_NEGATIVE, time = time));
    }
    Ok(())
}

fn explosion(run: &Run, state: &[f64], time: f64) -> Message {
    let largest = (0..state.len()).max_by(|&a, &b| state[a].abs().total_cmp(&state[b].abs())).unwrap_or_default();
    // What one compartment loses below zero another may gain, and the loss is then the cause.
    let (id, named) = match state.iter().position(|value| *value < -0.1 * state[largest].abs()) {
        Some(collapsed) => (ids::SOLVER_COLLAPSES, collapsed),
        None => (ids::SOLVER_EXPLODES, largest),
    };
    let name = run.model.spec().term(run.model.spec().compartments[named].name);
    run.model.about_compartment(named, message!(id, name = name, time = time))
}

/// Names each compartment that goes below zero among some states, with the first of `times` at which it has.
pub fn negatives(run: &Run, times: &[f64], states: &[Vec<f64>]) -> Vec<Message> {
    let spec = run.model.spec();
    let first = |(index, name)| {
        let is_negative =
            |state: &Vec<f64>| state[index] < -1e-9 * state.iter().map(|value| value.abs()).sum::<f64>() - 1e-12;
        let time = times[states.iter().position(is_negative)?];
        Some(run.model.about_compartment(index, message!(ids::GOES_NEGATIVE, name = spec.term(name), time = time)))
    };
    spec.compartments.iter().map(|compartment| compartment.name).enumerate().filter_map(first).collect()
}

pub(super) fn too_fast(most_steps: usize) -> Message {
    message!(TOO_FAST, limit = most_steps)
}

pub fn is_too_fast(cause: &Message) -> bool {
    cause.id == TOO_FAST
}

pub fn succeeded(response: f64) -> bool {
    response.abs() <= limits::POPULATION
}
