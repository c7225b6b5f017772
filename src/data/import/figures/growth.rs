//! What one child's z-scores or status say of it.

use std::collections::BTreeMap;

use super::old_terms::TERMS_CHANGED;
use crate::data::import::fate::Fate;
use crate::data::import::layout::children::{holds_growth, holds_scores};
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Meaning};
use crate::data::import::meaning::measure::{Grade, family, has_changed_meaning};
use crate::data::import::meaning::values::{self, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator::{self, Overweight, SevereWasting, Stunting, Wasting};

/// WHO takes scores beyond these for errors of measurement.
const PLAUSIBLE_HEIGHT_FOR_AGE: f64 = 6.0;
const PLAUSIBLE_WEIGHT_FOR_HEIGHT: f64 = 5.0;
/// DHS keeps its scores in hundredths, so most of them are beyond this.
const LARGEST_PLAIN_SCORE: f64 = 10.0;
/// A column with more different words than this holds no classes, and the rest count as unreadable.
const MOST_CLASSES: usize = 100;

/// A source is a column that says how each child has grown.
pub struct Source {
    pub column: usize,
    /// These are the indicators that it tells of.
    pub tells: Vec<Indicator>,
    kind: Kind,
    /// Whether its classes of weight were of weight-for-age before 2020.
    has_old_terms: bool,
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
        let columns =
            layout.all().filter(|&column| layout.content(column) != Content::Ignored && holds_growth(layout, column));
        let mut sources: Vec<_> = columns.map(|column| Self::of(layout, column)).collect();
        sources.sort_by_key(|source| !matches!(source.kind, Kind::Scores(_)));
        let mut told = Vec::new();
        for source in &mut sources {
            source.tells.retain(|indicator| !told.contains(indicator));
            told.extend(&source.tells);
        }
        sources
    }

    fn of(layout: &Layout, column: usize) -> Self {
        let headed = match layout.content(column) {
            Content::HeightForAge => Some(Stunting),
            Content::WeightForHeight => Some(Wasting),
            Content::Figures(indicator) => Some(indicator),
            _ => None,
        };
        if layout.is_numeric(column) && holds_scores(layout, column) {
            let is_in_hundredths = layout
                .mostly(column, |cell| values::number(cell).is_some_and(|score| score.abs() > LARGEST_PLAIN_SCORE))
                && layout.numbers(column).all(|score| score.fract() == 0.0);
            let tells =
                if headed == Some(Stunting) { vec![Stunting] } else { vec![Wasting, SevereWasting, Overweight] };
            return Self {
                column,
                tells,
                kind: Kind::Scores(if is_in_hundredths { 100.0 } else { 1.0 }),
                has_old_terms: false,
            };
        }
        if layout.mostly(column, |cell| is_yes_or_no(cell).is_some()) {
            // "Severely stunted: no" says nothing of whether the child is stunted.
            let grade = Label::of(&layout.heading(column).label).and_then(Label::measure).map(|measure| measure.grade);
            let is_a_part = matches!(grade, Some(Grade::Moderate | Grade::Severe)) && headed != Some(SevereWasting);
            let has_old_terms =
                layout.answers[column].content.is_none() && has_changed_meaning(&layout.heading(column).words);
            return Self {
                column,
                tells: headed.into_iter().filter(|_| !is_a_part).collect(),
                kind: Kind::YesOrNo,
                has_old_terms,
            };
        }
        let mut classes = BTreeMap::new();
        for cell in layout.body().map(|row| row.cell(column)) {
            if classes.len() < MOST_CLASSES && !classes.contains_key(cell) {
                classes.insert(cell.to_owned(), conditions_in_class(cell, headed));
            }
        }
        let found = |indicator: &Indicator| classes.values().flatten().any(|conditions| conditions.contains(indicator));
        let is_told = |indicator: &Indicator| headed == Some(*indicator) || found(indicator);
        let has_old_terms = headed.is_none() && classes.keys().any(|class| has_changed_meaning(&Words::of(class)));
        Self {
            column,
            tells: Indicator::ALL.into_iter().filter(is_told).collect(),
            kind: Kind::Classes(classes),
            has_old_terms,
        }
    }

    /// Returns whether it tells of an indicator among the children of one year.
    pub fn tells_of(&self, indicator: Indicator, year: i32) -> bool {
        self.tells.contains(&indicator) && !(self.has_old_terms && year < TERMS_CHANGED && indicator != Stunting)
    }

    /// Returns the conditions that a child has, or why its cell is left out.
    pub fn read(&self, row: Row) -> Result<Vec<Indicator>, Fate> {
        let cell = row.cell(self.column);
        let conditions = match &self.kind {
            Kind::Scores(scale) => match values::signed(cell).map(|score| score / scale) {
                Some(score) if !self.is_plausible(score) => return Err(Fate::Implausible),
                score => score.map(conditions_at_score),
            },
            Kind::YesOrNo => is_yes_or_no(cell).map(|is_yes| if is_yes { self.tells.clone() } else { Vec::new() }),
            Kind::Classes(classes) => classes.get(cell).cloned().flatten(),
        };
        // e-PPGBM has a class for a child whose score is implausible.
        conditions.ok_or_else(|| if Words::of(cell).is(Term::Implausible) { Fate::Implausible } else { Fate::Invalid })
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
        _ if words.has(Term::Stunting) && words.has(Term::Wasting) => Some(vec![Stunting, Wasting]),
        _ if words.has(Term::Healthy) || is_yes_or_no(cell) == Some(false) => Some(Vec::new()),
        _ if words.is(Term::ModerateStatus) || words.is(Term::SevereStatus) || is_yes_or_no(cell) == Some(true) => {
            Some(graded(family(headed?), words.is(Term::SevereStatus)))
        }
        _ => None,
    }
}
