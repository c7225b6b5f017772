//! What one child's z-scores or status say of it.

use std::collections::BTreeMap;

use crate::data::import::layout::children::is_yes_or_no;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::label::{Label, Meaning};
use crate::data::import::meaning::measure::{Grade, family};
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::words::Words;
use crate::data::import::notes::{INVALID, Notes};
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator::{self, Overweight, SevereWasting, Stunting, Wasting};
use crate::message;
use crate::message::ids;

/// WHO takes scores beyond these for errors of measurement.
const PLAUSIBLE_HEIGHT_FOR_AGE: f64 = 6.0;
const PLAUSIBLE_WEIGHT_FOR_HEIGHT: f64 = 5.0;
/// DHS keeps its scores in hundredths, so most of them are beyond this.
const LARGEST_PLAIN_SCORE: f64 = 10.0;
/// A column with more different words than this holds no classes, and the rest count as unreadable.
const MOST_CLASSES: usize = 100;

/// This is what is known of one child: for each indicator, whether it has the condition.
pub type Findings = [Option<bool>; Indicator::ALL.len()];

/// A source is a column that says how each child has grown.
pub struct Source {
    pub column: usize,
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

impl Source {
    /// A score is the finer measure, so a class is read only for what no score tells.
    pub fn all_in(layout: &Layout) -> Vec<Self> {
        let mut sources: Vec<_> = layout.growth_columns().into_iter().map(|column| Self::of(layout, column)).collect();
        sources.sort_by_key(|source| !matches!(source.kind, Kind::Scores(_)));
        let mut told = Vec::new();
        for source in &mut sources {
            source.tells.retain(|indicator| !told.contains(indicator));
            told.extend(&source.tells);
        }
        sources.retain(|source| !source.tells.is_empty());
        sources
    }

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

    pub fn read(&self, row: Row, findings: &mut Findings, (sheet, place): (&str, usize), notes: &mut Notes) {
        let cell = row.cell(self.column);
        if values::value(cell) == Value::Missing {
            return;
        }
        let conditions = match &self.kind {
            Kind::Scores(scale) => match score(cell).map(|score| score / scale) {
                Some(score) if !self.is_plausible(score) => {
                    return notes.count(ids::IMPORT_CHILDREN_IMPLAUSIBLE, place, 1);
                }
                score => score.map(conditions_at_score),
            },
            // e-PPGBM gives this class to a child whose score is implausible.
            _ if cell.eq_ignore_ascii_case("outlier") => {
                return notes.count(ids::IMPORT_CHILDREN_IMPLAUSIBLE, place, 1);
            }
            Kind::YesOrNo => is_yes_or_no(cell).map(|is_yes| if is_yes { self.tells.clone() } else { Vec::new() }),
            Kind::Classes(classes) => classes.get(cell).cloned().flatten(),
        };
        let Some(conditions) = conditions else {
            return notes
                .count_with(INVALID, place, || message!(ids::IMPORT_CHILD_UNREADABLE, sheet = sheet, line = row.line));
        };
        self.tells.iter().for_each(|indicator| findings[*indicator as usize] = Some(conditions.contains(indicator)));
    }

    fn is_plausible(&self, score: f64) -> bool {
        score.abs() <= if self.tells == [Stunting] { PLAUSIBLE_HEIGHT_FOR_AGE } else { PLAUSIBLE_WEIGHT_FOR_HEIGHT }
    }
}

/// A spreadsheet may show a negative number in brackets.
fn score(cell: &str) -> Option<f64> {
    values::number(cell).map(|number| if cell.starts_with('(') { -number.abs() } else { number })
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
