//! The settings that stay with a place, such as its unticked surveys and today's coverage.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::browser::{change_list, list};
use super::homes::Home;
use super::sets::PlaceSet;
use crate::study::Study;
use crate::study::settings::Owner;

const KEY: &str = "tumbuh.place-settings";

/// Keys of a link, with their values.
pub type Settings = BTreeMap<String, String>;

#[derive(Serialize, Deserialize)]
pub struct Kept {
    pub home: Home,
    pub settings: Settings,
}

/// Returns the name that a study's settings are kept under. A bundled place is in a set with no name.
pub fn owner(study: &Study, sets: &[PlaceSet]) -> Option<Home> {
    let is_bundled = study.uses_surveys() && study.surveys.is_empty();
    if is_bundled { Some(Home { set: String::new(), place: study.place.clone() }) } else { Home::of(study, sets) }
}

/// Returns those of a study's settings that belong to its place.
pub fn in_study(study: &Study, owner: &Home, sets: &[PlaceSet]) -> Settings {
    let entries = study.entries().into_iter().filter(|entry| entry.setting.owner == Owner::Place);
    let mut settings: Settings = entries.map(|entry| (entry.key(), entry.text)).collect();
    // A place of the user's own holds its number of children itself.
    if owner.set_in(sets).is_some_and(PlaceSet::is_the_users) {
        settings.remove("population");
    }
    settings
}

pub fn all() -> Vec<Kept> {
    list(KEY)
}

pub fn of(owner: &Home) -> Settings {
    all().into_iter().find(|kept| kept.home == *owner).map(|kept| kept.settings).unwrap_or_default()
}

pub fn change(owner: &Home, change: impl FnOnce(&mut Settings)) {
    change_list(KEY, |all: &mut Vec<Kept>| {
        let at = all.iter().position(|kept| kept.home == *owner);
        let mut settings = at.map(|at| all.remove(at).settings).unwrap_or_default();
        change(&mut settings);
        all.extend((!settings.is_empty()).then(|| Kept { home: owner.clone(), settings }));
    });
}

/// Removes a place's settings, and returns them.
pub fn take(owner: &Home) -> Settings {
    let mut taken = Settings::new();
    change(owner, |settings| taken = std::mem::take(settings));
    taken
}
