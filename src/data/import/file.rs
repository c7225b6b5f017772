//! From files to sheets, within the size limits: text, a workbook, or a zip of either.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::sheet::Sheet;
use super::{File, text, workbook};
use crate::limits::{self, MEGABYTE, UNPACKED_MEGABYTES};
use crate::message;
use crate::message::{Message, Result};

/// Refuses files by their names and sizes alone, so that none need be read first.
pub fn check_sizes(files: &[(String, usize)]) -> Result<()> {
    limits::at_most("files", files.len(), limits::FILES)?;
    if let Some((name, _)) = files.iter().find(|(_, size)| *size > limits::FILE_MEGABYTES * MEGABYTE) {
        return Err(message!("import-too-large", file = name.as_str(), limit = limits::FILE_MEGABYTES));
    }
    let mut budget = Budget::full();
    files.iter().try_for_each(|(name, size)| budget.unpack(name, *size))
}

/// The bytes that the files of one import may still unpack to, and that their sheets may still take.
pub struct Budget {
    unpacked: usize,
    kept: usize,
}

impl Budget {
    fn full() -> Self {
        Self { unpacked: UNPACKED_MEGABYTES * MEGABYTE, kept: UNPACKED_MEGABYTES * MEGABYTE }
    }

    pub fn for_files(files: &[File]) -> Result<Self> {
        check_sizes(&files.iter().map(|file| (file.name.clone(), file.bytes.len())).collect::<Vec<_>>())?;
        Ok(Self::full())
    }

    pub fn unpack(&mut self, name: &str, bytes: usize) -> Result<()> {
        self.unpacked = self.unpacked.checked_sub(bytes).ok_or_else(|| too_large(name))?;
        Ok(())
    }

    pub fn keep(&mut self, sheet: Sheet) -> Result<Sheet> {
        self.kept = self.kept.checked_sub(sheet.bytes()).ok_or_else(|| too_large(&sheet.name))?;
        Ok(sheet)
    }
}

pub fn sheets(File { name, bytes }: &File, budget: &mut Budget, notices: &mut Vec<Message>) -> Result<Vec<Sheet>> {
    open(name, bytes, true, budget, notices)
}

fn open(
    name: &str,
    bytes: &[u8],
    may_hold_files: bool,
    budget: &mut Budget,
    notices: &mut Vec<Message>,
) -> Result<Vec<Sheet>> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(vec![budget.keep(text::sheet(name, bytes, notices)?)?]);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    limits::at_most(name, archive.len(), limits::ZIP_ENTRIES)?;
    let is_workbook = archive.index_for_name("xl/workbook.xml").is_some();
    if !is_workbook && !may_hold_files {
        notices.push(message!("import-nested", file = name));
        return Ok(Vec::new());
    }
    if archive.decompressed_size().is_some_and(|declared| declared > budget.unpacked as u128) {
        return Err(too_large(name));
    }
    let mut sheets = Vec::new();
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
            sheets.extend(open(&inner, &content, false, budget, notices)?);
        }
    }
    if is_workbook { workbook::sheets(name, bytes, budget) } else { Ok(sheets) }
}

fn holds_data(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path).to_lowercase();
    [".csv", ".tsv", ".txt", ".xlsx", ".zip"].iter().any(|end| name.ends_with(end))
        && !name.starts_with('.')
        && !name.contains("metadata")
}

fn too_large(name: &str) -> Message {
    message!("import-too-large-unpacked", file = name, limit = UNPACKED_MEGABYTES)
}

pub fn damaged(name: &str, error: &dyn std::fmt::Display) -> Message {
    message!("import-damaged", file = name, cause = error.to_string())
}
