//! What stands around every view: the header, the menus, the banners and the footer.

mod context;
mod header;
mod in_force;
mod language;
mod later;
mod lesson;
mod menu;
mod notices;
mod paper_item;

use leptos::html::H1;
use leptos::prelude::*;
use wasm_bindgen::prelude::Closure;

use self::header::focus_heading;
use super::offered::is_offered;
use super::state::app;
use super::widgets::{keyed, link, nothing};
use super::words::LANGUAGE;
use super::{dialogs, host, linked_lesson, offline, views};
use crate::VERSION;
use crate::message::ids;
use crate::study::{Route, View};
use crate::text::Language;

pub fn shell() -> AnyView {
    let has_update = offline::start();
    host::load_ahead(Closure::<dyn Fn()>::new(later::load).into_js_value());
    let shown = language::shown();
    keyed(
        move || (shown.get(), app().page.read().embed),
        move |(language, is_embedded)| {
            let Some(language) = language else { return nothing() };
            LANGUAGE.set(language);
            if let Some(root) = document().document_element() {
                _ = root.set_attribute("lang", language.code());
            }
            view! {
                <div class="app" class:embedded=is_embedded>
                    {(!is_embedded).then(header::view)}
                    <main>
                        {move || (has_update.get() && !is_embedded).then(notices::update)}
                        {notices::link_problems()}
                        {notices::newer_surveys()}
                        {notices::outdated_surveys()}
                        {notices::waiting_draft()}
                        {keyed(content_key, move |(route, _)| content(route, is_embedded))}
                    </main>
                    {footer(is_embedded)}
                    {dialogs::dialog(|dialog| later::show(move |later| (later.dialog)(dialog)))}
                    {notices::toast()}
                </div>
            }
            .into_any()
        },
    )
}

/// A view is built again for another model. The editor alone stays, since typing in it is what changes the model.
fn content_key() -> (Route, Option<(String, String)>) {
    let (view, study) = (app().view.get(), app().study.read());
    let is_editing = view == View::Edit && study.spec().is_ok_and(|spec| is_offered(view, spec));
    (app().route.get(), (!is_editing).then(|| (study.model.clone(), study.text.clone())))
}

fn content(route: Route, is_embedded: bool) -> AnyView {
    thread_local!(static HAS_SHOWN: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    let (title, heading) = (t!(format!("view-{}.title", route.name())), NodeRef::<H1>::new());
    if HAS_SHOWN.replace(true) {
        // As on any new page, reading starts from the top. That lays the page out, so it waits for the frame.
        let to_the_top = || {
            focus_heading();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        };
        heading.on_load(move |_| request_animation_frame(to_the_top));
    }
    let own_title = Memo::new(|_| app().study.read().title.clone());
    let tab = title.clone();
    Effect::new(move || {
        let own = own_title.get();
        document().set_title(&format!("{} · Tumbuh", if own.is_empty() { &tab } else { &own }));
    });
    let note = Memo::new(|_| app().study.read().note.clone());
    view! {
        <div class="view stack" data-view=route.name()>
            {(!is_embedded && route != Route::Settings).then(|| context::view(route))}
            {lesson::panel()}
            {paper_item::panel()}
            <div class="heading">
                <h1 tabindex="-1" node_ref=heading>
                    {title}
                </h1>
                <p class="own-title">{own_title}</p>
                <p class="own-note">{note}</p>
            </div>
            {is_offered(route, app().spec()).then(in_force::view)}
            {if is_offered(route, app().spec()) { view_of(route) } else { context::not_offered() }}
        </div>
    }
    .into_any()
}

fn view_of(route: Route) -> AnyView {
    views::first(route).unwrap_or_else(|| later::show(move |later| (later.view)(route)))
}

fn footer(is_embedded: bool) -> impl IntoView {
    let whole = || {
        let mut link = app().link.get();
        link.page.embed = false;
        linked_lesson::packed(link).guarded()
    };
    let onward = if is_embedded {
        view! { <a href=whole target="_blank" rel="noopener">{t!(ids::EMBED_OPEN)}</a> }.into_any()
    } else {
        let settings = link(t!(ids::VIEW_SETTINGS), "", Route::Settings, |_| {});
        (link(t!(ids::VIEW_ABOUT), "", View::About, |_| {}), " · ", settings).into_any()
    };
    let translated = (LANGUAGE.get() != Language::English).then(|| format!(" · {}", t!(ids::FOOTER_TRANSLATED)));
    view! {
        <footer>
            <p>{t!(ids::FOOTER_CAUTION)}</p>
            <p>{onward} {format!(" · Tumbuh {VERSION}")} {translated}</p>
            {(!is_embedded).then(|| offline::state_line(""))}
        </footer>
    }
}
