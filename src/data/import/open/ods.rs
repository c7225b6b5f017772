//! An OpenDocument spreadsheet's sheets.
//!
//! calamine spells out repeated cells before any limit can stop it, and does not tell a percentage from a number.

use std::io::BufRead;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::cell;
use crate::data::import::budget::{Budget, damaged};
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

pub const CONTENT: &str = "content.xml";

/// A cursor is how far one sheet has been read.
#[derive(Default)]
struct Cursor {
    sheet: Sheet,
    line: usize,
    row: Vec<String>,
    row_repeats: usize,
    column: usize,
    cell: String,
    cell_repeats: usize,
    /// A cell with no value of its own is the text inside it.
    takes_text: bool,
    is_in_comment: bool,
}

pub fn sheets(name: &str, content: impl BufRead, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut reader, mut buffer) = (Reader::from_reader(content), Vec::new());
    reader.config_mut().expand_empty_elements = true;
    let (mut sheets, mut cursor) = (Vec::new(), Cursor::default());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(|error| damaged(name, &error))? {
            Event::Start(tag) => cursor.start(name, &tag),
            Event::Text(text) => cursor.add_text(&text.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(letter)) => cursor.add_text(&letter.to_string()),
                _ => cursor.add_text(resolve_xml_entity(&entity).unwrap_or("")),
            },
            Event::End(tag) => match tag.local_name().as_ref() {
                "annotation" => cursor.is_in_comment = false,
                "table-cell" | "covered-table-cell" => cursor.end_cell(name, budget)?,
                "table-row" => cursor.end_row()?,
                "table" => {
                    limits::at_most(name, sheets.len() + 1, limits::SHEETS)?;
                    sheets.push(budget.keep(std::mem::take(&mut cursor).sheet)?);
                }
                _ => {}
            },
            Event::Eof => return Ok(sheets),
            _ => {}
        }
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into())
}

impl Cursor {
    fn start(&mut self, file: &str, tag: &BytesStart) {
        let repeats = |name| attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1);
        match tag.local_name().as_ref() {
            "table" => self.sheet = Sheet::in_workbook(file, &attribute(tag, "name").unwrap_or_default()),
            "table-row" => (self.row_repeats, self.column) = (repeats("number-rows-repeated"), 0),
            "table-cell" | "covered-table-cell" => {
                let is_percent = attribute(tag, "value-type").is_some_and(|kind| kind == "percentage");
                let number =
                    attribute(tag, "value").and_then(|value| Some(cell::number(value.parse().ok()?, is_percent)));
                let date = || attribute(tag, "date-value").map(|date| date.chars().take(10).collect());
                let value = number.or_else(date).or_else(|| attribute(tag, "boolean-value"));
                self.takes_text = value.is_none();
                (self.cell, self.cell_repeats) = (value.unwrap_or_default(), repeats("number-columns-repeated"));
            }
            "annotation" => self.is_in_comment = true,
            "p" | "s" | "tab" | "line-break" if !self.cell.is_empty() => self.add_text(" "),
            _ => {}
        }
    }

    fn add_text(&mut self, text: &str) {
        if self.takes_text && !self.is_in_comment {
            self.cell.push_str(text);
        }
    }

    fn end_cell(&mut self, file: &str, budget: &mut Budget) -> Result<()> {
        let (text, end) = (std::mem::take(&mut self.cell), self.column.saturating_add(self.cell_repeats));
        if !text.trim().is_empty() {
            self.sheet.within(ids::IMPORT_TOO_WIDE, end, limits::COLUMNS)?;
            // Stored once, it may be in any number of cells.
            budget.unpack(file, text.len().saturating_mul(self.cell_repeats.saturating_sub(1)))?;
            self.row.resize(self.column, String::new());
            self.row.resize(end, text);
        }
        (self.column, self.takes_text) = (end, false);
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
