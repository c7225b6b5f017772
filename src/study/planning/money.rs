//! A plan's budget and prices. A sum stays in the currency that it was typed in, when a rate is corrected.

use super::currency::{Currency, Sum};
use super::fields::Planning;

impl Planning {
    /// Returns the budget as it was typed.
    pub fn budget_sum(&self) -> Option<Sum> {
        self.as_typed(self.budget, self.typed_budget.as_ref())
    }

    /// Returns the user's price for the programme `id`, as it was typed.
    pub fn price_sum(&self, id: &str) -> Option<Sum> {
        self.as_typed(self.of(id).price, self.of(id).typed_price.as_ref())
    }

    /// Sets the budget.
    pub fn set_budget(&mut self, sum: Option<Sum>) {
        (self.budget, self.typed_budget) = self.in_dollars_and_as_typed(sum);
    }

    /// Sets the price of the programme `id`. `None` goes back to the catalogue's.
    pub fn set_price(&mut self, id: &str, sum: Option<Sum>) {
        let price = self.in_dollars_and_as_typed(sum);
        self.edit(id, |edits| (edits.price, edits.typed_price) = price);
    }

    /// Sets the currency or its rate. Sums that were typed in this currency keep their amounts.
    ///
    /// # Examples
    ///
    /// ```
    /// use tumbuh::study::{Currency, Planning, Sum};
    ///
    /// let rupiah = |rate| Some(Currency { symbol: "Rp".into(), rate });
    /// let mut planning = Planning::default();
    /// planning.set_budget(Some(Sum::new(150e9, rupiah(16_500.0))));
    /// planning.set_currency(rupiah(15_000.0));
    /// assert_eq!(planning.budget, Some(10e6));
    /// ```
    pub fn set_currency(&mut self, currency: Option<Currency>) {
        let prices: Vec<_> = self.edits.keys().map(|id| (id.clone(), self.price_sum(id))).collect();
        let budget = self.budget_sum();
        self.currency = currency;
        self.set_budget(budget);
        prices.into_iter().for_each(|(id, price)| self.set_price(&id, price));
    }

    /// Gives the budget and the user's prices.
    pub(super) fn sums(&self) -> impl Iterator<Item = Sum> {
        self.edits.keys().filter_map(|id| self.price_sum(id)).chain(self.budget_sum())
    }

    /// A program may have set the dollars or the currency by itself, and then the dollars count.
    fn as_typed(&self, dollars: Option<f64>, typed: Option<&Sum>) -> Option<Sum> {
        let (dollars, typed) = (dollars?, typed.map(|sum| sum.clone().at_the_rate_of(self.currency.as_ref())));
        Some(typed.filter(|sum| sum.dollars() == dollars).unwrap_or(Sum::new(dollars, None)))
    }

    fn in_dollars_and_as_typed(&self, sum: Option<Sum>) -> (Option<f64>, Option<Sum>) {
        let sum = sum.map(|sum| sum.at_the_rate_of(self.currency.as_ref()));
        (sum.as_ref().map(Sum::dollars), sum.filter(|sum| sum.currency.is_some()))
    }
}
