//! Bringing one's own surveys.

mod attempt;
mod mapping;
mod preview;
mod stored;
mod world_bank;

use leptos::prelude::*;

use self::attempt::Attempt;
use crate::data::places_table;
use crate::limits;
use crate::ui::job::{lead, notes};
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{button, card, csv_button, file_source, group, live, paragraph};
use crate::ui::words::count;

pub fn view() -> Vec<AnyView> {
    let attempt = Attempt::start();
    let template = csv_button(t!("import-template"), "template", places_table(&[]));
    let limits = paragraph("hint", t!("import-limits", megabytes = limits::FILE_MEGABYTES, rows = count(limits::ROWS)));
    let type_in = button(t!("import-type.start"), "primary", || app().dialog.set(Some(Dialog::NewPlace)));
    vec![
        lead(t!("import-lead"), t!("import-support")),
        card(t!("import-type"), vec![paragraph("hint", t!("import-type.about")), group("row", [type_in])]),
        card(
            t!("import-files"),
            vec![
                paragraph("hint", t!("import-files.about")),
                file_source(UnsyncCallback::new(move |files| attempt.add(files))),
                live(move || attempt.in_hand()),
                group("spread", [limits, template]),
            ],
        ),
        preview::view(attempt),
        group("pair", [world_bank::view(), card(t!("import-stored"), vec![live(stored::view)])]),
        notes(Signal::stored(Vec::new())),
    ]
}
