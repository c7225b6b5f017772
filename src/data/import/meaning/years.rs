//! Years as people type them, and as spreadsheets spoil them.

use super::values::{self, Value};
use super::vocabulary::{MONTHS, Term};
use super::words::Words;
use crate::limits::YEARS;

/// These are the middles of the fieldwork of India's National Family Health Surveys.
const NFHS_ROUNDS: [i32; 6] = [1993, 1999, 2006, 2016, 2020, 2024];
/// A survey is not dated by a span of more years than this.
const LONGEST_SPAN: i32 = 5;
/// Two digits under this are of the present century.
const CENTURY_TURNS: i32 = 50;
const APOSTROPHES: [char; 3] = ['\'', '’', '‘'];

/// Gives the year that a text names. A span gives its middle, rounded up: `2016-17` is 2017.
pub fn year(cell: &str) -> Option<i32> {
    // A spreadsheet may group a year's digits, or give it decimals or an exponent.
    if let Value::Number { value, shape } = values::value(cell) {
        let number = values::as_count(value, shape);
        if number.fract() == 0.0 && YEARS.contains(&(number as i32)) && !cell.contains(['(', '[']) {
            return Some(number as i32);
        }
    }
    let groups = digit_groups(cell);
    let full = |group: &&str| group.parse().ok().filter(|year| group.len() == 4 && YEARS.contains(year));
    let Some(at) = groups.iter().position(|group| full(group).is_some()) else { return without_four_digits(cell) };
    let years: Vec<i32> = groups.iter().filter_map(full).collect();
    let first = years[0];
    let last = match (&years[..], &groups[at..]) {
        ([1905], _) if groups.len() > 2 => return year_shown_as_date(&groups),
        ([_], [year, short]) if short.len() == 2 && is_span(cell, year, short) => {
            let short: i32 = short.parse().ok()?;
            let ahead = (short - first).rem_euclid(100);
            let is_a_month = (1..=12).contains(&short) && ahead >= LONGEST_SPAN;
            first + if is_a_month { 0 } else { ahead }
        }
        _ => *years.last()?,
    };
    middle(first, last)
}

fn middle(first: i32, last: i32) -> Option<i32> {
    (first..=first + LONGEST_SPAN).contains(&last).then_some((first + last + 1) / 2)
}

/// Reads a span such as `'99–'03`.
fn short_span(cell: &str) -> Option<i32> {
    let (first, last) = cell.split_once(['-', '–', '—', '/'])?;
    let year = |part: &str| of_two_digits(part.trim().trim_start_matches(APOSTROPHES));
    middle(year(first)?, year(last)?)
}

fn digit_groups(text: &str) -> Vec<&str> {
    text.split(|letter: char| !letter.is_ascii_digit()).filter(|group| !group.is_empty()).collect()
}

fn is_span(cell: &str, year: &str, short: &str) -> bool {
    let between = cell.split_once(year).and_then(|(_, rest)| rest.split_once(short));
    between.is_some_and(|(between, _)| ["-", "–", "—", "/", "_"].contains(&between.trim()))
}

fn without_four_digits(cell: &str) -> Option<i32> {
    if !cell.contains(char::is_alphabetic) || !cell.contains(|letter: char| letter.is_ascii_digit()) {
        // Without an apostrophe, "12-17" may be an age.
        return short_span(cell).filter(|_| cell.contains(APOSTROPHES));
    }
    let words = Words::of(cell);
    match digit_groups(cell)[..] {
        [short] if cell.ends_with(short) && words.are_among(&[MONTHS]) => of_two_digits(short),
        _ => NFHS_ROUNDS.get((words.number_after(Term::NumberedRound)? as usize).checked_sub(1)?).copied(),
    }
}

pub fn of_two_digits(digits: &str) -> Option<i32> {
    let short: i32 = digits.parse().ok().filter(|_| digits.len() == 2)?;
    Some(short + if short < CENTURY_TURNS { 2000 } else { 1900 })
}

/// A spreadsheet counts days from 1900, so the number 2019 in a date's format is 11 July 1905.
fn year_shown_as_date(groups: &[&str]) -> Option<i32> {
    const DAYS_BEFORE_1905: i32 = 1827;
    const DAYS_IN_MONTHS: [i32; 12] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let numbers: Vec<usize> = groups.iter().map(|group| group.parse().ok()).collect::<Option<_>>()?;
    // The years from 1979 to 2039 all fall in June or July. Where the order of day and month is open, so is the year.
    let (month, day) = match numbers[..] {
        [1905, month, day, ..] => (month, day),
        [6, 7, 1905, ..] | [7, 6, 1905, ..] => return None,
        [month @ (6 | 7), day, 1905, ..] | [day, month, 1905, ..] => (month, day),
        _ => return None,
    };
    let days: i32 = DAYS_IN_MONTHS.get(..month.checked_sub(1)?)?.iter().sum();
    Some(DAYS_BEFORE_1905 + days + day.min(31) as i32).filter(|year| YEARS.contains(year))
}

/// Does as [`year`] does for a cell that is known to hold a year or a date, where less is needed to tell which.
pub fn in_year_column(cell: &str) -> Option<i32> {
    year(cell).or_else(|| match digit_groups(cell)[..] {
        [short] if cell.trim_start_matches(APOSTROPHES) == short && short.len() == 2 => of_two_digits(short),
        // A spreadsheet's date may have lost its format, and be left as a count of days.
        [days] if days == cell && days.len() == 5 => {
            let days: f64 = days.parse().ok().filter(|days| (25_000.0..55_000.0).contains(days))?;
            Some(1900 + ((days - 1.0) / 365.25) as i32)
        }
        // In "08/10", the first number may be a month.
        [first, last] if short_span(cell).is_some() => short_span(cell)
            .filter(|_| first > "12" || of_two_digits(first).map(|year| year + 1) == of_two_digits(last)),
        [day, _, short] if day.len() <= 2 && !cell.contains([':', 'E', 'e']) => of_two_digits(short),
        [_, short] if Words::of(cell).each().count() == 1 && Words::of(cell).has_any(MONTHS) => of_two_digits(short),
        _ => None,
    })
}

/// Accepts `2019`, `2019 [YR2019]` and `SSGI 2022`, but not a sentence or a date with a year in it.
pub fn is_year_heading(heading: &str) -> bool {
    if year(heading).is_none() || heading.chars().filter(|letter| letter.is_alphabetic()).count() > 12 {
        return false;
    }
    // A year that a spreadsheet has turned into a date is in 1905, or on New Year's Day.
    let was_a_year = heading.starts_with("1905-") || heading.ends_with("-01-01");
    was_a_year || is_round(heading) || heading.matches(['-', '/']).count() < 2
}

pub fn is_round(text: &str) -> bool {
    Words::of(text).has(Term::NumberedRound)
}

/// Gives the year in the name of a file or a sheet, unless that is only the day on which it was saved.
pub fn in_name(name: &str) -> Option<i32> {
    let groups = digit_groups(name);
    let is_date = |three: &[&str]| {
        matches!(three.iter().map(|group| group.len()).collect::<Vec<_>>()[..], [4, 1..=2, 1..=2] | [1..=2, 1..=2, 4])
    };
    year(name).filter(|_| !groups.windows(3).any(is_date))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_years() {
        let cases = [
            ("2016-17", 2017),
            ("1996-1998", 1997),
            ("1999/00", 2000),
            ("2019-24", 2022),
            ("'99–'03", 2001),
            ("’15-19", 2017),
            ("2019 [YR2019]", 2019),
            ("2019-20 DHS", 2020),
            ("2018-06-30", 2018),
            ("30/06/2018", 2018),
            ("2018-06", 2018),
            ("2018.0", 2018),
            ("2,018", 2018),
            ("2018*", 2018),
            ("2.018E+03", 2018),
            ("2\u{a0}018", 2018),
            ("NFHS-5 (2019-21)", 2020),
            ("nfhs4", 2016),
            ("Mar-99", 1999),
            ("1905-07-11", 2019),
            ("7/11/1905", 2019),
            ("11/07/1905", 2019),
        ];
        for (cell, expected) in cases {
            assert_eq!(year(cell), Some(expected), "{cell}");
        }
        assert_eq!(
            ["Total", "18", "2000-2024", "12018", "17-May", "6/7/1905", "12-17", "2010-19"].map(year),
            [None; 8]
        );
        let dates = ["18", "'18", "17/18", "30/6/18", "30-Jun-18", "43101", "43465"];
        assert_eq!(dates.map(in_year_column), [Some(2018); 7]);
    }
}
