//! Which edition of the bundled surveys a link means, so that new surveys never change an old link's data.

use super::link::Link;
use super::view::View;
use crate::data::bundled::{self, FIRST_EDITION, LATEST_EDITION, PROVINCE_SET};

impl Link {
    /// Tells whether it shows bundled surveys that differ between editions.
    fn depends_on_edition(&self) -> bool {
        let study = &self.study;
        let is_province =
            study.surveys.is_empty() && !bundled::is_national(&study.place) && bundled::find(&study.place).is_some();
        let set = study.among.as_deref().or((self.view == View::Compare).then_some(PROVINCE_SET));
        is_province || (study.places.is_empty() && set == Some(PROVINCE_SET))
    }

    /// Gives the edition that it means if it names none.
    pub(super) fn implied_edition(&self) -> u32 {
        if self.depends_on_edition() { FIRST_EDITION } else { LATEST_EDITION }
    }

    /// Returns whether the link shows bundled surveys of which a later edition exists.
    pub fn has_newer_surveys(&self) -> bool {
        self.study.edition < LATEST_EDITION && self.depends_on_edition()
    }
}
