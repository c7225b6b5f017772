//! The card that invites a list of children's heights and weights.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::attempt::Attempt;
use crate::message::ids;
use crate::text::Language;
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{button, card, files_picker, group, paragraph, text_file};
use crate::ui::words::LANGUAGE;
use crate::wire::RegisterRequest;

pub fn view(attempt: Attempt) -> AnyView {
    let start = move |is_blank: bool| {
        let text = host::read::<String>(
            RegisterRequest { is_blank, is_indonesian: LANGUAGE.get() == Language::Indonesian },
            Vec::new(),
        );
        spawn_local(async move {
            app().report(text.await.map(|text| {
                if is_blank {
                    host::download_text(&host::file_name("register", "csv"), &text);
                } else if attempt.is_on_the_page() {
                    attempt.replace(vec![text_file(&t!(ids::MEASURE_START_EXAMPLE_FILE), &text)]);
                }
            }));
        });
    };
    let buttons = [
        files_picker(t!(ids::MEASURE_START_PICK), UnsyncCallback::new(move |files| attempt.replace(files))),
        button(t!(ids::MEASURE_START_EXAMPLE), "", move || start(false)),
        button(t!(ids::MEASURE_START_TEMPLATE), "quiet", move || start(true)),
    ];
    let about = format!("{} {}", t!(ids::MEASURE_START_ABOUT), t!(ids::MEASURE_PRIVATE));
    card(t!(ids::MEASURE_START), vec![paragraph("hint", about), group("row tight", buttons)])
}
