//! Every country's surveys from the World Bank, fetched only when the button is pressed.

use gloo::net::http::Request;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::Place;
use crate::data::world_bank::Download;
use crate::message;
use crate::message::Result;
use crate::ui::widgets::{card, paragraph};
use crate::ui::words::say;
use crate::ui::{host, place_sets};

const SET: &str = "World Bank";
const REQUEST_MS: u32 = 60_000;

pub fn view() -> AnyView {
    let (progress, report) = (RwSignal::new(None), RwSignal::new(String::new()));
    let load = move |_| {
        progress.set(Some(0.0));
        report.set(String::new());
        spawn_local(async move {
            let text = match download(progress).await {
                Ok((places, impossible)) => {
                    let text = t!("world-bank-loaded", count = places.len(), impossible = impossible);
                    place_sets::add(SET, places);
                    text
                }
                Err(cause) => say(&cause),
            };
            progress.try_set(None);
            report.try_set(text);
        });
    };
    let controls = view! {
        <div class="row">
            <button type="button" disabled=move || progress.read().is_some() on:click=load>
                {t!("world-bank.load")}
            </button>
            {move || progress.get().map(|done| view! { <progress aria-label=t!("job-running") value=done></progress> })}
        </div>
        <p role="status">{report}</p>
    };
    card(t!("world-bank"), vec![paragraph("hint", t!("world-bank.about")), controls.into_any()])
}

async fn download(progress: RwSignal<Option<f64>>) -> Result<(Vec<Place>, usize)> {
    let (service, mut download) = (host::setting("world-bank"), Download::default());
    let failed = |error: gloo::net::Error| message!("world-bank-unreachable", cause = error.to_string());
    while let Some(path) = download.next_path() {
        let timeout = web_sys::AbortSignal::timeout_with_u32(REQUEST_MS);
        let response =
            Request::get(&format!("{service}/{path}")).abort_signal(Some(&timeout)).send().await.map_err(failed)?;
        if !response.ok() {
            return Err(message!("world-bank-refused", cause = format!("HTTP {}", response.status())));
        }
        download.take(&response.text().await.map_err(failed)?)?;
        progress.try_set(Some(download.progress()));
    }
    download.places()
}
