//! Bringing one's own surveys.

mod mapping;
mod preview;
mod stored;
mod world_bank;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use crate::data::import::{Choices, Import};
use crate::data::{Place, places_table};
use crate::limits;
use crate::message::Result;
use crate::study::View;
use crate::ui::host;
use crate::ui::job::{lead, notes};
use crate::ui::state::{Dialog, app};
use crate::ui::store::{self};
use crate::ui::widgets::{button, card, csv_button, file_source, group, live, nothing, paragraph};
use crate::ui::words::count;
use crate::wire::Reading;

/// The files in hand, and what has been made of them. The study is untouched until they are used.
#[derive(Clone, Copy)]
struct Attempt {
    files: RwSignal<Vec<File>, LocalStorage>,
    choices: RwSignal<Choices>,
    outcome: RwSignal<Option<Result<Import>>>,
    is_reading: RwSignal<bool>,
}

pub fn view() -> Vec<AnyView> {
    let attempt = Attempt::start();
    let template = csv_button(t!("import-template"), "template", places_table(&[]));
    let limits = paragraph("hint", t!("import-limits", megabytes = limits::FILE_MEGABYTES, rows = count(limits::ROWS)));
    vec![
        lead(t!("import-lead"), t!("import-support")),
        card(
            t!("import-files"),
            vec![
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

impl Attempt {
    fn start() -> Self {
        let attempt = Self {
            files: RwSignal::new_local(Vec::new()),
            choices: RwSignal::default(),
            outcome: RwSignal::new(None),
            is_reading: RwSignal::new(false),
        };
        let turn = StoredValue::new(0_usize);
        Effect::new(move || {
            let (files, mut choices, own_turn) = (attempt.files.get(), attempt.choices.get(), turn.get_value() + 1);
            turn.set_value(own_turn);
            choices.place.get_or_insert_with(|| t!("place-unnamed"));
            attempt.is_reading.set(!files.is_empty());
            spawn_local(async move {
                let outcome =
                    if files.is_empty() { None } else { Some(host::read(Reading::Surveys(choices), files).await) };
                if turn.try_get_value() == Some(own_turn) {
                    attempt.outcome.set(outcome);
                    attempt.is_reading.set(false);
                }
            });
        });
        attempt
    }

    /// More files merge with those in hand, unless those could not be read.
    fn add(self, more: Vec<File>) {
        let has_failed = self
            .outcome
            .read_untracked()
            .as_ref()
            .is_some_and(|outcome| outcome.as_ref().ok().is_none_or(|import| import.places.is_empty()));
        if has_failed {
            self.clear();
        }
        self.files.write().retain(|file| more.iter().all(|new| new.name() != file.name()));
        self.files.write().extend(more);
    }

    fn clear(self) {
        self.files.set(Vec::new());
        self.choices.set(Choices::default());
    }

    fn in_hand(self) -> AnyView {
        let names: Vec<_> = self.files.read().iter().map(File::name).collect();
        if names.is_empty() {
            nothing()
        } else {
            group("spread", [paragraph("", names.join(", ")), button(t!("import-clear"), "", move || self.clear())])
        }
    }

    /// Stores the places, and goes to the one's table or to a choice among the many.
    fn accept(self, places: Vec<Place>) {
        let first = self.files.read_untracked().first().map(File::name).unwrap_or_default();
        let stem = first.rsplit_once('.').map_or(first.as_str(), |(stem, _)| stem);
        let only = (places.len() == 1).then(|| places[0].clone());
        let set = store::add(&crate::message::excerpt(only.as_ref().map_or(stem, |place| &place.name)), places);
        self.clear();
        match only {
            Some(place) => app().open(View::Surveys, |study| *study = study.at_place(&place)),
            None => choose_from(set),
        }
    }
}

fn choose_from(set: String) {
    app().apply(|study| study.among = Some(set));
    app().dialog.set(Some(Dialog::Place));
}
