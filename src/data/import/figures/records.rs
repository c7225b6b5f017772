//! What every step of the importer writes to.

use super::figure::Figure;
use super::registry::Registry;
use crate::data::import::fate::Fate;
use crate::data::import::ledger::{CellId, Ledger};
use crate::data::import::notes::{INVALID, Notes};
use crate::message::Message;

#[derive(Default)]
pub struct Records {
    pub registry: Registry,
    pub notes: Notes,
    pub ledger: Ledger,
}

impl Records {
    /// Leaves a number out, and counts it towards the notice `id`.
    pub fn skip(&mut self, cell: CellId, place: usize, fate: Fate, id: &'static str) {
        self.ledger.leave_out(cell, fate);
        self.notes.count(id, place, 1);
    }

    pub fn invalid(&mut self, cell: CellId, place: usize, cause: impl FnOnce() -> Message) {
        self.ledger.leave_out(cell, Fate::Invalid);
        self.notes.count_with(INVALID, place, cause);
    }

    pub fn leave_out<'a>(&mut self, figures: impl IntoIterator<Item = &'a Figure>, fate: Fate) {
        figures.into_iter().for_each(|figure| self.ledger.leave_out(figure.cell, fate));
    }
}
