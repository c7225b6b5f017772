//! The files of one import, and the limits on their size.

use super::sheet::Sheet;
use crate::limits::{self, MEGABYTE, UNPACKED_MEGABYTES};
use crate::message;
use crate::message::{Message, Result, ids};

/// A file to import, held in memory.
pub struct File {
    /// The file name.
    pub name: String,
    /// The contents.
    pub bytes: Vec<u8>,
}

/// Checks files against the limits on their number and size, so that no file has to be read first.
///
/// `files` are pairs of a name and a size in bytes.
pub fn check_sizes(files: &[(String, usize)]) -> Result<()> {
    limits::at_most("files", files.len(), limits::FILES)?;
    if let Some((name, _)) = files.iter().find(|(_, size)| *size > limits::FILE_MEGABYTES * MEGABYTE) {
        return Err(message!(ids::IMPORT_TOO_LARGE, file = name.as_str(), limit = limits::FILE_MEGABYTES));
    }
    let mut budget = Budget::full();
    files.iter().try_for_each(|(name, size)| budget.unpack(name, *size))
}

/// A budget is the bytes that the files of one import may still unpack to, and that their sheets may still take.
pub struct Budget {
    pub unpacked: usize,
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

    pub fn keep(&mut self, mut sheet: Sheet) -> Result<Sheet> {
        sheet.shrink();
        self.kept = self.kept.checked_sub(sheet.bytes()).ok_or_else(|| too_large(&sheet.name))?;
        Ok(sheet)
    }
}

pub(super) fn too_large(name: &str) -> Message {
    message!(ids::IMPORT_TOO_LARGE_UNPACKED, file = name, limit = UNPACKED_MEGABYTES)
}

pub fn damaged(name: &str, error: &dyn std::fmt::Display) -> Message {
    message!(ids::IMPORT_DAMAGED, file = name, cause = error.to_string())
}
