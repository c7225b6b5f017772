//! The dialog that says how a tapped column, row, cell or sheet was read, and lets the user say otherwise.

use leptos::prelude::*;

use super::attempt::{Attempt, Selection};
use super::{account, form, grid};
use crate::message::ids;
use crate::ui::widgets::{Icon, focus, icon, keyed, live, nothing, when};

pub fn view(attempt: Attempt) -> AnyView {
    return_the_focus(attempt);
    when(move || attempt.selection.read().is_some(), move || dialog(attempt))
}

/// The sheet is drawn anew after each answer, so the browser has no button to go back to.
fn return_the_focus(attempt: Attempt) {
    let last = StoredValue::new(None);
    Effect::new(move || match attempt.selection.get() {
        Some(selection) => last.set_value(Some(selection)),
        None if attempt.is_reading.get() => {}
        None => request_animation_frame(move || {
            if attempt.is_reading.try_get_untracked() == Some(false)
                && let Some(selection) = last.try_update_value(Option::take).flatten()
            {
                focus(&format!("#{}", grid::id_of(selection)));
            }
        }),
    });
}

fn dialog(attempt: Attempt) -> AnyView {
    let node = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move || {
        if let Some(dialog) = node.get().filter(|dialog| !dialog.open()) {
            _ = dialog.show_modal();
        }
    });
    let close = move || _ = attempt.selection.try_set(None);
    // A click that lands on the element itself is on its backdrop.
    let close_from_outside = move |event: leptos::ev::MouseEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    let both = move || attempt.selection.get().zip(attempt.preview());
    // The fields keep their focus while the sheet is read again. Only the account of it follows.
    let fields = move |selection: Option<Selection>| {
        selection
            .zip(attempt.preview())
            .map_or_else(nothing, |(selection, preview)| form::fields(attempt, &preview, selection))
    };
    view! {
        <dialog class="inspector" node_ref=node aria-labelledby="inspector-title" on:close=move |_| close() on:mousedown=close_from_outside>
            <div class="stack">
                <div class="spread">
                    <h2 id="inspector-title">{move || both().map(|(selection, preview)| account::title(&preview, selection))}</h2>
                    <button type="button" class="quiet round" aria-label=t!(ids::CLOSE) on:click=move |_| close()>{icon(Icon::Close)}</button>
                </div>
                {live(move || both().map_or_else(nothing, |(selection, preview)| account::view(&preview, selection)))}
                {keyed(move || attempt.selection.get(), fields)}
            </div>
        </dialog>
    }
    .into_any()
}
