//! The list of lessons, and the glossary.

use leptos::prelude::*;

use crate::study::lessons::{self, Lesson};
use crate::text::GLOSSARY;
use crate::ui::job::lead;
use crate::ui::shell::lesson::step_link;

pub fn lessons() -> Vec<AnyView> {
    let entry = |(at, lesson): (usize, &Lesson)| {
        view! {
            <li>
                <a class="card" href=step_link(lesson, 0).to_string()>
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
        lead(t!("learn-lead"), t!("learn-support")),
        view! { <ol class="lessons pair">{lessons::ALL.iter().enumerate().map(entry).collect_view()}</ol> }.into_any(),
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
