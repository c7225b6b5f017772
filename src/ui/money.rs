//! Money in the study's currency. The study itself holds US dollars.

use leptos::prelude::*;

use super::state::app;
use super::widgets::{Bound, Notation, keyed, numeric_field};
use super::words::amount;
use crate::data::numbers;
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Currency, Planning};
use crate::table::round_significant;
use crate::text::reading::Reading;

/// Prices from other countries and years bear no more digits than this.
const DIGITS: usize = 3;

impl Planning {
    pub(super) fn shown_currency(&self) -> Currency {
        self.currency.clone().unwrap_or_else(|| Currency { symbol: t!(ids::CURRENCY_DOLLARS), rate: 1.0 })
    }

    pub(super) fn money(&self, dollars: f64) -> String {
        self.shown_currency().write(dollars, |sum| sum)
    }

    /// Rounds up, so that a budget of what is shown is enough.
    pub(super) fn enough_money(&self, dollars: f64) -> String {
        let round_up = |sum: f64| {
            let unit = 10_f64.powi(sum.max(f64::MIN_POSITIVE).log10().floor() as i32 + 1 - DIGITS as i32);
            (sum / unit).ceil() * unit
        };
        self.shown_currency().write(dollars, round_up)
    }
}

impl Currency {
    fn write(&self, dollars: f64, round: impl Fn(f64) -> f64) -> String {
        // A code such as KES stands apart from its number, and a sign such as Rp does not.
        let is_a_code = self.symbol.chars().count() > 2 && self.symbol.ends_with(char::is_alphabetic);
        let text = format!(
            "{}{}{}",
            self.symbol,
            if is_a_code { " " } else { "" },
            amount(round(dollars * self.rate), DIGITS)
        );
        text.replace(' ', "\u{a0}")
    }
}

/// Reads a sum into the study's currency. A sum that names another currency is converted if its rate is known.
fn read_money(typed: &str) -> Result<Reading> {
    let own = app().study.read_untracked().planning.shown_currency();
    let is_in =
        |currency| numbers::read(&format!("{}1", own.symbol), ',').is_some_and(|one| one.currency == Some(currency));
    let has_own_symbol =
        typed.trim().get(..own.symbol.len()).is_some_and(|start| start.eq_ignore_ascii_case(&own.symbol));
    let without_symbol = || (Notation::AMOUNT.read)(&typed.trim()[own.symbol.len()..]);
    let reading =
        (Notation::AMOUNT.read)(typed).or_else(|cause| if has_own_symbol { without_symbol() } else { Err(cause) })?;
    match reading.currency {
        Some(currency) if has_own_symbol || is_in(currency) => Ok(reading),
        Some(numbers::Currency::Rupiah) => Err(message!(ids::ERROR_NEEDS_A_RATE, currency = own.symbol)),
        Some(numbers::Currency::Dollars) => {
            Ok(Reading { value: reading.value * own.rate, other: reading.other.map(|sum| sum * own.rate), ..reading })
        }
        None => Ok(reading),
    }
}

/// The field shows the study's currency, which the message `label` names. What it gets and sets is in dollars.
pub fn money_field(label: String, class: &'static str, Bound { get, set, .. }: Bound<Option<f64>>) -> AnyView {
    let currency = || app().study.read().planning.shown_currency();
    let field = move |symbol: String| {
        let bound = Bound::new(
            move || Some(get.get()? * currency().rate),
            move |typed: Option<f64>| set.run(typed.map(|sum| round_significant(sum / untrack(currency).rate, 12))),
        );
        let notation = Notation { read: read_money, ..Notation::AMOUNT };
        numeric_field(t!(label.as_str(), currency = symbol), class, Signal::stored(None), bound, notation)
    };
    keyed(move || currency().symbol, field)
}
