//! What an import found, and what it has to ask.

use serde::{Deserialize, Serialize};

use super::meaning::role::Role;
use crate::data::survey::Place;
use crate::message;
use crate::message::{Message, ids};

/// An import holds the places that some files gave, and any doubts about them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub places: Vec<Place>,
    pub sheets: Vec<SheetReport>,
    /// This is what was skipped or assumed.
    pub notices: Vec<Message>,
    /// The places are not to be used while there is one.
    pub doubts: Vec<(Doubt, Message)>,
    /// This is true also where they were too few to be a doubt, and were left out.
    pub has_conflicts: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Doubt {
    Layout,
    Fractions,
    Severe,
    Duplicates,
    Invalid,
    /// Whole numbers could be counts of children, or percentages.
    Counts,
}

impl Doubt {
    /// Gives the options that can settle it. A file of something else has none, since any would give wrong figures.
    pub fn hint(self, cause: &Message) -> Option<Message> {
        let id = match (self, cause.id.as_str()) {
            (Self::Layout, ids::IMPORT_NO_YEAR_OR_INDICATOR | ids::IMPORT_NO_INDICATOR) => "Layout",
            (Self::Layout, ids::IMPORT_NO_YEAR | ids::IMPORT_UNDATED | ids::IMPORT_NOT_A_YEAR) => "Year",
            (Self::Layout, ids::IMPORT_ONLY_COUNTS) => "Measured",
            (Self::Layout, ids::IMPORT_WHICH_WEIGHT) => "Weight",
            (Self::Layout, ids::IMPORT_NEEDS_STATUS) => "Scores",
            (Self::Layout, _) => return None,
            _ => &format!("{self:?}"),
        };
        Some(message!(format!("import-hint-{id}")))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetReport {
    pub name: String,
    pub columns: Vec<ColumnReport>,
    pub figures: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReport {
    pub heading: String,
    pub role: Role,
    pub example: String,
}

impl Import {
    /// One of each kind is enough, since one answer settles them all.
    pub(super) fn doubt(&mut self, kind: Doubt, cause: Message) {
        if kind == Doubt::Layout || self.doubts.iter().all(|(known, _)| *known != kind) {
            self.doubts.push((kind, cause));
        }
    }
}
