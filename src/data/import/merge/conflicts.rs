//! Why two figures for one place, year and indicator differ. Only true duplicates are settled by keeping one.

use serde::{Deserialize, Serialize};

use crate::data::import::fate::Fate;
use crate::data::import::figures::figure::Figure;
use crate::data::import::sheet::Sheet;
use crate::data::import::sheet_audit::SheetAudit;
use crate::message;
use crate::message::{Message, excerpt, ids};

/// Rounded parts may miss their total by this much.
const ROUNDING: f64 = 0.16;

/// What makes figures conflict that are not duplicates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Conflict {
    /// They are in two columns of one row. Counts may be parts of one number, but percentages of boys and girls are not.
    Columns { sheet: usize, columns: [usize; 2], are_counts: bool },
    /// Their rows have different texts in this column.
    Labels { sheet: usize, column: usize, texts: [String; 2] },
    /// The figure on this line is the sum of the others.
    Total { line: usize },
}

impl Conflict {
    /// Returns `None` for true duplicates. `first` and `other` are two of the `rivals` that differ.
    pub fn between(first: &Figure, other: &Figure, rivals: &[&Figure], sheets: &[(Sheet, SheetAudit)]) -> Option<Self> {
        let at = first.cell.sheet as usize;
        let (sheet, audit) =
            sheets.get(at).filter(|(_, audit)| other.cell.sheet as usize == at && !audit.lists_children)?;
        let [(row, column), (other_row, other_column)] = [first, other].map(|of| sheet.locate(of.cell.index as usize));
        if row.line == other_row.line {
            let are_counts = [first, other].iter().all(|of| of.used_as == Fate::Cases);
            return Some(Self::Columns { sheet: at, columns: [column, other_column], are_counts });
        }
        let differs = |&column: &usize| audit.columns[column].sorts_rows && row.cell(column) != other_row.cell(column);
        // Of a code and its label, the label is the longer.
        let label =
            (0..audit.columns.len()).filter(differs).max_by_key(|&at| row.cell(at).len() + other_row.cell(at).len());
        if let Some(column) = label {
            return Some(Self::Labels {
                sheet: at,
                column,
                texts: [row, other_row].map(|row| row.cell(column).into()),
            });
        }
        let largest = rivals.iter().max_by(|a, b| a.value.total_cmp(&b.value))?;
        let sum: f64 = rivals.iter().map(|figure| figure.value).sum();
        (rivals.len() > 2 && (sum - 2.0 * largest.value).abs() < ROUNDING)
            .then_some(Self::Total { line: largest.line as usize })
    }

    /// `first` is the example that names the place and the figures.
    pub fn cause(&self, first: Message, sheets: &[(Sheet, SheetAudit)]) -> Message {
        let heading = |sheet: &usize, column: &usize| excerpt(&sheets[*sheet].1.columns[*column].heading);
        match self {
            Self::Columns { sheet, columns: [one, other], are_counts } => {
                message!(
                    if *are_counts { ids::IMPORT_CONFLICTS_COUNTS } else { ids::IMPORT_CONFLICTS_COLUMNS },
                    first = first,
                    one = heading(sheet, one),
                    other = heading(sheet, other)
                )
            }
            Self::Labels { sheet, column, texts: [one, other] } => message!(
                ids::IMPORT_CONFLICTS_LABELS,
                first = first,
                column = heading(sheet, column),
                one = excerpt(one),
                other = excerpt(other)
            ),
            Self::Total { line } => message!(ids::IMPORT_CONFLICTS_TOTAL, first = first, line = *line),
        }
    }
}
