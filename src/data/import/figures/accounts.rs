//! The fates of the cells that hold no value: titles, headings, keys and the columns that are not read.

use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::{Layout, is_tags};
use crate::data::import::ledger::Ledger;
use crate::data::import::meaning::content::Content;
use crate::data::import::rule::Rule;

/// Marks those that have no fate yet. A cell in a column of numbers is never marked here, so that none is passed over.
pub fn mark_all_but_values(layout: &Layout, ledger: &mut Ledger) {
    let fates: Vec<_> = layout.all().map(|column| fate_in(layout, column)).collect();
    for (at, row) in layout.sheet.rows_from(0).enumerate() {
        let is_a_note = at < layout.header.rows.start;
        let is_a_heading = at < layout.first_row || is_tags(row);
        for column in 0..row.width {
            let in_column = fates.get(column).copied().flatten();
            let fate = match () {
                () if is_a_note => Some(Fate::Note),
                () if is_a_heading => Some(Fate::Heading),
                () if column + 1 == row.width && !row.has_several() => in_column.map(|_| Fate::Note),
                () => in_column,
            };
            fate.into_iter().for_each(|fate| ledger.mark_if_unmarked(ledger.cell(row, column), fate));
        }
    }
}

fn fate_in(layout: &Layout, column: usize) -> Option<Fate> {
    let decision = layout.decision(column);
    match (decision.content, decision.rule) {
        (Content::Ignored, Rule::Told) => Some(Fate::Told),
        (Content::Ignored, Rule::Hidden) => Some(Fate::Hidden),
        (Content::Ignored, _) => Some(Fate::UnreadColumn),
        (content, _) if content.is_scores() && !layout.lists_children => Some(Fate::UnreadColumn),
        (content, _) if content.is_numbers() || content.is_scores() => None,
        _ => Some(Fate::Key),
    }
}
