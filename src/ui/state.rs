//! The page's state, which is its link.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use gloo::events::EventListener;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::outgoing::Outgoing;
use super::renewal::renew_if_full;
use super::shelf::Shelf;
use super::{history, host, linked_lesson, linked_set, members, store};
use crate::fitting::Estimate;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::study::{Link, Page, Route, Study, View};
use crate::text::Language;

/// Moves of one slider that are this close together are one step of the history.
const ONE_GESTURE_MS: f64 = 1_000.0;

#[derive(Clone, Copy)]
pub struct App {
    pub link: RwSignal<Link>,
    pub study: Memo<Study>,
    pub route: Memo<Route>,
    /// The view, or the nearest one to a newer route.
    pub view: Memo<View>,
    pub page: Memo<Page>,
    pub language: Memo<Language>,
    /// This holds what could not be read of the address.
    pub problems: RwSignal<Vec<Message>>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub toast: RwSignal<Option<Notice>>,
    /// The stored places and sets that have been deleted on this visit.
    pub deleted: RwSignal<Vec<Notice>>,
    /// Why the present view's analysis has no answer, if it was refused.
    pub refusal: RwSignal<Signal<Option<Message>>>,
    pub sets: RwSignal<Vec<store::PlaceSet>>,
    /// This is true once the browser has promised not to clear the sets unasked.
    pub is_storage_lasting: RwSignal<bool>,
    /// The first sliders then show their rates, and not changes in percent.
    pub shows_rates: RwSignal<bool>,
    /// The fitted values that the present view's what-if replaces, once they are known.
    pub before_what_if: RwSignal<Vec<Estimate>>,
    pub outgoing: Outgoing,
    pub shelf: Shelf,
}

/// A boxed change needs one copy of the code that makes it, which keeps the page's module small.
pub type Change<'a> = Box<dyn FnOnce(&mut Study) + 'a>;

/// A sentence about what has just happened, perhaps with a way to undo it.
#[derive(Clone)]
pub struct Notice {
    pub text: String,
    pub undo: Option<Arc<dyn Fn() + Send + Sync>>,
    /// The study that `undo` brings back, if it is about a removal from the study.
    pub before: Option<Study>,
}

impl Notice {
    pub fn with_undo(text: String, undo: impl Fn() + Send + Sync + 'static) -> Self {
        Self { text, undo: Some(Arc::new(undo)), before: None }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Place,
    /// This is the place picker for someone who has come to type surveys.
    NewPlace,
    Model,
    More,
    Share,
    /// The form for a step of the reader's lesson: an index, or `None` for the view on screen.
    Step(Option<usize>),
    /// The progress of a lesson's deck of slides.
    Deck {
        step: usize,
        steps: usize,
    },
    Term(&'static str),
}

thread_local! {
    static APP: OnceCell<App> = const { OnceCell::new() };
    static GESTURE: Cell<(&'static str, f64)> = const { Cell::new(("", 0.0)) };
}

pub fn app() -> App {
    APP.with(|app| *app.get().expect("the app starts first"))
}

fn address() -> String {
    let hash = window().location().hash().unwrap_or_default();
    if hash.len() > 1 { hash } else { host::setting("start") }
}

/// Writes a link as the address, with what the page's own link only names.
fn address_of(link: &Link, sets: &[store::PlaceSet]) -> String {
    linked_lesson::packed(linked_set::packed(link, sets)).guarded()
}

/// Reads the address. If it only names a stored set or a lesson, it gains that set's places or that lesson.
fn read_address(sets: &[store::PlaceSet]) -> (Link, Vec<Message>) {
    let (mut link, mut problems) = Link::salvage(&address());
    let names_a_lesson = linked_lesson::playing(&link.page).is_some();
    problems.extend(linked_lesson::unpack_into(&mut link).err());
    if (names_a_lesson || linked_set::packed(&link, sets) != link) && problems.is_empty() {
        history::replace(address_of(&link, sets));
    }
    (linked_set::unpacked(link, sets), problems)
}

impl App {
    pub fn start() {
        history::recover();
        let sets = store::sets();
        let (link, problems) = read_address(&sets);
        let link = RwSignal::new(link);
        let page = Memo::new(move |_| link.read().page.clone());
        let language = move |_: Option<&Language>| {
            let browser =
                window().navigator().languages().iter().filter_map(|code| code.as_string()).collect::<Vec<_>>();
            page.get()
                .lang
                .into_iter()
                .chain(store::language())
                .chain(browser)
                .find_map(|code| Language::of_code(&code))
                .unwrap_or_default()
        };
        let app = Self {
            link,
            study: Memo::new(move |_| link.read().study.clone()),
            route: Memo::new(move |_| link.read().route()),
            view: Memo::new(move |_| link.read().view),
            page,
            language: Memo::new(language),
            problems: RwSignal::new(problems),
            dialog: RwSignal::new(None),
            toast: RwSignal::new(None),
            deleted: RwSignal::default(),
            refusal: RwSignal::new(Signal::stored(None)),
            sets: RwSignal::new(sets),
            is_storage_lasting: RwSignal::new(false),
            shows_rates: RwSignal::new(false),
            before_what_if: RwSignal::default(),
            outgoing: Outgoing::default(),
            shelf: Shelf::load(),
        };
        APP.with(|cell| _ = cell.set(app));
        spawn_local(async move { app.is_storage_lasting.set(host::is_storage_lasting().await.is_truthy()) });
        EventListener::new(&window(), "hashchange", move |_| {
            history::abandon_write();
            let (link, problems) = read_address(&app.sets.read_untracked());
            app.show(link, problems);
            app.dialog.set(None);
        })
        .forget();
        EventListener::new(&window(), "storage", move |_| {
            app.sets.set(store::sets());
            app.shelf.follow_storage();
        })
        .forget();
    }

    fn show(self, link: Link, problems: Vec<Message>) {
        GESTURE.take();
        renew_if_full(link.route() != self.route.get_untracked());
        let before = self.link.get_untracked();
        if link.page.lesson.is_some() && before.page.lesson.is_none() {
            store::keep_for_after_lesson(&before);
        }
        // To undo a removal after another change would undo that change too.
        self.toast.maybe_update(|toast| toast.take_if(|toast| toast.undo.is_some()).is_some());
        if before.page.lesson.is_some() && link.page.lesson.is_none() && link.route() != Route::MyLesson {
            self.offer_undo(t!(ids::PLAYER_LEFT), move || self.go(before.clone()));
        }
        self.problems.set(problems);
        self.link.set(link);
    }

    /// It follows no signal: every view is built again when the model changes.
    pub fn spec(self) -> &'static Spec {
        self.link.read_untracked().study.spec().expect("the page holds only checked studies")
    }

    /// Takes a new step in the history.
    pub fn go(self, link: Link) {
        let link = linked_set::unpacked(link, &self.sets.read_untracked());
        if link != *self.link.read_untracked() {
            history::push(self.address_of(&link));
        }
        self.show(link, Vec::new());
    }

    /// Writes the address again, since it carries the places of a stored set that has changed.
    pub fn refresh_address(self) {
        history::replace(self.address_of(&self.link.read_untracked()));
    }

    fn address_of(self, link: &Link) -> String {
        address_of(link, &self.sets.read_untracked())
    }

    fn changed(self, change: Change) -> Result<Link> {
        let link = self.link.with_untracked(|link| self.reached(link.changed(link.view, change), link));
        link.study.check().map(|()| link)
    }

    /// Returns the link that a lesson's author made for the screen that is being played.
    pub fn lesson_screen(self) -> Option<Link> {
        linked_lesson::screen_link(&self.page.read_untracked(), self.language.get_untracked().code())
    }

    /// Returns whether the study's place is the one that a lesson has brought. Changes to it are not the reader's own.
    pub fn is_at_a_lessons_place(self) -> bool {
        self.lesson_screen().is_some_and(|screen| screen.study.place == self.study.read_untracked().place)
    }

    /// Completes a link that the reader has reached from another. A lesson goes on wherever they look.
    fn reached(self, mut link: Link, before: &Link) -> Link {
        if link.route().can_be_a_step() {
            link.page.lesson.clone_from(&before.page.lesson);
        }
        let sets = self.sets.read_untracked();
        members::crossed(link, before, &sets).with_plan_defaults(before, &|name| {
            sets.iter().find(|set| set.name == name).map_or(&[], |set| set.places())
        })
    }

    /// Changes the study, or leaves it as it was and says why. A change to a stored place is saved at once.
    pub fn edit(self, change: impl FnOnce(&mut Study)) -> Result<()> {
        self.changed(Box::new(change)).and_then(|link| self.save_and_go(link))
    }

    fn save_and_go(self, link: Link) -> Result<()> {
        let before = self.link.get_untracked();
        // A lesson's changes are not the reader's, and a comparison's are not one place's.
        if !self.is_at_a_lessons_place() && link.view != View::Compare {
            let is_stored = self.sets.with_untracked(|sets| store::keep_edit(&before.study, &link.study, sets))?;
            is_stored.into_iter().for_each(|is_stored| self.reload_sets(is_stored));
        }
        self.go(link);
        Ok(())
    }

    /// Does as [`Self::edit`] does, for a change that may be refused.
    pub fn try_edit(self, change: impl FnOnce(&mut Study) -> Result<()>) -> Result<()> {
        let mut changed = self.study.get_untracked();
        change(&mut changed)?;
        self.edit(|study| *study = changed)
    }

    /// Does as [`Self::edit`] does for a button, which has no field beside which to show an error.
    pub fn apply(self, change: impl FnOnce(&mut Study)) {
        self.report(self.edit(change));
    }

    /// Does as [`Self::edit`] does for one of a slider's many moves.
    pub fn slide(self, slider: &'static str, change: impl FnOnce(&mut Study)) -> Result<()> {
        let (link, (last_slider, last_time), now) =
            (self.changed(Box::new(change))?, GESTURE.get(), js_sys::Date::now());
        if last_slider == slider && now - last_time < ONE_GESTURE_MS {
            history::replace(self.address_of(&link));
            self.link.set(link);
        } else {
            self.go(link);
        }
        GESTURE.set((slider, now));
        Ok(())
    }

    /// Takes what is typed in the editor. All of it is one step of the history, since the editor has its own undo.
    pub fn retype(self, study: Study, is_the_same_step: bool) {
        let link = Link { study, ..self.link.get_untracked() };
        if is_the_same_step {
            history::replace(self.address_of(&link));
            self.show(link, Vec::new());
        } else {
            self.go(link);
        }
    }

    /// Returns the present study in another view.
    pub fn link_to(self, route: impl Into<Route>, change: impl FnOnce(&mut Study)) -> Link {
        let before = self.link.get();
        self.reached(before.moved(route.into(), Box::new(change) as Change), &before)
    }

    pub fn open(self, route: impl Into<Route>, change: impl FnOnce(&mut Study)) {
        self.go_if_valid(untrack(|| self.link_to(route, change)));
    }

    fn go_if_valid(self, link: Link) {
        let outcome = link.study.check().map(|()| self.go(link));
        self.dialog.set(None);
        self.report(outcome);
    }

    /// Shows the stored sets as they are after a write, and says so if the browser refused it.
    pub fn reload_sets(self, is_stored: bool) {
        self.sets.set(store::sets());
        if !is_stored {
            self.tell(t!(ids::NOT_STORED));
        }
    }
}
