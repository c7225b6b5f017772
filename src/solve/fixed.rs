//! Trajectories in equal steps chosen from the rates: for fits, bands and ensembles.

use super::{Piece, Run, check_bounded, derivatives, too_fast};
use crate::limits;
use crate::message::Result;
use crate::models::Evaluate;
use crate::models::number::{Lanes, constants};

/// A run that still leaves its bounds after this many shorter steps does so in truth.
const MOST_RETRIES: usize = 6;

/// The stretches between the times at which a run is read.
pub struct Itinerary(Vec<Vec<Piece>>);

impl Itinerary {
    /// `times` ascend, from the run's start or later.
    pub fn new(run: &Run, times: &[f64]) -> Self {
        let starts = std::iter::once(&run.start).chain(times);
        Self(starts.zip(times).map(|(&from, &to)| run.pieces(from, to)).collect())
    }

    pub fn steps(&self, step: f64) -> usize {
        self.0.iter().flatten().map(|piece| steps_across(piece, step)).sum()
    }

    /// Calls `arrive` with the state at each time.
    pub fn march<T>(
        &self,
        model: &dyn Evaluate<T>,
        step: f64,
        state: &mut [T],
        parameters: &[T],
        mut arrive: impl FnMut(&[T]),
    ) {
        for leg in &self.0 {
            for piece in leg {
                model.advance(piece, steps_across(piece, step), state, parameters);
            }
            arrive(state);
        }
    }
}

fn steps_across(piece: &Piece, step: f64) -> usize {
    ((piece.end - piece.start) / step).ceil().max(1.0) as usize
}

/// The step in which no compartment turns over more than `reach` of itself, anywhere on the run.
/// The error falls with the fourth power of `reach`, and is about a millionth at 0.1.
pub fn step_for(run: &Run, end: f64, reach: f64) -> Result<f64> {
    let step = reach / fastest_rate(run, end)?;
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
            derivatives::turnover(run.model, time, state, &parameters)
        };
        fastest = fastest.max(turnover(time, &state));
        while time < piece.end {
            let next = (time + 0.5 / fastest).min(piece.end);
            before.clone_from(&state);
            run.model.advance(&piece.part(time, next), 1, &mut state, &run.parameters);
            let (rate, bounded) = (turnover(next, &state), check_bounded(&state, next + run.origin));
            if rate > 2.0 * fastest || (bounded.is_err() && retries < MOST_RETRIES) {
                // The rates took off within the step, so it is tried again at half the length.
                (fastest, retries) = (2.0 * fastest, retries + usize::from(bounded.is_err()));
                state.clone_from(&before);
            } else {
                (fastest, time) = (fastest.max(rate), bounded.map(|()| next)?);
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
    Itinerary::new(run, times)
        .march::<f64>(run.model, step, &mut run.state.clone(), &run.parameters, |state| states.push(state.to_vec()));
    states.iter().zip(times).try_for_each(|(state, &time)| check_bounded(state, time))?;
    Ok(states)
}

/// The outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64], reach: f64) -> Result<Vec<Vec<f64>>> {
    let Some(&end) = times.last() else { return Ok(Vec::new()) };
    Ok(states(run, times, step_for(run, end, reach)?)?.iter().map(|state| run.model.shown(state)).collect())
}
