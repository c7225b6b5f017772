//! The rules for the columns of a list of children.

use super::children::{age_column, body_measure, find_heading, holds_growth, holds_scores};
use super::columns::{Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::{condition, growth_index};
use crate::data::import::meaning::values;
use crate::data::import::meaning::vocabulary::{AREAS, Term};
use crate::data::import::rule::Rule;

/// A child under five weighs between these, in kilograms.
const KILOGRAMS: std::ops::Range<f64> = 3.0..30.0;

/// A person's name is never a place's. Nor is a weighing post's, which has too few children, if its village is given.
pub fn personal(layout: &Layout) -> Decisions {
    let has_areas = find_heading(layout, |words| words.has_any(AREAS)).is_some();
    let is_personal = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_a_name = words.each().next().is_some() && words.are_among(&[&[Term::Name, Term::NameFiller]]);
        (is_a_name
            || words.has_any(&[Term::Personal, Term::OtherPerson])
            || (has_areas && words.has(Term::WeighingPost)))
            && !holds_growth(layout, column)
            && !words.has(Term::SamplingWeight)
    };
    all_as(layout.all().filter(is_personal), Content::Ignored, Rule::Personal)
}

/// MICS has `HAZ` by the NCHS reference, and `HAZ2` by WHO's standards. The user's choice comes before both.
pub fn old_reference(layout: &Layout) -> Decisions {
    let scores: Vec<_> = layout
        .all()
        .filter(|&at| holds_growth(layout, at) && layout.is_numeric(at) && holds_scores(layout, at))
        .collect();
    let index =
        |column: usize| growth_index(&layout.heading(column).words).or(condition(&layout.heading(column).words));
    let newness = |column: usize| {
        let words = &layout.heading(column).words;
        (!layout.is_open(column), words.has(Term::WhoStandard), !words.has(Term::OldReference))
    };
    let has_newer =
        |&own: &usize| scores.iter().any(|&other| index(other) == index(own) && newness(other) > newness(own));
    all_as(scores.iter().copied().filter(has_newer), Content::Ignored, Rule::OldReference)
}

pub fn growth(layout: &Layout) -> Decisions {
    let columns = layout.all().filter(|&column| holds_growth(layout, column));
    columns.flat_map(|column| all_as([column], layout.likely_content(column), Rule::ListsChildren)).collect()
}

fn unless_told(layout: &Layout, column: Option<usize>, content: Content) -> Decisions {
    all_as(column.filter(|_| layout.column(content).is_none()), content, Rule::Heading)
}

pub fn oedema(layout: &Layout) -> Decisions {
    let column = layout.all().find(|&column| layout.is_open(column) && layout.heading(column).words.has(Term::Oedema));
    unless_told(layout, column, Content::Oedema)
}

pub fn age(layout: &Layout) -> Decisions {
    unless_told(layout, age_column(layout), Content::Age)
}

pub fn sampling_weight(layout: &Layout) -> Decisions {
    unless_told(layout, find_heading(layout, |words| words.has(Term::SamplingWeight)), Content::Weight)
}

/// "Weight" is the child's beside a height, and the sample's if it cannot be kilograms. Otherwise the user must say.
pub fn bare_weight(layout: &Layout) -> Decisions {
    let column = find_heading(layout, |words| words.is(Term::BareWeight));
    let is_unclear = layout.column(Content::Weight).is_none() && body_measure(layout, Term::Height).is_none();
    let Some(column) = column.filter(|_| is_unclear) else { return Vec::new() };
    if layout.mostly(column, |cell| values::number(cell).is_some_and(|number| KILOGRAMS.contains(&number))) {
        all_as([column], Content::Value, Rule::WhichWeight)
    } else {
        all_as([column], Content::Weight, Rule::Heading)
    }
}

pub fn survey(layout: &Layout) -> Decisions {
    all_as(layout.open(Content::Survey), Content::Survey, Rule::Heading)
}
