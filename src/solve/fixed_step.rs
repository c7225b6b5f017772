//! Trajectories in equal steps chosen from the rates: for fits, bands and ensembles.

use super::bounds::{check_bounded, too_fast};
use super::jacobian::fastest_turnover;
use super::run::Run;
use crate::limits;
use crate::message::Result;
use crate::models::Evaluate;
use crate::numerics::number::{Lanes, constants};
use crate::numerics::piece::Piece;

/// This relative step serves estimates that are read to five digits.
pub const FINE: f64 = 0.1;
/// This one serves refits and bands, which are read to three.
pub const COARSE: f64 = 0.4;
/// A run that still leaves its bounds after this many shorter steps does so in truth.
const MOST_RETRIES: usize = 6;

/// A time grid holds the stretches between the times at which a run is read.
pub struct TimeGrid(Vec<Vec<Piece>>);

impl TimeGrid {
    /// `times` ascend, from the run's start or later.
    pub fn new(run: &Run, times: &[f64]) -> Self {
        let starts = std::iter::once(&run.start).chain(times);
        Self(starts.zip(times).map(|(&from, &to)| run.pieces(from, to)).collect())
    }

    pub fn steps(&self, step: f64) -> usize {
        self.0.iter().flatten().map(|piece| steps_across(piece, step)).sum()
    }

    /// Calls `observe` with the state at each time.
    pub fn integrate<T>(
        &self,
        model: &dyn Evaluate<T>,
        step: f64,
        state: &mut [T],
        parameters: &[T],
        mut observe: impl FnMut(&[T]),
    ) {
        for interval in &self.0 {
            for piece in interval {
                model.advance(piece, steps_across(piece, step), state, parameters);
            }
            observe(state);
        }
    }
}

fn steps_across(piece: &Piece, step: f64) -> usize {
    ((piece.end - piece.start) / step).ceil().max(1.0) as usize
}

/// Gives the step in which no compartment turns over more than `relative_step` of itself, anywhere on the run. The
/// error falls with the fourth power of `relative_step`, and is about a millionth at 0.1.
pub fn step_for(run: &Run, end: f64, relative_step: f64) -> Result<f64> {
    let step = relative_step / fastest_rate(run, end)?;
    if (end - run.start) / step > limits::SOLVER_STEPS as f64 {
        return Err(too_fast());
    }
    Ok(step)
}

/// Scouts the run in long steps, since rates depend on the state and on time.
fn fastest_rate(run: &Run, end: f64) -> Result<f64> {
    // However slow the flows, a step stays short enough to follow a trend.
    let mut fastest = 0.25 / run.model.spec().clock.year();
    let (mut state, mut before) = (run.state.clone(), Vec::new());
    let (base, mut steps, mut retries) = (constants::<Lanes>(&run.parameters), 0, 0);
    for piece in run.pieces(run.start, end) {
        let (mut time, mut parameters) = (piece.start, base.clone());
        let mut turnover = |time: f64, state: &[f64]| {
            piece.move_parameters(time, &base, &mut parameters);
            fastest_turnover(run.model, time, state, &parameters)
        };
        fastest = fastest.max(turnover(time, &state));
        while time < piece.end {
            let next = (time + 0.5 / fastest).min(piece.end);
            before.clone_from(&state);
            run.model.advance(&piece.part(time, next), 1, &mut state, &run.parameters);
            let (rate, bounded) = (turnover(next, &state), check_bounded(&state, next + run.origin));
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
            if steps > limits::SOLVER_STEPS || !fastest.is_finite() {
                return Err(too_fast());
            }
        }
    }
    Ok(fastest)
}

pub fn states(run: &Run, times: &[f64], step: f64) -> Result<Vec<Vec<f64>>> {
    let mut states = Vec::with_capacity(times.len());
    TimeGrid::new(run, times).integrate::<f64>(run.model, step, &mut run.state.clone(), &run.parameters, |state| {
        states.push(state.to_vec())
    });
    states.iter().zip(times).try_for_each(|(state, &time)| check_bounded(state, time))?;
    Ok(states)
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64], relative_step: f64) -> Result<Vec<Vec<f64>>> {
    let Some(&end) = times.last() else { return Ok(Vec::new()) };
    Ok(states(run, times, step_for(run, end, relative_step)?)?.iter().map(|state| run.model.shown(state)).collect())
}
