//! The numbers that cannot be used because another cell is spoiled. A blank severe class is none, but an error is not.

use std::collections::HashMap;

use super::figure::Entry;
use super::records::Records;
use crate::data::import::meaning::label::{Meaning, Unit};
use crate::data::import::meaning::measure::Grade;
use crate::data::import::meaning::values::{self, Shape, UNSAVED_FORMULA};
use crate::data::import::sheet::Sheet;
use crate::message;
use crate::message::ids;

/// One place and year has no more spoiled cells than this that matter.
const MOST_SPOILED: usize = 50;

pub fn drop_dependants(entries: &mut Vec<Entry>, spoiled: &[Entry], sheet: &Sheet, records: &mut Records) {
    let mut by_survey: HashMap<_, Vec<_>> = HashMap::new();
    spoiled
        .iter()
        .for_each(|entry| by_survey.entry((entry.place, entry.year, entry.label.scope)).or_default().push(entry));
    entries.retain(|entry| {
        let beside = by_survey.get(&(entry.place, entry.year, entry.label.scope)).into_iter().flatten();
        let Some(needed) = beside.take(MOST_SPOILED).find(|spoiled| needs(entry, spoiled, sheet)) else { return true };
        let (row, column) = sheet.locate(needed.cell.index as usize);
        let cause = || {
            message!(
                ids::IMPORT_SPOILED,
                sheet = sheet.name.as_str(),
                cell = row.address(column),
                line = entry.line as usize
            )
        };
        records.invalid(entry.cell, entry.place, cause);
        false
    });
}

fn needs(entry: &Entry, spoiled: &Entry, sheet: &Sheet) -> bool {
    let Some(measure) = entry.label.measure() else { return false };
    let (row, column) = sheet.locate(spoiled.cell.index as usize);
    // A "#DIV/0!" is a percentage of no children, and a word may only say that there is no number.
    let text = row.cell(column);
    let is_lost = text == UNSAVED_FORMULA
        || if values::is_error(text) { !spoiled.label.unit.is_share() } else { text.contains(char::is_numeric) };
    let may_be_a_count =
        entry.label.unit == Unit::Count || (entry.label.unit == Unit::Unstated && entry.shape == Shape::Whole);
    match spoiled.label.meaning {
        Meaning::Condition(severe) => {
            (severe.condition, severe.grade, measure.grade)
                == (measure.condition, Grade::Severe, Grade::WholeOrModerate)
                && spoiled.label.unit.is_share() == entry.label.unit.is_share()
        }
        _ => is_lost && may_be_a_count,
    }
}
