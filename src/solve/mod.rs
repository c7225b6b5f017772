//! What can be computed from a model alone: its trajectories, equilibria, ensembles and optimal controls.

pub mod adaptive;
pub(crate) mod bends;
pub(crate) mod bounds;
pub(crate) mod carriers;
pub(crate) mod conserved;
pub(crate) mod continuation;
mod control_grid;
mod crossing;
pub(crate) mod ensembles;
pub(crate) mod equilibria;
mod events;
pub(crate) mod fixed_step;
pub(crate) mod grid;
pub(crate) mod jacobian;
pub(crate) mod long_run;
mod newton;
mod observer;
pub(crate) mod optimal_control;
mod other_equilibria;
mod outputs;
mod progress;
mod regime;
mod run;
pub(crate) mod sobol;
pub(crate) mod stepping;
pub(crate) mod stops;
pub(crate) mod threshold;
pub(crate) mod time_grid;

pub use self::run::Run;
pub(crate) use self::run::apply_curves;
#[doc(hidden)]
pub use crate::compat::solve::*;
