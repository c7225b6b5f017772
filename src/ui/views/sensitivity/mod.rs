//! The three sensitivity views.

pub mod local;
pub mod prcc;
mod ranges;
pub mod sobol;
mod subject;
