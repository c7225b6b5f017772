//! The same plan under other limits, to show what each limit costs.

use super::fields::Planning;
use crate::data::programmes::TREAT_SEVERE;

impl Planning {
    /// Sets whether severe wasting is treated first. The choice replaces any lock or exclusion of that programme.
    pub fn set_severe_first(&mut self, is_first: bool) {
        let cap = self.of(TREAT_SEVERE).most.unwrap_or(self.most);
        self.severe_first = is_first;
        self.edit(TREAT_SEVERE, |edits| edits.lock = is_first.then_some(cap));
        self.exclude.retain(|id| id != TREAT_SEVERE);
    }

    /// Gives the plan with no lock, no exclusion and the usual cap, or `None` if it has none.
    ///
    /// Treating severe wasting first is a choice of its own, and stays.
    pub(crate) fn without_limits(&self) -> Option<Self> {
        let mut free = Self { exclude: Vec::new(), most: self.most.max(Self::USUAL_MOST), ..self.clone() };
        for id in self.edits.keys().filter(|id| !(self.severe_first && *id == TREAT_SEVERE)) {
            free.edit(id, |edits| (edits.lock, edits.most) = (None, None));
        }
        (free != *self).then_some(free)
    }
}
