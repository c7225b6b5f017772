//! Equal steps between the times at which a run is read.

use super::bounds::check_run;
use super::run::Run;
use crate::message::Result;
use crate::models::Evaluate;
use crate::numerics::piece::Piece;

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

    /// Calls `advance` with each piece and its number of steps.
    pub(super) fn each_piece(&self, step: f64, mut advance: impl FnMut(&Piece, usize)) {
        self.0.iter().flatten().for_each(|piece| advance(piece, steps_across(piece, step)));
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

pub(super) fn states(run: &Run, times: &[f64], step: f64) -> Result<Vec<Vec<f64>>> {
    let mut states = Vec::with_capacity(times.len());
    TimeGrid::new(run, times).integrate::<f64>(run.model, step, &mut run.state.clone(), &run.parameters, |state| {
        states.push(state.to_vec())
    });
    for (at, (state, &time)) in states.iter().zip(times).enumerate() {
        check_run(run, state, time).map_err(|cause| {
            // A state without a value comes from a rate without one, a little earlier.
            let (time, before) = at.checked_sub(1).map_or((run.start, &run.state), |at| (times[at], &states[at]));
            run.model.fault((time - run.origin, time), before, &run.parameters_at(time)).unwrap_or(cause)
        })?;
    }
    Ok(states)
}
