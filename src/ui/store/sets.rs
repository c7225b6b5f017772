//! The stored sets of places.
//!
//! Each set has a key of its own, and is read again just before it is changed, so that two tabs never write over
//! each other's places.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::browser::{FORMAT, item, keys, remove_item, set_item};
use crate::data::Place;
use crate::message::{Result, ids};
use crate::study::Study;
use crate::text::Language;
use crate::ui::host;
use crate::{message, wire};

const KEY: &str = "tumbuh.places.";
/// The set that whoever hosts the site has bundled.
pub const SITE_SET: &str = "site";
/// The set that the page fetches. Later copies get a number after it.
pub const WORLD_BANK_SET: &str = "World Bank";

#[derive(Clone, PartialEq)]
pub struct PlaceSet {
    pub name: String,
    /// An error if what is stored cannot be read. It is then left as it is.
    pub places: Result<Arc<Vec<Place>>>,
    /// Whether typed places go here. Its label then follows the page's language.
    pub is_for_typed_places: bool,
}

#[derive(Serialize, Deserialize)]
struct Stored<Places> {
    format: u32,
    places: Places,
}

// Sets that the browser would not store last for this visit.
thread_local!(static UNSTORED: RefCell<BTreeMap<String, Arc<Vec<Place>>>> = RefCell::default());

fn read(json: &str) -> Result<Arc<Vec<Place>>> {
    let damaged = |_| message!(ids::STORED_DAMAGED);
    crate::study::check_format(wire::decode::<Stored<serde::de::IgnoredAny>>(json).map_err(damaged)?.format)?;
    Ok(Arc::new(wire::decode::<Stored<Vec<Place>>>(json).map_err(damaged)?.places))
}

pub fn sets() -> Vec<PlaceSet> {
    let stored = |key: String| Some((key.strip_prefix(KEY)?.to_owned(), read(&item(&key)?)));
    let mut sets: BTreeMap<_, _> = keys().into_iter().filter_map(stored).collect();
    sets.extend(UNSTORED.with_borrow(Clone::clone).into_iter().map(|(name, places)| (name, Ok(places))));
    // It is named in the language of its first place. A browser may hold one in each language, and both are kept.
    let names = Language::ALL.map(|language| language.say(&message!(ids::SET_MINE)));
    let for_typed_places = names.into_iter().find(|name| sets.contains_key(name));
    let site = wire::decode(&host::site_places()).ok().map(|places| (SITE_SET.to_owned(), Ok(Arc::new(places))));
    let set = |(name, places)| PlaceSet { is_for_typed_places: for_typed_places.as_ref() == Some(&name), name, places };
    site.into_iter().chain(sets).map(set).collect()
}

/// Returns the name of the set that typed places go into.
pub fn set_for_typed_places() -> String {
    sets().into_iter().find(|set| set.is_for_typed_places).map_or_else(|| t!(ids::SET_MINE), |set| set.name)
}

/// Returns a set's places as they are stored now. A set that is not there has none.
pub fn places_in(set: &str) -> Result<Vec<Place>> {
    let stored = sets().into_iter().find(|stored| stored.name == set).map(|stored| stored.places).transpose()?;
    Ok(stored.map(Arc::unwrap_or_clone).unwrap_or_default())
}

/// Returns whether the browser took the set. A set that it refuses lasts for this visit. An empty set is removed.
pub fn write(name: &str, places: Vec<Place>) -> bool {
    let key = format!("{KEY}{name}");
    UNSTORED.with_borrow_mut(|sets| sets.remove(name));
    if places.is_empty() {
        remove_item(&key);
        return true;
    }
    let is_stored = set_item(&key, &wire::encode(&Stored { format: FORMAT, places: &places }));
    if !is_stored {
        UNSTORED.with_borrow_mut(|sets| sets.insert(name.into(), Arc::new(places)));
    }
    is_stored
}

/// Removes a set, even one that cannot be read, and returns a way to put it back under a name.
pub fn take(name: &str) -> impl Fn(&str) -> bool + use<> {
    let (json, places) = (item(&format!("{KEY}{name}")), places_in(name));
    write(name, Vec::new());
    move |name| match (&places, &json) {
        (Err(_), Some(json)) => set_item(&format!("{KEY}{name}"), json),
        (places, _) => write(name, places.clone().unwrap_or_default()),
    }
}

/// Returns the stored set that a study compares. It is `None` for the provinces, and for places that came in a link.
pub fn compared<'a>(sets: &'a [PlaceSet], study: &Study) -> Option<&'a PlaceSet> {
    sets.iter().find(|set| Some(&set.name) == study.among.as_ref() && study.places.is_empty())
}

impl PlaceSet {
    pub fn places(&self) -> &[Place] {
        self.places.as_ref().map_or(&[], |places| places)
    }

    pub fn place(&self, name: &str) -> Option<&Place> {
        self.places().iter().find(|place| place.name == name)
    }

    pub fn label(&self) -> String {
        match self.name.as_str() {
            SITE_SET if self.is_from_world_bank() => t!(ids::SET_COUNTRIES),
            SITE_SET => t!(ids::SET_SITE),
            _ if self.is_for_typed_places => t!(ids::SET_MINE),
            name => name.into(),
        }
    }

    pub fn is_from_world_bank(&self) -> bool {
        let is_fetched = self.name.split(" (").next() == Some(WORLD_BANK_SET);
        is_fetched || (self.name == SITE_SET && host::setting("places-source") == "world-bank")
    }

    /// Returns whether the figures are the user's. Figures that carry someone else's credit are never changed.
    pub fn is_the_users(&self) -> bool {
        self.name != SITE_SET && !self.is_from_world_bank()
    }
}
