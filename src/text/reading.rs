//! Typed numbers, as a reader of each language most likely means them.

use super::catalogue::Language;
use crate::data::numbers::{self, Currency, Written};

/// What a field asks for, which decides how a number such as `850.000` is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    /// A rate, a percentage or a time.
    Measure,
    /// Money, which is seldom written with three decimals.
    Amount,
    /// People or samples, which have no decimals.
    Count,
}

/// A typed number.
#[derive(Clone, Copy, PartialEq)]
pub struct Reading {
    pub value: f64,
    /// What else it could mean.
    pub other: Option<f64>,
    pub currency: Option<Currency>,
}

impl Language {
    /// Reads a typed number. Either mark may be the decimal one; in `1,234` this language's habit decides.
    pub fn read_number(self, typed: &str) -> Option<f64> {
        self.read(typed, Quantity::Measure).map(|reading| reading.value)
    }

    /// Reads a typed amount, such as "Rp850.000" or "1,5 miliar". Its number word may be of either language.
    pub fn read_amount(self, typed: &str) -> Option<f64> {
        self.read(typed, Quantity::Amount).map(|reading| reading.value)
    }

    /// Reads a typed number, with what else it could mean.
    #[doc(hidden)]
    pub fn read(self, typed: &str, quantity: Quantity) -> Option<Reading> {
        let [_, thousands] = self.separators();
        let Written { value, doubt, currency, words_mark, .. } = numbers::read(typed, thousands)?;
        let Some(doubt) = doubt else { return Some(Reading { value, other: None, currency }) };
        // Nobody ends the decimals of a sum in a zero, as in 16.500.
        let ends_in_zero = doubt.grouped % 10.0 == 0.0;
        let is_grouped = match (words_mark, quantity) {
            (Some(mark), _) => mark == doubt.mark,
            (None, Quantity::Count) => return Some(Reading { value: doubt.grouped, other: None, currency }),
            (None, Quantity::Amount) => doubt.mark == thousands || ends_in_zero,
            (None, Quantity::Measure) => doubt.mark == thousands,
        };
        let is_plain = quantity == Quantity::Amount && words_mark.is_none() && doubt.mark == thousands && ends_in_zero;
        let (value, other) = if is_grouped { (doubt.grouped, value) } else { (value, doubt.grouped) };
        Some(Reading { value, other: (!is_plain).then_some(other), currency })
    }
}
