//! An xlsx file's sheets.

use std::io::Cursor;

use calamine::{DataRef, Reader, Style, Xlsx};

use super::cell;
use crate::data::import::budget::{Budget, damaged};
use crate::data::import::sheet::Sheet;
use crate::limits;
use crate::message::{Result, ids};

pub fn sheets(name: &str, bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    let titles = workbook.sheet_names();
    limits::at_most(name, titles.len(), limits::SHEETS)?;
    let mut sheets = Vec::new();
    for title in titles {
        // A sheet that holds only a chart has no cells to read.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&title) else { continue };
        let (mut sheet, mut row, mut line) = (Sheet::in_workbook(name, &title), Vec::<String>::new(), 1);
        let is_percent = |style: &Style| {
            style.number_format.as_ref().is_some_and(|format| cell::is_percent_format(&format.format_code))
        };
        let are_percent: Vec<_> = cells.styles().iter().map(is_percent).collect();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(|error| damaged(name, &error))? {
            if let DataRef::SharedString(text) = cell.get_value() {
                // Stored once, it may be in any number of cells.
                budget.unpack(name, text.len())?;
            }
            let (text, (at_row, column)) =
                (cell_text(cell.get_value(), are_percent.get(style) == Some(&true)), cell.get_position());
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

fn cell_text(cell: &DataRef, is_percent: bool) -> String {
    match cell {
        DataRef::Int(number) => cell::number(*number as f64, is_percent),
        DataRef::Float(number) => cell::number(*number, is_percent),
        DataRef::String(text) | DataRef::DateTimeIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(date) => cell::date(date),
        _ => String::new(),
    }
}
