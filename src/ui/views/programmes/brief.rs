//! A plan's brief: one page to read in a minute, and a second with the sources.

use leptos::prelude::*;

use super::summary::{Summarised, Summary};
use super::{allocate, answer, chart, plan, settings, sources, spending, tiles, today, verdicts};
use crate::analysis::{Analysis, Budget, Plan};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Route, Study, View};
use crate::ui::chart::Chart;
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::widgets::{bullets, group, keyed, live, nothing, paragraph};
use crate::ui::words::say;

/// The first page has every caveat that changes the answer, and at least this many.
const FEWEST_CAVEATS: usize = 3;
/// These fill the first page's caveats, where the plan has too few of its own.
const STANDING_CAVEATS: [&str; 4] = [ids::PLAN_PRICES, ids::PLAN_PRICES_SOME, ids::LIVES_ROUGH, ids::PLAN_STACKING];

/// How one kind of result fills a brief.
struct Kind<A> {
    summary: fn(&A, &Study) -> Summary,
    sentences: fn(&A, &Summary, &Study) -> Lead,
    chart: fn(&A, &Study, &Spec) -> Option<Chart>,
    places: fn(&A, &Study) -> AnyView,
}

/// `source` is the view whose plan it is.
pub fn view(source: Route, spec: &'static Spec, colophon: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let brief = move |is_asked: bool| match source {
        _ if is_asked => today::question(),
        Route::View(View::Plan) => {
            let chart = |plan: &Plan, study: &Study, spec: &Spec| chart::in_brief(plan, study, spec, is_crowded());
            let kind =
                Kind { summary: Summary::of_plan, sentences: answer::sentences, chart, places: |_, _| nothing() };
            pages(Job::start(), kind, spec, colophon())
        }
        Route::View(_) => {
            let kind = Kind::<Budget> {
                summary: Summary::of_budget,
                sentences: verdicts::sentences,
                chart: |budget, study, spec| chart::in_brief(&budget.plan, study, spec, is_crowded()),
                places: |_, _| nothing(),
            };
            pages(Job::start(), kind, spec, colophon())
        }
        _ => {
            let kind = Kind {
                summary: Summary::of_allocation,
                sentences: allocate::sentences,
                chart: |allocation, _, spec| chart::of_allocation(allocation, spec).map(chart::lowered),
                places: allocate::in_brief,
            };
            pages(allocate::job(), kind, spec, colophon())
        }
    };
    keyed(move || source != View::Plan.into() && today::is_asked(), brief)
}

fn is_crowded() -> bool {
    app().outgoing.lead().is_some_and(|lead| lead.caveats.len() > FEWEST_CAVEATS)
}

fn pages<A: Analysis + Send + Sync + 'static>(
    job: Job<A>,
    kind: Kind<A>,
    spec: &'static Spec,
    colophon: AnyView,
) -> AnyView {
    let Kind { summary, sentences, chart, places } = kind;
    let summarised = Summarised::new(job, summary);
    let summary = Memo::new(move |_| summarised.with(|summary, study| (summary.clone(), study.clone())));
    let chart = move |result: &A, study: &Study| chart(result, study, spec);
    let first = [summarised.lead(sentences), tiles::view(summarised)];
    layout(summary, first, [job.figure(plan::csv, chart), job.show(places), colophon])
}

fn layout(
    summary: Memo<Option<(Summary, Study)>>,
    [lead, tiles]: [AnyView; 2],
    [figure, places, colophon]: [AnyView; 3],
) -> AnyView {
    let part = move |build: fn(&Summary, &Study) -> AnyView| {
        live(move || summary.read().as_ref().map_or_else(nothing, |(summary, study)| build(summary, study)))
    };
    // A title of the user's own stands above the brief already.
    let title = live(|| match app().study.read().title.is_empty() {
        true => paragraph("own-title", t!(ids::PLAN_BRIEF, place = provenance::of_picture().subject)),
        false => paragraph("hint", provenance::of_picture().subject),
    });
    let money = part(|summary, study| {
        if summary.raised.is_empty() {
            nothing()
        } else {
            section(spending::title(summary.is_counted), spending::view(summary, &study.planning))
        }
    });
    let first = part(|summary, _| section(t!(ids::PLAN_BRIEF_CAVEATS), bullets(caveats_by_page(summary).0)));
    let sources = part(|summary, study| {
        let table = sources::sheet(summary, &study.planning).view(t!(ids::PLAN_SOURCES));
        let notes = caveats_by_page(summary).1.into_iter().chain(settings::rate(&study.planning));
        group(
            "stack",
            [section(t!(ids::PLAN_SOURCES), table), section(t!(ids::PLAN_BRIEF_NOTES), bullets(notes.collect()))],
        )
    });
    // The caveats come before the long lists, which could push them off the page.
    let pages = [
        group("stack first-page", [title, lead, tiles, first, figure, money, places, signature()]),
        group("stack second-page", [sources, colophon]),
    ];
    group("stack brief with-plan", pages)
}

fn signature() -> AnyView {
    let line = |id: &str| paragraph("", t!(id));
    group(
        "signature",
        [paragraph("hint", t!(ids::PLAN_BRIEF_STANDING)), line(ids::PLAN_BRIEF_SIGNED), line(ids::PLAN_BRIEF_DATE)],
    )
}

fn section(title: String, body: AnyView) -> AnyView {
    view! { <section class="stack tight"><h2>{title}</h2>{body}</section> }.into_any()
}

/// Gives all that a reader should know, the weightiest first: for the first page, and for the second.
fn caveats_by_page(summary: &Summary) -> (Vec<String>, Vec<String>) {
    let contested = summary.caveats.iter().filter(|caveat| caveat.id == ids::PLAN_COUNSELLING_CONTESTED);
    let standing = STANDING_CAVEATS.iter().filter_map(|id| summary.notices.iter().find(|notice| notice.id == *id));
    // The brief names its own currency.
    let notices = summary.notices.iter().filter(|notice| notice.id != ids::PLAN_DOLLARS);
    let others = contested
        .chain(summary.caveats.iter().filter(|caveat| answer::is_about_the_untreated(caveat)))
        .chain(standing)
        .chain(notices);
    let caveats = app().outgoing.lead().unwrap_or_default().caveats;
    let on_the_first = caveats.len().max(FEWEST_CAVEATS);
    let mut first = Lead { caveats, ..Lead::default() }.with_caveats(others.map(say)).caveats;
    let second = first.split_off(on_the_first.min(first.len()));
    (first, second)
}
