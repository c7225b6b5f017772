//! Equal steps where they are cheap and accurate, and the adaptive solver where they are not.

use super::adaptive::{self, Tolerance};
use super::fixed_step::{self, COARSE, scouted_step};
use super::run::Run;
use crate::message::Result;

/// Past this many equal steps, the adaptive solver is the quicker.
pub const MOST_EQUAL_STEPS: usize = 20_000;

/// Gives none for a run that is stiff, or that fails in equal steps. Only a vetted model is known to need no shorter
/// step than its turnover calls for.
pub fn equal_step(run: &Run, end: f64, relative_step: f64) -> Option<f64> {
    run.model.is_vetted().then(|| scouted_step(run, end, relative_step, MOST_EQUAL_STEPS).ok()).flatten()
}

/// Gives the outputs as shown, to about three digits and quickly.
pub fn rough_trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    let states = match times.last().and_then(|&end| equal_step(run, end, COARSE)) {
        Some(step) => fixed_step::states(run, times, step)?,
        None => adaptive::states_within(run, times, Tolerance::COARSE)?,
    };
    run.shown_along(times, &states)
}
