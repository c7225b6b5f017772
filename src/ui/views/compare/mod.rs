//! Every place in a set, on a map and ranked against its target.

mod answer;
mod cells;
mod chart;
mod ranking;
pub mod set;
mod shading;
mod table;

use leptos::prelude::*;

use self::answer::{sentences, shared_target};
use self::ranking::Ranking;
use super::map::places_of;
use super::settings::{future_field, output, output_field, set_field, setting_field};
use crate::analysis::{Analysis, DetailedComparison};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Route, Shading, Study};
use crate::ui::job::Job;
use crate::ui::moving::add_places;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, bullets, card, fold, group, keyed, link, nothing, number_field, when};
use crate::ui::words::say;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<DetailedComparison>::of(move |study| {
        study.output = Some(output(study, spec));
        // One answer serves every map.
        study.map = Shading::default();
        add_places(study);
    });
    // With hundreds of places, the answer, the table and the map would together hold the page up.
    let (for_table, is_table_behind) = job.one_task_later();
    let (for_map, is_map_behind) = for_table.one_task_later();
    let places = places_of(for_table);
    let (order, search) = (RwSignal::new(None), RwSignal::new(String::new()));
    let table = for_table.show(move |detailed, study| {
        table::view(&Ranking::of(detailed, study).searched(study, &search.read()), places, order)
    });
    let table = group("compact", [card(t!(ids::COMPARE_TABLE), vec![table::search_field(search), table])]);
    // With no outlines, the ranking comes before the offer to add some.
    let map = shading::map(for_map, places_of(for_map));
    let side = move |has_outlines: bool| {
        let parts = move || {
            let (map, settings) = (map.view(), settings(job, spec));
            group("stack", if has_outlines { [map, settings] } else { [settings, map] })
        };
        when(move || map.has_outlines.get() == has_outlines, parts)
    };
    let is_behind = Signal::derive(move || is_table_behind.get() || is_map_behind.get());
    app().outgoing.wait_for(is_behind);
    let first = RwSignal::new(String::new());
    let charted = move |detailed: &DetailedComparison, study: &Study| {
        Ranking::of(detailed, study).searched(study, &search.read()).order().len()
    };
    let ranks = keyed(
        move || job.with(charted).unwrap_or(0),
        move |places| {
            first.set(0.to_string());
            chart::ranks_field(places, first)
        },
    );
    let figure = job.figure(DetailedComparison::table, move |detailed, study| {
        let ranking = Ranking::of(detailed, study).searched(study, &search.read());
        chart::of(&ranking, spec, first.get().parse().unwrap_or(0))
    });
    let beside = view! {
        <div class="beside" class:unmapped=move || !map.has_outlines.get() data-busy=is_behind>
            {side(true)}
            {table}
            {side(false)}
        </div>
    };
    vec![
        job.lead(sentences),
        set::link_notice(),
        group("row compare-set", [set_field(None), set::province_field(), output_field(spec, spec.charted)]),
        beside.into_any(),
        group("row", [link(t!(ids::ALLOCATE_FROM_COMPARE), "button", Route::Allocate, |_| {})]),
        for_table.show(move |comparison, _| cautions(comparison, spec)),
        group("stack", [ranks, figure]),
        job.notes(),
    ]
}

fn settings(job: Job<DetailedComparison>, spec: &'static Spec) -> AnyView {
    let by = Signal::derive(move || job.with(|of, _| of.comparison.by));
    let typed = move |study: &Study| {
        study.target.as_ref().filter(|(name, _)| *name == output(study, spec)).map(|target| target.1)
    };
    let target =
        Bound::study(typed, move |study, value| study.target = value.map(|value| (output(study, spec), value)));
    let shared_target = Signal::derive(move || job.with(|of, _| shared_target(&of.comparison)).flatten());
    let target = number_field(t!(ids::FIELD_TARGET_PERCENT), "number", shared_target, target);
    group("row", [setting_field("by", None, by), target, future_field()])
}

/// Lists what each place's own page says beside its answer.
fn cautions(comparison: &DetailedComparison, spec: &Spec) -> AnyView {
    let texts: Vec<_> = comparison.restatements(spec).iter().map(say).collect();
    if texts.is_empty() { nothing() } else { fold(t!(ids::COMPARE_CAUTIONS), move || bullets(texts.clone())) }
}
