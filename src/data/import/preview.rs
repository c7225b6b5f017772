//! The part of a sheet that the page shows, with what became of each cell.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::answers::Answers;
use super::audit::Audit;
use super::budget::File;
use super::fate::Fate;
use super::figures::children::roster::Purpose;
use super::meaning::content::Content;
use super::meaning::{ages, values};
use super::measured::report::Report;
use super::merge::conflicts::Conflict;
use super::outcome::Import;
use super::read::read;
use super::rule::Rule;
use super::sheet::Row;
use super::sheet_audit::{ColumnAudit, SheetAudit};
use crate::data::survey::Indicator;
use crate::message::{Result, excerpt, ids};
use crate::{limits, message};

/// A sheet of up to this many rows is shown whole.
const SHORT_SHEET: usize = 30;
/// A longer one shows this many rows from its top and after its headings, and this many of each fate.
const FIRST_ROWS: usize = 8;
const ROWS_OF_A_FATE: usize = 2;
/// This many more are shown where the user opens a gap.
const ROWS_OF_A_GAP: usize = 20;
/// A wider sheet shows only the columns that have something in the rows that are shown, and no more than the most.
const NARROW_SHEET: usize = 12;
const MOST_COLUMNS: usize = 60;
/// A longer number in a child's row may be a person's.
const LONGEST_MEASUREMENT: usize = 6;
/// A text is common if it is in this many of the rows that are searched.
const FEWEST_COMMON: usize = 3;
const SEARCHED_ROWS: usize = 1_000;

/// What the page asks for.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct PreviewRequest {
    pub answers: Answers,
    pub window: Window,
}

/// Which part of the files to show.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Window {
    /// The sheet's full name. By default it is the one that most needs a look.
    pub sheet: Option<String>,
    /// The first line of each gap that the user has opened.
    pub opened: BTreeSet<usize>,
    pub has_all_columns: bool,
    /// Whether a list of children shows its measurements and codes. Its other cells are always masked.
    pub shows_measurements: bool,
    /// The place and the year of the report on a list of children. No place stands for all of them.
    pub place: Option<String>,
    pub year: Option<i32>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub import: Import,
    pub sheets: Vec<SheetAudit>,
    pub conflict: Option<Conflict>,
    pub excerpt: Excerpt,
    /// What the lists of children give. `import` then holds only what any other tables do.
    pub report: Option<Report>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// The index of the sheet.
    pub sheet: usize,
    /// The indices of the columns that are shown.
    pub columns: Vec<usize>,
    pub parts: Vec<Part>,
    /// How many of the whole sheet's numbers had each fate.
    pub totals: Vec<(Fate, usize)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Part {
    /// It has a cell for each column that is shown.
    Row { line: usize, cells: Vec<ShownCell> },
    /// Some rows that are not shown, from this line.
    Gap { line: usize, rows: usize },
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ShownCell {
    /// `None` for a masked cell of a child's row.
    pub text: Option<String>,
    pub fate: Option<Fate>,
    pub is_number: bool,
    /// The place, the year and the indicator of each value that it went into.
    pub values: Vec<(String, i32, Indicator)>,
}

impl Preview {
    pub fn of(files: &[File], PreviewRequest { answers, window }: &PreviewRequest) -> Result<Self> {
        let audit = Audit(read(files, answers, Purpose::Report)?);
        if audit.import().places.iter().map(|place| place.surveys.len()).sum::<usize>() > limits::PAGE_SURVEYS {
            return Err(message!(ids::IMPORT_TOO_MANY_SURVEYS, limit = limits::PAGE_SURVEYS));
        }
        let sheets: Vec<_> = audit.sheets().cloned().collect();
        let is_doubted =
            |sheet: &SheetAudit| audit.import().doubts.iter().any(|(_, cause)| sheet.cause.as_ref() == Some(cause));
        let merit = |(at, sheet): &(usize, &SheetAudit)| {
            (window.sheet.as_ref() == Some(&sheet.name), is_doubted(sheet), sheet.figures > 0, std::cmp::Reverse(*at))
        };
        let (shown, sheet) =
            sheets.iter().enumerate().max_by_key(merit).ok_or_else(|| message!(ids::IMPORT_EMPTY, file = ""))?;
        let (excerpt, conflict) = (Excerpt::of(&audit, shown, sheet, window), audit.conflict().cloned());
        let report = Report::of(&audit.0, window.place.as_deref(), window.year);
        Ok(Self { import: audit.into_import(), sheets, conflict, excerpt, report })
    }
}

impl Excerpt {
    fn of(audit: &Audit, at: usize, sheet: &SheetAudit, window: &Window) -> Self {
        let (mut totals, mut rows_of) = (BTreeMap::new(), BTreeMap::new());
        let (count, mut to_show) = (audit.rows(at).count(), FIRST_ROWS);
        let mut rows: Vec<Result<Row, (usize, usize)>> = Vec::new();
        for (index, row) in audit.rows(at).enumerate() {
            let numbers = (0..row.width).filter(|&column| audit.is_counted(at, row, column));
            let mut fates: Vec<_> = numbers.filter_map(|column| audit.fate(at, row, column)).collect();
            fates.iter().for_each(|fate| *totals.entry(*fate).or_insert(0) += 1);
            fates.sort_unstable();
            fates.dedup();
            let mut is_telling = false;
            for fate in fates {
                let seen = rows_of.entry(fate).or_insert(0);
                *seen += 1;
                is_telling |= *seen <= ROWS_OF_A_FATE;
            }
            if sheet.heading_lines.contains(&row.line) {
                to_show = to_show.max(FIRST_ROWS + 1);
            } else if window.opened.contains(&row.line) {
                to_show = to_show.max(ROWS_OF_A_GAP);
            }
            let is_told = sheet.answers.lines.contains_key(&row.line);
            let is_shown = (count <= SHORT_SHEET && !sheet.lists_children)
                || to_show > 0
                || is_telling
                || is_told
                || index + 1 == count;
            to_show = to_show.saturating_sub(1);
            match rows.last_mut() {
                _ if is_shown => rows.push(Ok(row)),
                Some(Err((_, hidden))) => *hidden += 1,
                _ => rows.push(Err((row.line, 1))),
            }
        }
        let columns = columns_to_show(sheet, &rows.iter().flatten().copied().collect::<Vec<_>>(), window);
        let cell = |row: Row, column: usize| {
            let (cell, text) = (audit.cell(at, row, column), row.cell(column));
            let near =
                || audit.0.sheets[at].0.rows_from(row.position.saturating_sub(SEARCHED_ROWS / 2)).take(SEARCHED_ROWS);
            let is_common = || near().filter(|other| other.cell(column) == text).nth(FEWEST_COMMON - 1).is_some();
            let is_shown = text.is_empty()
                || (window.shows_measurements
                    && sheet.columns.get(column).is_some_and(|own| names_nobody(own, text, is_common)));
            ShownCell {
                text: cell.text.or(is_shown.then_some(text)).map(excerpt),
                fate: cell.fate,
                is_number: audit.is_counted(at, row, column),
                values: cell
                    .values
                    .iter()
                    .map(|(place, year, indicator)| (place.name.clone(), *year, *indicator))
                    .collect(),
            }
        };
        let part = |row: Result<Row, _>| match row {
            Ok(row) => Part::Row { line: row.line, cells: columns.iter().map(|&column| cell(row, column)).collect() },
            Err((line, rows)) => Part::Gap { line, rows },
        };
        Self { sheet: at, parts: rows.into_iter().map(part).collect(), columns, totals: totals.into_iter().collect() }
    }
}

/// Returns whether a cell of a child's row cannot be a name, an address, a date of birth or an identity number.
fn names_nobody(column: &ColumnAudit, text: &str, is_common: impl Fn() -> bool) -> bool {
    let is_brief = text.chars().count() <= 1 || (text.len() <= LONGEST_MEASUREMENT && values::is_number(text));
    match column.content {
        Content::ChildId | Content::BirthDate => false,
        _ if column.rule == Rule::Personal => false,
        // The user may have taken a column of names for something else.
        _ if is_brief || column.rule == Rule::Told || column.content == Content::Ignored => is_brief,
        Content::Age => ages::in_words(text).is_some(),
        // A name may have slipped into another column, but not again and again.
        _ => is_common(),
    }
}

fn columns_to_show(sheet: &SheetAudit, rows: &[Row], window: &Window) -> Vec<usize> {
    let mut columns: Vec<_> = (0..sheet.columns.len()).collect();
    if columns.len() > NARROW_SHEET && !window.has_all_columns {
        let body = || rows.iter().filter(|row| row.line >= sheet.heading_lines.end);
        columns.retain(|&column| body().any(|row| row.cell(column).contains(char::is_alphanumeric)));
        let is_unread = |column: usize| sheet.columns[column].content == Content::Ignored;
        // Where the sheet has been understood, its unread notes and links would only hide the figures.
        columns.retain(|&column| sheet.figures == 0 || sheet.columns[column].is_numeric || !is_unread(column));
        columns.sort_by_cached_key(|&column| is_unread(column));
        columns.truncate(MOST_COLUMNS);
        columns.sort_unstable();
    }
    columns
}
