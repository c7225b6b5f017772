//! How far each fitted rate could be off.

use leptos::prelude::*;

use super::fit;
use super::settings::{fixed_default, future_field, seed_field, setting_field};
use crate::analysis::calibration::Spread;
use crate::analysis::{Analysis, Bootstrap};
use crate::fitting::replicates::DEFAULT_REFITS;
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Chart, GAP, Mark, Shape};
use crate::ui::job::Job;
use crate::ui::widgets::{Sheet, card, fold, group, keyed};
use crate::ui::words::{count, digits, in_sequence, lower, range};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Bootstrap>::start();
    let figure =
        move |at: usize| job.figure(Bootstrap::table, move |bootstrap, _| histogram(bootstrap.spreads.get(at)?, spec));
    let row = move |of: &Spread| {
        vec![
            spec.label(&of.parameter),
            digits(of.estimate, of.interval.telling_digits(3)),
            range(of.interval, |end| digits(end, of.interval.telling_digits(3))),
        ]
    };
    let table = job.show(move |bootstrap, _| {
        card(
            t!(ids::BOOTSTRAP_INTERVALS),
            vec![
                Sheet::new(&["rate", "estimate", "interval"], bootstrap.spreads.iter().map(row))
                    .view(t!(ids::BOOTSTRAP_INTERVALS)),
            ],
        )
    });
    vec![
        job.lead(move |bootstrap, _| sentences(bootstrap, spec)),
        keyed(
            move || job.with(|bootstrap, _| bootstrap.spreads.len()).unwrap_or(0),
            move |count| group("trio", (0..count).map(figure)),
        ),
        table,
        future_field(),
        fold(t!(ids::PROJECT_SETTINGS), sampling_fields),
        job.notes(),
    ]
}

fn sampling_fields() -> AnyView {
    let refits = setting_field("samples", Some(t!(ids::FIELD_REFITS)), fixed_default(DEFAULT_REFITS as f64));
    group("row", [refits, seed_field()])
}

fn sentences(bootstrap: &Bootstrap, spec: &Spec) -> (String, String) {
    let (failed, tried) = (bootstrap.failed, bootstrap.refits + bootstrap.failed);
    let failures = (failed > 0).then(|| t!(ids::BOOTSTRAP_BASIS_FAILED, failed = count(failed), refits = count(tried)));
    let basis = in_sequence([Some(t!(ids::BOOTSTRAP_BASIS)), failures, Some(fit::window(&bootstrap.notices))]);
    // No rate is "best known" where the bounds set its interval.
    if let Some(tie) = fit::tie(&bootstrap.notices) {
        return (tie, basis);
    }
    let width = |of: &&Spread| (of.interval.high - of.interval.low) / of.estimate.abs().max(1e-12);
    let mut ranked: Vec<_> = bootstrap.spreads.iter().collect();
    ranked.sort_by(|a, b| width(a).total_cmp(&width(b)));
    let say = |id: &str, of: &Spread| {
        t!(
            id,
            rate = lower(&spec.label(&of.parameter)),
            low = digits(of.interval.low, of.interval.telling_digits(2)),
            high = digits(of.interval.high, of.interval.telling_digits(2))
        )
    };
    if ranked.len() > 1 && ranked.iter().all(|of| of.interval.holds(0.0)) {
        return (t!(ids::BOOTSTRAP_NONE_KNOWN), basis);
    }
    let loosest = ranked[1..].last().map(|of| say(ids::BOOTSTRAP_LOOSEST, of) + " ").unwrap_or_default();
    (say(if ranked.len() > 1 { ids::BOOTSTRAP_LEAD } else { ids::BOOTSTRAP_ONLY }, ranked[0]), loosest + &basis)
}

fn histogram(spread: &Spread, spec: &Spec) -> Option<Chart> {
    let (chart, colour) = Chart::of_rate(spec, "bootstrap", &spread.parameter)?;
    let top = spread.histogram.iter().map(|bin| bin.1).max().unwrap_or(1) as f64;
    let (low, high) = (spread.interval.low, spread.interval.high);
    let marks = vec![
        Mark {
            opacity: 0.75,
            ..Mark::new(
                Shape::Columns,
                t!(ids::FIELD_REFITS),
                colour,
                spread.histogram.iter().map(|&(value, count)| (value, count as f64)),
            )
        },
        Mark::guide(t!(ids::COLUMN_INTERVAL), [(low, 0.0), (low, top), GAP, (high, 0.0), (high, top)]),
    ];
    let sheet = Sheet {
        head: vec![chart.x.title.clone(), t!(ids::FIELD_REFITS)],
        rows: spread.histogram.iter().map(|&(value, refits)| vec![digits(value, 3), count(refits)]).collect(),
    };
    let shown = |value| digits(value, spread.interval.telling_digits(3));
    let subtitle = format!("{} ({})", shown(spread.estimate), range(spread.interval, shown));
    Some(Chart { subtitle, marks, sheet: Some(sheet), ..chart })
}
