//! Trajectories in equal steps chosen from the rates: for fits, bands and ensembles.

use super::{Piece, Run, check_bounded, derivatives, too_fast};
use crate::limits;
use crate::message::Result;
use crate::models::Evaluate;
use crate::models::number::{Lanes, constants};

/// The stretches between the times at which a run is read.
pub struct Itinerary(Vec<Vec<Piece>>);

impl Itinerary {
    /// `times` ascend, from the run's start or later.
    pub fn new(run: &Run, times: &[f64]) -> Self {
        let starts = std::iter::once(&run.start).chain(times);
        Self(starts.zip(times).map(|(&from, &to)| run.pieces(from, to)).collect())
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
                model.advance(piece, ((piece.end - piece.start) / step).ceil().max(1.0) as usize, state, parameters);
            }
            arrive(state);
        }
    }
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
    let mut state = run.state.clone();
    let (base, mut steps) = (constants::<Lanes>(&run.parameters), 0);
    for piece in run.pieces(run.start, end) {
        let (mut time, mut parameters) = (piece.start, base.clone());
        loop {
            piece.move_parameters(time, &base, &mut parameters);
            fastest = fastest.max(derivatives::turnover(run.model, time, &state, &parameters));
            if time >= piece.end {
                break;
            }
            let next = (time + 0.5 / fastest).min(piece.end);
            run.model.advance(&piece.part(time, next), 1, &mut state, &run.parameters);
            check_bounded(&state, next + run.origin)?;
            time = next;
            steps += 1;
            if steps > limits::SOLVER_STEPS {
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
