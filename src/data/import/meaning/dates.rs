//! Full dates, as people type them and as spreadsheets keep them.

use std::ops::Range;

use chrono::{Days, NaiveDate};

use super::vocabulary::MONTHS;
use super::words::Words;
use super::years;

/// The serial numbers of the years 1968 to 2050.
const SERIALS: Range<u32> = 25_000..55_000;
/// A day that is not known is taken as this.
const MIDDLE_OF_THE_MONTH: u32 = 15;
/// The marks for a day that is not known.
const UNKNOWN_DAYS: [u32; 4] = [0, 97, 98, 99];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WrittenDate {
    /// Its month cannot be mistaken. A day of 0 is not known.
    Clear { year: i32, month: u32, day: u32 },
    /// Two numbers before the year, of which either may be the month.
    Unordered { year: i32, first: u32, second: u32 },
}

/// A date, and whether its day was given.
#[derive(Clone, Copy)]
pub struct Date {
    pub date: NaiveDate,
    pub is_exact: bool,
}

impl Date {
    pub fn of(year: i32, month: u32, day: u32) -> Option<Self> {
        let is_exact = !UNKNOWN_DAYS.contains(&day);
        NaiveDate::from_ymd_opt(year, month, if is_exact { day } else { MIDDLE_OF_THE_MONTH })
            .map(|date| Self { date, is_exact })
    }
}

/// Returns the number of the month that some words name.
pub fn month(words: &Words) -> Option<u32> {
    words.rank(MONTHS).map(|at| at as u32 + 1)
}

pub fn written(cell: &str) -> Option<WrittenDate> {
    // The time of day may follow.
    let cell = cell.split_once(':').map_or(cell, |(before, _)| before.trim_end_matches(char::is_numeric));
    let groups: Vec<_> = cell.split(|letter: char| !letter.is_ascii_digit()).filter(|of| !of.is_empty()).collect();
    let number = |group: &str| group.parse::<u32>().ok();
    let year = |group: &str| match group.len() {
        4 => group.parse().ok().filter(|year| crate::limits::YEARS.contains(year)),
        _ => years::of_two_digits(group),
    };
    let clear = |own_year: &str, month: Option<u32>, day: &str| {
        Some(WrittenDate::Clear { year: year(own_year)?, month: month?, day: number(day)? })
    };
    let named = (groups.len() < 3 && cell.contains(char::is_alphabetic)).then(|| month(&Words::of(cell))).flatten();
    match groups[..] {
        [own_year] if named.is_some() => clear(own_year, named, "0"),
        [own_year, day] if named.is_some() && own_year.len() == 4 => clear(own_year, named, day),
        [day, own_year] if named.is_some() => clear(own_year, named, day),
        [days] | [days, _] if days.len() == 5 && cell.starts_with(days) => serial(number(days)?),
        [all] if all.len() == 8 && year(&all[..4]).is_some() && &all[4..6] <= "12" => {
            clear(&all[..4], number(&all[4..6]), &all[6..])
        }
        [all] if all.len() == 8 => Some(WrittenDate::Unordered {
            year: year(&all[4..])?,
            first: number(&all[..2])?,
            second: number(&all[2..4])?,
        }),
        [own_year, month] | [month, own_year] if own_year.len() == 4 && month.len() <= 2 => {
            clear(own_year, number(month), "0")
        }
        [own_year, month, day] if own_year.len() == 4 => clear(own_year, number(month), day),
        [first, second, own_year] => {
            Some(WrittenDate::Unordered { year: year(own_year)?, first: number(first)?, second: number(second)? })
        }
        _ => None,
    }
}

/// A spreadsheet counts days from the end of 1899.
fn serial(days: u32) -> Option<WrittenDate> {
    use chrono::Datelike;
    let date = NaiveDate::from_ymd_opt(1899, 12, 30).filter(|_| SERIALS.contains(&days))? + Days::new(days.into());
    Some(WrittenDate::Clear { year: date.year(), month: date.month(), day: date.day() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_dates() {
        let clear = ["2024-03-15", "2024/3/15 10:30:00", "2024-03-15T10:30:00+07:00", "45366", "45366.5", "20240315"];
        let named = ["15 Maret 2024", "15-Mar-24", "March 15, 2024", "15mar2024", "Garut, 15 Maret 2024"];
        for cell in clear.into_iter().chain(named) {
            assert_eq!(written(cell), Some(WrittenDate::Clear { year: 2024, month: 3, day: 15 }), "{cell}");
        }
        for cell in ["2024-03", "03/2024", "Mar-24", "??/03/2024"] {
            assert_eq!(written(cell), Some(WrittenDate::Clear { year: 2024, month: 3, day: 0 }), "{cell}");
        }
        for cell in ["15/03/2024", "15.3.24", "15032024"] {
            assert_eq!(written(cell), Some(WrittenDate::Unordered { year: 2024, first: 15, second: 3 }), "{cell}");
        }
        assert_eq!(["", "2024", "15/03", "3205011503240001", "soon"].map(written), [None; 5]);
    }
}
