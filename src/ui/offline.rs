//! Whether the site is stored for use with no network, as `web/offline.js` reports it.

use leptos::prelude::*;
use wasm_bindgen::prelude::Closure;

use super::host;
use super::widgets::{button, group, live, nothing, paragraph};
use crate::message::ids;

thread_local!(static STATE: ArcRwSignal<String> = ArcRwSignal::default());

/// Has the site stored, and returns whether a new release is waiting to take over.
pub fn start() -> RwSignal<bool> {
    let has_update = RwSignal::new(false);
    host::keep_offline(
        Closure::<dyn Fn()>::new(move || has_update.set(true)).into_js_value(),
        Closure::<dyn Fn(String)>::new(|name| STATE.with(|state| state.set(name))).into_js_value(),
    );
    has_update
}

/// Says how the storing stands, with a button where the reader can start it. `class` is the sentence's.
pub fn state_line(class: &'static str) -> AnyView {
    live(move || {
        let (sentence, action) = match STATE.with(|state| state.get()).as_str() {
            "storing" => (ids::OFFLINE_STORING, None),
            "ready" => (ids::OFFLINE_READY, None),
            "unavailable" => (ids::OFFLINE_UNAVAILABLE, None),
            "saving-data" => (ids::OFFLINE_SAVING_DATA, Some(ids::OFFLINE_STORE)),
            "no-room" => (ids::OFFLINE_NO_ROOM, Some(ids::OFFLINE_RETRY)),
            "failed" => (ids::OFFLINE_FAILED, Some(ids::OFFLINE_RETRY)),
            "update-saving-data" => (ids::OFFLINE_UPDATE_SAVING_DATA, Some(ids::OFFLINE_FETCH_UPDATE)),
            "update-no-room" => (ids::OFFLINE_UPDATE_NO_ROOM, Some(ids::OFFLINE_RETRY)),
            _ => return nothing(),
        };
        let action = action.map(|label| button(t!(label), "small", host::store_offline));
        group("row tight offline-state", [paragraph(class, t!(sentence))].into_iter().chain(action))
    })
}
