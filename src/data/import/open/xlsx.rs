//! An xlsx file's sheets.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetVisible, Style, Xlsx};

use super::cell::{self, Format};
use super::xlsx_marks::Scanner;
use crate::data::import::budget::{Budget, damaged};
use crate::data::import::meaning::values::UNSAVED_FORMULA;
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

pub fn sheets(name: &str, bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    let tabs = workbook.sheets_metadata().to_vec();
    limits::at_most(name, tabs.len(), limits::SHEETS)?;
    let (mut sheets, mut scanner) = (Vec::new(), Scanner::open(name, bytes)?);
    for calamine::Sheet { name: title, visible, .. } in tabs {
        // A sheet that holds only a chart has no cells to read.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&title) else { continue };
        let (mut sheet, mut row, mut line) = (Sheet::in_workbook(name, &title), Vec::<String>::new(), 1);
        let marks = scanner.marks(&title)?;
        sheet.hidden = marks.hidden;
        sheet.hidden.sheet = visible != SheetVisible::Visible;
        let formats: Vec<_> = cells.styles().iter().map(format_of).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(|error| damaged(name, &error))? {
            if let DataRef::SharedString(text) = cell.get_value() {
                // Stored once, it may be in any number of cells.
                budget.unpack(name, text.len())?;
            }
            let (at_row, column) = cell.get_position();
            let text = match cell.get_value() {
                DataRef::Empty if marks.unsaved_formulas.contains(&(at_row, column)) => UNSAVED_FORMULA.into(),
                value => cell_text(value, formats.get(style).copied().unwrap_or_default()),
            };
            if at_row as usize + 1 != line {
                sheet.push(line, std::mem::take(&mut row).iter().map(String::as_str))?;
                line = at_row as usize + 1;
            }
            if !text.is_empty() {
                sheet.within(ids::IMPORT_TOO_WIDE, column as usize + 1, limits::COLUMNS)?;
                row.resize(row.len().max(column as usize + 1), String::new());
                row[column as usize] = text;
            }
        }
        sheet.push(line, row.iter().map(String::as_str))?;
        sheets.push(budget.keep(sheet)?);
    }
    Ok(sheets)
}

fn format_of(style: &Style) -> Format {
    style.number_format.as_ref().map(|format| Format::of_code(&format.format_code)).unwrap_or_default()
}

fn cell_text(cell: &DataRef, format: Format) -> String {
    match cell {
        DataRef::Int(number) => format.show(*number as f64),
        DataRef::Float(number) => format.show(*number),
        DataRef::String(text) | DataRef::DateTimeIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(date) => cell::date(date),
        DataRef::Error(error) => error.to_string(),
        _ => String::new(),
    }
}
