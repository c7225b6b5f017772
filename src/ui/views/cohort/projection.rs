//! The projection of a cohort that is followed child by child.

use std::sync::Arc;

use leptos::prelude::*;

use crate::analysis::outlook::cohort::DEFAULT_CHILDREN;
use crate::analysis::{Cohort, Futures};
use crate::message::{Result, ids};
use crate::models::child_cohort::simulation::{GROUPS, Life};
use crate::models::{Height, Spec, choice};
use crate::study::Study;
use crate::ui::chart::{Axis, Chart, Dash, GAP, INK, MUTED, Mark, Series, Shape, colour_of};
use crate::ui::job::{Answered, Job};
use crate::ui::sliders::all_given_values;
use crate::ui::views::project::{Outlook, charts_with_sliders};
use crate::ui::views::settings::{fixed_default, seed_field, setting_field};
use crate::ui::widgets::{Sheet, fold, group, nothing};
use crate::ui::words::{count, fixed, or_dash, percent, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Cohort>::start();
    let lead = job.try_lead(move |cohort, _| sentences(cohort, spec));
    let mut parts = charts_with_sliders(Outlook::alone(as_futures(job)), spec, [lead, nothing()]);
    let by_group = |name: &'static str, prefixes: &'static [&str]| {
        job.figure(Cohort::groups_table, move |cohort, _| Some(groups(cohort, spec, name, prefixes)))
    };
    let differences = job.figure(Cohort::differences_table, move |cohort, _| differences(cohort, spec));
    parts.push(group("pair", [by_group("age", &["age"]), by_group("background", &["wealth", "girls", "boys"])]));
    parts.push(group("pair", [differences, job.figure(Cohort::lives_table, move |cohort, _| lives(cohort, spec))]));
    parts.push(fold(t!(ids::PROJECT_SETTINGS), move || settings(job, spec)));
    parts.extend([all_given_values(|parameter| parameter.shown_with.is_some()), job.notes()]);
    parts
}

fn settings(job: Job<Cohort>, spec: &Spec) -> AnyView {
    let fields = [
        setting_field("children", None, fixed_default(DEFAULT_CHILDREN as f64)),
        setting_field("until", None, fixed_default(spec.presets[0].until)),
        seed_field(),
    ];
    group("stack", [group("row", fields), job.status.effort_line()])
}

fn sentences(cohort: &Cohort, spec: &Spec) -> Result<(String, String)> {
    let of = |group: &str| choice("group", group, &GROUPS).map(|at| percent(cohort.groups[0][at].value));
    let (time, all) = (cohort.projection.end(), cohort.projection.value_at(0, 0, cohort.projection.end()));
    let answer = t!(ids::COHORT_LEAD, time = spec.moment(time), poorest = of("wealth_5")?, richest = of("wealth_1")?);
    Ok((answer, t!(ids::COHORT_SUPPORT, children = count(cohort.children), all = percent(all))))
}

fn groups(cohort: &Cohort, spec: &Spec, name: &str, prefixes: &[&str]) -> Chart {
    let wanted = GROUPS
        .iter()
        .zip(&cohort.groups[0])
        .filter(|(group, _)| prefixes.iter().any(|prefix| group.starts_with(prefix)));
    let (labels, (values, intervals)) =
        wanted.map(|(group, of)| (t!(format!("group-{group}")), (of.value, of.interval))).unzip();
    let series = Series { name: spec.label("stunting"), colour: colour_of(spec, "stunting"), values, intervals };
    let chart = Chart::new(format!("cohort-{name}"), t!(format!("cohort-by-{name}")));
    let subtitle = t!(ids::COHORT_GROUPS_WHEN, time = spec.moment(cohort.projection.end()));
    Chart { subtitle, x: Axis::amount(spec), ..chart }.with_bars(t!(ids::COLUMN_GROUP), labels, vec![series], &percent)
}

fn differences(cohort: &Cohort, spec: &Spec) -> Option<Chart> {
    let others = cohort.projection.paths.iter().zip(&cohort.differences).skip(1);
    let (labels, (values, intervals)): (Vec<_>, _) =
        others.map(|(path, of)| (spec.scenario_label(&path.scenario), (of.value, of.interval))).unzip();
    let series = Series { name: t!(ids::COLUMN_POINTS), colour: colour_of(spec, "stunting"), values, intervals };
    let chart = Chart::new("cohort-differences", t!(ids::COHORT_DIFFERENCES));
    let chart = Chart { subtitle: t!(ids::COHORT_DIFFERENCES_ABOUT), x: Axis::titled(t!(ids::COLUMN_POINTS)), ..chart };
    (!labels.is_empty())
        .then(|| chart.with_bars(t!(ids::COLUMN_SCENARIO), labels, vec![series], &|points| signed(fixed(points, 2))))
}

fn lives(cohort: &Cohort, spec: &Spec) -> Option<Chart> {
    let mut chart = Chart::new("cohort-lives", t!(ids::COHORT_LIVES));
    let rows = cohort.lives.len();
    (chart.subtitle, chart.height) = (t!(ids::COHORT_LIVES_ABOUT), 60 + 44 * rows);
    chart.x = Axis { range: Some((0.0, 60.0)), ..Axis::titled(t!(ids::COHORT_AGE)) };
    chart.y = Axis { names: Some(Vec::new()), range: Some((0.5 - rows as f64, 0.6)), ..Axis::default() };
    let states = [
        (Height::Normal, MUTED, 1.5),
        (Height::Moderate, colour_of(spec, "stunting"), 7.0),
        (Height::Severe, colour_of(spec, "severe_stunting"), 14.0),
    ];
    for (height, colour, width) in states {
        let mut points = Vec::new();
        for (row, life) in cohort.lives.iter().enumerate() {
            for (age, _) in life.heights.iter().enumerate().filter(|(_, own)| **own == height) {
                points.extend([(age as f64, -(row as f64)), (age as f64 + 1.0, -(row as f64))]);
                if life.heights.get(age + 1) != Some(&height) {
                    points.push(GAP);
                }
            }
        }
        chart.marks.push(Mark::new(Shape::Line(Dash::Solid, width), t!(format!("height-{height:?}")), colour, points));
    }
    let starts = (0..rows).map(|row| (0.0, 0.38 - row as f64));
    chart.marks.push(Mark {
        labels: cohort.lives.iter().map(describe).collect(),
        ..Mark::new(Shape::Text, String::new(), INK, starts)
    });
    let row = |life: &Life| {
        let age = |age: Option<u8>| or_dash(age.map(|age| age.to_string()));
        let months = |height| life.heights.iter().filter(|own| **own == height).count().to_string();
        let cause = life.recovery_age.map(|_| t!(if life.was_helped { ids::LIFE_HELPED } else { ids::LIFE_NATURAL }));
        vec![
            describe(life),
            months(Height::Moderate),
            months(Height::Severe),
            age(life.onset_age),
            age(life.recovery_age),
            or_dash(cause),
        ]
    };
    chart.sheet = Some(Sheet::new(
        &["child", "months-moderate", "months-severe", "onset-age", "recovery-age", "recovery-by"],
        cohort.lives.iter().map(row),
    ));
    (rows > 0).then_some(chart)
}

fn describe(Life { origins, .. }: &Life) -> String {
    let wealth = crate::ui::words::lower(&t!(format!("group-wealth_{}", origins.wealth + 1)));
    format!(
        "{}, {wealth}, {}",
        t!(if origins.is_boy { ids::LIFE_BOY } else { ids::LIFE_GIRL }),
        t!(format!("life-birth-{}", origins.birth))
    )
}

/// Lets the charts of any projection show a cohort's.
pub fn as_futures(job: Job<Cohort>) -> Job<Futures> {
    let convert = |cohort: &Cohort, study: &Study| {
        Arc::new(Answered { study: study.clone(), result: Futures { own: cohort.projection.clone(), other: None } })
    };
    Job { answer: Signal::derive(move || job.with(convert)), status: job.status }
}
