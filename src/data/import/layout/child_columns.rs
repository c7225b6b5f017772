//! The columns that may hold one thing about each child: by their headings, with their cells' agreement.

use super::columns::Layout;
use crate::data::import::meaning::child_headings;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::values::{self, Value, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::{ages, dates};

/// A column of measurements has a number in at least one of this many filled cells. The others may say "absent".
const FEWEST_NUMBERS: usize = 10;

/// Returns the text of the merged cell that stands over a column and its neighbours.
pub fn text_over(layout: &Layout, column: usize) -> String {
    let rows = layout.header.rows.clone();
    let Some(lowest) = rows.clone().last().map(|at| layout.sheet.row(at)) else { return String::new() };
    let over = |at: usize| {
        let row = layout.sheet.row(at);
        // A cell with nothing below it heads only its own column.
        let start = (0..=column).rfind(|&start| !row.cell(start).is_empty() || lowest.cell(start).is_empty())?;
        (!lowest.cell(start).is_empty()).then(|| row.cell(start))
    };
    (rows.start..rows.end - 1).filter_map(over).collect::<Vec<_>>().join(" ")
}

/// Returns the words of a column's heading, with those of any merged cell over it.
pub fn full_heading(layout: &Layout, column: usize) -> Words {
    Words::of(&format!("{} {}", text_over(layout, column), layout.heading(column).own))
}

/// Returns what a column's heading would say of it, if the rows were children.
fn named(layout: &Layout, column: usize) -> Option<Content> {
    let (heading, over) = (layout.heading(column), text_over(layout, column));
    if heading.words.has(Term::Oedema) {
        return Some(Content::Oedema);
    }
    let own = layout.of_a_child[column];
    if over.is_empty() || own == Some(Content::BirthDate) {
        return own;
    }
    let is_of_something_else = Words::of(&over).has_any(&[Term::NotOfTheVisit, Term::OtherPerson]);
    own.filter(|_| !is_of_something_else).or_else(|| child_headings::content(&format!("{over} {}", heading.own)))
}

pub fn columns_of(layout: &Layout, content: Content) -> Vec<usize> {
    let is_named = |&column: &usize| named(layout, column) == Some(content) && cells_agree(layout, column, content);
    let is_ticked = |&column: &usize| content == Content::Sex && ticked_sex(layout, column).is_some();
    let holds_positions = |&column: &usize| content == Content::Position && names_positions(layout, column);
    layout.all().filter(|column| is_named(column) || is_ticked(column) || holds_positions(column)).collect()
}

fn cells_agree(layout: &Layout, column: usize, content: Content) -> bool {
    let cells = || layout.sample(column).filter(|cell| values::value(cell) != Value::Missing);
    // A column that a program offers and nobody uses is empty. Oedema may be marked with nothing but a "+".
    if cells().next().is_none() {
        let is_marked = content == Content::Oedema && layout.sample(column).next().is_some();
        return is_marked || matches!(content, Content::Sex | Content::Age | Content::Height | Content::BodyWeight);
    }
    let is_a_number = |cell: &&str| values::number(values::without_unit(cell)).is_some();
    match content {
        Content::Age => layout.mostly(column, |cell| values::number(cell).is_some() || ages::in_words(cell).is_some()),
        Content::BirthDate | Content::VisitDate => {
            let is_a_date = |cell: &&str| dates::written(cell).is_some();
            cells().take(FEWEST_NUMBERS * FEWEST_NUMBERS).filter(is_a_date).count() * 4
                >= cells().take(FEWEST_NUMBERS * FEWEST_NUMBERS).count()
        }
        Content::Position => layout.mostly(column, |cell| {
            let is_a_code = values::number(cell).is_some_and(|code| code < 10.0) || is_yes_or_no(cell).is_some();
            is_a_code || Words::of(cell).has_any(&[Term::Lying, Term::Standing])
        }),
        Content::WeightForAge => layout.is_numeric(column),
        _ => !content.is_measurements() || FEWEST_NUMBERS * cells().filter(is_a_number).count() >= cells().count(),
    }
}

/// Whole words for lying and standing say what a column holds, whatever its heading is.
fn names_positions(layout: &Layout, column: usize) -> bool {
    let is_a_position =
        |cell: &str| cell.len() > 4 && [Term::Lying, Term::Standing].iter().any(|of| Words::of(cell).is(*of));
    layout.sample(column).next().is_some_and(is_a_position) && layout.mostly(column, is_a_position)
}

/// Returns whether a column is headed as the boys' or the girls', if its cells only tick it or say yes and no.
pub fn ticked_sex(layout: &Layout, column: usize) -> Option<bool> {
    let words = Words::of(&layout.heading(column).own);
    let names = |terms: [Term; 2]| words.has_any(&terms) && words.are_among(&[&terms, &[Term::Is]]);
    let is_a_boy = [[Term::Boy, Term::BoysSuffix], [Term::Girl, Term::GirlsSuffix]].into_iter().position(names)? == 0;
    let is_a_tick = |cell: &&str| values::number(cell).is_none_or(|number| number == 0.0 || number == 1.0);
    let texts = layout.distinct(column);
    (!texts.is_empty() && texts.len() <= 3 && texts.iter().all(is_a_tick)).then_some(is_a_boy)
}

/// Returns the columns of the day, the month and the year of birth, where a sheet has them apart.
pub fn parts_of_birth(layout: &Layout) -> Option<(Option<usize>, usize, usize)> {
    let part = |units: &[Term]| {
        layout.all().find(|&column| {
            let (own, full) = (Words::of(&layout.heading(column).own), full_heading(layout, column));
            let is_of_the_childs_birth = full.has_any(&[Term::Birth, Term::BirthDate]) && !full.has(Term::OtherPerson);
            let is_a_part = |cell: &str| {
                dates::written(cell).is_none() && (values::is_number(cell) || dates::month(&Words::of(cell)).is_some())
            };
            own.has_any(units) && is_of_the_childs_birth && layout.mostly(column, is_a_part)
        })
    };
    Some((part(&[Term::Date, Term::DaysUnit]), part(&[Term::MonthsUnit])?, part(&[Term::YearsUnit])?))
}

/// Returns the columns of whole years and of the months beyond them, where a sheet gives ages so.
pub fn parts_of_age(layout: &Layout, ages: &[usize]) -> Option<(usize, usize)> {
    let in_unit = |unit: Term| ages.iter().copied().find(|&at| Words::of(&layout.heading(at).own).has(unit));
    let (years, months) = (in_unit(Term::YearsUnit)?, in_unit(Term::MonthsUnit)?);
    let are_parts =
        layout.numbers(months).all(|months| months <= 12.0) && layout.numbers(years).all(|of| of.fract() == 0.0);
    (years != months && are_parts).then_some((years, months))
}
