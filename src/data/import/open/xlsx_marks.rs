//! What calamine does not tell about an xlsx sheet: its hidden rows and columns, and its formulas without a result.

use std::collections::{HashMap, HashSet};
use std::io::{BufReader, Cursor};

use zip::ZipArchive;

use super::xml::{self, Piece, attribute};
use crate::data::import::budget::damaged;
use crate::data::import::sheet::Hidden;
use crate::limits;
use crate::message::Result;

#[derive(Default)]
pub struct Marks {
    pub hidden: Hidden,
    /// Rows and columns, from 0.
    pub unsaved_formulas: HashSet<(u32, u32)>,
}

pub struct Scanner<'a> {
    file: &'a str,
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// Each sheet's path in the archive, by its name.
    paths: HashMap<String, String>,
}

impl<'a> Scanner<'a> {
    pub fn open(file: &'a str, bytes: &'a [u8]) -> Result<Self> {
        let archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(file, &error))?;
        let mut scanner = Self { file, archive, paths: HashMap::new() };
        let targets = scanner.pairs("xl/_rels/workbook.xml.rels", "Relationship", ["Id", "Target"])?;
        for (name, id) in scanner.pairs("xl/workbook.xml", "sheet", ["name", "id"])? {
            let path = |target: &String| target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
            scanner.paths.extend(targets.get(&id).map(|target| (name, path(target))));
        }
        Ok(scanner)
    }

    /// Returns two attributes of each such element, the second by the first.
    fn pairs(&mut self, path: &str, element: &str, [key, value]: [&str; 2]) -> Result<HashMap<String, String>> {
        let mut pairs = HashMap::new();
        self.read(path, |piece| match piece {
            Piece::Start(name, tag) if name == element => pairs.extend(attribute(tag, key).zip(attribute(tag, value))),
            _ => {}
        })?;
        Ok(pairs)
    }

    fn read(&mut self, path: &str, mut take: impl FnMut(Piece)) -> Result<()> {
        let spellings = [path.to_owned(), path.replace('/', "\\")];
        let Some(index) = spellings.iter().find_map(|path| self.archive.index_for_name(path)) else { return Ok(()) };
        let entry = self.archive.by_index(index).map_err(|error| damaged(self.file, &error))?;
        xml::read(self.file, BufReader::new(entry), |piece| {
            take(piece);
            Ok(())
        })
    }

    pub fn marks(&mut self, sheet: &str) -> Result<Marks> {
        let (mut marks, path) = (Marks::default(), self.paths.get(sheet).cloned().unwrap_or_default());
        let (mut line, mut columns, mut is_unsaved, mut is_in_value) = (0_usize, 0_u32, false, false);
        self.read(&path, |piece| match piece {
            Piece::Start("col", tag) if xml::is_true(tag, "hidden") => {
                let ends = xml::count(tag, "min").zip(xml::count(tag, "max"));
                marks.hidden.columns.extend(ends.map(|(first, last)| first.saturating_sub(1)..last));
            }
            Piece::Start("row", tag) => {
                (line, columns) = (xml::count(tag, "r").unwrap_or(line.saturating_add(1)), 0);
                marks.hidden.lines.extend(xml::is_true(tag, "hidden").then_some(line..line.saturating_add(1)));
            }
            Piece::Start("c", tag) => {
                columns = attribute(tag, "r").map_or(columns.saturating_add(1), |address| column_number(&address));
                (is_unsaved, is_in_value) = (false, false);
            }
            Piece::Start("f", _) => is_unsaved = true,
            Piece::Start("v", _) => is_in_value = true,
            Piece::Text(_) if is_in_value => is_unsaved = false,
            Piece::End("c") if is_unsaved && marks.unsaved_formulas.len() < limits::FIGURES => {
                marks.unsaved_formulas.insert((line.saturating_sub(1) as u32, columns.saturating_sub(1)));
            }
            _ => {}
        })?;
        Ok(marks)
    }
}

/// Returns 3 for C12.
fn column_number(address: &str) -> u32 {
    let letters = address.bytes().take_while(u8::is_ascii_uppercase).take(3);
    letters.fold(0, |number, letter| 26 * number + u32::from(letter - b'A' + 1))
}
