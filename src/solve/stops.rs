//! The times at which a run's rates switch, whatever its state. They are found before it starts.

use std::f64::consts::FRAC_PI_2;

use super::run::Run;
use crate::message::{Message, ids};
use crate::models::Clock;
use crate::models::piecewise::{Switch, SwitchKind, Trigger};
use crate::numerics::piece::Piece;
use crate::table::round_significant;
use crate::{limits, message};

/// A run is looked at this many times to see whether time enters its rates smoothly.
const LOOKS: usize = 100;

/// Gives a parameter's value at a time in a piece.
pub(super) fn moving<'a>(run: &'a Run, piece: &'a Piece) -> impl Fn(usize, f64) -> f64 + 'a {
    |index, time| piece.parameter_at(index, time, &run.parameters)
}

/// Gives the switches strictly inside a piece, in order and in the model's own time.
pub(super) fn within(run: &Run, piece: &Piece) -> Vec<f64> {
    let Some(piecewise) = run.model.piecewise() else { return Vec::new() };
    let mut stops = piecewise.turns(piece.start, piece.end, &moving(run, piece), 2 * limits::SOLVER_STEPS);
    stops.retain(|time| piece.start + piece.resolution() < *time && *time < piece.end - piece.resolution());
    stops.sort_by(f64::total_cmp);
    stops.dedup_by(|later, earlier| *later - *earlier <= piece.resolution());
    stops
}

/// Gives the step in which no season goes further than a quarter of its way round.
pub(super) fn longest_step(run: &Run, piece: &Piece) -> f64 {
    let phase =
        run.model.piecewise().map(|piecewise| piecewise.widest_phase(piece.start, piece.end, &moving(run, piece)));
    (piece.end - piece.start) / (phase.unwrap_or(0.0) / FRAC_PI_2).max(1.0)
}

impl Run {
    /// Gives the times before `end` at which the rates switch.
    pub(crate) fn stops(&self, end: f64) -> Vec<f64> {
        self.pieces(self.start, end)
            .iter()
            .flat_map(|piece| within(self, piece))
            .map(|time| time + self.origin)
            .collect()
    }

    /// Tells whether this run, or one with other values, may meet a switch before `end`. Equal steps will then not do.
    pub(crate) fn is_switched(&self, end: f64) -> bool {
        let Some(piecewise) = self.model.piecewise() else { return false };
        let can_turn = |switch: &Switch| {
            switch.trigger == Trigger::State || (switch.trigger == Trigger::Time && switch.kind != SwitchKind::Peak)
        };
        self.model.difference_step(&self.parameters).is_none()
            && (piecewise.switches().iter().any(can_turn) || !self.stops(end).is_empty())
    }

    /// Tells whether a parameter is the calendar year of a switch.
    pub(crate) fn is_a_date(&self, parameter: usize) -> bool {
        self.model.spec().clock == Clock::CalendarYears
            && limits::YEARS.contains(&(self.parameters[parameter] as i32))
            && self.model.piecewise().is_some_and(|piecewise| piecewise.times_a_switch(parameter))
    }

    /// Gives a time from which the rates never change again, if they switch before it. A campaign ends, and a
    /// programme that has begun stays, but a season goes on changing.
    pub(crate) fn end_of_switching(&self) -> Option<f64> {
        let (piecewise, spec) = (self.model.piecewise()?, self.model.spec());
        let (span, horizon) = (spec.presets[0].until - spec.presets[0].start.0, self.start + spec.clock.horizon());
        if piecewise.widest_phase(self.now(), horizon - self.origin, &|index, _| self.parameters[index]) > 0.0 {
            return None;
        }
        let later = Self { start: (self.stops(horizon).last()? + 0.01 * span).max(self.start + span), ..self.clone() };
        (self.varies_with_time(later.start) && !later.varies_with_time(later.start + spec.clock.horizon()))
            .then_some(later.start)
    }

    /// Gives a run whose rates never change with time: this one if it starts after they have stopped changing,
    /// and else the frozen one.
    pub(crate) fn steadied(&self) -> Self {
        let is_late = self.now() > 0.0 && !self.varies_with_time(self.start + self.model.spec().clock.horizon());
        if is_late { self.clone() } else { self.frozen() }
    }

    /// Tells whether time itself enters the rates before `end`. It may be written in them and have no effect, as in
    /// exp(−k·t) with k at zero.
    pub(crate) fn varies_with_time(&self, end: f64) -> bool {
        if self.model.frozen().is_none() {
            return false;
        }
        // An empty compartment would hide its rates.
        let state: Vec<_> = self.state.iter().map(|value| value.abs() + 0.01).collect();
        let parameters = self.parameters_at(end);
        let rates = |time: f64| self.model.rates_of(time - self.origin, &state, &parameters);
        // Multiples of the golden ratio fall in step with no season.
        let time = |look: usize| self.start + (end - self.start) * (0.618_033_988_75 * look as f64).fract();
        let (first, stops) = (rates(self.start), self.stops(end));
        let between = stops.windows(2).map(|pair| f64::midpoint(pair[0], pair[1]));
        (1..LOOKS).map(time).chain(between).chain(stops.iter().copied()).any(|time| rates(time) != first)
    }
}

/// Says so where a difference equation has a pulse that begins and ends between two of its steps, and so never acts.
pub fn missed_between_steps(run: &Run, end: f64) -> Option<Message> {
    let step = run.model.difference_step(&run.parameters)?;
    let state: Vec<_> = run.state.iter().map(|value| value.abs() + 0.01).collect();
    let rates = |time: f64| run.model.rates_of(time - run.origin, &state, &run.parameters_at(time));
    let steps_by = |time: f64| ((time - run.origin) / step + 1e-6).floor();
    let is_missed = |pair: &&[f64]| {
        let is_between = steps_by(pair[0] - 2e-6 * step) == steps_by(pair[1] - 2e-6 * step);
        let (middle, margin) = (f64::midpoint(pair[0], pair[1]), 1e-3 * (pair[1] - pair[0]));
        let turns_back = || {
            let [before, during, after] = [pair[0] - margin, middle, pair[1] + margin].map(rates);
            (0..state.len()).any(|at| (during[at] - before[at]) * (during[at] - after[at]) > 0.0)
        };
        is_between && turns_back()
    };
    let stops = run.stops(end);
    let pair = stops.windows(2).find(is_missed)?;
    Some(message!(ids::PULSE_BETWEEN_STEPS, time = round_significant(pair[0], 6), step = step))
}
