//! The files that are being imported, and what has been made of them.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

use crate::data::import::preview::{Preview, PreviewRequest, Window};
use crate::data::import::{Answers, SheetAnswers, SheetAudit};
use crate::limits;
use crate::message::{Result, excerpt, ids};
use crate::study::View;
use crate::ui::moving::{open_imported_set, open_place};
use crate::ui::store::import_answers;
use crate::ui::widgets::{button, group, nothing, paragraph};
use crate::ui::{host, place_sets};

/// The files in hand, and what has been made of them. The study is untouched until they are used.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    files: RwSignal<Vec<File>, LocalStorage>,
    pub answers: RwSignal<Answers>,
    pub window: RwSignal<Window>,
    pub outcome: RwSignal<Option<Result<Arc<Preview>>>>,
    pub is_reading: RwSignal<bool>,
    /// The part of the sheet that the user has tapped.
    pub selection: RwSignal<Option<Selection>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Selection {
    Sheet,
    Column(usize),
    Row(usize),
    Cell { line: usize, column: usize },
}

// The files, the answers and the chosen place outlast a change of view or of language.
thread_local!(static IN_HAND: RefCell<Option<(Vec<File>, Answers, Window)>> = const { RefCell::new(None) });

fn first_answers() -> Answers {
    Answers {
        remembered: import_answers::all(),
        place: Some(t!(ids::PLACE_UNNAMED)),
        this_year: Some(host::this_year()),
        most_values: Some(limits::PAGE_FIGURES),
        ..Answers::default()
    }
}

impl Attempt {
    pub fn start() -> Self {
        let (files, answers, window) =
            IN_HAND.take().unwrap_or_else(|| (Vec::new(), first_answers(), Window::default()));
        let attempt = Self {
            files: RwSignal::new_local(files),
            answers: RwSignal::new(Answers { place: Some(t!(ids::PLACE_UNNAMED)), ..answers }),
            window: RwSignal::new(window),
            outcome: RwSignal::new(None),
            is_reading: RwSignal::new(false),
            selection: RwSignal::new(None),
        };
        let turn = StoredValue::new(0_usize);
        Effect::new(move || {
            let (files, own_turn) = (attempt.files.get(), turn.get_value() + 1);
            let request = PreviewRequest { answers: attempt.answers.get(), window: attempt.window.get() };
            IN_HAND.set((!files.is_empty()).then(|| (files.clone(), request.answers.clone(), request.window.clone())));
            turn.set_value(own_turn);
            attempt.is_reading.set(!files.is_empty());
            spawn_local(async move {
                let outcome =
                    if files.is_empty() { None } else { Some(host::read(request, files).await.map(Arc::new)) };
                if turn.try_get_value() == Some(own_turn) {
                    attempt.outcome.set(outcome);
                    attempt.is_reading.set(false);
                }
            });
        });
        attempt
    }

    pub fn preview(self) -> Option<Arc<Preview>> {
        self.outcome.get()?.ok()
    }

    pub fn has_a_report(self) -> bool {
        self.preview().is_some_and(|preview| preview.report.is_some())
    }

    /// More files merge with those in hand, unless those could not be read or gave only a report.
    pub fn add(self, more: Vec<File>) {
        let has_failed =
            self.outcome.get_untracked().is_some_and(|outcome| outcome.map_or(true, |of| of.import.places.is_empty()));
        if has_failed {
            self.clear();
        }
        // What was said of a file may not fit another of its name. If the headings are the same, it is remembered.
        let is_replaced =
            |sheet: &str| more.iter().any(|new| sheet == new.name() || sheet.starts_with(&format!("{}: ", new.name())));
        self.answers.write().sheets.retain(|sheet, _| !is_replaced(sheet));
        self.window.set(Window::default());
        self.files.write().retain(|file| more.iter().all(|new| new.name() != file.name()));
        self.files.write().extend(more);
    }

    /// Takes these files in place of those in hand.
    pub fn replace(self, files: Vec<File>) {
        self.clear();
        self.files.set(files);
    }

    pub fn files(self) -> Vec<File> {
        self.files.get_untracked()
    }

    pub fn is_on_the_page(self) -> bool {
        !self.files.is_disposed()
    }

    /// Shows another sheet. The report keeps its place and its year.
    pub fn show_sheet(self, name: String) {
        self.window.update(|window| {
            (window.sheet, window.has_all_columns) = (Some(name), false);
            window.opened.clear();
        });
    }

    /// Drops the files, and all that has been said of them.
    fn start_again(self) {
        let (preview, answers) = (untrack(|| self.preview()), self.answers.get_untracked());
        let told = preview.iter().flat_map(|of| &of.sheets).filter(|sheet| answers.sheets.contains_key(&sheet.name));
        told.filter_map(|sheet| sheet.fingerprint.as_ref()).for_each(|key| import_answers::set(key, None));
        self.clear();
    }

    fn clear(self) {
        IN_HAND.set(None);
        self.files.set(Vec::new());
        self.answers.set(first_answers());
        self.window.set(Window::default());
    }

    /// Returns what has been said of a sheet.
    pub fn told(self, sheet: &SheetAudit) -> SheetAnswers {
        self.answers.read().sheets.get(&sheet.name).unwrap_or(&sheet.answers).clone()
    }

    /// Changes what is said of a sheet. Other sheets with its headings follow, unless they have answers of their own.
    pub fn tell(self, sheet: &SheetAudit, change: impl FnOnce(&mut SheetAnswers)) {
        // The sheet that needs a look may now be another, but this one is being looked at.
        self.stay_on_the_shown_sheet();
        let mut answers = self.answers.write();
        let own = answers.sheets.entry(sheet.name.clone()).or_insert_with(|| sheet.answers.clone());
        change(own);
        let lasting = Some(own.lasting()).filter(|lasting| *lasting != SheetAnswers::default());
        if let Some(key) = &sheet.fingerprint {
            import_answers::set(key, lasting);
            answers.remembered = import_answers::all();
        }
    }

    fn stay_on_the_shown_sheet(self) {
        let shown = untrack(|| self.preview()).map(|preview| preview.sheets[preview.excerpt.sheet].name.clone());
        self.window.write().sheet = shown;
    }

    /// Drops the remembered answers that these files have been read with.
    pub fn forget(self, preview: &Preview) {
        for key in
            preview.sheets.iter().filter(|sheet| sheet.is_remembered).filter_map(|sheet| sheet.fingerprint.as_ref())
        {
            import_answers::set(key, None);
            self.answers.write().remembered.remove(key);
        }
    }

    pub fn in_hand(self) -> AnyView {
        let names: Vec<_> = self.files.read().iter().map(File::name).collect();
        if names.is_empty() {
            nothing()
        } else {
            group(
                "spread",
                [paragraph("", names.join(", ")), button(t!(ids::IMPORT_CLEAR), "", move || self.start_again())],
            )
        }
    }

    /// Stores the places, and goes to the one place's table or on with the whole set.
    pub fn accept(self, preview: &Preview) {
        let (first, places) =
            (self.files.read_untracked().first().map(File::name).unwrap_or_default(), preview.import.places.clone());
        let stem = first.rsplit_once('.').map_or(first.as_str(), |(stem, _)| stem);
        let only = (places.len() == 1).then(|| places[0].clone());
        let set = place_sets::add(&excerpt(only.as_ref().map_or(stem, |place| &place.name)), places);
        self.clear();
        match only {
            Some(place) => open_place(View::Surveys, &place, Some(&set)),
            None => open_imported_set(set),
        }
    }
}
