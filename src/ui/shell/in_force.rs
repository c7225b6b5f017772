//! The settings that shape a view's answer from out of sight, listed above it.

use leptos::prelude::*;

use super::header::focus_heading;
use crate::message::ids;
use crate::ui::job::Job;
use crate::ui::settings::Group;
use crate::ui::state::app;
use crate::ui::widgets::{Icon, icon, keyed, nothing, when};

pub fn view() -> AnyView {
    let has_a_what_if = || app().study.with(|study| study.uses_surveys() && !study.future.is_empty());
    let is_used = move || has_a_what_if() && !app().study.read().as_run_in(app().route.get()).future.is_empty();
    (list(), when(is_used, find_what_was_replaced)).into_any()
}

/// A link holds a rate itself, and the reader knows it as a change in percent.
fn find_what_was_replaced() -> AnyView {
    let job = Job::sketch(|study| {
        (study.future, study.times, study.until) = Default::default();
        study.scenarios = Some(Vec::new());
    });
    Effect::new(move || app().before_what_if.set(job.with(|of, _| of.own.estimates.clone()).unwrap_or_default()));
    on_cleanup(|| app().before_what_if.set(Vec::new()));
    let is_busy = Signal::derive(move || job.status.is_running());
    app().outgoing.wait_for(is_busy);
    view! { <div hidden data-busy=is_busy></div> }.into_any()
}

fn list() -> AnyView {
    let item = |group: Group| {
        let (text, label) = (group.text(), t!(ids::VALUES_RESET, name = group.text()));
        let reset = move |_| {
            group.reset();
            focus_heading();
        };
        view! {
            <li>
                <span>{text}</span>
                <button type="button" class="quiet round" aria-label=label on:click=reset>
                    {icon(Icon::Close)}
                </button>
            </li>
        }
    };
    keyed(Group::out_of_sight, move |groups| {
        if groups.is_empty() {
            return nothing();
        }
        let items = groups.into_iter().map(item).collect_view();
        view! { <ul class="in-force" aria-label=t!(ids::SETTINGS_IN_FORCE)>{items}</ul> }.into_any()
    })
}
