//! Taking a run across one piece, from switch to switch.
//!
//! It steps by `ivp`'s explicit method of order 8, and by its Radau method wherever the model is stiff.

use std::cell::RefCell;

use ivp::dense::StepInterpolant;
use ivp::ivp::FirstOrderSystem;
use ivp::matrix::{Matrix, MatrixStorage};
use ivp::methods::{DOP853, RADAU};
use ivp::solout::{ControlFlag, SolOut};
use ivp::status::Status;

use super::bounds::{check_run, too_fast};
use super::events::{Event, Watch};
use super::regime::Regime;
use super::run::Run;
use super::stops;
use crate::message::{Message, Result, ids};
use crate::numerics::piece::Piece;
use crate::{limits, message};

/// Between two epidemics the infected may fall to far less than one person, and still decide when the next comes.
/// So a typed model is followed down to this part of its population, for as many steps as this.
const DEEP: f64 = 1e-40;
const MOST_DEEP_STEPS: usize = 20_000;
/// The method is chosen again after this many steps, by the step's length over the quickest turnover's time.
const STEPS_TO_A_CHOICE: usize = 6;
const STIFF_FROM: f64 = 2.0;
const STIFF_DOWN_TO: f64 = 0.1;
/// A rate may jump with no `step`, as x / abs(x) does. The run then leaps this part of its piece.
const LEAP: f64 = 1e-10;
/// A run is stuck once it has started again this often in a row, and never got further than a few leaps.
const MOST_STALLS: usize = 1_000;

#[derive(Clone, Copy)]
pub(crate) struct Tolerance {
    relative: f64,
    /// This one is a part of the population.
    absolute: f64,
    most_steps: usize,
}

impl Tolerance {
    pub const FINE: Self = Self { relative: 1e-11, absolute: 1e-14, most_steps: limits::SOLVER_STEPS };
    /// This serves the many runs of an ensemble or of refits.
    pub const COARSE: Self = Self { relative: 1e-7, absolute: 1e-11, most_steps: 20_000 };
}

/// This is what a run carries from one piece to the next. Its times are the model's own.
pub struct Progress<'a> {
    pub time: f64,
    pub state: Vec<f64>,
    /// The state is wanted at these times, and `states` holds it for those that are past.
    pub times: &'a [f64],
    pub states: Vec<Vec<f64>>,
    /// This is the length of the latest step.
    pub step: Option<f64>,
    pub is_stiff: bool,
}

pub fn cross(run: &Run, piece: &Piece, tolerance: Tolerance, progress: &mut Progress) -> Result<()> {
    let stops = stops::within(run, piece);
    if stops.len() > tolerance.most_steps {
        return Err(too_fast(tolerance.most_steps));
    }
    let mut crossing = Crossing {
        run,
        piece,
        tolerance,
        longest_step: stops::longest_step(run, piece),
        system: System { regime: Regime::new(run, piece), undefined: RefCell::new(None) },
        tally: Tally::default(),
    };
    progress.time = piece.start;
    stops.into_iter().chain([piece.end]).try_for_each(|stop| crossing.reach(stop, progress))
}

struct Crossing<'a> {
    run: &'a Run,
    piece: &'a Piece,
    tolerance: Tolerance,
    longest_step: f64,
    system: System<'a>,
    tally: Tally,
}

#[derive(Default)]
struct Tally {
    steps: usize,
    jumps: usize,
    latest_jump: Option<usize>,
    /// The run is at these kinks, or on its way to them, so it does not look for them.
    kinks: Vec<usize>,
}

struct System<'a> {
    regime: Regime<'a>,
    /// This is the latest time and state in the present step at which a rate had no value.
    undefined: RefCell<Option<(f64, Vec<f64>)>>,
}

impl FirstOrderSystem for System<'_> {
    fn derivative(&self, time: f64, state: &[f64], rates: &mut [f64]) {
        self.regime.rates(time, state, rates);
        if !rates.iter().all(|rate| rate.is_finite()) && state.iter().all(|value| value.is_finite()) {
            self.undefined.replace(Some((time, state.to_vec())));
        }
    }

    fn jac(&self, time: f64, state: &[f64], matrix: &mut Matrix) {
        for (at, &slope) in self.regime.jacobian(time, state).1.iter().enumerate() {
            // A root is infinitely steep at zero, and the solver needs only a rough slope.
            matrix[(at % state.len(), at / state.len())] = if slope.is_finite() { slope } else { 0.0 };
        }
    }
}

impl System<'_> {
    fn fastest_turnover(&self, time: f64, state: &[f64]) -> f64 {
        let slopes = self.regime.jacobian(time, state).1;
        (0..state.len()).map(|at| slopes[(at, at)].abs()).filter(|rate| rate.is_finite()).fold(0.0, f64::max)
    }
}

/// This is why a solver gave the run back.
enum Halt {
    Arrived,
    Met(Event),
    /// Another method or tolerance suits it now.
    Changed,
    /// Its step was no good, and a shorter one may be.
    Stumbled,
    Failed(Message),
}

impl Crossing<'_> {
    /// Takes the run to `stop`, before which no switch in time lies.
    fn reach(&mut self, stop: f64, progress: &mut Progress) -> Result<()> {
        let leap = LEAP * self.piece.start.abs().max(self.piece.end.abs());
        let (mut is_deep, mut stalls, mut kink) = (!self.run.model.is_vetted(), 0, None);
        while stop - progress.time > self.piece.resolution() {
            let from = progress.time;
            kink = kink.filter(|kink| kink - from > self.piece.resolution());
            self.system.regime.choose_sides(from, stop, &progress.state);
            let rates = self.rates(progress)?;
            match self.solve(kink.unwrap_or(stop), kink.is_some(), is_deep, progress) {
                Halt::Arrived | Halt::Changed => {}
                Halt::Met(Event { switch, is_a_jump: true, .. }) => {
                    (self.tally.jumps, self.tally.latest_jump) = (self.tally.jumps + 1, Some(switch));
                }
                // The step that found it is taken again, to end there.
                Halt::Met(Event { switch, time, .. }) => {
                    self.tally.kinks.push(switch);
                    kink = Some(time);
                }
                Halt::Stumbled if progress.step.is_some_and(|step| step > 1e-3 * leap) => {
                    progress.step = progress.step.map(|step| 0.1 * step);
                }
                Halt::Stumbled if is_deep => (is_deep, progress.step) = (false, None),
                Halt::Stumbled if progress.time > from => {}
                Halt::Stumbled => self.leap(leap.min(stop - from), &rates, progress)?,
                Halt::Failed(cause) => return Err(cause),
            }
            stalls = if progress.time - from > 100.0 * leap { 0 } else { stalls + 1 };
            self.tally.steps += 1;
            if stalls > MOST_STALLS || self.tally.steps > self.tolerance.most_steps {
                return Err(self.why_it_cannot_go_on(stalls > MOST_STALLS, progress));
            }
        }
        progress.time = stop;
        progress.record(&|_| None);
        Ok(())
    }

    fn rates(&self, progress: &Progress) -> Result<Vec<f64>> {
        let mut rates = progress.state.clone();
        self.system.undefined.take();
        self.system.derivative(progress.time, &progress.state, &mut rates);
        self.undefined().map_or(Ok(rates), Err)
    }

    /// Finds the cause in the model, if there is one, since the solver's own words mean little to a user.
    fn leap(&self, leap: f64, rates: &[f64], progress: &mut Progress) -> Result<()> {
        if let Some(cause) = self.undefined().or_else(|| self.fault(progress.time, &progress.state)) {
            return Err(cause);
        }
        progress.state.iter_mut().zip(rates).for_each(|(value, rate)| *value += leap * rate);
        (progress.time, progress.step) = (progress.time + leap, Some(leap));
        check_run(self.run, &progress.state, progress.time + self.run.origin)
    }

    fn solve(&mut self, to: f64, ends_at_a_kink: bool, is_deep: bool, progress: &mut Progress) -> Halt {
        let (system, from, start) = (&self.system, progress.time, progress.state.clone());
        // The state that a switch holds is all rounding, which no step could follow.
        let is_deep = is_deep && self.tally.steps < MOST_DEEP_STEPS && !system.regime.is_sliding();
        let population = start.iter().map(|value| value.abs()).sum::<f64>().max(1.0);
        let absolute = population * if is_deep { DEEP } else { self.tolerance.absolute };
        let first_step = *progress.step.get_or_insert_with(|| {
            (0.02 * (self.piece.end - self.piece.start)).min(0.2 / system.fastest_turnover(from, &start))
        });
        let (is_stiff, longest) = (progress.is_stiff, self.longest_step.min(to - from));
        let piecewise = self.run.model.piecewise().filter(|piecewise| piecewise.switches_on_the_state());
        let is_read_between =
            piecewise.is_some() || progress.times.get(progress.states.len()).is_some_and(|time| *time < to);
        let mut observer = Observer {
            watch: piecewise.map(|piecewise| Watch::new(piecewise, &system.regime, (from, &start), &self.tally.kinks)),
            most_steps: if is_deep { MOST_DEEP_STEPS.min(self.tolerance.most_steps) } else { self.tolerance.most_steps },
            run: self.run,
            system,
            tally: &mut self.tally,
            progress,
            end: to,
            resolution: self.piece.resolution(),
            ends_at_a_kink,
            halt: None,
        };
        let (relative, absolute) = (self.tolerance.relative.into(), absolute.into());
        let outcome = if is_stiff {
            let method = RADAU {
                first_step: Some(first_step.min(0.5 * longest)),
                max_step: Some(longest),
                max_steps: usize::MAX,
                mass_storage: MatrixStorage::Identity,
                ..RADAU::default()
            };
            method.solve(system, from, &start, to, relative, absolute, Some(&mut observer))
        } else {
            let method = DOP853 {
                first_step: Some(first_step.min(longest)),
                max_step: Some(longest),
                max_steps: usize::MAX,
                stiff_test: 100,
                dense_output: is_read_between,
                ..DOP853::default()
            };
            method.solve(system, from, &start, to, relative, absolute, Some(&mut observer))
        };
        match (observer.halt, outcome.map(|outcome| outcome.status)) {
            (Some(halt), _) => halt,
            (None, Ok(Status::Success)) => Halt::Arrived,
            (None, Ok(Status::ProbablyStiff)) => {
                progress.is_stiff = true;
                Halt::Changed
            }
            (None, Ok(_)) => Halt::Stumbled,
            (None, Err(_)) => Halt::Failed(message!(ids::SOLVER_STUCK, time = from + self.run.origin)),
        }
    }

    fn why_it_cannot_go_on(&self, is_stalled: bool, progress: &Progress) -> Message {
        let time = progress.time + self.run.origin;
        let chatters = self.tally.jumps > MOST_STALLS / 2 && (is_stalled || 10 * self.tally.jumps > self.tally.steps);
        if let Some((piecewise, jump)) = self.run.model.piecewise().zip(self.tally.latest_jump).filter(|_| chatters) {
            return piecewise.about_switch(jump, message!(ids::SOLVER_CHATTERS, time = time));
        }
        self.fault(progress.time, &progress.state).unwrap_or_else(|| match is_stalled {
            true => message!(ids::SOLVER_STUCK, time = time),
            false => too_fast(self.tolerance.most_steps),
        })
    }

    fn fault(&self, time: f64, state: &[f64]) -> Option<Message> {
        let parameters = self.piece.parameters_at(time, &self.run.parameters);
        self.run.model.fault((time, time + self.run.origin), state, &parameters)
    }

    fn undefined(&self) -> Option<Message> {
        let (time, state) = self.system.undefined.take()?;
        Some(self.fault(time, &state).unwrap_or_else(|| message!(ids::SOLVER_FAILED, cause = "NaN")))
    }
}

impl Progress<'_> {
    /// Adds the states at the times that are now past. Where `earlier` has none, the present one stands for it.
    pub fn record(&mut self, earlier: &dyn Fn(f64) -> Option<Vec<f64>>) {
        while let Some(&time) = self.times.get(self.states.len()).filter(|time| **time <= self.time) {
            let between = if time < self.time { earlier(time) } else { None };
            self.states.push(between.unwrap_or_else(|| self.state.clone()));
        }
    }
}

/// An observer takes each step that a solver makes, and stops it at an event.
struct Observer<'a, 'b> {
    run: &'a Run,
    system: &'a System<'a>,
    tally: &'a mut Tally,
    progress: &'a mut Progress<'b>,
    watch: Option<Watch>,
    end: f64,
    resolution: f64,
    ends_at_a_kink: bool,
    most_steps: usize,
    halt: Option<Halt>,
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
        let regime = &self.system.regime;
        let event = self.watch.as_ref().and_then(|watch| watch.first_event(regime, from, to, &state_at));
        let progress = &mut *self.progress;
        let is_last = self.end - to <= self.resolution;
        progress.step = Some(if is_last { progress.step.unwrap_or(0.0).max(to - from) } else { to - from });
        match &event {
            Some(Event { is_a_jump: false, .. }) => return event.map(Halt::Met),
            Some(jump) => (progress.time, progress.state) = (jump.time, state_at(jump.time)),
            None => {
                progress.time = if is_last { self.end } else { to };
                progress.state.copy_from_slice(state);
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
        (self.tally.steps > self.most_steps || self.changes_method(to - from)).then_some(Halt::Changed)
    }

    fn changes_method(&mut self, step: f64) -> bool {
        let progress = &mut *self.progress;
        if !self.tally.steps.is_multiple_of(STEPS_TO_A_CHOICE) {
            return false;
        }
        let turnovers = step * self.system.fastest_turnover(progress.time, &progress.state);
        let changes = match progress.is_stiff {
            true => 0.0 < turnovers && turnovers < STIFF_DOWN_TO,
            false => turnovers > STIFF_FROM && self.end - progress.time > 20.0 * step,
        };
        progress.is_stiff ^= changes;
        changes
    }
}
