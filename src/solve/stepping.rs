//! Equal steps where they are cheap and accurate, and the stiff solver where they are not.

use super::adaptive::{self, Tolerance};
use super::fixed_step::{self, COARSE, Refined, refined, scouted_step};
use super::run::Run;
use crate::message::Result;

/// Past this many equal steps, the stiff solver is the quicker.
pub const MOST_EQUAL_STEPS: usize = 20_000;

/// Gives none for a run that is stiff, or too rough for equal steps, or that fails in them.
pub fn equal_step(run: &Run, end: f64, relative_step: f64) -> Option<f64> {
    let step = scouted_step(run, end, relative_step, MOST_EQUAL_STEPS).ok()?;
    match refined(run, end, step, relative_step) {
        Refined::Accurate(step) => Some(step),
        Refined::Rough(_) => None,
    }
}

/// Gives the outputs as shown, to about three digits and quickly.
pub fn rough_trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    let states = match times.last().and_then(|&end| equal_step(run, end, COARSE)) {
        Some(step) => fixed_step::states(run, times, step)?,
        None => adaptive::states_within(run, times, Tolerance::COARSE)?,
    };
    run.shown_along(times, &states)
}
