//! The models, and what it takes to write one.
//!
//! A compartment model implements [`Definition`]: it is written once, as flows, for any [`Number`] type.
//! The manual's `docs/adding-a-model.md` has a worked example.

pub(crate) mod algebraic;
pub(crate) mod as_text;
mod bsir;
#[doc(hidden)]
pub mod child_cohort;
mod definition;
mod erased;
mod mother_toddler;
mod node;
mod parameter;
pub(crate) mod piecewise;
pub mod rates;
mod registry;
#[doc(hidden)]
pub mod response;
pub(crate) mod rk4;
mod spec;
// The page runs no ensembles, and its first chart would wait for their code.
#[cfg(not(feature = "page"))]
mod steady;
pub mod surveys;
pub mod symbolic;
mod tb_stunting;
mod traced;
pub mod typed;
pub(crate) mod wasting_stunting;
mod words;

pub use self::child_cohort::{Height, Origins, Treatment};
pub use self::definition::Definition;
#[doc(hidden)]
pub use self::erased::Evaluate;
pub use self::erased::Model;
pub(crate) use self::erased::{BATCH, Terms};
pub use self::node::Node;
pub use self::parameter::{Origin, Parameter, Push, Unit};
pub use self::registry::{COMPARTMENTAL, find, spec, specs};
pub(crate) use self::spec::THRESHOLD;
pub use self::spec::{
    Clock, Compartment, Contagion, Control, ControlProblem, Effect, MAX_COMPARTMENTS, MAX_PARAMETERS, Preset, Scale,
    Spec, TYPED, Threshold, choice,
};
#[doc(hidden)]
pub use crate::compat::models::*;
pub use crate::numerics::number::Number;
