//! Every place in a set, on a map and ranked against its target.

mod chart;
mod map;
mod table;

use std::sync::Arc;

use leptos::prelude::*;

use self::chart::ranked;
use super::settings::{add_places, by_field, future_field, output, output_field, set_field};
use crate::analysis::outlook::Standing;
use crate::analysis::{Analysis, Comparison};
use crate::data::Place;
use crate::models::Spec;
use crate::numerics::statistics::shared;
use crate::study::{Method, Shading, Study};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, card, group, keyed, number_field};
use crate::ui::words::{future_clause, in_sequence, lower, percent, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Comparison>::of(move |study| {
        study.output = Some(output(&app().study.read(), spec));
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
        by_field(t!("field-by"), by),
        number_field(t!("field-target-percent"), "number", shared_target, target),
        future_field(),
    ];
    let order = RwSignal::new((2, true));
    let table =
        card(t!("compare-table"), vec![for_table.show(move |comparison, _| table::view(comparison, places, order))]);
    let map = group("stack", [map::view(for_map, places_of(for_map)), group("row", settings)]);
    let is_behind = Signal::derive(move || is_table_behind.get() || is_map_behind.get());
    app().outgoing.wait_for(is_behind);
    let first = RwSignal::new(String::new());
    let ranks = keyed(
        move || job.with(|comparison, _| ranked(comparison).len()).unwrap_or(0),
        move |places| {
            first.set(0.to_string());
            chart::ranks_field(places, first)
        },
    );
    let figure = job
        .figure(Comparison::table, move |comparison, _| chart::of(comparison, spec, first.get().parse().unwrap_or(0)));
    vec![
        job.lead(sentences),
        group("row", [set_field(None), output_field(spec, spec.charted)]),
        view! { <div class="beside" data-busy=is_behind>{map}{group("compact", [table])}</div> }.into_any(),
        group("stack", [ranks, figure]),
        job.status.effort_line(),
        job.notes(),
    ]
}

fn places_of(job: Job<Comparison>) -> Memo<Arc<Vec<Place>>> {
    Memo::new(move |_| Arc::new(job.with(|_, study| study.compared_places().ok()).flatten().unwrap_or_default()))
}

fn sentences(comparison: &Comparison, _: &Study) -> (String, String) {
    let (ranked, name, year) = (ranked(comparison), lower(&t!(comparison.output.term().id)), comparison.by);
    let (Some(highest), Some(lowest)) = (ranked.first(), ranked.last()) else {
        return (t!("compare-nothing"), String::new());
    };
    let spread = t!(
        "compare-spread",
        output = name.as_str(),
        year = year,
        low = percent(lowest.1),
        lowest = lowest.0.place.as_str(),
        high = percent(highest.1),
        highest = highest.0.place.as_str()
    );
    let gaps: Vec<_> = comparison.standings.iter().filter_map(Standing::gap).collect();
    let (met, future) = (gaps.iter().filter(|gap| **gap <= 0.0).count(), future_clause(comparison.method));
    let doubtful = comparison.standings.iter().filter(|of| of.is_doubtful()).count();
    let doubt =
        (comparison.method == Method::Constant && doubtful > 0).then(|| t!("compare-doubtful", count = doubtful));
    let routine = comparison.notices.iter().find(|notice| notice.id == "compare-routine").map(say);
    if gaps.is_empty() {
        (spread, in_sequence([Some(t!("compare-no-target")), doubt, routine]))
    } else {
        let answer = t!("compare-lead", met = met, count = gaps.len(), output = name, year = year, future = future);
        (answer, in_sequence([Some(spread), doubt, routine]))
    }
}

/// Gives none where the places have targets of their own.
fn shared_target(comparison: &Comparison) -> Option<f64> {
    shared(comparison.standings.iter().filter_map(|standing| standing.target))
}
