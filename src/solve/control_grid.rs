//! The times at which an optimal control sets its efforts.

use super::adaptive::{self, Tolerance};
use super::bounds::{is_too_fast, too_fast};
use super::fixed_step;
use super::jacobian::jacobian;
use super::run::Run;
use crate::message::Result;
use crate::numerics::statistics::evenly;

const FEWEST_STEPS: usize = 600;
const MOST_STEPS: usize = 10_000;
/// A stretch between two switches has at least this many steps, however short it is.
const FEWEST_IN_A_STRETCH: usize = 16;
/// No compartment turns over more than this part of itself in a step.
const RELATIVE_STEP: f64 = 0.3;
/// A stretch begins and ends this part of the run inside its switches, so that an effort can jump there.
const GAP: f64 = 1e-9;

/// Its times come in stretches between the model's switches. Each has an even number of equal steps.
pub struct ControlGrid {
    pub times: Vec<f64>,
    /// They integrate a value at each time, by Simpson's rule.
    pub weights: Vec<f64>,
    /// These are the places in `times` at which a stretch begins or ends.
    pub ends: Vec<usize>,
    /// Steps that follow the quickest turnover would be too many.
    pub is_stiff: bool,
}

impl ControlGrid {
    /// `extremes` are the run with no effort, and with every effort in full.
    pub fn new(extremes: &[Run; 2], until: f64) -> Result<Self> {
        let (start, gap) = (extremes[0].start, GAP * (until - extremes[0].start));
        let mut cuts: Vec<_> = extremes.iter().flat_map(|run| run.stops(until)).chain([start, until]).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|later, earlier| *later - *earlier < 4.0 * gap);
        if 2 * cuts.len() > MOST_STEPS {
            return Err(too_fast(MOST_STEPS));
        }
        let is_switched = extremes.iter().any(|run| run.is_switched(until));
        let margin = if is_switched { gap } else { 0.0 };
        let stretches: Vec<_> = cuts.windows(2).map(|pair| (pair[0] + margin, pair[1] - margin)).collect();

        let least = FEWEST_IN_A_STRETCH.min(MOST_STEPS / (2 * stretches.len()));
        let share = |(from, to): &(f64, f64)| {
            ((FEWEST_STEPS as f64 * (to - from) / (until - start)).round() as usize).max(least)
        };
        let fewest: Vec<_> = stretches.iter().map(share).collect();
        let mut steps = fewest.clone();
        for run in extremes {
            let needed = if is_switched { steps_in_each(run, &stretches)? } else { vec![steps_in_all(run, until)?] };
            steps.iter_mut().zip(needed).for_each(|(steps, needed)| *steps = needed.max(*steps));
        }
        let is_stiff = steps.iter().fold(0, |all: usize, own| all.saturating_add(*own)) > MOST_STEPS;

        let mut grid = Self { times: Vec::new(), weights: Vec::new(), ends: Vec::new(), is_stiff };
        for (&(from, to), steps) in stretches.iter().zip(if is_stiff { fewest } else { steps }) {
            grid.add_stretch(from, to, steps.next_multiple_of(2));
        }
        let last = grid.times.len() - 1;
        (grid.times[0], grid.times[last]) = (start, until);
        Ok(grid)
    }

    fn add_stretch(&mut self, from: f64, to: f64, steps: usize) {
        let weight = |at: usize| match at % 2 {
            _ if at == 0 || at == steps => 1.0,
            1 => 4.0,
            _ => 2.0,
        };
        self.ends.extend([self.times.len(), self.times.len() + steps]);
        self.times.extend(evenly(from, to, steps));
        self.weights.extend((0..=steps).map(|at| weight(at) * (to - from) / (3 * steps) as f64));
    }
}

fn steps_in_all(run: &Run, until: f64) -> Result<usize> {
    match fixed_step::step_for(run, until, RELATIVE_STEP) {
        Ok(step) => Ok(((until - run.start) / step) as usize),
        Err(cause) if is_too_fast(&cause) => Ok(usize::MAX),
        Err(cause) => Err(adaptive::states(run, &[until]).err().unwrap_or(cause)),
    }
}

fn steps_in_each(run: &Run, stretches: &[(f64, f64)]) -> Result<Vec<usize>> {
    let looks = (FEWEST_STEPS / stretches.len()).max(2);
    let times: Vec<_> = stretches.iter().flat_map(|&(from, to)| evenly(from, to, looks)).collect();
    let turnover = |(&time, state): (&f64, &Vec<f64>)| {
        jacobian(run.model, time - run.origin, state, &run.parameters_at(time)).1.diagonal().amax()
    };
    let turnovers: Vec<_> =
        times.iter().zip(&adaptive::states_within(run, &times, Tolerance::COARSE)?).map(turnover).collect();
    let steps = |(own, (from, to)): (&[f64], &(f64, f64))| {
        (own.iter().copied().fold(0.0, f64::max) * (to - from) / RELATIVE_STEP) as usize
    };
    Ok(turnovers.chunks(looks + 1).zip(stretches).map(steps).collect())
}
