//! One accurate trajectory, by diffsol's backward differentiation formulas, which are safe on stiff systems.

use diffsol::{NalgebraLU, NalgebraMat, OdeBuilder, OdeSolverMethod, OdeSolverStopReason};

use super::bounds::{check_bounded, too_fast};
use super::fixed_step;
use super::run::Run;
use crate::message::{Message, Result};
use crate::numerics::number::{Dual, constants, slopes};
use crate::numerics::piece::Piece;
use crate::{limits, message};

const RELATIVE_TOLERANCE: f64 = 1e-10;
/// This one is a part of the population.
const ABSOLUTE_TOLERANCE: f64 = 1e-13;
/// Shorter pieces are lost in the rounding of their times.
const SHORTEST_PIECE: f64 = 1e-9;

/// Gives the state at each of `times`, which ascend from the run's start or later.
pub fn states(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    if run.model.difference_step(&run.parameters).is_some() {
        return fixed_step::states(run, times, f64::INFINITY);
    }
    let mut state = run.state.clone();
    let mut states = vec![state.clone(); times.partition_point(|time| *time <= run.start)];
    let times: Vec<_> = times.iter().map(|time| time - run.origin).collect();
    for piece in run.pieces(run.start, times.last().map_or(run.start, |last| last + run.origin)) {
        if piece.end - piece.start > SHORTEST_PIECE {
            state = cross(run, &piece, &state, &times, &mut states)?;
        }
    }
    states.resize(times.len(), state);
    Ok(states)
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    Ok(states(run, times)?.iter().map(|state| run.model.shown(state)).collect())
}

/// Adds the states at those `times` that the piece reaches, and returns the state at its end.
fn cross(run: &Run, piece: &Piece, start: &[f64], times: &[f64], states: &mut Vec<Vec<f64>>) -> Result<Vec<f64>> {
    let dual_parameters = constants::<Dual>(&run.parameters);
    let problem = OdeBuilder::<NalgebraMat<f64>>::new()
        .t0(piece.start)
        .rtol(RELATIVE_TOLERANCE)
        .atol([ABSOLUTE_TOLERANCE * start.iter().sum::<f64>().max(1.0)])
        .rhs_implicit(
            |state, _, time, rates| run.model.rates(time, state, &piece.parameters_at(time, &run.parameters), rates),
            |state, _, time, direction, product| {
                let along = Dual::from_re(0.0).derivative(0);
                let state: Vec<_> = state.iter().zip(direction).map(|(&x, &step)| along * step + x).collect();
                let rates = run.model.rates_of(time, &state, &piece.parameters_at(time, &dual_parameters));
                for (product, rate) in product.iter_mut().zip(rates) {
                    *product = slopes(rate)[0];
                }
            },
        )
        .init(|_, _, state| state.copy_from_slice(start), start.len())
        .build()
        .map_err(failed)?;
    let mut solver = problem.bdf::<NalgebraLU<f64>>().map_err(failed)?;
    solver.set_stop_time(piece.end).map_err(failed)?;

    for _ in 0..limits::SOLVER_STEPS {
        let stop = solver.step().map_err(failed)?;
        let now = solver.state().t;
        let state: Vec<_> = (0..start.len()).map(|i| solver.state().y[i]).collect();
        check_bounded(&state, now + run.origin)?;
        while let Some(&time) = times.get(states.len()).filter(|time| **time <= now) {
            let between = solver.interpolate(time.max(piece.start)).map_err(failed)?;
            states.push((0..start.len()).map(|i| between[i]).collect());
        }
        if stop == OdeSolverStopReason::TstopReached {
            return Ok(state);
        }
    }
    Err(too_fast())
}

fn failed(error: diffsol::DiffsolError) -> Message {
    message!("solver-failed", cause = error.to_string())
}
