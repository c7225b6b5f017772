//! Trajectories in equal steps chosen from the rates: for fits, bands and ensembles.

use super::bounds::{check_run, too_fast};
use super::jacobian::fastest_turnover;
use super::run::Run;
use super::{adaptive, stops, time_grid};
use crate::limits;
use crate::message::Result;
use crate::numerics::number::{Lanes, constants};
use crate::numerics::statistics::evenly;

/// This relative step serves estimates that are read to five digits.
pub const FINE: f64 = 0.1;
/// This one serves refits and bands, which are read to three.
pub const COARSE: f64 = 0.4;
/// A run that still leaves its bounds after this many shorter steps does so in truth.
const MOST_RETRIES: usize = 6;
/// Rates that depend on time are taken to turn over at least this often in a run.
const FORCED_TURNOVERS: f64 = 25.0;
/// A step is halved at most this often, and each is checked at this many times.
const MOST_HALVINGS: usize = 7;
const CHECKS: usize = 8;

/// Gives the step in which no compartment turns over more than `relative_step` of itself, anywhere on the run. The
/// error falls with the fourth power of `relative_step`, and is about a millionth at 0.1.
pub fn step_for(run: &Run, end: f64, relative_step: f64) -> Result<f64> {
    let step = scouted_step(run, end, relative_step, limits::SOLVER_STEPS)?;
    Ok(refined(run, end, step, relative_step))
}

/// Gives the step that the compartments' turnover alone calls for.
pub(super) fn scouted_step(run: &Run, end: f64, relative_step: f64, most_steps: usize) -> Result<f64> {
    // A difference equation takes its own steps.
    let most_steps =
        if run.model.difference_step(&run.parameters).is_some() { limits::SOLVER_STEPS } else { most_steps };
    let step = relative_step / fastest_rate(run, end, relative_step, most_steps)?;
    if (end - run.start) / step > most_steps as f64 {
        return Err(too_fast(most_steps));
    }
    Ok(step)
}

/// Halves a step until the run stops changing. Turnover alone misses an oscillation and a quick forcing.
fn refined(run: &Run, end: f64, step: f64, relative_step: f64) -> f64 {
    if run.model.is_vetted() || end <= run.start {
        return step;
    }
    let (times, tolerance) = (evenly(run.start, end, CHECKS), 0.02 * relative_step.powi(4));
    let agree = |coarse: &[Vec<f64>], fine: &[Vec<f64>]| {
        let population = fine.iter().flatten().fold(0.0_f64, |largest, value| largest.max(value.abs()));
        (0..run.state.len()).all(|i| {
            let size = fine.iter().fold(1e-6 * population, |size, state| size.max(state[i].abs()));
            coarse.iter().zip(fine).all(|(coarse, fine)| (coarse[i] - fine[i]).abs() <= tolerance * size)
        })
    };
    let mut step = step.min((end - run.start) / CHECKS as f64);
    let mut coarse = states(run, &times, step);
    for _ in 0..MOST_HALVINGS {
        let fine = states(run, &times, step / 2.0);
        if matches!((&coarse, &fine), (Ok(coarse), Ok(fine)) if agree(coarse, fine)) {
            return step;
        }
        if (end - run.start) / step > limits::SOLVER_STEPS as f64 / 20.0 {
            break;
        }
        (coarse, step) = (fine, step / 2.0);
    }
    step
}

/// Scouts the run in long steps, since rates depend on the state and on time. It gives up on a rate that needs over
/// `most_steps`.
fn fastest_rate(run: &Run, end: f64, relative_step: f64, most_steps: usize) -> Result<f64> {
    let limit = most_steps as f64 * relative_step / (end - run.start);
    // However slow the flows, a step stays short enough to follow a trend.
    let mut fastest = 0.25 / run.model.spec().clock.year();
    if end > run.start && run.varies_with_time(end) {
        fastest = fastest.max(FORCED_TURNOVERS / (end - run.start));
    }
    let (mut state, mut before) = (run.state.clone(), Vec::new());
    let (base, mut steps, mut retries) = (constants::<Lanes>(&run.parameters), 0, 0);
    for piece in run.pieces(run.start, end) {
        let (mut time, mut parameters) = (piece.start, base.clone());
        let mut turnover = |time: f64, state: &[f64]| {
            piece.move_parameters(time, &base, &mut parameters);
            fastest_turnover(run.model, time, state, &parameters)
        };
        fastest = fastest.max(turnover(time, &state));
        let season = stops::longest_step(run, &piece);
        if season < piece.end - piece.start {
            fastest = fastest.max(1.0 / season);
        }
        while time < piece.end {
            let next = (time + 0.5 / fastest).min(piece.end);
            before.clone_from(&state);
            run.model.advance(&piece.part(time, next), 1, &mut state, &run.parameters);
            let (rate, bounded) = (turnover(next, &state), check_run(run, &state, next + run.origin));
            if rate > 2.0 * fastest || (bounded.is_err() && retries < MOST_RETRIES) {
                // The rates took off within the step, so it is tried again at half the length.
                fastest *= 2.0;
                if bounded.is_err() {
                    retries += 1;
                }
                state.clone_from(&before);
            } else {
                bounded?;
                (fastest, time) = (fastest.max(rate), next);
            }
            steps += 1;
            if steps > limits::SOLVER_STEPS || fastest > limit || !fastest.is_finite() {
                return Err(too_fast(most_steps));
            }
        }
    }
    Ok(fastest)
}

/// A run with switches takes the adaptive solver's steps instead, which stop at them.
pub fn states(run: &Run, times: &[f64], step: f64) -> Result<Vec<Vec<f64>>> {
    match times.last() {
        Some(&end) if run.is_switched(end) => adaptive::states(run, times),
        _ => time_grid::states(run, times, step),
    }
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64], relative_step: f64) -> Result<Vec<Vec<f64>>> {
    let Some(&end) = times.last() else { return Ok(Vec::new()) };
    if run.is_switched(end) {
        return adaptive::trajectory(run, times);
    }
    run.shown_along(times, &states(run, times, step_for(run, end, relative_step)?)?)
}
