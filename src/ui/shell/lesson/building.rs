//! The bar that offers each view to the lesson that is being made.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::Route;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{Icon, button, icon, link, live, when};

pub fn bar() -> AnyView {
    let is_shown = || app().shelf.is_building.get() && app().route.get().can_be_a_step() && !app().page.read().embed;
    when(is_shown, || {
        let label = || t!(ids::OWN_LESSON_SO_FAR, steps = app().shelf.current().steps.len());
        view! {
            <div class="building">
                {live(move || link(label(), "", Route::MyLesson, |_| {}))}
                {button(t!(ids::STEP_ADD), "small primary", || app().dialog.set(Some(Dialog::Step(None))))}
                <button
                    type="button"
                    class="quiet round"
                    aria-label=t!(ids::OWN_LESSON_HIDE_BAR)
                    on:click=|_| app().shelf.set_building(false)
                >
                    {icon(Icon::Close)}
                </button>
            </div>
        }
        .into_any()
    })
}
