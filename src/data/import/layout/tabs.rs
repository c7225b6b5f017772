//! A workbook that has a sheet for each place.

use super::told::fingerprint_of;
use crate::data::import::meaning::vocabulary::{AREAS, Term};
use crate::data::import::meaning::words::{Words, same_text};
use crate::data::import::sheet::Sheet;

/// Marks the sheets that have the same headings as another, and names that are no word of the vocabulary.
///
/// A `wanted` place that is none of those names is the user's name for them all.
pub fn mark_places(sheets: &mut [Sheet], wanted: Option<&str>) {
    let is_a_name = |tab: &str| {
        let words = Words::of(tab);
        let unknown = words.unknown().count();
        unknown > 0
            && unknown == words.besides(&[AREAS, &[Term::Post]]).filter(|word| word.len() > 3).count()
            && words.numbers().all(|number| number < 100)
    };
    let fingerprint =
        |sheet: &Sheet| (sheet.len() > 0 && is_a_name(&sheet.tab)).then(|| fingerprint_of(sheet)).flatten();
    let fingerprints: Vec<_> = sheets.iter().map(fingerprint).collect();
    if wanted.is_none_or(|name| sheets.iter().any(|sheet| same_text(&sheet.tab, name))) {
        for (sheet, own) in sheets.iter_mut().zip(&fingerprints) {
            sheet.is_one_of_places = own.is_some() && fingerprints.iter().filter(|other| *other == own).count() > 1;
        }
    }
}
