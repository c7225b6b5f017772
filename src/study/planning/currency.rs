//! Currencies, and sums of money in them.

use serde::{Deserialize, Serialize};

use crate::data::numbers;
use crate::table::round_significant;

/// A sum in dollars has this many digits, which gives back any sum that was typed.
const DOLLAR_DIGITS: usize = 12;

/// A currency in which to show money.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Currency {
    /// The symbol, such as `Rp`.
    pub symbol: String,
    /// The exchange rate, in units of this currency per US dollar.
    pub rate: f64,
}

/// A sum of money, in the currency that it was typed in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Sum {
    /// The number of units of `currency`.
    pub amount: f64,
    /// The currency, or `None` for US dollars.
    pub currency: Option<Currency>,
}

impl Currency {
    /// Returns the rupiah, at the rate that Indonesia's state budget for 2026 assumes.
    pub fn rupiah() -> Self {
        Self { symbol: "Rp".into(), rate: 16_500.0 }
    }

    /// Returns whether the symbol is one of the rupiah's, such as Rp or IDR.
    pub(crate) fn is_rupiah(&self) -> bool {
        let one = numbers::read(&format!("{}1", self.symbol), ',');
        one.is_some_and(|one| one.currency == Some(numbers::Currency::Rupiah))
    }

    fn is_the_same_money_as(&self, other: &Self) -> bool {
        self.symbol.eq_ignore_ascii_case(&other.symbol) || (self.is_rupiah() && other.is_rupiah())
    }
}

impl Sum {
    /// Creates a sum in `currency`, or in US dollars if that is `None`.
    pub fn new(amount: f64, currency: Option<Currency>) -> Self {
        Self { amount, currency }
    }

    /// Returns the sum in US dollars.
    pub fn dollars(&self) -> f64 {
        self.currency.as_ref().map_or(self.amount, |own| round_significant(self.amount / own.rate, DOLLAR_DIGITS))
    }

    /// Gives the same amount at the rate of `currency`, if that is the sum's own.
    pub(super) fn at_the_rate_of(self, currency: Option<&Currency>) -> Self {
        let same = currency.filter(|new| self.currency.as_ref().is_some_and(|own| own.is_the_same_money_as(new)));
        Self { currency: same.cloned().or(self.currency), ..self }
    }
}
