//! Whether a place is one of Indonesia's districts, going by its code and its name.
//!
//! Thousands of villages and subdistricts share a district's name, so a bare name is never enough.

use super::gazetteer::{self, Entry, Level};
use super::spelling::{Kind, Name, words};

/// A name that starts with one of these is of a part of a district.
const SMALLER_TITLES: [&str; 8] = ["kecamatan", "kec", "desa", "kelurahan", "kel", "nagari", "puskesmas", "posyandu"];
/// A name may have one wrong letter for every this many, and two at most.
const LETTERS_PER_SLIP: usize = 7;
/// A code bears the name out, so then a shorter name may have a wrong letter.
const LETTERS_PER_SLIP_WITH_A_CODE: usize = 4;

/// Returns the district that a place is, if its code or its title leaves no doubt.
pub fn identify(name: &str, code: &str) -> Option<&'static Entry> {
    if has_smaller_title(name) {
        return None;
    }
    match digits(code) {
        Some(digits) if digits.len() == 4 => by_code(name, &digits, code.contains('.')).or_else(|| by_title(name)),
        // Such a code is a subdistrict's or a village's, unless it is only a district's padded with zeros.
        Some(digits) if digits.len() > 4 && province_with(&digits).is_some() => {
            by_code(name, &digits[..4], false).filter(|_| digits[4..].bytes().all(|digit| digit == b'0'))
        }
        _ => by_title(name),
    }
}

/// Returns whether a place is in Indonesia, at any level. A long name may be slightly misspelt.
pub fn is_indonesian(name: &str, code: &str) -> bool {
    let is_dotted_code = code.contains('.') && digits(code).is_some_and(|digits| with_code(&digits).is_some());
    let is_misspelt = || gazetteer::find(name).is_empty() && !resembling(name, LETTERS_PER_SLIP).is_empty();
    gazetteer::is_in_indonesia(name)
        || is_dotted_code
        || has_smaller_title(name)
        || words(name).first().is_some_and(|title| title == "kabupaten")
        || identify(name, code).is_some()
        || is_misspelt()
}

/// Returns whether a name could be this district's, with or without its title, or slightly misspelt.
pub(crate) fn could_be_named(district: &'static Entry, name: &str) -> bool {
    resembling(name, LETTERS_PER_SLIP_WITH_A_CODE).contains(&district)
}

/// Returns the district around a subdistrict or a village that has Kemendagri's code, such as `32.05.01`.
pub(super) fn around(code: &str) -> Option<&'static Entry> {
    let is_dotted = matches!(code.as_bytes(), [_, _, b'.', _, _, b'.', ..]);
    with_code(&digits(code).filter(|_| is_dotted)?)
}

fn has_smaller_title(name: &str) -> bool {
    matches!(&words(name)[..], [title, _, ..] if SMALLER_TITLES.contains(&title.as_str()))
}

fn digits(code: &str) -> Option<String> {
    let digits = code.trim_start_matches("ID").replace('.', "");
    (!digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())).then_some(digits)
}

fn province_with(digits: &str) -> Option<&'static Entry> {
    gazetteer::ALL.iter().find(|entry| entry.level == Level::Province && digits.starts_with(&entry.code))
}

/// Gives the district whose code the digits start with.
fn with_code(digits: &str) -> Option<&'static Entry> {
    let code = format!("{}.{}", digits.get(..2)?, digits.get(2..4)?);
    gazetteer::ALL.iter().find(|entry| entry.code == code)
}

/// Only Kemendagri writes a dot. Four bare digits may be Statistics Indonesia's code, which differs, or another
/// country's, so the name must bear them out.
fn by_code(name: &str, digits: &str, is_dotted: bool) -> Option<&'static Entry> {
    let (coded, mut named) = (with_code(digits), resembling(name, LETTERS_PER_SLIP_WITH_A_CODE));
    if coded.is_some_and(|coded| named.contains(&coded) || (is_dotted && gazetteer::find(name).is_empty())) {
        return coded;
    }
    // The two agencies agree on a province's digits, except among Papua's, and both number the cities from 71.
    let is_in_province =
        |entry: &Entry| entry.code[..2] == digits[..2] || (entry.code.starts_with('9') && digits >= "91");
    named.retain(|entry| is_in_province(entry) && entry.is_city() == (&digits[2..] >= "71"));
    only(&named)
}

fn by_title(name: &str) -> Option<&'static Entry> {
    let kind = Name::of(name).kind?;
    let mut named = resembling(name, LETTERS_PER_SLIP);
    // "Kota Baru" is many a subdistrict, as well as the regency of Kotabaru.
    named.retain(|entry| kind == if entry.is_city() { Kind::City } else { Kind::Regency });
    only(&named)
}

fn only(entries: &[&'static Entry]) -> Option<&'static Entry> {
    entries.first().copied().filter(|_| entries.len() == 1)
}

/// Gives the districts of this name, or else those whose names are nearest to it, if any are near.
fn resembling(name: &str, letters_per_slip: usize) -> Vec<&'static Entry> {
    let mut found = gazetteer::find(name);
    if found.is_empty() {
        let name = Name::of(name);
        found = gazetteer::nearest(&name, (name.core.len() / letters_per_slip).min(2));
    }
    found.retain(|entry| entry.level == Level::District);
    found
}
