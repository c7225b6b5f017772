//! The part of the page that the first chart does not wait for: every other view, and the dialogs.
//!
//! With the feature `split`, the build moves all that is reached only through [`Later`] into a module of its own.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;

use crate::message::ids;
use crate::study::Route;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{alert, button, keyed, paragraph};
use crate::ui::{dialogs, host, views};

/// The ways into the later part. To call one of these functions directly would add it to the first download.
#[derive(Clone, Copy)]
pub struct Later {
    pub view: fn(Route) -> AnyView,
    pub dialog: fn(Dialog) -> AnyView,
}

#[cfg_attr(feature = "split", wasm_split_helpers::wasm_split(later))]
fn entrances() -> Later {
    Later { view: views::of, dialog: dialogs::body }
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unasked,
    Loading,
    Loaded,
    Failed,
}

thread_local! {
    static STAGE: ArcRwSignal<Stage> = ArcRwSignal::new(Stage::Unasked);
    static LATER: std::cell::Cell<Option<Later>> = const { std::cell::Cell::new(None) };
}

fn stage() -> ArcRwSignal<Stage> {
    STAGE.with(Clone::clone)
}

/// Starts to load the later part, unless it is here or on its way.
pub fn load() {
    if matches!(stage().get_untracked(), Stage::Loading | Stage::Loaded) {
        return;
    }
    stage().set(Stage::Loading);
    spawn_local(async {
        if host::load_later().await.is_err() {
            return stage().set(Stage::Failed);
        }
        #[cfg(feature = "split")]
        LATER.set(Some(entrances().await));
        #[cfg(not(feature = "split"))]
        LATER.set(Some(entrances()));
        stage().set(Stage::Loaded);
    });
}

/// Builds something of the later part: at once if that is here, and otherwise when it has arrived.
pub fn show(build: impl Fn(Later) -> AnyView + Send + 'static) -> AnyView {
    if let Some(later) = LATER.get() {
        return build(later);
    }
    load();
    keyed(
        || stage().get(),
        move |stage| match LATER.get() {
            Some(later) => {
                request_animation_frame(focus_in_dialog);
                build(later)
            }
            None if stage == Stage::Failed => failure(),
            None => waiting(),
        },
    )
}

/// A dialog gives the focus as it opens, which was before its content arrived.
fn focus_in_dialog() {
    let field = document().query_selector("dialog[open] [autofocus]").ok().flatten();
    if let Some(field) = field.and_then(|field| field.dyn_into::<web_sys::HtmlElement>().ok()) {
        _ = field.focus();
    }
}

fn waiting() -> AnyView {
    app().outgoing.wait_for(Signal::derive(|| stage().get() == Stage::Loading));
    view! {
        <div class="working" data-busy="">
            <progress aria-label=t!(ids::LATER_LOADING)></progress>
            <span>{t!(ids::LATER_LOADING)}</span>
        </div>
    }
    .into_any()
}

fn failure() -> AnyView {
    alert("callout problem", vec![paragraph("", t!(ids::LATER_FAILED)), button(t!(ids::OFFLINE_RETRY), "", load)])
}
