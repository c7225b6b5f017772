//! Every place in a set, on a map and ranked against its target.

mod answer;
mod chart;
mod map;
mod ranking;
mod table;

use std::sync::Arc;

use leptos::prelude::*;

use self::answer::{sentences, shared_target};
use self::ranking::Ranking;
use super::settings::{future_field, output, output_field, set_field, setting_field};
use crate::analysis::{Analysis, Comparison};
use crate::data::Place;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Shading, Study};
use crate::ui::job::Job;
use crate::ui::moving::add_places;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, bullets, card, fold, group, keyed, nothing, number_field};
use crate::ui::words::say;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Comparison>::of(move |study| {
        study.output = Some(output(study, spec));
        // One answer serves every map.
        study.map = Shading::default();
        add_places(study);
    });
    // With hundreds of places, the answer, the table and the map would together hold the page up.
    let (for_table, is_table_behind) = job.one_task_later();
    let (for_map, is_map_behind) = for_table.one_task_later();
    let places = places_of(for_table);
    let by = Signal::derive(move || job.with(|comparison, _| comparison.by));
    let typed = move |study: &Study| {
        study.target.as_ref().filter(|(name, _)| *name == output(study, spec)).map(|target| target.1)
    };
    let target =
        Bound::study(typed, move |study, value| study.target = value.map(|value| (output(study, spec), value)));
    let shared_target = Signal::derive(move || job.with(|comparison, _| shared_target(comparison)).flatten());
    let settings = [
        setting_field("by", None, by),
        number_field(t!(ids::FIELD_TARGET_PERCENT), "number", shared_target, target),
        future_field(),
    ];
    let order = RwSignal::new(None);
    let table = for_table.show(move |comparison, study| table::view(&Ranking::of(comparison, study), places, order));
    let table = card(t!(ids::COMPARE_TABLE), vec![table]);
    let map = group("stack", [map::view(for_map, places_of(for_map)), group("row", settings)]);
    let is_behind = Signal::derive(move || is_table_behind.get() || is_map_behind.get());
    app().outgoing.wait_for(is_behind);
    let first = RwSignal::new(String::new());
    let ranks = keyed(
        move || job.with(|comparison, _| comparison.standings.iter().filter_map(|of| of.value()).count()).unwrap_or(0),
        move |places| {
            first.set(0.to_string());
            chart::ranks_field(places, first)
        },
    );
    let figure = job.figure(Comparison::table, move |comparison, study| {
        chart::of(&Ranking::of(comparison, study), spec, first.get().parse().unwrap_or(0))
    });
    vec![
        job.lead(sentences),
        group("row", [set_field(None), output_field(spec, spec.charted)]),
        view! { <div class="beside" data-busy=is_behind>{map}{group("compact", [table])}</div> }.into_any(),
        for_table.show(move |comparison, _| cautions(comparison, spec)),
        group("stack", [ranks, figure]),
        job.status.effort_line(),
        job.notes(),
    ]
}

fn places_of(job: Job<Comparison>) -> Memo<Arc<Vec<Place>>> {
    Memo::new(move |_| Arc::new(job.with(|_, study| study.compared_places().ok()).flatten().unwrap_or_default()))
}

/// Lists what each place's own page says beside its answer.
fn cautions(comparison: &Comparison, spec: &Spec) -> AnyView {
    let texts: Vec<_> = comparison.restatements(spec).iter().map(say).collect();
    if texts.is_empty() { nothing() } else { fold(t!(ids::COMPARE_CAUTIONS), move || bullets(texts.clone())) }
}
