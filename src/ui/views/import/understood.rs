//! What was understood of the files: the questions that remain, the user's sheet, and the places that it gives.

use std::sync::Arc;

use leptos::prelude::*;

use super::attempt::Attempt;
use super::{grid, inspector, questions, report, result};
use crate::data::import::preview::Preview;
use crate::message::ids;
use crate::ui::widgets::{group, live, nothing, problem, when};

pub fn view(attempt: Attempt) -> AnyView {
    let part = move |build: fn(Attempt, &Arc<Preview>) -> AnyView| {
        live(move || attempt.preview().map_or_else(nothing, |preview| untrack(|| build(attempt, &preview))))
    };
    // The sheet's frame outlives each reading, so that it stays scrolled to where the user was.
    let card = move || {
        view! {
            <section class="card stack understood" class:screen-only=move || attempt.has_a_report()>
                <h2>{t!(ids::IMPORT_PREVIEW)}</h2>
                {part(result::summary)}
                {part(questions::view)}
                <div class="panes">
                    {part(result::view)}
                    {group("stack tight own-sheet", [part(grid::top), grid::frame(part(grid::table)), part(grid::legend)])}
                </div>
                {part(result::notices)}
            </section>
        }
        .into_any()
    };
    let failure = move || attempt.outcome.get().and_then(Result::err).map_or_else(nothing, |cause| problem(&cause));
    let reading = || view! { <div class="callout" role="status"><p>{t!(ids::IMPORT_READING)}</p></div> }.into_any();
    let node = NodeRef::<leptos::html::Div>::new();
    reveal_when_it_changes(attempt, node);
    view! {
        <div class="stack preview" node_ref=node data-busy=attempt.is_reading>
            {when(move || attempt.is_reading.get() && attempt.outcome.read().is_none(), reading)}
            <div class="result stack" class:dimmed=attempt.is_reading inert=attempt.is_reading>
                {live(failure)}
                {part(questions::remembered)}
                {part(report::view)}
                {when(move || attempt.preview().is_some(), card)}
            </div>
            {inspector::view(attempt)}
        </div>
    }
    .into_any()
}

/// On a phone, a new question or the result that follows the last is beyond the screen's edge.
fn reveal_when_it_changes(attempt: Attempt, node: NodeRef<leptos::html::Div>) {
    let state = Memo::new(move |_| {
        let state =
            |preview: Arc<Preview>| (preview.sheets.len(), preview.import.doubts.clone(), preview.report.is_some());
        attempt.outcome.get().map(|outcome| outcome.map(state))
    });
    let reveal = move || {
        let (height, node) = (window().inner_height().ok()?.as_f64()?, node.try_get_untracked()??);
        (!(0.0..0.4 * height).contains(&node.get_bounding_client_rect().top())).then(|| node.scroll_into_view())
    };
    Effect::new(move || {
        if state.read().is_some() {
            // After the frame in which the focus returns to the sheet.
            request_animation_frame(move || request_animation_frame(move || reveal().unwrap_or_default()));
        }
    });
}
