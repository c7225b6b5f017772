//! The model against its observations, and the rates that bring them closest.

mod series;
pub mod way_in;

use leptos::prelude::*;

use super::settings::{future_field, window_fields};
use crate::analysis::{Analysis, Fit};
use crate::fitting::{Estimate, Point};
use crate::message::{Message, ids};
use crate::models::{Origin, Parameter, Scale, Spec};
use crate::study::{Errors, Method, Study, View};
use crate::ui::chart::{Chart, Mark, Symbol, colour_of};
use crate::ui::job::Job;
use crate::ui::widgets::{Sheet, card, csv_button, fold, group, keyed, link, nothing, paragraph};
use crate::ui::words::{digits, fixed, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Fit>::start();
    let observed = move || job.with(|fit, _| observed(fit, spec)).unwrap_or_default();
    let figures = keyed(observed, move |outputs| {
        group(
            "trio",
            outputs
                .into_iter()
                .map(|output| job.figure(|fit| fit.history.table(), move |fit, _| chart(fit, spec, output))),
        )
    });
    let mut parts = vec![
        job.lead(move |fit, study| sentences(fit, study, spec)),
        figures,
        job.show(move |fit, study| estimates(fit, study, spec)),
    ];
    if spec.surveys.is_some() {
        let surveys = link(t!(ids::FIT_CHOOSE_SURVEYS), "button quiet", View::Surveys, |_| {});
        parts.push(group("row", [window_fields(), future_field(), surveys]));
        parts.push(fold(t!(ids::FIT_CHOOSE), move || way_in::chooser(spec, move |study| chosen(job, study))));
    } else {
        parts.extend(way_in::cards(spec));
    }
    parts.push(job.notes());
    parts
}

fn observed(fit: &Fit, spec: &Spec) -> Vec<&'static str> {
    let outputs = if spec.surveys.is_some() { spec.charted } else { spec.outputs };
    outputs.iter().copied().filter(|output| fit.history.points.iter().any(|point| point.output == *output)).collect()
}

fn sentences(fit: &Fit, study: &Study, spec: &Spec) -> (String, String) {
    let error = observed(fit, spec).into_iter().find_map(|output| Some((output, fit.history.mean_error(output)?)));
    let answer = match error {
        Some((output, error)) if spec.scale == Scale::Share => {
            t!(ids::FIT_LEAD, output = spec.phrase(output), error = fixed(error, 1))
        }
        Some((output, error)) => t!(ids::FIT_LEAD_COUNT, output = spec.phrase(output), error = digits(error, 2)),
        None if study.uses_surveys() => t!(ids::FIT_ONE_SURVEY),
        None => return (t!(ids::FIT_NO_SERIES), String::new()),
    };
    let fitted = fit.estimates.iter().filter(|estimate| estimate.status.is_estimated()).count();
    (answer, t!(format!("fit-{}", fit.status()), count = fitted))
}

fn chart(fit: &Fit, spec: &Spec, name: &str) -> Option<Chart> {
    let (history, output, colour) = (&fit.history, spec.output(name).ok()?, colour_of(spec, name));
    let points = || history.points.iter().filter(|point| point.output == name);
    let label = t!(if spec.surveys.is_some() { ids::MARK_SURVEYS } else { ids::MARK_OBSERVED });
    let row = |point: &Point| vec![digits(point.time, 6), spec.amount(point.observed), spec.amount(point.modelled)];
    let sheet =
        Sheet { head: vec![spec.clock_label(), label.clone(), t!(ids::MARK_MODEL)], rows: points().map(row).collect() };
    let marks = vec![
        Mark::line(
            t!(ids::MARK_MODEL),
            colour,
            history.times.iter().zip(&history.values).map(|(&time, values)| (time, values[output])),
        ),
        Mark::dots(label, colour, Symbol::Circle, points().map(|point| (point.time, point.observed))),
    ];
    Some(Chart {
        marks,
        sheet: Some(sheet),
        height: 240,
        subtitle: String::new(),
        ..Chart::over_time(spec, "fit", name)
    })
}

fn estimates(fit: &Fit, study: &Study, spec: &Spec) -> AnyView {
    let row = |(estimate, parameter): (&Estimate, &Parameter)| {
        let (label, unit) = (spec.label(parameter.name), spec.unit_label(parameter));
        let number = |value| spec.quantity(parameter, value).trim_end_matches(&unit).trim_end().to_owned();
        let published = if parameter.origin == Origin::Ours { "–".into() } else { number(parameter.value) };
        vec![
            if unit.is_empty() { label } else { format!("{label} ({unit})") },
            number(estimate.value),
            published,
            t!(format!("status-{}", estimate.status.name())),
        ]
    };
    let has_published = spec.parameters.iter().any(|parameter| parameter.origin == Origin::Published);
    let columns = ["rate", "estimate", if has_published { "published" } else { "preset" }, "status"];
    let sheet = Sheet::new(
        &columns,
        fit.estimates.iter().zip(spec.parameters).filter(|(estimate, _)| estimate.is_listed()).map(row),
    );
    if sheet.rows.is_empty() {
        return nothing();
    }
    let is_of_the_forecast = study.uses_surveys() && study.method_in(View::Fit) == Method::Trend;
    let id = match spec.scale {
        _ if is_of_the_forecast => ids::FIT_OBJECTIVE_FORECAST,
        Scale::Count if study.options().errors() == Errors::Counts => ids::FIT_OBJECTIVE_COUNTS,
        Scale::Count => ids::FIT_OBJECTIVE_RELATIVE,
        Scale::Share => ids::FIT_OBJECTIVE,
    };
    let objective = paragraph("hint", fit.objective.map(|value| t!(id, value = digits(value, 4))).unwrap_or_default());
    card(
        t!(ids::FIT_ESTIMATES),
        vec![
            sheet.view(t!(ids::FIT_ESTIMATES)),
            group("spread", [objective, csv_button(t!(ids::DOWNLOAD_CSV), "fit", fit.table())]),
        ],
    )
}

/// With no choice of its own, the study fits what the model would.
fn chosen(job: Job<Fit>, study: &Study) -> Vec<String> {
    if !study.fit.is_empty() {
        return study.fit.clone();
    }
    let is_usual = |estimate: &&Estimate| estimate.fittable && estimate.status.is_estimated();
    job.with(|fit, _| fit.estimates.iter().filter(is_usual).map(|of| of.parameter.clone()).collect())
        .unwrap_or_default()
}

/// Gives the first of some notices that is one of these, as a sentence.
fn said(notices: &[Message], among: &[&str]) -> Option<String> {
    notices.iter().find(|notice| among.contains(&notice.id.as_str())).map(say)
}

/// Says which years or times a fit uses.
pub fn window(notices: &[Message]) -> String {
    said(notices, &[ids::FITTED_TO_SERIES, ids::FITTED_TO_SURVEYS]).unwrap_or_default()
}

/// Says what the data cannot fix, if there is any such thing.
pub fn tie(notices: &[Message]) -> Option<String> {
    said(notices, &[ids::FIT_TIED, ids::FIT_TIED_PRODUCT, ids::FIT_TIED_FORMULA, ids::FIT_SAYS_NOTHING_OF])
}
