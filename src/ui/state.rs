//! The page's state, which is its link.

use std::cell::{Cell, OnceCell};

use gloo::events::EventListener;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::outgoing::Outgoing;
use super::{history, host, store};
use crate::message::{Message, Result};
use crate::models::Spec;
use crate::study::{Link, Page, Shading, Study, View};
use crate::text::Language;

/// Moves of one slider that are this close together are one step of the history.
const ONE_GESTURE_MS: f64 = 1_000.0;

#[derive(Clone, Copy)]
pub struct App {
    pub link: RwSignal<Link>,
    pub study: Memo<Study>,
    pub view: Memo<View>,
    pub page: Memo<Page>,
    pub language: Memo<Language>,
    /// This holds what could not be read of the address.
    pub problems: RwSignal<Vec<Message>>,
    pub dialog: RwSignal<Option<Dialog>>,
    pub toast: RwSignal<Option<String>>,
    pub sets: RwSignal<Vec<store::PlaceSet>>,
    /// This is true once the browser has promised not to clear the sets unasked.
    pub is_storage_lasting: RwSignal<bool>,
    /// The first sliders then show their rates, and not changes in percent.
    pub shows_rates: RwSignal<bool>,
    pub outgoing: Outgoing,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Place,
    /// This is the place picker for someone who has come to type surveys.
    NewPlace,
    Model,
    More,
    Share,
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

impl App {
    pub fn start() {
        history::recover();
        let (link, problems) = Link::salvage(&address());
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
            view: Memo::new(move |_| link.read().view),
            page,
            language: Memo::new(language),
            problems: RwSignal::new(problems),
            dialog: RwSignal::new(None),
            toast: RwSignal::new(None),
            sets: RwSignal::new(store::sets()),
            is_storage_lasting: RwSignal::new(false),
            shows_rates: RwSignal::new(false),
            outgoing: Outgoing::default(),
        };
        APP.with(|cell| _ = cell.set(app));
        spawn_local(async move { app.is_storage_lasting.set(host::is_storage_lasting().await.is_truthy()) });
        EventListener::new(&window(), "hashchange", move |_| {
            history::abandon_write();
            let (link, problems) = Link::salvage(&address());
            app.show(link, problems);
            app.dialog.set(None);
        })
        .forget();
        EventListener::new(&window(), "storage", move |_| app.sets.set(store::sets())).forget();
    }

    fn show(self, link: Link, problems: Vec<Message>) {
        GESTURE.take();
        self.problems.set(problems);
        self.link.set(link);
    }

    /// It follows no signal: every view is built again when the model changes.
    pub fn spec(self) -> &'static Spec {
        self.link.read_untracked().study.spec().expect("the page holds only checked studies")
    }

    /// Takes a new step in the history.
    pub fn go(self, link: Link) {
        if link != *self.link.read_untracked() {
            history::push(link.to_string());
        }
        self.show(link, Vec::new());
    }

    fn changed(self, change: impl FnOnce(&mut Study)) -> Result<Link> {
        let link = self.link.with_untracked(|link| link.changed(link.view, change));
        link.study.check().map(|()| link)
    }

    /// Changes the study, or leaves it as it was and says why.
    pub fn edit(self, change: impl FnOnce(&mut Study)) -> Result<()> {
        self.changed(change).map(|link| self.go(link))
    }

    /// Does as [`Self::edit`] does for a button, which has no field beside which to show an error.
    pub fn apply(self, change: impl FnOnce(&mut Study)) {
        self.report(self.edit(change));
    }

    /// Does as [`Self::edit`] does for one of a slider's many moves.
    pub fn slide(self, slider: &'static str, change: impl FnOnce(&mut Study)) -> Result<()> {
        let (link, (last_slider, last_time), now) = (self.changed(change)?, GESTURE.get(), js_sys::Date::now());
        if last_slider == slider && now - last_time < ONE_GESTURE_MS {
            history::replace(link.to_string());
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
            history::replace(link.to_string());
            self.show(link, Vec::new());
        } else {
            self.go(link);
        }
    }

    /// Gives the present study in another view.
    pub fn link_to(self, view: View, change: impl FnOnce(&mut Study)) -> Link {
        let mut link = self.link.get();
        if view != link.view {
            // Each analysis has its own idea of a sample and of a time to look at.
            (link.study.samples, link.study.at, link.study.axes, link.page.lesson) = (None, None, None, None);
            link.study.map = Shading::default();
            link.study.planning.best_mix = (link.view, view) == (View::Budget, View::Brief);
        }
        link.changed(view, change)
    }

    pub fn open(self, view: View, change: impl FnOnce(&mut Study)) {
        let link = untrack(|| self.link_to(view, change));
        let outcome = link.study.check().map(|()| self.go(link));
        self.dialog.set(None);
        self.report(outcome);
    }

    pub fn tell(self, text: String) {
        self.toast.set(Some(text));
    }

    pub fn report(self, outcome: Result<()>) {
        if let Err(cause) = outcome {
            self.tell(super::words::say(&cause));
        }
    }
}
