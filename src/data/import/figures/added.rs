//! Columns that the user has said are parts of one number, such as the boys and the girls who are stunted.

use super::figure::Entry;
use crate::data::import::fate::Fate;
use crate::data::import::ledger::Ledger;
use crate::data::import::meaning::values::Shape;

/// Makes one entry of those in a row that have the same place, year and meaning.
pub fn add_up(entries: Vec<Entry>, ledger: &mut Ledger) -> Vec<Entry> {
    let mut sums: Vec<Entry> = Vec::new();
    let kind =
        |entry: &Entry| (entry.place, entry.year, entry.label.meaning, entry.label.scope, entry.label.unit.is_share());
    let number = |entry: &Entry| if entry.label.unit.is_share() { entry.value } else { entry.count() };
    for entry in entries {
        let mut in_row = sums.iter_mut().rev().take_while(|sum| sum.line == entry.line);
        let Some(sum) = in_row.find(|sum| kind(sum) == kind(&entry)) else {
            sums.push(entry);
            continue;
        };
        sum.value = number(sum) + number(&entry);
        sum.shape = match (sum.shape, entry.shape) {
            (Shape::WithPercentSign, _) => Shape::WithPercentSign,
            (Shape::Decimal, _) | (_, Shape::Decimal) => Shape::Decimal,
            (Shape::PointZero, _) => Shape::PointZero,
            _ => Shape::Whole,
        };
        ledger.add_helper(entry.cell, sum.cell, Fate::Added);
    }
    sums
}
