//! The sheets of an Excel 2003 XML file, which many programs write under the name of an xls file.

use std::collections::HashMap;

use quick_xml::events::BytesStart;

use super::cell::Format;
use super::xml::{self, Piece, attribute};
use crate::data::import::budget::Budget;
use crate::data::import::meaning::values::UNSAVED_FORMULA;
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

/// How far one sheet has been read. Lines and columns count from 1, as the file's indices do.
#[derive(Default)]
struct Cursor {
    sheet: Sheet,
    line: usize,
    row: Vec<String>,
    column: usize,
    /// The number of columns whose looks have been described.
    described: usize,
    cell: Cell,
    is_in_comment: bool,
}

#[derive(Default)]
struct Cell {
    format: Format,
    has_formula: bool,
    merged: usize,
    /// The type of its data, once that has started.
    kind: Option<String>,
    text: String,
}

pub fn is_one(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(5_000)];
    start.contains("urn:schemas-microsoft-com:office:spreadsheet") && !start.to_lowercase().contains("<html")
}

pub fn sheets(name: &str, text: &str, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut sheets, mut cursor) = (Vec::new(), Cursor::default());
    let (mut style, mut formats) = (None, HashMap::new());
    xml::read(name, text.as_bytes(), |piece| {
        match piece {
            Piece::Start("Style", tag) => style = attribute(tag, "ID"),
            Piece::Start("NumberFormat", tag) => {
                let code = attribute(tag, "Format").unwrap_or_default();
                formats.insert(style.take(), Format::of_code(if code == "Percent" { "0%" } else { &code }));
            }
            Piece::Start("Worksheet", tag) => {
                cursor.sheet = Sheet::in_workbook(name, &attribute(tag, "Name").unwrap_or_default());
            }
            Piece::Start("Cell", tag) => {
                cursor.start_cell(tag, formats.get(&attribute(tag, "StyleID")).copied().unwrap_or_default());
            }
            Piece::Start(kind, tag) => cursor.start(kind, tag),
            Piece::Text("SheetHidden" | "SheetVeryHidden") if cursor.cell.kind.is_none() => {
                cursor.sheet.hidden.sheet = true;
            }
            Piece::Text(text) if cursor.cell.kind.is_some() && !cursor.is_in_comment => cursor.cell.text.push_str(text),
            Piece::End("Comment") => cursor.is_in_comment = false,
            Piece::End("Cell") => cursor.end_cell()?,
            Piece::End("Row") => {
                cursor.sheet.push(cursor.line, std::mem::take(&mut cursor.row).iter().map(String::as_str))?
            }
            Piece::End("Worksheet") => {
                limits::at_most(name, sheets.len() + 1, limits::SHEETS)?;
                sheets.push(budget.keep(std::mem::take(&mut cursor).sheet)?);
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(sheets)
}

/// Returns the first and the last index of a row or a column, which by default follows the one before.
fn span(tag: &BytesStart, before: usize) -> (usize, usize) {
    let first = xml::count(tag, "Index").unwrap_or(0).max(before + 1).min(u32::MAX as usize / 4);
    (first, first + xml::count(tag, "Span").unwrap_or(0).min(limits::ROWS))
}

impl Cursor {
    fn start(&mut self, kind: &str, tag: &BytesStart) {
        match kind {
            "Column" => {
                let (first, last) = span(tag, self.described);
                self.sheet.hidden.columns.extend(xml::is_true(tag, "Hidden").then_some(first - 1..last));
                self.described = last;
            }
            "Row" => {
                let (first, last) = span(tag, self.line);
                self.sheet.hidden.lines.extend(xml::is_true(tag, "Hidden").then_some(first..last + 1));
                (self.line, self.column) = (last, 0);
            }
            "Comment" => self.is_in_comment = true,
            "Data" if !self.is_in_comment => self.cell.kind = Some(attribute(tag, "Type").unwrap_or_default()),
            _ => {}
        }
    }

    fn start_cell(&mut self, tag: &BytesStart, format: Format) {
        (self.column, _) = span(tag, self.column);
        let merged = xml::count(tag, "MergeAcross").unwrap_or(0).min(limits::COLUMNS);
        self.cell = Cell { format, has_formula: attribute(tag, "Formula").is_some(), merged, ..Cell::default() };
    }

    fn end_cell(&mut self) -> Result<()> {
        let Cell { format, has_formula, merged, kind, text } = std::mem::take(&mut self.cell);
        let text = match (kind.as_deref(), text.trim().parse()) {
            (Some("Number"), Ok(number)) => format.show(number),
            (Some("DateTime"), _) => text.chars().take(10).collect(),
            (None | Some("Number"), _) if has_formula && text.trim().is_empty() => UNSAVED_FORMULA.into(),
            _ => text,
        };
        if !text.trim().is_empty() {
            self.sheet.within(ids::IMPORT_TOO_WIDE, self.column, limits::COLUMNS)?;
            self.row.resize(self.column.saturating_sub(1), String::new());
            self.row.push(text);
        }
        self.column += merged;
        Ok(())
    }
}
