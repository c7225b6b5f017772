//! A child who was measured several times in one year counts once, by the last of its rows.

use std::collections::{HashMap, HashSet};

use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::years;
use crate::data::import::rule::Rule;

/// A shorter number may only count the children of one household.
const SHORTEST_ID: usize = 8;
/// A spreadsheet keeps this many digits of a number, and makes the rest zeros.
const KEPT_DIGITS: usize = 15;

/// Returns the lines of the rows whose child comes again further down, in the same year.
pub fn earlier_lines(layout: &Layout) -> HashSet<usize> {
    let personal: Vec<_> = layout.all().filter(|&column| layout.decision(column).rule == Rule::Personal).collect();
    let is_the_childs = |column: &&usize| {
        let words = &layout.heading(**column).words;
        words.has(Term::ChildId) && !words.has(Term::OtherPerson)
    };
    let Some(&ids) = personal.iter().find(is_the_childs) else { return HashSet::new() };
    let has_name = personal.iter().any(|&column| layout.heading(column).words.has(Term::Name));
    let is_sound = |id: &str| {
        let is_rounded = id.contains("E+") || (id.len() > KEPT_DIGITS && id.ends_with('0') && !has_name);
        id.len() >= SHORTEST_ID && !is_rounded && id.contains(|digit| ('1'..='9').contains(&digit))
    };
    let (year, mut last) = (layout.column(Content::Year), HashMap::new());
    let rows = layout.body().filter(|row| is_sound(row.cell(ids)));
    rows.filter_map(|row| {
        let child = personal.iter().map(|&column| row.cell(column)).collect::<Vec<_>>();
        last.insert((child, year.and_then(|column| years::in_year_column(row.cell(column)))), row.line)
    })
    .collect()
}
