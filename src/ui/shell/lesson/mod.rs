//! What stands above a view while a lesson is played, or made.

mod building;
mod built_in;
mod own;
mod player;

use leptos::prelude::*;

use crate::study::lessons;
use crate::ui::linked_lesson::playing;
use crate::ui::state::app;
use crate::ui::widgets::keyed;

pub fn panel() -> AnyView {
    keyed(
        || app().page.get(),
        |page| {
            let screen = page.lesson.as_ref().and_then(|(name, at)| match lessons::find(name) {
                Some(lesson) => built_in::screen(lesson, *at),
                None => own::screen(playing(&page)?, *at),
            });
            screen.map_or_else(
                || {
                    player::leave_stage();
                    building::bar()
                },
                player::view,
            )
        },
    )
}
