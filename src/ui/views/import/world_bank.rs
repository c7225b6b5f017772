//! Every country's surveys from the World Bank, fetched only when the button is pressed.

use gloo::net::http::Request;
use gloo::timers::future::sleep;
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::data::Place;
use crate::data::world_bank::{Download, TIMEOUT};
use crate::message;
use crate::message::{Result, ids};
use crate::ui::store::WORLD_BANK_SET;
use crate::ui::widgets::{card, paragraph};
use crate::ui::words::{in_sequence, say};
use crate::ui::{host, place_sets};

pub fn view() -> AnyView {
    let (progress, report) = (RwSignal::new(None), RwSignal::new(String::new()));
    let load = move |_| {
        progress.set(Some(0.0));
        report.set(String::new());
        spawn_local(async move {
            let text = match download(progress, report).await {
                Ok((places, text)) => {
                    place_sets::add(WORLD_BANK_SET, places);
                    text
                }
                Err(cause) => format!("{} {}", say(&cause), t!(ids::WORLD_BANK_FAILED)),
            };
            progress.try_set(None);
            report.try_set(text);
        });
    };
    let controls = view! {
        <div class="row">
            <button type="button" disabled=move || progress.read().is_some() on:click=load>
                {t!(ids::WORLD_BANK_LOAD)}
            </button>
            {move || progress.get().map(|done| view! { <progress aria-label=t!(ids::JOB_RUNNING) value=done></progress> })}
        </div>
        <p role="status">{report}</p>
    };
    card(t!(ids::WORLD_BANK), vec![paragraph("hint", t!(ids::WORLD_BANK_ABOUT)), controls.into_any()])
}

/// Gives the places, and what there is to say of them.
async fn download(progress: RwSignal<Option<f64>>, report: RwSignal<String>) -> Result<(Vec<Place>, String)> {
    let (service, mut download) = (host::setting("world-bank"), Download::default());
    while let Some(path) = download.next_path() {
        if let Err(cause) = fetch(&format!("{service}/{path}")).await.and_then(|body| download.take(&body)) {
            let wait = download.recover(cause.clone())?;
            if !wait.is_zero() {
                report.try_set(t!(ids::WORLD_BANK_RETRYING, cause = cause, seconds = wait.as_secs_f64()));
            }
            sleep(wait).await;
        } else {
            report.try_set(String::new());
        }
        progress.try_set(Some(download.progress()));
    }
    let missing: Vec<_> = download.notices().iter().map(|notice| Some(say(notice))).collect();
    let (places, impossible) = download.places()?;
    let loaded = t!(ids::WORLD_BANK_LOADED, count = places.len(), impossible = impossible);
    Ok((places, in_sequence([Some(loaded)].into_iter().chain(missing))))
}

async fn fetch(address: &str) -> Result<String> {
    let failed = |error: gloo::net::Error| message!(ids::WORLD_BANK_UNREACHABLE, cause = error.to_string());
    let timeout = web_sys::AbortSignal::timeout_with_u32(TIMEOUT.as_millis() as u32);
    let response = Request::get(address).abort_signal(Some(&timeout)).send().await.map_err(failed)?;
    if !response.ok() {
        return Err(message!(ids::WORLD_BANK_REFUSED, cause = format!("HTTP {}", response.status())));
    }
    response.text().await.map_err(failed)
}
