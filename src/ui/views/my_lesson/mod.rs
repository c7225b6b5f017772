//! The lesson that the reader is making: its steps, and the ways to start one and to pass it on.

mod deck;
mod passing;
mod starting;
mod steps;
mod updating;

use leptos::prelude::*;

use crate::limits;
use crate::message::ids;
use crate::study::View;
use crate::ui::job::lead;
use crate::ui::state::app;
use crate::ui::teaching::play;
use crate::ui::widgets::{Bound, alert, button, card, group, paragraph, text_field, when};

pub fn view() -> Vec<AnyView> {
    let shelf = app().shelf;
    let has_steps = move || !shelf.current().steps.is_empty();
    let not_stored = || alert("callout problem", vec![paragraph("", t!(ids::OWN_LESSON_NOT_STORED))]);
    let lesson =
        card(t!(ids::OWN_LESSON_STEPS), vec![title(), actions(), updating::offer(), steps::list(), how_to_add()]);
    vec![
        lead(t!(ids::OWN_LESSON_LEAD), t!(ids::OWN_LESSON_SUPPORT)),
        when(move || !shelf.is_stored.get(), not_stored),
        group("split", [lesson, group("stack side", [when(has_steps, passing::view), starting::view()])]),
    ]
}

fn title() -> AnyView {
    let rename = |title: String| app().shelf.edit(|lesson| lesson.title = title.trim().into());
    text_field(t!(ids::OWN_LESSON_TITLE), "", Bound::new(|| app().shelf.current().title, rename))
}

fn actions() -> AnyView {
    let shelf = app().shelf;
    let start = move |_| app().report(play(&untrack(|| shelf.current()), 0));
    let undo = move |_| {
        // What the toast says may no longer be true.
        app().toast.set(None);
        shelf.undo();
    };
    view! {
        <div class="row tight">
            <button type="button" class="primary" disabled=move || shelf.current().steps.is_empty() on:click=start>
                {t!(ids::OWN_LESSON_PLAY)}
            </button>
            <button type="button" disabled=move || !shelf.can_undo() on:click=undo>
                {t!(ids::UNDO)}
            </button>
            <button type="button" disabled=move || !shelf.can_redo() on:click=move |_| shelf.redo()>
                {t!(ids::OWN_LESSON_REDO)}
            </button>
        </div>
    }
    .into_any()
}

fn how_to_add() -> AnyView {
    let find = button(t!(ids::OWN_LESSON_FIND_A_VIEW), "", || {
        app().shelf.set_building(true);
        app().open(View::Project, |_| {});
    });
    group("callout", [paragraph("", t!(ids::OWN_LESSON_HOW, limit = limits::LESSON_STEPS)), find])
}
