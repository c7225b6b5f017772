//! A sheet's columns, and what is known of each.

use std::collections::HashSet;

use super::heading::{Header, Heading};
use crate::data::import::meaning::label::{Label, Unit};
use crate::data::import::meaning::role::Role;
use crate::data::import::meaning::values::{self, Value};
use crate::data::import::meaning::years::is_year_heading;
use crate::data::import::outcome::{ColumnReport, SheetReport};
use crate::data::import::sheet::{Row, Sheet};
use crate::message::excerpt;

/// Columns are judged by this many rows.
const SAMPLE: usize = 3_000;

pub struct Layout<'a> {
    pub sheet: &'a Sheet,
    pub score: usize,
    pub title: String,
    pub headings: Vec<Heading>,
    pub roles: Vec<Role>,
    /// These are the roles that the user gave.
    pub chosen: Vec<Option<Role>>,
    pub figures: Vec<FigureColumn>,
    /// This is true where each row is one child. Nothing in such a row may be quoted.
    pub lists_children: bool,
    first_row: usize,
}

/// This is what the top of a column of figures says about them. The rest comes from each row.
pub struct FigureColumn {
    pub column: usize,
    pub label: Option<Label>,
    pub unit: Unit,
    /// This is true where another column holds percentages, so that this one's heading is to be taken at its word.
    pub is_beside_a_share: bool,
    pub year: Option<i32>,
    /// This other column holds the true year of each of its figures.
    pub years_in: Option<usize>,
    pub place: Option<String>,
}

pub fn section_year(row: Row<'_>) -> Option<&str> {
    row.cells().find(|cell| !cell.is_empty()).filter(|cell| !row.has_several() && is_year_heading(cell))
}

/// Printed tables number their columns in a row under the heading.
fn numbers_the_columns(row: Row) -> bool {
    let numbers: Vec<_> =
        row.cells().filter(|cell| !cell.is_empty()).map(|cell| values::number(cell).map(f64::abs)).collect();
    numbers.len() > 2 && numbers.iter().zip(1..).all(|(number, position)| *number == Some(f64::from(position)))
}

impl<'a> Layout<'a> {
    pub fn new(sheet: &'a Sheet, Header { rows, score, headings, title }: Header, chosen: Vec<Option<Role>>) -> Self {
        let role =
            |(heading, chosen): (&Heading, &Option<Role>)| chosen.unwrap_or_else(|| Role::of_heading(&heading.label));
        let roles = headings.iter().zip(&chosen).map(role).collect();
        let first_row = rows.end + usize::from(sheet.rows_from(rows.end).next().is_some_and(numbers_the_columns));
        Self { sheet, score, title, headings, roles, chosen, figures: Vec::new(), lists_children: false, first_row }
    }

    pub fn columns(&self, role: Role) -> Vec<usize> {
        self.columns_where(|own| own == role)
    }

    pub fn columns_where(&self, test: impl Fn(Role) -> bool) -> Vec<usize> {
        (0..self.roles.len()).filter(|&column| test(self.roles[column])).collect()
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|own| *own == role)
    }

    /// Gives a column another role, unless the user chose its own.
    pub fn recast(&mut self, column: usize, role: Role) {
        self.roles[column] = self.chosen[column].unwrap_or(role);
    }

    /// Gives the rows of data, without the row of HXL tags that some agencies put under the heading.
    pub fn body(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let rows = self.sheet.rows_from(self.first_row);
        rows.filter(|row| !row.cells().all(|cell| cell.is_empty() || cell.starts_with('#')))
    }

    /// A cell that is alone in its row is a footnote, and says nothing of its column.
    pub fn sample_rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        self.body().take(SAMPLE).filter(|row| row.has_several())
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
        let cells = self.sample(column).filter(|cell| test(cell) || values::value(cell) != Value::Missing).take(200);
        2 * cells.clone().filter(|cell| test(cell)).count() > cells.count()
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.mostly(column, |cell| values::value(cell) == Value::Unreadable)
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.mostly(column, |cell| values::number(cell).is_some())
    }

    /// Tells whether two rows agree in all the columns of these roles.
    pub fn has_repeats(&self, roles: &[Role]) -> bool {
        let (columns, mut seen) = (self.columns_where(|role| roles.contains(&role)), HashSet::new());
        self.sample_rows().any(|row| !seen.insert(columns.iter().map(|&column| row.cell(column)).collect::<Vec<_>>()))
    }

    /// Tells whether its rows come in sections, each under a line such as "Tahun 2021".
    pub fn has_year_sections(&self) -> bool {
        self.column(Role::Year).is_none() && self.body().next().is_some_and(|row| section_year(row).is_some())
    }

    /// Leaves the role to one column: the user's choice, or else the one of least `demerit`, if any has one.
    pub fn keep_one<K: Ord>(&mut self, role: Role, demerit: impl Fn(&Self, usize) -> Option<K>) {
        let columns = self.columns(role);
        let best = || columns.iter().filter_map(|&column| Some((demerit(self, column)?, column))).min();
        let kept = self.chosen.iter().position(|chosen| *chosen == Some(role)).or_else(|| Some(best()?.1));
        for column in columns.into_iter().filter(|column| Some(*column) != kept) {
            self.roles[column] = Role::Ignored;
        }
    }

    pub fn report(&self, figures: usize) -> SheetReport {
        let column = |(column, heading): (usize, &Heading)| ColumnReport {
            heading: heading.name.clone(),
            role: self.roles[column],
            example: excerpt(self.sample(column).next().filter(|_| !self.lists_children).unwrap_or("")),
        };
        SheetReport {
            name: self.sheet.name.clone(),
            columns: self.headings.iter().enumerate().map(column).collect(),
            figures,
        }
    }
}
