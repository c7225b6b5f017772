//! Telling a list of children from a table of places.

use std::collections::HashSet;

use super::child_columns::columns_of;
use super::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::Label;
use crate::data::import::meaning::values::{self, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::{dates, years};

/// A table of means may have a row for each sex, but not this many for one place and year.
const FEWEST_CHILDREN: usize = 5;
/// In any group of children, at least one score in this many is negative.
const FEWEST_NEGATIVE: usize = 5;
/// A column of identity numbers shows itself in this many cells.
const FIRST_CELLS: usize = 30;

pub fn find_heading(layout: &Layout, test: impl Fn(&Words) -> bool) -> Option<usize> {
    layout.header.headings.iter().position(|heading| test(&heading.words))
}

/// Returns whether a column holds numbers as long as Indonesia's NIK, whatever its heading is.
pub fn holds_identity_numbers(layout: &Layout, column: usize) -> bool {
    let cells = || layout.sample(column).take(FIRST_CELLS);
    3 * cells().filter(|cell| values::has_a_nik(cell)).count() > cells().count()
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

pub fn lists_people(layout: &Layout) -> bool {
    find_heading(layout, |words| words.has(Term::Personal)).is_some()
        || layout.all().any(|column| holds_identity_numbers(layout, column))
        || looks_like_people(layout)
}

/// Whatever the headings are, sexes beside dates that hardly repeat are people with their birthdays.
fn looks_like_people(layout: &Layout) -> bool {
    let mostly = |column: usize, test: fn(&str) -> bool| {
        layout.sample(column).take(FEWEST_CHILDREN).any(test) && layout.mostly(column, test)
    };
    let holds_sexes =
        |column| mostly(column, |cell| ["L", "P", "M", "F"].iter().any(|code| cell.eq_ignore_ascii_case(code)));
    let holds_birthdays = |column| {
        mostly(column, |cell| cell.matches(['/', '-']).count() == 2 && dates::written(cell).is_some())
            && 3 * layout.distinct(column).len() > 2 * layout.sample(column).count().max(FEWEST_CHILDREN)
    };
    layout.all().any(holds_sexes) && layout.all().any(holds_birthdays)
}

fn has(layout: &Layout, content: Content) -> bool {
    !columns_of(layout, content).is_empty()
}

/// A table of places has no such columns, whatever else it has.
fn has_sexes_and_measurements(layout: &Layout) -> bool {
    has(layout, Content::Sex) && has(layout, Content::Height) && has(layout, Content::BodyWeight)
}

fn is_measured(layout: &Layout) -> bool {
    let has_ages = columns_of(layout, Content::Age).into_iter().any(|column| layout.distinct(column).len() > 2);
    let has_homes =
        [Term::Name, Term::Address].into_iter().all(|term| find_heading(layout, |of| of.has(term)).is_some());
    let has_oedema = find_heading(layout, |words| words.is(Term::Oedema))
        .is_some_and(|at| layout.mostly(at, |cell| is_yes_or_no(cell).is_some()));
    let [has_heights, has_weights] = [Content::Height, Content::BodyWeight].map(|content| has(layout, content));
    (has_heights && has_weights)
        || has(layout, Content::Muac)
        || has_oedema
        || has_homes
        || ((has_ages || has_heights || has_weights) && has(layout, Content::Sex))
}

fn has_told_scores(layout: &Layout) -> bool {
    let is_of_a_child = |content: Content| content.is_scores() || content.is_measurements();
    layout.answers.iter().any(|answer| answer.content.is_some_and(is_of_a_child))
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
    lists_people(layout)
        || has_told_scores(layout)
        || has_sexes_and_measurements(layout)
        || (figures.is_empty() && (has_growth() || is_measured(layout)))
}

/// Returns whether the rows are children, once the columns have been decided as if they were.
pub fn are_listed(layout: &Layout) -> bool {
    // A table of means may have a row for each sex or age group, but not two for one.
    let is_key = |content| {
        matches!(
            content,
            Content::Place
                | Content::Parent
                | Content::Year
                | Content::Group
                | Content::Survey
                | Content::Unit
                | Content::Sex
                | Content::VisitDate
        )
    };
    lists_people(layout)
        || has_told_scores(layout)
        || is_measured(layout)
        || layout.has_repeats(&layout.likely_where(|content| is_key(content) || content == Content::Age))
        || repeats_its_places(layout)
}

fn repeats_its_places(layout: &Layout) -> bool {
    let (place, year) =
        (layout.column(Content::Place), layout.column(Content::Year).or(layout.column(Content::VisitDate)));
    let keys = layout.sample_rows().map(|row| {
        (place.map(|column| row.cell(column)), year.and_then(|column| years::in_year_column(row.cell(column))))
    });
    let (rows, groups) = (keys.clone().count(), keys.collect::<HashSet<_>>().len());
    // Yes and no are never a table's figures, however few the rows.
    let has_words = layout.all().any(|column| holds_growth(layout, column) && layout.is_text(column));
    let has_names = find_heading(layout, |words| words.is(Term::Name)).is_some();
    rows >= FEWEST_CHILDREN * groups.max(1) || ((has_words || has_names) && rows > groups)
}
