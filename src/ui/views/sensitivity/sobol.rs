//! Each input's share of the variation in an output.

use leptos::prelude::*;

use super::subject::{response, subject, subject_fields};
use super::{ranges, sampling};
use crate::analysis::{Analysis, Sobol};
use crate::limits;
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::solve::sobol::{Index, Indices};
use crate::study::Study;
use crate::ui::chart::{Axis, Chart, Series, colour_of};
use crate::ui::job::Job;
use crate::ui::sliders::all_values;
use crate::ui::state::app;
use crate::ui::widgets::{button, fold, group, nothing, paragraph};
use crate::ui::words::{count, in_sequence, lower, percent, quoted_list};

/// A smaller share would be written as 0.0%.
const LEAST_SHARE: f64 = 0.0005;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Sobol>::start();
    let design = Signal::derive(move || job.with(|sobol, _| sobol.design.clone()));
    let samples = Signal::derive(move || job.with(|sobol, _| sobol.samples as f64));
    let runs = move || job.show(|sobol, _| paragraph("hint", t!(ids::SOBOL_RUNS, runs = count(sobol.runs()))));
    vec![
        job.try_lead(move |sobol, _| sentences(sobol, spec)),
        job.show(|sobol, _| if sobol.needs_more_samples() { offer_more(sobol.samples) } else { nothing() }),
        group(
            "split",
            [
                job.figure(Sobol::table, move |sobol, study| chart(sobol, study, spec)),
                group("stack side", [group("row", subject_fields(spec, design))]),
            ],
        ),
        ranges::editor(spec, design),
        fold(t!(ids::SAMPLING), move || group("stack", [sampling::fields(samples), runs()])),
        all_values(|_| false),
        job.notes(),
    ]
}

fn offer_more(samples: usize) -> AnyView {
    let more = (4 * samples).min(*limits::SOBOL_SAMPLES.end());
    let run = move || app().apply(|study| study.samples = Some(more));
    group("callout", [paragraph("", t!(ids::SOBOL_ROUGH)), button(t!(ids::SOBOL_MORE, samples = count(more)), "", run)])
}

/// Gives the inputs' labels and indices, the strongest first. A constant response has none.
fn ranked(sobol: &Sobol, spec: &Spec, response: usize) -> Option<Vec<(String, Indices)>> {
    let indices = sobol.indices[response].as_ref()?;
    let mut ranked: Vec<_> =
        sobol.design.factors.iter().map(|factor| spec.label(&factor.name)).zip(indices.iter().copied()).collect();
    ranked.sort_by(|a, b| b.1.total.value.total_cmp(&a.1.total.value));
    Some(ranked)
}

fn sentences(sobol: &Sobol, spec: &Spec) -> Result<(String, String)> {
    let (at, name) = response(&sobol.design, &sobol.notices, spec)?;
    let Some(ranked) = ranked(sobol, spec, at) else {
        return Ok((t!(ids::OUTPUT_CONSTANT, output = spec.label(&name)), String::new()));
    };
    let answer = t!(
        ids::SOBOL_LEAD,
        rate = lower(&ranked[0].0),
        share = percent(100.0 * ranked[0].1.total.value.min(1.0)),
        subject = subject(&sobol.design, spec, &name)
    );
    // An input is judged by its total index alone, so none can both come next and count for nothing.
    let (others, slight): (Vec<_>, Vec<_>) = ranked[1..].iter().partition(|(_, of)| of.total.value >= LEAST_SHARE);
    let next = others
        .first()
        .filter(|(_, of)| !of.total.could_be_zero())
        .map(|(label, of)| t!(ids::SOBOL_NEXT, rate = lower(label), share = percent(100.0 * of.total.value)));
    let names = quoted_list(slight.iter().map(|(label, _)| label.clone()));
    let first_two: f64 = ranked.iter().take(2).map(|(_, of)| of.total.value).sum();
    let overlap = (next.is_some() && first_two > 1.0 + LEAST_SHARE).then(|| t!(ids::SOBOL_NEXT_OVERLAP));
    Ok((answer, in_sequence([next, overlap, (!slight.is_empty()).then(|| t!(ids::SOBOL_LIKE_ZERO, names = names))])))
}

fn chart(sobol: &Sobol, study: &Study, spec: &Spec) -> Option<Chart> {
    let (at, name) = response(&sobol.design, &sobol.notices, spec).ok()?;
    let ranked = ranked(sobol, spec, at)?;
    let series = |label: &str, pick: fn(&Indices) -> Index| {
        let in_percent = |index: Index| (100.0 * index.value, index.interval.times(100.0));
        let (values, intervals) = ranked.iter().map(|(_, indices)| in_percent(pick(indices))).unzip();
        Series { name: t!(label), colour: colour_of(spec, &name), values, intervals }
    };
    let series =
        vec![series(ids::SOBOL_TOTAL, |indices| indices.total), series(ids::SOBOL_FIRST, |indices| indices.first)];
    let title = t!(ids::SOBOL_CHART, subject = subject(&sobol.design, spec, &name));
    let chart = Chart {
        shows_the_answer: true,
        subtitle: t!(ids::SOBOL_CHART_ABOUT),
        caption: ranges::caption(&sobol.design, study, spec),
        keeps_caption: true,
        x: Axis { suffix: "%", range: Some((0.0, 102.0)), ..Axis::default() },
        ..Chart::new("sobol", title)
    };
    let write = |share: f64| if share > 0.0 && share < 0.05 { format!("< {}", percent(0.1)) } else { percent(share) };
    Some(chart.with_bars(t!(ids::COLUMN_INPUT), ranked.into_iter().map(|(label, _)| label).collect(), series, &write))
}
