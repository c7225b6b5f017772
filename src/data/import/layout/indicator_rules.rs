//! The rules for columns whose cells name indicators.

use std::collections::HashSet;

use super::columns::{Decisions, Layout, all_as};
use super::heading::is_qualifier;
use crate::data::import::answers::Rows;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Unit};
use crate::data::import::meaning::measure::mentions_condition;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::rule::Rule;

/// The largest databases have a few thousand series.
const MOST_SERIES: usize = 20_000;

fn names_a_condition(cell: &str) -> bool {
    // "SAM" is an indicator, and "Sam" is a village.
    (cell.len() > 3 || !cell.contains(char::is_lowercase)) && mentions_condition(&Words::of(cell))
}

fn has_series(layout: &Layout) -> bool {
    layout.column(Content::Series).is_some()
}

/// The user has said which indicator some of the column's cells stand for.
pub fn told_rows(layout: &Layout) -> Decisions {
    let told =
        layout.labels.iter().filter(|(_, label)| matches!(label.rows, Rows::Of(content) if content.is_numbers()));
    let columns = told.map(|(column, _)| *column).filter(|&column| layout.likely_content(column) != Content::Group);
    all_as(columns, Content::Series, Rule::Told)
}

/// Of the columns that are headed "Indicator" or the like, those that name a condition anywhere, and those that
/// qualify one. The others hold topics or codes.
pub fn under_their_heading(layout: &Layout) -> Decisions {
    let names_conditions = |&column: &usize| {
        let mut seen = HashSet::new();
        let cells = layout.body().map(|row| row.cell(column)).filter(|cell| seen.insert(*cell));
        cells.take(MOST_SERIES).any(names_a_condition)
    };
    let (naming, others): (Vec<_>, Vec<_>) = layout.open(Content::Series).into_iter().partition(names_conditions);
    let is_a_unit = |cell: &str| Words::of(cell).has(Term::Scaled) || Unit::of(cell) != Unit::Unstated;
    let qualifies = |&column: &usize| {
        !naming.is_empty()
            && layout.is_text(column)
            && layout.mostly(column, |cell| is_qualifier(cell) || is_a_unit(cell))
    };
    let qualifying: Vec<_> = others.into_iter().filter(qualifies).collect();
    all_as([naming, qualifying].concat(), Content::Series, Rule::IndicatorCells)
}

/// Where no heading names an indicator, a column under any heading may.
pub fn under_another_heading(layout: &Layout) -> Decisions {
    let has_figures = layout.likely_where(Content::is_figures).into_iter().any(|column| !layout.is_text(column));
    if has_series(layout) || has_figures {
        return Vec::new();
    }
    let names_conditions = |&column: &usize| match layout.likely_content(column) {
        _ if !layout.is_open(column) || !layout.is_text(column) => false,
        Content::Ignored if layout.is_unknown(column) => {
            let is_a_note = layout.heading(column).words.has_any(&[Term::Source, Term::Note]);
            !is_a_note && layout.distinct(column).into_iter().any(names_a_condition)
        }
        Content::Ignored | Content::Survey => false,
        content if content.is_figures() || content.is_scores() => {
            layout.mostly(column, |cell| Label::of(cell).is_some())
        }
        _ => layout.mostly(column, names_a_condition),
    };
    all_as(layout.all().find(names_conditions), Content::Series, Rule::IndicatorCells)
}

/// A column of other indicators keeps their values from being read as stunting.
pub fn unknown_indicators(layout: &Layout) -> Decisions {
    let holds_indicators = |&column: &usize| {
        let is_sure = layout.heading(column).words.has(Term::Indicator);
        let has_levels = || layout.mostly(column, |cell| Words::of(cell).is(Term::Level));
        let has_other_source = layout.told.indicator.is_some() || layout.is_likely(Content::is_figures);
        layout.is_text(column) && (is_sure || !(has_other_source || has_levels()))
    };
    let columns = layout.open(Content::Series).into_iter().filter(|_| !has_series(layout)).filter(holds_indicators);
    all_as(columns, Content::Series, Rule::Heading)
}
