//! The offline copy: the whole of Tumbuh as one file.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::message;
use crate::message::ids;
use crate::ui::address::{home, is_offline_file};
use crate::ui::state::app;
use crate::ui::widgets::{button, group, nothing, paragraph, when};
use crate::ui::{host, offline};

/// Offers the download, and says whether the site itself is ready for use offline. `start` gives the link that the
/// copy opens on.
pub fn view(start: impl Fn() -> String + 'static) -> AnyView {
    if is_offline_file() {
        return nothing();
    }
    let is_building = RwSignal::new(false);
    let press = move || {
        if !is_building.get_untracked() {
            is_building.set(true);
            spawn_local(download(untrack(&start), is_building));
        }
    };
    let advice = if host::is_iphone_or_ipad() { paragraph("callout", t!(ids::OFFLINE_APPLE)) } else { nothing() };
    let progress = when(move || is_building.get(), || paragraph("hint", t!(ids::OFFLINE_BUILDING)));
    let row = group("row tight", [button(t!(ids::SHARE_OFFLINE), "small", press), progress]);
    group("stack tight", [advice, row, offline::state_line("hint")])
}

async fn download(start: String, is_building: RwSignal<bool>) {
    let downloaded = JsFuture::from(host::download_offline_file(&home().unwrap_or_default(), &start)).await;
    is_building.try_set(false);
    app().report(downloaded.map(drop).map_err(|_| message!(ids::OFFLINE_NOT_BUILT)));
}
