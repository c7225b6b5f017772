//! An old Excel file's sheets.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, SheetVisible, Xls, XlsError, XlsOptions};

use super::biff;
use super::cell::{self, Format};
use crate::data::import::budget::{Budget, damaged, too_large};
use crate::data::import::sheet::Sheet;
use crate::message::{Result, ids};
use crate::{limits, message};

/// A locked xlsx file and an old Word file start like this too.
pub const SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn sheets(name: &str, bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>> {
    let stream = workbook_stream(name, bytes, budget)?;
    let globals = biff::Globals::read(&stream);
    limits::at_most(name, globals.sheet_starts.len(), limits::SHEETS)?;
    // calamine copies a shared text into every cell that has it, so that is measured before it is let loose.
    let mut looks = Vec::new();
    for &start in &globals.sheet_starts {
        let cells = globals.cells(stream.get(start..).unwrap_or_default());
        budget.unpack(name, cells.bytes)?;
        looks.push(cells);
    }
    let mut options = XlsOptions::default();
    options.max_cells = budget.unpacked / size_of::<Data>();
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::Password => message!(ids::IMPORT_LOCKED, file = name),
        XlsError::CellLimitExceeded { .. } => too_large(name),
        _ => damaged(name, &error),
    })?;
    let mut sheets = Vec::new();
    for (calamine::Sheet { name: title, visible, .. }, looks) in
        workbook.sheets_metadata().to_vec().into_iter().zip(looks)
    {
        let Ok(range) = workbook.worksheet_range(&title) else { continue };
        let ((top, left), mut sheet) = (range.start().unwrap_or_default(), Sheet::in_workbook(name, &title));
        sheet.hidden = looks.hidden;
        sheet.hidden.sheet = visible != SheetVisible::Visible;
        for (row, cells) in (top..).zip(range.rows()) {
            let format = |column| looks.formats.get(&(row, column)).copied().unwrap_or_default();
            let filled = (left..).zip(cells).map(|(column, cell)| text(cell, format(column)));
            let texts: Vec<_> = (0..left).map(|_| String::new()).chain(filled).collect();
            sheet.push(row as usize + 1, texts.iter().map(String::as_str))?;
        }
        sheets.push(budget.keep(sheet)?);
    }
    Ok(sheets)
}

fn workbook_stream(name: &str, bytes: &[u8], budget: &mut Budget) -> Result<Vec<u8>> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    if file.is_stream("EncryptedPackage") {
        return Err(message!(ids::IMPORT_LOCKED, file = name));
    }
    let path = ["Workbook", "Book"].into_iter().find(|path| file.is_stream(path));
    let path = path.ok_or_else(|| message!(ids::IMPORT_NOT_A_TABLE, file = name))?;
    let mut stream = Vec::new();
    let read =
        file.open_stream(path).and_then(|source| source.take(budget.unpacked as u64 + 1).read_to_end(&mut stream));
    budget.unpack(name, read.map_err(|error| damaged(name, &error))?)?;
    Ok(stream)
}

fn text(cell: &Data, format: Format) -> String {
    match cell {
        Data::Int(number) => format.show(*number as f64),
        Data::Float(number) => format.show(*number),
        Data::DateTime(date) => cell::date(date),
        other => other.to_string(),
    }
}
