//! A workbook's cell as the text that its reader saw.

use calamine::ExcelDateTime;

use crate::table::round_significant;

/// How a number format changes what a number says.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Format {
    /// A cell that shows 7.7% holds 0.077.
    pub is_percent: bool,
    /// A cell that shows (18.4) holds -18.4. Reports put a small sample's value in brackets, and Excel stores it so.
    pub brackets_negatives: bool,
}

impl Format {
    pub fn of_code(code: &str) -> Self {
        // A sign in quotation marks, or after a backslash, is only text. One after an underscore is only a space.
        let is_percent = code.split('"').step_by(2).any(|part| part.replace("\\%", "").replace("_%", "").contains('%'));
        let negative = code.split(';').nth(1).unwrap_or_default().replace("_(", "").replace("_-", "");
        Self { is_percent, brackets_negatives: negative.contains('(') && !negative.contains('-') }
    }

    /// Returns one of the formats that Excel knows by number.
    pub fn built_in(number: usize) -> Self {
        Self { is_percent: matches!(number, 9 | 10), brackets_negatives: matches!(number, 37..=44) }
    }

    pub fn show(self, number: f64) -> String {
        match self {
            Self { brackets_negatives: true, .. } if number < 0.0 => format!("({})", self.show(-number)),
            Self { is_percent: true, .. } => format!("{}%", round_significant(100.0 * number, 12)),
            _ => number.to_string(),
        }
    }
}

pub fn date(date: &ExcelDateTime) -> String {
    let (year, month, day, ..) = date.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02}")
}
