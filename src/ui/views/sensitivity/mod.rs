//! The three sensitivity views.

pub mod local;
pub mod prcc;
mod ranges;
mod sampling;
pub mod sobol;
mod subject;
