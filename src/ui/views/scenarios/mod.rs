//! Scenarios of one's own, compared in points and in children.

mod builder;
mod difference;
mod lever;

use leptos::prelude::*;

use self::lever::Span;
use super::project::{chart, headline, invitation};
use super::settings::{future_field, output_field, population_field, shown_output};
use crate::analysis::outlook::Arrival;
use crate::analysis::outlook::Path;
use crate::analysis::{Futures, Projection};
use crate::message::{Result, ids};
use crate::models::{Scale, Spec};
use crate::study::Study;
use crate::study::goals::Goal;
use crate::table::round_significant;
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Sheet, card, group, nothing, number_field};
use crate::ui::words::{fixed, in_sequence, signed};

pub fn view(spec: &'static Spec, job: Job<Futures>) -> Vec<AnyView> {
    let output = shown_output(spec);
    let shows_differences = difference::is_shown(job, spec, output);
    let figure = job.figure(Futures::csv, move |futures, study| {
        let (own, name) = (&futures.own, output.get());
        let differences = shows_differences.get().then(|| difference::chart(own, study, spec, &name));
        differences.flatten().or_else(|| chart::of_scenarios(own, study, spec, &name))
    });
    let default_time = Signal::derive(move || job.with(|futures, study| time(&futures.own, study)));
    let span = Signal::derive(move || job.with(|futures, _| (futures.own.start, futures.own.end())));
    let when = time_field(default_time, span);
    let fields = [
        output_field(spec, spec.outputs),
        when,
        if spec.scale == Scale::Share { population_field(default_time) } else { nothing() },
    ];
    let table = job.try_show(move |futures, study| {
        if futures.own.is_unsurveyed(&output.read()) {
            return Ok(nothing());
        }
        Ok(comparison(&futures.own, study, spec, &output.get())?.view(t!(ids::SCENARIOS_COMPARED)))
    });
    let planner = [
        job.try_lead(move |futures, study| sentences(&futures.own, study, spec, &output.get())),
        group(
            "stack pinned",
            [difference::field(job, shows_differences), figure, invitation(job, spec, output.into())],
        ),
        group("stack side", [builder::view(spec, span)]),
    ];
    vec![
        group("split planner", planner),
        card(t!(ids::SCENARIOS_COMPARED), vec![table, group("row", fields), future_field()]),
        job.notes(),
    ]
}

/// `shown` is the time in the answer, which is within the projection whatever the link says.
fn time_field(shown: Signal<Option<f64>>, span: Span) -> AnyView {
    let get =
        move || app().study.with(|study| study.options().compare_in().or(study.by)).map(|time| within_span(time, span));
    let set = move |time: Option<f64>| {
        lever::check_time(time, span)?;
        app().edit(|study| {
            study.options_mut().set_compare_in(time);
            // An older link has its time in `by`.
            study.by.take_if(|_| time.is_none() && study.target.is_none());
        })
    };
    number_field(t!(ids::FIELD_COMPARE_AT), "number", shown, Bound::new(get, set))
}

fn within_span(time: f64, span: Span) -> f64 {
    span.get().map_or(time, |(start, end)| time.clamp(start, end))
}

/// Gives the time at which the scenarios are compared.
fn time(projection: &Projection, study: &Study) -> f64 {
    study.options().compare_in().or(study.by).unwrap_or(projection.end()).clamp(projection.times[0], projection.end())
}

/// Gives the difference in children, to no more digits than it can bear.
fn in_children(points: f64, study: &Study, spec: &Spec, time: f64) -> Option<f64> {
    let children = if spec.surveys.is_some() { study.children_in(time) } else { study.population };
    Some(round_significant(points / 100.0 * children.filter(|_| spec.scale == Scale::Share)?, 2).round())
}

/// Gives the scenario that helps most where less is known to be better, and else the one that changes most.
fn strongest(projection: &Projection, spec: &Spec, name: &str, change: impl Fn(usize) -> f64) -> Option<usize> {
    let is_a_harm = name == spec.charted[0] || (spec.surveys.is_some() && spec.charted.contains(&name));
    let helps = |at: usize| is_a_harm && change(at) < 0.0;
    (1..projection.paths.len())
        .max_by(|&a, &b| helps(a).cmp(&helps(b)).then(change(a).abs().total_cmp(&change(b).abs())))
}

fn sentences(projection: &Projection, study: &Study, spec: &Spec, name: &str) -> Result<Lead> {
    let (time, output) = (time(projection, study), spec.output(name)?);
    let value = |scenario| projection.value_at(scenario, output, time);
    if projection.is_unsurveyed(name) {
        return Ok((t!(ids::INVITATION, output = spec.label(name), place = study.place.as_str()), String::new()).into());
    }
    let Some(best) = strongest(projection, spec, name, |at| value(at) - value(0)) else {
        return Ok((t!(ids::SCENARIOS_NONE), t!(ids::LEVERS_ARE_RATES)).into());
    };
    let [with, without] = [best, 0].map(|at| spec.amount(value(at)));
    let id = match projection.paths.len() {
        2 if with == without => ids::SCENARIOS_LEAD_SAME,
        2 => ids::SCENARIOS_LEAD_ONLY,
        _ if with == without => ids::SCENARIOS_LEAD_ALL_SAME,
        _ => ids::SCENARIOS_LEAD,
    };
    let scenario = spec.scenario_label(&projection.paths[best].scenario);
    let answer = t!(
        id,
        scenario = scenario,
        output = spec.phrase(name),
        when = spec.when(time),
        value = with,
        baseline = without
    );
    let fewer = in_children(value(0) - value(best), study, spec, time).filter(|fewer| *fewer > 1.0);
    let children = fewer.map(|fewer| t!(ids::SCENARIOS_FEWER, children = fixed(fewer, 0)));
    let lead = Lead::from((answer, in_sequence([children, Some(t!(ids::LEVERS_ARE_RATES))])));
    let cautions = study.cautions(&projection.cautions, name);
    Ok(lead.with_caveats(cautions.into_iter().chain(study.caveats(spec))))
}

pub fn comparison(projection: &Projection, study: &Study, spec: &Spec, name: &str) -> Result<Sheet> {
    let (time, output) = (time(projection, study), spec.output(name)?);
    let value = |scenario| projection.value_at(scenario, output, time);
    let is_ever_met =
        |target: f64| (0..projection.paths.len()).any(|at| projection.arrival(at, output, target) != Arrival::Never);
    let goal = headline::goal(projection, study, spec).filter(|goal| goal.output == name && is_ever_met(goal.value));
    let is_share = spec.scale == Scale::Share;
    let mut head = vec![
        t!(ids::COLUMN_SCENARIO),
        format!("{}, {}", spec.label(name), spec.moment(time)),
        t!(if is_share { ids::COLUMN_POINTS } else { ids::COLUMN_DIFFERENCE }),
    ];
    head.extend(in_children(0.0, study, spec, time).map(|_| t!(ids::COLUMN_CHILDREN)));
    head.extend(goal.as_ref().map(|goal| t!(ids::COLUMN_REACHES, target = spec.amount(goal.value))));
    let row = |(at, path): (usize, &Path)| {
        let difference = value(at) - value(0);
        let mut row = vec![
            study.path_label(spec, &path.scenario, projection.method),
            spec.amount(value(at)),
            difference::written(difference, spec),
        ];
        row.extend(in_children(difference, study, spec, time).map(|children| signed(fixed(children, 0))));
        let arrival = |goal: &Goal| projection.arrival(at, output, goal.value);
        row.extend(goal.as_ref().map(|goal| spec.arrival(arrival(goal), (projection.start, projection.end()))));
        row
    };
    Ok(Sheet { head, rows: projection.paths.iter().enumerate().map(row).collect() })
}
