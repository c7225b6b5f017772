//! An xlsx file's sheets.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};

use super::budget::{Budget, damaged};
use super::sheet::Sheet;
use crate::limits;
use crate::message::Result;

pub fn sheets(name: &str, bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    let titles = workbook.sheet_names();
    limits::at_most(name, titles.len(), limits::SHEETS)?;
    let mut sheets = Vec::new();
    for title in titles {
        // A sheet that holds only a chart has no cells to read.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&title) else { continue };
        let (mut sheet, mut row, mut line) = (Sheet::named(format!("{name}: {title}")), Vec::<String>::new(), 1);
        while let Some(cell) = cells.next_cell().map_err(|error| damaged(name, &error))? {
            if let DataRef::SharedString(text) = cell.get_value() {
                // Stored once, it may be in any number of cells.
                budget.unpack(name, text.len())?;
            }
            let (text, (at_row, column)) = (cell_text(cell.get_value()), cell.get_position());
            if at_row as usize + 1 != line {
                sheet.push(line, std::mem::take(&mut row).iter().map(String::as_str))?;
                line = at_row as usize + 1;
            }
            if !text.is_empty() {
                sheet.within("import-too-wide", column as usize + 1, limits::COLUMNS)?;
                row.resize(row.len().max(column as usize + 1), String::new());
                row[column as usize] = text;
            }
        }
        sheet.push(line, row.iter().map(String::as_str))?;
        sheets.push(budget.keep(sheet)?);
    }
    Ok(sheets)
}

fn cell_text(cell: &DataRef) -> String {
    match cell {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        _ => String::new(),
    }
}
