//! Which condition a label names, and how much of it.

use super::vocabulary::{CONDITIONS, Term};
use super::words::Words;
use crate::data::survey::Indicator;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Grade {
    /// The moderate and the severe together.
    Whole,
    /// Indonesian tables use one word both for the whole and for the moderate part.
    WholeOrModerate,
    Moderate,
    Severe,
}

/// What a column or a series holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// Never severe wasting, which is wasting of the severe grade.
    pub condition: Indicator,
    pub grade: Grade,
    pub modelled: bool,
}

impl Grade {
    pub fn named(words: &Words) -> Self {
        // Indonesia's tables head the moderate class with its range, "<-2 s.d -3 SD".
        let is_between = words.has(Term::ClassName) && words.has_number(2) && words.has_number(3);
        let is_severe = words.has(Term::Severe) || (words.has(Term::SevereCutOff) && !is_between);
        match () {
            () if words.has(Term::IncludingSevere) => Self::Whole,
            () if words.has(Term::ExcludingSevere) => Self::Moderate,
            () if is_severe && words.has_any(&[Term::Moderate, Term::BothGrades]) => Self::Whole,
            () if is_severe => Self::Severe,
            () if words.has(Term::Moderate) || is_between => Self::Moderate,
            () if words.has(Term::ClassName) && !words.has(Term::WholeName) => Self::WholeOrModerate,
            () => Self::Whole,
        }
    }

    pub fn is_a_part(self) -> bool {
        matches!(self, Self::Moderate | Self::Severe)
    }
}

impl Measure {
    pub fn of(indicator: Indicator) -> Self {
        let (condition, grade) = match indicator {
            Indicator::SevereWasting => (Indicator::Wasting, Grade::Severe),
            _ => (indicator, Grade::Whole),
        };
        Self { condition, grade, modelled: false }
    }

    pub fn indicator(self) -> Indicator {
        let is_severe_wasting = (self.condition, self.grade) == (Indicator::Wasting, Grade::Severe);
        if is_severe_wasting { Indicator::SevereWasting } else { self.condition }
    }

    /// Returns `None` unless the label is about how many children under five have one condition.
    pub fn named(words: &Words) -> Option<Self> {
        let condition = condition(words)?;
        if words.has(Term::Scaled) || words.says_aside() || is_about_something_else(words) {
            return None;
        }
        let (grade, is_graded) = (Grade::named(words), matches!(condition, Indicator::Stunting | Indicator::Wasting));
        (is_graded || grade == Grade::Whole).then(|| Self { condition, grade, modelled: words.has(Term::Modelled) })
    }
}

fn has_cut_off(words: &Words) -> bool {
    words.has_number(2) || words.has_number(3)
}

pub fn is_about_something_else(words: &Words) -> bool {
    // "GAM (<-2 z-score)" is a prevalence, and "Stunting z-score" is not.
    words.has_any(&[Term::OtherPeople, Term::OtherMeasure, Term::WeightForAge])
        || (words.has(Term::ZScore) && !has_cut_off(words))
}

/// Returns whether a label speaks of any of the conditions, even in a form that is of no use.
pub fn mentions_condition(words: &Words) -> bool {
    words.has_any(CONDITIONS) || condition(words).is_some()
}

pub fn condition(words: &Words) -> Option<Indicator> {
    let named = [
        (Term::Stunting, Indicator::Stunting),
        (Term::Wasting, Indicator::Wasting),
        (Term::Overweight, Indicator::Overweight),
        (Term::LowBirthWeight, Indicator::LowBirthWeight),
    ];
    let mut found = named.into_iter().filter(|(term, _)| words.has(*term)).map(|(_, condition)| condition);
    match (found.next(), found.next()) {
        (Some(condition), None) => Some(condition),
        // "Stunted and wasted" is neither.
        (Some(_), Some(_)) => None,
        _ if words.has(Term::Above) && words.has(Term::WeightForHeight) && words.has_number(2) => {
            Some(Indicator::Overweight)
        }
        _ if words.has(Term::Above) || !has_cut_off(words) => None,
        _ if words.has(Term::StuntingCutOff) => Some(Indicator::Stunting),
        _ if words.has(Term::WastingCutOff) || (words.has(Term::WeightForHeight) && words.has(Term::Below)) => {
            Some(Indicator::Wasting)
        }
        _ => None,
    }
}

/// Returns the condition that a label's growth index defines: stunting for height-for-age, and wasting for
/// weight-for-height.
pub fn growth_index(words: &Words) -> Option<Indicator> {
    let indices = [(Term::HeightForAge, Indicator::Stunting), (Term::WeightForHeight, Indicator::Wasting)];
    indices.into_iter().find(|(index, _)| words.has(*index)).map(|(_, condition)| condition)
}

/// Returns whether a label would have meant weight-for-age before 2020, and has nothing else to say which it means.
pub fn has_changed_meaning(words: &Words) -> bool {
    words.has(Term::ChangedMeaning)
        && !words.has_any(&[Term::WeightForHeight, Term::WholeName, Term::Participle, Term::OldWasting])
}

/// Returns the condition whose index an indicator is read from. Overweight is the other end of wasting's.
pub fn family(condition: Indicator) -> Indicator {
    if condition == Indicator::Overweight { Indicator::Wasting } else { condition }
}
