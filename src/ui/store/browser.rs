//! The browser's storage, which may be full or blocked.

use std::cell::RefCell;
use std::collections::BTreeMap;

use leptos::prelude::window;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use web_sys::Storage;

use crate::wire;

pub const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize)]
struct List<Items> {
    format: u32,
    items: Items,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn keys() -> Vec<String> {
    let of = |storage: Storage| (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok()?).collect();
    storage().map(of).unwrap_or_default()
}

pub fn item(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Returns whether the browser took it.
pub fn set_item(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn remove_item(key: &str) {
    if let Some(storage) = storage() {
        _ = storage.remove_item(key);
    }
}

// Lists and tab items that the browser would not store last for this visit.
thread_local!(static UNSTORED: RefCell<BTreeMap<String, String>> = RefCell::default());

/// Returns an item that is kept for this tab alone.
pub fn tab_item(key: &str) -> Option<String> {
    let stored = || window().session_storage().ok()??.get_item(key).ok()?;
    UNSTORED.with_borrow(|all| all.get(key).cloned()).or_else(stored)
}

pub fn set_tab_item(key: &str, value: &str) {
    let storage = window().session_storage().ok().flatten();
    UNSTORED.with_borrow_mut(|all| all.remove(key));
    if storage.is_none_or(|storage| storage.set_item(key, value).is_err()) {
        UNSTORED.with_borrow_mut(|all| all.insert(key.into(), value.into()));
    }
}

pub fn list<T: DeserializeOwned>(key: &str) -> Vec<T> {
    let json = UNSTORED.with_borrow(|all| all.get(key).cloned()).or_else(|| item(key));
    let list = json.and_then(|json| wire::decode::<List<Vec<T>>>(&json).ok());
    list.filter(|list| list.format == FORMAT).map(|list| list.items).unwrap_or_default()
}

/// Reads a list again just before it is changed, so that two tabs do not write over each other.
pub fn change_list<T: Serialize + DeserializeOwned>(key: &str, change: impl FnOnce(&mut Vec<T>)) {
    let mut items = list(key);
    change(&mut items);
    let json = wire::encode(&List { format: FORMAT, items: &items });
    UNSTORED.with_borrow_mut(|all| all.remove(key));
    if items.is_empty() {
        remove_item(key);
    } else if !set_item(key, &json) {
        UNSTORED.with_borrow_mut(|all| all.insert(key.into(), json));
    }
}
