//! Changing the stored sets of places, and telling the reader how that went.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::host;
use super::state::app;
use super::store::{self, SITE_SET, sets};
use crate::data::Place;
use crate::message::Result;

/// Replaces any set of this name. It says so where the browser will not keep it.
pub fn replace(name: &str, places: Vec<Place>) {
    if !store::write(name, places) {
        app().tell(t!("not-stored"));
    } else if app().is_storage_lasting.get_untracked() {
        app().tell(t!("stored", name = name));
    } else {
        app().tell(format!("{} {}", t!("stored", name = name), t!("stored.may-go")));
        // Firefox asks the reader, so this waits until there is something to keep.
        spawn_local(async { app().is_storage_lasting.set(host::ask_for_lasting_storage().await.is_truthy()) });
    }
    app().sets.set(sets());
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
    replace(&name, places);
    name
}

/// Puts one place into a set, in place of any with its name.
pub fn keep_place(set: &str, place: Place) -> Result<()> {
    let stored = sets().into_iter().find(|stored| stored.name == set).map(|stored| stored.places).transpose()?;
    let mut places = stored.map(Arc::unwrap_or_clone).unwrap_or_default();
    match places.iter_mut().find(|known| known.name == place.name) {
        Some(known) => *known = Place { code: known.code.clone(), ..place },
        None => places.push(place),
    }
    replace(set, places);
    Ok(())
}

pub fn delete(name: &str) {
    store::remove(name);
    app().sets.set(sets());
}
