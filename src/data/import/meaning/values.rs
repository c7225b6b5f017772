//! The number in a table's cell, without its footnote marks.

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

const MISSING: &str = "na|n/a|n.a.|n.a|nan|null|none|x|nd|n.d.|s/d|no data|tidak ada|tidak ada data|tad|sin datos";

pub fn value(cell: &str) -> Value {
    if is_formula_error(cell) {
        return Value::Missing;
    }
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        let is_mark = !cell.chars().any(char::is_alphanumeric);
        let is_missing = is_mark || MISSING.split('|').any(|word| cell.eq_ignore_ascii_case(word));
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

/// Returns the part of a cell that is its number.
pub fn digits(cell: &str) -> &str {
    before_remarks(cell).trim_end_matches(|letter: char| letter.is_whitespace() || "%*)\"†‡¹²³".contains(letter))
}

fn before_remarks(cell: &str) -> &str {
    // A spreadsheet may mark it as text, and a report may put a small sample in brackets.
    let text = cell.trim_start_matches(['\'', '=', '"', '(']);
    // What follows may be an interval or a footnote mark: `21.5 [20.1-22.9]`, `21.5*`.
    text.split(['[', '(', '±']).next().unwrap_or(text)
}

/// Spreadsheets write these in their user's language: `#DIV/0!`, `#N/A`, `#¡VALOR!`, `Err:502`.
fn is_formula_error(cell: &str) -> bool {
    (cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell.contains('/'))) || cell.starts_with("Err:")
}

/// Gives a number as a count of children, in which three decimals can only be thousands.
pub fn as_count(value: f64, shape: Shape) -> f64 {
    if let Shape::ThreeDecimals(_) = shape { (1000.0 * value).round() } else { value }
}

pub fn number(cell: &str) -> Option<f64> {
    if let Value::Number { value, .. } = value(cell) { Some(value) } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_numbers() {
        for cell in ["21.5", "21,5", "21,5 %", "21.5 [20.1-22.9]", "21.5*", "(21.5)", "2.15E+01"] {
            let shape = if cell.contains('%') { Shape::WithPercentSign } else { Shape::Decimal };
            assert_eq!(value(cell), Value::Number { value: 21.5, shape }, "{cell}");
        }
        assert_eq!(["", "..", "-", "–", "N/A", "#DIV/0!", "#N/A", "#NAME?"].map(value), [Value::Missing; 8]);
        assert_eq!(["high", "1.23,5", "<5", "20-25", "1e999"].map(value), [Value::Unreadable; 5]);
        assert_eq!(["1.234,5", "1,234.5"].map(number), [Some(1234.5); 2]);
        assert_eq!(["1,234,567", "1.234.567", "1 234 567"].map(number), [Some(1_234_567.0); 3]);
    }
}
