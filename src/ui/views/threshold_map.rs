//! The threshold number over two parameters, and the choice of its axes.

use leptos::prelude::*;

use super::axes::{log_field, range_fields};
use super::settings::{axes_fields, quantities};
use crate::analysis::Thresholds;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Study, papers};
use crate::ui::chart::{ACCENT, Axis, Chart};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{button, derived, group, keyed, nothing, paragraph};
use crate::ui::words::{digits, say};

pub fn view(job: Job<Thresholds>, spec: &'static Spec) -> AnyView {
    let names = derived(move || Some(axes(&app().study.read(), spec)));
    let options = quantities(spec).map(|parameter| (parameter.name.into(), spec.label(parameter.name))).collect();
    let fields = axes_fields(options, names).into_iter().enumerate();
    let fields = fields.map(|(axis, choice)| group("stack tight", [choice, scale_fields(job, spec, axis)]));
    let figure = job.figure(|of| of.map.table(), move |of, study| Some(map(of, study, spec)));
    group("split", [figure, group("stack side", fields.chain(suggestions(spec)))])
}

fn axes(study: &Study, spec: &Spec) -> [String; 2] {
    study.axes.clone().map_or_else(|| <[&str; 2]>::from(spec.threshold.maps[0]).map(Into::into), Into::into)
}

fn scale_fields(job: Job<Thresholds>, spec: &'static Spec, axis: usize) -> AnyView {
    let name = move |study: &Study| axes(study, spec)[axis].clone();
    let shown = move |of: &Thresholds, _: &Study| {
        let values = &[&of.map.across, &of.map.up][axis].values;
        (values[0], values[values.len() - 1])
    };
    let ends = keyed(
        move || name(&app().study.read()),
        move |name| {
            let Ok(index) = spec.parameter(&name) else { return nothing() };
            let set = |study: &mut Study, name: &str, range| match range {
                Some(range) => _ = study.ranges.insert(name.into(), range),
                None => _ = study.ranges.remove(name),
            };
            let own = |study: &Study, name: &str| study.ranges.get(name).copied();
            range_fields(&spec.parameters[index], derived(move || job.with(shown)), (own, set))
        },
    );
    let drop_range_from_zero = move |study: &mut Study| {
        let name = name(study);
        study.ranges.retain(|own, (low, _)| *own != name || *low > 0.0);
    };
    group("stack tight", [ends, log_field(axis, drop_range_from_zero)])
}

/// Offers the paper's maps if it has some, and else the model's own.
fn suggestions(spec: &'static Spec) -> Vec<AnyView> {
    let pair = |(across, up): &(String, String)| format!("{} × {}", spec.label(across), spec.label(up));
    let offer = |label: String, axes: (String, String), log_axes: Option<[bool; 2]>, item: Option<String>| {
        let choose = move |study: &mut Study| {
            if let Some(item) = item.as_ref().filter(|_| !study.options().item().is_empty()) {
                study.options_mut().set_item(item);
            }
            study.axes = Some(axes.clone());
            let log_axes = log_axes.unwrap_or(study.options().log_axes());
            study.options_mut().set_log_axes(log_axes);
            study
                .ranges
                .retain(|name, (low, _)| *low > 0.0 || log_axes == [false; 2] || ![&axes.0, &axes.1].contains(&name));
        };
        button(label, "small", move || app().apply(&choose))
    };
    let of_item = |item: &papers::Item| {
        let study = item.link().study;
        let axes = study.axes.clone()?;
        Some(offer(
            format!("{}: {}", say(&item.label()), pair(&axes)),
            axes,
            Some(study.options().log_axes()),
            Some(item.id()),
        ))
    };
    let of_the_paper: Vec<_> = papers::items(spec).filter(|item| item.part == "map").filter_map(of_item).collect();
    if of_the_paper.is_empty() {
        let own = spec.threshold.maps.iter().map(|&(across, up)| (across.to_owned(), up.to_owned()));
        return vec![group("row tight", own.map(|axes| offer(pair(&axes), axes, None, None)))];
    }
    vec![group("stack tight", [paragraph("hint", t!(ids::PAPER_MAPS)), group("row tight", of_the_paper)])]
}

fn map(of: &Thresholds, study: &Study, spec: &Spec) -> Chart {
    let axis = |name: &str, is_logarithmic| Axis { is_logarithmic, ..Axis::titled(spec.label(name)) };
    let [across, up] = study.options().log_axes();
    let chart = Chart {
        x: axis(&of.map.across.parameter, across),
        y: axis(&of.map.up.parameter, up),
        subtitle: t!(if of.map.contour(1.0).is_empty() { ids::THRESHOLD_MAP_NEVER } else { ids::THRESHOLD_MAP_ABOUT }),
        ..Chart::new("threshold-map", t!(ids::THRESHOLD_MAP, name = spec.label(spec.threshold_key())))
    };
    chart.with_map(&of.map, (1.0, t!(ids::THRESHOLD_SIDE), ACCENT), of.position, &|value| digits(value, 3))
}
