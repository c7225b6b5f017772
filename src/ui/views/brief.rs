//! The study on one printed page.

use leptos::prelude::*;

use super::project::Outlook;
use super::{programmes, scenarios, seek};
use crate::analysis::Seek;
use crate::message::ids;
use crate::models::Spec;
use crate::study::View;
use crate::ui::address::address;
use crate::ui::job::Job;
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::widgets::{group, keyed, link, live, nothing, paragraph, qr_code};

/// It carries the study's plan where there is one, and else its projection.
pub fn view(spec: &'static Spec, outlook: fn() -> Outlook) -> Vec<AnyView> {
    let sheet = move |source: Option<View>| {
        let parts = source.map_or_else(|| projection(spec, outlook()), |source| programmes::brief::parts(source, spec));
        let class = if source.is_some() { "stack brief with-plan" } else { "stack brief" };
        let source = source.unwrap_or(View::Project);
        let print = view! {
            <button type="button" class="primary" disabled=|| app().outgoing.is_pending() on:click=|_| _ = window().print()>
                {t!(ids::BRIEF_PRINT)}
            </button>
        };
        let actions = [print.into_any(), link(t!(format!("view-{}", source.name())), "button", source, |_| {})];
        let sheet = group(class, parts.into_iter().chain([colophon(spec, source)]));
        group("stack", [group("row screen-only", actions), sheet])
    };
    vec![keyed(|| app().study.read().plan_in_the_brief(), sheet)]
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
fn colophon(spec: &'static Spec, source: View) -> AnyView {
    let small_print = live(move || {
        group(
            "small-print",
            provenance::lines(&app().study.read(), spec).into_iter().map(|line| paragraph("hint", line)),
        )
    });
    let code = live(move || {
        address(&app().link_to(source, |_| {})).and_then(|address| qr_code(&address)).unwrap_or_else(nothing)
    });
    group("colophon", [small_print, code])
}
