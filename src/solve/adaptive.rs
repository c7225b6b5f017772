//! One accurate trajectory, by diffsol's backward differentiation formulas, which are safe on stiff systems.

use std::cell::RefCell;

use diffsol::{NalgebraLU, NalgebraMat, OdeBuilder, OdeSolverMethod, OdeSolverStopReason};

use super::bounds::{check_run, too_fast};
use super::fixed_step;
use super::run::Run;
use crate::message::{Message, Result, ids};
use crate::numerics::number::{Dual, constants, slopes};
use crate::numerics::piece::Piece;
use crate::numerics::statistics::evenly;
use crate::{limits, message};

/// Shorter pieces are lost in the rounding of their times.
const SHORTEST_PIECE: f64 = 1e-9;
/// Where rates depend on time, the solver stops this often, or it could stride from rest over a whole pulse.
const STOPS: usize = 200;
/// The solver cannot pass a rate that jumps. The run then leaps this part of its piece, at most this often.
const LEAP: f64 = 1e-10;
const MOST_LEAPS: usize = 1_000;

#[derive(Clone, Copy)]
pub(crate) struct Tolerance {
    relative: f64,
    /// This one is a part of the population.
    absolute: f64,
    most_steps: usize,
}

impl Tolerance {
    pub const FINE: Self = Self { relative: 1e-10, absolute: 1e-13, most_steps: limits::SOLVER_STEPS };
    /// This serves the many runs of an ensemble or of refits.
    pub const COARSE: Self = Self { relative: 1e-7, absolute: 1e-11, most_steps: 20_000 };
    /// Between two epidemics the infected may fall to far less than one person, and still decide when the next comes.
    const DEEP: Self = Self { absolute: 1e-40, most_steps: 20_000, ..Self::FINE };
}

/// Gives the state at each of `times`, which ascend from the run's start or later.
pub fn states(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    let deep = (!run.model.is_vetted()).then(|| states_within(run, times, Tolerance::DEEP).ok());
    deep.flatten().map_or_else(|| states_within(run, times, Tolerance::FINE), Ok)
}

pub(crate) fn states_within(run: &Run, times: &[f64], tolerance: Tolerance) -> Result<Vec<Vec<f64>>> {
    if run.model.difference_step(&run.parameters).is_some() {
        return fixed_step::states(run, times, f64::INFINITY);
    }
    let mut state = run.state.clone();
    let mut states = vec![state.clone(); times.partition_point(|time| *time <= run.start)];
    let end = times.last().copied().unwrap_or(run.start);
    let times: Vec<_> = times.iter().map(|time| time - run.origin).collect();
    let stops = if run.varies_with_time(end) { STOPS } else { 1 };
    for piece in run.pieces(run.start, times.last().map_or(run.start, |last| last + run.origin)) {
        if piece.end - piece.start > SHORTEST_PIECE {
            let stops = (stops as f64 * (piece.end - piece.start) / (end - run.start)).ceil().clamp(1.0, stops as f64);
            let crossing = Crossing { run, piece: &piece, tolerance, undefined: RefCell::new(None) };
            state = crossing.cross(state, stops as usize, &times, &mut states)?;
        }
    }
    states.resize(times.len(), state);
    Ok(states)
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    run.shown_along(times, &states(run, times)?)
}

struct Crossing<'a> {
    run: &'a Run,
    piece: &'a Piece,
    tolerance: Tolerance,
    /// This is the first time and state in the present step at which a rate had no value.
    undefined: RefCell<Option<(f64, Vec<f64>)>>,
}

enum Halt {
    Failed(Message),
    /// Nothing is wrong with the model at this time and state, and yet the solver can take no step.
    Stuck(f64, Vec<f64>),
}

impl From<Message> for Halt {
    fn from(cause: Message) -> Self {
        Self::Failed(cause)
    }
}

impl Crossing<'_> {
    /// Adds the states at those `times` that the piece reaches, and returns the state at its end.
    fn cross(&self, mut state: Vec<f64>, stops: usize, times: &[f64], states: &mut Vec<Vec<f64>>) -> Result<Vec<f64>> {
        let (piece, mut now) = (self.piece, self.piece.start);
        let leap = LEAP * piece.start.abs().max(piece.end.abs());
        let stops: Vec<_> =
            evenly(piece.start, piece.end, stops).into_iter().take(stops).skip(1).chain([piece.end]).collect();
        for _ in 0..MOST_LEAPS {
            let ahead = &stops[stops.partition_point(|stop| *stop < now + leap)..];
            match self.solve(now, &state, ahead, times, states) {
                Ok(end) => return Ok(end),
                Err(Halt::Failed(cause)) => return Err(cause),
                Err(Halt::Stuck(time, stuck)) => (now, state) = (time + leap, stuck),
            }
            let mut rates = state.clone();
            self.rates(now, &state, &mut rates);
            state.iter_mut().zip(rates).for_each(|(value, rate)| *value += leap * rate);
            check_run(self.run, &state, now + self.run.origin).map_err(|cause| self.undefined().unwrap_or(cause))?;
        }
        Err(message!(ids::SOLVER_STUCK, time = now + self.run.origin))
    }

    fn solve(
        &self,
        from: f64,
        start: &[f64],
        stops: &[f64],
        times: &[f64],
        states: &mut Vec<Vec<f64>>,
    ) -> Result<Vec<f64>, Halt> {
        let Self { run, piece, tolerance, .. } = *self;
        let (mut now, mut state) = (from, start.to_vec());
        self.rates(now, start, &mut state.clone());
        if let Some(cause) = self.undefined() {
            return Err(cause.into());
        }
        let dual_parameters = constants::<Dual>(&run.parameters);
        let mut problem = OdeBuilder::<NalgebraMat<f64>>::new()
            .t0(from)
            .rtol(tolerance.relative)
            .atol([tolerance.absolute * start.iter().map(|value| value.abs()).sum::<f64>().max(1.0)])
            .rhs_implicit(
                |state, _, time, rates| self.rates(time, state, rates),
                |state, _, time, direction, product| {
                    let along = Dual::from_re(0.0).derivative(0);
                    let state: Vec<_> = state.iter().zip(direction).map(|(&x, &step)| along * step + x).collect();
                    let rates = run.model.rates_of(time, &state, &piece.parameters_at(time, &dual_parameters));
                    for (product, rate) in product.iter_mut().zip(rates) {
                        // A root is infinitely steep at zero, and the solver needs only a rough slope.
                        *product = Some(slopes(rate)[0]).filter(|slope| !slope.is_infinite()).unwrap_or(0.0);
                    }
                },
            )
            .init(|_, _, state| state.copy_from_slice(start), start.len())
            .build()
            .map_err(failed)?;
        // The loop below has its own limit.
        problem.ode_options.max_number_timesteps = usize::MAX;
        let mut solver = problem.bdf::<NalgebraLU<f64>>().map_err(failed)?;
        let mut stops = stops.iter().copied();
        let mut stop = OdeSolverStopReason::TstopReached;
        for _ in 0..=tolerance.most_steps {
            if stop == OdeSolverStopReason::TstopReached {
                let Some(next) = stops.next() else { return Ok(state) };
                solver.set_stop_time(next).map_err(failed)?;
            }
            self.undefined.take();
            stop = solver.step().map_err(|_| self.halt(now, &state))?;
            let next: Vec<_> = (0..start.len()).map(|i| solver.state().y[i]).collect();
            if next.iter().any(|value| value.is_nan()) {
                return Err(self.halt(now, &state));
            }
            (now, state) = (solver.state().t, next);
            check_run(run, &state, now + run.origin)?;
            while let Some(&time) = times.get(states.len()).filter(|time| **time <= now) {
                let between = solver.interpolate(time.max(from)).map_err(failed)?;
                states.push((0..start.len()).map(|i| between[i]).collect());
            }
        }
        Err(self.fault(now, &state).unwrap_or_else(|| too_fast(tolerance.most_steps)).into())
    }

    fn rates(&self, time: f64, state: &[f64], rates: &mut [f64]) {
        self.run.model.rates(time, state, &self.piece.parameters_at(time, &self.run.parameters), rates);
        if !rates.iter().all(|rate| rate.is_finite()) && state.iter().all(|value| value.is_finite()) {
            self.undefined.borrow_mut().get_or_insert_with(|| (time, state.to_vec()));
        }
    }

    fn fault(&self, time: f64, state: &[f64]) -> Option<Message> {
        let parameters = self.piece.parameters_at(time, &self.run.parameters);
        self.run.model.fault((time, time + self.run.origin), state, &parameters)
    }

    fn undefined(&self) -> Option<Message> {
        let (time, state) = self.undefined.take()?;
        Some(self.fault(time, &state).unwrap_or_else(|| message!(ids::SOLVER_FAILED, cause = "NaN")))
    }

    /// Finds the cause in the model, since the solver's own words mean little to a user.
    fn halt(&self, now: f64, state: &[f64]) -> Halt {
        let cause = self.undefined().or_else(|| self.fault(now, state));
        cause.map_or_else(|| Halt::Stuck(now, state.to_vec()), Halt::Failed)
    }
}

fn failed(error: diffsol::DiffsolError) -> Message {
    message!(ids::SOLVER_FAILED, cause = error.to_string())
}
