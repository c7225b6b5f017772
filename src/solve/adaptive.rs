//! One accurate trajectory, in steps that suit the model and that stop at its switches.

pub(crate) use super::crossing::Tolerance;
use super::crossing::cross;
use super::progress::Progress;
use super::run::Run;
use super::time_grid;
use crate::message::Result;

/// Gives the state at each of `times`, which ascend from the run's start or later.
pub fn states(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    states_within(run, times, Tolerance::FINE)
}

pub(crate) fn states_within(run: &Run, times: &[f64], tolerance: Tolerance) -> Result<Vec<Vec<f64>>> {
    if run.model.difference_step(&run.parameters).is_some() {
        return time_grid::states(run, times, f64::INFINITY);
    }
    let own_times: Vec<_> = times.iter().map(|time| time - run.origin).collect();
    let (time, state) = (run.start - run.origin, run.state.clone());
    let mut progress = Progress { time, state, times: &own_times, states: Vec::new(), step: None, is_stiff: false };
    progress.record(&|_| None);
    for piece in run.pieces(run.start, times.last().copied().unwrap_or(run.start)) {
        cross(run, &piece, tolerance, &mut progress)?;
    }
    Ok(progress.states)
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    run.shown_along(times, &states(run, times)?)
}
