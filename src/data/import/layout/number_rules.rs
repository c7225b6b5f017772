//! The rules for columns of numbers.

use super::columns::{Decisions, Layout, all_as};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::Decision;
use crate::data::import::meaning::label::{Label, Meaning};
use crate::data::import::meaning::measure::Grade;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::vocabulary::{Term, VALUES};
use crate::data::import::rule::Rule;
use crate::data::names::gazetteer;

/// Nearly every district and country has more children under five than this, and most samples have fewer.
const SMALLEST_POPULATION: f64 = 2_000.0;

fn has_named_figures(layout: &Layout) -> bool {
    layout.is_likely(Content::is_figures)
}

pub fn hidden(layout: &Layout) -> Decisions {
    let is_hidden = |&column: &usize| !layout.told.reads_hidden && layout.sheet.hides_column(column);
    all_as(layout.open_where(Content::is_values).into_iter().filter(is_hidden), Content::Ignored, Rule::Hidden)
}

/// A class beside a figure, such as "high" or 4, is no figure.
pub fn classes(layout: &Layout) -> Decisions {
    let is_class = |&column: &usize| {
        let is_small_code = |number: f64| number.fract() == 0.0 && number < 10.0;
        layout.is_text(column)
            || (layout.heading(column).words.has(Term::Class) && layout.numbers(column).all(is_small_code))
    };
    let (classes, figures): (Vec<_>, Vec<_>) = layout.likely_where(Content::is_figures).into_iter().partition(is_class);
    let has_figure = |&class: &usize| {
        figures.iter().any(|&other| layout.likely_content(other) == layout.likely_content(class))
            || layout.is_likely(|content| content == Content::Value)
    };
    all_as(classes.into_iter().filter(has_figure), Content::Ignored, Rule::Classes)
}

/// Counts of boys and of girls can be added up, where the number measured is given for each.
pub fn boys_and_girls(layout: &Layout) -> Decisions {
    let labelled = |column: usize| Some((column, Label::of(&layout.heading(column).label)?));
    let columns = layout.open(Content::Ignored).into_iter().filter_map(labelled);
    let columns: Vec<_> = columns.filter(|(_, label)| label.scope.is_one_sex()).collect();
    let has_denominator = columns.iter().any(|(_, label)| matches!(label.meaning, Meaning::Denominator(..)));
    let decision = |label| match Content::of_label(label) {
        Content::UnderFive => Decision { content: Content::Measured, rule: Rule::OneSex },
        content => Decision { content, rule: Rule::OneSex },
    };
    columns.into_iter().filter(|_| has_denominator).map(|(column, label)| (column, decision(label))).collect()
}

/// A column that is headed only "%" is the percentage of the count before it.
pub fn percent_of_a_count(layout: &Layout) -> Decisions {
    if layout.likely_where(Content::is_denominator).into_iter().any(|column| layout.is_numeric(column)) {
        return Vec::new();
    }
    let figures = layout.likely_where(Content::is_figures);
    let is_followed = |&column: &usize| {
        let next = layout.header.headings.get(column + 1);
        next.is_some_and(|next| next.unit.is_share() && next.words.are_among(&[VALUES]))
            && !layout.heading(column).unit.is_share()
    };
    // After "Pendek" and "Sangat Pendek", a single "%" is of the two together.
    let are_all_followed = figures.iter().all(is_followed);
    let is_whole = |column: usize| Grade::named(&layout.heading(column).words) == Grade::Whole;
    let counts = figures.iter().copied().filter(is_followed).filter(|&column| are_all_followed || is_whole(column));
    counts.flat_map(|column| all_as([column + 1], layout.likely_content(column), Rule::PercentOfCount)).collect()
}

fn undated_values(layout: &Layout) -> Vec<usize> {
    layout.open(Content::Value).into_iter().filter(|&column| layout.year_over(column).is_none()).collect()
}

/// Beside counts of cases, "Total" may be the number of children.
pub fn bare_totals(layout: &Layout) -> Decisions {
    let is_total = |&column: &usize| layout.heading(column).words.is(Term::BareTotal) && layout.is_numeric(column);
    let columns = undated_values(layout).into_iter().filter(|_| has_named_figures(layout));
    all_as(columns.filter(is_total), Content::Measured, Rule::Heading)
}

/// A column for each year. Beside a named indicator it is of something else, unless the rows name theirs.
pub fn dated_values(layout: &Layout) -> Decisions {
    let are_values = !has_named_figures(layout) || layout.column(Content::Series).is_some();
    let dated = layout.open(Content::Value).into_iter().filter(|&column| layout.year_over(column).is_some());
    all_as(dated.filter(|_| are_values), Content::Value, Rule::Heading)
}

/// "total" beside "total_2005-06" is another round, but beside "2019" and "2020" it is their sum. "Estimate" over words
/// such as "lower bound" is a breakdown.
pub fn undated_rounds(layout: &Layout) -> Decisions {
    let dated: Vec<_> =
        layout.columns(Content::Value).into_iter().filter(|&at| layout.year_over(at).is_some()).collect();
    if dated.is_empty() || has_named_figures(layout) {
        return Vec::new();
    }
    let is_a_round = |&column: &usize| {
        let own = &layout.heading(column).words;
        let is_twin = |&other: &usize| own.each().all(|word| layout.heading(other).words.each().any(|its| its == word));
        dated.len() == 1 || own.has_any(&[Term::Latest, Term::Value]) || dated.iter().any(is_twin)
    };
    let (words, numbers): (Vec<_>, Vec<_>) =
        undated_values(layout).into_iter().partition(|&column| layout.is_text(column));
    let rounds = all_as(numbers.into_iter().filter(is_a_round), Content::Value, Rule::Heading);
    [rounds, all_as(words, Content::Group, Rule::SubgroupCells)].concat()
}

/// A long table has one column of values.
pub fn likeliest_value(layout: &Layout) -> Decisions {
    let is_needed = !has_named_figures(layout) && layout.column(Content::Value).is_none();
    let demerit = |&column: &usize| {
        let heading = layout.heading(column);
        (heading.unit.is_count(), heading.words.rank(VALUES).unwrap_or(usize::MAX), heading.label.len())
    };
    let columns = layout.open(Content::Value).into_iter().filter(|&column| is_needed && !layout.is_text(column));
    let (filled, empty): (Vec<_>, Vec<_>) = columns.partition(|&column| layout.sample(column).next().is_some());
    let best = filled.iter().copied().min_by_key(demerit).or(empty.into_iter().min_by_key(demerit));
    // Nothing tells "Realisasi (%)" from "Capaian (%)". Both are read, so that the user is asked if they differ.
    let is_qualified = |column: usize| layout.heading(column).words.unknown().next().is_some();
    let is_as_likely = |column: &usize| {
        best.is_some_and(|best| is_qualified(best) && is_qualified(*column) && demerit(&best).1 == demerit(column).1)
    };
    all_as(best.into_iter().chain(filled.into_iter().filter(is_as_likely)), Content::Value, Rule::Heading)
}

/// Beside a column of classes, the number of children is each class's count.
pub fn count_of_a_class(layout: &Layout) -> Decisions {
    let is_needed = !has_named_figures(layout)
        && layout.column(Content::Value).is_none()
        && layout.column(Content::Series).is_some();
    let counts = layout.likely_where(Content::is_denominator);
    let counts: Vec<_> = counts.into_iter().filter(|&column| layout.is_numeric(column)).collect();
    all_as(counts.first().copied().filter(|_| is_needed && counts.len() == 1), Content::Value, Rule::CountOfClass)
}

/// A survey's table may head the size of its sample "Children under five".
pub fn too_few_for_a_population(layout: &Layout) -> Decisions {
    let are_few = |&column: &usize| {
        layout.mostly(column, |cell| match values::value(cell) {
            Value::Number { value, shape } => values::as_count(value, shape) < SMALLEST_POPULATION,
            _ => false,
        })
    };
    let is_known = |place: usize| layout.mostly(place, |cell| cell.len() > 2 && !gazetteer::find(cell).is_empty());
    let columns = layout.open(Content::UnderFive).into_iter().filter(are_few);
    let columns = columns.filter(|_| layout.column(Content::Place).is_some_and(is_known));
    all_as(columns, Content::Measured, Rule::TooFewForPopulation)
}

/// Text under an indicator's heading is kept, so that it is reported as invalid.
pub fn by_heading(layout: &Layout) -> Decisions {
    let is_meant_as_a_number =
        |cell: &str| values::is_number(cell) || values::is_error(cell) || cell == values::UNSAVED_FORMULA;
    let holds = |&column: &usize| {
        layout.likely_content(column).is_figures()
            || (!layout.is_text(column) && layout.sample(column).any(is_meant_as_a_number))
    };
    let columns =
        layout.open_where(|content| content.is_numbers() && content != Content::Value).into_iter().filter(holds);
    columns.flat_map(|column| all_as([column], layout.likely_content(column), Rule::Heading)).collect()
}
