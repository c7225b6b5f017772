//! The list of a lesson's steps, each with its buttons.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::own_lesson::{Question, Step};
use crate::study::{Link, View};
use crate::ui::sections::has_a_subject;
use crate::ui::state::{Dialog, app};
use crate::ui::teaching::{play, step_title};
use crate::ui::widgets::{focus, keyed, paragraph};

pub fn list() -> AnyView {
    keyed(
        || app().shelf.current().steps,
        |steps| {
            let entries = steps.iter().enumerate().map(|(at, step)| entry(step, at, steps.len())).collect_view();
            view! { <ol class="steps" hidden=steps.is_empty()>{entries}</ol> }.into_any()
        },
    )
}

fn entry(step: &Step, at: usize, count: usize) -> AnyView {
    let shown = step.link().map_or_else(|cause| app().explain(&cause), |link| what_it_shows(&link));
    let asks = |question: &Question| paragraph("hint", t!(ids::STEP_ASKS, question = question.setting_and_ask().1));
    let question = step.question.as_ref().map(asks);
    let remove = move || {
        app().report(app().shelf.edit(|lesson| _ = lesson.steps.remove(at)));
        app().tell(t!(ids::STEP_REMOVED, step = at + 1));
        refocus(at.min(count.saturating_sub(2)), "edit");
    };
    let action = |name: &'static str, label: String, is_possible: bool, press: Box<dyn Fn()>| {
        view! {
            <button
                type="button"
                class="small quiet"
                data-action=name
                aria-label=t!(ids::STEP_ACTION, action = label.as_str(), step = at + 1)
                disabled=!is_possible
                on:click=move |_| press()
            >
                {label.clone()}
            </button>
        }
    };
    let actions = [
        action("show", t!(ids::STEP_SHOW), true, Box::new(move || app().report(play(&app().shelf.current(), at)))),
        action("edit", t!(ids::STEP_EDIT), true, Box::new(move || app().dialog.set(Some(Dialog::Step(Some(at)))))),
        action("up", t!(ids::STEP_UP), at > 0, Box::new(move || swap(at, at - 1, "up"))),
        action("down", t!(ids::STEP_DOWN), at + 1 < count, Box::new(move || swap(at, at + 1, "down"))),
        action("remove", t!(ids::STEP_REMOVE), true, Box::new(remove)),
    ];
    view! {
        <li>
            <span class="number">{at + 1}</span>
            <div>
                <h3>{step_title(step)}</h3>
                <p class="hint">{shown}</p>
                {question}
                <p class="as-typed">{step.note.clone()}</p>
                <div class="row">{actions}</div>
            </div>
        </li>
    }
    .into_any()
}

/// Such as "Outlook · Bali".
fn what_it_shows(link: &Link) -> String {
    let name = t!(format!("view-{}", link.route().name()));
    let is_of_one_subject = has_a_subject(link.view) && link.view != View::Compare;
    match link.study.spec() {
        Ok(spec) if is_of_one_subject => {
            let second = link.study.as_run_in(link.route()).beside_name().map(|place| format!(", {place}"));
            format!("{name} · {}{}", link.study.subject(spec), second.unwrap_or_default())
        }
        _ => name,
    }
}

fn swap(from: usize, to: usize, action: &'static str) {
    app().report(app().shelf.edit(|lesson| lesson.steps.swap(from, to)));
    refocus(to, action);
}

/// The list is built again for each change, which would leave a keyboard with no place in it.
fn refocus(at: usize, action: &'static str) {
    request_animation_frame(move || {
        for action in ["edit", action] {
            focus(&format!(".steps li:nth-child({}) [data-action={action}]", at + 1));
        }
    });
}
