//! The z-scores and classes that a file brings.

use std::collections::{BTreeMap, BTreeSet};

use crate::data::growth::condition::Condition;
use crate::data::growth::{Index, Score};
use crate::data::import::fate::Fate;
use crate::data::import::figures::old_terms::TERMS_CHANGED;
use crate::data::import::layout::children::{find_heading, holds_growth, holds_scores};
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::label::{Label, Meaning};
use crate::data::import::meaning::measure::{Grade, family, has_changed_meaning};
use crate::data::import::meaning::values::{self, is_yes_or_no};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Row;
use crate::data::survey::Indicator::{self, Overweight, SevereWasting, Stunting, Wasting};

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
    /// Scores of this index, which are divided by this number.
    Scores(Index, f64),
    YesOrNo,
    /// This holds what each of its words says of the child.
    Classes(BTreeMap<String, Option<Vec<Indicator>>>),
}

impl Source {
    /// A score is the finer measure, so a class is read only for what no score tells.
    pub fn all_in(layout: &Layout) -> Vec<Self> {
        let is_a_source = |&column: &usize| match layout.content(column) {
            Content::Ignored => false,
            content => content == Content::WeightForAge || holds_growth(layout, column),
        };
        let mut sources: Vec<_> = layout.all().filter(is_a_source).map(|column| Self::of(layout, column)).collect();
        sources.sort_by_key(|source| source.index().is_none());
        let (mut told, mut indices) = (Vec::new(), BTreeSet::new());
        sources.retain(|source| source.index().is_none_or(|index| indices.insert(index)));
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
        let is_of_weight = layout.content(column) == Content::WeightForAge;
        if is_of_weight || (layout.is_numeric(column) && holds_scores(layout, column)) {
            let is_in_hundredths = layout
                .mostly(column, |cell| values::number(cell).is_some_and(|score| score.abs() > LARGEST_PLAIN_SCORE))
                && layout.numbers(column).all(|score| score.fract() == 0.0);
            let (index, tells) = match headed {
                _ if is_of_weight => (Index::WeightForAge, Vec::new()),
                Some(Stunting) => (Index::HeightForAge, vec![Stunting]),
                _ => (Index::WeightForHeight, vec![Wasting, SevereWasting, Overweight]),
            };
            return Self {
                column,
                tells,
                kind: Kind::Scores(index, if is_in_hundredths { 100.0 } else { 1.0 }),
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

    /// Returns the index of its scores, or `None` if it holds classes.
    pub fn index(&self) -> Option<Index> {
        if let Kind::Scores(index, _) = self.kind { Some(index) } else { None }
    }

    /// Returns whether it holds the scores of an index, or tells of a condition that rests on that index.
    pub fn tells_by(&self, index: Index) -> bool {
        self.index() == Some(index) || self.tells.iter().any(|told| Condition::of(*told).index() == Some(index))
    }

    pub fn score(&self, row: Row) -> Option<Score> {
        let Kind::Scores(_, scale) = self.kind else { return None };
        values::signed(row.cell(self.column)).map(|score| Score::rounded(score / scale))
    }

    /// Returns the conditions of a child's class.
    pub fn class(&self, row: Row) -> Option<&[Indicator]> {
        let cell = row.cell(self.column);
        match &self.kind {
            Kind::Scores(..) => None,
            Kind::YesOrNo => is_yes_or_no(cell).map(|is_yes| if is_yes { &self.tells[..] } else { &[] }),
            Kind::Classes(classes) => classes.get(cell)?.as_deref(),
        }
    }

    /// Returns why a child's cell gives neither a score nor a class.
    pub fn why_unread(&self, row: Row) -> Fate {
        match row.cell(self.column) {
            cell if values::value(cell) == values::Value::Missing => Fate::Unscored,
            // e-PPGBM has a class for a child whose score is implausible.
            cell if Words::of(cell).is(Term::Implausible) => Fate::Implausible,
            _ => Fate::Invalid,
        }
    }
}

/// Surveys that used the NCHS reference also gave each child's percentile.
pub fn is_by_the_old_reference(layout: &Layout, column: usize) -> bool {
    let words = &layout.heading(column).words;
    let has_percentiles = find_heading(layout, |words| words.is(Term::Percentile)).is_some();
    words.has(Term::OldReference) || (has_percentiles && !words.has(Term::WhoStandard) && words.each().count() == 1)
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
