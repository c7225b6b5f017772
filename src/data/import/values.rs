//! Numbers and years as people type them.

use crate::limits::YEARS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Missing,
    Number { value: f64, has_percent_sign: bool },
    Unreadable,
}

const MISSING: &[&str] = &[
    "na",
    "n/a",
    "n.a.",
    "n.a",
    "#n/a",
    "nan",
    "null",
    "none",
    "x",
    "nd",
    "no data",
    "tidak ada",
    "tidak ada data",
    "tad",
];

pub fn value(cell: &str) -> Value {
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        let is_mark = !cell.chars().any(char::is_alphanumeric);
        return if is_mark || MISSING.iter().any(|word| cell.eq_ignore_ascii_case(word)) {
            Value::Missing
        } else {
            Value::Unreadable
        };
    }
    // A spreadsheet may mark it as text, and a report may put a small sample in brackets.
    let text = cell.trim_start_matches(['\'', '=', '"', '(']);
    // What follows may be an interval or a footnote mark: `21.5 [20.1-22.9]`, `21.5*`.
    let text = text.split(['[', '(', '±']).next().unwrap_or(text);
    let digits = text.trim_end_matches(|letter: char| letter.is_whitespace() || "%*)\"†‡¹²³".contains(letter));
    match digits.replace(',', ".").replace('−', "-").parse::<f64>() {
        Ok(value) if value.is_finite() => Value::Number { value, has_percent_sign: text.contains('%') },
        _ => Value::Unreadable,
    }
}

/// Gives the year that a cell names. A span gives its middle, rounded up: `2016-17` is 2017.
pub fn year(cell: &str) -> Option<i32> {
    // A spreadsheet may group a year's digits, or give it decimals.
    let cell = match cell.as_bytes() {
        [_, b',' | b'.' | b' ', _, _, _] => cell.replace([',', '.', ' '], ""),
        _ => cell.trim_end_matches(".00").trim_end_matches(",00").into(),
    };
    let groups: Vec<_> =
        cell.split(|letter: char| !letter.is_ascii_digit()).filter(|group| !group.is_empty()).collect();
    let full = |group: &&str| group.parse().ok().filter(|year| group.len() == 4 && YEARS.contains(year));
    let years: Vec<i32> = groups.iter().filter_map(full).collect();
    let first = *years.first()?;
    let last = match (&years[..], &groups[..]) {
        ([_], [_, short]) if short.len() == 2 && cell.contains(['-', '–', '—', '/']) && full(&groups[0]).is_some() =>
        {
            // Otherwise the two digits are a month.
            let ahead = (short.parse::<i32>().ok()? - first).rem_euclid(100);
            first + if ahead <= 4 { ahead } else { 0 }
        }
        _ => *years.last()?,
    };
    (first..=first + 5).contains(&last).then_some((first + last + 1) / 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_years() {
        let cases =
            [("2016-17", 2017), ("1996-1998", 1997), ("1999/00", 2000), ("2019 [YR2019]", 2019), ("2019-20 DHS", 2020)];
        let more = [
            ("2018-06-30", 2018),
            ("30/06/2018", 2018),
            ("2018-06", 2018),
            ("2018.0", 2018),
            ("2,018", 2018),
            ("2018*", 2018),
        ];
        for (cell, expected) in cases.into_iter().chain(more) {
            assert_eq!(year(cell), Some(expected), "{cell}");
        }
        assert_eq!([year("Total"), year("18"), year("2000-2024"), year("12018")], [None; 4]);
    }

    #[test]
    fn reads_numbers() {
        for cell in ["21.5", "21,5", "21,5 %", "21.5 [20.1-22.9]", "21.5*", "(21.5)", "2.15E+01"] {
            assert_eq!(value(cell), Value::Number { value: 21.5, has_percent_sign: cell.contains('%') }, "{cell}");
        }
        assert_eq!(["", "..", "-", "–", "N/A"].map(value), [Value::Missing; 5]);
        assert_eq!(["high", "1.234,5", "<5", "20-25", "1e999"].map(value), [Value::Unreadable; 5]);
    }
}
