//! Bringing one's own surveys.

mod account;
mod attempt;
mod form;
mod grid;
mod inspector;
mod questions;
mod register;
mod report;
mod result;
mod sheet_form;
mod stored;
mod telling;
mod understood;
mod world_bank;

use leptos::prelude::*;

use self::attempt::Attempt;
use crate::data::places_table;
use crate::limits;
use crate::message::ids;
use crate::ui::job::{lead, notes};
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{button, card, csv_button, file_source, group, live, paragraph};
use crate::ui::words::count;

pub fn view() -> Vec<AnyView> {
    let attempt = Attempt::start();
    let template = csv_button(t!(ids::IMPORT_TEMPLATE), "template", places_table(&[]));
    let limits = paragraph(
        "hint",
        t!(ids::IMPORT_LIMITS, megabytes = limits::FILE_MEGABYTES, values = count(limits::PAGE_FIGURES)),
    );
    let type_in = button(t!(ids::IMPORT_TYPE_START), "primary", || app().dialog.set(Some(Dialog::NewPlace)));
    // A report is printed by itself.
    let around = move |parts: Vec<AnyView>| {
        view! { <div class="stack" class:screen-only=move || attempt.has_a_report()>{parts}</div> }.into_any()
    };
    let before = vec![
        lead(t!(ids::IMPORT_LEAD), t!(ids::IMPORT_SUPPORT)),
        card(t!(ids::IMPORT_TYPE), vec![paragraph("hint", t!(ids::IMPORT_TYPE_ABOUT)), group("row", [type_in])]),
        register::view(attempt),
        card(
            t!(ids::IMPORT_FILES),
            vec![
                paragraph("hint", t!(ids::IMPORT_FILES_ABOUT)),
                file_source(UnsyncCallback::new(move |files| attempt.add(files))),
                group("spread", [limits, template]),
            ],
        ),
        live(move || attempt.in_hand()),
    ];
    let after = vec![
        group("pair", [world_bank::view(), card(t!(ids::IMPORT_STORED), vec![stored::view()])]),
        notes(Signal::stored(Vec::new())),
    ];
    vec![around(before), understood::view(attempt), around(after)]
}
