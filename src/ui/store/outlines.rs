//! The maps that the user has dropped, one for each set of places.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::browser::{FORMAT, item, remove_item, set_item};
use crate::data::outlines::Outlines;
use crate::wire;

const KEY: &str = "tumbuh.outlines.";
/// A larger map would leave too little of the browser's 5 MB for places.
const LARGEST_STORED: usize = 1_000_000;

#[derive(Serialize, Deserialize)]
struct Stored<Areas> {
    format: u32,
    outlines: Areas,
}

thread_local!(static UNSTORED: RefCell<BTreeMap<String, Arc<Outlines>>> = RefCell::default());

pub fn of(set: &str) -> Option<Arc<Outlines>> {
    UNSTORED.with_borrow(|all| all.get(set).cloned()).or_else(|| {
        let stored: Stored<Outlines> = wire::decode(&item(&format!("{KEY}{set}"))?).ok()?;
        (stored.format == FORMAT).then(|| Arc::new(stored.outlines))
    })
}

/// Replaces or removes a set's map. Returns whether the browser took it; a map that it refuses lasts for this visit.
pub fn write(set: &str, outlines: Option<Arc<Outlines>>) -> bool {
    remove_item(&format!("{KEY}{set}"));
    UNSTORED.with_borrow_mut(|all| all.remove(set));
    let Some(outlines) = outlines else { return true };
    let json = wire::encode(&Stored { format: FORMAT, outlines: &*outlines });
    let is_stored = json.len() <= LARGEST_STORED && set_item(&format!("{KEY}{set}"), &json);
    if !is_stored {
        UNSTORED.with_borrow_mut(|all| all.insert(set.into(), outlines));
    }
    is_stored
}
