//! The list of lessons, and the glossary.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::lessons;
use crate::study::lessons::Lesson;
use crate::study::{Link, Page, Route, View};
use crate::text::GLOSSARY;
use crate::ui::job::lead;
use crate::ui::state::app;
use crate::ui::teaching::way_out;
use crate::ui::widgets::{group, link, paragraph};
use crate::ui::words::LANGUAGE;

pub fn lessons() -> Vec<AnyView> {
    let entry = |(at, lesson): (usize, &Lesson)| {
        view! {
            <li>
                <a class="card" href=step_link(lesson, 0).guarded()>
                    <span class="number">{at + 1}</span>
                    <div>
                        <h2>{t!(format!("lesson-{}", lesson.name))}</h2>
                        <p class="hint">{t!(format!("lesson-{}.about", lesson.name))}</p>
                    </div>
                </a>
            </li>
        }
    };
    vec![
        lead(t!(ids::LEARN_LEAD), t!(ids::LEARN_SUPPORT)),
        view! { <ol class="lessons pair">{lessons::ALL.iter().enumerate().map(entry).collect_view()}</ol> }.into_any(),
        group(
            "callout",
            [
                paragraph("", t!(ids::OWN_LESSON_INVITATION)),
                link(t!(ids::OWN_LESSON_MAKE), "button", Route::MyLesson, |_| {}),
            ],
        ),
    ]
}

pub fn glossary() -> Vec<AnyView> {
    let entry = |term: &&str| {
        view! {
            <div>
                <dt>{t!(format!("term-{term}"))}</dt>
                <dd>{t!(format!("term-{term}.meaning"))}</dd>
            </div>
        }
    };
    vec![view! { <dl class="card glossary">{GLOSSARY.iter().map(entry).collect_view()}</dl> }.into_any()]
}

/// Returns a lesson's step, in the reader's language. After the last comes the study that they left for the lesson.
pub fn step_link(lesson: &Lesson, step: usize) -> Link {
    let Some(link) = lesson.link_in(step, LANGUAGE.get().code()) else { return way_out(View::Learn) };
    Link { page: Page { lesson: link.page.lesson.clone(), ..app().page.get_untracked() }, ..link }
}
