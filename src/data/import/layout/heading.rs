//! A sheet's headings, which may take several rows, and the title above them.

use std::ops::Range;

use crate::data::import::answers::SheetAnswers;
use crate::data::import::meaning::child_headings::{self, name_measurements};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::heading_rules::suggest;
use crate::data::import::meaning::label::{Label, Unit};
use crate::data::import::meaning::measure::{growth_index, is_about_something_else, mentions_condition};
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values;
use crate::data::import::meaning::vocabulary::{Term, VALUES};
use crate::data::import::meaning::words::{Words, same_text};
use crate::data::import::meaning::years::{self, is_year_heading};
use crate::data::import::sheet::{Row, Sheet};

/// The headings are looked for in this many rows.
const TOP: usize = 50;
/// The headings have at most this many rows on each side of their likeliest.
const MOST_EXTRA_ROWS: usize = 4;
/// A row with this merit names a key and a figure, and only a wider one can be more of a heading.
const CONVINCING: usize = 3;
const LONGEST_HEADING: usize = 200;

pub struct Header {
    /// Empty if the sheet has no headings.
    pub rows: Range<usize>,
    pub score: usize,
    /// One for each column of the sheet.
    pub headings: Vec<Heading>,
    /// The number of columns that the rows of headings reach.
    pub width: usize,
    /// The text above the headings.
    pub title: String,
}

/// What stands over one column.
pub struct Heading {
    /// Its lowest cell. A column under no heading goes by its number, as "#3".
    pub own: String,
    /// All its cells.
    pub name: String,
    /// The cells that say what the column holds.
    pub label: String,
    pub words: Words,
    /// A cell above that says something else, such as a place.
    pub other: String,
    pub year: Option<i32>,
    pub unit: Unit,
    pub is_unnamed: bool,
}

pub fn has_figure(row: Row) -> bool {
    row.cells().any(|cell| (values::number(cell).is_some() && !is_year_heading(cell)) || values::has_a_nik(cell))
}

const KEYS: [Content; 3] = [Content::Place, Content::Year, Content::Series];

fn is_key(cell: &str) -> bool {
    KEYS.contains(&suggest(cell).content)
}

/// Returns the index of the row that looks most like headings, and its score.
pub fn likeliest_row(sheet: &Sheet) -> Option<(usize, usize)> {
    let rows = sheet.rows_from(0).take(TOP.min(sheet.len().saturating_sub(1).max(1))).enumerate();
    let (mut best, mut is_below_figures) = (None::<(usize, (usize, usize))>, false);
    for (index, row) in rows.filter(|(_, row)| row.width >= 2) {
        if has_figure(row) {
            is_below_figures |= row.has_several();
            continue;
        }
        let (score, filled) = (score(row), row.filled());
        // A child's row may hold nothing but words that a heading has too: "Desa A, Pendek, Gizi Kurang". And a
        // second table does not displace the first.
        let is_better = |(_, best): (usize, (usize, usize))| {
            (score, filled) > best && (best.0 < CONVINCING || filled > best.1) && (score > 0 || !is_below_figures)
        };
        if best.is_none_or(is_better) && (score > 0 || !is_below_figures || filled > sheet.row(0).filled()) {
            best = Some((index, (score, filled)));
        }
    }
    best.map(|(index, (score, _))| (index, score))
}

fn score(row: Row) -> usize {
    let cells = row.cells().filter(|cell| cell.len() < LONGEST_HEADING);
    let contents: Vec<_> = cells.map(|cell| suggest(cell).content).collect();
    let keys = KEYS.iter().filter(|key| contents.contains(key)).count();
    let measurements =
        if name_measurements(row.cells().filter(|cell| cell.len() < LONGEST_HEADING)) { CONVINCING } else { 0 };
    2 * keys
        + measurements
        + contents.iter().filter(|content| content.is_values() || content.is_scores()).count().min(3)
}

/// Returns whether a cell needs another to say what it is about, as "Female", "2019" and "%" do.
pub fn is_qualifier(cell: &str) -> bool {
    let words = Words::of(cell);
    is_year_heading(cell)
        || (words.each().next().is_some() && words.are_among(&[VALUES, &[Term::BareValue, Term::Qualifier]]))
        || Scope::of_label(&words) != Scope::Everyone
        || (Scope::of_cell(cell) == Scope::Everyone && !mentions_condition(&words))
        || words.says_aside()
}

/// Returns whether a cell says anything that bears on the figures under it.
fn is_telling(cell: &str) -> bool {
    let words = Words::of(cell);
    is_qualifier(cell)
        || mentions_condition(&words)
        || growth_index(&words).is_some()
        || is_about_something_else(&words)
        || Label::of(cell).is_some()
}

/// Returns whether `lower` may be more of the headings, and not a row of data.
fn may_continue(upper: Row, lower: Row) -> bool {
    let starts_alike = lower.cell(0).is_empty() || lower.cell(0) == upper.cell(0);
    !has_figure(lower) && (starts_alike || (upper.cell(0).is_empty() && is_key(lower.cell(0))))
}

fn is_mostly_telling(row: Row) -> bool {
    let telling = row.cells().filter(|cell| !cell.is_empty() && is_telling(cell)).count();
    2 * telling >= row.cells().skip(1).filter(|cell| !cell.is_empty()).count().max(1) || name_measurements(row.cells())
}

/// Returns whether `upper` heads groups of the columns in `lower`, and is not a title or a note.
fn spans(upper: Row, lower: Row) -> bool {
    let starts_alike = upper.cell(0).is_empty() || lower.cell(0).is_empty() || upper.cell(0) == lower.cell(0);
    let is_a_note = (upper.width == 2 && !starts_alike) || Words::of(upper.cell(0)).position(Term::Note) == Some(0);
    // Cells that are merged downwards leave a blank line.
    let blank_lines = usize::from(lower.cell(0).is_empty() && upper.has_several());
    upper.line + 1 + blank_lines >= lower.line && upper.width > 1 && !has_figure(upper) && !is_a_note
}

/// Returns the row that has the most of the headings that the user has named.
fn row_with_told_headings(sheet: &Sheet, told: &SheetAnswers) -> Option<usize> {
    let matches = |row: Row| told.columns.keys().filter(|name| row.cells().any(|cell| same_text(cell, name))).count();
    let rows = (0..sheet.len().min(TOP)).rev().map(|at| (at, matches(sheet.row(at))));
    rows.filter(|(at, count)| *count > 0 && sheet.row(*at).has_several())
        .max_by_key(|(_, count)| *count)
        .map(|(at, _)| at)
}

fn rows_above(sheet: &Sheet, lowest: usize) -> usize {
    (1..=lowest).rev().take_while(|&at| spans(sheet.row(at - 1), sheet.row(at))).take(MOST_EXTRA_ROWS).count()
}

fn rows_around(sheet: &Sheet, middle: usize) -> Range<usize> {
    let below = (middle + 1..sheet.len() - 1).take_while(|&at| may_continue(sheet.row(at - 1), sheet.row(at)));
    let lowest = below.take(MOST_EXTRA_ROWS).filter(|&at| is_mostly_telling(sheet.row(at))).last();
    middle - rows_above(sheet, middle)..lowest.unwrap_or(middle) + 1
}

fn heading_rows(sheet: &Sheet, told: &SheetAnswers) -> Range<usize> {
    if let Some(line) = told.heading_line {
        let end = sheet.row_at_line(line.saturating_add(1));
        return end.checked_sub(1).map_or(0..0, |lowest| lowest - rows_above(sheet, lowest)..end);
    }
    let found = likeliest_row(sheet).map_or(0..0, |(row, _)| rows_around(sheet, row));
    let is_named = |heading: &Heading| told.columns.keys().any(|name| heading.is_called(name));
    if told.columns.is_empty() || headings(sheet, found.clone(), 0).iter().any(is_named) {
        return found;
    }
    row_with_told_headings(sheet, told).map_or(found, |row| rows_around(sheet, row))
}

impl Header {
    pub fn find(sheet: &Sheet, told: &SheetAnswers) -> Self {
        let rows = heading_rows(sheet, told);
        let own = || rows.clone().map(|at| sheet.row(at));
        let above: Vec<_> = (rows.start.saturating_sub(TOP)..rows.start).map(|at| sheet.row(at)).collect();
        // Above a second table stand the first one's rows, and its title.
        let after_table = above.iter().rposition(|row| row.filled() > 2 && has_figure(*row)).map_or(0, |at| at + 1);
        let title = above[after_table..].iter().flat_map(|row| row.cells()).filter(|cell| !cell.is_empty());
        let columns = sheet.rows_from(rows.start).map(|row| row.width).max().unwrap_or(0);
        Self {
            score: own().map(score).max().unwrap_or(0),
            headings: headings(sheet, rows.clone(), columns),
            width: own().map(|row| row.width).max().unwrap_or(columns),
            title: title.collect::<Vec<_>>().join(" "),
            rows,
        }
    }
}

fn headings(sheet: &Sheet, rows: Range<usize>, fewest: usize) -> Vec<Heading> {
    let rows: Vec<_> = rows.map(|at| sheet.row(at)).collect();
    // A merged cell holds its text in its first column only, so each row's last text is carried to the right.
    let mut carried = vec![""; rows.len()];
    let heading = |column: usize| {
        // A row of units has a dash, or a year's pattern, under a column that needs none.
        let says_something = |row: &Row| {
            let words = Words::of(row.cell(column));
            !words.is_empty() && !words.is(Term::YearPattern)
        };
        if let Some(highest) = rows.iter().position(says_something) {
            for (text, row) in carried.iter_mut().zip(&rows).skip(highest) {
                *text = row.cell(column);
            }
        }
        match rows.iter().rposition(says_something) {
            Some(lowest) => Heading::of(&carried[..lowest], carried[lowest]),
            None => Heading { is_unnamed: true, ..Heading::of(&[], &format!("#{}", column + 1)) },
        }
    };
    (0..rows.iter().map(|row| row.width).fold(fewest, usize::max)).map(heading).collect()
}

/// "L" and "P" are the sexes only at the end of a label, so one that has cells below it is spelled out.
fn in_full(cell: &str) -> &str {
    let sexes = [(Term::BoysSuffix, "boys"), (Term::GirlsSuffix, "girls")];
    sexes.into_iter().find(|(letter, _)| Words::of(cell).is(*letter)).map_or(cell, |(_, word)| word)
}

impl Heading {
    fn of(above: &[&str], own: &str) -> Self {
        let takes_more = !above.is_empty() && (!is_key(own) && is_telling(own) || is_year_heading(own));
        let above: Vec<_> =
            above.iter().copied().filter(|cell| takes_more && !cell.is_empty() && *cell != own).collect();
        let (mut parts, mut other) = (vec![own], "");
        for &cell in above.iter().rev() {
            let is_condition = |cell: &&str| mentions_condition(&Words::of(cell));
            // "Pendek" under "Stunting" is a class of it, and is named in full by itself.
            if is_telling(cell) && !(is_condition(&cell) && parts.iter().any(is_condition)) {
                parts.insert(0, in_full(cell));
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
            words: Words::of(&parts.join(" ")),
            other: other.into(),
            year: upwards().filter(dated).find_map(years::year),
            unit: upwards().map(Unit::of).fold(Unit::Unstated, Unit::or),
            is_unnamed: false,
        }
    }

    /// Returns what it would say of its column in a list of children.
    pub fn of_a_child(&self) -> Option<Content> {
        child_headings::content(&self.own).or_else(|| child_headings::content(&self.name))
    }

    pub fn is_called(&self, name: &str) -> bool {
        same_text(&self.name, name) || same_text(&self.own, name)
    }

    /// Takes the words for an interval out of the label, for a column whose cells hold the estimate too.
    pub fn drop_interval(&mut self) {
        // In capitals, an abbreviation is still found.
        self.label = self.words.without(Term::Interval).to_uppercase();
        self.words = Words::of(&self.label);
    }
}
