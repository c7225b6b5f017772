//! Money in the study's currency. The engine works in US dollars.

use leptos::prelude::*;

use super::planning;
use super::state::app;
use super::widgets::{Notation, derived, keyed, reading_field};
use super::words::amount;
use crate::data::numbers;
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Currency, Planning, Sum};
use crate::table::{round_significant, round_up};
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

    /// Writes a rough sum, such as the cost of a life.
    pub(super) fn rough_money(&self, dollars: f64) -> String {
        self.shown_currency().write(dollars, |sum| round_significant(sum, 2))
    }

    /// Rounds up, so that a budget of what is shown is enough.
    pub(super) fn enough_money(&self, dollars: f64) -> String {
        self.shown_currency().write(dollars, |sum| round_up(sum, DIGITS))
    }

    /// Gives the sum that [`Self::enough_money`] writes, in dollars.
    pub(super) fn rounded_up(&self, dollars: f64) -> f64 {
        let rate = self.shown_currency().rate;
        round_up(dollars * rate, DIGITS) / rate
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

impl Planning {
    /// Gives a sum as the field for it shows it.
    fn shown(&self, sum: &Sum) -> f64 {
        if sum.currency == self.currency { sum.amount } else { sum.dollars() * self.shown_currency().rate }
    }

    /// Takes a typed sum in the currency that it names, or else in the study's. Rupiah become the study's currency.
    pub(super) fn take_typed(&mut self, reading: Reading) -> Sum {
        let is_in_rupiah = self.currency.as_ref().is_some_and(Currency::is_rupiah);
        if reading.currency == Some(numbers::Currency::Rupiah) && !is_in_rupiah {
            self.set_currency(Some(Currency::rupiah()));
        }
        let is_in_dollars = reading.currency == Some(numbers::Currency::Dollars);
        Sum::new(reading.value, self.currency.clone().filter(|_| !is_in_dollars))
    }
}

/// A sum may start with the study's own symbol, even one that is not otherwise known.
fn read_money(typed: &str) -> Result<Reading> {
    let own = app().study.read_untracked().planning.currency.clone();
    let symbol = own.as_ref().map_or("", |own| &own.symbol);
    let bare = typed.trim().split_at_checked(symbol.len()).filter(|(start, _)| start.eq_ignore_ascii_case(symbol));
    let reading = (Notation::AMOUNT.read)(bare.map_or(typed, |(_, rest)| rest));
    match reading.or_else(|_| (Notation::AMOUNT.read)(typed))? {
        Reading { currency: Some(numbers::Currency::Rupiah), .. }
            if own.as_ref().is_some_and(|own| !own.is_rupiah()) =>
        {
            Err(message!(ids::ERROR_NEEDS_A_RATE, currency = symbol))
        }
        reading => Ok(reading),
    }
}

/// The field shows the study's currency, which the message `label` names.
pub fn money_field(
    label: String,
    class: &'static str,
    get: Signal<Option<Sum>>,
    set: Callback<Option<Reading>, Result<()>>,
) -> AnyView {
    let shown = derived(move || Some(app().study.read().planning.shown(&get.get()?)));
    let field = move |symbol: String| {
        let (label, notation) =
            (t!(label.as_str(), currency = symbol), Notation { read: read_money, ..Notation::AMOUNT });
        reading_field(label, class, [Signal::stored(None), shown], set, None, notation)
    };
    keyed(|| app().study.read().planning.shown_currency().symbol, field)
}

/// Builds the field of one of a plan's sums.
pub fn sum_field(
    label: String,
    class: &'static str,
    get: impl Fn(&Planning) -> Option<Sum> + Send + Sync + 'static,
    set: impl Fn(&mut Planning, Option<Sum>) + Send + Sync + 'static,
) -> AnyView {
    let set = move |typed: Option<Reading>| {
        planning::edit(|planning| {
            let sum = typed.map(|typed| planning.take_typed(typed));
            set(planning, sum);
        })
    };
    money_field(label, class, derived(move || planning::read(&get)), Callback::new(set))
}
