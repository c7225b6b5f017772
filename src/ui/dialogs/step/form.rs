//! The form for a step's title, note and question.

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::message::{Result, ids};
use crate::numerics::fingerprint::fingerprint;
use crate::study::own_lesson::{Question, Step};
use crate::ui::state::app;
use crate::ui::store;
use crate::ui::widgets::{Bound, live, nothing, paragraph, problem, select, unique_id};
use crate::{limits, wire};

/// What has been typed.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Draft {
    title: String,
    note: String,
    question: String,
    answers: [String; limits::ANSWERS],
    right: Option<usize>,
}

impl Draft {
    fn of(step: &Step) -> Self {
        let Question { text, answers, right } = step.question.clone().unwrap_or_default();
        let answers = std::array::from_fn(|at| answers.get(at).cloned().unwrap_or_default());
        Self { title: step.title.clone(), note: step.note.clone(), question: text, answers, right }
    }

    pub fn written_on(&self, mut step: Step) -> Result<Step> {
        (step.title, step.note) = (self.title.trim().into(), self.note.trim().into());
        step.question = Question::from_form(&self.question, &self.answers, self.right)?;
        step.check().map(|()| step)
    }
}

pub fn form(step: Step, action: String, save: impl Fn(&Draft) -> Result<()> + 'static) -> AnyView {
    // A tap beside the dialog closes it, and a phone may reload a tab. What was typed is then still there.
    let key = fingerprint(&wire::encode(&step));
    let unsaved = wire::decode(&store::step_draft(key).unwrap_or_default());
    let (draft, error) = (RwSignal::new(unsaved.unwrap_or_else(|_| Draft::of(&step))), RwSignal::new(None));
    let remember = move |draft: &Draft, _: Option<&Draft>, _| {
        error.set(None);
        store::keep_step_draft(key, &wire::encode(draft));
    };
    Effect::watch(move || draft.get(), remember, false);
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        match untrack(|| save(&draft.get())) {
            Ok(()) => store::keep_step_draft(key, ""),
            Err(cause) => error.set(Some(cause)),
        }
    };
    let answer =
        |at: usize| field(t!(ids::STEP_ANSWER, number = at + 1), None, draft, move |draft| &mut draft.answers[at]);
    let has_a_question = !draft.read_untracked().question.is_empty();
    view! {
        <form class="stack" on:submit=submit>
            {field(t!(ids::STEP_TITLE), None, draft, |draft| &mut draft.title)}
            {field(t!(ids::STEP_NOTE), Some(4), draft, |draft| &mut draft.note)}
            <details class="card" open=has_a_question>
                <summary>{t!(ids::STEP_ASK_FIRST)}</summary>
                <div class="stack">
                    {paragraph("hint", t!(ids::STEP_ASK_HINT))}
                    {field(t!(ids::STEP_QUESTION), Some(3), draft, |draft| &mut draft.question)}
                    <div class="pair">{(0..limits::ANSWERS).map(answer).collect_view()}</div>
                    {right_answer(draft)}
                </div>
            </details>
            {live(move || error.get().map_or_else(nothing, |cause| problem(&cause)))}
            <div class="row">
                <button type="submit" class="primary">{action}</button>
                <button type="button" class="quiet" on:click=|_| app().dialog.set(None)>{t!(ids::STEP_NOT_NOW)}</button>
            </div>
        </form>
    }
    .into_any()
}

/// Builds a field of one line, or with `rows`, of several.
fn field(
    label: String,
    rows: Option<u32>,
    draft: RwSignal<Draft>,
    part: impl Fn(&mut Draft) -> &mut String + 'static,
) -> AnyView {
    let (id, text) = (unique_id(), part(&mut draft.get_untracked()).clone());
    let take: Box<dyn FnMut(leptos::ev::Event)> =
        Box::new(move |event| draft.update(|draft| *part(draft) = event_target_value(&event)));
    let input = match rows {
        Some(rows) => view! { <textarea id=id.clone() rows=rows prop:value=text on:input=take></textarea> }.into_any(),
        None => {
            view! { <input id=id.clone() type="text" autocomplete="off" prop:value=text on:input=take /> }.into_any()
        }
    };
    view! { <div class="field"><label for=id>{label}</label>{input}</div> }.into_any()
}

fn right_answer(draft: RwSignal<Draft>) -> AnyView {
    let numbered = (0..limits::ANSWERS).map(|at| (at.to_string(), t!(ids::STEP_ANSWER, number = at + 1)));
    let options = [(String::new(), t!(ids::STEP_NONE_RIGHT))].into_iter().chain(numbered).collect();
    let chosen = move || draft.read().right.map(|at| at.to_string()).unwrap_or_default();
    let choose = move |at: String| {
        draft.write().right = at.parse().ok();
        Ok(())
    };
    select(t!(ids::STEP_RIGHT), "", options, Bound::new(chosen, choose))
}
