//! The files that are being imported, and what has been made of them.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use crate::data::Place;
use crate::data::import::{Choices, Import};
use crate::message;
use crate::message::{Result, ids};
use crate::study::View;
use crate::ui::moving::open_place;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{button, group, nothing, paragraph};
use crate::ui::{host, place_sets};
use crate::wire::Reading;

/// An attempt is the files in hand, and what has been made of them. The study is untouched until they are used.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub files: RwSignal<Vec<File>, LocalStorage>,
    pub choices: RwSignal<Choices>,
    pub outcome: RwSignal<Option<Result<Import>>>,
    pub is_reading: RwSignal<bool>,
}

impl Attempt {
    pub fn start() -> Self {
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
            choices.place.get_or_insert_with(|| t!(ids::PLACE_UNNAMED));
            attempt.is_reading.set(!files.is_empty());
            spawn_local(async move {
                let outcome =
                    if files.is_empty() { None } else { Some(host::read(Reading::Surveys(choices), files).await) };
                if turn.try_get_value() == Some(own_turn) {
                    attempt.outcome.set(outcome.map(|read| read.and_then(without_years_to_come)));
                    attempt.is_reading.set(false);
                }
            });
        });
        attempt
    }

    /// More files merge with those in hand, unless those could not be read.
    pub fn add(self, more: Vec<File>) {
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

    pub fn clear(self) {
        self.files.set(Vec::new());
        self.choices.set(Choices::default());
    }

    pub fn in_hand(self) -> AnyView {
        let names: Vec<_> = self.files.read().iter().map(File::name).collect();
        if names.is_empty() {
            nothing()
        } else {
            group("spread", [paragraph("", names.join(", ")), button(t!(ids::IMPORT_CLEAR), "", move || self.clear())])
        }
    }

    /// Stores the places, and goes to the one's table or to a choice among the many.
    pub fn accept(self, places: Vec<Place>) {
        let first = self.files.read_untracked().first().map(File::name).unwrap_or_default();
        let stem = first.rsplit_once('.').map_or(first.as_str(), |(stem, _)| stem);
        let only = (places.len() == 1).then(|| places[0].clone());
        let set = place_sets::add(&crate::message::excerpt(only.as_ref().map_or(stem, |place| &place.name)), places);
        self.clear();
        match only {
            Some(place) => open_place(View::Surveys, &place, Some(&set)),
            None => choose_from(set),
        }
    }
}

/// The importer has no clock, and a year such as 2042 is a slip for 2024.
fn without_years_to_come(mut import: Import) -> Result<Import> {
    let (this_year, mut years) = (host::this_year(), Vec::new());
    for place in &mut import.places {
        for survey in place.surveys.split_off(place.surveys.partition_point(|survey| survey.year <= this_year)) {
            let year = survey.year.to_string();
            years.extend((!years.contains(&year)).then_some(year));
        }
    }
    if years.is_empty() {
        return Ok(import);
    }
    let notice = message!(ids::IMPORT_YEARS_TO_COME, years = years.join(", "));
    import.places.retain(|place| !place.surveys.is_empty());
    import.notices.insert(0, notice.clone());
    if import.places.is_empty() { Err(notice) } else { Ok(import) }
}

fn choose_from(set: String) {
    app().apply(|study| study.among = Some(set));
    app().dialog.set(Some(Dialog::Place));
}
