//! The two ends of a call to `ivp`: the system that it steps, and the observer of its steps.

use std::cell::RefCell;

use ivp::dense::StepInterpolant;
use ivp::ivp::FirstOrderSystem;
use ivp::matrix::Matrix;
use ivp::solout::{ControlFlag, SolOut};
use nalgebra::{DMatrix, DVector};

use super::bounds::check_run;
use super::events::{Event, Watch};
use super::progress::Progress;
use super::regime::Regime;
use super::run::Run;
use crate::message::Message;

/// A value may be off by this many times its absolute tolerance, which the Radau method loosens.
const NOISE: f64 = 1e4;
/// The method is chosen again after this many steps, by the step's length over the quickest turnover's time.
const STEPS_TO_A_CHOICE: usize = 6;
const STIFF_FROM: f64 = 2.0;
const STIFF_DOWN_TO: f64 = 0.1;

pub struct System<'a> {
    pub regime: Regime<'a>,
    /// This is the latest time and state in the present step at which a rate had no value.
    pub undefined: RefCell<Option<(f64, Vec<f64>)>>,
}

impl FirstOrderSystem for System<'_> {
    fn derivative(&self, time: f64, state: &[f64], rates: &mut [f64]) {
        self.regime.rates(time, state, rates);
        if !rates.iter().all(|rate| rate.is_finite()) && state.iter().all(|value| value.is_finite()) {
            self.undefined.replace(Some((time, state.to_vec())));
        }
    }

    fn jac(&self, time: f64, state: &[f64], matrix: &mut Matrix) {
        let (rates, slopes) = self.regime.jacobian(time, state);
        // Rounding would leak into an empty compartment that is tied to others, and start an epidemic from nobody.
        let stays_empty = |at: usize| state[at] == 0.0 && rates[at] == 0.0;
        for (at, &slope) in slopes.iter().enumerate() {
            let (row, column) = (at % state.len(), at / state.len());
            let is_cut = row != column && (stays_empty(row) || stays_empty(column));
            // A root is infinitely steep at zero, and the solver needs only a rough slope.
            matrix[(row, column)] = if slope.is_finite() && !is_cut { slope } else { 0.0 };
        }
    }
}

impl System<'_> {
    /// Estimates the error of a path at a time, from how far its slope is from the rates there.
    fn error_of(&self, path: &dyn Fn(f64) -> Vec<f64>, time: f64, step: f64) -> Option<DVector<f64>> {
        let times = [time - 1e-3 * step, time, time + 1e-3 * step];
        let [before, state, after] = times.map(|time| DVector::from_vec(path(time)));
        let (rates, slopes) = self.regime.jacobian(time, state.as_slice());
        let defect = (after - before) / (times[2] - times[0]) - rates;
        (DMatrix::identity(state.len(), state.len()) / step - slopes).lu().solve(&defect)
    }

    pub fn fastest_turnover(&self, time: f64, state: &[f64]) -> f64 {
        let slopes = self.regime.jacobian(time, state).1;
        (0..state.len()).map(|at| slopes[(at, at)].abs()).filter(|rate| rate.is_finite()).fold(0.0, f64::max)
    }
}

/// This is what has happened so far in one piece.
#[derive(Default)]
pub struct Tally {
    pub steps: usize,
    /// These are the times at which each jump was met.
    pub crossings: Vec<Vec<f64>>,
    /// The run is at these kinks, or on its way to them, so it does not look for them.
    pub kinks: Vec<usize>,
}

/// This is why a solver gave the run back.
pub enum Halt {
    Arrived,
    Met(Event),
    /// Another method or tolerance suits it now.
    Changed,
    /// Its step was no good, and a shorter one may be.
    Stumbled,
    Failed(Message),
}

/// An observer takes each step that a solver makes, and stops it at an event.
pub struct Observer<'a, 'b> {
    pub run: &'a Run,
    pub system: &'a System<'a>,
    pub tally: &'a mut Tally,
    pub progress: &'a mut Progress<'b>,
    pub watch: Option<Watch>,
    pub end: f64,
    pub resolution: f64,
    pub ends_at_a_kink: bool,
    /// These are the compartments' absolute tolerances.
    pub floors: &'a [f64],
    /// The solver starts again once one of these compartments is past this size.
    pub filling: (&'a [usize], f64),
    pub most_steps: usize,
    /// This is a part of each compartment.
    pub most_error_between: f64,
    pub halt: Option<Halt>,
}

impl SolOut for Observer<'_, '_> {
    fn solout(&mut self, from: f64, to: &mut f64, state: &mut [f64], path: Option<&StepInterpolant>) -> ControlFlag {
        if *to > from {
            self.halt = self.take_step(from, *to, state, path);
        }
        if self.halt.is_some() { ControlFlag::Interrupt } else { ControlFlag::Continue }
    }
}

impl Observer<'_, '_> {
    fn take_step(&mut self, from: f64, to: f64, state: &[f64], path: Option<&StepInterpolant>) -> Option<Halt> {
        // ivp's Radau method may accept a step whose iteration it gave up. It has then already shortened the step.
        let was_given_up = path.is_some_and(|path| from + path.step_params().1 != to);
        if was_given_up || state.iter().any(|value| value.is_nan()) {
            self.progress.step = Some(to - from);
            return Some(Halt::Stumbled);
        }
        let state_at = |time: f64| {
            let mut between = state.to_vec();
            path.filter(|_| time < to).into_iter().for_each(|path| path.interpolate(time.max(from), &mut between));
            between
        };
        if self.progress.is_stiff && self.is_read_wrongly_between(from, to, &state_at) {
            self.progress.step = Some(to - from);
            return Some(Halt::Stumbled);
        }
        let regime = &self.system.regime;
        let event = self.watch.as_ref().and_then(|watch| watch.first_event(regime, from, to, &state_at));
        let progress = &mut *self.progress;
        let is_last = self.end - to <= self.resolution;
        progress.step = Some(if is_last { progress.step.unwrap_or(0.0).max(to - from) } else { to - from });
        let mut has_emptied = false;
        match &event {
            Some(Event { is_a_jump: false, .. }) => return event.map(Halt::Met),
            Some(jump) => (progress.time, progress.state) = (jump.time, state_at(jump.time)),
            None => {
                progress.time = if is_last { self.end } else { to };
                for ((value, &next), floor) in progress.state.iter_mut().zip(state).zip(self.floors) {
                    // What has fallen too low to follow has died out. Left under zero, it could grow without bound.
                    let is_noise = *value >= 0.0 && (-NOISE * floor..0.0).contains(&next);
                    (*value, has_emptied) = (if is_noise { 0.0 } else { next }, has_emptied || is_noise);
                }
            }
        }
        if let Err(cause) = check_run(self.run, &progress.state, progress.time + self.run.origin) {
            return Some(Halt::Failed(cause));
        }
        progress.record(&|time| Some(state_at(time)));
        self.system.undefined.take();
        self.tally.steps += 1;
        if event.is_some() {
            return event.map(Halt::Met);
        }
        if !self.ends_at_a_kink && !self.tally.kinks.is_empty() {
            self.tally.kinks.clear();
            self.watch = self.run.model.piecewise().map(|piecewise| Watch::new(piecewise, regime, (to, state), &[]));
        }
        if is_last {
            return Some(Halt::Arrived);
        }
        let has_filled = self.filling.0.iter().any(|&at| state[at].abs() > self.filling.1);
        (has_filled || has_emptied || self.tally.steps > self.most_steps || self.changes_method(to - from))
            .then_some(Halt::Changed)
    }

    /// A stiff step can end rightly, though its curve swings far off on the way, as it does after a quick change.
    fn is_read_wrongly_between(&self, from: f64, to: f64, path: &dyn Fn(f64) -> Vec<f64>) -> bool {
        let next = self.progress.times.get(self.progress.states.len());
        if self.watch.is_none() && next.is_none_or(|time| *time >= to - self.resolution) {
            return false;
        }
        let (state, error) = (path(to), self.system.error_of(path, from + 0.4 * (to - from), to - from));
        let least = 1e-3 * state.iter().map(|value| value.abs()).sum::<f64>();
        let mut errors = error.iter().flatten().zip(&state);
        errors.any(|(error, value)| error.abs() > self.most_error_between * value.abs().max(least))
    }

    fn changes_method(&mut self, step: f64) -> bool {
        let progress = &mut *self.progress;
        if !self.tally.steps.is_multiple_of(STEPS_TO_A_CHOICE) {
            return false;
        }
        let turnovers = step * self.system.fastest_turnover(progress.time, &progress.state);
        let changes = match progress.is_stiff {
            // What is quick about a ramp is a swing, and no compartment's turnover.
            true => self.system.regime.ramps().next().is_none() && 0.0 < turnovers && turnovers < STIFF_DOWN_TO,
            false => turnovers > STIFF_FROM && self.end - progress.time > 20.0 * step,
        };
        progress.is_stiff ^= changes;
        changes
    }
}
