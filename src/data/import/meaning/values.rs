//! The number in a table's cell, without its footnote marks.

use super::vocabulary::Term;
use super::words::{Words, without_footnote};
use crate::data::numbers::{self, Written};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Missing,
    Number { value: f64, shape: Shape },
    Unreadable,
}

/// A number's shape is what its spelling says about whether it could be a count.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Whole,
    /// It is whole, but is written as `28.0`.
    PointZero,
    /// In `32,000` and `32.000`, this mark may group thousands. The value takes it as the decimal mark.
    ThreeDecimals(u8),
    Decimal,
    WithPercentSign,
}

/// The text that stands for a formula whose result the workbook does not hold.
pub const UNSAVED_FORMULA: &str = "=…";
/// No word for a missing value is longer than this.
const LONGEST_MISSING: usize = 16;

pub fn value(cell: &str) -> Value {
    if let Some(plain) = plain(cell) {
        return plain;
    }
    if cell.is_empty() || is_error(cell) {
        return Value::Missing;
    }
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        let is_mark = !cell.chars().any(char::is_alphanumeric) && cell != UNSAVED_FORMULA;
        let is_missing = is_mark || (cell.len() <= LONGEST_MISSING && Words::of(cell).is(Term::Missing));
        return if is_missing { Value::Missing } else { Value::Unreadable };
    }
    let (text, digits) = (before_remarks(cell), digits(cell));
    let Some(Written { value, doubt, decimal_mark, .. }) = numbers::digits(digits) else { return Value::Unreadable };
    let shape = match doubt.filter(|_| value > 0.0) {
        _ if text.contains('%') => Shape::WithPercentSign,
        Some(doubt) => Shape::ThreeDecimals(doubt.mark as u8),
        None if value.fract() != 0.0 => Shape::Decimal,
        None if doubt.is_some() || decimal_mark.is_some_and(|mark| digits.contains(mark)) => Shape::PointZero,
        None => Shape::Whole,
    };
    Value::Number { value, shape }
}

/// Reads digits with at most one decimal point quickly, since nearly all of a long file's cells are like that.
fn plain(cell: &str) -> Option<Value> {
    let unsigned = cell.strip_prefix('-').unwrap_or(cell);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    // Three decimals may be thousands.
    if whole.is_empty() || fraction.len() == 3 || !is_digits(whole) || !is_digits(fraction) {
        return None;
    }
    let value = cell.parse::<f64>().ok().filter(|value| value.is_finite())?;
    let shape = match () {
        () if value.fract() != 0.0 => Shape::Decimal,
        () if whole.len() < unsigned.len() => Shape::PointZero,
        () => Shape::Whole,
    };
    Some(Value::Number { value, shape })
}

/// Returns a cell without the unit that may follow its number, as in "12,5 kg".
pub fn without_unit(cell: &str) -> &str {
    cell.trim_end_matches(|letter: char| letter.is_alphabetic() || letter == ' ')
}

/// Returns the part of a cell that is its number.
pub fn digits(cell: &str) -> &str {
    before_remarks(cell).trim_end_matches(|letter: char| letter.is_whitespace() || "%*)\"†‡¹²³".contains(letter))
}

fn before_remarks(cell: &str) -> &str {
    // SMART's reports give the number of cases first: `(89) 14.9 %`.
    let after_count = cell.strip_prefix('(').and_then(|rest| rest.split_once(") ")).map(|(_, rest)| rest);
    let cell = after_count.filter(|rest| rest.starts_with(char::is_numeric) && rest.contains('%')).unwrap_or(cell);
    // A spreadsheet may mark it as text, and a report may put a small sample in brackets.
    let text = without_footnote(cell).trim_start_matches(['\'', '=', '"', '(']);
    // What follows may be an interval or a footnote mark: `21.5 [20.1-22.9]`, `21.5*`.
    text.split(['[', '(', '±']).next().unwrap_or(text)
}

/// Returns what follows a cell's number in brackets, such as `14.2` in `87 (14.2)`.
pub fn remark(cell: &str) -> Option<&str> {
    let (_, rest) = cell.trim_start_matches('(').split_once(['[', '(', '±'])?;
    rest.split([']', ')']).next().map(str::trim)
}

/// Spreadsheets write these in their user's language: `#DIV/0!`, `#N/A`, `#¡VALOR!`, `Err:502`.
pub fn is_error(cell: &str) -> bool {
    (cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell.contains('/'))) || cell.starts_with("Err:")
}

/// Gives a number as a count of children, in which three decimals can only be thousands.
pub fn as_count(value: f64, shape: Shape) -> f64 {
    if let Shape::ThreeDecimals(_) = shape { (1000.0 * value).round() } else { value }
}

/// Reads a number that may be negative, which a spreadsheet may show in brackets.
pub fn signed(cell: &str) -> Option<f64> {
    number(cell).map(|number| if cell.starts_with('(') { -number.abs() } else { number })
}

pub fn number(cell: &str) -> Option<f64> {
    if let Value::Number { value, .. } = value(cell) { Some(value) } else { None }
}

pub fn is_number(cell: &str) -> bool {
    cell.contains(|letter: char| letter.is_ascii_digit()) && number(cell).is_some()
}

/// Returns whether a cell holds as many digits in a row as Indonesia's identity number has. Decimals do not count.
pub fn has_a_nik(cell: &str) -> bool {
    const DIGITS: usize = 16;
    let mut runs = cell.split(|letter: char| !letter.is_ascii_digit() && letter != '.');
    cell.len() >= DIGITS
        && runs.any(|run| run.len() == DIGITS && !run.contains('.'))
        && number(cell).is_none_or(|of| of.fract() == 0.0)
}

pub fn is_yes_or_no(cell: &str) -> Option<bool> {
    let words = Words::of(cell);
    let is_yes = words.is(Term::Yes) || number(cell) == Some(1.0);
    let is_no = words.is(Term::No) || number(cell) == Some(0.0);
    (is_yes || is_no).then_some(is_yes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_numbers() {
        for cell in ["21.5", "21,5", "21,5 %", "21.5 [20.1-22.9]", "21.5*", "21.5 a/", "(21.5)", "2.15E+01"] {
            let shape = if cell.contains('%') { Shape::WithPercentSign } else { Shape::Decimal };
            assert_eq!(value(cell), Value::Number { value: 21.5, shape }, "{cell}");
        }
        assert_eq!(["", "..", "-", "–", "N/A", "#DIV/0!", "#N/A", "#NAME?"].map(value), [Value::Missing; 8]);
        assert_eq!(["high", "1.23,5", "<5", "20-25", "1e999"].map(value), [Value::Unreadable; 5]);
        assert_eq!(["1.234,5", "1,234.5"].map(number), [Some(1234.5); 2]);
        assert_eq!(["1,234,567", "1.234.567", "1 234 567"].map(number), [Some(1_234_567.0); 3]);
    }
}
