//! Numbers as people type them.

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
    // A spreadsheet may mark it as text, and a report may put a small sample in brackets.
    let text = cell.trim_start_matches(['\'', '=', '"', '(']);
    // What follows may be an interval or a footnote mark: `21.5 [20.1-22.9]`, `21.5*`.
    let text = text.split(['[', '(', '±']).next().unwrap_or(text);
    let digits = text.trim_end_matches(|letter: char| letter.is_whitespace() || "%*)\"†‡¹²³".contains(letter));
    let Ok(value) = digits.replace(',', ".").replace('−', "-").parse::<f64>() else {
        return ungrouped(digits).map_or(Value::Unreadable, |value| Value::Number { value, shape: Shape::Whole });
    };
    let shape = match digits.bytes().find(|byte| b".,".contains(byte)) {
        _ if text.contains('%') => Shape::WithPercentSign,
        Some(mark) if ungrouped(digits).is_some() => Shape::ThreeDecimals(mark),
        _ if value.fract() != 0.0 => Shape::Decimal,
        Some(_) => Shape::PointZero,
        None => Shape::Whole,
    };
    if value.is_finite() { Value::Number { value, shape } } else { Value::Unreadable }
}

/// Spreadsheets write these in their user's language: `#DIV/0!`, `#N/A`, `#¡VALOR!`, `Err:502`.
fn is_formula_error(cell: &str) -> bool {
    (cell.starts_with('#') && (cell.ends_with(['!', '?']) || cell.contains('/'))) || cell.starts_with("Err:")
}

/// Reads digits that are grouped in threes by one mark.
fn ungrouped(digits: &str) -> Option<f64> {
    let mark = digits.chars().find(|letter| ",. '\u{a0}\u{202f}".contains(*letter))?;
    let (head, tail) = digits.split_once(mark)?;
    let is_grouped =
        (1..=3).contains(&head.len()) && !head.starts_with('0') && tail.split(mark).all(|group| group.len() == 3);
    digits.replace(mark, "").parse::<u64>().ok().filter(|_| is_grouped).map(|number| number as f64)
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
        assert_eq!(["high", "1.234,5", "<5", "20-25", "1e999"].map(value), [Value::Unreadable; 5]);
        assert_eq!(["1,234,567", "1.234.567", "1 234 567"].map(number), [Some(1_234_567.0); 3]);
    }
}
