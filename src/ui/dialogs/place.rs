//! The place picker: a search over the bundled places and the user's own.

use leptos::prelude::*;

use crate::data::{Indicator, Place, bundled};
use crate::study::View;
use crate::ui::state::app;
use crate::ui::widgets::{link, unique_id};
use crate::ui::words::{percent, severity};

/// Each set shows this many. The search finds the rest.
const MOST_SHOWN: usize = 60;

pub fn view() -> AnyView {
    let (id, query) = (unique_id(), RwSignal::new(String::new()));
    let sections = move || {
        let (mut sets, wanted, among) =
            (app().sets.get(), query.get().trim().to_lowercase(), app().study.read_untracked().among.clone());
        let built_in = [("national", &bundled::NATIONAL), ("provinces", &bundled::PROVINCES)];
        // The user's own come first, and of those the set in use.
        sets.sort_by_key(|set| Some(&set.name) != among.as_ref());
        let own = sets.iter().map(|set| section(set.label(), String::new(), set.places(), &wanted));
        let built_in = built_in.map(|(name, places)| {
            section(t!(format!("set-{name}")), t!(format!("set-{name}-source")), places, &wanted)
        });
        let sections: Vec<_> = own.chain(built_in).flatten().collect();
        if sections.is_empty() {
            view! { <p role="status">{t!("place-none")}</p> }.into_any()
        } else {
            sections.into_any()
        }
    };
    view! {
        <div class="field">
            <label for=id.clone()>{t!("place-search")}</label>
            <input
                id=id
                type="search"
                autofocus
                autocomplete="off"
                on:input=move |event| query.set(event_target_value(&event))
            />
        </div>
        <div class="places">{sections}</div>
        {link(t!("place-import"), "button", View::Import, |_| {})}
    }
    .into_any()
}

fn section(label: String, source: String, places: &[Place], wanted: &str) -> Option<AnyView> {
    let matching: Vec<_> = places
        .iter()
        .filter(|place| place.name.to_lowercase().contains(wanted) || place.code.to_lowercase() == wanted)
        .collect();
    let more = matching
        .len()
        .checked_sub(MOST_SHOWN)
        .filter(|more| *more > 0)
        .map(|more| view! { <p class="hint">{t!("place-more", count = more)}</p> });
    (!matching.is_empty()).then(|| {
        view! {
            <h3>{label}</h3>
            <p class="hint">{source}</p>
            <ul>{matching.into_iter().take(MOST_SHOWN).map(entry).collect_view()}</ul>
            {more}
        }
        .into_any()
    })
}

fn entry(place: &Place) -> impl IntoView + use<> {
    let latest = [Indicator::Stunting, Indicator::Wasting]
        .into_iter()
        .find_map(|indicator| Some((indicator, place.latest(indicator)?)));
    let about = latest.map(|(indicator, (year, value))| {
        t!(
            "place-latest",
            output = t!(indicator.term().id),
            value = percent(value),
            year = year,
            class = severity(indicator, value)
        )
    });
    let (name, place) = (place.name.clone(), place.clone());
    let choose = move |_| {
        let view = match app().view.get_untracked() {
            View::Import => View::Surveys,
            View::Compare | View::Check => View::Project,
            view => view,
        };
        app().open(view, |study| *study = study.at_place(&place));
    };
    view! {
        <li>
            <button type="button" on:click=choose>
                <b>{name}</b>
                <span class="hint">{about}</span>
            </button>
        </li>
    }
}
