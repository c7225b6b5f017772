//! Reads other people's tables into places and surveys, by general rules.
//!
//! The importer guesses nothing that is ambiguous. That becomes a [`Doubt`], which the [`Answers`] of a second attempt
//! settle. An [`Audit`] tells which [`Rule`] decided each column, and the [`Fate`] of each number.

mod answers;
mod audit;
mod budget;
mod choices;
mod fate;
mod figures;
mod headings;
mod layout;
mod ledger;
mod meaning;
pub(crate) mod measured;
mod merge;
mod notes;
mod open;
mod outcome;
pub(crate) mod preview;
mod read;
mod rule;
pub(crate) mod series;
mod sheet;
mod sheet_audit;
mod thousands;

pub use self::answers::{Answers, ColumnAnswer, LabelAnswer, Rows, SheetAnswers, ValueUnit};
pub use self::audit::{Audit, CellAudit};
pub use self::budget::{File, check_sizes};
pub use self::choices::{Choices, Duplicates};
pub use self::fate::Fate;
pub(crate) use self::headings::Headings;
pub use self::meaning::coding::Coding;
pub use self::meaning::content::Content;
pub use self::meaning::role::Role;
pub use self::measured::measurements::Measurements;
pub use self::outcome::{ColumnReport, Doubt, Import, SheetReport};
pub use self::rule::Rule;
pub(crate) use self::series::read_observations;
pub use self::sheet_audit::{ColumnAudit, SheetAudit};
#[cfg(feature = "page")]
pub(crate) use self::{
    layout::visits::OF_A_VISIT, meaning::words::same_text, merge::conflicts::Conflict, sheet::column_letters,
};
#[doc(hidden)]
pub use crate::compat::import::*;
