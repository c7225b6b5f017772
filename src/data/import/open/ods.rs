//! An OpenDocument spreadsheet's sheets.
//!
//! calamine spells out repeated cells before any limit can stop it, and does not tell a percentage from a number.

use std::collections::HashSet;
use std::io::BufRead;

use quick_xml::events::BytesStart;

use super::cell::Format;
use super::xml::{self, Piece, attribute};
use crate::data::import::budget::Budget;
use crate::data::import::meaning::values::{self, UNSAVED_FORMULA};
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

pub const CONTENT: &str = "content.xml";

/// How far one sheet has been read.
#[derive(Default)]
struct Cursor {
    sheet: Sheet,
    line: usize,
    row: Vec<String>,
    row_repeats: usize,
    column: usize,
    /// The number of columns whose looks have been described.
    described: usize,
    cell: Cell,
    /// The depth inside a comment or a drawing, whose words are not the cell's.
    aside: usize,
}

#[derive(Default)]
struct Cell {
    number: Option<f64>,
    is_percent: bool,
    /// A date, or true or false.
    value: Option<String>,
    shown: String,
    is_unsaved: bool,
    repeats: usize,
}

pub fn sheets(name: &str, content: impl BufRead, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut sheets, mut cursor) = (Vec::new(), Cursor::default());
    let (mut style, mut hidden_styles) = (None, HashSet::new());
    xml::read(name, content, |piece| {
        match piece {
            Piece::Start(_, tag) if cursor.aside > 0 || is_aside(tag) => cursor.aside += 1,
            Piece::End(_) if cursor.aside > 0 => cursor.aside -= 1,
            Piece::Text(text) if cursor.aside == 0 => cursor.cell.shown.push_str(text),
            Piece::Start("style", tag) => style = attribute(tag, "name"),
            Piece::Start("table-properties", tag) if xml::says(tag, "display", "false") => {
                hidden_styles.extend(style.take());
            }
            Piece::Start("table", tag) => {
                cursor.sheet = Sheet::in_workbook(name, &attribute(tag, "name").unwrap_or_default());
                cursor.sheet.hidden.sheet =
                    attribute(tag, "style-name").is_some_and(|own| hidden_styles.contains(&own));
            }
            Piece::Start(kind, tag) => cursor.start(kind, tag),
            Piece::End("table-cell" | "covered-table-cell") => cursor.end_cell(name, budget)?,
            Piece::End("table-row") => cursor.end_row()?,
            Piece::End("table") => {
                limits::at_most(name, sheets.len() + 1, limits::SHEETS)?;
                sheets.push(budget.keep(std::mem::take(&mut cursor).sheet)?);
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheets)
}

fn is_aside(tag: &BytesStart) -> bool {
    tag.local_name().as_ref() == "annotation" || tag.name().prefix().is_some_and(|prefix| prefix.as_ref() == "draw")
}

impl Cell {
    fn of(tag: &BytesStart) -> Self {
        let date = attribute(tag, "date-value").map(|date| date.chars().take(10).collect());
        Self {
            number: attribute(tag, "value").and_then(|value| value.parse().ok()),
            is_percent: xml::says(tag, "value-type", "percentage"),
            value: date.or_else(|| attribute(tag, "boolean-value")),
            shown: String::new(),
            is_unsaved: attribute(tag, "formula").is_some() && attribute(tag, "value-type").is_none(),
            repeats: xml::count(tag, "number-columns-repeated").unwrap_or(1),
        }
    }

    fn into_text(self) -> String {
        let shown = self.shown.trim();
        match self.number {
            // Excel saves an error with the value 0.
            _ if values::is_error(shown) => self.shown,
            Some(number) => {
                Format { is_percent: self.is_percent, brackets_negatives: shown.starts_with('(') }.show(number)
            }
            None if self.is_unsaved => UNSAVED_FORMULA.into(),
            None => self.value.unwrap_or(self.shown),
        }
    }
}

impl Cursor {
    fn start(&mut self, kind: &str, tag: &BytesStart) {
        let is_hidden = || attribute(tag, "visibility").is_some_and(|visibility| visibility != "visible");
        match kind {
            "table-column" => {
                let end = self.described.saturating_add(xml::count(tag, "number-columns-repeated").unwrap_or(1));
                self.sheet.hidden.columns.extend(is_hidden().then_some(self.described..end));
                self.described = end;
            }
            "table-row" => {
                (self.row_repeats, self.column) = (xml::count(tag, "number-rows-repeated").unwrap_or(1), 0);
                let first = self.line.saturating_add(1);
                self.sheet.hidden.lines.extend(is_hidden().then_some(first..first.saturating_add(self.row_repeats)));
            }
            "table-cell" | "covered-table-cell" => self.cell = Cell::of(tag),
            "p" | "s" | "tab" | "line-break" => {
                // A formula whose result is empty text has an empty paragraph.
                self.cell.is_unsaved = false;
                self.cell.shown.push(' ');
            }
            _ => {}
        }
    }

    fn end_cell(&mut self, file: &str, budget: &mut Budget) -> Result<()> {
        let (repeats, text) = (self.cell.repeats, std::mem::take(&mut self.cell).into_text());
        let end = self.column.saturating_add(repeats);
        if !text.trim().is_empty() {
            self.sheet.within(ids::IMPORT_TOO_WIDE, end, limits::COLUMNS)?;
            // Stored once, it may be in any number of cells.
            budget.unpack(file, text.len().saturating_mul(repeats.saturating_sub(1)))?;
            self.row.resize(self.column, String::new());
            self.row.resize(end, text);
        }
        self.column = end;
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let row = std::mem::take(&mut self.row);
        let copies = if row.is_empty() { 0 } else { self.row_repeats };
        self.sheet.within(ids::IMPORT_TOO_LONG, copies, limits::ROWS)?;
        for copy in 1..=copies {
            self.sheet.push(self.line.saturating_add(copy), row.iter().map(String::as_str))?;
        }
        self.line = self.line.saturating_add(self.row_repeats);
        Ok(())
    }
}
