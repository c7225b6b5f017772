//! A grid of text, packed so that a large file takes little more memory than its own size.

use std::ops::Range;

use crate::message::{Result, ids};
use crate::table::FORMULA_STARTS;
use crate::{limits, message};

#[derive(Default)]
pub struct Sheet {
    pub name: String,
    /// A workbook's own name for the sheet, with which `name` ends. Empty for a text file.
    pub tab: String,
    /// Whether the sheet was made from lines such as `2021: 35,2`, which have no heading.
    pub is_typed: bool,
    /// Whether its workbook has a sheet like it for each place, named after that place.
    pub is_one_of_places: bool,
    /// Whether all its rows are visits of one child.
    pub is_of_one_child: bool,
    pub hidden: Hidden,
    /// What stands between the cells of a text file.
    pub delimiter: Option<u8>,
    text: String,
    /// Where each cell ends in `text`.
    cell_ends: Vec<u32>,
    /// Each row's first cell, and its line in the file. Blank rows are not kept.
    rows: Vec<(u32, u32)>,
}

/// What a workbook does not show its reader.
#[derive(Clone, Default)]
pub struct Hidden {
    pub sheet: bool,
    /// Ranges of lines, from 1, in order.
    pub lines: Vec<Range<usize>>,
    /// Ranges of columns, from 0, in order.
    pub columns: Vec<Range<usize>>,
}

fn is_within(ranges: &[Range<usize>], at: usize) -> bool {
    ranges.get(ranges.partition_point(|range| range.end <= at)).is_some_and(|range| range.contains(&at))
}

/// Returns a column's name in a spreadsheet: A for 0, and AA for 26.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    sheet: &'a Sheet,
    first: usize,
    pub width: usize,
    /// Its number in a spreadsheet, from 1.
    pub line: usize,
    /// Its index among the sheet's rows.
    pub position: usize,
}

impl Sheet {
    pub fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    pub fn in_workbook(file: &str, tab: &str) -> Self {
        Self { tab: tab.into(), ..Self::named(format!("{file}: {tab}")) }
    }

    pub fn without_rows(&self) -> Self {
        Self {
            tab: self.tab.clone(),
            hidden: self.hidden.clone(),
            delimiter: self.delimiter,
            ..Self::named(self.name.clone())
        }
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
        // The headings do not count.
        self.within(ids::IMPORT_TOO_LONG, self.rows.len().saturating_sub(1), limits::ROWS)?;
        self.within(ids::IMPORT_TOO_LARGE_UNPACKED, self.bytes() / limits::MEGABYTE, limits::UNPACKED_MEGABYTES)
    }

    pub fn within(&self, error: &str, size: usize, limit: usize) -> Result<()> {
        if size > limit { Err(message!(error, file = self.name.as_str(), limit = limit)) } else { Ok(()) }
    }

    pub fn bytes(&self) -> usize {
        self.text.len() + size_of_val(&self.cell_ends[..])
    }

    /// Frees the room that was kept for more rows.
    pub fn shrink(&mut self) {
        self.text.shrink_to_fit();
        self.cell_ends.shrink_to_fit();
    }

    pub fn cell_count(&self) -> usize {
        self.cell_ends.len()
    }

    pub fn hides_column(&self, column: usize) -> bool {
        is_within(&self.hidden.columns, column)
    }

    /// Returns the row and the column of the cell with this [`Row::index`].
    pub fn locate(&self, cell: usize) -> (Row<'_>, usize) {
        let row = self.row(self.rows.partition_point(|(first, _)| *first as usize <= cell) - 1);
        (row, cell - row.first)
    }

    /// Returns the index of the first row that is on this line or after it.
    pub fn row_at_line(&self, line: usize) -> usize {
        self.rows.partition_point(|(_, own)| (*own as usize) < line)
    }

    /// Returns the names that may say what the sheet holds: a workbook's own for it, and then its file's.
    pub fn names(&self) -> [&str; 2] {
        let file = self.name.strip_suffix(&self.tab).unwrap_or(&self.name).trim_end_matches(": ");
        [&self.tab, file.rsplit(['/', '\\']).next().unwrap_or(file)]
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let (first, line) = (self.rows[index].0 as usize, self.rows[index].1 as usize);
        let end = self.rows.get(index + 1).map_or(self.cell_ends.len(), |next| next.0 as usize);
        Row { sheet: self, first, width: end - first, line, position: index }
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

    /// Returns a cell's position among all the cells of the sheet.
    pub fn index(self, column: usize) -> usize {
        self.first + column
    }

    /// Returns a cell's name in a spreadsheet, such as C12.
    pub fn address(self, column: usize) -> String {
        format!("{}{}", column_letters(column), self.line)
    }

    pub fn is_hidden(self) -> bool {
        is_within(&self.sheet.hidden.lines, self.line)
    }

    /// Returns the column and the text of the row's only filled cell.
    pub fn only_cell(self) -> Option<(usize, &'a str)> {
        (!self.has_several()).then(|| (self.width - 1, self.cell(self.width - 1)))
    }

    pub fn has_several(self) -> bool {
        self.cells().filter(|cell| !cell.is_empty()).nth(1).is_some()
    }

    pub fn filled(self) -> usize {
        self.cells().filter(|cell| !cell.is_empty()).count()
    }
}
