//! A row called "Total" in which a spreadsheet has added up the percentages above it.

use std::collections::HashMap;

use super::figure::Figure;
use super::records::Records;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::scope::is_a_sum;
use crate::data::import::meaning::values;
use crate::message::ids;

/// Rounded percentages may miss their sum by this part of it.
const ROUNDING: f64 = 0.005;

/// A total that pools the children of its rows is a place like any other, and is kept.
pub fn drop(figures: &mut Vec<Figure>, layout: &Layout, records: &mut Records) {
    let Some(names) = layout.column(Content::Place) else { return };
    let (mut are_sums, mut columns) = (HashMap::new(), HashMap::new());
    figures.retain(|figure| {
        let (row, column) = layout.sheet.locate(figure.cell.index as usize);
        let name = row.cell(names);
        let is_doubtful = figure.used_as == Fate::Prevalence && !layout.told.lines.contains_key(&row.line);
        if !is_doubtful || !*are_sums.entry(name).or_insert_with(|| is_a_sum(name)) {
            return true;
        }
        let (largest, sum) = *columns.entry(column).or_insert_with(|| {
            let others = layout.body().filter(|other| other.cell(names) != name);
            let numbers = others.filter_map(|other| values::number(other.cell(column)));
            numbers.fold((0.0_f64, 0.0), |(largest, sum), number| (largest.max(number), sum + number))
        });
        let is_their_sum = figure.value > largest && (figure.value - sum).abs() <= ROUNDING * sum;
        if is_their_sum {
            records.ledger.mark(figure.cell, Fate::Total);
            records.notes.list(ids::IMPORT_TOTALS_SKIPPED, &format!("{name}, {}", row.address(names)));
        }
        !is_their_sum
    });
}
