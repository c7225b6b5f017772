//! Taking a run across one piece, from switch to switch.
//!
//! It steps by `ivp`'s explicit method of order 8, and by its Radau method wherever the model is stiff.

use std::cell::RefCell;

use ivp::ivp::FirstOrderSystem;
use ivp::matrix::MatrixStorage;
use ivp::methods::{DOP853, RADAU};
use ivp::status::Status;

use super::bounds::{check_run, too_fast};
use super::events::{Event, Watch};
use super::observer::{Halt, Observer, System, Tally};
use super::progress::Progress;
use super::regime::Regime;
use super::run::Run;
use super::stops;
use crate::message::{Message, Result, ids};
use crate::numerics::piece::Piece;
use crate::{limits, message};

/// Between two epidemics the infected may fall to far less than one person, and still decide when the next comes.
/// So compartments are followed down to a tolerance's depth, for as many steps as this.
const MOST_DEEP_STEPS: usize = 20_000;
/// A rate may jump with no `step`, as x / abs(x) does. The run then leaps this part of its piece.
const LEAP: f64 = 1e-10;
/// A jump becomes a ramp once this many crossings in a row come within this part of the model's span of each other.
const SWINGS: usize = 100;
const QUICKEST_SWING: f64 = 1e-4;
/// A run is stuck once it has started again this often in a row, and never got further than a few leaps.
const MOST_STALLS: usize = 1_000;

#[derive(Clone, Copy)]
pub(crate) struct Tolerance {
    relative: f64,
    /// The Radau method is far better than it is asked to be, so it may be asked for this many times less.
    stiff_slack: f64,
    /// These two are parts of the population.
    absolute: f64,
    depth: f64,
    /// This is the error that a stiff step may have between its ends.
    between: f64,
    most_steps: usize,
}

impl Tolerance {
    pub const FINE: Self = Self {
        relative: 1e-11,
        stiff_slack: 10.0,
        absolute: 1e-14,
        depth: 1e-100,
        between: 1e-7,
        most_steps: limits::SOLVER_STEPS,
    };
    /// This serves the many runs of an ensemble or of refits.
    pub const COARSE: Self =
        Self { relative: 1e-7, stiff_slack: 50.0, absolute: 1e-11, depth: 1e-40, between: 1e-4, most_steps: 20_000 };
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
        tally: Tally {
            crossings: vec![Vec::new(); run.model.piecewise().map_or(0, |of| of.jumps())],
            ..Tally::default()
        },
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

impl Crossing<'_> {
    /// Takes the run to `stop`, before which no switch in time lies.
    fn reach(&mut self, stop: f64, progress: &mut Progress) -> Result<()> {
        let leap = LEAP * self.piece.start.abs().max(self.piece.end.abs());
        let (mut is_deep, mut stalls, mut kink) = (true, 0, None);
        while stop - progress.time > self.piece.resolution() {
            let from = progress.time;
            kink = kink.filter(|kink| kink - from > self.piece.resolution());
            self.system.regime.choose_sides(from, stop, &progress.state);
            let rates = self.rates(progress)?;
            match self.solve(kink.unwrap_or(stop), kink.is_some(), is_deep, progress) {
                Halt::Arrived => {}
                // Else a run that starts again at every step could never lengthen them.
                Halt::Changed => progress.step = progress.step.map(|step| 2.0 * step),
                Halt::Met(Event { switch, is_a_jump: true, .. }) => self.count_jump(switch, progress),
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

    /// With a delay, as when restrictions act on the exposed but follow the ill, a run swings about a switch ever
    /// faster, and would never get past it.
    fn count_jump(&mut self, switch: usize, progress: &Progress) {
        let crossings = &mut self.tally.crossings[switch];
        crossings.push(progress.time);
        let preset = &self.run.model.spec().presets[0];
        if let [first, .., last] = crossings[crossings.len().saturating_sub(SWINGS + 1)..] {
            let interval = (last - first) / SWINGS as f64;
            if crossings.len() > SWINGS && interval < QUICKEST_SWING * (preset.until - preset.start.0) {
                self.system.regime.blur(switch, progress.time, &progress.state, interval);
            }
        }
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
        let shallow = population * self.tolerance.absolute;
        // A compartment that starts empty has no size to err by a part of, until it has filled a little.
        let filling: Vec<_> = (0..start.len()).filter(|&at| is_deep && start[at] == 0.0).collect();
        let floor =
            |at: usize| if is_deep && !filling.contains(&at) { population * self.tolerance.depth } else { shallow };
        let floors: Vec<_> = (0..start.len()).map(floor).collect();
        let first_step = *progress.step.get_or_insert_with(|| {
            (0.02 * (self.piece.end - self.piece.start)).min(0.2 / system.fastest_turnover(from, &start))
        });
        let (is_stiff, longest) = (progress.is_stiff, self.longest_step.min(to - from));
        let piecewise = self.run.model.piecewise().filter(|piecewise| piecewise.switches_on_the_state());
        let is_read_between =
            piecewise.is_some() || progress.times.get(progress.states.len()).is_some_and(|time| *time < to);
        let mut observer = Observer {
            watch: piecewise.map(|piecewise| Watch::new(piecewise, &system.regime, (from, &start), &self.tally.kinks)),
            most_steps: if is_deep {
                MOST_DEEP_STEPS.min(self.tolerance.most_steps)
            } else {
                self.tolerance.most_steps
            },
            run: self.run,
            system,
            tally: &mut self.tally,
            progress,
            end: to,
            resolution: self.piece.resolution(),
            ends_at_a_kink,
            most_error_between: self.tolerance.between,
            floors: &floors,
            filling: (&filling, shallow / self.tolerance.relative),
            halt: None,
        };
        // Each compartment has its own tolerances. ivp's Radau method loosens a shared one once for every compartment.
        let slack = if is_stiff { self.tolerance.stiff_slack } else { 1.0 };
        let relative = vec![slack * self.tolerance.relative; start.len()].into();
        let absolute = floors.iter().map(|floor| slack * floor).collect::<Vec<_>>().into();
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
        let counts = self.tally.crossings.iter().map(Vec::len).zip(0..);
        let chatters = |(count, _): &(usize, usize)| *count >= SWINGS;
        if let Some((piecewise, (_, jump))) = self.run.model.piecewise().zip(counts.max().filter(chatters)) {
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
