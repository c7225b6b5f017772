//! When a run has gone wrong.

use crate::message::{Message, Result};
use crate::{limits, message};

pub(super) fn check_bounded(state: &[f64], time: f64) -> Result<()> {
    let size: f64 = state.iter().map(|value| value.abs()).sum();
    if !succeeded(size) {
        return Err(message!("solver-explodes", time = time));
    }
    if state.iter().any(|value| *value < -1e-3 * size - 1e-9) {
        Err(message!("solver-negative", time = time))
    } else {
        Ok(())
    }
}

pub(super) fn too_fast() -> Message {
    message!("solver-too-fast", limit = limits::SOLVER_STEPS)
}

pub fn succeeded(response: f64) -> bool {
    response.abs() <= limits::POPULATION
}
