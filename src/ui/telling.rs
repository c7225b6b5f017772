//! Telling the reader what has happened or gone wrong, and offering to undo a removal.

use leptos::prelude::*;

use super::state::{App, Change, Notice};
use super::words::LANGUAGE;
use crate::message::{Message, Result, ids};
use crate::study::Study;
use crate::text::Beside;

impl App {
    /// Does as [`Self::apply`] does for a change that takes something away, and offers to undo it.
    pub fn remove(self, name: &str, change: impl FnOnce(&mut Study)) {
        self.remove_boxed(name, Box::new(change));
    }

    fn remove_boxed(self, name: &str, change: Change) {
        let text = t!(ids::REMOVED, name = name);
        // Removals that follow each other, as in a double tap, are undone together.
        let (text, before) = match self.toast.get_untracked() {
            Some(Notice { text: earlier, before: Some(first), .. }) => (format!("{earlier} {text}"), first),
            _ => (text, self.study.get_untracked()),
        };
        let restored = before.clone();
        let undo = Notice::with_undo(text, move || self.apply(|study| *study = restored.clone()));
        self.report(self.edit(change).map(|()| self.toast.set(Some(Notice { before: Some(before), ..undo }))));
    }

    pub fn tell(self, text: String) {
        self.toast.set(Some(Notice { text, undo: None, before: None }));
    }

    pub fn offer_undo(self, text: String, undo: impl Fn() + Send + Sync + 'static) {
        self.toast.set(Some(Notice::with_undo(text, undo)));
    }

    pub fn report(self, outcome: Result<()>) {
        if let Err(cause) = outcome {
            self.tell(self.explain(&cause));
        }
    }

    /// Says an error with the labels and units that the page has.
    pub fn explain(self, error: &Message) -> String {
        self.explain_beside(error, Beside::Nothing)
    }

    pub fn explain_beside(self, error: &Message, beside: Beside) -> String {
        LANGUAGE.get().explain(error, &self.link.read_untracked().study, beside)
    }
}
