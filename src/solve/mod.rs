//! What can be computed from a model alone: its trajectories, equilibria, ensembles and optimal controls.

pub mod adaptive;
pub(crate) mod bounds;
pub(crate) mod ensembles;
pub(crate) mod equilibria;
pub(crate) mod fixed_step;
pub(crate) mod grid;
pub(crate) mod jacobian;
pub(crate) mod optimal_control;
mod other_equilibria;
mod run;
pub(crate) mod sobol;
pub(crate) mod stepping;
pub(crate) mod threshold;

pub use self::run::Run;
pub(crate) use self::run::apply_curves;
#[doc(hidden)]
pub use crate::compat::solve::*;
