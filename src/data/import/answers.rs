//! All that a user can tell the importer. What the user says comes before every other rule.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::choices::{Choices, Duplicates};
use super::meaning::coding::Coding;
use super::meaning::content::Content;
use super::meaning::dates::{self, Date, WrittenDate};
use crate::data::survey::Indicator;
use crate::message::{Result, excerpt, ids};
use crate::{limits, message};

/// What a user has said about some files. Start from `Answers::default()`, or convert [`Choices`].
///
/// A field that is `None` or empty leaves the importer to infer the answer, or to raise a doubt.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Answers {
    /// The answers that hold for every sheet.
    pub every_sheet: SheetAnswers,
    /// Each sheet's own answers, by the sheet's full name. They come before those for every sheet.
    pub sheets: BTreeMap<String, SheetAnswers>,
    /// The answers for a sheet that has none of its own, by the fingerprint of its headings.
    pub remembered: BTreeMap<String, SheetAnswers>,
    /// The names of the only sheets of a workbook to read.
    pub only_sheets: Vec<String>,
    /// The name of the place, for a table that names no place.
    pub place: Option<String>,
    /// How to settle conflicting values for the same place, year and indicator.
    pub duplicates: Option<Duplicates>,
    /// Whether to leave out invalid values, instead of raising a doubt.
    pub skip_invalid: bool,
    /// The name of the only place that will be used. Notices and doubts are then limited to that place.
    pub wanted: Option<String>,
    /// The present year. Values of a later year are left out.
    pub this_year: Option<i32>,
    /// A lower limit than [`limits::FIGURES`] on the number of values.
    pub most_values: Option<usize>,
    /// Whether a list's own z-scores come before those that its measurements give. By default they do in an import,
    /// and do not in [`Measurements`](super::Measurements).
    pub uses_own_scores: Option<bool>,
}

/// What a user has said about one sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct SheetAnswers {
    /// Whether the sheet is read. By default it is, unless it is hidden.
    pub is_read: Option<bool>,
    /// The last line of the headings, from 1. A sheet without headings has 0.
    pub heading_line: Option<usize>,
    /// Whether the headings of the columns of numbers are the names of places.
    pub has_places_across: bool,
    /// Whether the columns of one indicator are its parts, such as boys and girls, and are added up.
    pub adds_columns: bool,
    /// Whether hidden sheets, rows and columns are read.
    pub reads_hidden: bool,
    /// The answers about columns, by heading or by number: `#3` is the third column.
    pub columns: BTreeMap<String, ColumnAnswer>,
    /// The answers about all the rows that have some text.
    pub labels: Vec<LabelAnswer>,
    /// Whether single rows are read, by line.
    pub lines: BTreeMap<usize, bool>,
    /// The year of values that have none.
    pub year: Option<i32>,
    /// The place of values that have none.
    pub place: Option<String>,
    /// The indicator of values that have none.
    pub indicator: Option<Indicator>,
    /// Whether the values are fractions from 0 to 1, and not percentages.
    pub fractions: Option<bool>,
    /// Whether whole numbers are counts of children, and not percentages.
    pub counts: Option<bool>,
    /// Whether a prevalence already includes the severe cases that are listed beside it.
    pub includes_severe: Option<bool>,
    /// Whether a 0 is a real result, and does not stand for "not surveyed".
    pub zeros_are_real: Option<bool>,
    /// The date of measuring, such as `2024-08-15`, for children whose rows have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub measured_on: Option<String>,
}

/// What a user has said about one column.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ColumnAnswer {
    /// What the column holds.
    pub content: Option<Content>,
    /// The year of all its values.
    pub year: Option<i32>,
    /// The place of all its values.
    pub place: Option<String>,
    /// The unit of all its values.
    pub unit: Option<ValueUnit>,
    /// How a column about children is written.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coding: Option<Coding>,
}

/// The unit of a column's values.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ValueUnit {
    /// From 0 to 100.
    Percent,
    /// From 0 to 1.
    Fraction,
    /// Children.
    Count,
}

/// What a user has said about all the rows that have one text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LabelAnswer {
    /// The column that has the text, by heading or by number. If `None`, it is the first column that has the text.
    pub column: Option<String>,
    /// A cell's whole text. Case and spacing do not matter.
    pub text: String,
    /// What the rows are.
    pub rows: Rows,
}

/// What some rows are.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Rows {
    /// Rows of an indicator or of a number of children. Rows of [`Content::Ignored`] are left out.
    Of(Content),
    /// Rows about all children. Those with any other text in that column are left out.
    Only,
}

impl LabelAnswer {
    /// Returns the answer that the rows with `text` in `column` are `rows`.
    pub fn new(column: Option<String>, text: &str, rows: Rows) -> Self {
        Self { column, text: text.into(), rows }
    }
}

impl ColumnAnswer {
    /// Takes all that `other` says, for a column that is named in two ways.
    pub(super) fn take_from(&mut self, other: &Self) {
        self.content = other.content.or(self.content);
        self.year = other.year.or(self.year);
        self.place = other.place.clone().or(self.place.take());
        self.unit = other.unit.or(self.unit);
        self.coding = other.coding.or(self.coding);
    }
}

impl Rows {
    /// Returns all that a user can say of some rows.
    pub fn choices() -> impl Iterator<Item = Self> {
        let numbers = Indicator::ALL.map(Content::Figures).into_iter().chain([Content::Measured, Content::UnderFive]);
        numbers.chain([Content::Ignored]).map(Self::Of).chain([Self::Only])
    }

    /// Returns the short name that `--rows` takes, such as `stunting` or `only`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Of(content) => content.name(),
            Self::Only => "only",
        }
    }
}

impl ValueUnit {
    /// Every unit.
    pub const ALL: [Self; 3] = [Self::Percent, Self::Fraction, Self::Count];

    /// Returns `percent`, `fraction` or `count`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Percent => "percent",
            Self::Fraction => "fraction",
            Self::Count => "count",
        }
    }
}

impl From<&Choices> for Answers {
    fn from(choices: &Choices) -> Self {
        let Choices { year, indicator, fractions, counts, includes_severe, duplicates, skip_invalid, .. } = *choices;
        let mut sheet = SheetAnswers { year, indicator, fractions, counts, includes_severe, ..SheetAnswers::default() };
        for (heading, role) in &choices.columns {
            sheet.columns.entry(heading.clone()).or_default().content = Some((*role).into());
        }
        for (heading, year) in &choices.years {
            sheet.columns.entry(heading.clone()).or_default().year = Some(*year);
        }
        let (place, wanted) = (choices.place.clone(), choices.wanted.clone());
        Self { every_sheet: sheet, place, wanted, duplicates, skip_invalid, ..Self::default() }
    }
}

impl Answers {
    pub(super) fn check(&self) -> Result<()> {
        let sheets = self.sheets.values().chain([&self.every_sheet]);
        if let Some(sheet) = sheets.clone().find(|sheet| sheet.measured_on.is_some() && sheet.date().is_none()) {
            return Err(message!(ids::MEASURE_NOT_A_DATE, text = excerpt(sheet.measured_on.as_deref().unwrap_or(""))));
        }
        let years = sheets.flat_map(|sheet| sheet.columns.values().map(|column| column.year).chain([sheet.year]));
        years.flatten().try_for_each(|year| limits::year("year", year))
    }
}

impl SheetAnswers {
    /// Returns the date of measuring, if it is one that can be read in only one way.
    pub(super) fn date(&self) -> Option<Date> {
        let WrittenDate::Clear { year, month, day } = dates::written(self.measured_on.as_deref()?)? else {
            return None;
        };
        Date::of(year, month, day)
    }

    /// Returns these answers, with those of `other` wherever these have none.
    pub(crate) fn or(&self, other: &Self) -> Self {
        let (own, other) = (self.clone(), other.clone());
        Self {
            is_read: own.is_read.or(other.is_read),
            heading_line: own.heading_line.or(other.heading_line),
            has_places_across: own.has_places_across || other.has_places_across,
            adds_columns: own.adds_columns || other.adds_columns,
            reads_hidden: own.reads_hidden || other.reads_hidden,
            columns: other.columns.into_iter().chain(own.columns).collect(),
            labels: [own.labels, other.labels].concat(),
            lines: other.lines.into_iter().chain(own.lines).collect(),
            year: own.year.or(other.year),
            place: own.place.or(other.place),
            indicator: own.indicator.or(other.indicator),
            fractions: own.fractions.or(other.fractions),
            counts: own.counts.or(other.counts),
            includes_severe: own.includes_severe.or(other.includes_severe),
            zeros_are_real: own.zeros_are_real.or(other.zeros_are_real),
            measured_on: own.measured_on.or(other.measured_on),
        }
    }

    /// Returns the answers that also hold for another sheet with the same headings.
    ///
    /// That sheet may well be of another year, place, indicator or unit, so what the headings do not say is asked again.
    pub fn lasting(&self) -> Self {
        let Self { heading_line, has_places_across, adds_columns, includes_severe, .. } = *self;
        let (mut columns, labels) = (self.columns.clone(), self.labels.clone());
        columns.values_mut().for_each(|column| (column.year, column.coding) = (None, None));
        columns.retain(|_, column| *column != ColumnAnswer::default());
        Self { heading_line, has_places_across, adds_columns, columns, labels, includes_severe, ..Self::default() }
    }
}
