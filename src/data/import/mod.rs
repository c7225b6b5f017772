//! Reads other people's tables into places and surveys, by general rules.
//!
//! [`Import::read`] guesses nothing that is ambiguous. That becomes a [`Doubt`], which the [`Choices`] of a second
//! attempt settle.

mod budget;
mod choices;
mod figures;
mod headings;
mod layout;
mod meaning;
mod merge;
mod notes;
mod open;
mod outcome;
mod read;
pub(crate) mod series;
mod sheet;
mod thousands;

pub use self::budget::{File, check_sizes};
pub use self::choices::{Choices, Duplicates};
pub(crate) use self::headings::Headings;
pub use self::meaning::role::Role;
pub use self::outcome::{ColumnReport, Doubt, Import, SheetReport};
pub(crate) use self::series::read_observations;
#[doc(hidden)]
pub use crate::compat::import::*;
