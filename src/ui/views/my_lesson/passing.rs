//! The ways in which a lesson travels: a link, a deck of slides, a file and an offline copy.

use leptos::prelude::*;

use super::deck;
use crate::message::ids;
use crate::ui::chart::slide::slug;
use crate::ui::dialogs::share::{lesson_link, offline};
use crate::ui::host;
use crate::ui::linked_lesson::Playable;
use crate::ui::state::app;
use crate::ui::teaching::lesson_title;
use crate::ui::widgets::{button, card, group, keyed, paragraph, problem};

pub fn view() -> AnyView {
    let ways = keyed(
        || app().shelf.current(),
        |lesson| {
            let playable = match Playable::of(&lesson) {
                Ok(playable) => playable,
                Err(cause) => return problem(&cause),
            };
            let (start, file) = (playable.start().guarded(), lesson.to_file());
            let name = host::file_name(&slug(&lesson_title(&lesson)), "json");
            let save = button(t!(ids::OWN_LESSON_SAVE), "small", move || {
                host::download_text(&name, &file);
            });
            let slides = button(t!(ids::DECK_SAVE), "small", move || deck::save(lesson.clone()));
            group(
                "stack",
                [
                    lesson_link::view(&playable),
                    group("row tight files", [slides, save]),
                    offline::view(move || start.clone()),
                    paragraph("hint", t!(ids::OWN_LESSON_WHAT_TRAVELS)),
                ],
            )
        },
    );
    card(t!(ids::OWN_LESSON_PASS_ON), vec![ways])
}
