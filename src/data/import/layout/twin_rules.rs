//! The rules for two columns that seem to hold the same indicator.

use super::columns::{Block, Decisions, Layout, all_as};
use super::{across, blocks, figure_columns};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Unit, Wording};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values;
use crate::data::import::meaning::vocabulary::{AREAS, CONDITIONS, GRADES, Term, VALUES};
use crate::data::import::rule::Rule;

/// Rounded parts may miss their total by this much.
const ROUNDING: f64 = 0.11;
/// Words that add nothing to an indicator's name.
const PLAIN: &[Term] = &[
    Term::Plain,
    Term::Total,
    Term::Count,
    Term::Number,
    Term::Children,
    Term::UnderFive,
    Term::Months,
    Term::HeightForAge,
    Term::WeightForHeight,
    Term::Below,
    Term::StandardDeviation,
];

struct Column {
    at: usize,
    measure: Measure,
    /// What else must agree between twins.
    about: (Scope, Wording, Option<i32>, Option<String>, Block),
    may_be_counts: bool,
}

fn columns(layout: &Layout) -> Vec<Column> {
    let places = across::places(layout);
    let column = |at: usize| {
        let label: Label = figure_columns::label(layout, at)?;
        let unit = layout.heading(at).unit;
        let is_whole = || layout.numbers(at).all(|number| number.fract() == 0.0);
        Some(Column {
            at,
            measure: label.measure()?,
            about: (label.scope, label.wording, layout.year_over(at), places[at].clone(), blocks::of(layout, at)),
            may_be_counts: unit.is_count() || (unit == Unit::Unstated && is_whole()),
        })
    };
    let filled = layout.likely_where(Content::is_figures).into_iter().filter(|&at| layout.is_numeric(at));
    filled.filter_map(column).collect()
}

/// Leaves out each column that has a twin for which `yields(own, twin)` holds.
fn yielding(layout: &Layout, rule: Rule, yields: impl Fn(&Column, &Column, &[Column]) -> bool) -> Decisions {
    let all = columns(layout);
    let has_better = |own: &&Column| {
        let is_twin = |other: &&Column| other.at != own.at && other.measure == own.measure && other.about == own.about;
        all.iter().filter(is_twin).any(|twin| yields(own, twin, &all))
    };
    all_as(all.iter().filter(has_better).map(|own| own.at), Content::Ignored, rule)
}

/// WHO's standards replaced the NCHS reference in 2006. The year in such a heading is not the survey's.
pub fn old_reference(layout: &Layout) -> Decisions {
    let all = columns(layout);
    let is_old = |column: &&Column| layout.heading(column.at).words.has(Term::OldReference);
    let has_newer = |old: &&Column| all.iter().any(|other| !is_old(&other) && other.measure == old.measure);
    all_as(all.iter().filter(is_old).filter(has_newer).map(|old| old.at), Content::Ignored, Rule::OldReference)
}

/// In every row, the column and the severe cases add up to its twin.
pub fn part_of_a_total(layout: &Layout) -> Decisions {
    yielding(layout, Rule::PartOfTotal, |own, twin, all| {
        let is_severe = |other: &&Column| other.measure == Measure { grade: Grade::Severe, ..own.measure };
        all.iter().filter(is_severe).filter(|severe| severe.about.2 == own.about.2).any(|severe| {
            let rows = layout.sample_rows().filter_map(|row| {
                let [part, rest, total] = [own, severe, twin].map(|column| values::number(row.cell(column.at)));
                Some((part?, rest?, total?))
            });
            rows.clone().any(|(_, rest, _)| rest > ROUNDING)
                && rows.clone().all(|(part, rest, total)| (part + rest - total).abs() < ROUNDING)
        })
    })
}

/// The user's choice comes before a column that was only recognised. A count and its percentage are both needed.
pub fn told_twin(layout: &Layout) -> Decisions {
    yielding(layout, Rule::ToldTwin, |own, twin, _| {
        let is_told = layout.answers[twin.at].content.is_some() && !layout.told.adds_columns;
        is_told && (own.may_be_counts || !twin.may_be_counts)
    })
}

/// Beside each district's own figure stands its province's, or the country's.
pub fn of_a_larger_area(layout: &Layout) -> Decisions {
    let size = |column: usize| {
        let words = &layout.heading(column).words;
        words.rank(AREAS).or(words.has(Term::National).then(|| AREAS.len() - 1))
    };
    let of_places = layout.column(Content::Place).and_then(size);
    yielding(layout, Rule::OfLargerArea, |own, twin, _| {
        size(own.at) > of_places && (size(twin.at).is_none() || size(twin.at) == of_places)
    })
}

/// "Stunting" comes before "Stunting, nomads".
pub fn plainer_twin(layout: &Layout) -> Decisions {
    let is_plain = |column: &Column| {
        let words = &layout.heading(column.at).words;
        words.are_among(&[CONDITIONS, GRADES, VALUES, PLAIN]) && !words.has(Term::National)
    };
    yielding(layout, Rule::PlainerTwin, |own, twin, _| {
        own.may_be_counts == twin.may_be_counts && is_plain(twin) && !is_plain(own) && !layout.told.adds_columns
    })
}
