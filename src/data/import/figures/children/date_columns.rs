//! Columns of dates. One order of day and month serves a whole column.

use std::collections::{HashMap, HashSet};

use super::codings::{self, Codings, Guess};
use crate::data::import::layout::child_columns::parts_of_birth;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::coding::Coding::{self, DayFirst, MonthFirst, Swapped};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::dates::{self, Date, WrittenDate};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::meaning::words::Words;
use crate::data::import::meaning::years;
use crate::data::import::sheet::Row;
use crate::message::ids;

/// This many different dates do not all fall in the first twelve days of their months by chance.
const FEWEST_SWAPPED: usize = 5;

/// The date of each different text in a column.
pub struct DateColumn<'a> {
    column: usize,
    dates: HashMap<&'a str, Option<Date>>,
}

/// How many of a column's different dates speak for each reading.
#[derive(Default)]
struct Evidence {
    day_first: usize,
    month_first: usize,
    either: usize,
    /// The dates that the file holds as dates, by whether their day could be a month.
    early_days: usize,
    late_days: usize,
}

impl Evidence {
    fn of(dates: &[(&str, Option<WrittenDate>)]) -> Self {
        let mut evidence = Self::default();
        for date in dates.iter().filter_map(|(_, date)| *date) {
            match date {
                WrittenDate::Clear { day: 0, .. } => {}
                WrittenDate::Clear { day: ..=12, .. } => evidence.early_days += 1,
                WrittenDate::Clear { .. } => evidence.late_days += 1,
                WrittenDate::Unordered { first, second, .. } => {
                    match [first, second].map(|of| (1..=12).contains(&of)) {
                        [false, true] => evidence.day_first += 1,
                        [true, false] => evidence.month_first += 1,
                        [true, true] if first != second => evidence.either += 1,
                        _ => {}
                    }
                }
            }
        }
        evidence
    }

    /// A few slips do not outvote the rest.
    fn order(&self) -> Option<Coding> {
        match (self.day_first, self.month_first) {
            (day, month) if day > 3 * month => Some(DayFirst),
            (day, month) if month > 3 * day => Some(MonthFirst),
            _ => None,
        }
    }

    /// One date that shows its order, among others that do not, may be mistyped.
    fn may_be_a_slip(&self) -> bool {
        self.day_first + self.month_first == 1 && self.either > 1
    }

    /// A spreadsheet that expects the month first turns 05/03 into 3 May, and leaves 15/03 as text.
    fn may_be_swapped(&self) -> bool {
        self.day_first > 0 && self.early_days >= FEWEST_SWAPPED && self.late_days + self.either + self.month_first == 0
    }
}

/// Reads all the columns of dates together, since one may show the order of another.
pub fn all<'a>(layout: &Layout<'a>, codings: &mut Codings) -> HashMap<usize, DateColumn<'a>> {
    let columns = [Content::BirthDate, Content::VisitDate].into_iter().flat_map(|content| layout.columns(content));
    let is_birth_in_parts = layout.columns(Content::BirthDate).len() > 1;
    let columns = columns.filter(|&column| !is_birth_in_parts || layout.content(column) == Content::VisitDate);
    let read = |column: usize| {
        let texts: HashSet<_> = layout.body().map(|row| row.cell(column)).collect();
        let written: Vec<_> = texts.into_iter().map(|text| (text, dates::written(text))).collect();
        (column, Evidence::of(&written), written)
    };
    let columns: Vec<_> = columns.map(read).collect();
    let shown = columns
        .iter()
        .filter_map(|(at, of, _)| codings::told(layout, *at).or(of.order().filter(|_| !of.may_be_a_slip())));
    let shown: Vec<_> = shown.collect();
    let shared = shown.first().copied().filter(|first| shown.iter().all(|order| order == first));
    let is_indonesian = layout.header.headings.iter().any(|heading| heading.words.has(Term::DayFirstLanguage));
    let usual =
        shared.map(|order| if order == Swapped { DayFirst } else { order }).or(is_indonesian.then_some(DayFirst));
    let has_said_swapped = columns.iter().any(|(column, ..)| codings::told(layout, *column) == Some(Swapped));
    let settle = |(column, evidence, written): (usize, Evidence, Vec<(&'a str, Option<WrittenDate>)>)| {
        let is_unordered = evidence.day_first + evidence.month_first + evidence.either > 0;
        let has_only_early_days = evidence.early_days > 0 && evidence.late_days == 0;
        let is_silent = evidence.day_first + evidence.month_first == 0;
        let guess =
            match shared.filter(|_| evidence.may_be_a_slip()).or(evidence.order()).or(usual.filter(|_| is_silent)) {
                _ if has_only_early_days && has_said_swapped => Guess::Sure(Swapped),
                _ if evidence.may_be_swapped() => Guess::Either(ids::MEASURE_ASK_SWAPPED, &[DayFirst, Swapped]),
                Some(order) => Guess::Sure(order),
                None if is_unordered => Guess::Either(ids::MEASURE_ASK_DATES, &[DayFirst, MonthFirst]),
                None => Guess::Sure(DayFirst),
            };
        let order = codings.settle(layout, column, guess);
        codings.settled.retain(|(own, _)| *own != column || is_unordered || order == Swapped);
        let dates = written.into_iter().map(|(text, date)| (text, date.and_then(|date| in_order(date, order))));
        (column, DateColumn { column, dates: dates.collect() })
    };
    columns.into_iter().map(settle).collect()
}

fn in_order(date: WrittenDate, order: Coding) -> Option<Date> {
    match (date, order) {
        (WrittenDate::Clear { year, month, day: day @ 1..=12 }, Swapped) => Date::of(year, day, month),
        (WrittenDate::Clear { year, month, day }, _) => Date::of(year, month, day),
        (WrittenDate::Unordered { year, first, second }, MonthFirst) => Date::of(year, first, second),
        (WrittenDate::Unordered { year, first, second }, _) => Date::of(year, second, first),
    }
}

impl DateColumn<'_> {
    pub fn column(&self) -> usize {
        self.column
    }

    pub fn read(&self, row: Row) -> Option<Date> {
        *self.dates.get(row.cell(self.column))?
    }
}

/// Dates of birth, whole or with a column for each of the day, the month and the year.
pub enum Births<'a> {
    Whole(DateColumn<'a>),
    Parts(Option<usize>, usize, usize),
}

impl<'a> Births<'a> {
    pub fn of(layout: &Layout, dates: &mut HashMap<usize, DateColumn<'a>>) -> Option<Self> {
        let whole = dates.remove(&layout.column(Content::BirthDate)?).map(Self::Whole);
        whole.or_else(|| parts_of_birth(layout).map(|(day, month, year)| Self::Parts(day, month, year)))
    }

    pub fn read(&self, row: Row) -> Option<Date> {
        match *self {
            Self::Whole(ref column) => column.read(row),
            Self::Parts(day, month, year) => {
                let month = row.cell(month).parse().ok().or_else(|| dates::month(&Words::of(row.cell(month))))?;
                let day = day.and_then(|column| row.cell(column).parse().ok()).unwrap_or(0);
                Date::of(years::in_year_column(row.cell(year))?, month, day)
            }
        }
    }
}
