//! What stays in the browser between visits: sets of places, and the choice of language.
//!
//! Each set has a key of its own, and is read again just before it is changed, so that two tabs
//! never write over each other's places.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use web_sys::Storage;

use super::host;
use super::state::app;
use crate::data::Place;
use crate::message::Result;
use crate::{message, wire};

const FORMAT: u32 = 1;
const SET_KEY: &str = "tumbuh.places.";
const LANGUAGE_KEY: &str = "tumbuh.language";
/// The set that whoever hosts the site has bundled.
pub const SITE_SET: &str = "site";

#[derive(Clone, PartialEq)]
pub struct PlaceSet {
    pub name: String,
    /// An error where what is stored cannot be read. It is then left as it is.
    pub places: Result<Arc<Vec<Place>>>,
}

#[derive(Serialize, Deserialize)]
struct Stored<Places> {
    format: u32,
    places: Places,
}

// Sets that the browser would not store last for this visit.
thread_local!(static UNSTORED: RefCell<BTreeMap<String, Arc<Vec<Place>>>> = RefCell::default());

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn language() -> Option<String> {
    storage()?.get_item(LANGUAGE_KEY).ok()?
}

pub fn keep_language(code: &str) {
    storage().map(|storage| storage.set_item(LANGUAGE_KEY, code));
}

fn read(json: &str) -> Result<Arc<Vec<Place>>> {
    let damaged = |_| message!("stored-damaged");
    crate::study::check_format(wire::decode::<Stored<serde::de::IgnoredAny>>(json).map_err(damaged)?.format)?;
    Ok(Arc::new(wire::decode::<Stored<Vec<Place>>>(json).map_err(damaged)?.places))
}

pub fn sets() -> Vec<PlaceSet> {
    let mut sets = BTreeMap::new();
    if let Some(storage) = storage() {
        for key in (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?) {
            sets.extend(
                key.strip_prefix(SET_KEY)
                    .and_then(|name| Some((name.to_owned(), read(&storage.get_item(&key).ok()??)))),
            );
        }
    }
    sets.extend(UNSTORED.with_borrow(Clone::clone).into_iter().map(|(name, places)| (name, Ok(places))));
    let site = wire::decode(&host::site_places()).ok().map(|places| (SITE_SET.to_owned(), Ok(Arc::new(places))));
    site.into_iter().chain(sets).map(|(name, places)| PlaceSet { name, places }).collect()
}

/// Replaces any set of this name. It says so where the browser will not keep it.
pub fn replace(name: &str, places: Vec<Place>) {
    let json = wire::encode(&Stored { format: FORMAT, places: &places });
    if storage().is_some_and(|storage| storage.set_item(&format!("{SET_KEY}{name}"), &json).is_ok()) {
        UNSTORED.with_borrow_mut(|sets| sets.remove(name));
        app().tell(t!("stored", name = name));
    } else {
        UNSTORED.with_borrow_mut(|sets| sets.insert(name.into(), Arc::new(places)));
        app().tell(t!("not-stored"));
    }
    app().sets.set(sets());
}

/// Under a name that no other places have, which it returns.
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
    storage().map(|storage| storage.remove_item(&format!("{SET_KEY}{name}")));
    UNSTORED.with_borrow_mut(|sets| sets.remove(name));
    app().sets.set(sets());
}

impl PlaceSet {
    pub fn places(&self) -> &[Place] {
        self.places.as_ref().map_or(&[], |places| places)
    }

    pub fn label(&self) -> String {
        if self.name == SITE_SET { t!("set-site") } else { self.name.clone() }
    }
}
