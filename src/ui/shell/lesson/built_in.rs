//! A screen of one of the lessons that come with Tumbuh.

use std::sync::Arc;

use leptos::prelude::*;

use super::player::{Screen, verdict};
use crate::message::ids;
use crate::study::lessons::{Lesson, OPTIONS};
use crate::ui::views::learn::step_link;
use crate::ui::widgets::{paragraph, prose};

pub fn screen(lesson: &'static Lesson, at: usize) -> Option<Screen> {
    let (round, is_question) = (at / 2, at.is_multiple_of(2));
    let right = lesson.rounds.get(round)?.right;
    let text = |part: &str| t!(format!("lesson-{}-{}.{part}", lesson.name, round + 1));
    let explained = |part: &str| view! { <p>{prose(&text(part))}</p> }.into_any();
    let answers = OPTIONS.map(text);
    let said = if is_question {
        vec![explained("setting"), paragraph("ask", text("ask"))]
    } else {
        vec![paragraph("ask", verdict(at - 1, &answers, Some(right))?), explained("why")]
    };
    let title = t!(format!("lesson-{}", lesson.name));
    Some(Screen {
        at,
        finish: (at + 1 == lesson.steps()).then(|| t!(ids::LESSON_FINISH)),
        position: t!(ids::LESSON_STEP, title = title.as_str(), round = round + 1, rounds = lesson.rounds.len()),
        lesson_title: title,
        said,
        answers: is_question.then(|| answers.into()),
        is_wordy: false,
        hides_view: false,
        link: Arc::new(move |screen| step_link(lesson, screen)),
    })
}
