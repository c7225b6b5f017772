//! The steps from a table's entries to its figures, for a table that may be a tally.

use std::collections::HashSet;

use super::figure::{Entry, Figure};
use super::percentages::Converter;
use super::records::Records;
use super::units::{self, Evidence};
use super::{classes, denominators};
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Basis, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::values::{self, Shape, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::outcome::{Doubt, Import};
use crate::data::import::rule::Rule;
use crate::message;
use crate::message::{Message, excerpt, ids};

/// A column is no number of children if the cases would be less than this part of it.
const LEAST_SHARE: f64 = 0.02;

pub struct Tally {
    pub figures: Vec<Figure>,
    /// The columns whose numbers some count was out of.
    pub denominators: HashSet<u16>,
    pub unit_rule: Option<Rule>,
}

pub fn figures(mut entries: Vec<Entry>, layout: &Layout, import: &mut Import, records: &mut Records) -> Tally {
    let (sheet, told, headings) = (layout.sheet.name.as_str(), layout.told, &layout.header.headings);
    let is_long =
        layout.column(Content::Series).is_some() && !layout.all().any(|at| layout.content(at).is_denominator());
    let are_counts = told.counts.or((told.fractions == Some(true)).then_some(false));
    if are_counts == Some(false) {
        take_counts_as_percentages(&mut entries, layout);
    }
    for group in denominators::groups(&mut entries, is_long) {
        denominators::mark_counts_beside_percentages(group);
        if told.includes_severe == Some(false) {
            take_wholes_as_moderate(group);
        }
        denominators::attach(group);
    }
    if told.includes_severe.is_none() {
        classes::mark_moderate_shares(&mut entries, is_long);
    }
    let points_group = headings.iter().any(|heading| heading.words.has(Term::PointLanguage));
    let evidence = Evidence { points_group, may_have_denominator: may_have_denominator(layout) };
    let with_decimals = count_with_decimals(&entries, layout).filter(|_| are_counts.is_none());
    let (unit_rule, unclear) = units::settle(&mut entries, are_counts, evidence);
    if let Some(entry) = unclear.or(with_decimals) {
        let (column, line) = (heading_of(&entry, layout), entry.line as usize);
        import
            .doubt(Doubt::Counts, message!(ids::IMPORT_COUNT_OR_PERCENT, sheet = sheet, column = column, line = line));
    }
    let texts = [sheet, &layout.header.title].into_iter().chain(headings.iter().map(|heading| heading.name.as_str()));
    let mut converter = Converter {
        sheet,
        is_survey: texts.map(Words::of).any(|words| words.says_survey()),
        includes_severe: told.includes_severe == Some(true),
        records,
        denominators: HashSet::new(),
    };
    let mut figures = Vec::new();
    for group in denominators::groups(&mut entries, is_long) {
        if let Some(cause) = unclear_class(group, layout, points_group).filter(|_| told.includes_severe.is_none()) {
            import.doubt(Doubt::Severe, cause);
        }
        converter.convert(group, &mut figures);
    }
    converter.add_up_sexes(&mut figures);
    // Which of two duplicates is the first goes by the file's own order.
    figures.sort_by_key(|figure| figure.line);
    Tally { figures, denominators: converter.denominators, unit_rule }
}

fn heading_of(entry: &Entry, layout: &Layout) -> String {
    excerpt(&layout.heading(entry.column.into()).name)
}

/// The user has said that the values are percentages. A count that has its own percentage, or its number of children,
/// is still a count, unless the user named its column or it has decimals.
fn take_counts_as_percentages(entries: &mut [Entry], layout: &Layout) {
    let with_decimals: HashSet<_> =
        entries.iter().filter(|entry| entry.shape == Shape::Decimal).map(|entry| entry.column).collect();
    let stands_alone = entries.iter().all(|entry| entry.label.measure().is_some() && entry.label.unit.is_count());
    for entry in entries.iter_mut().filter(|entry| entry.label.unit.is_count() && entry.label.measure().is_some()) {
        let answer = &layout.answers[usize::from(entry.column)];
        if answer.unit.is_none() && (stands_alone || answer.content.is_some() || with_decimals.contains(&entry.column))
        {
            entry.label.unit = Unit::Unstated;
        }
    }
}

/// Returns an example from a table whose only "counts" could all be percentages, and have decimals.
fn count_with_decimals(entries: &[Entry], layout: &Layout) -> Option<Entry> {
    let cases = || entries.iter().filter(|entry| entry.label.measure().is_some());
    let is_doubtful = |entry: &Entry| {
        entry.label.unit.is_count() && entry.value <= 100.0 && layout.answers[usize::from(entry.column)].unit.is_none()
    };
    cases().find(|entry| entry.shape == Shape::Decimal).copied().filter(|_| cases().all(is_doubtful))
}

/// Indonesia's ministry calls the moderate class "stunted", where WHO means both classes by it.
fn unclear_class(group: &[Entry], layout: &Layout, is_indonesian: bool) -> Option<Message> {
    let may_be_a_class = |entry: &&Entry| {
        let names_a_class = is_indonesian && layout.heading(entry.column.into()).words.has(Term::Participle);
        entry.label.unit.is_count() && entry.out_of.is_some_and(|(_, basis)| basis == Basis::Classes || names_a_class)
    };
    group.iter().find(may_be_a_class)?;
    let whole = wholes_beside_severe(group).into_iter().map(|at| &group[at]).find(may_be_a_class)?;
    Some(message!(ids::IMPORT_SEVERE_CLASS, sheet = layout.sheet.name.as_str(), column = heading_of(whole, layout)))
}

/// Gives the positions of the cases that stand beside their severe class, and beside no moderate one.
fn wholes_beside_severe(group: &[Entry]) -> Vec<usize> {
    let mut kinds: Vec<_> =
        group.iter().filter_map(|entry| entry.label.measure()).map(|of| (of.condition, of.grade)).collect();
    kinds.sort_unstable();
    kinds.dedup();
    let is_one = |of: Measure| {
        let has = |grade| kinds.contains(&(of.condition, grade));
        of.grade == Grade::Whole && has(Grade::Severe) && !has(Grade::Moderate) && !has(Grade::WholeOrModerate)
    };
    (0..group.len()).filter(|&at| group[at].label.measure().is_some_and(is_one)).collect()
}

fn take_wholes_as_moderate(group: &mut [Entry]) {
    for at in wholes_beside_severe(group) {
        if let Meaning::Condition(measure) = &mut group[at].label.meaning {
            measure.grade = Grade::Moderate;
        }
    }
}

/// Tells whether a column with an unknown heading could be the number measured, going by its size beside the cases.
fn may_have_denominator(layout: &Layout) -> bool {
    let Some(cases) = layout.figures.first().map(|figures| figures.column) else { return false };
    let count = |cell: &str| match values::value(cell) {
        Value::Number { value, shape } => Some(values::as_count(value, shape)),
        _ => None,
    };
    let could_be = |column: usize| {
        let pairs = layout.sample_rows().filter_map(|row| count(row.cell(cases)).zip(count(row.cell(column))));
        let (all_cases, children) =
            pairs.clone().fold((0.0, 0.0), |(a, b), (cases, children)| (a + cases, b + children));
        pairs.clone().all(|(cases, children)| cases <= children && children.fract() == 0.0)
            && pairs.clone().any(|(_, children)| children > 100.0)
            && all_cases >= LEAST_SHARE * children
    };
    let is_unknown = |&column: &usize| {
        let words = &layout.heading(column).words;
        let is_something_else = words.has_any(&[Term::RowNumber, Term::Code, Term::Year, Term::NoDenominator]);
        layout.decision(column).rule != Rule::Told
            && words.each().count() <= 3
            && !is_something_else
            && !words.says_aside()
    };
    layout.columns(Content::Ignored).into_iter().filter(is_unknown).any(could_be)
}
