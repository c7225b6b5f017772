//! The offline copy: the whole of Tumbuh as one file.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::message;
use crate::message::ids;
use crate::ui::address::{home, is_offline_file};
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{button, nothing};

/// `start` gives the link that the copy opens on.
pub fn view(start: impl Fn() -> String + 'static) -> AnyView {
    if is_offline_file() {
        return nothing();
    }
    button(t!(ids::SHARE_OFFLINE), "small", move || {
        let downloaded = JsFuture::from(host::download_offline_file(&home().unwrap_or_default(), &untrack(&start)));
        let failed = |error| message!(ids::CANNOT_READ, file = "tumbuh-offline.html", cause = host::cause(&error));
        spawn_local(async move { app().report(downloaded.await.map(drop).map_err(failed)) });
    })
}
