//! The sets of places that this browser holds.

use leptos::prelude::*;

use crate::data::{Place, places_table};
use crate::message::ids;
use crate::study::View;
use crate::ui::moving::open_place;
use crate::ui::state::{Notice, app};
use crate::ui::store::homes::Home;
use crate::ui::store::{self, PlaceSet};
use crate::ui::widgets::{button, fold, group, keyed, live, nothing, paragraph, when};
use crate::ui::words::{count, say};
use crate::ui::{host, place_sets};

/// More places than this are listed on request.
const PLACES_AT_A_TIME: usize = 40;

pub fn view() -> AnyView {
    // A set's row outlasts a change to its places, so that its list stays open.
    let names = || app().sets.read().iter().map(|set| set.name.clone()).collect::<Vec<_>>();
    let sets = keyed(names, |names| {
        if names.is_empty() {
            return paragraph("hint", t!(ids::IMPORT_STORED_NONE));
        }
        let list = view! { <ul class="sets stack">{names.into_iter().map(set_row).collect_view()}</ul> }.into_any();
        let promise =
            || t!(if app().is_storage_lasting.get() { ids::IMPORT_STORED_LASTING } else { ids::IMPORT_STORED_MAY_GO });
        group("stack", [list, live(move || paragraph("hint", promise()))])
    });
    let deleted = view! { <div class="stack tight" role="status">{live(deleted)}</div> };
    group("stack", [sets, deleted.into_any()])
}

fn deleted() -> AnyView {
    let row = |(at, Notice { text, undo, .. }): (usize, Notice)| {
        let undo = move || {
            app().deleted.write().remove(at);
            undo.iter().for_each(|undo| undo());
        };
        group("callout", [paragraph("", text), button(t!(ids::UNDO), "small", undo)])
    };
    app().deleted.get().into_iter().enumerate().map(row).collect_view().into_any()
}

fn set_row(name: String) -> impl IntoView {
    let name = StoredValue::new(name);
    let set = Memo::new(move |_| app().sets.read().iter().find(|set| set.name == *name.read_value()).cloned());
    let places = Memo::new(move |_| set.get().and_then(|set| set.places.ok()).unwrap_or_default());
    let about = move || {
        set.get()
            .map(|set| set.places.map_or_else(|cause| say(&cause), |all| t!(ids::IMPORT_PLACES, count = all.len())))
    };
    let label = place_sets::label(&name.read_value());
    let compare = move || app().open(View::Compare, |study| study.among = Some(name.get_value()));
    let save = move || host::download_csv("surveys", &places_table(&places.read_untracked()));
    let (delete, question) = if *name.read_value() == store::SITE_SET {
        (nothing(), nothing())
    } else {
        deletion(&label, move || place_sets::delete_set(&name.get_value()))
    };
    let actions = [button(t!(ids::VIEW_COMPARE), "small", compare), button("CSV".into(), "small", save), delete];
    let list = move || {
        let shown = RwSignal::new(PLACES_AT_A_TIME);
        live(move || place_list(&name.get_value(), &places.get(), shown))
    };
    let is_the_users = set.read_untracked().as_ref().is_some_and(PlaceSet::is_the_users);
    view! {
        <li class="stack tight">
            <div class="spread">
                <div>
                    <b>{label}</b>
                    <p class="hint">{about}</p>
                </div>
                {group("row tight", actions)}
            </div>
            {question}
            {is_the_users.then(|| fold(t!(ids::IMPORT_STORED_PLACES), list))}
        </li>
    }
}

fn place_list(set: &str, places: &[Place], shown: RwSignal<usize>) -> AnyView {
    let row = |place: &Place| {
        let home = StoredValue::new(Home { set: set.into(), place: place.name.clone() });
        let (delete, question) =
            deletion(&place.name, move || app().report(place_sets::delete_place(&home.get_value())));
        let own = place.clone();
        let open =
            button(place.name.clone(), "term", move || open_place(View::Surveys, &own, Some(&home.get_value().set)));
        view! { <li class="stack tight">{group("spread", [open, delete])} {question}</li> }
    };
    let more = match places.len().saturating_sub(shown.get()) {
        0 => nothing(),
        left => button(t!(ids::TABLE_MORE, count = count(left)), "quiet", move || *shown.write() += PLACES_AT_A_TIME),
    };
    view! { <ul class="stack tight">{places.iter().take(shown.get()).map(row).collect_view()}</ul> {more} }.into_any()
}

/// Builds a button, and the question that it opens on a line of its own, where a second tap cannot answer it.
fn deletion(name: &str, delete: impl Fn() + Copy + Send + 'static) -> (AnyView, AnyView) {
    let (is_asked, text) = (RwSignal::new(false), t!(ids::IMPORT_DELETE_QUESTION, name = name));
    let question = move || {
        let answers = [
            button(t!(ids::IMPORT_DELETE_KEEP), "small", move || is_asked.set(false)),
            button(t!(ids::IMPORT_DELETE_SURE), "small danger", delete),
        ];
        view! { <div class="callout" role="alert">{paragraph("", text.clone())} {group("row tight", answers)}</div> }
            .into_any()
    };
    (button(t!(ids::IMPORT_DELETE), "small", move || is_asked.set(true)), when(move || is_asked.get(), question))
}
