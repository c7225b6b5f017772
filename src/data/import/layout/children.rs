//! Telling a list of children from a table of places.

use std::collections::HashSet;

use super::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::Label;
use crate::data::import::meaning::values::{self, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;

/// A table of means may have a row for each sex, but not this many for one place and year.
const FEWEST_CHILDREN: usize = 5;
/// In any group of children, at least one score in this many is negative.
const FEWEST_NEGATIVE: usize = 5;

pub fn find_heading(layout: &Layout, test: impl Fn(&Words) -> bool) -> Option<usize> {
    layout.header.headings.iter().position(|heading| test(&heading.words))
}

pub fn body_measure(layout: &Layout, measure: Term) -> Option<usize> {
    find_heading(layout, |words| words.has(measure) && words.are_among(&[&[measure, Term::BodyFiller]]))
}

pub fn has_body_measures(layout: &Layout) -> bool {
    body_measure(layout, Term::Height).is_some() && body_measure(layout, Term::BodyWeight).is_some()
}

/// Returns the years of an age such as "2 Tahun - 1 Bulan - 3 Hari" or "27 months". A range of ages has none.
pub fn years_in_words(cell: &str) -> Option<u32> {
    let words = Words::of(cell);
    let (_, in_a_year) =
        [(Term::YearsOld, 1), (Term::Months, 12)].into_iter().find(|(unit, _)| words.position(*unit) == Some(1))?;
    words.numbers().next().filter(|_| !cell.starts_with(['<', '>'])).map(|number| number / in_a_year)
}

pub fn age_column(layout: &Layout) -> Option<usize> {
    let is_in_words = |cell: &str| years_in_words(cell).is_some();
    let of_an_age = [Term::Age, Term::AgeFiller, Term::Months, Term::Days, Term::YearsOld];
    find_heading(layout, |words| words.has(Term::Age) && words.are_among(&[&of_an_age]))
        .filter(|&at| layout.is_numeric(at) || layout.mostly(at, is_in_words))
}

/// Returns whether a column says how each child has grown: by a z-score, a class, or yes and no.
pub fn holds_growth(layout: &Layout, column: usize) -> bool {
    let is_class = |cell: &str| Label::of(cell).is_some_and(|label| !label.unit.is_share() && !label.unit.is_count());
    match layout.likely_content(column) {
        Content::HeightForAge | Content::WeightForHeight => layout.sample(column).next().is_some(),
        Content::Figures(_) if layout.is_numeric(column) => {
            layout.numbers(column).all(|number| number == 0.0 || number == 1.0) || holds_scores(layout, column)
        }
        Content::Figures(_) => layout.mostly(column, |cell| is_yes_or_no(cell).is_some() || Label::of(cell).is_some()),
        Content::Series | Content::Status => layout.mostly(column, is_class),
        _ => false,
    }
}

/// No prevalence is negative. One in brackets is of a small sample, and -9 is a mark for a missing one.
pub fn holds_scores(layout: &Layout, column: usize) -> bool {
    let negative = layout.numbers(column).filter(|number| (-8.9..0.0).contains(number));
    let is_mostly_negative = 2 * negative.clone().count() > layout.numbers(column).count();
    let varies = negative.clone().any(|number| number.fract() != 0.0);
    layout.likely_content(column).is_scores()
        || is_mostly_negative
        || (varies && FEWEST_NEGATIVE * negative.count() >= layout.numbers(column).count())
}

fn is_personal(layout: &Layout) -> bool {
    find_heading(layout, |words| words.has(Term::Personal)).is_some()
}

fn is_measured(layout: &Layout) -> bool {
    let has_ages = age_column(layout).is_some_and(|column| layout.distinct(column).len() > 2);
    let has_oedema = find_heading(layout, |words| words.is(Term::Oedema))
        .is_some_and(|at| layout.mostly(at, |cell| is_yes_or_no(cell).is_some()));
    has_body_measures(layout)
        || has_oedema
        || (has_ages && find_heading(layout, |words| words.has(Term::Sex)).is_some())
}

fn has_told_scores(layout: &Layout) -> bool {
    layout.answers.iter().any(|answer| answer.content.is_some_and(Content::is_scores))
}

/// Returns whether the headings and the numbers allow a list of children. It is asked before any column is decided.
pub fn may_be_listed(layout: &Layout) -> bool {
    let holds_figures = |&column: &usize| {
        let words = &layout.heading(column).words;
        // A status may be coded as 1 and 2, which says nothing of which is which.
        let is_code = layout.numbers(column).all(|number| [0.0, 1.0, 2.0].contains(&number));
        layout.is_numeric(column)
            && !holds_growth(layout, column)
            && (!is_code || layout.likely_content(column) == Content::Value)
            && !words.has(Term::SamplingWeight)
            && !words.is(Term::Child)
    };
    let numbers = layout.likely_where(|content| content.is_values() || content.is_denominator());
    let figures: Vec<_> = numbers.into_iter().filter(holds_figures).collect();
    if figures.iter().any(|&column| layout.told_content(column).is_some_and(Content::is_values)) {
        return false;
    }
    let is_coded = |column: usize| layout.likely_content(column).is_figures() && layout.is_numeric(column);
    let has_growth = || layout.all().any(|column| holds_growth(layout, column) || is_coded(column));
    is_personal(layout) || has_told_scores(layout) || (figures.is_empty() && (has_growth() || is_measured(layout)))
}

/// Returns whether the rows are children, once the columns have been decided as if they were.
pub fn are_listed(layout: &Layout) -> bool {
    // A table of means may have a row for each sex or age group, but not two for one.
    let is_key = |content| {
        matches!(
            content,
            Content::Place | Content::Parent | Content::Year | Content::Group | Content::Survey | Content::Unit
        )
    };
    is_personal(layout)
        || has_told_scores(layout)
        || is_measured(layout)
        || layout.has_repeats(&layout.likely_where(|content| is_key(content) || content == Content::Age))
        || repeats_its_places(layout)
}

fn repeats_its_places(layout: &Layout) -> bool {
    let [place, year] = [Content::Place, Content::Year].map(|content| layout.column(content));
    let keys = layout.sample_rows().map(|row| {
        (place.map(|column| row.cell(column)), year.and_then(|column| years::in_year_column(row.cell(column))))
    });
    let (rows, groups) = (keys.clone().count(), keys.collect::<HashSet<_>>().len());
    // Yes and no are never a table's figures, however few the rows.
    let has_words = layout.all().any(|column| holds_growth(layout, column) && layout.is_text(column));
    let has_names = find_heading(layout, |words| words.is(Term::Name)).is_some();
    rows >= FEWEST_CHILDREN * groups.max(1) || ((has_words || has_names) && rows > groups)
}

/// Returns the age, in the unit of a column of ages, at which a child is no longer under five.
pub fn fifth_birthday(layout: &Layout, column: usize) -> f64 {
    let words = &layout.heading(column).words;
    match () {
        () if words.has(Term::Days) || layout.mostly(column, |cell| values::number(cell) > Some(240.0)) => 1826.0,
        () if words.has(Term::YearsOld) => 5.0,
        () => 60.0,
    }
}
