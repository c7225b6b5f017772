//! Stunting, child by child, after the stunting module of the Thanzi La Onse model for Malawi.

pub(crate) mod care;
mod child;
mod rules;
pub(crate) mod simulation;
mod spec;
mod start;

pub use self::child::{Child, Height, Origins, RandomDraws, Treatment};
pub use self::rules::Rules;
pub(super) use self::spec::COLOURS;
pub use self::spec::{EXIT_AGE, SPEC, band};
pub use self::start::StartOdds;
#[doc(hidden)]
pub use crate::compat::child_cohort::*;
