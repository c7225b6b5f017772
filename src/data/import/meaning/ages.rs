//! An age in words, such as "2 Tahun - 1 Bulan - 3 Hari" or "27 months".

use super::values;
use super::vocabulary::Term;
use super::words::Words;

const DAYS_IN_A_MONTH: f64 = 30.4375;

#[derive(Clone, Copy, Default)]
pub struct AgeInWords {
    pub years: Option<f64>,
    pub months: Option<f64>,
    pub days: Option<f64>,
}

impl AgeInWords {
    pub fn in_months(self) -> f64 {
        let [years, months, days] = [self.years, self.months, self.days].map(Option::unwrap_or_default);
        12.0 * years + months + days / DAYS_IN_A_MONTH
    }
}

/// A range of ages, or a bound such as "under 5 years", gives none.
pub fn in_words(cell: &str) -> Option<AgeInWords> {
    let is_of_a_number = |letter: char| letter.is_ascii_digit() || letter == '.' || letter == ',';
    let (mut age, mut rest) = (AgeInWords::default(), cell);
    while !rest.is_empty() {
        let (number, after) = rest.split_at(rest.find(|letter| !is_of_a_number(letter))?);
        let (unit, after) = after.split_at(after.find(|letter: char| letter.is_ascii_digit()).unwrap_or(after.len()));
        let (number, unit) = (values::number(number)?, Words::of(unit));
        match unit.rank(&[Term::YearsUnit, Term::MonthsUnit, Term::WeeksUnit, Term::DaysUnit])? {
            0 => age.years = Some(number),
            1 => age.months = Some(number),
            2 => age.days = Some(7.0 * number),
            _ => age.days = Some(age.days.unwrap_or(0.0) + number),
        }
        rest = after;
    }
    Some(age).filter(|_| !cell.is_empty())
}
