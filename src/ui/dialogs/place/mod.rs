//! The place picker: a search that turns into a form where it finds no figures.

mod form;
mod grid;
mod results;
mod rows;

use leptos::prelude::*;

use self::results::{Found, Unsurveyed};
use self::rows::Rows;
use crate::data::typed;
use crate::message::ids;
use crate::study::View;
use crate::ui::widgets::{link, live, paragraph, pasted_text, unique_id, when};

/// Unless it `lists_all`, it shows no place until a name is typed.
pub fn view(lists_all: bool) -> AnyView {
    let (id, query, rows) = (unique_id(), RwSignal::new(String::new()), Rows::new());
    let chosen = RwSignal::new(None::<Unsurveyed>);
    let found = Memo::new_with_compare(move |_| Found::for_query(query.read().trim()), |_, _| true);
    let subject = Memo::new(move |_| chosen.get().or_else(|| found.read().only_unsurveyed()));
    let search = move |text: String| {
        query.set(text);
        chosen.set(None);
    };
    let paste = move |event: leptos::ev::ClipboardEvent| {
        if let Some(typed) = pasted_text(&event).and_then(|text| typed::read(&text)) {
            event.prevent_default();
            let name = [typed.place(), query.get_untracked(), t!(ids::PLACE_UNNAMED)]
                .into_iter()
                .find(|name| !name.trim().is_empty());
            search(name.unwrap_or_default());
            rows.paste(&typed.lines, 0, 0);
            // The lines must not vanish behind places that have figures already.
            let place = Unsurveyed::stored_or_named(&query.read_untracked());
            if place.stored.is_some() || (subject.read_untracked().is_none() && !found.read_untracked().has_namesakes())
            {
                chosen.set(Some(place));
            }
        }
    };
    let go_on = move |event: leptos::ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            if subject.read_untracked().is_some() { grid::focus(0, 0) } else { results::focus_first() }
        }
    };
    let form = move || form::view(Signal::derive(move || subject.get().unwrap_or_default()), query, chosen, rows);
    let list = move || view! { <div class="places">{live(move || found.read().view(chosen))}</div> }.into_any();
    view! {
        <div class="field">
            <label for=id.clone()>{t!(if lists_all { ids::PLACE_SEARCH } else { ids::PLACE_SEARCH_NEW })}</label>
            <input
                id=id
                type="search"
                autofocus
                autocomplete="off"
                enterkeyhint="next"
                placeholder=t!(ids::PLACE_SEARCH_EXAMPLE)
                prop:value=query
                on:input=move |event| search(event_target_value(&event))
                on:paste=paste
                on:keydown=go_on
            />
        </div>
        {when(move || subject.read().is_some(), form)}
        {when(move || subject.read().is_none() && (lists_all || !query.read().is_empty()), list)}
        {when(move || !lists_all && query.read().is_empty(), || paragraph("hint", t!(ids::PLACE_SEARCH_HOW)))}
        {lists_all.then(|| link(t!(ids::PLACE_IMPORT), "button", View::Import, |_| {}))}
    }
    .into_any()
}
