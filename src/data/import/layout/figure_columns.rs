//! What the top of each column of numbers says about them.

use std::collections::HashSet;

use super::columns::{Brackets, FigureColumn, Layout};
use super::{across, blocks, year_rules};
use crate::data::import::answers::ValueUnit;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Basis, Label, Meaning, Unit, Wording};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::values::{self, Shape, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::rule::Rule;

/// A table with all of these is in Tumbuh's own template, whose figures are percent.
const TEMPLATE: [&str; 3] = ["code", "severe_wasting", "low_birth_weight"];

pub fn of(layout: &Layout) -> Vec<FigureColumn> {
    let columns: Vec<_> = layout.all().filter(|&column| layout.content(column).is_numbers()).collect();
    let (places, own_years) = (across::places(layout), layout.columns(Content::OwnYear));
    let is_template = TEMPLATE.iter().all(|name| layout.header.headings.iter().any(|heading| heading.own == *name));
    let has_share = columns.iter().any(|&column| unit(layout, column).is_share());
    // Beside a column of years, one year in a heading is that of something else, as in "Stunting (WHO 2006)".
    let years: HashSet<_> = columns.iter().filter_map(|&column| layout.heading(column).year).collect();
    let has_years_across = years.len() > 1 || layout.column(Content::Year).is_none();
    let figure_column = |column: usize| {
        // A bare "%" takes its meaning from the count before it.
        let headed = if layout.decision(column).rule == Rule::PercentOfCount { column - 1 } else { column };
        let year = layout.heading(column).year.or(layout.heading(headed).year).filter(|_| has_years_across);
        let unit = if is_template && layout.content(column).is_figures() { Unit::Share } else { unit(layout, column) };
        FigureColumn {
            column,
            label: label(layout, headed),
            unit,
            told_unit: layout.answers[column].unit,
            is_beside_a_share: has_share && unit.is_count(),
            year: layout.answers[column].year.or(layout.answers[headed].year).or(year),
            years_in: year_rules::own_year_of(layout, column, &own_years)
                .filter(|_| layout.answers[column].year.is_none()),
            brackets: brackets(layout, column),
            place: places[column].clone(),
            block: blocks::of(layout, column),
            scale: scale(layout, column),
        }
    };
    columns.iter().copied().map(figure_column).collect()
}

fn unit(layout: &Layout, column: usize) -> Unit {
    let has_its_percent =
        layout.all().contains(&(column + 1)) && layout.decision(column + 1).rule == Rule::PercentOfCount;
    match (layout.answers[column].unit, layout.decision(column).rule) {
        (Some(ValueUnit::Count), _) => Unit::Count,
        (Some(_), _) => Unit::Percent,
        (None, Rule::PlaceAcross) => Unit::Unstated,
        (None, rule) if has_its_percent || rule == Rule::CountOfClass => Unit::Count,
        (None, _) => layout.heading(column).unit,
    }
}

/// Only the user makes such a column a number of children.
fn scale(layout: &Layout, column: usize) -> Option<f64> {
    let is_of_children = layout.content(column).is_denominator() || unit(layout, column).is_count();
    let mut scales = [(Term::Millions, 1e6), (Term::Thousands, 1e3)].into_iter().filter(|_| is_of_children);
    scales.find(|(term, _)| layout.heading(column).words.has(*term)).map(|(_, scale)| scale)
}

fn brackets(layout: &Layout, column: usize) -> Brackets {
    let words = &layout.heading(column).words;
    let count = words.position(Term::Number).or(words.position(Term::Count));
    let remarks = |test: fn(&str) -> bool| layout.mostly(column, |cell| values::remark(cell).is_some_and(test));
    match count.zip(words.position(Term::Percent)) {
        Some((count, percent)) if count < percent && remarks(|remark| values::number(remark).is_some()) => {
            Brackets::Percent
        }
        _ if layout.mostly(column, is_a_count_and_its_percent) => Brackets::Percent,
        None if count.is_none() && remarks(is_only_a_year) => Brackets::Year,
        _ => Brackets::Remark,
    }
}

/// As in `88 (17.6%)`.
fn is_a_count_and_its_percent(cell: &str) -> bool {
    let shape = |text: &str| if let Value::Number { shape, .. } = values::value(text) { Some(shape) } else { None };
    shape(cell) == Some(Shape::Whole)
        && !cell.contains('±')
        && values::remark(cell).and_then(shape) == Some(Shape::WithPercentSign)
}

/// "2017" and "DHS 2017" are, and "n=2017" is not.
fn is_only_a_year(remark: &str) -> bool {
    years::year(remark).is_some() && Words::of(remark).are_among(&[&[Term::SurveyName, Term::Survey, Term::Year]])
}

/// Returns `None` for a column whose rows or title must say what it holds.
pub fn label(layout: &Layout, column: usize) -> Option<Label> {
    let (content, own) = (layout.likely_content(column), Label::of(&layout.heading(column).label));
    let agreeing = own.filter(|own| Content::of_label(*own) == content);
    match content {
        Content::Value => None,
        _ if layout.answers[column].content.is_some() => told_label(layout, content, agreeing),
        Content::Measured => {
            let bare = Label::new(Meaning::Denominator(Basis::Bare, None), Unit::Unstated);
            Some(Label { wording: Wording::Plain, ..own.unwrap_or(bare) })
        }
        _ => own.map(|own| {
            if is_the_moderate_class(layout, column, own) { with_grade(own, Grade::WholeOrModerate) } else { own }
        }),
    }
}

fn told_label(layout: &Layout, content: Content, agreeing: Option<Label>) -> Option<Label> {
    let is_one_of_several = layout.likely_where(|own| own == content).len() > 1;
    // Saying that "Pendek" is stunting does not make it include "Sangat Pendek".
    let keeps_its_grade = |own: &Label| own.measure().is_some_and(|of| is_one_of_several || !of.grade.is_a_part());
    let kept = agreeing.filter(keeps_its_grade).map(|own| Label::new(own.meaning, own.unit));
    kept.or(content.as_label()).or(agreeing)
}

/// "Stunting pendek" is one class, if "Stunting sangat pendek" stands beside it.
fn is_the_moderate_class(layout: &Layout, column: usize, own: Label) -> bool {
    let has_both_names = |column: usize| {
        let words = &layout.heading(column).words;
        words.has(Term::ClassName) && words.has(Term::WholeName) && !words.has(Term::BothGrades)
    };
    let is_its_severe = |other: usize| {
        has_both_names(other)
            && Label::of(&layout.heading(other).label).map(|label| label.meaning)
                == Some(with_grade(own, Grade::Severe).meaning)
    };
    has_both_names(column)
        && own.measure().is_some_and(|of| of.grade == Grade::Whole)
        && layout.all().any(is_its_severe)
}

fn with_grade(label: Label, grade: Grade) -> Label {
    let meaning = label.measure().map_or(label.meaning, |measure| Meaning::Condition(Measure { grade, ..measure }));
    Label { meaning, ..label }
}
