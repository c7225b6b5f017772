//! What a plan on the page starts from in Indonesia. `docs/programmes.md` credits the figures.

use super::currency::Currency;
use super::fields::Planning;
use crate::data::programmes::VITAMIN_A;

/// These programmes' national coverages are known, in percent.
const KNOWN_COVERAGE: [(&str, f64); 3] = [("iron", 77.9), ("mms", 0.0), (VITAMIN_A, 75.5)];

impl Planning {
    /// Indonesia's deaths at 1 to 59 months per 1,000 births: under-five less neonatal mortality (UN IGME, 2023).
    pub const INDONESIAN_DEATHS: f64 = 10.1;

    /// Returns whether anything of a plan has been set. A place's deaths are a fact about the place.
    pub(crate) fn is_begun(&self) -> bool {
        let bare =
            Self { options: self.options.clone(), deaths: self.deaths, best_mix: self.best_mix, ..Self::default() };
        *self != bare
    }

    /// Starts from rupiah and the known coverages. Whatever the user has set is kept.
    pub(crate) fn enter_indonesia(&mut self) {
        if self.currency.is_none() && self.sums().all(|sum| sum.currency.is_some_and(|own| own.is_rupiah())) {
            let typed_at = self.sums().find_map(|sum| sum.currency);
            self.set_currency(typed_at.or(Some(Currency::rupiah())));
        }
        self.asks_today |= self.edits.values().all(|edits| edits.today.is_none());
        self.take_national_coverage();
    }

    /// Fills in the known coverages, where none is given.
    pub(crate) fn take_national_coverage(&mut self) {
        for (id, known) in KNOWN_COVERAGE {
            // A part cannot reach more people than its whole.
            let known = if id == "iron" { known.max(self.today("mms")) } else { known };
            if !self.own.contains_key(id) {
                self.edit(id, |edits| edits.today = edits.today.or(Some(known)));
            }
        }
    }

    /// Drops what [`Self::enter_indonesia`] adds.
    pub(crate) fn leave_indonesia(&mut self) {
        if self.currency.as_ref().is_some_and(Currency::is_rupiah) {
            self.set_currency(None);
        }
        self.asks_today = false;
        for (id, known) in KNOWN_COVERAGE {
            self.edit(id, |edits| edits.today = edits.today.filter(|today| *today != known));
        }
    }
}
