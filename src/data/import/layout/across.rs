//! A table whose years go down, and whose places go across.

use std::collections::HashSet;

use super::columns::{Decisions, Layout, all_as};
use super::heading::is_qualifier;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::is_bare_value;
use crate::data::import::meaning::measure::mentions_condition;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::rule::Rule;
use crate::data::names::gazetteer;

fn has_place_column(layout: &Layout) -> bool {
    layout.column(Content::Place).or(layout.column(Content::Code)).is_some()
}

fn is_known(name: &str) -> bool {
    !gazetteer::find(name).is_empty()
}

/// Returns the open columns of numbers whose headings could be names.
fn candidates(layout: &Layout) -> impl Iterator<Item = usize> {
    layout.all().filter(|&column| {
        let heading = layout.heading(column);
        let is_other = heading.is_unnamed || heading.words.is(Term::RowNumber) || heading.words.is(Term::Month);
        layout.is_open(column) && !is_other && layout.is_numeric(column)
    })
}

pub fn told(layout: &Layout) -> Decisions {
    let is_a_name = |&column: &usize| layout.year_over(column).is_none() && !layout.likely_content(column).is_figures();
    let columns = candidates(layout).filter(|_| layout.told.has_places_across).filter(is_a_name);
    all_as(columns, Content::Value, Rule::PlaceAcross)
}

/// With years down the side and nothing else to hold the values, the headings are places.
pub fn by_headings(layout: &Layout) -> Decisions {
    let holds_values = |column: usize| match layout.likely_content(column) {
        Content::Value => !layout.is_open(column) || !is_bare_value(&layout.heading(column).words),
        content => (content.is_figures() || content.is_denominator()) && !layout.is_text(column),
    };
    let has_years = layout.is_likely(|content| content == Content::Survey) || layout.column(Content::Year).is_some();
    if has_place_column(layout) || !has_years || layout.all().any(holds_values) {
        return Vec::new();
    }
    let columns: Vec<_> =
        candidates(layout).filter(|&column| !is_only_qualifier(&layout.heading(column).own)).collect();
    let are_places = columns.len() > 1 || columns.iter().any(|&column| is_known(&layout.heading(column).own));
    all_as(columns.into_iter().filter(|_| are_places), Content::Value, Rule::PlaceAcross)
}

/// Returns the place that heads each column, if any does.
pub fn places(layout: &Layout) -> Vec<Option<String>> {
    let mut places = vec![None; layout.all().len()];
    if !has_place_column(layout) {
        for (column, name) in in_upper_rows(layout).into_iter().chain(beside_indicators(layout)) {
            places[column] = Some(name);
        }
    }
    for column in layout.all() {
        let own = (layout.decision(column).rule == Rule::PlaceAcross).then(|| layout.heading(column).own.clone());
        places[column] = layout.answers[column].place.clone().or(own).or(places[column].take());
    }
    places
}

fn named_columns(layout: &Layout) -> Vec<usize> {
    layout.likely_where(|content| content.is_figures() || content.is_denominator())
}

fn in_upper_rows(layout: &Layout) -> Vec<(usize, String)> {
    let above = |column: usize| (column, layout.heading(column).other.clone());
    let values = layout.likely_where(|content| content == Content::Value).into_iter().map(above);
    // Over years, an unknown word may as well be an indicator.
    let values = values.filter(|(_, name)| layout.told.has_places_across || is_known(name));
    let all: Vec<_> = named_columns(layout).into_iter().map(above).chain(values).collect();
    let names: HashSet<_> = all.iter().map(|(_, name)| name.as_str()).collect();
    if names.len() > 1 && !names.contains("") { all } else { Vec::new() }
}

/// Finds "Aceh" in "Stunting Aceh (%)".
fn beside_indicators(layout: &Layout) -> Vec<(usize, String)> {
    let beside = |column: usize| {
        let words = layout.heading(column).own.split([' ', '_']);
        let rest = words.filter(|word| !is_qualifier(word) && !mentions_condition(&Words::of(word)));
        (column, rest.collect::<Vec<_>>().join(" "))
    };
    let all: Vec<_> = named_columns(layout).into_iter().map(beside).collect();
    let is_a_place =
        |(column, name): &(usize, String)| mentions_condition(&layout.heading(*column).words) && is_known(name);
    let are_places = layout.told.has_places_across || all.iter().any(is_a_place);
    if are_places && all.iter().all(|(_, name)| !name.is_empty()) { all } else { Vec::new() }
}

/// "Lower" and "Rural" are no places, but "Lower Saxony" and "Bangalore Rural" are.
fn is_only_qualifier(heading: &str) -> bool {
    !is_known(heading) && Words::of(heading).besides(&[&[Term::NotAPlace]]).all(is_qualifier)
}
