//! The player for every lesson: one screen's words above the live view, and the ways on, back and out.

use std::cell::RefCell;
use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::message::ids;
use crate::study::{Link, Study};
use crate::ui::state::app;
use crate::ui::widgets::{button, group, paragraph};

// `web/stage.js` also presses the buttons that have a `data-move` when an arrow key is pressed.
#[wasm_bindgen(js_namespace = tumbuh)]
extern "C" {
    #[wasm_bindgen(js_name = toggleStage)]
    fn toggle_stage();
    #[wasm_bindgen(js_name = leaveStage)]
    pub fn leave_stage();
}

// For each question that was guessed at on this visit: its lesson's name and its screen, and the answer chosen.
thread_local!(static GUESSES: RefCell<Vec<((String, usize), usize)>> = RefCell::default());

pub struct Screen {
    pub at: usize,
    /// On the last screen, the label of the button that ends the lesson.
    pub finish: Option<String>,
    pub lesson_title: String,
    /// Such as "Lesson: Wasting and stunting · 1 of 2".
    pub position: String,
    pub said: Vec<AnyView>,
    /// The answers to choose from, if the screen asks a question.
    pub answers: Option<Vec<String>>,
    /// Whether its words need smaller type to fit on a projector.
    pub is_wordy: bool,
    /// Whether the view would give the answer away.
    pub hides_view: bool,
    /// Gives the link of any screen. After the last comes the way out.
    pub link: Arc<dyn Fn(usize) -> Link + Send + Sync>,
}

fn question_at(screen: usize) -> (String, usize) {
    (app().page.get_untracked().lesson.unwrap_or_default().0, screen)
}

/// Says how the reader's guess at the question of a screen compares with the right answer.
pub fn verdict(screen: usize, answers: &[String], right: Option<usize>) -> Option<String> {
    let question = question_at(screen);
    let guess = GUESSES.with_borrow(|all| all.iter().rfind(|(asked, _)| *asked == question).map(|(_, guess)| *guess));
    let answer = |at: usize| answers[at].as_str();
    Some(match (guess, right) {
        (Some(guess), Some(right)) if guess == right => t!(ids::LESSON_RIGHT, answer = answer(right)),
        (Some(guess), Some(right)) => t!(ids::LESSON_WRONG, guess = answer(guess), answer = answer(right)),
        (Some(guess), None) => t!(ids::PLAYER_GUESSED, guess = answer(guess)),
        (None, right) => t!(ids::PLAYER_ANSWER, answer = answer(right?)),
    })
}

pub fn view(screen: Screen) -> AnyView {
    let Screen { at, finish, lesson_title, position, said, answers, is_wordy, hides_view, link } = screen;
    let own = link(at);
    let link = StoredValue::new(link);
    let go = move |screen: usize| app().go(link.get_value()(screen));
    let route = own.route();
    let is_away = move || app().route.get() != route;
    let without_places = |study: &Study| Study { places: Vec::new(), ..study.clone() };
    let own_study = without_places(&own.study);
    let is_as_made = Memo::new(move |_| !is_away() && without_places(&app().study.read()) == own_study);

    let is_last = finish.is_some();
    let next_label =
        finish.unwrap_or_else(|| t!(if answers.is_some() { ids::PLAYER_REVEAL } else { ids::LESSON_NEXT }));
    let has_answers = answers.as_ref().is_some_and(|answers| !answers.is_empty());
    let guess = move |(guess, answer): (usize, String)| {
        button(answer, "", move || {
            GUESSES.with_borrow_mut(|all| all.push((question_at(at), guess)));
            go(at + 1);
        })
    };
    let answers = answers.map(|answers| group("row", answers.into_iter().enumerate().map(guess)));
    let go_on = move |_| {
        // Going on without a guess takes back any earlier one.
        let question = question_at(at);
        GUESSES.with_borrow_mut(|all| all.retain(|(asked, _)| *asked != question));
        go(at + 1);
    };
    let panel = NodeRef::<leptos::html::Section>::new();
    panel.on_load(|panel| request_animation_frame(move || _ = panel.focus()));
    view! {
        <section
            class="lesson stack"
            class:guessing=move || hides_view && !is_away()
            class:wordy=is_wordy
            tabindex="-1"
            node_ref=panel
            aria-label=lesson_title
        >
            <div class="lesson-bar">
                <p class="hint">{position}</p>
                <button type="button" class="quiet small" on:click=|_| toggle_stage()>
                    <span class="off-stage">{t!(ids::PLAYER_FULL_SCREEN)}</span>
                    <span class="on-stage">{t!(ids::PLAYER_EXIT_FULL_SCREEN)}</span>
                </button>
                {button(t!(ids::LESSON_LEAVE), "quiet small", move || go(usize::MAX))}
            </div>
            <div class="lesson-words" hidden=is_away>
                {said}
                {answers}
            </div>
            {move || is_away().then(|| paragraph("lesson-words", t!(ids::PLAYER_AWAY)))}
            <div class="lesson-moves">
                <button type="button" data-move="back" disabled={at == 0} on:click=move |_| go(at - 1)>
                    {t!(ids::PLAYER_BACK)}
                </button>
                // An arrow key does not end the lesson: a presenter often presses it once too many.
                <button type="button" class:primary=!has_answers data-move=(!is_last).then_some("on") on:click=go_on>
                    {next_label}
                </button>
                <button type="button" class="quiet" class:unneeded=is_as_made on:click=move |_| go(at)>
                    {t!(ids::PLAYER_RESTORE)}
                </button>
            </div>
        </section>
    }
    .into_any()
}
