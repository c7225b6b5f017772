//! The user's own sheet, with each child's z-scores added. Nothing else that Tumbuh writes holds names or numbers.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::measurements::{self, Measurements, flags};
use super::recheck;
use crate::data::growth::Index;
use crate::data::import::answers::Answers;
use crate::data::import::budget::File;
use crate::data::import::figures::children::roster::{List, Visit};
use crate::data::import::meaning::values;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::table::FORMULA_STARTS;

/// A spreadsheet shows a longer number as 3.2E+15, and then saves it so.
const LONGEST_NUMBER: usize = 11;

/// What the page asks to download.
#[derive(Serialize, Deserialize)]
pub struct DownloadRequest {
    pub download: Download,
    pub answers: Answers,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Download {
    Rates,
    Quality,
    /// `words` holds the reader's text for each message of its remarks.
    ScoredFile {
        sheet: String,
        has_decimal_comma: bool,
        words: Vec<(String, String)>,
    },
}

impl DownloadRequest {
    pub fn answer(&self, files: &[File]) -> Result<String> {
        let measured = Measurements::read(files, &self.answers)?;
        match &self.download {
            Download::Rates => Ok(measured.rates()?.to_csv()),
            Download::Quality => Ok(measured.quality().to_csv()),
            Download::ScoredFile { sheet, has_decimal_comma, words } => {
                let say = |message: &Message| {
                    words.iter().find(|(id, _)| *id == message.id).map(|(_, text)| text.clone()).unwrap_or_default()
                };
                let text = measured.write_scored(Some(sheet), *has_decimal_comma, &say)?;
                // The mark tells Excel that the text is UTF-8.
                Ok(format!("\u{feff}{text}"))
            }
        }
    }
}

impl Measurements {
    /// Returns the user's own sheet as CSV, with names and all, and with columns of z-scores, flags and remarks.
    ///
    /// `say` puts a remark into words.
    ///
    /// # Errors
    ///
    /// Fails if several sheets list children.
    pub fn scored_file(&self, say: &dyn Fn(&Message) -> String) -> Result<String> {
        self.write_scored(None, false, say)
    }

    /// A text file keeps its own delimiter. A workbook's sheet gets semicolons if its reader writes a decimal comma.
    fn write_scored(
        &self,
        name: Option<&str>,
        has_decimal_comma: bool,
        say: &dyn Fn(&Message) -> String,
    ) -> Result<String> {
        let (read, roster) = (&self.0, &self.0.merged.roster);
        let is_wanted = |list: &&List| name.is_none_or(|name| read.sheets[list.sheet].0.name == name);
        let [list] = roster.lists.iter().filter(is_wanted).collect::<Vec<_>>()[..] else {
            return Err(message!(ids::MEASURE_WHICH_SHEET));
        };
        let (sheet, visits_in_a_row) = (&read.sheets[list.sheet].0, list.value_columns.len());
        let delimiter = sheet.delimiter.unwrap_or(if has_decimal_comma { b';' } else { b',' });
        let has_comma = |visit: &Visit| {
            let row = measurements::row_of(read, visit).1;
            list.value_columns.iter().flatten().any(|&column| row.cell(column).contains(','))
        };
        let own: Vec<_> = roster.visits.iter().filter(|visit| std::ptr::eq(roster.list_of(visit), list)).collect();
        let is_workbook = sheet.delimiter.is_none();
        let mark =
            if (is_workbook && has_decimal_comma) || own.iter().any(|visit| has_comma(visit)) { "," } else { "." };
        let visits: HashMap<_, _> =
            own.iter().map(|visit| ((visit.row as usize, usize::from(visit.nth)), *visit)).collect();
        let width = sheet.rows_from(0).map(|row| row.width).max().unwrap_or(0);
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).flexible(true).from_writer(Vec::new());
        let mut line = 1;
        for row in sheet.rows_from(0) {
            // Blank rows are kept, so that the rows keep their numbers.
            (line..row.line).for_each(|_| writer.write_record(["", ""]).expect("memory takes any write"));
            line = row.line + 1;
            let mut cells: Vec<_> = (0..width).map(|column| kept(row.cell(column), is_workbook, mark)).collect();
            for nth in 0..visits_in_a_row {
                if row.position + 1 == list.first_row {
                    cells.extend(headings(list, nth));
                } else {
                    cells.extend(
                        visits.get(&(row.position, nth)).map_or_else(Default::default, |of| added(of, mark, say)),
                    );
                }
            }
            writer.write_record(cells).expect("memory takes any write");
        }
        Ok(String::from_utf8(writer.into_inner().expect("memory takes any write")).expect("the cells are UTF-8"))
    }
}

fn headings(list: &List, nth: usize) -> [String; 6] {
    let suffix = match list.months[nth] {
        _ if list.months.len() == 1 => String::new(),
        Some(month) => format!("_month{month}"),
        None => format!("_visit{}", nth + 1),
    };
    ["haz", "waz", "whz", "muacz", "flags", "remark"].map(|name| format!("tumbuh_{name}{suffix}"))
}

fn added(visit: &Visit, decimal_mark: &str, say: &dyn Fn(&Message) -> String) -> [String; 6] {
    let score = |at: usize| visit.child.score(Index::ALL[at]).map(|score| format!("{:.2}", score.value()));
    let [haz, waz, whz, muacz] = [0, 1, 2, 3].map(|at| score(at).unwrap_or_default().replace('.', decimal_mark));
    let mut remarks: Vec<_> = recheck::reasons(visit).into_iter().map(recheck::sentence).collect();
    remarks.extend(visit.left_out.filter(|_| remarks.is_empty()).map(|fate| fate.reason()));
    [haz, waz, whz, muacz, flags(visit), remarks.iter().map(say).collect::<Vec<_>>().join(". ")]
}

/// Writes a cell so that a spreadsheet shows it as it was, and runs no formula of the file's.
fn kept(cell: &str, is_workbook: bool, decimal_mark: &str) -> String {
    let is_digits = !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    match () {
        () if is_workbook
            && is_digits
            && (cell.len() > LONGEST_NUMBER || (cell.len() > 1 && cell.starts_with('0'))) =>
        {
            format!("=\"{cell}\"")
        }
        () if is_workbook && cell.parse::<f64>().is_ok() => cell.replace('.', decimal_mark),
        () if cell.len() > 1 && cell.starts_with(FORMULA_STARTS) && !is_a_plain_number(cell) => format!("'{cell}"),
        () => cell.into(),
    }
}

fn is_a_plain_number(cell: &str) -> bool {
    values::is_number(cell) && cell[1..].bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte))
}
