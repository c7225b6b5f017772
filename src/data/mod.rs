//! Surveys, the places that they describe, targets and programmes.

pub mod bundled;
mod corrections;
mod effects;
pub mod growth;
pub mod import;
pub(crate) mod json;
mod named;
pub mod names;
pub(crate) mod numbers;
mod observation;
pub(crate) mod official_targets;
pub mod outlines;
pub mod programmes;
mod survey;
pub mod typed;
pub mod world_bank;

pub use self::observation::Observation;
pub(crate) use self::survey::POORLY_MEASURED;
pub use self::survey::{Indicator, Place, Survey, places_table, since_boundary_change};
#[doc(hidden)]
pub use crate::compat::data::*;
