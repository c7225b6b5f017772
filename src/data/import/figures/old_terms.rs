//! Until 2020, Indonesia's "gizi kurang", "gizi buruk" and "gizi lebih" were classes of weight-for-age.

use super::figure::Entry;
use super::records::Records;
use crate::data::import::fate::Fate;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::label::Wording;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::message::ids;

/// The year of the health ministry's regulation (Permenkes 2/2020) that gave the terms to weight-for-height.
pub const TERMS_CHANGED: i32 = 2020;

/// A table that also has "kurus" uses the old terms, whatever its year is.
pub fn drop(entries: &mut Vec<Entry>, layout: &Layout, records: &mut Records) {
    if Words::of(&layout.header.title).has(Term::WeightForHeight) {
        return;
    }
    let last_old_year =
        entries.iter().filter(|entry| entry.label.wording == Wording::Before2020).map(|entry| entry.year).max();
    let is_old = |entry: &mut Entry| {
        entry.label.wording == Wording::ChangedIn2020
            && (entry.year < TERMS_CHANGED || Some(entry.year) <= last_old_year)
    };
    for entry in entries.extract_if(.., is_old) {
        records.skip(entry.cell, entry.place, Fate::OldTerm, ids::IMPORT_OLD_TERMS);
    }
}
