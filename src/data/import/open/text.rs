//! A text file as a sheet, in any usual encoding and with any usual delimiter.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{html, xml_workbook};
use crate::data::import::budget::{Budget, damaged};
use crate::data::import::layout::heading;
use crate::data::import::meaning::measure::{is_about_something_else, mentions_condition};
use crate::data::import::meaning::values::has_a_nik;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::sheet::Sheet;
use crate::data::typed;
use crate::message::{Message, Result, ids};
use crate::{limits, message};

/// Of two that do equally well, the earlier wins: commas also turn up inside numbers.
const DELIMITERS: [u8; 4] = *b"\t;,|";
const SNIFFED_ROWS: usize = 80;
const LONGEST_TYPED: usize = 10_000;

pub fn sheets(name: &str, bytes: &[u8], budget: &mut Budget, notices: &mut Vec<Message>) -> Result<Vec<Sheet>> {
    let text = decode(name, bytes, notices)?;
    if text.trim_start().starts_with('<') {
        let read = if xml_workbook::is_one(&text) { xml_workbook::sheets } else { html::sheets };
        let tables = read(name, &text, budget)?;
        return if tables.is_empty() { Err(message!(ids::IMPORT_NOT_A_TABLE, file = name)) } else { Ok(tables) };
    }
    Ok(vec![budget.keep(typed_lines(name, &text, notices).unwrap_or_else(|| delimited(name, &text))?)?])
}

/// Gives none unless the text is lines such as `2021: 35,2`, under a title of one line at most.
fn typed_lines(name: &str, text: &str, notices: &mut Vec<Message>) -> Option<Result<Sheet>> {
    let typed = (text.len() <= LONGEST_TYPED).then(|| typed::read(text))??;
    // Under a heading, a year that is followed by the heading's own delimiter starts a row of an ordinary table.
    let after_year = text
        .trim_start_matches(|letter: char| !letter.is_ascii_digit())
        .trim_start_matches(|letter: char| letter.is_ascii_digit());
    let is_delimited = typed.title.contains(DELIMITERS.map(char::from));
    if (is_delimited && !(after_year.starts_with(':') && typed.place().is_empty())) || typed.title.lines().count() > 2 {
        return None;
    }
    let (title, has_wasting) = (Words::of(&typed.title), typed.lines.iter().any(|line| line.figures[1].is_some()));
    let only = if mentions_condition(&title) || is_about_something_else(&title) { &typed.title } else { "value" };
    let figures = if has_wasting { &["stunting", "wasting"][..] } else { &[only] };
    if has_wasting && !Words::of(text).has(Term::Wasting) {
        notices.push(message!(ids::IMPORT_TYPED_TWO_COLUMNS, file = name));
    }
    let (place, mut sheet) = (typed.place(), Sheet::named(name.into()));
    let rows = typed.lines.iter().map(|line| {
        let figures = line.figures.map(|figure| figure.map(|figure| figure.to_string()).unwrap_or_default());
        [place.clone(), line.year.to_string()].into_iter().chain(figures).collect()
    });
    let heading: Vec<_> = ["place", "year"].iter().chain(figures).map(|&heading| heading.to_owned()).collect();
    sheet.is_typed = true;
    let mut rows = std::iter::once(heading).chain(rows).enumerate();
    Some(rows.try_for_each(|(line, row)| sheet.push(line, row.iter().map(String::as_str))).map(|()| sheet))
}

fn decode<'a>(name: &str, bytes: &'a [u8], notices: &mut Vec<Message>) -> Result<Cow<'a, str>> {
    let start = &bytes[..bytes.len().min(2_000)];
    let mostly_zero =
        |offset: usize| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count() * 3 > start.len();
    let encoding = match Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding,
        None if mostly_zero(1) => UTF_16LE,
        None if mostly_zero(0) => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        None => {
            let guess = guess_encoding(bytes);
            notices.push(message!(ids::IMPORT_CODE_PAGE, file = name, encoding = guess.name()));
            guess
        }
    };
    let (text, ..) = encoding.decode(bytes);
    if text.starts_with("%PDF")
        || text.trim_start().starts_with('{')
        || text.chars().take(2_000).any(|letter| letter == '\0')
    {
        return Err(message!(ids::IMPORT_NOT_A_TABLE, file = name));
    }
    Ok(text)
}

/// Guesses the encoding of bytes that are not sound UTF-8.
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
        // A first row with an identity number is a child's, so no later row is the headings.
        let has_headings = sample.rows_from(0).take(1).all(|first| !first.cells().any(has_a_nik));
        let found = heading::likeliest_row(&sample).filter(|_| has_headings);
        let (heading, score) = found.or((sample.len() > 0).then_some((0, 0)))?;
        let width = Some(sample.row(heading).width).filter(|width| *width > 1)?;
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
    sheet.delimiter = Some(delimiter);
    let mut lines_in_cells = 0;
    while sheet.len() < most_rows && reader.read_record(&mut record).map_err(|error| damaged(name, &error))? {
        // The reader's position is where the last record ended, before any line ends that follow it.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank_lines =
            text.as_bytes()[byte..].iter().take_while(|byte| b"\r\n".contains(byte)).filter(|byte| **byte == b'\n');
        // Rows are numbered as a spreadsheet numbers them, where a cell of several lines is in one row.
        sheet.push(line + blank_lines.count() - lines_in_cells, record.iter())?;
        lines_in_cells += record.as_slice().bytes().filter(|byte| *byte == b'\n').count();
    }
    Ok(sheet)
}
