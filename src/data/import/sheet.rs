//! A grid of text, packed so that a large file takes little more memory than its own size.

use crate::message::{Result, ids};
use crate::table::FORMULA_STARTS;
use crate::{limits, message};

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// This is a workbook's own name for it, with which `name` ends.
    pub tab: String,
    /// This is true where it was made from lines such as `2021: 35,2`, which have no heading.
    pub is_typed: bool,
    text: String,
    /// This says where each cell ends in `text`.
    cell_ends: Vec<u32>,
    /// This holds each row's first cell, and its line in the file. Blank rows are not kept.
    rows: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    first: usize,
    pub width: usize,
    pub line: usize,
}

impl Sheet {
    pub fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn in_workbook(file: &str, tab: &str) -> Self {
        Self { tab: tab.into(), ..Self::named(format!("{file}: {tab}")) }
    }

    pub fn push<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) -> Result<()> {
        let first = self.cell_ends.len();
        let mut filled = first;
        for cell in cells {
            let cell = cell.trim_matches(|letter: char| {
                letter.is_whitespace() || ['\u{feff}', '\u{200b}', '\u{1a}'].contains(&letter)
            });
            // Takes off the mark that keeps exported text from being run as a formula.
            let cell = cell.strip_prefix('\'').filter(|text| text.starts_with(FORMULA_STARTS)).unwrap_or(cell);
            self.text.push_str(cell);
            self.cell_ends.push(self.text.len() as u32);
            if !cell.is_empty() {
                filled = self.cell_ends.len();
            }
            self.within(ids::IMPORT_TOO_WIDE, self.cell_ends.len() - first, limits::COLUMNS)?;
        }
        self.cell_ends.truncate(filled);
        if filled > first {
            self.rows.push((first as u32, line as u32));
        }
        self.within(ids::IMPORT_TOO_LONG, self.rows.len(), limits::ROWS)?;
        self.within(ids::IMPORT_TOO_LARGE_UNPACKED, self.bytes() / limits::MEGABYTE, limits::UNPACKED_MEGABYTES)
    }

    pub fn within(&self, error: &str, size: usize, limit: usize) -> Result<()> {
        if size > limit { Err(message!(error, file = self.name.as_str(), limit = limit)) } else { Ok(()) }
    }

    pub fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.cell_ends[..])
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let (first, line) = (self.rows[index].0 as usize, self.rows[index].1 as usize);
        let end = self.rows.get(index + 1).map_or(self.cell_ends.len(), |next| next.0 as usize);
        Row { sheet: self, first, width: end - first, line }
    }

    pub fn rows_from(&self, first: usize) -> impl Iterator<Item = Row<'_>> + Clone {
        (first..self.len()).map(|index| self.row(index))
    }
}

impl<'a> Row<'a> {
    /// A cell past the row's end is empty.
    pub fn cell(self, column: usize) -> &'a str {
        if column >= self.width {
            return "";
        }
        let ends = &self.sheet.cell_ends;
        let start = (self.first + column).checked_sub(1).map_or(0, |before| ends[before]);
        &self.sheet.text[start as usize..ends[self.first + column] as usize]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width).map(move |column| self.cell(column))
    }

    pub fn has_several(self) -> bool {
        self.cells().filter(|cell| !cell.is_empty()).nth(1).is_some()
    }

    pub fn filled(self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }
}
