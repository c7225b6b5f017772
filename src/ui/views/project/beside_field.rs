//! Choosing the second place.

use leptos::prelude::*;

use crate::data::{Place, bundled, names};
use crate::message::{Result, ids};
use crate::study::{Study, View};
use crate::ui::state::app;
use crate::ui::store::homes::Home;
use crate::ui::store::place_settings;
use crate::ui::widgets::{button, focus, group, keyed, link, live, nothing, paragraph, unique_id, when};
use crate::ui::world_bank::download_button;

/// The settings that stay with a place and change its projection.
const OWN_SETTINGS: [&str; 3] = ["from", "to", "skip"];

/// The places of one set. A bundled set has no name.
struct Listed {
    label: String,
    set: String,
    places: Vec<Place>,
}

/// It is one quiet button until a second place is wanted.
pub fn view() -> AnyView {
    let is_asked = RwSignal::new(false);
    let state = move || {
        let study = app().study.read();
        study.takes_a_second_place().then(|| is_asked.get() || study.options().beside().is_some())
    };
    let ask = move || {
        is_asked.set(true);
        request_animation_frame(|| focus(".second-place select"));
    };
    keyed(state, move |is_open| match is_open {
        None => nothing(),
        Some(false) => group("row second-place", [button(t!(ids::BESIDE_ADD), "quiet", ask)]),
        Some(true) => fields(is_asked),
    })
}

fn fields(is_asked: RwSignal<bool>) -> AnyView {
    let remove = move || {
        is_asked.set(false);
        if let Some(name) = app().study.with_untracked(Study::beside_name) {
            app().remove(&name, |study| study.options_mut().set_beside(None));
        }
        request_animation_frame(|| focus(".second-place button"));
    };
    let is_the_first =
        || app().study.with(|study| study.options().beside().is_some() && study.beside_study().is_none());
    let same = || live(|| paragraph("hint", t!(ids::BESIDE_SAME, place = app().study.read().place.as_str())));
    let lacks_countries = move || is_asked.get() && !app().sets.read().iter().any(|set| set.is_from_world_bank());
    let row = group("row", [live(list), button(t!(ids::BESIDE_REMOVE), "quiet", remove)]);
    group("stack tight second-place", [row, when(is_the_first, same), when(lacks_countries, more_places)])
}

fn more_places() -> AnyView {
    let tell = |missing: Option<String>| missing.into_iter().for_each(|missing| app().tell(missing));
    let parts = [
        paragraph("hint", t!(ids::BESIDE_MORE)),
        download_button("small", t!(ids::WORLD_BANK_LATER), Callback::new(tell)),
        link(t!(ids::PLACE_IMPORT), "gap", View::Import, |_| {}),
    ];
    group("stack tight", parts)
}

fn sets() -> Vec<Listed> {
    let bundled = [(ids::SET_NATIONAL, &*bundled::NATIONAL), (ids::SET_PROVINCES, &*bundled::PROVINCES)]
        .map(|(label, places)| Listed { label: t!(label), set: String::new(), places: places.clone() });
    let stored = app().sets.get().into_iter().map(|set| {
        let places = set.places().iter().filter(|place| !place.surveys.is_empty()).cloned().collect();
        Listed { label: set.label(), set: set.name, places }
    });
    let mut sets: Vec<_> = stored.chain(bundled).collect();
    sets.iter_mut().for_each(|set| set.places.sort_by(|a, b| a.name.cmp(&b.name)));
    sets
}

/// An option's value is the position of its set and of its place, as in `2:17`.
fn list() -> AnyView {
    let (id, sets) = (unique_id(), StoredValue::new(sets()));
    let chosen = Memo::new(move |_| {
        let study = app().study.read();
        let wanted = study.options().beside()?;
        let is_it = |place: &Place| place.name == wanted.name && place.surveys == wanted.surveys;
        let position = |(at, set): (usize, &Listed)| Some(format!("{at}:{}", set.places.iter().position(is_it)?));
        sets.read_value().iter().enumerate().find_map(position)
    });
    // A place that came in a link is in no list.
    let unlisted = move || {
        let name = app().study.read().beside_name().filter(|_| chosen.read().is_none());
        name.unwrap_or_else(|| t!(ids::BESIDE_CHOOSE))
    };
    let options = |(at, set): (usize, &Listed)| {
        let option =
            |(row, place): (usize, &Place)| view! { <option value=format!("{at}:{row}")>{place.name.clone()}</option> };
        view! { <optgroup label=set.label.clone()>{set.places.iter().enumerate().map(option).collect_view()}</optgroup> }
    };
    let groups = sets.read_value().iter().enumerate().map(options).collect_view();
    let choose = move |event| {
        let value = event_target_value(&event);
        let position =
            value.split_once(':').and_then(|(at, row)| at.parse::<usize>().ok().zip(row.parse::<usize>().ok()));
        if let Some((at, row)) = position {
            let (set, place) = sets.with_value(|sets| {
                let Listed { set, places, .. } = &sets[at];
                (set.clone(), names::as_member_of(&places[row], places))
            });
            app().report(app().try_edit(|study| put_beside(study, &place, set)));
        }
    };
    let node = NodeRef::<leptos::html::Select>::new();
    Effect::new(move || {
        if let Some(select) = node.get() {
            select.set_value(&chosen.get().unwrap_or_default());
        }
    });
    view! {
        <div class="field">
            <label for=id.clone()>{t!(ids::BESIDE)}</label>
            <select id=id node_ref=node on:change=choose>
                <option value="" disabled>{unlisted}</option>
                {groups}
            </select>
        </div>
    }
    .into_any()
}

/// The place brings the years that the reader has chosen on its own page.
fn put_beside(study: &mut Study, place: &Place, set: String) -> Result<()> {
    study.options_mut().set_beside(Some(place));
    let kept = place_settings::of(&Home { set, place: place.name.clone() });
    let mut own = kept.iter().filter(|(key, _)| OWN_SETTINGS.contains(&key.as_str()));
    own.try_for_each(|(key, text)| study.set(&format!("beside_{key}"), text))
}
