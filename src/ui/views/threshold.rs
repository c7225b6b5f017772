//! The model's threshold number, and what moves it.

use leptos::prelude::*;

use super::settings::quantities;
use crate::analysis::sensitivity::Swing;
use crate::analysis::{Analysis, Thresholds};
use crate::message::{Message, ids};
use crate::models::Spec;
use crate::solve::threshold::is_contradicted;
use crate::study::Subject;
use crate::study::View;
use crate::ui::chart::{ACCENT, Axis, Chart, Series};
use crate::ui::job::Job;
use crate::ui::sliders::all_values;
use crate::ui::state::app;
use crate::ui::views::settings::axes_fields;
use crate::ui::widgets::card;
use crate::ui::widgets::group;
use crate::ui::widgets::{Sheet, button, link, nothing};
use crate::ui::words::{digits, fixed, lower, or_dash, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Thresholds>::start();
    let axes = Signal::derive(move || job.with(|of, _| [of.map.across.parameter.clone(), of.map.up.parameter.clone()]));
    let options = quantities(spec).map(|parameter| (parameter.name.into(), spec.label(parameter.name))).collect();
    let preset = |&(across, up): &(&'static str, &'static str)| {
        let choose = move || app().apply(|study| study.axes = Some((across.into(), up.into())));
        button(format!("{} × {}", spec.label(across), spec.label(up)), "small", choose)
    };
    let side =
        axes_fields(options, axes).into_iter().chain([group("row tight", spec.threshold.maps.iter().map(preset))]);
    let more = [View::Sobol, View::Prcc].map(|view| {
        link(t!(format!("threshold-{}", view.name())), "button", view, |study| study.of = Subject::Threshold)
    });
    let table =
        job.show(move |of, _| card(t!(ids::THRESHOLD_SWINGS), vec![swings(of, spec).view(t!(ids::THRESHOLD_SWINGS))]));
    vec![
        job.lead(move |of, _| {
            (sentence(of.value, &of.notices, spec), spec.meaning(spec.threshold_key()).unwrap_or_default())
        }),
        group("pair", [job.figure(Thresholds::table, move |of, _| Some(elasticities(of, spec))), table]),
        if spec.threshold.maps.is_empty() {
            nothing()
        } else {
            group(
                "split",
                [job.figure(|of| of.map.table(), move |of, _| Some(map(of, spec))), group("stack side", side)],
            )
        },
        group("row", more),
        all_values(|_| false),
        job.notes(),
    ]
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

fn map(of: &Thresholds, spec: &Spec) -> Chart {
    let (x, y) = (Axis::titled(spec.label(&of.map.across.parameter)), Axis::titled(spec.label(&of.map.up.parameter)));
    let chart = Chart {
        x,
        y,
        subtitle: t!(ids::THRESHOLD_MAP_ABOUT),
        ..Chart::new("threshold-map", t!(ids::THRESHOLD_MAP, name = spec.label(spec.threshold_key())))
    };
    chart.with_map(&of.map, (1.0, t!(ids::THRESHOLD_SIDE), ACCENT), of.position, &|value| digits(value, 3))
}
