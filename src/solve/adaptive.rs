//! One accurate trajectory, in steps that suit the model and that stop at its switches.

pub(crate) use super::crossing::Tolerance;
use super::crossing::cross;
use super::progress::Progress;
use super::run::Run;
use super::time_grid;
use crate::limits;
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
    let end = times.last().copied().unwrap_or(run.start);
    Ok(integrate(run, end, &own_times, tolerance, None)?.states)
}

/// Gives the times up to `end` at which the solver's steps end. Between two of them, the run has no surprises.
pub(crate) fn step_ends(run: &Run, end: f64) -> Result<Vec<f64>> {
    if let Some(step) = run.model.difference_step(&run.parameters) {
        let steps = (((end - run.start) / step) as usize).min(limits::SOLVER_STEPS);
        return Ok((0..=steps).map(|done| run.start + step * done as f64).collect());
    }
    let progress = integrate(run, end, &[], Tolerance::FINE, Some(Vec::new()))?;
    Ok(progress.step_ends.into_iter().flatten().map(|time| time + run.origin).collect())
}

/// `times` are the model's own.
fn integrate<'a>(
    run: &Run,
    end: f64,
    times: &'a [f64],
    tolerance: Tolerance,
    step_ends: Option<Vec<f64>>,
) -> Result<Progress<'a>> {
    let (time, state) = (run.now(), run.state.clone());
    let mut progress = Progress { time, state, times, states: Vec::new(), step: None, is_stiff: false, step_ends };
    progress.record(&|_| None);
    for piece in run.pieces(run.start, end) {
        cross(run, &piece, tolerance, &mut progress)?;
    }
    Ok(progress)
}

/// Gives the outputs as shown, at each time.
pub fn trajectory(run: &Run, times: &[f64]) -> Result<Vec<Vec<f64>>> {
    run.shown_along(times, &states(run, times)?)
}
