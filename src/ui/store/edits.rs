//! Saving an edit to a study's place, as it is made.

use super::homes::Home;
use super::place_settings;
use super::sets::{self, PlaceSet};
use crate::message;
use crate::message::{Result, ids};
use crate::study::Study;

/// Saves what changed between two studies of one place.
///
/// If a set was written, it returns whether the browser took it. It fails if a new name is taken in that set.
pub fn keep_edit(before: &Study, after: &Study, sets: &[PlaceSet]) -> Result<Option<bool>> {
    let is_stored = keep_figures(before, after, sets)?;
    let written = is_stored.map(|_| sets::sets());
    keep_settings(before, after, written.as_deref().unwrap_or(sets));
    Ok(is_stored)
}

fn keep_figures(before: &Study, after: &Study, sets: &[PlaceSet]) -> Result<Option<bool>> {
    let (old, new) = (before.own_place(), after.own_place());
    if old == new || after.surveys.is_empty() {
        return Ok(None);
    }
    let found = Home::of(before, sets).and_then(|home| Some((home.set_in(sets)?, home)));
    let Some((set, home)) = found.filter(|(set, _)| set.is_the_users()) else { return Ok(None) };
    let mut places = sets::places_in(&home.set)?;
    if new.name != old.name && new.name != home.place && places.iter().any(|place| place.name == new.name) {
        return Err(message!(ids::STORED_NAME_TAKEN, name = new.name, set = set.label()));
    }
    let Some(place) = places.iter_mut().find(|place| place.name == home.place) else { return Ok(None) };
    place.follow_edit(&old, &new);
    let moved = Home { place: place.name.clone(), ..home.clone() };
    // The back button leads to the old version, which must still be known as this place.
    home.note(before);
    if moved != home {
        home.forward(Some(&moved));
        let settings = place_settings::take(&home);
        place_settings::change(&moved, |own| *own = settings);
    }
    moved.note(after);
    Ok(Some(sets::write(&home.set, places)))
}

fn keep_settings(before: &Study, after: &Study, sets: &[PlaceSet]) {
    let Some(owner) = place_settings::owner(after, sets) else { return };
    let [old, new] = [before, after].map(|study| place_settings::in_study(study, &owner, sets));
    if old != new {
        place_settings::change(&owner, |kept| {
            kept.retain(|key, _| new.contains_key(key) || !old.contains_key(key));
            kept.extend(new.into_iter().filter(|(key, text)| old.get(key) != Some(text)));
        });
    }
}
