//! Which condition a label names, and how much of it.

use super::words::{LOW_BIRTH_WEIGHT, Words};
use crate::data::survey::Indicator;

const STUNTING: &str = "stunting|stunted|stnt|tengkes|pendek|nutstuntingprev|chronic malnutrition|\
    desnutricion cronica|desnutricao cronica|baja talla|talla baja|retraso del crecimiento|retraso en el crecimiento|\
    retraso en talla|retardo del crecimiento|retardo en talla|retard de croissance|malnutrition chronique";
const WASTING: &str = "wasting|wasted|wast|kurus|gizi kurang|gizi buruk|acute malnutrition|gam|mam|sam|\
    desnutricion aguda|desnutricao aguda|emaciacion|emaciation|emacies|malnutrition aigue";
const OVERWEIGHT: &str = "overweight|owgh|gizi lebih|gemuk|kegemukan|whz po 2|whp|nutoverweightprev|sobrepeso|surpoids";
const HEIGHT_FOR_AGE: &str = "haz|laz|hfa|lhfa|zlen|zhfa|height for age|length for age|tb u|pb u|tbu|hw 70|hc 70|\
    talla edad|taille age";
const WEIGHT_FOR_HEIGHT: &str = "whz|wlz|wfh|wfl|zwfl|zwfh|weight for height|weight for length|bb tb|bb pb|bbtb|\
    hw 72|hc 72|peso talla|poids taille";
const SEVERE: &str = "severe|severely|svr|sangat|buruk|berat stunting|stunting berat|wasting berat|ne 3|3 sd|ha 3|\
    wh 3|severa|severo|grave|severement|sam";
const MODERATE: &str = "moderate|moderately|moderada|moderado|moderee|modere|mam";
const OTHER_PEOPLE: &str = "adult|adults|women|men|mothers|adolescent|adolescents|dewasa|remaja|ibu|5 19|5 9|10 19|\
    18 years|bmi|adultos|mujeres|femmes|adultes";
const OTHER_MEASURE: &str = "underweight|weight for age|bb u|waz|treatment|treated|admissions|coverage|deaths|\
    cakupan|mendapat|dirawat|ditangani|risiko|resiko|berisiko|beresiko|risk|riesgo|risque|z score|zscore|muac|lila|\
    not stunted|not wasted|tidak|non stunted|non stunting|mild|anemia|anaemia";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Grade {
    /// It counts the moderate and the severe together.
    Whole,
    /// Indonesian tables use one word both for the whole and for the moderate part.
    WholeOrModerate,
    Moderate,
    Severe,
}

/// A measure is what a column or a series holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    /// This is never severe wasting, which is wasting of the severe grade.
    pub condition: Indicator,
    pub grade: Grade,
    pub modelled: bool,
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

    /// Gives none unless the label is about how many children under five have one condition.
    pub fn named(words: &Words) -> Option<Self> {
        let condition = condition(words)?;
        if words.says_scaled() || words.says_aside() || is_about_something_else(words) {
            return None;
        }
        // Indonesia's tables head the moderate class with its range, "<-2 s.d -3 SD".
        let is_between = words.has("gizi kurang|pendek") && words.has("2") && words.has("3");
        let is_severe = words.has(SEVERE) && (!is_between || words.has("sangat|buruk"));
        let names_both = words.has(MODERATE)
            || words.has(
                "dan sangat|pendek sangat|kurus sangat|pendek dan|kurus dan|kurang dan|buruk dan|kurang gizi buruk|\
                 pendek pendek|buruk gizi kurang",
            );
        let grade = match (is_severe, names_both) {
            _ if words.has("including severe|incl severe|with severe") => Grade::Whole,
            _ if words.has("excluding severe|excl severe|without severe") => Grade::Moderate,
            (true, true) => Grade::Whole,
            (true, false) => Grade::Severe,
            (false, _) if words.has(MODERATE) || words.has("sedang") || is_between => Grade::Moderate,
            (false, _) if words.has("pendek|kurus|gizi kurang") && !words.has("stunting|wasting") => {
                Grade::WholeOrModerate
            }
            (false, _) => Grade::Whole,
        };
        let is_graded = matches!(condition, Indicator::Stunting | Indicator::Wasting);
        (is_graded || grade == Grade::Whole).then(|| Self { condition, grade, modelled: words.says_modelled() })
    }
}

pub fn is_about_something_else(words: &Words) -> bool {
    words.has(OTHER_PEOPLE) || words.has(OTHER_MEASURE)
}

/// Tells whether a label speaks of any of the conditions, even in a form that is of no use.
pub fn mentions_condition(words: &Words) -> bool {
    [STUNTING, WASTING, OVERWEIGHT, LOW_BIRTH_WEIGHT].iter().any(|phrases| words.has(phrases))
        || condition(words).is_some()
}

pub fn condition(words: &Words) -> Option<Indicator> {
    let named = [
        (STUNTING, Indicator::Stunting),
        (WASTING, Indicator::Wasting),
        (OVERWEIGHT, Indicator::Overweight),
        (LOW_BIRTH_WEIGHT, Indicator::LowBirthWeight),
    ];
    let mut found = named.into_iter().filter(|(phrases, _)| words.has(phrases)).map(|(_, condition)| condition);
    match (found.next(), found.next()) {
        (Some(condition), None) => Some(condition),
        // "Stunted and wasted" is neither.
        (Some(_), Some(_)) => None,
        _ if words.has("above|po 2|po 3|plus") || !words.has("2|3") => None,
        _ if words.has("haz|ha 2|ha 3|height for age|tb u") => Some(Indicator::Stunting),
        _ if words.has("wh 2|wh 3|whz ne") || (words.has("weight for height|whz|bb tb") && words.has("below")) => {
            Some(Indicator::Wasting)
        }
        _ => None,
    }
}

/// Gives the condition that a label's growth index defines: stunting for height-for-age, and wasting for
/// weight-for-height. The codes are those of DHS's files and of WHO's Anthro.
pub fn growth_index(words: &Words) -> Option<Indicator> {
    if words.has(HEIGHT_FOR_AGE) {
        Some(Indicator::Stunting)
    } else if words.has(WEIGHT_FOR_HEIGHT) {
        Some(Indicator::Wasting)
    } else {
        None
    }
}

/// Gives the condition whose index an indicator is read from. Overweight is the other end of wasting's.
pub fn family(condition: Indicator) -> Indicator {
    if condition == Indicator::Overweight { Indicator::Wasting } else { condition }
}
