//! Going into a lesson and out of it.

use leptos::prelude::*;

use super::linked_lesson::Playable;
use super::state::app;
use super::store;
use crate::message;
use crate::message::{Result, ids};
use crate::study::own_lesson::{OwnLesson, Step};
use crate::study::{Link, Page, Route};

/// Plays a lesson from the first screen of one of its steps.
pub fn play(lesson: &OwnLesson, step: usize) -> Result<()> {
    let screen = lesson.screens().iter().position(|screen| screen.step == step).unwrap_or(0);
    let link = Playable::of(lesson)?.open().link(screen, &app().page.get_untracked());
    app().go(link.ok_or(message!(ids::OWN_LESSON_EMPTY))?);
    app().dialog.set(None);
    app().toast.set(None);
    Ok(())
}

/// Returns the link to where a lesson ends, with the study that the reader left for the lesson.
pub fn way_out(route: impl Into<Route>) -> Link {
    let page = Page { lesson: None, ..app().page.get_untracked() };
    let mut link = Link { study: store::study_before_lesson().unwrap_or_default(), page, ..Link::default() };
    link.set_route(route.into());
    link
}

/// Leaves a lesson that is being played, and opens it for editing.
pub fn edit_a_copy(lesson: &OwnLesson) {
    app().shelf.take_up(lesson.clone());
    app().go(way_out(Route::MyLesson));
    app().dialog.set(None);
}

pub fn lesson_title(lesson: &OwnLesson) -> String {
    if lesson.title.is_empty() { t!(ids::OWN_LESSON_UNTITLED) } else { lesson.title.clone() }
}

/// A step with no title goes by its view's.
pub fn step_title(step: &Step) -> String {
    match step.title.is_empty().then(|| step.link()) {
        Some(Ok(link)) => t!(format!("view-{}.title", link.route().name())),
        _ => step.title.clone(),
    }
}
