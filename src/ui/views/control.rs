//! Optimal control: how hard to push, and when.

use leptos::prelude::*;

use super::settings::setting_field;
use super::trajectories::chart::panels;
use crate::analysis::outlook::Strategy;
use crate::analysis::{Analysis, OptimalControl, Trajectories};
use crate::message::ids;
use crate::models::{Scale, Spec, Unit};
use crate::study::Overlay;
use crate::ui::chart::{ACCENT, Axis, Chart, Mark, colour_of};
use crate::ui::job::Job;
use crate::ui::sliders::sliders;
use crate::ui::widgets::{Sheet, bullets, card, csv_button, group, nothing, paragraph};
use crate::ui::words::{digits, part, say};

/// The view of trajectories draws any number.
const MOST_OTHER_OUTPUTS: usize = 6;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<OptimalControl>::start();
    let costs = sliders(&|parameter| parameter.unit == Unit::Cost, Signal::stored(Vec::new()));
    let until = setting_field(
        "until",
        None,
        Signal::derive(move || job.with(|control, _| control.times.last().copied()).flatten()),
    );
    let burdens = 0..spec.control_problem().map_or(0, |problem| problem.burdens.len());
    let meanings = spec
        .parameters
        .iter()
        .filter(|parameter| parameter.unit == Unit::Cost)
        .filter_map(|parameter| Some(format!("{}: {}", spec.label(parameter.name), spec.meaning(parameter.name)?)));
    let table = job.show(move |control, _| {
        group(
            "stack",
            [
                strategies(control, spec).view(t!(ids::CONTROL_STRATEGIES)),
                group("row", [csv_button(t!(ids::DOWNLOAD_CSV), "control", control.table())]),
            ],
        )
    });
    vec![
        job.lead(move |control, _| sentences(control, spec)),
        group(
            "split",
            [
                job.figure(OptimalControl::paths_table, move |control, _| Some(efforts(control, spec))),
                group("stack side", [paragraph("hint", t!(ids::CONTROL_COSTS)), costs, until]),
            ],
        ),
        card(t!(ids::CONTROL_STRATEGIES), vec![table]),
        group(
            "pair",
            burdens
                .map(|at| job.figure(OptimalControl::paths_table, move |control, _| Some(burden(control, spec, at)))),
        ),
        other_outputs(job, spec),
        card(t!(ids::CONTROL_MEANINGS), vec![bullets(meanings.collect())]),
        job.notes(),
    ]
}

/// Builds the outputs that are no part of the harm, with and without the control.
fn other_outputs(control: Job<OptimalControl>, spec: &'static Spec) -> AnyView {
    let burdens = spec.control_problem().map_or(&[][..], |problem| problem.burdens);
    let others = spec.outputs.iter().filter(|name| burdens.iter().all(|(burden, _)| burden != *name));
    let others: Vec<String> = others.take(MOST_OTHER_OUTPUTS).map(|&name| name.into()).collect();
    if others.is_empty() {
        return nothing();
    }
    let job = Job::<Trajectories>::of(move |study| {
        study.options_mut().set_outputs(others.clone());
        study.options_mut().set_overlay(Overlay::Controls);
    });
    group("stack tight", [panels(job, spec), job.status.beside(control.status)])
}

fn name(strategy: &Strategy, spec: &Spec) -> String {
    say(&spec.strategy_term(&strategy.name))
}

fn sentences(control: &OptimalControl, spec: &Spec) -> (String, String) {
    let (best, none) = (control.best(), control.uncontrolled());
    let saving = if none.cost > 0.0 { 1.0 - best.cost / none.cost } else { 0.0 };
    let (id, cases) = match control.cases_averted(best) {
        0.0 => (ids::CONTROL_SHORTENED, control.case_years_averted(best)),
        cases => (ids::CONTROL_AVERTED, cases),
    };
    let id = if spec.scale == Scale::Share { format!("{id}-share") } else { id.into() };
    let support = t!(id, cases = digits(cases, 3), time = spec.moment(control.times[control.times.len() - 1]));
    (t!(if best.converged { ids::CONTROL_LEAD } else { ids::CONTROL_LEAD_UNSURE }, saving = part(saving)), support)
}

fn efforts(control: &OptimalControl, spec: &Spec) -> Chart {
    let line = |(at, (name, path)): (usize, (&String, &Vec<f64>))| {
        let (label, points) = (
            say(&spec.effort_term(name)),
            control.times.iter().zip(path).map(|(&time, effort)| (time, 100.0 * effort)),
        );
        if at == 0 { Mark::line(label, ACCENT, points) } else { Mark::nth_line(at, label, points) }
    };
    let marks = control.controls.iter().zip(&control.best().efforts).enumerate().map(line).collect();
    let y = Axis { suffix: "%", range: Some((0.0, 104.0)), ..Axis::default() };
    Chart {
        subtitle: t!(ids::CONTROL_EFFORTS_ABOUT),
        x: Axis::time(spec),
        y,
        marks,
        ..Chart::new("control-efforts", t!(ids::CONTROL_EFFORTS))
    }
}

fn burden(control: &OptimalControl, spec: &Spec, burden: usize) -> Chart {
    let output = &control.burdens[burden];
    let line = |(at, strategy): (usize, &Strategy)| {
        let points = control.times.iter().copied().zip(strategy.burdens[burden].iter().copied());
        if strategy == control.best() {
            Mark::line(name(strategy, spec), colour_of(spec, output), points)
        } else {
            Mark::nth_line(at, name(strategy, spec), points)
        }
    };
    Chart {
        marks: control.strategies.iter().enumerate().map(line).collect(),
        ..Chart::over_time(spec, "control", output)
    }
}

fn strategies(control: &OptimalControl, spec: &Spec) -> Sheet {
    let row = |of: &Strategy| {
        vec![
            name(of, spec),
            digits(of.cost, 5),
            digits(control.cases_averted(of), 3),
            digits(control.case_years_averted(of), 3),
        ]
    };
    let [cases, years] = if spec.scale == Scale::Share {
        ["averted-share", "years-averted-share"]
    } else {
        ["averted", "years-averted"]
    };
    Sheet::new(&["strategy", "cost", cases, years], control.strategies.iter().map(row))
}
