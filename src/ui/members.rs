//! Moving between a set of places and one of its members.
//!
//! A member's own target and coverage must not become the whole set's. They stay behind only if this browser has them
//! stored, so that they can return with the member.

use super::store::place_settings::{self, Settings};
use super::store::{self, PlaceSet};
use crate::data::bundled;
use crate::study::{Link, Study, View};

const COVERAGE_KEY: &str = "today.";

/// Returns `link` with the member's settings left behind or brought back, if it has crossed over from `before`.
pub fn crossed(mut link: Link, before: &Link, sets: &[PlaceSet]) -> Link {
    let [is_of_a_set, was_of_a_set] = [&link, before].map(|link| link.view == View::Compare);
    if is_of_a_set == was_of_a_set || link.study.place != before.study.place || before.page.lesson.is_some() {
        return link;
    }
    let own = stored_settings(&link.study, sets).unwrap_or_default();
    if is_of_a_set {
        leave_behind(&mut link.study, &own);
    } else {
        // A setting may no longer apply, such as the coverage of a programme that has been removed.
        own.iter().for_each(|(key, text)| _ = link.study.set(key, text));
    }
    link
}

/// Returns the stored target and coverage of the study's place, or `None` if the place is not in the study's set.
fn stored_settings(study: &Study, sets: &[PlaceSet]) -> Option<Settings> {
    let owner = place_settings::owner(study, sets)?;
    let is_a_member = match store::compared(sets, study) {
        Some(set) => set.name == owner.set,
        None => owner.set.is_empty() && study.places.is_empty() && !bundled::is_national(&study.place),
    };
    let mut settings = is_a_member.then(|| place_settings::of(&owner))?;
    settings.retain(|key, _| key == "target" || key == "by" || key.starts_with(COVERAGE_KEY));
    Some(settings)
}

fn leave_behind(study: &mut Study, own: &Settings) {
    let mut has_left_coverage = false;
    for entry in study.entries().into_iter().filter(|entry| own.get(&entry.key()) == Some(&entry.text)) {
        match entry.key().strip_prefix(COVERAGE_KEY) {
            Some(programme) => {
                study.planning.edit(programme, |edits| edits.today = None);
                has_left_coverage = true;
            }
            None if entry.key() == "target" => (study.target, study.by) = (None, None),
            None => {}
        }
    }
    if has_left_coverage && study.is_in_indonesia() {
        study.planning.take_national_coverage();
    }
}
