//! What it would take to reach a target.

mod goal;

use leptos::prelude::*;

use super::settings::axes_fields;
use crate::analysis::outlook::{Need, Prospect};
use crate::analysis::{Analysis, Seek};
use crate::message::ids;
use crate::models::Spec;
use crate::solve::grid::Grid;
use crate::study::goals::Kind;
use crate::study::{Lever, Method, Scenario, Study, View};
use crate::ui::chart::{ACCENT, Axis, Chart};
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::widgets::{Sheet, button, card, csv_button, group};
use crate::ui::words::{chance, digits, future_clause, in_sequence, lower, percent, say, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Seek>::start();
    let try_lever = job.when_answered(move |seek, lever: String| open_as_scenario(seek, spec, &lever));
    let options = spec.levers().map(|parameter| (parameter.name.into(), spec.lever_label(parameter.name))).collect();
    let axes = Signal::derive(move || {
        job.with(|seek, _| seek.map.as_ref().map(|map| [map.across.parameter.clone(), map.up.parameter.clone()]))
            .flatten()
    });
    let prospects = card(
        t!(ids::SEEK_PROSPECTS),
        vec![job.show(move |seek, study| prospects(seek, study, spec).view(t!(ids::SEEK_PROSPECTS)))],
    );
    vec![
        job.lead(move |seek, study| sentences(seek, study, spec)),
        group(
            "split",
            [
                card(t!(ids::SEEK_LEVERS), vec![job.show(move |seek, _| needs(seek, spec, try_lever))]),
                goal::fields(job, spec),
            ],
        ),
        group(
            "split",
            [
                job.figure(
                    |seek| seek.map.as_ref().map(Grid::table).unwrap_or_default(),
                    move |seek, _| map(seek, spec),
                ),
                group("stack side", axes_fields(options, axes)),
            ],
        ),
        prospects,
        job.notes(),
    ]
}

/// Rounds away from zero, so that what is shown is enough.
fn enough(change: f64) -> f64 {
    (1000.0 * change.abs()).ceil().copysign(change) / 1000.0
}

fn size(change: f64) -> String {
    if change >= 2.0 {
        format!("×{}", digits(1.0 + change, 3))
    } else {
        signed(digits(100.0 * enough(change), 4)) + "%"
    }
}

fn sentences(seek: &Seek, study: &Study, spec: &Spec) -> Lead {
    let example = (seek.goal.kind == Kind::Example).then(|| say(&seek.goal.source));
    let best = Need::ranked(&seek.needs).first().map(|best| format!("“{}”", spec.label(&best.lever)));
    let traps = seek.notices.iter().filter(|notice| notice.id == ids::SEEK_WORSE_ON_THE_WAY).map(say);
    let trap = traps.filter(|text| best.as_ref().is_some_and(|best| text.contains(best)));
    let cautions = study.cautions(&seek.cautions, &seek.goal.output);
    Lead::from(answer_and_pace(seek, study, spec)).with_caveats(example.into_iter().chain(trap).chain(cautions))
}

pub fn answer_and_pace(seek: &Seek, study: &Study, spec: &Spec) -> (String, String) {
    let (target, year, output) =
        (spec.amount(seek.goal.value), spec.moment(seek.goal.by), spec.phrase(&seek.goal.output));
    let Some(&best) = Need::ranked(&seek.needs).first() else { return Default::default() };
    let rate = lower(&spec.label(&best.lever));
    let answer = match best.change {
        _ if !best.reachable => {
            t!(
                ids::SEEK_NONE,
                output = output,
                target = target,
                year = year,
                rate = rate,
                value = spec.amount(best.value)
            )
        }
        0.0 => t!(ids::SEEK_ALREADY, output = output, target = target, year = year),
        change => t!(
            if change < 0.0 { ids::SEEK_FALL } else { ids::SEEK_RISE },
            output = output,
            target = target,
            year = year,
            rate = rate,
            size = percent(100.0 * enough(change).abs())
        ),
    };
    let pace = |rate: f64| percent(100.0 * rate.abs());
    let required = seek.required_aarr.filter(|rate| *rate > 0.0).map(|rate| t!(ids::SEEK_REQUIRED, rate = pace(rate)));
    let current = seek
        .current_aarr
        .map(|rate| t!(if rate < 0.0 { ids::SEEK_CURRENT_RISE } else { ids::SEEK_CURRENT }, rate = pace(rate)));
    let id = if study.is_what_if() { ids::SEEK_OTHERWISE_WHAT_IF } else { ids::SEEK_OTHERWISE };
    let otherwise = study.uses_surveys().then(|| t!(id, future = future_clause(study.method())));
    let odds = seek.prospects[0].chance.filter(|_| study.uses_surveys() && study.method() != Method::Constant);
    let odds = odds.map(|odds| match best.change {
        0.0 => t!(ids::SEEK_CHANCE_ALREADY, chance = chance(odds)),
        _ if best.reachable => t!(ids::SEEK_CHANCE_EVEN, chance = chance(odds)),
        _ => t!(ids::SEEK_CHANCE_WITHOUT, chance = chance(odds)),
    });
    (answer, in_sequence([odds, required, current, otherwise]))
}

/// Opens a lever's needed change as a scenario. It does nothing if the lever no longer reaches the target.
fn open_as_scenario(seek: &Seek, spec: &Spec, lever: &str) {
    let Some(need) = seek.needs.iter().find(|need| need.lever == lever && need.reachable && need.change != 0.0) else {
        return;
    };
    let name = format!("{} {}", spec.lever_label(lever), size(need.change));
    app().open(View::Scenarios, |study| {
        let mut scenarios = study.scenarios.take().unwrap_or_default();
        scenarios.retain(|scenario| scenario.name != name);
        scenarios.push(Scenario { name, levers: vec![Lever::step(lever, enough(need.change))] });
        (study.scenarios, study.output) = (Some(scenarios), Some(seek.goal.output.clone()));
        study.options_mut().set_compare_in(None);
        goal::aim(study, &seek.goal);
    });
}

fn needs(seek: &Seek, spec: &'static Spec, try_lever: Callback<String>) -> AnyView {
    let row = |need: &Need| {
        let lever = need.lever.clone();
        let try_it = move || try_lever.run(lever.clone());
        let rate = spec.label(&need.lever);
        let (amount, detail) = if need.reachable {
            (size(need.change), t!(ids::SEEK_REACHES, rate = lower(&rate)))
        } else {
            (t!(ids::SEEK_CANNOT), t!(ids::SEEK_CLOSEST, size = size(need.change), value = spec.amount(need.value)))
        };
        view! {
            <li class:reachable=need.reachable data-lever=need.lever.clone()>
                <div>
                    <b>{spec.lever_label(&need.lever)}</b>
                    <p class="hint">{detail}</p>
                </div>
                <span class="amount">{amount}</span>
                {(need.reachable && need.change != 0.0).then(|| button(t!(ids::SEEK_TRY), "small", try_it))}
            </li>
        }
    };
    let list = view! { <ul class="needs">{Need::ranked(&seek.needs).into_iter().map(row).collect_view()}</ul> };
    group("stack tight", [list.into_any(), group("row", [csv_button(t!(ids::DOWNLOAD_CSV), "seek", seek.table())])])
}

fn map(seek: &Seek, spec: &Spec) -> Option<Chart> {
    let grid = seek.map.as_ref()?;
    let axis = |name: &str| Axis { suffix: "%", ..Axis::titled(t!(ids::SEEK_AXIS, rate = spec.label(name))) };
    let (target, year) = (spec.amount(seek.goal.value), spec.moment(seek.goal.by));
    let subtitle = t!(ids::SEEK_MAP_ABOUT, output = spec.phrase(&seek.goal.output), when = spec.when(seek.goal.by));
    let chart = Chart {
        subtitle,
        x: axis(&grid.across.parameter),
        y: axis(&grid.up.parameter),
        ..Chart::new("seek-map", t!(ids::SEEK_MAP))
    };
    Some(chart.with_map(
        grid,
        (seek.goal.value, t!(ids::SEEK_SIDE, target = target, year = year), ACCENT),
        (0.0, 0.0),
        &|value| spec.amount(value),
    ))
}

fn prospects(seek: &Seek, study: &Study, spec: &Spec) -> Sheet {
    let mut head = vec![
        t!(ids::COLUMN_SCENARIO),
        format!("{}, {}", spec.label(&seek.goal.output), spec.moment(seek.goal.by)),
        t!(ids::COLUMN_REACHES, target = spec.amount(seek.goal.value)),
    ];
    head.extend(seek.prospects[0].chance.map(|_| t!(ids::COLUMN_CHANCE)));
    let row = |of: &Prospect| {
        let arrives = spec.arrival(of.arrival, (seek.start.0, seek.until));
        let label = study.path_label(spec, &of.scenario, study.uses_surveys().then(|| study.method()));
        [label, spec.amount(of.value), arrives].into_iter().chain(of.chance.map(chance)).collect()
    };
    Sheet { head, rows: seek.prospects.iter().map(row).collect() }
}
