//! The rules for columns of places.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::columns::{Decisions, Layout, all_as};
use super::sections;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::place_rank;
use crate::data::import::meaning::scope::{Scope, is_subgroup_name, names_areas};
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::vocabulary::{AREAS, Term};
use crate::data::import::meaning::words::Words;
use crate::data::import::rule::Rule;
use crate::data::names::gazetteer;

fn needs_a_place(layout: &Layout) -> bool {
    layout.column(Content::Place).is_none() && !layout.told.has_places_across
}

/// Returns the open columns that are headed as places, and hold names.
fn candidates(layout: &Layout) -> Vec<usize> {
    let is_name = |cell: &str| values::value(cell) == Value::Unreadable || cell == "NA";
    layout.open(Content::Place).into_iter().filter(|&column| layout.mostly(column, is_name)).collect()
}

fn unknown_text<'a>(layout: &'a Layout) -> impl Iterator<Item = usize> + 'a {
    let is_a_note = |column: usize| layout.heading(column).words.has_any(&[Term::Source, Term::Note, Term::Month]);
    let columns = layout.all().filter(|_| needs_a_place(layout));
    columns.filter(move |&column| layout.is_unknown(column) && !is_a_note(column) && layout.is_text(column))
}

fn size(layout: &Layout, column: usize) -> Option<usize> {
    layout.heading(column).words.rank(AREAS)
}

/// A report's table has regions, ages and wealth in one column, each kind under a line of its own.
pub fn stacked_with_subgroups(layout: &Layout) -> Decisions {
    let has_places = |&column: &usize| {
        let mut first_rows = layout.body().take_while(|row| row.has_several()).map(|row| row.cell(column));
        let is_a_place = |cell: &str| Scope::of_cell(cell) == Scope::Subgroup && !is_subgroup_name(cell);
        sections::are_subgroups(layout, column)
            && (first_rows.any(is_a_place) || sections::lines(layout).any(|(_, line)| names_areas(line)))
    };
    let columns =
        layout.open(Content::Group).into_iter().filter(|_| needs_a_place(layout) && candidates(layout).is_empty());
    all_as(columns.take(1).filter(has_places), Content::Place, Rule::LeadingText)
}

/// The finest of nested places is the one with the most names.
pub fn smallest_area(layout: &Layout) -> Decisions {
    let candidates = if needs_a_place(layout) { candidates(layout) } else { Vec::new() };
    // A district's name may recur in so many states that the states have more names.
    let has_smaller = |column: usize| {
        candidates.iter().any(|&other| {
            size(layout, other).zip(size(layout, column)).is_some_and(|(other, own)| other < own)
                && layout.sample(other).count() >= layout.sample(column).count()
                && !layout.mostly(other, |cell| Words::of(cell).is(Term::Total))
        })
    };
    let demerit = |&column: &usize| {
        let is_coded = layout.mostly(column, |cell| cell.len() <= 3 && !cell.contains(char::is_lowercase));
        (
            has_smaller(column),
            Reverse(layout.distinct(column).len()),
            is_coded,
            place_rank(&layout.heading(column).words),
        )
    };
    let rule = if candidates.len() > 1 { Rule::SmallestArea } else { Rule::Heading };
    all_as(candidates.iter().copied().min_by_key(demerit), Content::Place, rule)
}

pub fn beside_a_code(layout: &Layout) -> Decisions {
    let codes = layout.likely_where(|content| content == Content::Code);
    let goes_with = |column: usize, code: usize| {
        let pairs: HashSet<_> = layout.sample_rows().map(|row| (row.cell(code), row.cell(column))).collect();
        let (codes, names) = (layout.distinct(code).len(), layout.distinct(column).len());
        let is_sure = codes > 1 || column.abs_diff(code) == 1;
        is_sure && pairs.len() <= codes + codes / 4 && 2 * names > codes
    };
    let column = unknown_text(layout).find(|&column| codes.iter().any(|&code| goes_with(column, code)));
    all_as(column, Content::Place, Rule::BesideCode)
}

pub fn known_places(layout: &Layout) -> Decisions {
    let is_known = |&column: &usize| layout.mostly(column, |cell| cell.len() > 3 && !gazetteer::find(cell).is_empty());
    // A column of smaller, unknown places may stand beside it.
    let is_enough = |&column: &usize| {
        unknown_text(layout).all(|other| layout.distinct(other).len() <= layout.distinct(column).len())
    };
    all_as(unknown_text(layout).filter(is_known).find(is_enough), Content::Place, Rule::KnownPlaces)
}

/// Text at the start of a row names its place. So does text further on, if it alone tells some rows apart.
pub fn leading_text(layout: &Layout) -> Decisions {
    let is_leading =
        |column: usize| column < 2 && (0..column).all(|before| layout.likely_content(before) == Content::Ignored);
    let is_after_the_year = |column: usize| {
        let has_code = layout.is_likely(|content| content == Content::Code);
        !has_code && column == 1 && layout.content(0) == Content::Year && layout.tells_rows_apart(column)
    };
    let column = unknown_text(layout).find(|&column| is_leading(column) || is_after_the_year(column));
    all_as(column, Content::Place, Rule::LeadingText)
}

pub fn larger_areas(layout: &Layout) -> Decisions {
    let Some(place) = layout.column(Content::Place) else { return Vec::new() };
    let is_larger = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_above = (size(layout, place).is_none() && words.has_any(AREAS))
            || place_rank(words) > place_rank(&layout.heading(place).words);
        is_above && (words.has_any(AREAS) || words.has(Term::Region))
    };
    all_as(candidates(layout).into_iter().filter(is_larger), Content::Parent, Rule::LargerArea)
}
