//! Changing the stored sets of places, and telling the reader how that went.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::host;
use super::state::app;
use super::store::{self, SITE_SET, sets};
use super::words::in_sequence;
use crate::data::Place;
use crate::message::{Result, ids};

/// Replaces any set of this name. It tells whether the browser took it, and tells the reader where it did not.
fn replace(name: &str, places: Vec<Place>) -> bool {
    let is_stored = store::write(name, places);
    if !is_stored {
        app().tell(t!(ids::NOT_STORED));
    } else if !app().is_storage_lasting.get_untracked() {
        // Firefox asks the reader, so this waits until there is something to keep.
        spawn_local(async { app().is_storage_lasting.set(host::ask_for_lasting_storage().await.is_truthy()) });
    }
    app().sets.set(sets());
    is_stored
}

pub fn tell_stored(name: &str) {
    let may_go = (!app().is_storage_lasting.get_untracked()).then(|| t!(ids::STORED_MAY_GO));
    app().tell(in_sequence([Some(t!(ids::STORED, name = name)), may_go]));
}

/// Stores the places under a name that no others have, and gives that name.
pub fn add(name: &str, places: Vec<Place>) -> String {
    let sets = sets();
    let is_free = |name: &String| {
        let is_built_in = [SITE_SET, crate::data::bundled::PROVINCE_SET].contains(&name.as_str());
        !is_built_in && sets.iter().all(|set| set.name != *name || set.places() == places)
    };
    let name = std::iter::once(name.to_owned())
        .chain((2..).map(|copy| format!("{name} ({copy})")))
        .find(is_free)
        .expect("numbers do not run out");
    if replace(&name, places) {
        tell_stored(&name);
    }
    name
}

/// Puts one place into a set, in place of any with its name, and tells whether the browser took it.
pub fn keep_place(set: &str, place: Place) -> Result<bool> {
    let stored = sets().into_iter().find(|stored| stored.name == set).map(|stored| stored.places).transpose()?;
    let mut places = stored.map(Arc::unwrap_or_clone).unwrap_or_default();
    match places.iter_mut().find(|known| known.name == place.name) {
        Some(known) => *known = Place { code: known.code.clone(), ..place },
        None => places.push(place),
    }
    Ok(replace(set, places))
}

pub fn delete(name: &str) {
    store::remove(name);
    app().sets.set(sets());
}
