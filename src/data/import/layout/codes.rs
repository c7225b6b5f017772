//! Which column holds the places' codes, and which of its codes cannot be trusted.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use super::columns::{Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::Row;
use crate::data::names::Name;

/// Two spellings of one name differ in no more letters than this.
const MOST_SLIPS: usize = 2;
/// A code that has more names than this is not one place's.
const MOST_SPELLINGS: usize = 4;

pub fn of_the_place(layout: &Layout) -> Decisions {
    if layout.column(Content::Code).is_some() {
        return Vec::new();
    }
    let place = layout.column(Content::Place);
    let rank = |column: usize| place_rank(&layout.heading(column).words);
    let demerit = |column: usize| {
        let rows = layout.sample_rows().filter(|row| values::value(row.cell(column)) != Value::Missing);
        let codes = rows.clone().map(|row| row.cell(column)).collect::<HashSet<_>>().len();
        let Some(place) = place else { return (codes > 0).then_some((false, Reverse(codes), column)) };
        let is_of_place = rank(column).is_none_or(|own| Some(own) == rank(place));
        // A larger area's code is shared by its places. A slip of the pen makes a few codes so.
        let most_shared = if is_of_place { codes / 4 } else { 0 };
        let fits = shared(layout, rows, place, column).len() <= most_shared && !numbers_the_rows(layout, place, column);
        (fits && layout.sample(column).next().is_some()).then_some((!is_of_place, Reverse(codes), column))
    };
    let best = layout.open(Content::Code).into_iter().filter_map(demerit).min();
    all_as(best.map(|(.., column)| column), Content::Code, Rule::Heading)
}

/// Under a bare "Code", each of a place's years may have a code of its own.
fn numbers_the_rows(layout: &Layout, place: usize, column: usize) -> bool {
    let (words, codes) = (&layout.heading(column).words, layout.distinct(column).len());
    let keys = layout.likely_where(|content| {
        matches!(content, Content::Place | Content::Parent | Content::Year | Content::Series | Content::Group)
    });
    place_rank(words).is_none()
        && !words.has(Term::PlaceCode)
        && codes > 2
        && codes >= 2 * layout.distinct(place).len()
        && codes == layout.sample(column).count()
        && !layout.has_repeats(&keys)
}

/// Returns the codes that the sheet gives to more than one place.
pub fn shared_codes<'a>(layout: &Layout<'a>) -> HashSet<&'a str> {
    let columns = layout.column(Content::Place).zip(layout.column(Content::Code));
    let unsure = columns.filter(|(_, code)| layout.decision(*code).rule != Rule::Told);
    unsure.map(|(place, code)| shared(layout, layout.body(), place, code)).unwrap_or_default()
}

/// Two names under one code are one place only if they are spelled nearly alike, and are first seen in different years.
fn shared<'a>(layout: &Layout, rows: impl Iterator<Item = Row<'a>>, place: usize, code: usize) -> HashSet<&'a str> {
    let is_a_name = |cell: &str| cell.contains(char::is_alphanumeric) && !values::is_error(cell);
    let year_column = layout.column(Content::Year);
    let (mut names, mut shared) = (HashMap::<_, Vec<(&str, &str)>>::new(), HashSet::new());
    for row in rows.filter(|row| is_a_name(row.cell(place)) && !row.cell(code).is_empty()) {
        let (name, year) = (row.cell(place), year_column.map_or("", |column| row.cell(column)));
        let known = names.entry(row.cell(code)).or_default();
        if known.len() > MOST_SPELLINGS || known.iter().any(|(known, _)| *known == name) {
            continue;
        }
        let is_another_place = |(other, its_year): &(&str, &str)| {
            let is_a_slip = || strsim::levenshtein(&other.to_lowercase(), &name.to_lowercase()) <= MOST_SLIPS;
            !Name::of(other).may_be(&Name::of(name)) && (*its_year == year || !is_a_slip())
        };
        if known.len() == MOST_SPELLINGS || known.iter().any(is_another_place) {
            shared.insert(row.cell(code));
        }
        known.push((name, year));
    }
    shared
}
