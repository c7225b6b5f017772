//! What the view on the page offers for sharing: its answer, and its pictures.

use leptos::prelude::*;

use super::lead::Lead;

/// This is a chart or a map that can become a slide.
#[derive(Clone, Copy)]
pub struct Picture {
    /// It gives the end of the file's name and the slide's JSON, or none while there is nothing to show.
    pub slide: Callback<(), Option<(String, String)>>,
    /// This is true until its numbers and its bands have all arrived.
    pub is_pending: Signal<bool>,
    /// This is true of one that heads its view, though it is built after the others.
    pub comes_first: bool,
    /// Whether it can stand for the view's answer.
    pub shows_the_answer: Signal<bool>,
    /// Whether its own sliders have been moved.
    pub shows_a_change: Signal<bool>,
}

#[derive(Clone, Copy)]
struct Answer {
    lead: Signal<Option<Lead>>,
    is_pending: Signal<bool>,
}

/// A view's signals end with it, so what an earlier view offered reads as nothing.
#[derive(Clone, Copy, Default)]
pub struct Outgoing {
    answers: RwSignal<Vec<Answer>>,
    pictures: RwSignal<Vec<Picture>>,
}

impl Outgoing {
    pub fn offer_answer(self, lead: Signal<Option<Lead>>, is_pending: Signal<bool>) {
        self.answers.update(|all| {
            all.retain(|answer| answer.is_pending.try_get_untracked().is_some());
            all.push(Answer { lead, is_pending });
        });
    }

    /// Holds sharing back while a part of the view is still to be built.
    pub fn wait_for(self, is_pending: Signal<bool>) {
        self.offer_answer(Signal::stored(None), is_pending);
    }

    pub fn offer_picture(self, picture: Picture) {
        self.pictures.update(|all| {
            all.retain(|picture| picture.is_pending.try_get_untracked().is_some());
            all.insert(if picture.comes_first { 0 } else { all.len() }, picture);
        });
    }

    pub fn lead(self) -> Option<Lead> {
        self.answers.get().into_iter().find_map(|answer| answer.lead.try_get().flatten())
    }

    /// Gives the slide of the picture that the view's answer is about, or else of its first picture.
    pub fn slide(self) -> Option<(String, String)> {
        let mut pictures = self.pictures.get();
        pictures.sort_by_key(|picture| picture.shows_the_answer.try_get() != Some(true));
        pictures.into_iter().find_map(|picture| picture.slide.try_run(()).flatten())
    }

    /// Gives the slides of the other pictures whose sliders have been moved.
    pub fn further_slides(self) -> Vec<(String, String)> {
        let changed = self.pictures.get().into_iter().filter(|picture| picture.shows_a_change.try_get() == Some(true));
        let first = self.slide();
        let slides = changed.filter_map(|picture| picture.slide.try_run(()).flatten());
        slides.filter(|slide| Some(slide) != first.as_ref()).collect()
    }

    pub fn is_pending(self) -> bool {
        let answers = self.answers.get().into_iter().map(|answer| answer.is_pending);
        let pictures = self.pictures.get().into_iter().map(|picture| picture.is_pending);
        answers.chain(pictures).any(|is_pending| is_pending.try_get() == Some(true))
    }
}
