//! What a small change in one input does, over time.

use leptos::prelude::*;

use super::subject::{response, subject, subject_fields};
use crate::analysis::sensitivity::Effect;
use crate::analysis::{Analysis, Local};
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, Mark, Series, colour_of};
use crate::ui::job::Job;
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::widgets::{Sheet, group};
use crate::ui::words::{fixed, lower, percent, signed};

/// More lines than this cannot be told apart. The ranking and the CSV have them all.
const MOST_LINES: usize = 8;
/// A smaller change would be written as 0.0%.
const LEAST_CHANGE: f64 = 0.05;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Local>::start();
    let design = Signal::derive(move || job.with(|local, _| local.design.clone()));
    vec![
        job.try_lead(move |local, _| sentences(local, spec)),
        group("row", subject_fields(spec, design)),
        group(
            "pair",
            item_first(vec![
                ("", job.figure(Local::paths_table, move |local, _| paths(local, spec))),
                ("ranking", job.figure(Local::table, move |local, _| ranking(local, spec))),
            ]),
        ),
        all_values(|_| false),
        job.notes(),
    ]
}

/// Gives the response's name and its effects, the strongest first.
fn effects<'a>(local: &'a Local, spec: &Spec) -> Result<(String, Vec<&'a Effect>)> {
    let (at, name) = response(&local.design, &local.notices, spec)?;
    let effects = local.effects.iter().filter(|effect| effect.response == local.design.responses[at]).collect();
    Ok((name, effects))
}

fn sentences(local: &Local, spec: &Spec) -> Result<(String, String)> {
    let (name, mut effects) = effects(local, spec)?;
    // The sentence is about the end, where the order may differ from that of the mean effects.
    let change = |effect: &Effect| 10.0 * effect.path[effect.path.len() - 1];
    effects.sort_by(|a, b| change(b).abs().total_cmp(&change(a).abs()));
    let subject = subject(&local.design, spec, &name);
    let sentence = |id: &str, effect: &Effect| {
        let (rate, change) = (lower(&spec.label(&effect.factor)), signed(percent(change(effect))));
        t!(id, rate = rate, subject = subject.as_str(), change = change)
    };
    let next = effects.get(1).filter(|effect| change(effect).abs() >= LEAST_CHANGE);
    Ok((
        sentence(ids::LOCAL_LEAD, effects[0]),
        next.map(|effect| sentence(ids::LOCAL_NEXT, effect)).unwrap_or_default(),
    ))
}

fn paths(local: &Local, spec: &Spec) -> Option<Chart> {
    let (name, effects) = effects(local, spec).ok()?;
    let line = |(at, effect): (usize, &&Effect)| {
        Mark::nth_line(at + 3, spec.label(&effect.factor), local.times.iter().copied().zip(effect.path.iter().copied()))
    };
    let marks = effects.iter().take(MOST_LINES).enumerate().map(line).collect();
    let chart = Chart::new("local-paths", t!(ids::LOCAL_PATHS, output = spec.label(&name)));
    (name != spec.threshold_key()).then(|| Chart {
        subtitle: t!(ids::LOCAL_PATHS_ABOUT),
        x: Axis::time(spec),
        marks,
        height: 340,
        ..chart
    })
}

fn ranking(local: &Local, spec: &Spec) -> Option<Chart> {
    let (name, effects) = effects(local, spec).ok()?;
    let row = |effect: &&Effect| {
        std::iter::once(spec.label(&effect.factor))
            .chain([effect.mean, effect.max, effect.last].map(|value| fixed(value, 4)))
            .collect()
    };
    let is_threshold = name == spec.threshold_key();
    let sheet = (!is_threshold).then(|| Sheet::new(&["input", "mean", "max", "final"], effects.iter().map(row)));
    let series = Series {
        name: t!(ids::COLUMN_ELASTICITY),
        colour: colour_of(spec, &name),
        values: effects.iter().map(|effect| effect.mean).collect(),
        intervals: Vec::new(),
    };
    let subtitle = t!(if is_threshold { ids::LOCAL_PATHS_ABOUT } else { ids::LOCAL_RANKING_ABOUT });
    let chart = Chart { subtitle, sheet, ..Chart::new("local", t!(ids::LOCAL_RANKING)) };
    Some(chart.with_bars(
        t!(ids::COLUMN_INPUT),
        effects.iter().map(|effect| spec.label(&effect.factor)).collect(),
        vec![series],
        &|value| fixed(value, 3),
    ))
}
