//! What the numbers under a heading, or in a series, are numbers of.

use super::measure::{Measure, condition, family, growth_index, has_changed_meaning, is_about_something_else};
use super::scope::Scope;
use super::vocabulary::Term;
use super::words::Words;
use crate::data::survey::Indicator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    pub meaning: Meaning,
    pub unit: Unit,
    pub scope: Scope,
    pub wording: Wording,
}

/// What a label's choice of words says, beyond its meaning.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wording {
    Plain,
    /// "Gizi kurang" and the like, which meant weight-for-age until 2020.
    ChangedIn2020,
    /// "Kurus", which shows that a table uses the terms from before 2020.
    Before2020,
    /// A number of children that may be all of a place's children under five.
    UnderFive,
}

/// Each indicator in these is a [`family`], where the label names one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Condition(Measure),
    /// These are the children among whom the cases were found.
    Denominator(Basis, Option<Indicator>),
    /// These three are the other classes of a tally.
    Normal(Option<Indicator>),
    AboveNormal(Indicator),
    Obese,
}

/// A basis says which children a denominator counts. Of several in a table, the earliest here is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    Measured,
    Sample,
    Weighed,
    /// This is the sum of a tally's classes.
    Classes,
    Children,
    /// It is headed only "Total", and may be the total of the cases.
    Bare,
    Population,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Unstated,
    Percent,
    /// It is a percentage or a fraction.
    Share,
    Count,
    /// Beside a percentage, `stunting_n` is its sample's size. Otherwise it counts the cases.
    CountOrSample,
}

impl Unit {
    pub fn of(text: &str) -> Self {
        let words = Words::of(text);
        if words.says_percent() {
            Self::Percent
        } else if text.to_lowercase().ends_with("_n") {
            Self::CountOrSample
        } else if words.says_share() && !words.has(Term::Number) {
            Self::Share
        } else if words.says_count() {
            Self::Count
        } else {
            Self::Unstated
        }
    }

    pub fn or(self, other: Self) -> Self {
        if self == Self::Unstated { other } else { self }
    }

    pub fn is_count(self) -> bool {
        matches!(self, Self::Count | Self::CountOrSample)
    }

    pub fn is_share(self) -> bool {
        matches!(self, Self::Percent | Self::Share)
    }
}

impl Label {
    /// Gives none for what is of no use, such as another indicator or an age group.
    pub fn of(text: &str) -> Option<Self> {
        let (words, unit) = (Words::of(text), Unit::of(text));
        let meaning = denominator(&words, unit)
            .or_else(|| Measure::named(&words).map(Meaning::Condition))
            .or_else(|| other_class(&words))?;
        let (scope, wording) = (Scope::of_label(&words), Wording::of(&words, meaning));
        (scope != Scope::Subgroup).then_some(Self { meaning, unit, scope, wording })
    }

    /// Gives only a label that is about everyone.
    pub fn of_all(text: &str) -> Option<Self> {
        Self::of(text).filter(|label| label.scope == Scope::Everyone)
    }

    pub fn new(meaning: Meaning, unit: Unit) -> Self {
        Self { meaning, unit, scope: Scope::Everyone, wording: Wording::Plain }
    }

    pub fn measure(self) -> Option<Measure> {
        if let Meaning::Condition(measure) = self.meaning { Some(measure) } else { None }
    }
}

impl Meaning {
    /// Returns whether it is a class of this [`family`]'s growth index, other than the normal one.
    pub fn is_class_of(self, own: Indicator) -> bool {
        match self {
            Self::Condition(measure) => family(measure.condition) == own,
            Self::AboveNormal(of) => of == own,
            Self::Obese => own == Indicator::Wasting,
            _ => false,
        }
    }
}

impl Wording {
    fn of(words: &Words, meaning: Meaning) -> Self {
        let counts_everyone = words.has(Term::UnderFive) && !words.has(Term::SampleOfChildren);
        match meaning {
            Meaning::Condition(_) if has_changed_meaning(words) => Self::ChangedIn2020,
            Meaning::Condition(_) if words.has(Term::OldWasting) => Self::Before2020,
            Meaning::Denominator(Basis::Population, _) => Self::UnderFive,
            Meaning::Denominator(Basis::Children, None) if counts_everyone => Self::UnderFive,
            _ => Self::Plain,
        }
    }
}

fn denominator(words: &Words, unit: Unit) -> Option<Meaning> {
    if unit.is_share() || words.has_any(&[Term::Scaled, Term::NotChildren]) || is_about_something_else(words) {
        return None;
    }
    let named = condition(words);
    if words.has(Term::Births) && named.is_none() && !words.has(Term::Per) {
        let basis = if words.has_any(&[Term::Measured, Term::Weighed]) { Basis::Weighed } else { Basis::Children };
        return Some(Meaning::Denominator(basis, Some(Indicator::LowBirthWeight)));
    }
    // "Measured as stunted" counts the cases.
    let is_measured = words.has(Term::Measured) && (named.is_none() || !words.has(Term::MeasuredAs));
    let is_plain = words.are_among(&[&[Term::CountFiller, Term::Children, Term::Population, Term::UnderFive]]);
    let (says_children, says_under_five) = (words.has(Term::Children), words.has(Term::UnderFive));
    let bases = [
        (Basis::Measured, is_measured && !words.has(Term::MeasuredWhen)),
        (Basis::Sample, words.has(Term::Sample) || words.each().eq(["n"]) && words.numbers().next().is_none()),
        (Basis::Weighed, words.has(Term::Weighed) || words.is(Term::WeighedLetter)),
        (Basis::Population, is_plain && words.has(Term::Population) && (says_children || says_under_five)),
        (Basis::Children, is_plain && says_children && (says_under_five || !words.has(Term::ChildsAge))),
        (Basis::Population, words.is(Term::UnderFive) && words.each().next().is_some()),
    ];
    let (basis, _) = bases.into_iter().find(|(_, holds)| *holds)?;
    Some(Meaning::Denominator(basis, named.map(family).or_else(|| growth_index(words))))
}

fn other_class(words: &Words) -> Option<Meaning> {
    let is_only = |class: Term| {
        words.has(class)
            && words.are_among(&[&[class, Term::CountFiller, Term::Children, Term::Percent, Term::ClassFiller]])
    };
    let classes = [
        (Meaning::Normal(growth_index(words)), is_only(Term::Normal)),
        (Meaning::Normal(Some(Indicator::Wasting)), words.has(Term::NotWasted)),
        (Meaning::Normal(Some(Indicator::Stunting)), words.has(Term::NotStunted)),
        (Meaning::AboveNormal(Indicator::Stunting), is_only(Term::Tall)),
        (Meaning::AboveNormal(Indicator::Wasting), words.has(Term::Risk) && words.has(Term::Overweight)),
        (Meaning::Obese, is_only(Term::Obese)),
    ];
    classes.into_iter().find(|(_, holds)| *holds && !words.has(Term::WeightForAge)).map(|(meaning, _)| meaning)
}

#[cfg(test)]
mod tests {
    use super::Indicator::*;
    use super::*;
    use crate::data::import::meaning::measure::Grade::*;

    #[test]
    fn tells_conditions_and_grades_apart() {
        for (label, expected) in [
            ("SH.STA.STNT.ZS", Some((Stunting, Whole))),
            ("Children severely stunted", Some((Stunting, Severe))),
            ("CN_NUTS_C_HA3", Some((Stunting, Severe))),
            ("Stunting (moderate and severe)", Some((Stunting, Whole))),
            ("Balita pendek dan sangat pendek", Some((Stunting, Whole))),
            ("NUTRITION_WH_2", Some((Wasting, Whole))),
            ("SH.SVR.WAST.ZS", Some((Wasting, Severe))),
            ("Gizi buruk", Some((Wasting, Severe))),
            ("gizi_kurang", Some((Wasting, WholeOrModerate))),
            ("BALITA GIZI KURANG (BB/TB : < -2 s.d -3 SD)", Some((Wasting, Moderate))),
            ("Malnutrition aiguë sévère", Some((Wasting, Severe))),
            ("Prevalence of overweight, weight for height", Some((Overweight, Whole))),
            ("Low-birthweight babies (% of births)", Some((LowBirthWeight, Whole))),
            ("MAG (%)", Some((Wasting, Whole))),
            ("Prévalence de la MAS", Some((Wasting, Severe))),
            ("GAM (<-2 z-score and/or oedema)", Some((Wasting, Whole))),
            ("HAZ<-3", Some((Stunting, Severe))),
            ("Stunted, 6-59 months", Some((Stunting, Whole))),
            ("Stunted, 12-23 months", None),
            ("Gizi kurang (BB/U)", None),
            ("Desnutrición global", None),
            ("stunting_low", None),
            ("Stunted children (millions)", None),
            ("Balita diukur stunting", None),
            ("SH.STA.STNT.FE.ZS", None),
            ("Stunted and wasted", None),
            ("Overweight adults", None),
            ("Combustible renewables and waste", None),
        ] {
            let measure = Label::of_all(label).and_then(Label::measure);
            assert_eq!(measure.map(|measure| (measure.condition, measure.grade)), expected, "{label}");
        }
        assert_eq!(Unit::of("jumlah_balita_stunting"), Unit::Count);
    }
}
