//! From a file's bytes to sheets: text in any usual encoding, a workbook, or a zip of either.

use std::borrow::Cow;
use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use zip::ZipArchive;

use super::sheet::Sheet;
use super::{File, layout};
use crate::message::{Message, Result};
use crate::{limits, message};

/// Of two that do equally well, the earlier wins: commas also turn up inside numbers.
const DELIMITERS: [u8; 4] = *b"\t;,|";
const SNIFFED_ROWS: usize = 80;

pub fn sheets(File { name, bytes }: &File, notices: &mut Vec<Message>) -> Result<Vec<Sheet>> {
    if bytes.len() > limits::FILE_MEGABYTES * limits::MEGABYTE {
        return Err(message!("import-too-large", file = name.as_str(), limit = limits::FILE_MEGABYTES));
    }
    let mut budget = (limits::UNPACKED_MEGABYTES * limits::MEGABYTE) as u64;
    open(name, bytes, true, &mut budget, notices)
}

fn open(
    name: &str,
    bytes: &[u8],
    may_hold_files: bool,
    budget: &mut u64,
    notices: &mut Vec<Message>,
) -> Result<Vec<Sheet>> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(vec![delimited(name, &decode(name, bytes, notices)?)?]);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    limits::at_most(name, archive.len(), 10 * limits::SHEETS)?;
    let is_workbook = archive.index_for_name("xl/workbook.xml").is_some();
    let too_large = || message!("import-too-large-unpacked", file = name, limit = limits::UNPACKED_MEGABYTES);
    if archive.decompressed_size().is_some_and(|declared| declared > u128::from(*budget)) {
        return Err(too_large());
    }
    let mut sheets = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(|error| damaged(name, &error))?;
        let inner = String::from_utf8_lossy(entry.name_raw()).into_owned();
        let is_wanted = !is_workbook && may_hold_files && holds_data(&inner);
        // The declared sizes may lie, so a workbook too is measured before it is opened.
        let (mut entry, mut content) = (entry.take(*budget + 1), Vec::new());
        let size = match (is_wanted, is_workbook) {
            (true, _) => std::io::copy(&mut entry, &mut content),
            (_, true) => std::io::copy(&mut entry, &mut std::io::sink()),
            _ => continue,
        };
        *budget = budget.checked_sub(size.map_err(|error| damaged(name, &error))?).ok_or_else(too_large)?;
        if is_wanted {
            sheets.extend(open(&inner, &content, false, budget, notices)?);
        }
    }
    if is_workbook { workbook(name, bytes) } else { Ok(sheets) }
}

fn holds_data(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path).to_lowercase();
    [".csv", ".tsv", ".txt", ".xlsx"].iter().any(|end| name.ends_with(end))
        && !name.starts_with('.')
        && !name.contains("metadata")
}

fn damaged(name: &str, error: &dyn std::fmt::Display) -> Message {
    message!("import-damaged", file = name, cause = error.to_string())
}

fn decode<'a>(name: &str, bytes: &'a [u8], notices: &mut Vec<Message>) -> Result<Cow<'a, str>> {
    let start = &bytes[..bytes.len().min(2_000)];
    let mostly_zero =
        |offset: usize| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count() * 3 > start.len();
    let encoding = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if bytes.starts_with(b"\xd0\xcf\x11\xe0") => return Err(message!("import-old-excel", file = name)),
        None if mostly_zero(1) => UTF_16LE,
        None if mostly_zero(0) => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        None => {
            let guess = guess_encoding(bytes);
            notices.push(message!("import-code-page", file = name, encoding = guess.name()));
            guess
        }
    };
    let (text, ..) = encoding.decode(bytes);
    if text.starts_with("%PDF")
        || text.trim_start().starts_with(['<', '{'])
        || text.chars().take(2_000).any(|letter| letter == '\0')
    {
        return Err(message!("import-not-a-table", file = name));
    }
    Ok(text)
}

/// For bytes that are not sound UTF-8.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let chunks = || bytes.utf8_chunks();
    let accented = chunks().flat_map(|chunk| chunk.valid().chars()).filter(|letter| !letter.is_ascii()).count();
    if accented > chunks().filter(|chunk| !chunk.invalid().is_empty()).count() * 2 {
        return encoding_rs::UTF_8;
    }
    // A few accents among Latin letters are too little for a detector to go on.
    let Some(first) = bytes.windows(4).position(|run| run.iter().filter(|byte| !byte.is_ascii()).count() >= 3) else {
        return WINDOWS_1252;
    };
    let (line, mut detector) =
        (bytes[..first].iter().rposition(|byte| *byte == b'\n').unwrap_or(0), chardetng::EncodingDetector::new());
    detector.feed(&bytes[line..bytes.len().min(first + limits::MEGABYTE)], false);
    detector.guess(None, false)
}

/// The right delimiter is the one that makes a heading appear, or else the most even rows.
fn delimited(name: &str, text: &str) -> Result<Sheet> {
    let merit = |delimiter: &u8| {
        let sample = split(name, &text[..text.floor_char_boundary(200_000)], *delimiter, SNIFFED_ROWS).ok()?;
        let (heading, score) = layout::heading_row(&sample)?;
        let width = sample.row(heading).width;
        Some((score, sample.rows_from(heading).filter(|row| row.width == width).count()))
    };
    let delimiter =
        DELIMITERS.into_iter().rev().map(|delimiter| (merit(&delimiter), delimiter)).max_by_key(|(merit, _)| *merit);
    split(
        name,
        text,
        delimiter.filter(|(merit, _)| merit.is_some()).map_or(b',', |(_, delimiter)| delimiter),
        usize::MAX,
    )
}

fn split(name: &str, text: &str, delimiter: u8, most_rows: usize) -> Result<Sheet> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let (mut sheet, mut record) = (Sheet::named(name.into()), csv::StringRecord::new());
    while sheet.len() < most_rows && reader.read_record(&mut record).map_err(|error| damaged(name, &error))? {
        // The reader's position is where the last record ended, before any line ends that follow it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank_lines =
            text.as_bytes()[byte..].iter().take_while(|byte| b"\r\n".contains(byte)).filter(|byte| **byte == b'\n');
        sheet.push(line + blank_lines.count(), record.iter())?;
    }
    Ok(sheet)
}

fn workbook(name: &str, bytes: &[u8]) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, &error))?;
    let titles = workbook.sheet_names();
    limits::at_most(name, titles.len(), limits::SHEETS)?;
    let mut sheets = Vec::new();
    for title in titles {
        // A sheet that holds only a chart has no cells to read.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&title) else { continue };
        let (mut sheet, mut row, mut line) = (Sheet::named(format!("{name}: {title}")), Vec::<String>::new(), 1);
        while let Some(cell) = cells.next_cell().map_err(|error| damaged(name, &error))? {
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
        sheets.push(sheet);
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
