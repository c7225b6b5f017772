//! The tables of a web page. Many portals' "Excel" downloads are such pages, under the name of an xls file.

use html5gum::{StartTag, Token, Tokenizer};

use crate::data::import::budget::Budget;
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

/// A cursor is how far one table has been read. HTML lets rows and cells go without their end tags.
struct Cursor {
    sheet: Sheet,
    line: usize,
    row: Vec<String>,
    /// This is the column whose cell is open.
    open: Option<usize>,
    /// For each column, this holds the first line that no cell from above reaches into.
    free_from: Vec<usize>,
}

pub fn sheets(name: &str, text: &str, budget: &mut Budget) -> Result<Vec<Sheet>> {
    let (mut sheets, mut cursor) = (Vec::new(), Cursor::new(name.into()));
    for Ok(token) in Tokenizer::new(text) {
        match token {
            Token::StartTag(tag) => match &tag.name[..] {
                b"tr" => cursor.end_row()?,
                b"td" | b"th" | b"caption" => cursor.start_cell(&tag)?,
                b"br" | b"p" => cursor.add_text(" "),
                _ => {}
            },
            Token::String(text) => cursor.add_text(&String::from_utf8_lossy(&text)),
            Token::EndTag(tag) if matches!(&tag.name[..], b"td" | b"th" | b"caption") => cursor.open = None,
            Token::EndTag(tag) if &tag.name[..] == b"table" => {
                cursor.end_row()?;
                limits::at_most(name, sheets.len() + 1, limits::SHEETS)?;
                let next = Cursor::new(format!("{name} ({})", sheets.len() + 2));
                sheets.push(budget.keep(std::mem::replace(&mut cursor, next).sheet)?);
            }
            _ => {}
        }
    }
    cursor.end_row()?;
    sheets.push(budget.keep(cursor.sheet)?);
    sheets.retain(|sheet| sheet.len() > 0);
    Ok(sheets)
}

impl Cursor {
    fn new(name: String) -> Self {
        Self { sheet: Sheet::named(name), line: 1, row: Vec::new(), open: None, free_from: Vec::new() }
    }

    /// A cell that spans others leaves them blank, as a workbook's merged cell does.
    fn start_cell(&mut self, tag: &StartTag<()>) -> Result<()> {
        let span = |name: &[u8]| {
            let given = tag.attributes.get(name).and_then(|text| str::from_utf8(text).ok()?.trim().parse().ok());
            usize::from(given.unwrap_or(1_u16).max(1))
        };
        let taken = self.free_from.iter().skip(self.row.len()).take_while(|line| **line > self.line).count();
        let column = self.row.len() + taken;
        let end = column + span(b"colspan");
        self.sheet.within(ids::IMPORT_TOO_WIDE, end, limits::COLUMNS)?;
        self.row.resize(end, String::new());
        self.free_from.resize(self.free_from.len().max(end), 0);
        self.free_from[column..end].fill(self.line + span(b"rowspan"));
        self.open = Some(column);
        Ok(())
    }

    fn add_text(&mut self, text: &str) {
        if let Some(column) = self.open {
            self.row[column].push_str(text);
        }
    }

    fn end_row(&mut self) -> Result<()> {
        let row = std::mem::take(&mut self.row);
        self.sheet.push(self.line, row.iter().map(String::as_str))?;
        (self.line, self.open) = (self.line + usize::from(!row.is_empty()), None);
        self.sheet.within(ids::IMPORT_TOO_LONG, self.line - 1, limits::ROWS)
    }
}
