//! What stays in the browser between visits: sets of places, their maps, the last typed model, and the language.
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
use crate::data::outlines::Outlines;
use crate::message::{Result, ids};
use crate::study::Study;
use crate::{message, wire};

const FORMAT: u32 = 1;
const SET_KEY: &str = "tumbuh.places.";
const TEXT_KEY: &str = "tumbuh.model-text";
const LANGUAGE_KEY: &str = "tumbuh.language";
/// This is the set that whoever hosts the site has bundled.
pub const SITE_SET: &str = "site";
/// This is the set that the page fetches. Later copies get a number after it.
pub const WORLD_BANK_SET: &str = "World Bank";
const OUTLINES_KEY: &str = "tumbuh.outlines.";
/// A larger map would leave too little of the browser's 5 MB for places.
const LARGEST_STORED_OUTLINES: usize = 1_000_000;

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

#[derive(Serialize, Deserialize)]
struct StoredOutlines<Areas> {
    format: u32,
    outlines: Areas,
}

thread_local!(static UNSTORED_OUTLINES: RefCell<BTreeMap<String, Arc<Outlines>>> = RefCell::default());

// Sets that the browser would not store last for this visit.
thread_local!(static UNSTORED: RefCell<BTreeMap<String, Arc<Vec<Place>>>> = RefCell::default());

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn item(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Tells whether the browser took it.
fn set_item(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

fn remove_item(key: &str) {
    if let Some(storage) = storage() {
        _ = storage.remove_item(key);
    }
}

pub fn language() -> Option<String> {
    item(LANGUAGE_KEY)
}

pub fn keep_language(code: &str) {
    set_item(LANGUAGE_KEY, code);
}

pub fn last_text() -> Option<String> {
    item(TEXT_KEY).filter(|text| !text.trim().is_empty())
}

pub fn keep_text(text: &str) {
    set_item(TEXT_KEY, text);
}

fn read(json: &str) -> Result<Arc<Vec<Place>>> {
    let damaged = |_| message!(ids::STORED_DAMAGED);
    crate::study::check_format(wire::decode::<Stored<serde::de::IgnoredAny>>(json).map_err(damaged)?.format)?;
    Ok(Arc::new(wire::decode::<Stored<Vec<Place>>>(json).map_err(damaged)?.places))
}

pub fn sets() -> Vec<PlaceSet> {
    let mut sets = BTreeMap::new();
    if let Some(storage) = storage() {
        for key in (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?) {
            sets.extend(key.strip_prefix(SET_KEY).and_then(|name| Some((name.to_owned(), read(&item(&key)?)))));
        }
    }
    sets.extend(UNSTORED.with_borrow(Clone::clone).into_iter().map(|(name, places)| (name, Ok(places))));
    let site = wire::decode(&host::site_places()).ok().map(|places| (SITE_SET.to_owned(), Ok(Arc::new(places))));
    site.into_iter().chain(sets).map(|(name, places)| PlaceSet { name, places }).collect()
}

/// Tells whether the browser took the set. One that it refuses lasts for this visit.
pub fn write(name: &str, places: Vec<Place>) -> bool {
    let json = wire::encode(&Stored { format: FORMAT, places: &places });
    let is_stored = set_item(&format!("{SET_KEY}{name}"), &json);
    if is_stored {
        UNSTORED.with_borrow_mut(|sets| sets.remove(name));
    } else {
        UNSTORED.with_borrow_mut(|sets| sets.insert(name.into(), Arc::new(places)));
    }
    is_stored
}

pub fn remove(name: &str) {
    remove_item(&format!("{SET_KEY}{name}"));
    UNSTORED.with_borrow_mut(|sets| sets.remove(name));
    remove_outlines(name);
}

/// Gives the map that the user has dropped for a set.
pub fn outlines(set: &str) -> Option<Arc<Outlines>> {
    UNSTORED_OUTLINES.with_borrow(|all| all.get(set).cloned()).or_else(|| {
        let json = item(&format!("{OUTLINES_KEY}{set}"))?;
        let stored: StoredOutlines<Outlines> = wire::decode(&json).ok()?;
        (stored.format == FORMAT).then(|| Arc::new(stored.outlines))
    })
}

/// Tells whether the browser took the map. One that it refuses lasts for this visit.
pub fn write_outlines(set: &str, outlines: Outlines) -> bool {
    remove_outlines(set);
    let json = wire::encode(&StoredOutlines { format: FORMAT, outlines: &outlines });
    let is_stored = json.len() <= LARGEST_STORED_OUTLINES && set_item(&format!("{OUTLINES_KEY}{set}"), &json);
    if !is_stored {
        UNSTORED_OUTLINES.with_borrow_mut(|all| all.insert(set.into(), Arc::new(outlines)));
    }
    is_stored
}

pub fn remove_outlines(set: &str) {
    remove_item(&format!("{OUTLINES_KEY}{set}"));
    UNSTORED_OUTLINES.with_borrow_mut(|all| all.remove(set));
}

/// Gives the set that a study compares, or none for the provinces.
pub fn compared<'a>(sets: &'a [PlaceSet], study: &Study) -> Option<&'a PlaceSet> {
    sets.iter().find(|set| Some(&set.name) == study.among.as_ref())
}

impl PlaceSet {
    pub fn places(&self) -> &[Place] {
        self.places.as_ref().map_or(&[], |places| places)
    }

    pub fn label(&self) -> String {
        match self.name.as_str() {
            SITE_SET if self.is_from_world_bank() => t!(ids::SET_COUNTRIES),
            SITE_SET => t!(ids::SET_SITE),
            name => name.into(),
        }
    }

    pub fn is_from_world_bank(&self) -> bool {
        let is_fetched = self.name.split(" (").next() == Some(WORLD_BANK_SET);
        is_fetched || (self.name == SITE_SET && host::setting("places-source") == "world-bank")
    }
}
