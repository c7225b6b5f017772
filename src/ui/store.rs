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
use crate::data::Place;
use crate::message::Result;
use crate::{message, wire};

const FORMAT: u32 = 1;
const SET_KEY: &str = "tumbuh.places.";
const LANGUAGE_KEY: &str = "tumbuh.language";
/// This is the set that whoever hosts the site has bundled.
pub const SITE_SET: &str = "site";

#[derive(Clone, PartialEq)]
pub struct PlaceSet {
    pub name: String,
    /// This is an error where what is stored cannot be read. It is then left as it is.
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
    if let Some(storage) = storage() {
        _ = storage.set_item(LANGUAGE_KEY, code);
    }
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

/// Tells whether the browser took the set. One that it refuses lasts for this visit.
pub fn write(name: &str, places: Vec<Place>) -> bool {
    let json = wire::encode(&Stored { format: FORMAT, places: &places });
    let is_stored = storage().is_some_and(|storage| storage.set_item(&format!("{SET_KEY}{name}"), &json).is_ok());
    if is_stored {
        UNSTORED.with_borrow_mut(|sets| sets.remove(name));
    } else {
        UNSTORED.with_borrow_mut(|sets| sets.insert(name.into(), Arc::new(places)));
    }
    is_stored
}

pub fn remove(name: &str) {
    if let Some(storage) = storage() {
        _ = storage.remove_item(&format!("{SET_KEY}{name}"));
    }
    UNSTORED.with_borrow_mut(|sets| sets.remove(name));
}

impl PlaceSet {
    pub fn places(&self) -> &[Place] {
        self.places.as_ref().map_or(&[], |places| places)
    }

    pub fn label(&self) -> String {
        if self.name == SITE_SET { t!("set-site") } else { self.name.clone() }
    }
}
