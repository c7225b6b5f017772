//! What stands around every view: the header, the menus, the banners and the footer.

pub mod lesson;
pub mod menu;

use gloo::timers::callback::Timeout;
use leptos::html::H1;
use leptos::prelude::*;
use wasm_bindgen::prelude::Closure;

use super::state::{Dialog, app};
use super::widgets::{bullets, button, icon, keyed, link, live, nothing};
use super::words::{LANGUAGE, say};
use super::{dialogs, host, store, views};
use crate::VERSION;
use crate::study::{Link, Page, View};
use crate::text::Language;

/// A toast stays this long, and a little longer for each letter.
const TOAST_MS: u32 = 4_000;

pub fn shell() -> AnyView {
    let has_update = RwSignal::new(false);
    host::keep_offline(Closure::<dyn Fn()>::new(move || has_update.set(true)).into_js_value());
    keyed(
        || (app().language.get(), app().page.read().embed),
        move |(language, is_embedded)| {
            LANGUAGE.set(language);
            document().document_element().map(|root| root.set_attribute("lang", language.code()));
            view! {
                <div class="app" class:embedded=is_embedded>
                    {(!is_embedded).then(header)}
                    <main>
                        {move || (has_update.get() && !is_embedded).then(update_banner)}
                        {live(problems)}
                        {keyed(
                            || (app().view.get(), app().study.read().model.clone()),
                            move |(view, _)| content(view, is_embedded),
                        )}
                    </main>
                    {footer(is_embedded)}
                    {dialogs::dialog()}
                    {toast()}
                </div>
            }
            .into_any()
        },
    )
}

fn header() -> impl IntoView {
    let other = if LANGUAGE.get() == Language::English { Language::Indonesian } else { Language::English };
    let switch = move |_| {
        store::keep_language(other.code());
        let mut link = app().link.get_untracked();
        link.page.lang = Some(other.code().into());
        app().go(link);
    };
    let home = || Link { page: Page { lang: app().page.get().lang, ..Page::default() }, ..Link::default() }.to_string();
    view! {
        <header>
            {button(t!("skip"), "skip", focus_heading)}
            <a class="brand" href=home>
                {icon("sprout")}
                "Tumbuh"
            </a>
            {menu::sections()}
            <div class="actions">
                <button
                    type="button"
                    class="quiet round"
                    lang=other.code()
                    aria-label=other.say(&crate::message!("language"))
                    on:click=switch
                >
                    {other.code().to_uppercase()}
                </button>
                <button type="button" class="quiet round" aria-label=t!("theme") on:click=|_| host::toggle_theme()>
                    {icon("theme")}
                </button>
                <button type="button" on:click=|_| app().dialog.set(Some(Dialog::Share))>
                    {icon("share")}
                    {t!("share")}
                </button>
            </div>
        </header>
    }
}

fn focus_heading() {
    use wasm_bindgen::JsCast;
    document()
        .query_selector("h1")
        .ok()
        .flatten()
        .map(|heading| heading.unchecked_into::<web_sys::HtmlElement>().focus());
}

fn content(view: View, is_embedded: bool) -> AnyView {
    thread_local!(static HAS_SHOWN: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });
    let (title, heading) = (t!(format!("view-{}.title", view.name())), NodeRef::<H1>::new());
    if HAS_SHOWN.replace(true) {
        // As on any new page, reading starts from the top.
        heading.on_load(|_| {
            focus_heading();
            window().scroll_to_with_x_and_y(0.0, 0.0);
        });
    }
    let own_title = Memo::new(|_| app().study.read().title.clone());
    let tab = title.clone();
    Effect::new(move || {
        document().set_title(&format!(
            "{} · Tumbuh",
            Some(own_title.get()).filter(|own| !own.is_empty()).unwrap_or(tab.clone())
        ))
    });
    let note = Memo::new(|_| app().study.read().note.clone());
    view! {
        <div class="view stack" data-view=view.name()>
            {(!is_embedded).then(|| menu::context(view))}
            {lesson::panel()}
            <div class="heading">
                <h1 tabindex="-1" node_ref=heading>
                    {title}
                </h1>
                <p class="own-title">{own_title}</p>
                <p class="own-note">{note}</p>
            </div>
            {if menu::is_offered(view, app().spec()) { views::of(view) } else { menu::not_offered() }}
        </div>
    }
    .into_any()
}

fn problems() -> AnyView {
    let texts: Vec<_> = app().problems.read().iter().take(10).map(say).collect();
    if texts.is_empty() {
        return nothing();
    }
    let keep_the_rest = || app().go(app().link.get_untracked());
    view! {
        <div class="callout problem" role="alert">
            <div>
                <p>
                    <b>{t!("link-problems")}</b>
                </p>
                {bullets(texts)}
            </div>
            {button(t!("dismiss"), "", keep_the_rest)}
        </div>
    }
    .into_any()
}

fn update_banner() -> impl IntoView {
    view! {
        <div class="callout" role="alert">
            <p>{t!("update-ready")}</p>
            {button(t!("update-now"), "primary", host::apply_update)}
        </div>
    }
}

fn footer(is_embedded: bool) -> impl IntoView {
    let whole = || {
        let mut link = app().link.get();
        link.page.embed = false;
        link.to_string()
    };
    view! {
        <footer>
            <p>{t!("footer-caution")}</p>
            <p>
                {match is_embedded {
                    true => {
                        view! {
                            <a href=whole target="_blank" rel="noopener">
                                {t!("embed-open")}
                            </a>
                        }
                            .into_any()
                    }
                    false => link(t!("view-about"), "", View::About, |_| {}),
                }} {format!(" · Tumbuh {VERSION}")}
                {(LANGUAGE.get() != Language::English).then(|| format!(" · {}", t!("footer-translated")))}
            </p>
        </footer>
    }
}

fn toast() -> impl IntoView {
    Effect::new(|_: Option<Option<Timeout>>| {
        let letters = app().toast.read().as_ref()?.len() as u32;
        Some(Timeout::new(TOAST_MS + 60 * letters, || app().toast.set(None)))
    });
    view! {
        <div class="toast" role="status">
            {|| app().toast.get().filter(|_| app().dialog.read().is_none())}
        </div>
    }
}
