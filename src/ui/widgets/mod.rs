//! The small parts that views are built from.

mod fields;
mod files;
mod icons;
mod qr;
mod sheet;
mod slider;

use leptos::prelude::*;

pub use self::fields::*;
pub use self::files::{file_picker, file_source};
pub use self::icons::icon;
pub use self::qr::qr_code;
pub use self::sheet::Sheet;
pub use self::slider::{all_values, sliders};
use super::host;
use super::state::{Dialog, app};
use super::words::say;
use crate::message::Message;
use crate::study::{Study, View};
use crate::table::Table;
use crate::text::GLOSSARY;

pub fn button(label: String, class: &'static str, mut press: impl FnMut() + 'static) -> AnyView {
    fn plain(label: String, class: &'static str, press: Box<dyn FnMut(leptos::ev::MouseEvent)>) -> AnyView {
        view! {
            <button type="button" class=class on:click=press>
                {label}
            </button>
        }
        .into_any()
    }
    plain(label, class, Box::new(move |_| press()))
}

/// A link to the present study, changed a little, in some view.
pub fn link(label: String, class: &'static str, view: View, change: fn(&mut Study)) -> AnyView {
    view! {
        <a class=class href=move || app().link_to(view, change).to_string()>
            {label}
        </a>
    }
    .into_any()
}

pub fn csv_button(label: String, name: &'static str, table: Table) -> AnyView {
    button(label, "quiet", move || host::download_csv(name, &table))
}

pub fn group(class: &'static str, parts: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn plain(class: &'static str, parts: Vec<AnyView>) -> AnyView {
        view! { <div class=class>{parts}</div> }.into_any()
    }
    plain(class, parts.into_iter().collect())
}

pub fn card(title: String, parts: Vec<AnyView>) -> AnyView {
    view! {
        <section class="card stack">
            <h2>{title}</h2>
            {parts}
        </section>
    }
    .into_any()
}

pub fn paragraph(class: &'static str, text: String) -> AnyView {
    view! { <p class=class>{text}</p> }.into_any()
}

/// A callout that screen readers announce. `class` holds `callout`.
pub fn alert(class: &'static str, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class role="alert">{parts}</div> }.into_any()
}

pub fn problem(cause: &Message) -> AnyView {
    alert("callout problem", vec![paragraph("", say(cause))])
}

pub fn bullets(texts: Vec<String>) -> AnyView {
    view! { <ul class="bullets">{texts.into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}</ul> }
        .into_any()
}

/// Built again whenever a signal that it reads changes.
pub fn live(build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let build: Box<dyn Fn() -> AnyView + Send> = Box::new(build);
    (move || build()).into_any()
}

/// Built again only when `key` changes, so that the fields inside keep their focus.
pub fn keyed<K: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> K + Send + Sync + 'static,
    build: impl Fn(K) -> AnyView + Send + 'static,
) -> AnyView {
    let key = Memo::new(move |_| key());
    live(move || {
        let key = key.get();
        untrack(|| build(key))
    })
}

/// There only while `holds`, and built anew each time.
pub fn when(holds: impl Fn() -> bool + Send + Sync + 'static, build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    keyed(holds, move |holds| if holds { build() } else { nothing() })
}

pub fn nothing() -> AnyView {
    ().into_any()
}

/// Its body is built when it is opened.
pub fn fold(summary: String, body: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fn plain(summary: String, is_open: RwSignal<bool>, body: AnyView) -> AnyView {
        let toggle =
            move |event: leptos::ev::Event| is_open.set(event_target::<web_sys::HtmlDetailsElement>(&event).open());
        view! {
            <details class="card" on:toggle=toggle>
                <summary>{summary}</summary>
                <div class="stack">{body}</div>
            </details>
        }
        .into_any()
    }
    let is_open = RwSignal::new(false);
    plain(summary, is_open, when(move || is_open.get(), body))
}

/// Text of the catalogue, in which `[words](term)` opens the glossary.
pub fn prose(text: &str) -> AnyView {
    let mut pieces = text.split('[');
    let mut parts = vec![pieces.next().unwrap_or("").to_owned().into_any()];
    for piece in pieces {
        let marked = piece.split_once("](").and_then(|(words, rest)| Some((words, rest.split_once(')')?)));
        match marked
            .and_then(|(words, (term, rest))| Some((words, *GLOSSARY.iter().find(|known| **known == term)?, rest)))
        {
            Some((words, term, rest)) => parts.extend([
                button(words.into(), "term", move || app().dialog.set(Some(Dialog::Term(term)))),
                rest.to_owned().into_any(),
            ]),
            None => parts.push(format!("[{piece}").into_any()),
        }
    }
    parts.into_any()
}
