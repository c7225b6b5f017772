//! The steps from a table's entries to its figures, for a table that may be a tally.

use super::denominators;
use super::figure::{Entry, Figure};
use super::percentages::Converter;
use super::units::{self, Evidence};
use crate::data::import::choices::Choices;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::label::{Basis, Meaning, Unit};
use crate::data::import::meaning::measure::{Grade, Measure};
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::words::Words;
use crate::data::import::notes::Notes;
use crate::data::import::outcome::{Doubt, Import};
use crate::message;
use crate::message::{excerpt, ids};

/// These headings are in languages that group thousands with a point.
const POINT_LANGUAGES: &str =
    "tahun|provinsi|kabupaten|kecamatan|desa|wilayah|puskesmas|balita|jumlah|ano|departamento";

/// A column is no number of children if the cases would be less than this part of it.
const LEAST_SHARE: f64 = 0.02;

pub fn figures(
    mut entries: Vec<Entry>,
    layout: &Layout,
    choices: &Choices,
    import: &mut Import,
    notes: &mut Notes,
) -> Vec<Figure> {
    let (sheet, mut figures) = (layout.sheet.name.as_str(), Vec::new());
    let heading = |entry: &Entry| excerpt(&layout.headings[usize::from(entry.column)].name);
    let is_long = layout.column(Role::Series).is_some() && layout.column(Role::Measured).is_none();
    let are_counts = choices.counts.or((choices.fractions == Some(true)).then_some(false));
    // A heading that says "number" is overruled only for a column that the user has named.
    for entry in entries.iter_mut().filter(|entry| are_counts == Some(false) && entry.label.unit.is_count()) {
        if layout.chosen[usize::from(entry.column)].is_some() {
            entry.label.unit = Unit::Unstated;
        }
    }
    for group in denominators::groups(&mut entries, is_long) {
        denominators::mark_counts_beside_percentages(group);
        if choices.includes_severe == Some(false) {
            take_wholes_as_moderate(group);
        }
        denominators::attach(group);
    }
    let points_group = layout.headings.iter().any(|heading| heading.words().has(POINT_LANGUAGES));
    let evidence = Evidence { points_group, may_have_denominator: may_have_denominator(layout) };
    if let Some(unclear) = units::settle(&mut entries, are_counts, evidence) {
        let line = unclear.line as usize;
        import.doubt(
            Doubt::Counts,
            message!(ids::IMPORT_COUNT_OR_PERCENT, sheet = sheet, column = heading(&unclear), line = line),
        );
    }
    let headings = layout.headings.iter().map(|heading| heading.name.as_str());
    let is_survey = [sheet, &layout.title].into_iter().chain(headings).any(|text| Words::of(text).says_survey());
    let mut converter = Converter { sheet, is_survey, includes_severe: choices.includes_severe == Some(true), notes };
    // Indonesia's ministry calls the moderate class "stunted", where WHO means both classes by it.
    let names_a_class: Vec<_> =
        layout.headings.iter().map(|heading| points_group && heading.words().has("stunted|wasted")).collect();
    let may_be_a_class = |entry: &Entry| match entry.out_of {
        Some((_, basis)) => {
            entry.label.unit.is_count() && (basis == Basis::Classes || names_a_class[usize::from(entry.column)])
        }
        None => false,
    };
    for group in denominators::groups(&mut entries, is_long) {
        if choices.includes_severe.is_none()
            && group.iter().any(may_be_a_class)
            && let Some(whole) =
                wholes_beside_severe(group).into_iter().map(|at| &group[at]).find(|entry| may_be_a_class(entry))
        {
            import.doubt(Doubt::Severe, message!(ids::IMPORT_SEVERE_CLASS, sheet = sheet, column = heading(whole)));
        }
        converter.convert(group, &mut figures);
    }
    converter.add_up_sexes(&mut figures);
    // Which of two duplicates is the first goes by the file's own order.
    figures.sort_by_key(|figure| figure.line);
    figures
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
        let words = layout.headings[column].words();
        let is_something_else =
            words.has("id|no|code|kode|kd|year|tahun|ratio|rasio|rate|index|indeks|sex|age|gdp|income");
        layout.chosen[column].is_none() && words.each().count() <= 3 && !is_something_else && !words.says_aside()
    };
    layout.columns(Role::Ignored).into_iter().filter(is_unknown).any(could_be)
}
