//! Reads other people's tables into places and surveys, by general rules.
//!
//! [`Import::read`] guesses nothing that is ambiguous. That becomes a [`Doubt`], which the [`Choices`] of a second
//! attempt settle.

mod budget;
mod cells;
mod choices;
mod columns;
mod figure;
mod file;
mod labels;
mod layout;
mod merge;
mod outcome;
mod read;
mod rows;
mod series;
mod sheet;
mod text;
mod values;
mod workbook;

pub use self::budget::{File, check_sizes};
pub use self::choices::{Choices, Duplicates};
pub use self::columns::Role;
pub use self::outcome::{ColumnReport, Doubt, Import, SheetReport};
pub(crate) use self::series::read_observations;
#[doc(hidden)]
pub use crate::compat::import::*;
