//! A column of ages.

use std::collections::HashMap;

use super::codings::{Codings, Guess};
use super::numbers::NumberColumn;
use crate::data::growth::Age;
use crate::data::import::layout::child_columns::parts_of_age;
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::ages::{self, AgeInWords};
use crate::data::import::meaning::coding::Coding::{self, Days, ExactMonths, Months, Weeks, Years};
use crate::data::import::meaning::values;
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::sheet::Row;
use crate::message::ids;

/// Ages with a higher median are in days.
const MOST_MONTHS: f64 = 100.0;
/// Surveys mark a missing age with these or more: in months, and in days.
const SURVEY_MISSING: (f64, f64) = (97.0, 9_990.0);

/// What a cell says of a child's age.
#[derive(Clone, Copy)]
pub enum Stated {
    Exact(Age),
    /// Completed months, so that the child is half a month older on average.
    WholeMonths(f64),
    WholeYears(f64),
}

pub struct AgeColumn<'a> {
    numbers: NumberColumn,
    in_words: HashMap<&'a str, Option<AgeInWords>>,
    unit: Coding,
    /// Whether every age is a whole number of months or of years.
    is_whole: bool,
    missing_from: f64,
    /// The column of whole years, where this one has the months beyond them.
    years: Option<usize>,
}

impl<'a> AgeColumn<'a> {
    /// `columns` is one column, or those of the years and of the months beyond them.
    pub fn of(layout: &Layout<'a>, columns: &[usize], codings: &mut Codings) -> Option<Self> {
        let parts = parts_of_age(layout, columns);
        let (years, column) =
            (parts.map(|(years, _)| years), parts.map(|(_, months)| months).or(columns.first().copied())?);
        let (numbers, words) = (NumberColumn::of(layout, column), &layout.heading(column).words);
        let (mut in_words, mut is_whole, mut oldest) = (HashMap::new(), true, None::<f64>);
        for cell in layout.body().map(|row| row.cell(column)) {
            if cell.contains(char::is_alphabetic) {
                let age = *in_words.entry(cell).or_insert_with(|| ages::in_words(cell));
                is_whole &= age.is_none_or(|age| age.days.is_none() && age.months.is_none_or(|of| of.fract() == 0.0));
            } else if let Some(number) = numbers.number(cell) {
                is_whole &= number.fract() == 0.0;
                oldest = Some(oldest.map_or(number, |oldest| oldest.max(number)));
            }
        }
        let median = numbers.median(layout, |_| true).unwrap_or(0.0);
        let guess = match () {
            () if years.is_some() => Guess::Sure(Months),
            () if words.has(Term::WeeksUnit) => Guess::Sure(Weeks),
            () if words.has(Term::Days) => Guess::Sure(Days),
            () if words.has_any(&[Term::Months, Term::AgeInMonths]) || oldest.is_none() => Guess::Sure(Months),
            () if words.has(Term::YearsOld) => Guess::Sure(Years),
            () if median > MOST_MONTHS => Guess::Sure(Days),
            () if median < 5.0 && oldest < Some(8.0) => Guess::Either(ids::MEASURE_ASK_AGE, &[Months, Years]),
            () => Guess::Sure(Months),
        };
        let unit = codings.settle(layout, column, guess);
        let missing_from = match unit {
            _ if !words.has(Term::SurveyVariable) => f64::INFINITY,
            Days => SURVEY_MISSING.1,
            _ => SURVEY_MISSING.0,
        };
        Some(Self { numbers, in_words, unit, is_whole: is_whole && unit != ExactMonths, missing_from, years })
    }

    pub fn read(&self, row: Row) -> Option<Stated> {
        let cell = row.cell(self.numbers.column);
        let months = |months: f64| match Age::in_months(months)? {
            _ if self.is_whole => Some(Stated::WholeMonths(months)),
            age => Some(Stated::Exact(age)),
        };
        if let Some(years) = self.years {
            let [years, beyond] = [row.cell(years), cell].map(values::number);
            return months(12.0 * years.unwrap_or(0.0) + beyond.or(years.map(|_| 0.0))?);
        }
        if cell.contains(char::is_alphabetic) {
            return match (*self.in_words.get(cell)?)? {
                AgeInWords { years: Some(years), months: None, days: None } if years.fract() == 0.0 => {
                    Some(Stated::WholeYears(years))
                }
                age @ AgeInWords { days: None, .. } => months(age.in_months()),
                age => Age::in_months(age.in_months()).map(Stated::Exact),
            };
        }
        let number = self.numbers.number(cell).filter(|number| (0.0..self.missing_from).contains(number))?;
        match self.unit {
            Days => Age::in_days(number).map(Stated::Exact),
            Weeks => Age::in_days(7.0 * number + if self.is_whole { 3.0 } else { 0.0 }).map(Stated::Exact),
            Years if self.is_whole => Some(Stated::WholeYears(number)),
            Years => months(12.0 * number),
            _ => months(number),
        }
    }
}
