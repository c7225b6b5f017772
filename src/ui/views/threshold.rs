//! The model's threshold number, and what moves it.

use leptos::prelude::*;

use super::threshold_map;
use crate::analysis::sensitivity::Swing;
use crate::analysis::{Analysis, Thresholds};
use crate::message::{Message, ids};
use crate::models::Spec;
use crate::solve::threshold::is_contradicted;
use crate::study::Subject;
use crate::study::View;
use crate::ui::chart::{ACCENT, Chart, Series};
use crate::ui::job::Job;
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::widgets::card;
use crate::ui::widgets::group;
use crate::ui::widgets::{Sheet, link, nothing};
use crate::ui::words::{digits, fixed, lower, or_dash, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Thresholds>::start();
    let more = [View::Sobol, View::Prcc].map(|view| {
        link(t!(format!("threshold-{}", view.name())), "button", view, |study| study.of = Subject::Threshold)
    });
    let table =
        job.show(move |of, _| card(t!(ids::THRESHOLD_SWINGS), vec![swings(of, spec).view(t!(ids::THRESHOLD_SWINGS))]));
    let lead = job.lead(move |of, _| {
        (sentence(of.value, &of.notices, spec), spec.meaning(spec.threshold_key()).unwrap_or_default())
    });
    let parts = item_first(vec![
        ("", group("pair", [job.figure(Thresholds::table, move |of, _| Some(elasticities(of, spec))), table])),
        ("map", if spec.threshold.maps.is_empty() { nothing() } else { threshold_map::view(job, spec) }),
    ]);
    [lead].into_iter().chain(parts).chain([group("row", more), all_values(|_| false), job.notes()]).collect()
}

pub fn sentence(value: f64, notices: &[Message], spec: &Spec) -> String {
    let id = match spec.threshold.contagion {
        None => ids::THRESHOLD_IS,
        Some(_) if is_contradicted(notices) => ids::THRESHOLD_IS,
        Some(_) if value > 1.0 => ids::THRESHOLD_ABOVE,
        Some(_) => ids::THRESHOLD_BELOW,
    };
    t!(id, name = lower(&spec.label(spec.threshold_key())), value = digits(value, 4))
}

fn elasticities(of: &Thresholds, spec: &Spec) -> Chart {
    let (labels, values) = of.swings.iter().map(|swing| (spec.label(&swing.factor), swing.elasticity)).unzip();
    let series = Series { name: t!(ids::COLUMN_ELASTICITY), colour: ACCENT, values, intervals: Vec::new() };
    let chart =
        Chart { subtitle: t!(ids::LOCAL_PATHS_ABOUT), ..Chart::new("threshold", t!(ids::THRESHOLD_ELASTICITIES)) };
    chart.with_bars(t!(ids::COLUMN_INPUT), labels, vec![series], &|value| signed(fixed(value, 3)))
}

fn swings(of: &Thresholds, spec: &Spec) -> Sheet {
    let value = |value: Option<f64>| or_dash(value.map(|value| digits(value, 4)));
    Sheet::new(
        &["input", "lowered", "raised"],
        of.swings
            .iter()
            .map(|swing: &Swing| vec![spec.label(&swing.factor), value(swing.lowered), value(swing.raised)]),
    )
}
