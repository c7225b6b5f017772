//! Buttons, links, cards and runs of text.

use std::sync::Arc;

use leptos::prelude::*;

use super::reactive::when;
use crate::message::{Message, ids};
use crate::study::{Route, Study};
use crate::table::Table;
use crate::text::GLOSSARY;
use crate::ui::host;
use crate::ui::state::{Dialog, Notice, app};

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

/// Builds a link to the present study, changed a little, in some view.
pub fn link(label: String, class: &'static str, route: impl Into<Route>, change: fn(&mut Study)) -> AnyView {
    let route = route.into();
    view! {
        <a class=class href=move || app().link_to(route, change).guarded()>
            {label}
        </a>
    }
    .into_any()
}

/// Builds a link to a fixed address.
pub fn anchor(label: String, class: &'static str, address: String) -> AnyView {
    view! { <a class=class href=address>{label}</a> }.into_any()
}

/// Shows markup that the engine wrote. All that a user wrote in it is names, which are escaped.
pub fn markup(class: &'static str, markup: String) -> AnyView {
    view! { <div class=class inner_html=markup></div> }.into_any()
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

/// Builds a callout that screen readers announce. `class` holds `callout`.
pub fn alert(class: &'static str, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class role="alert">{parts}</div> }.into_any()
}

pub fn problem(cause: &Message) -> AnyView {
    alert("callout problem", vec![paragraph("", app().explain(cause))])
}

pub fn bullets(texts: Vec<String>) -> AnyView {
    view! { <ul class="bullets">{texts.into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}</ul> }
        .into_any()
}

/// Builds the toast's sentence while `is_here` holds, with any button that undoes what it says.
pub fn toast(is_here: fn() -> bool) -> AnyView {
    let content = |Notice { text, undo, .. }| {
        let press = |undo: Arc<dyn Fn() + Send + Sync>| {
            move || {
                app().toast.set(None);
                undo();
            }
        };
        (text, undo.map(|undo| button(t!(ids::UNDO), "small", press(undo))))
    };
    (move || app().toast.get().filter(|_| is_here()).map(content)).into_any()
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

/// Shows text of the catalogue, in which `[words](term)` opens the glossary.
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
