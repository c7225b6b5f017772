//! What an import found, and what it has to ask.

use serde::{Deserialize, Serialize};

use super::meaning::role::Role;
use crate::data::survey::Place;
use crate::message;
use crate::message::{Message, ids};

/// The places that were read from some files, and any doubts about them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Import {
    /// The places that have at least one survey.
    pub places: Vec<Place>,
    /// How each sheet was read.
    pub sheets: Vec<SheetReport>,
    /// What was skipped or assumed.
    pub notices: Vec<Message>,
    /// The open questions, each with its explanation. `places` must not be used while any doubt remains.
    pub doubts: Vec<(Doubt, Message)>,
    /// Whether any values conflicted, even if the conflicts were too few to raise a doubt and were left out.
    pub has_conflicts: bool,
}

/// A kind of ambiguity that the importer does not settle by guessing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Doubt {
    /// The layout of a table was not understood, or the table has no usable values.
    Layout,
    /// The values could be fractions or percentages.
    Fractions,
    /// A prevalence may or may not include the severe cases.
    Severe,
    /// Values for the same place, year and indicator conflict.
    Duplicates,
    /// Some values are invalid.
    Invalid,
    /// Whole numbers could be counts of children or percentages.
    Counts,
}

impl Doubt {
    /// Returns a hint that names the options that can settle this doubt. `cause` is the doubt's explanation.
    ///
    /// Returns `None` if the file is about something else, because any option would then produce wrong values.
    pub fn hint(self, cause: &Message) -> Option<Message> {
        // A question about a column carries its own answers.
        if let Some(options) = cause.args.iter().find(|(name, _)| name == "options") {
            return Some(Message { id: ids::MEASURE_HINT_CODING.into(), args: vec![options.clone()] });
        }
        let id = match (self, cause.id.as_str()) {
            (
                Self::Layout,
                ids::MEASURE_NEEDS_SEX
                | ids::MEASURE_NEEDS_HEADINGS
                | ids::MEASURE_NEEDS_AGE
                | ids::MEASURE_NO_STUNTING
                | ids::IMPORT_NEEDS_STATUS,
            ) => "Child",
            (Self::Layout, ids::MEASURE_NEEDS_DATE | ids::MEASURE_NO_DATE) => "Date",
            (Self::Layout, ids::IMPORT_NO_YEAR_OR_INDICATOR | ids::IMPORT_NO_INDICATOR) => "Layout",
            (Self::Layout, ids::IMPORT_NO_YEAR | ids::IMPORT_UNDATED | ids::IMPORT_NOT_A_YEAR) => "Year",
            (Self::Layout, ids::IMPORT_ONLY_COUNTS) => "Measured",
            (Self::Layout, ids::IMPORT_WHICH_WEIGHT) => "Weight",
            (Self::Layout, ids::IMPORT_ONLY_SUBGROUPS) => "Subgroups",
            (Self::Layout, ids::IMPORT_ZEROS_SKIPPED) => "Zeros",
            (Self::Layout, ids::IMPORT_NO_SHEET_READ) => "Sheet",
            (Self::Layout, ids::IMPORT_ONLY_TARGETS) => "Targets",
            (Self::Layout, _) => return None,
            (Self::Duplicates, ids::IMPORT_CONFLICTS_COUNTS) => "Columns",
            (Self::Duplicates, ids::IMPORT_CONFLICTS_COLUMNS) | (Self::Invalid, ids::IMPORT_INVALID_COLUMN) => "Column",
            (Self::Duplicates, ids::IMPORT_CONFLICTS_LABELS) => "Labels",
            (Self::Duplicates, ids::IMPORT_CONFLICTS_TOTAL) => "Rows",
            _ => &format!("{self:?}"),
        };
        Some(message!(format!("import-hint-{id}")))
    }

    /// Returns the doubt's explanation, followed by its [hint](Self::hint) if it has one.
    pub fn with_hint(self, cause: &Message) -> Message {
        self.hint(cause).map_or(cause.clone(), |hint| message!(ids::IMPORT_DOUBT, cause = cause.clone(), hint = hint))
    }
}

/// How the importer read one sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SheetReport {
    /// The name of the sheet.
    pub name: String,
    /// How each column was read.
    pub columns: Vec<ColumnReport>,
    /// The number of values that were read from the sheet.
    pub figures: usize,
}

/// How the importer read one column.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnReport {
    /// The heading of the column.
    pub heading: String,
    /// The role that the column was given.
    pub role: Role,
    /// An example cell. Empty if the table lists individual children.
    pub example: String,
}

impl Import {
    /// One of each kind is enough, since one answer settles them all.
    pub(super) fn doubt(&mut self, kind: Doubt, cause: Message) {
        if self.doubts.iter().all(|(known, own)| *known != kind || (kind == Doubt::Layout && *own != cause)) {
            self.doubts.push((kind, cause));
        }
    }
}
