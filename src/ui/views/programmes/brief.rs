//! A plan's part of the one-page brief.

use leptos::prelude::*;

use super::{answer, chart, plan, verdicts};
use crate::analysis::{Asked, Budget, Plan};
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Study, View};
use crate::ui::chart::Chart;
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::widgets::{group, live, paragraph};
use crate::ui::words::{in_sequence, say};

/// The chart is lower than on the page, to leave room for the table.
const HEIGHT: usize = 170;
/// These notices are in the brief's small print, and the others only on the page.
const PRINTED: [&str; 5] =
    [ids::PLAN_USUAL_START, ids::PLAN_GAINS_LAST, ids::PLAN_GAINS_END, ids::PLAN_FIGURES_BORROWED, ids::PLAN_STACKING];

pub fn parts(source: View, spec: &'static Spec) -> Vec<AnyView> {
    match source {
        View::Budget => of::<Budget>(spec, |budget| &budget.plan, verdicts::sentences),
        _ => of::<Plan>(spec, |plan| plan, answer::sentences),
    }
}

fn of<A: Asked + Send + Sync + 'static>(
    spec: &'static Spec,
    plan: fn(&A) -> &Plan,
    sentences: fn(&A, &Study) -> Lead,
) -> Vec<AnyView> {
    let job = Job::<A>::start();
    let chart = move |result: &A, study: &Study| {
        chart::of(plan(result), study, spec).map(|chart| Chart { height: HEIGHT, ..chart })
    };
    vec![
        live(move || paragraph("own-title", t!(ids::PLAN_BRIEF, place = app().study.read().subject(spec)))),
        job.lead(sentences),
        job.status.dimmed(answer::tiles(Signal::derive(move || {
            job.with(|result, study| answer::figures(plan(result), study))
        }))),
        job.figure(A::table, chart),
        job.show(move |result, study| plan::details(plan(result), study)),
        job.show(move |result, study| group("small-print", [paragraph("hint", small_print(plan(result), study))])),
    ]
}

fn small_print(plan: &Plan, study: &Study) -> String {
    let programmes = answer::raised(plan, study);
    let sources = |source: fn(&Programme) -> &String| {
        let mut sources: Vec<_> = programmes.iter().map(|(_, programme)| source(programme).as_str()).collect();
        sources.retain(|source| !source.is_empty());
        sources.sort_unstable();
        sources.dedup();
        sources.join("; ")
    };
    let (effects, prices) =
        (sources(|programme| &programme.effect_source), sources(|programme| &programme.price_source));
    let credit = (!effects.is_empty()).then(|| t!(ids::PLAN_SOURCES, effects = effects, prices = prices));
    let notices =
        plan.notices.iter().filter(|notice| PRINTED.contains(&notice.id.as_str())).map(|notice| Some(say(notice)));
    in_sequence([credit].into_iter().chain(notices))
}
