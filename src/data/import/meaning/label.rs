//! What the numbers under a heading, or in a series, are numbers of.

use super::measure::{Measure, condition, family, growth_index, is_about_something_else};
use super::scope::Scope;
use super::words::Words;
use crate::data::survey::Indicator;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Label {
    pub meaning: Meaning,
    pub unit: Unit,
    pub scope: Scope,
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

const MEASURED: &str =
    "diukur|ukur|terukur|measured|screened|assessed|examined|surveyed|evaluados|evaluadas|medidos|mesures|depistes";
const CHILDREN: &str = "children|child|kids|balita|anak|ninos|ninas|enfants|sasaran|registered|enrolled|terdaftar";
const POPULATION: &str = "population|pop|penduduk|poblacion";
const FILLERS: &str = "jumlah|jml|jmlh|jlh|total|number|num|no|n|count|of|under|five|u|aged|age|months|years|bulan|\
    tahun|usia|umur|yang|yg|ada|seluruh|semua|all|orang|jiwa|pengukuran|numero|nombre|de|d|y|menores|anos|moins|ans|\
    effectif|l|p|laki|perempuan|dan|boys|girls|male|female|both|sexes|tb|bb|pb";

impl Unit {
    pub fn of(text: &str) -> Self {
        let words = Words::of(text);
        if words.says_percent() {
            Self::Percent
        } else if text.to_lowercase().ends_with("_n") {
            Self::CountOrSample
        } else if words.says_share() && !words.has("number|numbers|n") {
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
        Some(Self { meaning, unit, scope: Scope::of_label(&words) }).filter(|label| label.scope != Scope::Subgroup)
    }

    /// Gives only a label that is about everyone.
    pub fn of_all(text: &str) -> Option<Self> {
        Self::of(text).filter(|label| label.scope == Scope::Everyone)
    }

    pub fn new(meaning: Meaning, unit: Unit) -> Self {
        Self { meaning, unit, scope: Scope::Everyone }
    }

    pub fn measure(self) -> Option<Measure> {
        if let Meaning::Condition(measure) = self.meaning { Some(measure) } else { None }
    }
}

fn denominator(words: &Words, unit: Unit) -> Option<Meaning> {
    if unit.is_share()
        || words.says_scaled()
        || is_about_something_else(words)
        || words.has("date|tanggal|tgl|cara|household|households|rumah tangga|hogares|menages")
    {
        return None;
    }
    let named = condition(words);
    let is_plain = words.are_among(&[FILLERS, CHILDREN, POPULATION]);
    // "Measured as stunted" counts the cases.
    let is_measured = words.has(MEASURED) && (named.is_none() || !words.has("as|hasil"));
    let basis = if is_measured && !words.has("year|tahun diukur|tahun ukur|age|usia saat|umur saat") {
        Basis::Measured
    } else if words.has("sample|sampel|denominator|denominador|muestra|echantillon|unweighted n|weighted n")
        || words.is("n")
    {
        Basis::Sample
    } else if words.has("ditimbang|weighed") || words.is("d") {
        Basis::Weighed
    } else if words.has("births|lahir hidup|bayi lahir|nacidos|naissances") && named.is_none() && !words.has("per") {
        return Some(Meaning::Denominator(Basis::Children, Some(Indicator::LowBirthWeight)));
    } else if is_plain && words.has(POPULATION) && (words.has(CHILDREN) || words.has("under 5|u 5|under five")) {
        Basis::Population
    } else if is_plain && words.has(CHILDREN) && !words.has("age|usia anak|umur anak") {
        Basis::Children
    } else {
        return None;
    };
    Some(Meaning::Denominator(basis, named.map(family).or_else(|| growth_index(words))))
}

fn other_class(words: &Words) -> Option<Meaning> {
    let is_only =
        |class: &str| words.are_among(&[class, FILLERS, CHILDREN, "percent|persen|status|gizi|height|for|weight"]);
    if words.has("bb u|weight for age") {
        None
    } else if words.has("normal") && is_only("normal") {
        Some(Meaning::Normal(growth_index(words)))
    } else if words.has("gizi baik|not wasted") {
        Some(Meaning::Normal(Some(Indicator::Wasting)))
    } else if words.has("not stunted|tidak stunting|non stunting|non stunted") {
        Some(Meaning::Normal(Some(Indicator::Stunting)))
    } else if words.has("tinggi|tall") && is_only("tinggi|tall") {
        Some(Meaning::AboveNormal(Indicator::Stunting))
    } else if words.has("risiko|resiko|berisiko|beresiko|risk") && words.has("gizi lebih|overweight") {
        Some(Meaning::AboveNormal(Indicator::Wasting))
    } else {
        (words.has("obesitas|obese|obesity") && is_only("obesitas|obese|obesity")).then_some(Meaning::Obese)
    }
}

#[cfg(test)]
mod tests {
    use super::super::measure::Grade::*;
    use super::Indicator::*;
    use super::*;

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
