//! Numerical methods. They know models, but nothing of studies.

pub mod adaptive;
mod curve;
pub mod derivatives;
pub mod ensemble;
pub mod fixed;
pub mod least_squares;
pub mod parallel;
pub mod rk4;
mod run;
pub mod smoothing;
pub mod statistics;

pub use curve::{Curve, interpolate};
pub(crate) use run::apply_curves;
pub use run::{Piece, Run};

use crate::message::{Message, Result};
use crate::{limits, message};

fn check_bounded(state: &[f64], time: f64) -> Result<()> {
    let size: f64 = state.iter().map(|value| value.abs()).sum();
    if !ensemble::succeeded(size) {
        return Err(message!("solver-explodes", time = time));
    }
    if state.iter().any(|value| *value < -1e-3 * size - 1e-9) {
        Err(message!("solver-negative", time = time))
    } else {
        Ok(())
    }
}

fn too_fast() -> Message {
    message!("solver-too-fast", limit = limits::SOLVER_STEPS)
}
