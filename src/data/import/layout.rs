//! Where a sheet's heading is, and which of its columns hold the place, the year and the figures.

use std::collections::HashSet;

use super::choices::Choices;
use super::columns::{PLACES, Role, VALUES, YEARS, is_year_heading};
use super::labels::{Measure, Words, mentions_condition};
use super::outcome::{ColumnReport, SheetReport};
use super::sheet::{Row, Sheet};
use super::values::{self, Value};
use crate::message::excerpt;

/// The heading is looked for in this many rows.
const TOP: usize = 50;
/// Columns are judged by this many.
const SAMPLE: usize = 3_000;

pub struct Layout {
    pub heading: usize,
    pub score: usize,
    pub headings: Vec<String>,
    pub roles: Vec<Role>,
    pub figures: Vec<FigureColumn>,
    /// These are the rows above the heading, and the sheet's name.
    pub title: String,
}

/// This is what the top of a column of figures says about them. The rest comes from each row.
pub struct FigureColumn {
    pub column: usize,
    pub measure: Option<Measure>,
    pub year: Option<i32>,
}

/// Gives the row that looks most like a heading, and how much.
pub fn heading_row(sheet: &Sheet) -> Option<(usize, usize)> {
    let merit = |row: Row| {
        let is_figure = |cell: &str| matches!(values::value(cell), Value::Number { .. }) && !is_year_heading(cell);
        if row.width < 2 || row.cells().any(is_figure) {
            return None;
        }
        let roles: Vec<_> = row.cells().filter(|cell| cell.len() < 200).map(Role::of_heading).collect();
        let count = |wanted: fn(&Role) -> bool| roles.iter().filter(|role| wanted(role)).count();
        let keys = count(|role| *role == Role::Place).min(1)
            + count(|role| *role == Role::Year).min(1)
            + count(|role| *role == Role::Series).min(1);
        let figures = count(|role| matches!(role, Role::Figures(_) | Role::Value)).min(3);
        Some((2 * keys + figures, row.filled()))
    };
    let rows = sheet.rows_from(0).take(TOP.min(sheet.len().saturating_sub(1).max(1))).enumerate();
    let mut best: Option<(usize, (usize, usize))> = None;
    for (index, row) in rows {
        match (merit(row), best) {
            // Of a heading in two rows, the lower is the one next to the data.
            (Some(merit), Some((above, best_merit)))
                if merit > best_merit || (above + 1 == index && completes(sheet.row(above), row)) =>
            {
                best = Some((index, merit.max(best_merit)));
            }
            (Some(merit), None) => best = Some((index, merit)),
            _ => {}
        }
    }
    best.map(|(index, (score, _))| (index, score))
}

/// Tells whether `lower` has only years or indicators, under a row with gaps left by merged cells.
fn completes(upper: Row, lower: Row) -> bool {
    let is_part = |cell: &str| is_year_heading(cell) || Measure::named(cell).is_some();
    lower.cell(0).is_empty()
        && upper.filled() <= lower.width
        && lower.cells().filter(|cell| !cell.is_empty()).all(is_part)
}

impl Layout {
    pub fn find(sheet: &Sheet, choices: &Choices) -> Option<Self> {
        let (heading, score) = heading_row(sheet)?;
        let row = sheet.row(heading);
        let above = heading.checked_sub(1).map(|above| sheet.row(above));
        let own_or_above = |column| match (row.cell(column), above) {
            ("", Some(above)) if above.has_several() && !above.cell(column).is_empty() => above.cell(column).to_owned(),
            ("", _) => format!("#{}", column + 1),
            (own, _) => own.to_owned(),
        };
        let headings: Vec<_> = (0..row.width).map(own_or_above).collect();
        let chosen = |heading: &String| {
            choices.columns.iter().find(|(name, _)| name.eq_ignore_ascii_case(heading)).map(|(_, role)| *role)
        };
        let chosen: Vec<_> = headings.iter().map(chosen).collect();
        let roles = headings
            .iter()
            .zip(&chosen)
            .map(|(heading, chosen)| chosen.unwrap_or_else(|| Role::of_heading(heading)))
            .collect();
        let title = sheet
            .rows_from(0)
            .take(heading)
            .flat_map(Row::cells)
            .filter(|cell| !cell.is_empty())
            .collect::<Vec<_>>()
            .join(" ");
        let mut layout = Self { heading, score, headings, roles, figures: Vec::new(), title };
        layout.settle_keys(sheet, &chosen);
        layout.settle_figures(sheet, &chosen);
        Some(layout)
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.roles.len()).filter(move |&column| self.roles[column] == role)
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
    }

    /// Gives the rows of data, without the row of HXL tags that some agencies put under the heading.
    pub fn body<'a>(&self, sheet: &'a Sheet) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        sheet
            .rows_from(self.heading + 1)
            .filter(|row| !row.cells().all(|cell| cell.is_empty() || cell.starts_with('#')))
    }

    fn sample<'a>(&self, sheet: &'a Sheet, column: usize) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        // A cell that is alone in its row is a footnote, and says nothing of its column.
        let rows = self.body(sheet).take(SAMPLE).filter(|row| row.has_several());
        rows.map(move |row| row.cell(column)).filter(|cell| !cell.is_empty())
    }

    fn mostly(&self, sheet: &Sheet, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let cells = self.sample(sheet, column).take(200);
        2 * cells.clone().filter(|cell| test(cell)).count() > cells.count()
    }

    /// Leaves the role to one column: the user's choice, or else the one of least `demerit`, if any has one.
    fn keep_one<K: Ord>(&mut self, role: Role, chosen: &[Option<Role>], demerit: impl Fn(&Self, usize) -> Option<K>) {
        let best = || {
            self.columns(role)
                .filter_map(|column| Some((demerit(self, column)?, column)))
                .min()
                .map(|(_, column)| column)
        };
        let kept = chosen.iter().position(|chosen| *chosen == Some(role)).or_else(best);
        for column in self.columns(role).filter(|column| Some(*column) != kept).collect::<Vec<_>>() {
            self.roles[column] = Role::Ignored;
        }
    }

    fn settle_keys(&mut self, sheet: &Sheet, chosen: &[Option<Role>]) {
        let is_text = |cell: &str| values::value(cell) == Value::Unreadable;
        let distinct = |layout: &Self, column| layout.sample(sheet, column).collect::<HashSet<_>>().len();
        let rank = |layout: &Self, column: usize, phrases| Words::of(&layout.headings[column]).rank(phrases);

        // "Year" is surer than "Survey year", which may be a span.
        self.keep_one(Role::Year, chosen, |layout, column| {
            let has_years = layout.body(sheet).next().is_none()
                || layout.mostly(sheet, column, |cell| values::year(cell).is_some());
            has_years.then(|| (rank(layout, column, YEARS), layout.headings[column].len()))
        });
        // The finest of nested places is the one with the most names.
        self.keep_one(Role::Place, chosen, |layout, column| {
            let is_named = layout.mostly(sheet, column, is_text);
            let is_coded = layout.mostly(sheet, column, |cell| cell.len() <= 3 && !cell.contains(char::is_lowercase));
            is_named.then(|| (std::cmp::Reverse(distinct(layout, column)), is_coded, rank(layout, column, PLACES)))
        });
        if self.column(Role::Place).is_none() {
            let is_unclaimed_text = |&column: &usize| {
                self.roles[column] == Role::Ignored
                    && chosen[column].is_none()
                    && !Words::of(&self.headings[column]).says_aside()
                    && self.mostly(sheet, column, is_text)
            };
            let leading = (0..self.roles.len().min(2))
                .take_while(|&column| self.roles[column] == Role::Ignored)
                .find(is_unclaimed_text);
            if let Some(column) = leading {
                let names_indicators = self.sample(sheet, column).any(|cell| mentions_condition(&Words::of(cell)));
                self.roles[column] = if names_indicators { Role::Series } else { Role::Place };
            }
        }
        // A code belongs to the place only if the two go one to one.
        let place = self.column(Role::Place);
        self.keep_one(Role::Code, chosen, |layout, column| {
            let codes = distinct(layout, column);
            let Some(place) = place else { return Some((false, usize::MAX - codes)) };
            let rows = layout.body(sheet).take(SAMPLE).filter(|row| !row.cell(column).is_empty());
            let pairs: HashSet<_> = rows.map(|row| (row.cell(column), row.cell(place).to_lowercase())).collect();
            let names = distinct(layout, place);
            let is_of_place = rank(layout, column, PLACES).is_none_or(|own| Some(own) == rank(layout, place, PLACES));
            (codes > 0 && pairs.len() == codes && codes <= names + names / 4)
                .then_some((!is_of_place, usize::MAX - codes))
        });
    }

    fn settle_figures(&mut self, sheet: &Sheet, chosen: &[Option<Role>]) {
        let is_numeric =
            |layout: &Self, column| !layout.mostly(sheet, column, |cell| values::value(cell) == Value::Unreadable);
        let is_wide = |layout: &Self, column: usize| is_year_heading(&layout.headings[column]);
        let wide: Vec<_> = self.columns(Role::Value).filter(|&column| is_wide(self, column)).collect();
        // "Estimate" over words such as "lower bound" is a breakdown.
        for column in
            self.columns(Role::Value).filter(|&column| !wide.is_empty() && !is_wide(self, column)).collect::<Vec<_>>()
        {
            self.roles[column] = if is_numeric(self, column) { Role::Ignored } else { Role::Group };
        }
        let has_named_figures = self.roles.iter().any(|role| matches!(role, Role::Figures(_)));
        if wide.is_empty() {
            self.keep_one(Role::Value, chosen, |layout, column| {
                let heading = &layout.headings[column];
                (!has_named_figures && is_numeric(layout, column))
                    .then(|| (Words::of(heading).rank(VALUES), heading.len()))
            });
        }

        let mut group = "";
        for (column, heading) in self.headings.iter().enumerate() {
            // A merged cell above the heading holds its text in its first column only.
            let above = self.heading.checked_sub(1).map(|above| sheet.row(above)).filter(|above| above.width > 1);
            group = above.map(|above| above.cell(column)).filter(|cell| !cell.is_empty()).unwrap_or(group);
            let measure = match (self.roles[column], chosen[column]) {
                (_, Some(Role::Figures(indicator))) => Some(Measure::of(indicator)),
                (Role::Figures(_), _) if !Words::of(group).says_subgroup() => Measure::named(heading),
                (Role::Value, _) if Measure::named(group).is_some() || !mentions_condition(&Words::of(group)) => {
                    Measure::named(group)
                }
                _ => continue,
            };
            let year = values::year(heading).or_else(|| values::year(group).filter(|_| is_year_heading(group)));
            self.figures.push(FigureColumn {
                column,
                measure,
                year: year.filter(|_| self.column(Role::Year).is_none()),
            });
        }
    }

    pub fn report(&self, sheet: &Sheet, figures: usize) -> SheetReport {
        let column = |(column, heading): (usize, &String)| ColumnReport {
            heading: heading.clone(),
            role: self.roles[column],
            example: excerpt(self.sample(sheet, column).next().unwrap_or("")),
        };
        SheetReport {
            name: sheet.name.clone(),
            columns: self.headings.iter().enumerate().map(column).collect(),
            figures,
        }
    }
}
