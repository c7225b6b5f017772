//! Telling a list of children from a table of places, and finding its columns.

use std::collections::HashSet;

use super::columns::Layout;
use crate::data::import::meaning::label::Label;
use crate::data::import::meaning::role::{AREAS, Role};
use crate::data::import::meaning::values;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;

/// These headings are found only in a list of persons.
const PERSONAL: &str = "nik|nama anak|nama balita|nama bayi|nama ortu|nama ibu|nama orang tua|child name|childs name|\
    child s name|name of child|child id|id anak|tgl lahir|tanggal lahir|date of birth|birth date|birthdate|dob|\
    fecha de nacimiento|date de naissance";
const HEIGHT: &str = "height|length|tinggi|panjang|tb|pb|talla|taille|hw 3|hc 3|lenhei";
const BODY_WEIGHT: &str = "weight|wt|berat|bb|peso|poids|hw 2|hc 2";
const BODY_WORDS: &str = "badan|cm|kg|child|anak|body|in|of";
const SAMPLING_WEIGHT: &str = "sampling weight|sample weight|survey weight|sampleweight|samplingweight|\
    sample wt|pweight|chweight|wgt|sw|v 005|hv 005|bobot|penimbang|weight factor|\
    ponderador|ponderation|factor de expansion|weights";
/// A table of means may have a row for each sex, but not this many for one place and year.
const FEWEST_CHILDREN: usize = 5;
/// A child under five weighs between these, in kilograms.
const KILOGRAMS: std::ops::Range<f64> = 3.0..30.0;

pub fn is_yes_or_no(cell: &str) -> Option<bool> {
    let words = Words::of(cell);
    let is_yes = words.is("yes|y|ya|iya|true|si|oui") || values::number(cell) == Some(1.0);
    let is_no = words.is("no|n|tidak|tdk|t|false|non") || values::number(cell) == Some(0.0);
    (is_yes || is_no).then_some(is_yes)
}

impl Layout<'_> {
    fn find_heading(&self, test: impl Fn(&Words) -> bool) -> Option<usize> {
        self.headings.iter().position(|heading| test(&heading.words()))
    }

    fn body_measure(&self, names: &str) -> Option<usize> {
        self.find_heading(|words| words.has(names) && words.are_among(&[names, BODY_WORDS, "hw|hc"]))
    }

    pub fn has_body_measures(&self) -> bool {
        self.body_measure(HEIGHT).is_some() && self.body_measure(BODY_WEIGHT).is_some()
    }

    /// Gives the columns that say how each child has grown: by a z-score, a class, or yes and no.
    pub fn growth_columns(&self) -> Vec<usize> {
        let is_status = |cell: &str| is_yes_or_no(cell).is_some() || Label::of(cell).is_some();
        let holds_growth = |&column: &usize| match self.roles[column] {
            Role::HeightForAge | Role::WeightForHeight => self.sample(column).next().is_some(),
            Role::Figures(_) if self.is_numeric(column) => {
                self.numbers(column).all(|number| number == 0.0 || number == 1.0) || self.holds_scores(column)
            }
            Role::Figures(_) => self.mostly(column, is_status),
            Role::Series | Role::Status => self.mostly(column, |cell| {
                Label::of(cell).is_some_and(|label| !label.unit.is_share() && !label.unit.is_count())
            }),
            _ => false,
        };
        self.columns_where(|_| true).into_iter().filter(holds_growth).collect()
    }

    /// No prevalence is negative.
    pub fn holds_scores(&self, column: usize) -> bool {
        matches!(self.roles[column], Role::HeightForAge | Role::WeightForHeight)
            || self.mostly(column, |cell| values::number(cell).is_some_and(|number| (-9.0..0.0).contains(&number)))
    }

    /// Settles the columns as those of a list of children, if that is what it is.
    pub(super) fn settle_as_children(&mut self) -> bool {
        let growth = self.growth_columns();
        let is_personal = self.find_heading(|words| words.has(PERSONAL)).is_some();
        let holds_figures = |role| matches!(role, Role::Figures(_) | Role::Value | Role::Measured);
        let has_figures = self.columns_where(holds_figures).into_iter().any(|column| {
            // A status may be coded as 1 and 2, which says nothing of which is which.
            let is_code = self.numbers(column).all(|number| [0.0, 1.0, 2.0].contains(&number));
            !growth.contains(&column)
                && self.is_numeric(column)
                && (!is_code || self.roles[column] == Role::Value)
                && !self.headings[column].words().has(SAMPLING_WEIGHT)
                && !self.headings[column].words().is("child|anak|n")
        });
        let is_measured = self.has_body_measures() || self.has_ages_and_sexes();
        if !is_personal && (has_figures || (growth.is_empty() && !is_measured)) {
            return false;
        }
        let roles = self.roles.clone();
        // A table of means may have a row for each sex or age group, but not two for one.
        let has_like_rows = self.has_repeats(&[Role::Place, Role::Year, Role::Group, Role::Survey, Role::Unit]);
        self.lists_children = true;
        for (column, role) in roles.iter().enumerate() {
            let words = self.headings[column].words();
            let is_key = matches!(role, Role::Place | Role::Year | Role::Survey);
            let is_a_name = words.has(PERSONAL)
                || words.are_among(&["name|nama|full|lengkap|first|last"])
                || is_of_a_person(&words);
            // A weighing post has too few children for a prevalence, where their village is given too.
            let is_too_small = words.has("posyandu") && self.find_heading(|other| other.has(AREAS)).is_some();
            if !growth.contains(&column) && (!is_key || is_a_name || is_too_small) {
                self.recast(column, Role::Ignored);
            }
        }
        self.settle_keys();
        if let Some(column) =
            self.find_heading(|words| words.has(SAMPLING_WEIGHT)).filter(|_| self.column(Role::Weight).is_none())
        {
            self.recast(column, Role::Weight);
        }
        self.settle_bare_weight();
        if !is_personal && !is_measured && !has_like_rows && !self.repeats_its_places() {
            (self.roles, self.lists_children) = (roles, false);
        }
        self.lists_children
    }

    fn has_ages_and_sexes(&self) -> bool {
        let has_ages = self.age_column().is_some_and(|(column, _)| self.distinct(column).len() > 2);
        has_ages && self.find_heading(|words| words.has("sex|gender|kelamin|jk|sexo|sexe")).is_some()
    }

    /// Gives the column of ages, and the age in its unit at which a child is no longer under five.
    pub fn age_column(&self) -> Option<(usize, f64)> {
        let units = "months|month|mo|mos|bulan|bln|meses|mois|days|hari|years|tahun|in|of|child|anak|saat|ukur|en";
        let is_age = |words: &Words| {
            let ages = "age|agemons|agemos|agedays|umur|usia|edad";
            (words.has(ages) && words.are_among(&[ages, units])) || words.is("hw 1|hc 1")
        };
        let column = self.find_heading(is_age).filter(|&column| self.is_numeric(column))?;
        let words = self.headings[column].words();
        let is_in_days =
            words.has("days|hari|agedays") || self.mostly(column, |cell| values::number(cell) > Some(240.0));
        Some((
            column,
            if is_in_days {
                1826.0
            } else if words.has("years|tahun") {
                5.0
            } else {
                60.0
            },
        ))
    }

    fn settle_bare_weight(&mut self) {
        match self.bare_weight() {
            Some(column) if !self.is_in_kilograms(column) => self.recast(column, Role::Weight),
            // It is neither ignored nor a weight until the user says which.
            Some(column) if self.unclear_weight().is_some() => self.recast(column, Role::Value),
            _ => {}
        }
    }

    fn bare_weight(&self) -> Option<usize> {
        let column = self.find_heading(|words| words.is("weight|wt|peso|poids"))?;
        (self.column(Role::Weight).is_none() && self.chosen[column].is_none()).then_some(column)
    }

    fn is_in_kilograms(&self, column: usize) -> bool {
        self.body_measure(HEIGHT).is_some()
            || self.mostly(column, |cell| values::number(cell).is_some_and(|number| KILOGRAMS.contains(&number)))
    }

    /// Gives a column "weight" that could be the child's or the sample's.
    pub fn unclear_weight(&self) -> Option<usize> {
        self.bare_weight().filter(|_| self.body_measure(HEIGHT).is_none())
    }

    fn repeats_its_places(&self) -> bool {
        let [place, year] = [Role::Place, Role::Year].map(|role| self.column(role));
        let keys = self.sample_rows().map(|row| {
            (place.map(|column| row.cell(column)), year.and_then(|column| years::in_year_column(row.cell(column))))
        });
        let (rows, groups) = (keys.clone().count(), keys.collect::<HashSet<_>>().len());
        // Yes and no are never a table's figures, however few the rows.
        let has_words = self.growth_columns().into_iter().any(|column| self.is_text(column));
        let has_names = self.find_heading(|words| words.is("name|nama")).is_some();
        rows >= FEWEST_CHILDREN * groups.max(1) || ((has_words || has_names) && rows > groups)
    }
}

fn is_of_a_person(words: &Words) -> bool {
    words.has("mother|father|parent|caregiver|ibu|ayah|ortu|kader|petugas|respondent|enumerator|household|kk")
}
