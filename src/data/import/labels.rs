//! What the words of a heading or an indicator's name say, in English, Indonesian or an agency's code.

use crate::data::survey::Indicator;

/// Words are kept in lower case with single spaces around each, so that a phrase matches only whole words.
pub struct Words(String);

impl Words {
    pub fn of(text: &str) -> Self {
        let (mut words, mut previous) = (String::from(" "), ' ');
        for letter in text.chars().take(400) {
            let starts_word = (previous.is_lowercase() && letter.is_uppercase())
                || previous.is_ascii_digit() != letter.is_ascii_digit();
            if (starts_word || !letter.is_alphanumeric()) && !words.ends_with(' ') {
                words.push(' ');
            }
            match letter {
                '%' => words.push_str("percent "),
                _ if letter.is_alphanumeric() => words.extend(letter.to_lowercase()),
                _ => {}
            }
            previous = letter;
        }
        if !words.ends_with(' ') {
            words.push(' ');
        }
        Self(words)
    }

    /// `phrases` are separated by `|`.
    pub fn has(&self, phrases: &str) -> bool {
        self.rank(phrases).is_some()
    }

    /// Gives the place in `phrases` of the first that is present.
    pub fn rank(&self, phrases: &str) -> Option<usize> {
        let tails: Vec<_> = self.0.match_indices(' ').map(|(space, _)| &self.0[space + 1..]).collect();
        let starts_with = |tail: &str, phrase| tail.strip_prefix(phrase).is_some_and(|rest| rest.starts_with(' '));
        phrases.split('|').position(|phrase| tails.iter().any(|tail| starts_with(tail, phrase)))
    }

    pub fn is(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| self.0.trim() == phrase)
    }

    pub fn says_percent(&self) -> bool {
        self.has("percent|percentage|per cent|pct|pcnt|persen|persentase|zs")
    }

    pub fn says_count(&self) -> bool {
        self.has("number|numbers|count|cases|thousand|thousands|million|millions|000|burden|orang|jiwa|kasus|ribu|juta")
            || (self.has("jumlah|banyaknya") && !self.says_percent())
    }

    pub fn says_modelled(&self) -> bool {
        self.has("modeled|modelled|model|me zs|2 mod|nutstuntingprev|nutoverweightprev|projected|projection|proyeksi")
    }

    pub fn says_subgroup(&self) -> bool {
        let both = self.has("both sexes|male and female|boys and girls|laki laki dan perempuan|laki laki perempuan");
        let sex = self.has("male|males|female|females|boys|girls|fe zs|ma zs|laki|perempuan");
        let age = self.has("baduta|under 2|under two|0 23|6 23|24 59|0 5 months");
        (sex && !both)
            || age
            || self.has("urban|rural|perkotaan|perdesaan|pedesaan|quintile|kuintil|poorest|richest|q 1|q 2|q 3|q 4|q 5")
    }

    /// Tells whether it is about an estimate, such as a bound, and not the estimate itself.
    pub fn says_aside(&self) -> bool {
        self.has(
            "lower|upper|high|ci|se|ll|ul|lci|uci|nl|nu|error|err|sd of|uncertainty|bawah ci|batas|sample|sampel|\
             denominator|note|notes|footnote|footnotes|comment|comments|catatan|keterangan|flag|url|link|metadata|\
             definition|annotations|target|rank|peringkat|change|reduction|aarr|penurunan|mean|threshold|prefix",
        ) || (self.has("low") && !self.has(LOW_BIRTH_WEIGHT))
    }
}

const STUNTING: &str = "stunting|stunted|stnt|tengkes|pendek|nutstuntingprev";
const WASTING: &str = "wasting|wasted|wast|kurus|gizi kurang|gizi buruk";
const OVERWEIGHT: &str = "overweight|owgh|gizi lebih|gemuk|kegemukan|whz po 2|whp|nutoverweightprev";
const LOW_BIRTH_WEIGHT: &str = "low birth weight|low birthweight|lowbirthweight|lbw|bblr|brtw|lahir rendah";
const SEVERE: &str = "severe|severely|svr|sangat|buruk|berat stunting|stunting berat|wasting berat|ne 3|3 sd|ha 3|\
    wh 3";
const OTHER_PEOPLE: &str =
    "adult|adults|women|men|mothers|adolescent|adolescents|dewasa|remaja|ibu|5 19|5 9|10 19|18 years|bmi";
const OTHER_MEASURE: &str = "underweight|weight for age|bb u|waz|treatment|treated|admissions|coverage|deaths|\
    cakupan|mendapat|risiko|risk|z score";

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
    pub says_percent: bool,
}

impl Measure {
    pub fn of(indicator: Indicator) -> Self {
        let (condition, grade) = match indicator {
            Indicator::SevereWasting => (Indicator::Wasting, Grade::Severe),
            _ => (indicator, Grade::Whole),
        };
        Self { condition, grade, modelled: false, says_percent: false }
    }

    /// Gives none unless the label is the prevalence of one condition among all children under five.
    pub fn named(label: &str) -> Option<Self> {
        let words = Words::of(label);
        if words.says_count()
            || words.says_subgroup()
            || words.says_aside()
            || words.has(OTHER_PEOPLE)
            || words.has(OTHER_MEASURE)
        {
            return None;
        }
        let condition = condition(&words)?;
        let names_both = words.has("moderate|moderately")
            || words.has(
                "dan sangat|pendek sangat|kurus sangat|pendek dan|kurus dan|kurang dan|buruk dan|kurang gizi buruk",
            );
        let grade = match (words.has(SEVERE), names_both) {
            _ if words.has("including severe|incl severe|with severe") => Grade::Whole,
            _ if words.has("excluding severe|excl severe|without severe") => Grade::Moderate,
            (true, true) => Grade::Whole,
            (true, false) => Grade::Severe,
            (false, _) if words.has("moderate|moderately|sedang") => Grade::Moderate,
            (false, _) if words.has("pendek|kurus|gizi kurang") && !words.has("stunting|wasting") => {
                Grade::WholeOrModerate
            }
            (false, _) => Grade::Whole,
        };
        let is_graded = matches!(condition, Indicator::Stunting | Indicator::Wasting);
        (is_graded || grade == Grade::Whole).then(|| Self {
            condition,
            grade,
            modelled: words.says_modelled(),
            says_percent: words.says_percent(),
        })
    }
}

/// Tells whether a label speaks of any of the conditions, even in a form that is of no use.
pub fn mentions_condition(words: &Words) -> bool {
    [STUNTING, WASTING, OVERWEIGHT, LOW_BIRTH_WEIGHT].iter().any(|phrases| words.has(phrases))
        || condition(words).is_some()
}

fn condition(words: &Words) -> Option<Indicator> {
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

/// A scope is how much of the population a breakdown's cell stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    Everyone,
    /// Many surveys leave out the youngest. Such a figure is used where there is no other.
    FromSixMonths,
    Subgroup,
}

pub fn scope(cell: &str) -> Scope {
    let words = Words::of(cell);
    let everyone = "total|totl|all|both|btsx|bothsex|allarea|yearsall|national|nasional|semua|jumlah|keseluruhan|\
        under 5|under five|y 0 t 4|0 59|0 4 years|0 5 years|balita|point|laki laki dan perempuan|laki laki perempuan|\
        male and female|perkotaan perdesaan|perkotaan dan perdesaan|not applicable";
    let is_under_five = cell.starts_with('<') && words.is("5|5 y|5 years");
    if words.is("|t|z|l p|na|n a|estimate")
        || is_under_five
        || (words.has(everyone) && (!words.says_subgroup() || words.has("perkotaan perdesaan|perkotaan dan perdesaan")))
    {
        Scope::Everyone
    } else if words.has("6 59|6 to 59|m 6 t 59") {
        Scope::FromSixMonths
    } else {
        Scope::Subgroup
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_conditions_and_grades_apart() {
        use {Grade::*, Indicator::*};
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
            ("Prevalence of overweight, weight for height", Some((Overweight, Whole))),
            ("Low-birthweight babies (% of births)", Some((LowBirthWeight, Whole))),
            ("Gizi kurang (BB/U)", None),
            ("stunting_low", None),
            ("jumlah_balita_stunting", None),
            ("SH.STA.STNT.FE.ZS", None),
            ("Stunted and wasted", None),
            ("Overweight adults", None),
            ("Combustible renewables and waste", None),
        ] {
            assert_eq!(Measure::named(label).map(|measure| (measure.condition, measure.grade)), expected, "{label}");
        }
    }
}
