//! Changing the stored sets of places, and telling the reader how that went.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::host;
use super::state::{Notice, app};
use super::store::homes::Home;
use super::store::{self, SITE_SET, outlines, place_settings, sets};
use super::words::in_sequence;
use crate::data::Place;
use crate::data::bundled::PROVINCE_SET;
use crate::message::{Result, ids};

/// Replaces any set of this name. Returns whether the browser took it, and tells the reader if it did not.
fn replace(name: &str, places: Vec<Place>) -> bool {
    let is_stored = store::write(name, places);
    app().reload_sets(is_stored);
    if is_stored && !app().is_storage_lasting.get_untracked() {
        // Firefox asks the reader, so this waits until there is something to keep.
        spawn_local(async { app().is_storage_lasting.set(host::ask_for_lasting_storage().await.is_truthy()) });
    }
    is_stored
}

pub fn label(set: &str) -> String {
    app().sets.read_untracked().iter().find(|known| known.name == set).map_or_else(|| set.into(), |set| set.label())
}

pub fn tell_stored(set: &str) {
    let may_go = (!app().is_storage_lasting.get_untracked()).then(|| t!(ids::STORED_MAY_GO));
    app().tell(in_sequence([Some(t!(ids::STORED, name = label(set))), may_go]));
}

/// Returns the name, or else the name with the first number after it that is free.
fn free_name(name: &str, is_free: impl Fn(&str) -> bool) -> String {
    let copies = (2..).map(|copy| format!("{name} ({copy})"));
    std::iter::once(name.to_owned()).chain(copies).find(|name| is_free(name)).expect("numbers do not run out")
}

/// Stores the places under a name that no others have, and returns that name.
pub fn add(name: &str, places: Vec<Place>) -> String {
    let sets = sets();
    let name = free_name(name, |name| {
        ![SITE_SET, PROVINCE_SET].contains(&name) && sets.iter().all(|set| set.name != name || set.places() == places)
    });
    if replace(&name, places) {
        tell_stored(&name);
    }
    name
}

/// Adds a place to a set, under a name that is free there. Returns the place, and whether the browser took it.
pub fn add_place(set: &str, place: Place, position: Option<usize>) -> Result<(Place, bool)> {
    let mut places = store::places_in(set)?;
    let name = free_name(&place.name, |name| places.iter().all(|known| known.name != name));
    let place = Place { name, ..place };
    places.insert(position.unwrap_or(usize::MAX).min(places.len()), place.clone());
    Ok((place, replace(set, places)))
}

/// Changes a stored place.
pub fn change_place(home: &Home, change: impl FnOnce(&mut Place)) -> Result<()> {
    change_places(&home.set, |places| _ = places.iter_mut().find(|place| place.name == home.place).map(change))
}

pub fn change_places(set: &str, change: impl FnOnce(&mut [Place])) -> Result<()> {
    let mut places = store::places_in(set)?;
    change(&mut places);
    replace(set, places);
    Ok(())
}

pub fn delete_set(name: &str) {
    let (label, name) = (label(name), name.to_owned());
    let owners = place_settings::all().into_iter().map(|kept| kept.home).filter(|home| home.set == name);
    let settings: Vec<_> = owners.map(|home| (place_settings::take(&home), home.place)).collect();
    let (map, put_back) = (outlines::of(&name), store::take(&name));
    outlines::write(&name, None);
    app().reload_sets(true);
    list_as_deleted(&label, move || {
        let sets = sets();
        let set = free_name(&name, |name| sets.iter().all(|set| set.name != name));
        let is_stored = put_back(&set);
        outlines::write(&set, map.clone());
        for (settings, place) in settings.clone() {
            place_settings::change(&Home { set: set.clone(), place }, |own| *own = settings);
        }
        app().reload_sets(is_stored);
    });
}

pub fn delete_place(home: &Home) -> Result<()> {
    let mut places = store::places_in(&home.set)?;
    let Some(at) = places.iter().position(|place| place.name == home.place) else { return Ok(()) };
    let (place, settings, set) = (places.remove(at), place_settings::take(home), home.set.clone());
    home.forward(None);
    replace(&set, places);
    list_as_deleted(&home.place, move || {
        app().report(add_place(&set, place.clone(), Some(at)).map(|(place, _)| {
            place_settings::change(&Home { set: set.clone(), place: place.name }, |own| *own = settings.clone());
        }));
    });
    Ok(())
}

fn list_as_deleted(name: &str, undo: impl Fn() + Send + Sync + 'static) {
    app().deleted.write().push(Notice::with_undo(t!(ids::STORED_DELETED, name = name), undo));
}
