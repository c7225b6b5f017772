//! A lesson's panel, above the live view that it talks about.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::lessons::{self, Lesson, OPTIONS};
use crate::ui::state::app;
use crate::ui::views::learn::step_link;
use crate::ui::widgets::{button, group, keyed, nothing, paragraph, prose};

thread_local!(static GUESS: std::cell::Cell<Option<(&'static str, usize, usize)>> = const { std::cell::Cell::new(None) });

pub fn panel() -> AnyView {
    keyed(
        || app().page.read().lesson.clone(),
        |place| match place.and_then(|(name, step)| Some((lessons::find(&name)?, step))) {
            Some((lesson, step)) if step < lesson.steps() => this_step(lesson, step),
            _ => nothing(),
        },
    )
}

fn this_step(lesson: &'static Lesson, step: usize) -> AnyView {
    let (round, is_last) = (step / 2, step + 1 == lesson.steps());
    let text = move |part: &str| t!(format!("lesson-{}-{}.{part}", lesson.name, round + 1));
    let go = move |step| app().go(step_link(lesson, step));
    let (said, actions) = if step.is_multiple_of(2) {
        let option = |(at, letter): (usize, &str)| {
            button(text(letter), "", move || {
                GUESS.set(Some((lesson.name, round, at)));
                go(step + 1);
            })
        };
        (
            vec![view! { <p>{prose(&text("setting"))}</p> }.into_any(), paragraph("ask", text("ask"))],
            OPTIONS.into_iter().enumerate().map(option).collect(),
        )
    } else {
        let right = lesson.rounds[round].right;
        let guess = GUESS.get().filter(|guess| (guess.0, guess.1) == (lesson.name, round));
        let verdict = match guess {
            Some((.., at)) if at == right => t!(ids::LESSON_RIGHT, answer = text(OPTIONS[right])),
            Some((.., at)) => t!(ids::LESSON_WRONG, guess = text(OPTIONS[at]), answer = text(OPTIONS[right])),
            None => text(OPTIONS[right]),
        };
        let next =
            button(t!(if is_last { ids::LESSON_FINISH } else { ids::LESSON_NEXT }), "primary", move || go(step + 1));
        (vec![paragraph("ask", verdict), view! { <p>{prose(&text("why"))}</p> }.into_any()], vec![next])
    };
    let panel = NodeRef::<leptos::html::Section>::new();
    panel.on_load(|panel| request_animation_frame(move || _ = panel.focus()));
    let title = t!(format!("lesson-{}", lesson.name));
    view! {
        <section class="lesson stack" tabindex="-1" node_ref=panel aria-label=title.clone()>
            <div class="spread">
                <p class="hint">
                    {t!(ids::LESSON_STEP, title = title.as_str(), round = round + 1, rounds = lesson.rounds.len())}
                </p>
                {button(t!(ids::LESSON_LEAVE), "quiet", move || go(usize::MAX))}
            </div>
            {said}
            {group("row", actions)}
        </section>
    }
    .into_any()
}
