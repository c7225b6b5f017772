//! The study on one printed page.

use leptos::prelude::*;

use super::project::{chart, headline};
use super::{scenarios, seek};
use crate::analysis::{Analysis, Futures, Seek};
use crate::models::Spec;
use crate::study::View;
use crate::ui::address::address;
use crate::ui::job::Job;
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::widgets::{button, group, link, live, nothing, paragraph, qr_code};

pub fn view(spec: &'static Spec, job: Job<Futures>) -> Vec<AnyView> {
    let need = || {
        let job = Job::<Seek>::start();
        let text = job.show(move |of, study| {
            // The headline above has already given the cautions.
            let (answer, support) = seek::answer_and_pace(of, study, spec);
            paragraph("", format!("{answer} {support} {}", t!("levers-are-rates")))
        });
        view! { <div data-busy=move || job.status.is_running()>{text}</div> }.into_any()
    };
    let small_print = live(move || {
        group(
            "small-print",
            provenance::lines(&app().study.read(), spec).into_iter().map(|line| paragraph("hint", line)),
        )
    });
    let code = live(|| {
        address(&app().link_to(View::Project, |_| {})).and_then(|address| qr_code(&address)).unwrap_or_else(nothing)
    });
    let sheet = [
        job.try_lead(move |futures, study| headline::of(futures, study, spec)),
        job.figure(Futures::table, move |futures, study| chart::of(futures, study, spec, study.goal_output().ok()?)),
        if spec.surveys.is_some() { need() } else { nothing() },
        job.try_show(move |futures, study| {
            Ok(scenarios::comparison(&futures.own, study, spec, study.goal_output()?)?.view(t!("scenarios-compared")))
        }),
        group("colophon", [small_print, code]),
    ];
    let actions = [
        button(t!("brief-print"), "primary", || _ = window().print()),
        link(t!("view-project"), "button", View::Project, |_| {}),
    ];
    vec![group("row screen-only", actions), group("stack brief", sheet)]
}
