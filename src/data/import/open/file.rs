//! Telling what a file is: text, a workbook, or a zip of either.

use std::io::{BufReader, Cursor, Read};

use zip::ZipArchive;

use super::{ods, text, xls, xlsx};
use crate::data::import::budget::{Budget, File, damaged, too_large};
use crate::data::import::sheet::Sheet;
use crate::message::{Message, Result, ids};
use crate::{limits, message};

#[derive(Default)]
pub struct Contents {
    pub sheets: Vec<Sheet>,
    /// This names the last zip within a zip, which is not opened.
    pub unopened: Option<Message>,
}

pub fn open(File { name, bytes }: &File, budget: &mut Budget, notices: &mut Vec<Message>) -> Result<Contents> {
    unpack(name, bytes, true, budget, notices)
}

fn unpack(
    name: &str,
    bytes: &[u8],
    may_hold_files: bool,
    budget: &mut Budget,
    notices: &mut Vec<Message>,
) -> Result<Contents> {
    if bytes.starts_with(xls::SIGNATURE) {
        return Ok(Contents { sheets: xls::sheets(name, bytes, budget)?, unopened: None });
    }
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(Contents { sheets: text::sheets(name, bytes, budget, notices)?, unopened: None });
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    limits::at_most(name, archive.len(), limits::ZIP_ENTRIES)?;
    // Some programs write a workbook's inner paths with backslashes.
    let holds = |path: &str| [path, &path.replace('/', "\\")].iter().any(|path| archive.index_for_name(path).is_some());
    let (is_xlsx, is_ods) = (holds("xl/workbook.xml"), holds(ods::CONTENT));
    let is_workbook = is_xlsx || is_ods;
    if !is_workbook && !may_hold_files {
        let notice = message!(ids::IMPORT_NESTED, file = name);
        notices.push(notice.clone());
        return Ok(Contents { sheets: Vec::new(), unopened: Some(notice) });
    }
    if archive.decompressed_size().is_some_and(|declared| declared > budget.unpacked as u128) {
        return Err(too_large(name));
    }
    let mut contents = Contents::default();
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| damaged(name, &error))?;
        let inner = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let is_wanted = !is_workbook && holds_data(&inner);
        // The declared sizes may lie, so a workbook too is measured before it is opened.
        let (mut entry, mut content) = (entry.take(budget.unpacked as u64 + 1), Vec::new());
        let size = match (is_wanted, is_workbook) {
            (true, _) => std::io::copy(&mut entry, &mut content),
            (_, true) => std::io::copy(&mut entry, &mut std::io::sink()),
            _ => continue,
        };
        budget.unpack(name, size.map_err(|error| damaged(name, &error))? as usize)?;
        if is_wanted {
            let Contents { sheets, unopened } = unpack(&inner, &content, false, budget, notices)?;
            contents.sheets.extend(sheets);
            contents.unopened = unopened.or(contents.unopened);
        }
    }
    if is_xlsx {
        contents.sheets = xlsx::sheets(name, bytes, budget)?;
    } else if is_ods {
        let content = archive.by_name(ods::CONTENT).map_err(|error| damaged(name, &error))?;
        contents.sheets = ods::sheets(name, BufReader::new(content), budget)?;
    }
    Ok(contents)
}

fn holds_data(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path).to_lowercase();
    [".csv", ".tsv", ".txt", ".as", ".xlsx", ".xls", ".ods", ".zip"].iter().any(|end| name.ends_with(end))
        && !name.starts_with('.')
        && !name.contains("metadata")
}
