//! A list of children, summed up by place and year. No message here quotes a child's row.

use std::collections::BTreeMap;

use super::defaults::Defaults;
use super::figure::{Figure, Percent};
use super::registry::Registry;
use super::row_keys::RowKeys;
use crate::data::import::layout::children::is_yes_or_no;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::label::{Label, Meaning};
use crate::data::import::meaning::measure::{Grade, Measure, family};
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::words::Words;
use crate::data::import::notes::{INVALID, Notes, TOO_FEW, YEARLESS};
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator::{self, Overweight, SevereWasting, Stunting, Wasting};
use crate::message;
use crate::message::Result;

/// WHO takes scores beyond these for errors of measurement.
const PLAUSIBLE_HEIGHT_FOR_AGE: f64 = 6.0;
const PLAUSIBLE_WEIGHT_FOR_HEIGHT: f64 = 5.0;
/// DHS keeps its scores in hundredths, so most of them are beyond this.
const LARGEST_PLAIN_SCORE: f64 = 10.0;
/// The prevalence among one child would be that child's row.
const FEWEST_CHILDREN: u32 = 2;
/// A column with more different words than this holds no classes, and the rest count as unreadable.
const MOST_CLASSES: usize = 100;

/// This is what is known of one child: for each indicator, whether it has the condition.
type Findings = [Option<bool>; Indicator::ALL.len()];

/// A source is a column that says how each child has grown.
struct Source {
    column: usize,
    /// These are the indicators that it tells of.
    tells: Vec<Indicator>,
    kind: Kind,
}

enum Kind {
    /// A score is divided by this.
    Scores(f64),
    YesOrNo,
    /// This holds what each of its words says of the child.
    Classes(BTreeMap<String, Option<Vec<Indicator>>>),
}

#[derive(Clone, Copy, Default)]
struct Sum {
    children: u32,
    weight: f64,
    weight_of_cases: f64,
}

pub fn figures<'a>(
    layout: &'a Layout<'a>,
    defaults: &Defaults<'a>,
    registry: &mut Registry,
    notes: &mut Notes,
) -> Result<Vec<Figure>> {
    let mut sources: Vec<_> = layout.growth_columns().into_iter().map(|column| Source::of(layout, column)).collect();
    // A score is the finer measure, so a class is read only for what no score tells.
    sources.sort_by_key(|source| !matches!(source.kind, Kind::Scores(_)));
    let mut told = Vec::new();
    for source in &mut sources {
        source.tells.retain(|indicator| !told.contains(indicator));
        told.extend(&source.tells);
    }
    sources.retain(|source| !source.tells.is_empty());
    let (weights, ages, sheet) = (layout.column(Role::Weight), layout.age_column(), layout.sheet.name.as_str());
    let (mut keys, mut sums) = (RowKeys::new(layout, defaults), BTreeMap::<_, [Sum; Indicator::ALL.len()]>::new());
    for row in layout
        .body()
        .filter(|row| sources.iter().any(|source| values::value(row.cell(source.column)) != Value::Missing))
    {
        keys.move_to(row);
        let place = keys.place(None, registry)?;
        let Some(year) = keys.year() else {
            notes.count_with(YEARLESS, place, || message!("import-child-no-year", sheet = sheet, line = row.line));
            continue;
        };
        let is_older = ages.is_some_and(|(column, five)| values::number(row.cell(column)) >= Some(five));
        let weight =
            weights.map_or(Some(1.0), |column| values::number(row.cell(column)).filter(|weight| *weight > 0.0));
        let Some(weight) = weight.filter(|_| !is_older) else {
            notes.count(if is_older { "import-children-older" } else { "import-children-unweighted" }, place, 1);
            continue;
        };
        let mut findings = Findings::default();
        sources.iter().for_each(|source| source.read(row, &mut findings, (sheet, place), notes));
        notes.count(if weights.is_some() { "import-children-weighted" } else { "import-children" }, place, 1);
        for (sum, is_a_case) in sums.entry((place, year)).or_default().iter_mut().zip(findings) {
            if let Some(is_a_case) = is_a_case {
                sum.children += 1;
                sum.weight += weight;
                sum.weight_of_cases += if is_a_case { weight } else { 0.0 };
            }
        }
    }
    Ok(sums.into_iter().flat_map(|(key, sums)| prevalences(key, sums, notes)).collect())
}

fn prevalences((place, year): (usize, i32), sums: [Sum; Indicator::ALL.len()], notes: &mut Notes) -> Vec<Figure> {
    let figure = |(indicator, sum): (Indicator, Sum)| Figure {
        place,
        year,
        measure: Measure::of(indicator),
        scope: Scope::Everyone,
        is_span: false,
        value: 100.0 * (sum.weight_of_cases / sum.weight),
        line: 0,
        percent: Percent::Certain,
        measured: Some(sum.children),
        is_routine: false,
    };
    notes.count(TOO_FEW, place, usize::from(sums.iter().any(|sum| (1..FEWEST_CHILDREN).contains(&sum.children))));
    Indicator::ALL.into_iter().zip(sums).filter(|(_, sum)| sum.children >= FEWEST_CHILDREN).map(figure).collect()
}

impl Source {
    fn of(layout: &Layout, column: usize) -> Self {
        let headed = match layout.roles[column] {
            Role::HeightForAge => Some(Stunting),
            Role::WeightForHeight => Some(Wasting),
            Role::Figures(indicator) => Some(indicator),
            _ => None,
        };
        if layout.is_numeric(column) && layout.holds_scores(column) {
            let is_in_hundredths = layout
                .mostly(column, |cell| values::number(cell).is_some_and(|score| score.abs() > LARGEST_PLAIN_SCORE))
                && layout.numbers(column).all(|score| score.fract() == 0.0);
            let tells =
                if headed == Some(Stunting) { vec![Stunting] } else { vec![Wasting, SevereWasting, Overweight] };
            return Self { column, tells, kind: Kind::Scores(if is_in_hundredths { 100.0 } else { 1.0 }) };
        }
        if layout.mostly(column, |cell| is_yes_or_no(cell).is_some()) {
            // "Severely stunted: no" says nothing of whether the child is stunted.
            let grade = Label::of(&layout.headings[column].label).and_then(Label::measure).map(|measure| measure.grade);
            let is_a_part = matches!(grade, Some(Grade::Moderate | Grade::Severe)) && headed != Some(SevereWasting);
            return Self { column, tells: headed.into_iter().filter(|_| !is_a_part).collect(), kind: Kind::YesOrNo };
        }
        let mut classes = BTreeMap::new();
        for cell in layout.body().map(|row| row.cell(column)) {
            if classes.len() < MOST_CLASSES && !classes.contains_key(cell) {
                classes.insert(cell.to_owned(), conditions_in_class(cell, headed));
            }
        }
        let found = |indicator: &Indicator| classes.values().flatten().any(|conditions| conditions.contains(indicator));
        let is_told = |indicator: &Indicator| headed == Some(*indicator) || found(indicator);
        Self { column, tells: Indicator::ALL.into_iter().filter(is_told).collect(), kind: Kind::Classes(classes) }
    }

    fn read(&self, row: Row, findings: &mut Findings, (sheet, place): (&str, usize), notes: &mut Notes) {
        let cell = row.cell(self.column);
        if values::value(cell) == Value::Missing {
            return;
        }
        let conditions = match &self.kind {
            Kind::Scores(scale) => match values::number(cell).map(|score| score / scale) {
                Some(score) if !self.is_plausible(score) => {
                    return notes.count("import-children-implausible", place, 1);
                }
                score => score.map(conditions_at_score),
            },
            Kind::YesOrNo => is_yes_or_no(cell).map(|is_yes| if is_yes { self.tells.clone() } else { Vec::new() }),
            Kind::Classes(classes) => classes.get(cell).cloned().flatten(),
        };
        let Some(conditions) = conditions else {
            return notes
                .count_with(INVALID, place, || message!("import-child-unreadable", sheet = sheet, line = row.line));
        };
        self.tells.iter().for_each(|indicator| findings[*indicator as usize] = Some(conditions.contains(indicator)));
    }

    fn is_plausible(&self, score: f64) -> bool {
        score.abs() <= if self.tells == [Stunting] { PLAUSIBLE_HEIGHT_FOR_AGE } else { PLAUSIBLE_WEIGHT_FOR_HEIGHT }
    }
}

/// The source picks out those of its own index.
fn conditions_at_score(score: f64) -> Vec<Indicator> {
    let tests =
        [(Stunting, score < -2.0), (Wasting, score < -2.0), (SevereWasting, score < -3.0), (Overweight, score > 2.0)];
    tests.into_iter().filter(|(_, holds)| *holds).map(|(indicator, _)| indicator).collect()
}

/// Gives the conditions that a child of this class has, or none for a word that is no class.
fn conditions_in_class(cell: &str, headed: Option<Indicator>) -> Option<Vec<Indicator>> {
    let words = Words::of(cell);
    let graded = |condition: Indicator, is_severe: bool| {
        [condition].into_iter().chain((is_severe && condition == Wasting).then_some(SevereWasting)).collect()
    };
    match Label::of(cell).map(|label| label.meaning) {
        Some(Meaning::Condition(measure)) => Some(graded(measure.condition, measure.grade == Grade::Severe)),
        Some(Meaning::Obese) => Some(vec![Overweight]),
        Some(Meaning::Normal(_) | Meaning::AboveNormal(_)) => Some(Vec::new()),
        _ if words.has("stunted|stunting") && words.has("wasted|wasting") => Some(vec![Stunting, Wasting]),
        _ if words.has("mild|baik|healthy|sehat") || is_yes_or_no(cell) == Some(false) => Some(Vec::new()),
        _ if words.is("moderate|mam|sedang|kurang|severe|sam|berat|buruk") || is_yes_or_no(cell) == Some(true) => {
            Some(graded(family(headed?), words.is("severe|sam|berat|buruk")))
        }
        _ => None,
    }
}
