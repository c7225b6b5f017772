//! The rules for columns of years.

use super::columns::{Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::measure::condition;
use crate::data::import::meaning::vocabulary::{Term, YEARS};
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::rule::Rule;

/// Under no heading, an earlier number is not taken for a year.
const FIRST_SURVEYS: i32 = 1960;
const OF_A_YEAR: &[Term] = &[Term::Year, Term::Period, Term::Date, Term::OwnYear, Term::Survey];

fn is_a_survey_year(cell: &str) -> bool {
    years::year(cell).is_some_and(|year| year >= FIRST_SURVEYS)
}

fn has_year(layout: &Layout) -> bool {
    layout.column(Content::Year).is_some()
}

/// Returns whether a heading of years names the heading `figures`, as "Baseline year" does "Baseline stunting".
fn dates(own: &Words, figures: &Words) -> bool {
    let is_in_both = |terms: &[Term]| {
        let words: Vec<_> = own.besides(&[terms]).map(String::from).collect();
        !words.is_empty() && words.iter().all(|word| figures.each().any(|its| its == word))
    };
    is_in_both(OF_A_YEAR) || is_in_both(YEARS) || (condition(own).is_some() && condition(own) == condition(figures))
}

/// "Stunting (Original Year)" and "stunting_year".
pub fn of_one_indicator(layout: &Layout) -> Decisions {
    let is_own_year = |&column: &usize| {
        let words = &layout.heading(column).words;
        let dates_another = |other: usize| other != column && dates(words, &layout.heading(other).words);
        layout.is_open(column)
            && words.has_any(&[Term::Year, Term::Period, Term::Date])
            && layout.sample(column).next().is_some()
            && layout.sample(column).take(200).all(|cell| is_a_survey_year(cell) || !cell.contains(char::is_numeric))
            && layout.mostly(column, is_a_survey_year)
            && layout.likely_where(Content::is_values).into_iter().any(dates_another)
    };
    all_as(layout.all().filter(is_own_year), Content::OwnYear, Rule::OwnYear)
}

/// Of several, "Year" is surer than "Survey year", which may be a span.
pub fn by_heading(layout: &Layout) -> Decisions {
    let holds_years = |&column: &usize| {
        // Under "Period" or "Time", two digits alone may be a month.
        let is_of_years = layout.heading(column).words.has(Term::Year);
        let is_year =
            |cell: &str| years::in_year_column(cell).is_some() && (is_of_years || cell.len() > 2 || cell > "12");
        layout.body().next().is_none() || layout.mostly(column, is_year)
    };
    let demerit = |&column: &usize| (layout.heading(column).words.rank(YEARS), layout.heading(column).label.len());
    // Beside the dates of the visits, another date is that of the entry or the export.
    let is_needed = |&column: &usize| {
        let words = &layout.heading(column).words;
        !has_year(layout)
            && (layout.column(Content::VisitDate).is_none() || words.are_among(&[&[Term::Year, Term::Survey]]))
    };
    let columns = layout.open(Content::Year).into_iter().filter(is_needed);
    all_as(columns.filter(holds_years).min_by_key(demerit), Content::Year, Rule::Heading)
}

/// A table of "the latest figures" is dated with the year of its making, and has each figure's year in a second column.
pub fn earlier_years(layout: &Layout) -> Decisions {
    let Some(year) = layout.column(Content::Year).filter(|&year| layout.decision(year).rule != Rule::Told) else {
        return Vec::new();
    };
    let is_earlier = |column: usize| {
        let gaps = layout
            .sample_rows()
            .filter_map(|row| Some(years::in_year_column(row.cell(year))? - years::year(row.cell(column))?));
        // The middle of a span may be a year off the one that its publisher chose.
        let slack = i32::from(layout.sample(column).any(|cell| cell.len() > 4));
        gaps.clone().all(|gap| gap >= -slack) && gaps.clone().any(|gap| gap > slack)
    };
    let is_own_year = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_of_another_number = !words.has_any(&[Term::OwnYear, Term::Survey])
            && column.checked_sub(1).is_some_and(|before| layout.is_unknown(before) && layout.is_numeric(before));
        layout.is_open(column)
            && words.has_any(&[Term::Year, Term::Period, Term::Date])
            && words.are_among(&[OF_A_YEAR])
            && !is_of_another_number
            && layout.mostly(column, is_a_survey_year)
            && is_earlier(column)
    };
    all_as(layout.all().filter(is_own_year), Content::OwnYear, Rule::OwnYear)
}

/// A first column of years under no heading, or a column that names a survey's rounds.
pub fn by_cells(layout: &Layout) -> Decisions {
    if has_year(layout) {
        return Vec::new();
    }
    let holds_years = |&column: &usize| {
        layout.heading(column).is_unnamed && layout.mostly(column, |cell| cell.len() == 4 && is_a_survey_year(cell))
    };
    if let Some(column) = layout.open(Content::Ignored).into_iter().filter(|column| *column == 0).find(holds_years) {
        return all_as([column], Content::Year, Rule::YearCells);
    }
    let rounds = layout.open(Content::Ignored).into_iter().find(|&column| layout.mostly(column, years::is_round));
    all_as(rounds, Content::Survey, Rule::YearCells)
}

/// Returns the column, among those of [`Content::OwnYear`], that dates the values of `figures`.
pub fn own_year_of(layout: &Layout, figures: usize, own_years: &[usize]) -> Option<usize> {
    let is_plain = |&column: &usize| {
        let mut values = layout.likely_where(Content::is_values).into_iter();
        !values.any(|other| dates(&layout.heading(column).words, &layout.heading(other).words))
    };
    let (plain, named): (Vec<usize>, Vec<_>) = own_years.iter().copied().partition(is_plain);
    let by_name =
        named.into_iter().find(|&column| dates(&layout.heading(column).words, &layout.heading(figures).words));
    by_name.or(match plain[..] {
        [only] => Some(only),
        _ => plain.into_iter().find(|column| *column == figures + 1),
    })
}
