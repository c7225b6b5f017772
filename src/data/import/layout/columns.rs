//! A sheet's columns, and what has been decided of each.

use std::collections::HashSet;
use std::ops::Range;

use super::heading::{Header, Heading};
use crate::data::import::answers::{ColumnAnswer, LabelAnswer, SheetAnswers, ValueUnit};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::{Decision, suggest};
use crate::data::import::meaning::label::{Label, Unit};
use crate::data::import::meaning::values::{self, UNSAVED_FORMULA, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::same_text;
use crate::data::import::rule::Rule;
use crate::data::import::sheet::{Row, Sheet};

/// Columns are judged by this many rows.
const SAMPLE: usize = 3_000;

/// Some columns, each with what it holds.
pub type Decisions = Vec<(usize, Decision)>;
pub type ColumnRule = fn(&Layout) -> Decisions;

pub fn all_as(columns: impl IntoIterator<Item = usize>, content: Content, rule: Rule) -> Decisions {
    columns.into_iter().map(|column| (column, Decision { content, rule })).collect()
}

pub struct Layout<'a> {
    pub sheet: &'a Sheet,
    pub header: Header,
    pub told: &'a SheetAnswers,
    /// What the user has said of each column.
    pub answers: Vec<ColumnAnswer>,
    /// What the user has said of rows, each with the column that has its text.
    pub labels: Vec<(usize, &'a LabelAnswer)>,
    pub figures: Vec<FigureColumn>,
    /// Whether each row is one child. Nothing in such a row may be quoted.
    pub lists_children: bool,
    /// The index of the first row of data.
    pub first_row: usize,
    /// What each heading would say of its column, if the rows were children.
    pub of_a_child: Vec<Option<Content>>,
    suggested: Vec<Decision>,
    decided: Vec<Option<Decision>>,
}

/// What the top of a column of numbers says about them. The rest comes from each row.
pub struct FigureColumn {
    pub column: usize,
    pub label: Option<Label>,
    pub unit: Unit,
    pub told_unit: Option<ValueUnit>,
    /// Whether another column holds percentages, so that this one's heading is to be taken at its word.
    pub is_beside_a_share: bool,
    pub year: Option<i32>,
    /// The column that holds the true year of each of its figures.
    pub years_in: Option<usize>,
    pub brackets: Brackets,
    pub place: Option<String>,
    pub block: Block,
    /// What its numbers are to be multiplied by, as under "thousands".
    pub scale: Option<f64>,
}

/// The columns of places and of years of a table that stands beside the sheet's first.
#[derive(Clone, Copy, PartialEq)]
pub struct Block {
    pub place: Option<usize>,
    pub year: Option<usize>,
}

/// What a column's cells have in brackets after their number.
#[derive(Clone, Copy, PartialEq)]
pub enum Brackets {
    Remark,
    /// As in `87 (14.2)`.
    Percent,
    /// As in `31.5 (2017)`.
    Year,
}

/// Printed tables number their columns in a row under the headings.
fn numbers_the_columns(row: Row) -> bool {
    let numbers: Vec<_> =
        row.cells().filter(|cell| !cell.is_empty()).map(|cell| values::number(cell).map(f64::abs)).collect();
    numbers.len() > 2 && numbers.iter().zip(1..).all(|(number, position)| *number == Some(f64::from(position)))
}

/// Returns whether a row holds the HXL tags that some agencies put under the headings.
pub fn is_tags(row: Row) -> bool {
    row.cells().all(|cell| cell.is_empty() || cell.starts_with('#'))
}

impl<'a> Layout<'a> {
    pub fn new(sheet: &'a Sheet, header: Header, told: &'a SheetAnswers) -> Self {
        let end = header.rows.end;
        let first_row = end + usize::from(end > 0 && sheet.rows_from(end).next().is_some_and(numbers_the_columns));
        let mut layout = Self {
            sheet,
            answers: vec![ColumnAnswer::default(); header.headings.len()],
            decided: vec![None; header.headings.len()],
            of_a_child: header.headings.iter().map(Heading::of_a_child).collect(),
            header,
            told,
            labels: Vec::new(),
            figures: Vec::new(),
            lists_children: false,
            first_row,
            suggested: Vec::new(),
        };
        for column in layout.all() {
            let has_interval = |cell: &str| values::number(cell).is_some() && values::remark(cell).is_some();
            if layout.heading(column).words.has(Term::Interval) && layout.mostly(column, has_interval) {
                layout.header.headings[column].drop_interval();
            }
            layout.suggested.push(suggest(&layout.heading(column).label));
        }
        for (name, answer) in &told.columns {
            layout.called(name).into_iter().for_each(|column| layout.answers[column].take_from(answer));
        }
        layout.labels = told.labels.iter().filter_map(|label| Some((layout.column_with(label)?, label))).collect();
        layout
    }

    /// Returns the columns that have this heading, or this number, such as `#3`.
    pub fn called(&self, name: &str) -> Vec<usize> {
        let number = name.strip_prefix('#').and_then(|number| number.parse::<usize>().ok());
        self.all().filter(|&column| number == Some(column + 1) || self.heading(column).is_called(name)).collect()
    }

    fn column_with(&self, label: &LabelAnswer) -> Option<usize> {
        match &label.column {
            Some(name) => self.called(name).first().copied(),
            None => self.body().find_map(|row| row.cells().position(|cell| same_text(cell, &label.text))),
        }
    }

    pub fn has_text(&self, column: usize, text: &str) -> bool {
        self.body().any(|row| same_text(row.cell(column), text))
    }

    /// Applies the rules in their order, from the start.
    pub fn decide(&mut self, rules: &[ColumnRule]) {
        self.decided.fill(None);
        for rule in rules {
            for (column, decision) in rule(self) {
                self.decided[column].get_or_insert(decision);
            }
        }
    }

    pub fn decision(&self, column: usize) -> Decision {
        let Decision { content, rule } = self.suggested[column];
        let rule = if content == Content::Ignored { rule } else { Rule::NotConfirmed };
        self.decided[column].unwrap_or(Decision { content: Content::Ignored, rule })
    }

    pub fn content(&self, column: usize) -> Content {
        self.decision(column).content
    }

    /// A column that is given a year, a place or a unit holds numbers, whatever its heading is.
    pub fn told_content(&self, column: usize) -> Option<Content> {
        let ColumnAnswer { content, year, place, unit, .. } = &self.answers[column];
        let suggested = Some(self.suggested[column].content).filter(|content| content.is_numbers());
        content.or((year.is_some() || place.is_some() || unit.is_some()).then(|| suggested.unwrap_or(Content::Value)))
    }

    /// Returns what has been decided of a column, or else what the user or its heading suggests.
    pub fn likely_content(&self, column: usize) -> Content {
        let decided = self.decided[column].map(|decision| decision.content);
        decided.or(self.told_content(column)).unwrap_or(self.suggested[column].content)
    }

    pub fn all(&self) -> Range<usize> {
        0..self.header.headings.len()
    }

    pub fn heading(&self, column: usize) -> &Heading {
        &self.header.headings[column]
    }

    pub fn year_over(&self, column: usize) -> Option<i32> {
        self.answers[column].year.or(self.heading(column).year)
    }

    pub fn is_open(&self, column: usize) -> bool {
        self.decided[column].is_none()
    }

    /// Returns whether a column is still to be decided, and its heading says nothing.
    pub fn is_unknown(&self, column: usize) -> bool {
        self.is_open(column) && self.suggested[column].rule == Rule::Unknown
    }

    /// Returns the columns that are still to be decided, and whose headings suggest this.
    pub fn open(&self, content: Content) -> Vec<usize> {
        self.open_where(|own| own == content)
    }

    pub fn open_where(&self, test: impl Fn(Content) -> bool) -> Vec<usize> {
        self.all().filter(|&column| self.is_open(column) && test(self.suggested[column].content)).collect()
    }

    pub fn likely_where(&self, test: impl Fn(Content) -> bool) -> Vec<usize> {
        self.all().filter(|&column| test(self.likely_content(column))).collect()
    }

    pub fn is_likely(&self, test: impl Fn(Content) -> bool) -> bool {
        self.all().any(|column| test(self.likely_content(column)))
    }

    /// Returns the columns that have been decided to hold this.
    pub fn columns(&self, content: Content) -> Vec<usize> {
        self.all().filter(|&column| self.content(column) == content).collect()
    }

    pub fn column(&self, content: Content) -> Option<usize> {
        self.all().find(|&column| self.content(column) == content)
    }

    pub fn body(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.sheet.rows_from(self.first_row).filter(|row| !is_tags(*row))
    }

    /// A cell that is alone in its row is a footnote, and says nothing of its column.
    pub fn sample_rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let is_one_column = self.header.headings.len() == 1;
        self.body().take(SAMPLE).filter(move |row| is_one_column || row.has_several())
    }

    pub fn sample(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.sample_rows().map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }

    pub fn numbers(&self, column: usize) -> impl Iterator<Item = f64> + Clone + use<'a> {
        self.sample(column).filter_map(values::number)
    }

    pub fn distinct(&self, column: usize) -> HashSet<&'a str> {
        self.sample(column).collect()
    }

    /// Marks for missing figures do not count either way.
    pub fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        // NA is also Namibia.
        let votes = self.sample(column).map(|cell| (cell, test(cell)));
        let votes = votes.filter(|(cell, holds)| *holds || values::value(cell) != Value::Missing).take(200);
        votes.map(|(_, holds)| if holds { 1 } else { -1 }).sum::<i32>() > 0
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.mostly(column, |cell| values::value(cell) == Value::Unreadable && cell != UNSAVED_FORMULA)
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.mostly(column, |cell| values::number(cell).is_some() || cell == UNSAVED_FORMULA)
    }

    /// Returns whether two rows agree in all these columns.
    pub fn has_repeats(&self, columns: &[usize]) -> bool {
        let mut seen = HashSet::new();
        self.sample_rows().any(|row| !seen.insert(columns.iter().map(|&column| row.cell(column)).collect::<Vec<_>>()))
    }

    /// Returns whether some rows differ only in this column and in their numbers.
    pub fn tells_rows_apart(&self, column: usize) -> bool {
        let is_key = |&other: &usize| {
            other != column
                && (matches!(self.likely_content(other), Content::Year | Content::Code) || self.is_text(other))
        };
        self.has_repeats(&self.all().filter(is_key).collect::<Vec<_>>())
    }
}
