//! A workbook's cell as the text that its reader saw.

use calamine::ExcelDateTime;

use crate::table::round_significant;

/// A cell that shows 7.7% holds 0.077.
pub fn number(number: f64, is_percent: bool) -> String {
    if is_percent { format!("{}%", round_significant(100.0 * number, 12)) } else { number.to_string() }
}

pub fn date(date: &ExcelDateTime) -> String {
    let (year, month, day, ..) = date.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02}")
}

/// Tells whether a number format multiplies by 100. A sign in quotation marks, or after a backslash, is only text.
pub fn is_percent_format(code: &str) -> bool {
    code.split('"').step_by(2).any(|part| part.replace("\\%", "").replace("_%", "").contains('%'))
}
