//! A sheet's heading, which may take several rows, and the title above it.

use std::ops::Range;

use crate::data::import::meaning::label::{Label, Unit};
use crate::data::import::meaning::measure::{growth_index, is_about_something_else, mentions_condition};
use crate::data::import::meaning::role::{BARE_VALUES, Role, VALUES};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years::{self, is_year_heading};
use crate::data::import::sheet::{Row, Sheet};

/// The heading is looked for in this many rows.
const TOP: usize = 50;
/// A heading has at most this many rows on each side of its likeliest.
const MOST_EXTRA_ROWS: usize = 2;
/// A row with this merit names a key and a figure, and only a wider one can be more of a heading.
const CONVINCING: usize = 3;

pub struct Header {
    pub rows: Range<usize>,
    pub score: usize,
    pub headings: Vec<Heading>,
    /// These are the rows above the heading.
    pub title: String,
}

/// A heading is what stands over one column.
pub struct Heading {
    /// This is its lowest cell.
    pub own: String,
    /// This is all its cells, and differs from column to column where they do.
    pub name: String,
    /// This is the cells that say what the column holds.
    pub label: String,
    /// This is a cell above that says something else, such as a place.
    pub other: String,
    pub year: Option<i32>,
    pub unit: Unit,
}

fn has_figure(row: Row) -> bool {
    row.cells().any(|cell| values::number(cell).is_some() && !is_year_heading(cell))
}

fn is_key(role: Role) -> bool {
    matches!(role, Role::Place | Role::Year | Role::Series)
}

/// Gives the row that looks most like a heading, and how much.
pub fn likeliest_row(sheet: &Sheet) -> Option<(usize, usize)> {
    let merit = |row: Row| {
        let roles: Vec<_> = row.cells().filter(|cell| cell.len() < 200).map(Role::of_heading).collect();
        let keys = [Role::Place, Role::Year, Role::Series].iter().filter(|key| roles.contains(key)).count();
        let is_figures =
            |role: &&Role| matches!(role, Role::Figures(_) | Role::Value | Role::HeightForAge | Role::WeightForHeight);
        (2 * keys + roles.iter().filter(is_figures).count().min(3), row.filled())
    };
    let rows = sheet.rows_from(0).take(TOP.min(sheet.len().saturating_sub(1).max(1))).enumerate();
    let mut best: Option<(usize, (usize, usize))> = None;
    for (index, row) in rows.filter(|(_, row)| row.width >= 2 && !has_figure(*row)) {
        let (score, filled) = merit(row);
        // A child's row may hold nothing but words that a heading has too: "Desa A, Pendek, Gizi Kurang".
        let is_better =
            |(_, best): (usize, (usize, usize))| (score, filled) > best && (best.0 < CONVINCING || filled > best.1);
        if best.is_none_or(is_better) {
            best = Some((index, (score, filled)));
        }
    }
    best.map(|(index, (score, _))| (index, score))
}

/// Tells whether a cell needs another to say what it is about, as "Female", "2019" and "%" do.
pub fn is_qualifier(cell: &str) -> bool {
    let words = Words::of(cell);
    let others =
        "n|abs|kasus|cases|balita|anak|children|severe|moderate|berat|sedang|normal|tinggi|diukur|measured|of|below|sd";
    is_year_heading(cell)
        || (words.each().next().is_some() && words.are_among(&[VALUES, BARE_VALUES, others]))
        || Scope::of_label(&words) != Scope::Everyone
        || Scope::of_cell(cell) == Scope::Everyone
        || words.says_aside()
}

/// Tells whether a cell says anything that bears on the figures under it.
fn is_telling(cell: &str) -> bool {
    let words = Words::of(cell);
    is_qualifier(cell)
        || mentions_condition(&words)
        || growth_index(&words).is_some()
        || is_about_something_else(&words)
        || Label::of(cell).is_some()
}

/// Tells whether `lower` is more of the heading, and not the first row of data.
fn continues(upper: Row, lower: Row) -> bool {
    let telling = lower.cells().filter(|cell| !cell.is_empty() && is_telling(cell)).count();
    let starts_alike = lower.cell(0).is_empty() || lower.cell(0) == upper.cell(0);
    let starts_the_keys = upper.cell(0).is_empty() && is_key(Role::of_heading(lower.cell(0)));
    let is_mostly_telling = 2 * telling >= lower.cells().skip(1).filter(|cell| !cell.is_empty()).count().max(1);
    !has_figure(lower) && is_mostly_telling && (starts_alike || starts_the_keys)
}

/// Tells whether `upper` heads groups of the columns in `lower`, and is not a title or a note.
fn spans(upper: Row, lower: Row) -> bool {
    let last_line = upper.line + upper.cells().map(|cell| cell.matches('\n').count()).sum::<usize>();
    let starts_alike = upper.cell(0).is_empty() || lower.cell(0).is_empty() || upper.cell(0) == lower.cell(0);
    let is_a_note = (upper.width == 2 && !starts_alike) || Words::of(upper.cell(0)).starts_a_note();
    last_line + 1 >= lower.line && upper.width > 1 && !has_figure(upper) && !is_a_note
}

impl Header {
    pub fn find(sheet: &Sheet) -> Option<Self> {
        let (likeliest, score) = likeliest_row(sheet)?;
        let above = (1..=likeliest).rev().take_while(|&at| spans(sheet.row(at - 1), sheet.row(at)));
        let below = (likeliest + 1..sheet.len() - 1).take_while(|&at| continues(sheet.row(at - 1), sheet.row(at)));
        let [above, below] = [above.take(MOST_EXTRA_ROWS).count(), below.take(MOST_EXTRA_ROWS).count()];
        let rows = likeliest - above..likeliest + below + 1;
        let cells = sheet.rows_from(0).take(rows.start).flat_map(Row::cells).filter(|cell| !cell.is_empty());
        let title = cells.collect::<Vec<_>>().join(" ");
        let headings = headings(&rows.clone().map(|at| sheet.row(at)).collect::<Vec<_>>());
        Some(Self { rows, score, headings, title })
    }
}

fn headings(rows: &[Row]) -> Vec<Heading> {
    // A merged cell holds its text in its first column only, so each row's last text is carried to the right.
    let mut carried = vec![""; rows.len()];
    let heading = |column: usize| {
        // A row of units has a dash, or a year's pattern, under a column that needs none.
        let says_something = |row: &Row| !Words::of(row.cell(column)).is("|yyyy");
        let lowest = rows.iter().rposition(says_something);
        if let Some(highest) = rows.iter().position(says_something) {
            for (text, row) in carried.iter_mut().zip(rows).skip(highest) {
                *text = row.cell(column);
            }
        }
        match lowest {
            Some(lowest) => Heading::of(&carried[..lowest], carried[lowest]),
            None => Heading::of(&[], &format!("#{}", column + 1)),
        }
    };
    (0..rows.iter().map(|row| row.width).max().unwrap_or(0)).map(heading).collect()
}

impl Heading {
    fn of(above: &[&str], own: &str) -> Self {
        let takes_more = !is_key(Role::of_heading(own)) && is_telling(own) || is_year_heading(own);
        let above: Vec<_> =
            above.iter().copied().filter(|cell| takes_more && !cell.is_empty() && *cell != own).collect();
        let (mut parts, mut other) = (vec![own], "");
        for &cell in above.iter().rev() {
            let is_condition = |cell: &&str| mentions_condition(&Words::of(cell));
            // "Pendek" under "Stunting" is a class of it, and is named in full by itself.
            if is_telling(cell) && !(is_condition(&cell) && parts.iter().any(is_condition)) {
                parts.insert(0, cell);
            } else if !is_telling(cell) {
                other = cell;
            }
        }
        let upwards = || std::iter::once(own).chain(above.iter().rev().copied());
        let dated = |cell: &&str| *cell == own || is_year_heading(cell) || Label::of(cell).is_some();
        Self {
            own: own.into(),
            name: above.iter().chain([&own]).copied().collect::<Vec<_>>().join(" "),
            label: parts.join(" "),
            other: other.into(),
            year: upwards().filter(dated).find_map(years::year),
            unit: upwards().map(Unit::of).fold(Unit::Unstated, Unit::or),
        }
    }

    /// A column under no heading goes by its number, as "#3".
    pub fn is_unnamed(&self) -> bool {
        self.own.starts_with('#')
    }

    pub fn words(&self) -> Words {
        Words::of(&self.label)
    }
}
