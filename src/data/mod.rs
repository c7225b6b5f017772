//! Surveys, the places that they describe, and targets.

pub mod bundled;
pub mod import;
mod survey;
pub mod targets;
pub mod world_bank;

pub use survey::{Indicator, Place, Survey, places_table, since_boundary_change};
