//! The one modal dialog, and what it can hold.

mod model;
mod more;
mod place;
pub mod share;
mod step;

use leptos::prelude::*;

use super::state::{Dialog, app};
use super::widgets::{Icon, group, icon, keyed, nothing, paragraph, toast};
use crate::message::ids;
use crate::study::View;
use crate::ui::widgets::link;

/// `body` builds what a dialog holds, which may have to be loaded first.
pub fn dialog(body: fn(Dialog) -> AnyView) -> impl IntoView {
    let node = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move || match (node.get(), app().dialog.get()) {
        // A moment later, when there is something in it to take the focus.
        (Some(dialog), Some(_)) => request_animation_frame(move || {
            if app().dialog.get_untracked().is_some() && !dialog.open() {
                _ = dialog.show_modal();
            }
        }),
        (Some(dialog), None) => dialog.close(),
        _ => {}
    });
    let close = || app().dialog.set(None);
    // A click that lands on the element itself is on its backdrop.
    let close_from_outside = move |event: leptos::ev::MouseEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    view! {
        <dialog class:wide=|| app().dialog.get() == Some(Dialog::More) node_ref=node aria-labelledby="dialog-title" on:close=move |_| close() on:mousedown=close_from_outside>
            <div class="stack">
                <div class="spread">
                    <h2 id="dialog-title">{|| app().dialog.get().map(title)}</h2>
                    <button type="button" class="quiet round" aria-label=t!(ids::CLOSE) on:click=move |_| close()>
                        {icon(Icon::Close)}
                    </button>
                </div>
                {keyed(|| app().dialog.get(), move |dialog| dialog.map_or_else(nothing, body))}
                <p class="toast" role="status">{toast(|| app().dialog.read().is_some())}</p>
            </div>
        </dialog>
    }
}

fn title(dialog: Dialog) -> String {
    match dialog {
        Dialog::Place => t!(ids::DIALOG_PLACE),
        Dialog::NewPlace => t!(ids::SECTION_ADD),
        Dialog::More => t!(ids::DIALOG_MORE),
        Dialog::Model => t!(ids::DIALOG_MODEL),
        Dialog::Share => t!(ids::SHARE),
        Dialog::Step(None) => t!(ids::STEP_ADD),
        Dialog::Step(Some(at)) => t!(ids::STEP_EDITING, step = at + 1),
        Dialog::Deck { .. } => t!(ids::DECK_MAKING),
        Dialog::Term(term) => t!(format!("term-{term}")),
    }
}

pub fn body(dialog: Dialog) -> AnyView {
    match dialog {
        Dialog::Place => place::view(true),
        Dialog::NewPlace => place::view(false),
        Dialog::More => more::view(),
        Dialog::Model => model::view(),
        Dialog::Share => share::view(),
        Dialog::Step(at) => step::view(at),
        Dialog::Deck { step, steps } => paragraph("", t!(ids::DECK_PROGRESS, step = step, steps = steps)),
        Dialog::Term(term) => group(
            "stack",
            [
                paragraph("", t!(format!("term-{term}.meaning"))),
                link(t!(ids::VIEW_GLOSSARY), "", View::Glossary, |_| {}),
            ],
        ),
    }
}
