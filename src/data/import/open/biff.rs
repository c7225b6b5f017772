//! What calamine does not tell about an old Excel file: its cells' formats, its hidden rows and columns, and how
//! much text it holds. The records are those of Microsoft's [MS-XLS].

use std::collections::BTreeMap;

use super::cell::Format;
use crate::data::import::sheet::Hidden;

const FORMULA: u16 = 0x0006;
const EOF: u16 = 0x000a;
const CONTINUE: u16 = 0x003c;
const COL_INFO: u16 = 0x007d;
const BOUND_SHEET: u16 = 0x0085;
const MUL_RK: u16 = 0x00bd;
const XF: u16 = 0x00e0;
const SST: u16 = 0x00fc;
const LABEL_SST: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const RK: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
/// This is about what a cell takes while it is read, without its text.
const CELL_BYTES: usize = 40;

#[derive(Default)]
pub struct Globals {
    pub sheet_starts: Vec<usize>,
    formats: Vec<Format>,
    text_lengths: Vec<usize>,
}

#[derive(Default)]
pub struct Cells {
    pub bytes: usize,
    /// The formats that change a number, by row and column.
    pub formats: BTreeMap<(u32, u32), Format>,
    pub hidden: Hidden,
}

/// Reads a little-endian number. What lies past the end counts as zero.
fn number(bytes: &[u8], at: usize, size: usize) -> usize {
    bytes.iter().skip(at).take(size).rev().fold(0, |number, byte| number << 8 | usize::from(*byte))
}

/// Gives each record's kind and body, up to the end of the sheet or of the globals.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let kind = number(stream, 0, 2) as u16;
        let body;
        (body, stream) = stream.get(4..)?.split_at_checked(number(stream, 2, 2))?;
        (kind != EOF).then_some((kind, body))
    })
}

impl Globals {
    pub fn read(stream: &[u8]) -> Self {
        let of_kind = |wanted: u16| records(stream).filter(move |(kind, _)| *kind == wanted).map(|(_, body)| body);
        // A format's code may be in one byte a letter or in two, and the signs that matter are ASCII in both.
        let code = |body: &[u8]| {
            body.iter().skip(4).filter(|byte| **byte != 0).map(|byte| char::from(*byte)).collect::<String>()
        };
        let custom: BTreeMap<_, _> =
            of_kind(FORMAT).map(|body| (number(body, 0, 2), Format::of_code(&code(body)))).collect();
        let format = |id: usize| custom.get(&id).copied().unwrap_or(Format::built_in(id));
        let mut texts = records(stream).skip_while(|(kind, _)| *kind != SST);
        let first = texts.next().and_then(|(_, body)| body.get(8..));
        let more = texts.take_while(|(kind, _)| *kind == CONTINUE).map(|(_, body)| body);
        Self {
            sheet_starts: of_kind(BOUND_SHEET).map(|body| number(body, 0, 4)).collect(),
            formats: of_kind(XF).map(|body| format(number(body, 2, 2))).collect(),
            text_lengths: text_lengths(first.into_iter().chain(more)),
        }
    }

    /// `stream` starts at a sheet.
    pub fn cells(&self, stream: &[u8]) -> Cells {
        let mut cells = Cells::default();
        for (kind, body) in records(stream) {
            let count = match kind {
                NUMBER | RK | FORMULA => 1,
                MUL_RK => body.len().saturating_sub(6) / 6,
                _ => 0,
            };
            for nth in 0..count {
                let format = self.formats.get(number(body, 4 + 6 * nth, 2)).filter(|own| **own != Format::default());
                let position = (number(body, 0, 2) as u32, (number(body, 2, 2) + nth) as u32);
                cells.formats.extend(format.map(|format| (position, *format)));
            }
            let first = number(body, 0, 2);
            match kind {
                ROW if number(body, 12, 1) & 0x20 > 0 => cells.hidden.lines.push(first + 1..first + 2),
                COL_INFO if number(body, 8, 1) & 1 > 0 => cells.hidden.columns.push(first..number(body, 2, 2) + 1),
                _ => {}
            }
            let text = self.text_lengths.get(number(body, 6, 4)).filter(|_| kind == LABEL_SST);
            cells.bytes = cells.bytes.saturating_add(CELL_BYTES * count.max(1) + text.unwrap_or(&0));
        }
        cells
    }
}

/// The table of shared texts runs on over several records. Letters that do so start again with a byte for their width.
fn text_lengths<'a>(mut records: impl Iterator<Item = &'a [u8]>) -> Vec<usize> {
    let (mut lengths, mut rest): (_, &[u8]) = (Vec::new(), &[]);
    let mut next = || {
        while rest.is_empty() {
            rest = records.next()?;
        }
        let (mut letters, flags) = (number(rest, 0, 2), number(rest, 2, 1));
        let (runs_size, phonetic_size) = (if flags & 8 > 0 { 2 } else { 0 }, if flags & 4 > 0 { 4 } else { 0 });
        let mut extra = (4 * number(rest, 3, runs_size)).saturating_add(number(rest, 3 + runs_size, phonetic_size));
        let mut width = 1 + (flags & 1);
        rest = rest.get(3 + runs_size + phonetic_size..)?;
        lengths.push(letters * width);
        while letters * width > rest.len() {
            letters -= rest.len() / width;
            let (flags, more) = records.next()?.split_first()?;
            (width, rest) = (1 + usize::from(flags & 1), more);
        }
        rest = &rest[letters * width..];
        while extra > rest.len() {
            extra -= rest.len();
            rest = records.next()?;
        }
        rest = &rest[extra..];
        Some(())
    };
    while next().is_some() {}
    lengths
}
