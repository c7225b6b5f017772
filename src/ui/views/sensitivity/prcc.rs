//! Which way each input pushes an output.

use leptos::prelude::*;

use super::subject::{response, subject, subject_fields};
use super::{ranges, sampling};
use crate::analysis::sensitivity::Correlation;
use crate::analysis::{Analysis, Prcc};
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::study::Study;
use crate::ui::chart::{Axis, Chart, Series, colour_of};
use crate::ui::job::Job;
use crate::ui::sliders::all_values;
use crate::ui::widgets::{fold, group};
use crate::ui::words::{fixed, lower, quoted_list, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Prcc>::start();
    let design = Signal::derive(move || job.with(|prcc, _| prcc.design.clone()));
    let samples = Signal::derive(move || job.with(|prcc, _| prcc.samples as f64));
    vec![
        job.try_lead(move |prcc, _| sentences(prcc, spec)),
        group(
            "split",
            [
                job.figure(Prcc::table, move |prcc, study| chart(prcc, study, spec)),
                group("stack side", [group("row", subject_fields(spec, design))]),
            ],
        ),
        ranges::editor(spec, design),
        fold(t!(ids::SAMPLING), move || sampling::fields(samples)),
        all_values(|_| false),
        job.notes(),
    ]
}

/// Gives the inputs' labels and correlations, the strongest first. A constant response has none.
fn ranked(prcc: &Prcc, spec: &Spec, response: usize) -> Option<Vec<(String, Correlation)>> {
    let correlations = prcc.correlations[response].as_ref()?;
    let mut ranked: Vec<_> =
        prcc.design.factors.iter().map(|factor| spec.label(&factor.name)).zip(correlations.iter().copied()).collect();
    ranked.sort_by(|a, b| b.1.value.abs().total_cmp(&a.1.value.abs()));
    Some(ranked)
}

fn sentences(prcc: &Prcc, spec: &Spec) -> Result<(String, String)> {
    let (at, name) = response(&prcc.design, &prcc.notices, spec)?;
    let Some(ranked) = ranked(prcc, spec, at) else {
        return Ok((t!(ids::OUTPUT_CONSTANT, output = spec.label(&name)), String::new()));
    };
    let subject = subject(&prcc.design, spec, &name);
    let (unseen, seen): (Vec<_>, Vec<_>) = ranked.into_iter().partition(|(_, of)| of.interval.holds(0.0));
    let Some((label, strongest)) = seen.first() else {
        return Ok((t!(ids::PRCC_NONE, subject = subject), String::new()));
    };
    let answer =
        t!(if strongest.value < 0.0 { ids::PRCC_DOWN } else { ids::PRCC_UP }, rate = lower(label), subject = subject);
    let unseen = quoted_list(unseen.into_iter().map(|(label, _)| label));
    Ok((answer, if unseen.is_empty() { String::new() } else { t!(ids::PRCC_LIKE_ZERO, names = unseen) }))
}

fn chart(prcc: &Prcc, study: &Study, spec: &Spec) -> Option<Chart> {
    let (at, name) = response(&prcc.design, &prcc.notices, spec).ok()?;
    let (labels, (values, intervals)) =
        ranked(prcc, spec, at)?.into_iter().map(|(label, of)| (label, (of.value, of.interval))).unzip();
    let series = Series { name: t!(ids::PRCC_VALUE), colour: colour_of(spec, &name), values, intervals };
    let title = t!(ids::PRCC_CHART, subject = subject(&prcc.design, spec, &name));
    let chart = Chart {
        subtitle: t!(ids::PRCC_CHART_ABOUT),
        caption: ranges::caption(&prcc.design, study, spec),
        keeps_caption: true,
        x: Axis { range: Some((-1.02, 1.02)), ..Axis::default() },
        ..Chart::new("prcc", title)
    };
    Some(chart.with_bars(t!(ids::COLUMN_INPUT), labels, vec![series], &|value| signed(fixed(value, 2))))
}
