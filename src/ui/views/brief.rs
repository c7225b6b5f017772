//! The study as a printed brief.

use leptos::prelude::*;

use super::project::Outlook;
use super::{programmes, scenarios, seek};
use crate::analysis::Seek;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Route, View};
use crate::ui::address::address;
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, group, keyed, link, live, nothing, paragraph, qr_code, text_field};
use crate::ui::{linked_set, provenance};

/// It carries the study's plan where there is one, and else its projection.
pub fn view(spec: &'static Spec, outlook: fn() -> Outlook) -> Vec<AnyView> {
    let sheet = move |source: Option<View>| match source {
        Some(source) => with_a_plan(spec, source.into()),
        None => {
            let parts = projection(spec, outlook()).into_iter().chain([colophon(spec, View::Project.into())]);
            with_actions(group("stack brief", parts), View::Project.into())
        }
    };
    vec![keyed(|| app().study.read().plan_in_the_brief(), sheet)]
}

pub fn of_allocation(spec: &'static Spec) -> Vec<AnyView> {
    vec![with_a_plan(spec, Route::Allocate)]
}

fn with_a_plan(spec: &'static Spec, source: Route) -> AnyView {
    let title = text_field(
        t!(ids::SHARE_TITLE),
        "",
        Bound::study(|study| study.title.clone(), |study, title| study.title = title),
    );
    let sheet = programmes::brief::view(source, spec, move || colophon(spec, source));
    with_actions(group("stack", [group("row screen-only", [title]), sheet]), source)
}

fn with_actions(sheet: AnyView, source: Route) -> AnyView {
    let print = view! {
        <button type="button" class="primary" disabled=|| app().outgoing.is_pending() on:click=|_| _ = window().print()>
            {t!(ids::BRIEF_PRINT)}
        </button>
    };
    let actions = [print.into_any(), link(t!(format!("view-{}", source.name())), "button", source, |_| {})];
    group("stack", [group("row screen-only", actions), sheet])
}

fn projection(spec: &'static Spec, outlook: Outlook) -> Vec<AnyView> {
    let need = || {
        let job = Job::<Seek>::start();
        let text = job.show(move |of, study| {
            // The headline above has already given the cautions.
            let (answer, support) = seek::answer_and_pace(of, study, spec);
            paragraph("", format!("{answer} {support} {}", t!(ids::LEVERS_ARE_RATES)))
        });
        view! { <div data-busy=move || job.status.is_running()>{text}</div> }.into_any()
    };
    vec![
        outlook.lead(spec),
        outlook.figure(spec, None),
        if spec.surveys.is_some() { need() } else { nothing() },
        outlook.job.try_show(move |futures, study| {
            if !study.shows_scenarios() {
                return Ok(nothing());
            }
            Ok(scenarios::comparison(&futures.own, study, spec, study.goal_output()?)?
                .view(t!(ids::SCENARIOS_COMPARED)))
        }),
    ]
}

/// Its QR code opens the study in the view `source`.
fn colophon(spec: &'static Spec, source: Route) -> AnyView {
    let small_print = live(move || {
        group(
            "small-print",
            provenance::lines(&app().study.read(), spec).into_iter().map(|line| paragraph("hint", line)),
        )
    });
    let code = live(move || {
        let (link, sets) = (app().link_to(source, |_| {}), app().sets.read());
        let whole = linked_set::left_behind(&link, &sets).is_none().then(|| linked_set::to_share(&link, &sets));
        whole.and_then(|link| address(&link)).and_then(|address| qr_code(&address)).unwrap_or_else(nothing)
    });
    group("colophon", [small_print, code])
}
