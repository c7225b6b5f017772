//! The projection of a cohort that is followed child by child.

use std::sync::Arc;

use leptos::prelude::*;

use crate::analysis::outlook::cohort::DEFAULT_CHILDREN;
use crate::analysis::{Analysis, Cohort, CohortByAge, Futures};
use crate::message::{Result, ids};
use crate::models::child_cohort::EXIT_AGE;
use crate::models::child_cohort::simulation::{GROUPS, Life};
use crate::models::{Height, Spec, Treatment, choice};
use crate::study::Study;
use crate::ui::chart::{Axis, Chart, Dash, GAP, INK, MUTED, Mark, Series, Shape, colour_of};
use crate::ui::job::{Answered, Job};
use crate::ui::papers::{item_first, opened_part};
use crate::ui::sliders::all_given_values;
use crate::ui::views::project::{Outlook, charts_with_sliders};
use crate::ui::views::settings::{fixed_default, seed_field, setting_field};
use crate::ui::widgets::{Sheet, fold, group, nothing};
use crate::ui::words::{count, fixed, or_dash, part, percent, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<CohortByAge>::start();
    let lead = job.try_lead(move |of, _| sentences(of, spec));
    let by_group = |name: &'static str, prefix: &'static str| {
        job.figure(|of| of.cohort.groups_table(), move |of, _| Some(groups(&of.cohort, spec, name, prefix)))
    };
    // A paper's item that is one of the lower charts stands right under the answer.
    let (above, beside) = if opened_part().is_empty() { (nothing(), lead) } else { (lead, nothing()) };
    let over_time = charts_with_sliders(Outlook::alone(as_futures(job)), spec, [beside, nothing()]);
    let mut charts = item_first(vec![
        ("ages", job.figure(CohortByAge::table, move |of, _| Some(months(of, spec)))),
        ("bands", by_group("age", "age")),
        ("groups", by_group("background", "wealth")),
        ("", job.figure(|of| of.cohort.differences_table(), move |of, _| differences(&of.cohort, spec))),
        ("lives", job.figure(|of| of.cohort.lives_table(), move |of, _| lives(of, spec))),
    ]);
    let mut parts = vec![above];
    parts.extend((!opened_part().is_empty()).then(|| charts.remove(0)));
    parts.extend(over_time.into_iter().chain([group("pair", charts)]));
    parts.push(fold(t!(ids::PROJECT_SETTINGS), move || settings(spec)));
    parts.extend([all_given_values(|parameter| parameter.shown_with.is_some()), job.notes()]);
    parts
}

fn settings(spec: &Spec) -> AnyView {
    let fields = [
        setting_field("children", None, fixed_default(DEFAULT_CHILDREN as f64)),
        setting_field("until", None, fixed_default(spec.presets[0].until)),
        seed_field(),
    ];
    group("row", fields)
}

fn sentences(CohortByAge { cohort, .. }: &CohortByAge, spec: &Spec) -> Result<(String, String)> {
    let of = |group: &str| choice("group", group, &GROUPS).map(|at| percent(cohort.groups[0][at].value));
    let (time, all) = (cohort.projection.end(), cohort.projection.value_at(0, 0, cohort.projection.end()));
    let answer = t!(ids::COHORT_LEAD, time = spec.moment(time), poorest = of("wealth_5")?, richest = of("wealth_1")?);
    Ok((answer, t!(ids::COHORT_SUPPORT, children = count(cohort.children), all = percent(all))))
}

fn groups(cohort: &Cohort, spec: &Spec, name: &str, prefix: &str) -> Chart {
    let wanted = GROUPS.iter().zip(&cohort.groups[0]).filter(|(group, _)| group.starts_with(prefix));
    let (labels, (values, intervals)) =
        wanted.map(|(group, of)| (t!(format!("group-{group}")), (of.value, of.interval))).unzip();
    let series = Series { name: spec.label("stunting"), colour: colour_of(spec, "stunting"), values, intervals };
    let chart = Chart::new(format!("cohort-{name}"), t!(format!("cohort-by-{name}")));
    let subtitle = t!(ids::COHORT_GROUPS_WHEN, time = spec.moment(cohort.projection.end()));
    Chart { subtitle, x: Axis::amount(spec), ..chart }.with_bars(t!(ids::COLUMN_GROUP), labels, vec![series], &percent)
}

fn months(of: &CohortByAge, spec: &Spec) -> Chart {
    let by_age = |percents: &[f64]| (0..).map(f64::from).zip(percents.to_vec());
    let line = |name: &str, percents| Mark::line(spec.label(name), colour_of(spec, name), by_age(percents));
    let ever = Mark::new(Shape::Line(Dash::Dashed, 2.0), t!(ids::COHORT_MONTHS_EVER), MUTED, by_age(&of.ever_stunted));
    let by_five =
        of.ever_stunted.get(EXIT_AGE - 1).map(|&share| t!(ids::COHORT_MONTHS_BY_FIVE, share = part(share / 100.0)));
    Chart {
        subtitle: t!(ids::COHORT_MONTHS_ABOUT),
        caption: by_five.unwrap_or_default(),
        keeps_caption: true,
        x: Axis::titled(t!(ids::COHORT_AGE)),
        y: Axis::amount(spec),
        marks: vec![line("stunting", &of.stunted), line("severe_stunting", &of.severe), ever],
        ..Chart::new("cohort-months", t!(ids::COHORT_MONTHS))
    }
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

fn lives(CohortByAge { cohort, treatments, .. }: &CohortByAge, spec: &Spec) -> Option<Chart> {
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
    let row = |(life, treatment): (&Life, &Option<Treatment>)| {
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
            or_dash(treatment.map(|treatment| t!(format!("life-treatment.{treatment:?}")))),
        ]
    };
    chart.sheet = Some(Sheet::new(
        &["child", "months-moderate", "months-severe", "onset-age", "recovery-age", "recovery-by", "treatment"],
        cohort.lives.iter().zip(treatments).map(row),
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
pub fn as_futures(job: Job<CohortByAge>) -> Job<Futures> {
    let convert = |CohortByAge { cohort, .. }: &CohortByAge, study: &Study| {
        Arc::new(Answered { study: study.clone(), result: Futures { own: cohort.projection.clone(), other: None } })
    };
    Job { answer: Signal::derive(move || job.with(convert)), status: job.status }
}
