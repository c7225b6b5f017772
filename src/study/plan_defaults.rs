//! What the page writes into a link when a reader starts a plan, or takes one to another place.

use super::fields::Study;
use super::link::Link;
use super::view::View;
use crate::data::Place;
use crate::data::names::district;

/// This many of a set's places are enough to tell its country.
const SAMPLED_PLACES: usize = 9;

impl Link {
    /// Returns the link that a reader has reached from `before`, with the page's defaults for a plan.
    ///
    /// A plan in Indonesia starts in rupiah and from the known coverages. A plan that came in a link is left as it is,
    /// until it moves to another place. `stored` gives the places of a stored set, by the set's name.
    pub fn with_plan_defaults<'a>(mut self, before: &Self, stored: &dyn Fn(&str) -> &'a [Place]) -> Self {
        let is_planning = |link: &Self| link.route().is_about_a_plan() || link.study.planning.is_begun();
        if !is_planning(&self) || !self.study.uses_surveys() {
            return self;
        }
        let is_new = !is_planning(before);
        let has_moved = self.study.place != before.study.place;
        let has_another_set =
            self.plans_for_a_set() != before.plans_for_a_set() || self.study.among != before.study.among;
        if is_new || has_moved || has_another_set {
            match (before.is_about_indonesia(stored), self.is_about_indonesia(stored)) {
                (true, true) if !is_new && !has_moved => {}
                (_, true) => self.study.planning.enter_indonesia(),
                (true, false) => self.study.planning.leave_indonesia(),
                (false, false) => {}
            }
        }
        self
    }

    fn plans_for_a_set(&self) -> bool {
        self.view == View::Compare && self.route().is_about_a_plan()
    }

    fn is_about_indonesia<'a>(&self, stored: &dyn Fn(&str) -> &'a [Place]) -> bool {
        if !self.plans_for_a_set() {
            return self.study.is_in_indonesia();
        }
        let Study { places, among, .. } = &self.study;
        let places = among.as_deref().filter(|_| places.is_empty()).map_or(&places[..], |name| stored(name));
        let sample = &places[..places.len().min(SAMPLED_PLACES)];
        // With no places of its own, the set is Indonesia's provinces.
        2 * sample.iter().filter(|place| district::is_indonesian(&place.name, &place.code)).count() >= sample.len()
    }
}
