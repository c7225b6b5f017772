//! A screen of an educator's own lesson. Its words are shown as they were typed, with no markup.

use std::sync::Arc;

use leptos::prelude::*;

use super::player::{Screen, verdict};
use crate::message::ids;
use crate::study::own_lesson::{Question, Step};
use crate::study::{Route, View};
use crate::ui::linked_lesson::Playable;
use crate::ui::state::app;
use crate::ui::teaching::{lesson_title, way_out};
use crate::ui::widgets::paragraph;

/// About three lines on a projector.
const WORDY_LETTERS: usize = 330;

pub fn screen(playing: Arc<Playable>, at: usize) -> Option<Screen> {
    let (lesson, screens) = (&playing.lesson, playing.lesson.screens());
    let screen = screens.get(at)?;
    let step = &lesson.steps[screen.step];
    let question = step.question.as_ref().filter(|_| screen.is_question);
    let letters = question.map_or(step.note.len(), |question| question.text.len() + question.answers.concat().len());
    let title = lesson_title(lesson);
    let is_the_readers = app().shelf.lessons.read_untracked().first() == Some(lesson);
    let end = if is_the_readers { Route::MyLesson } else { View::Learn.into() };
    Some(Screen {
        at,
        finish: (at + 1 == screens.len()).then(|| t!(ids::PLAYER_FINISH)),
        position: t!(ids::LESSON_STEP, title = title.as_str(), round = screen.step + 1, rounds = lesson.steps.len()),
        lesson_title: title,
        said: question.map_or_else(|| told(step, at), asked),
        answers: question.map(|question| question.answers.clone()),
        is_wordy: letters > WORDY_LETTERS,
        hides_view: screen.is_question,
        link: Arc::new(move |screen| playing.link(screen, &app().page.get_untracked()).unwrap_or_else(|| way_out(end))),
    })
}

/// The step's title waits too, since it may be the answer.
fn asked(question: &Question) -> Vec<AnyView> {
    let (setting, ask) = question.setting_and_ask();
    vec![paragraph("as-typed", setting.into()), view! { <h2>{ask.to_owned()}</h2> }.into_any()]
}

fn told(step: &Step, at: usize) -> Vec<AnyView> {
    let verdict = step.question.as_ref().and_then(|question| verdict(at - 1, &question.answers, question.right));
    let heading = (!step.title.is_empty()).then(|| view! { <h2>{step.title.clone()}</h2> }.into_any());
    let note = paragraph("as-typed", step.note.clone());
    heading.into_iter().chain(verdict.map(|verdict| paragraph("ask", verdict))).chain([note]).collect()
}
