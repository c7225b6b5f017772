//! Every country's surveys from the World Bank, fetched only when a button is pressed.

use gloo::net::http::Request;
use gloo::timers::future::sleep;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::moving::open_place;
use super::state::app;
use super::store::{WORLD_BANK_SET, deaths};
use super::widgets::{button, group, keyed, paragraph};
use super::words::{in_sequence, say};
use super::{host, place_sets};
use crate::data::Place;
use crate::data::names::gazetteer::{Entry, Level};
use crate::data::world_bank::{Download, TIMEOUT};
use crate::message;
use crate::message::{Result, ids};
use crate::study::View;

/// Builds the button that downloads and stores the countries, and the report under it.
///
/// `advice` follows a failure. `then` is given what was left out, and runs only if the button is still on the page.
pub fn download_button(class: &'static str, advice: String, then: Callback<Option<String>>) -> AnyView {
    let (progress, report) = (RwSignal::new(None), RwSignal::new(String::new()));
    let load = move |_| {
        progress.set(Some(0.0));
        report.set(String::new());
        let advice = advice.clone();
        spawn_local(async move {
            let outcome = download(progress, report).await;
            progress.try_set(None);
            match outcome {
                Ok(Downloaded { places, impossible, missing }) => {
                    let loaded = t!(ids::WORLD_BANK_LOADED, count = places.len(), impossible = impossible);
                    report.try_set(in_sequence([Some(loaded), missing.clone()]));
                    place_sets::add(WORLD_BANK_SET, places);
                    then.try_run(missing);
                }
                Err(cause) => _ = report.try_set(format!("{} {advice}", say(&cause))),
            }
        });
    };
    view! {
        <div class="row">
            <button type="button" class=class disabled=move || progress.read().is_some() on:click=load>
                {t!(ids::WORLD_BANK_LOAD)}
            </button>
            {move || progress.get().map(|done| view! { <progress aria-label=t!(ids::JOB_RUNNING) value=done></progress> })}
        </div>
        <p role="status">{report}</p>
    }
    .into_any()
}

/// Offers the download for a country that has no figures, and then opens the country. Gives none for another place.
pub fn offer(country: &'static Entry) -> Option<AnyView> {
    let open = move |missing: Option<String>| {
        if let Some((place, set)) = untrack(|| stored(country)) {
            open_place(View::Project, &place, Some(&set));
            missing.into_iter().for_each(|missing| app().tell(missing));
        }
    };
    let state = move || (app().sets.read().iter().any(|set| set.is_from_world_bank()), stored(country).is_some());
    let content = move |state| {
        let parts = match state {
            (_, true) => vec![group("row", [button(t!(ids::WORLD_BANK_OPEN), "primary", move || open(None))])],
            (true, _) => vec![paragraph("", t!(ids::WORLD_BANK_LACKS))],
            _ => vec![
                paragraph("", t!(ids::WORLD_BANK_OFFER)),
                download_button("primary", t!(ids::WORLD_BANK_LATER), Callback::new(open)),
            ],
        };
        group("stack tight world-bank", parts)
    };
    (country.level == Level::Country).then(|| keyed(state, content))
}

/// Gives a country as it was last downloaded, and the name of its set.
fn stored(country: &Entry) -> Option<(Place, String)> {
    app()
        .sets
        .read()
        .iter()
        .rev()
        .filter(|set| set.is_from_world_bank())
        .find_map(|set| Some((set.places().iter().find(|place| place.code == country.code)?.clone(), set.name.clone())))
}

struct Downloaded {
    places: Vec<Place>,
    /// The number of surveys that were left out as impossible.
    impossible: usize,
    /// Sentences on the series that had to be left out.
    missing: Option<String>,
}

async fn download(progress: RwSignal<Option<f64>>, report: RwSignal<String>) -> Result<Downloaded> {
    let (service, mut download) = (host::setting("world-bank"), Download::with_mortality());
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
    deaths::write(download.deaths());
    let (places, impossible) = download.places()?;
    Ok(Downloaded { places, impossible, missing: (!missing.is_empty()).then(|| in_sequence(missing)) })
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
