//! One output's projection: the surveys and their fitted curve, both futures, the scenarios and the targets.

use super::beside::{Beside, attributed};
use super::headline;
use super::what_if::WhatIf;
use crate::analysis::{Cohort, Futures, Interval, Projection};
use crate::message::ids;
use crate::models::Spec;
use crate::study::goals::{self, Goal, Kind};
use crate::study::{BASELINE, Method, Study};
use crate::ui::chart::province;
use crate::ui::chart::{ACCENT, Chart, Colour, Dash, INK, MUTED, Mark, Naming, Shape, Symbol, THIN, colour_of};
use crate::ui::lead::Lead;
use crate::ui::words::{chance, future_label, in_sequence, lower, range};

/// This is room above the lines for their bands, so that the axis holds still when those arrive.
const HEADROOM: f64 = 1.15;
/// The axis ends at one of these, times a power of ten.
const TOPS: [f64; 13] = [1.25, 1.6, 2.1, 2.6, 3.2, 3.7, 4.2, 4.6, 5.2, 6.3, 7.3, 8.3, 10.4];
const SECOND_PLACE: Colour = "var(--series-5)";

/// Gives none for an indicator that was never surveyed.
pub fn of(
    futures: &Futures,
    what_if: Option<WhatIf>,
    beside: Option<&Beside>,
    study: &Study,
    spec: &Spec,
    name: &str,
) -> Option<Chart> {
    // A place's what-if is drawn beside its futures, which stay as they were.
    let what_if = what_if.filter(|_| study.uses_surveys());
    let Futures { own, other } = what_if.map_or(futures, |what_if| what_if.unchanged);
    let (changed, output) = (&futures.own, spec.output(name).ok()?);
    let label = |future: &Projection| future.method.map_or_else(|| spec.scenario_label(BASELINE), future_label);
    let mut chart = baseline(own, label(own), spec, "project", name)?;
    let absence = beside.and_then(|beside| beside.absence(spec, name));
    let beside = beside.filter(|_| absence.is_none());
    // The paper's method starts from the last survey, and so does not join the other future. Two places have one each.
    if let Some(other) = other.as_ref().filter(|_| own.method != Some(Method::Constant) && beside.is_none()) {
        let line = Mark::new(Shape::Line(Dash::Dashed, THIN), label(other), MUTED, other.points(0, output));
        chart.marks.push(line.named(Naming::OnLine));
    }
    if what_if.is_some() {
        // Bands that need refits are worked out for the what-if alone.
        let intervals = if own.paths[0].band.is_some() { Vec::new() } else { band(changed, 0, output) };
        let line = Mark::line(t!(ids::MARK_WHAT_IF), ACCENT, changed.points(0, output));
        chart.marks.push(Mark { intervals, ..line.named(Naming::OnLine) });
    }
    if study.shows_scenarios() {
        chart.marks.extend((1..changed.paths.len()).map(|at| scenario(changed, spec, at, output)));
    }
    frame(&mut chart, own, study, spec, name);
    if let Some(beside) = beside {
        add_second_place(&mut chart, beside, study, spec, (name, output));
        fit_axes(&mut chart, own, spec);
    }
    write_last_values(&mut chart, study, spec, name);

    let is_the_goals = study.goal_output() == Ok(name);
    // The headline's year is that of its own target, and another output may have one for another year.
    let goal = match is_the_goals {
        true => headline::goal(own, study, spec),
        false => goals::next(study, name, own.start).filter(|goal| goal.by <= own.end()),
    };
    let time = goal.as_ref().map_or_else(|| headline::time(own, study, spec), |goal| goal.by);
    chart.caption = match (what_if, beside) {
        (Some(what_if), Some(beside)) => {
            let second = caption(beside.projection(), spec, output, beside.shared_time(time), None);
            let captions = [(&study.place, Some(what_if.caption(spec, output, time))), (&beside.name, second)];
            in_sequence(captions.map(|(place, caption)| Some(attributed(place, caption?))))
        }
        (Some(what_if), None) => what_if.caption(spec, output, time),
        (None, Some(beside)) => beside.ranges(own, study, spec, output, time).unwrap_or_default(),
        (None, None) => caption(own, spec, output, time, goal).unwrap_or_default(),
    };
    if study.uses_surveys() {
        let answer = what_if.map(|what_if| what_if.answer(spec, output, time));
        let answer = answer.or_else(|| beside?.comparison(own, study, spec, name, time)).unwrap_or_default();
        let cautions =
            beside.map_or_else(|| study.cautions(&own.cautions, name), |of| of.caveats(own, study, spec, name));
        let caveats =
            what_if.and_then(|what_if| what_if.changes(spec).list()).into_iter().chain(cautions).chain(absence);
        chart.own_lead = Some(Lead { answer, ..Lead::default() }.with_caveats(caveats));
        let mut sliders = spec.parameters.iter().filter(|parameter| parameter.shown_with == Some(name));
        chart.shows_a_change = sliders.any(|parameter| study.future.contains_key(parameter.name));
    }
    Some(Chart { shows_the_answer: is_the_goals && !Cohort::simulates(spec), keeps_caption: true, ..chart })
}

fn caption(own: &Projection, spec: &Spec, output: usize, time: f64, goal: Option<Goal>) -> Option<String> {
    let range = range(own.band_at(0, output, time)?, |end| spec.amount(end));
    let odds = goal.and_then(|goal| own.chance(0, output, time, goal.value));
    let odds = odds.map(|odds| t!(ids::PROJECT_ODDS, chance = chance(odds)));
    let value = spec.amount(own.value_at(0, output, time));
    Some(in_sequence([Some(t!(ids::PROJECT_BANDS, year = spec.moment(time), range = range, value = value)), odds]))
}

/// Names the first place's marks after it, and adds the second place's forecast, fitted curve and surveys.
fn add_second_place(chart: &mut Chart, beside: &Beside, study: &Study, spec: &Spec, (name, output): (&str, usize)) {
    // A district's province would be a third place.
    let province = province::mark(study, name).map(|mark| mark.name);
    chart.marks.retain(|mark| Some(&mark.name) != province.as_ref());
    let second = beside.projection();
    let mut marks = future_marks(second, String::new(), SECOND_PLACE, output);
    // A thin line is drawn over one that it would otherwise hide.
    if chart.are_close(&chart.marks[0], &marks[0]) {
        marks[0].shape = Shape::Line(Dash::Solid, THIN);
    }
    marks.extend(survey_marks(second, spec, name, SECOND_PLACE, [Symbol::TriangleDown, Symbol::TriangleDownOpen]));
    marks.retain(|mark| !mark.points.is_empty());
    for (place, marks) in [(&study.place, &mut chart.marks), (&beside.name, &mut marks)] {
        marks[0].name.clone_from(place);
        for mark in &mut marks[1..] {
            mark.name = attributed(place, lower(&mark.name));
        }
    }
    chart.marks.extend(marks);
    chart.height += 40;
}

/// Writes a surveyed share's last value at the end of each line that runs into the future.
fn write_last_values(chart: &mut Chart, study: &Study, spec: &Spec, name: &str) {
    let province = province::mark(study, name).map(|mark| mark.name);
    let is_a_future = |mark: &&mut Mark| {
        mark.width().is_some() && mark.naming != Naming::Nowhere && Some(&mark.name) != province.as_ref()
    };
    for mark in chart.marks.iter_mut().filter(is_a_future).filter(|_| spec.surveys.is_some()) {
        mark.labels.extend(mark.points.last().map(|&(_, value)| spec.amount(value)));
    }
}

/// Does as [`of`] does for the scenarios alone, each with its band.
pub fn of_scenarios(own: &Projection, study: &Study, spec: &Spec, name: &str) -> Option<Chart> {
    let label = study.path_label(spec, BASELINE, own.method);
    let (output, mut chart) = (spec.output(name).ok()?, baseline(own, label, spec, "scenarios", name)?);
    let naming = if own.paths.len() == 2 { Naming::OnLine } else { Naming::InLegend };
    for at in 1..own.paths.len() {
        chart.marks.push(Mark { intervals: band(own, at, output), ..scenario(own, spec, at, output) }.named(naming));
    }
    if chart.marks.iter().filter(|mark| mark.has_band()).count() > 1 {
        chart.caption = t!(ids::SCENARIOS_BANDS);
    }
    frame(&mut chart, own, study, spec, name);
    write_last_values(&mut chart, study, spec, name);
    Some(Chart { shows_the_answer: own.paths.len() > 1, ..chart })
}

/// Starts a chart with the study's own future, and the curve through the surveys that leads up to it.
fn baseline(own: &Projection, label: String, spec: &Spec, view: &str, name: &str) -> Option<Chart> {
    let (output, colour) = (spec.output(name).ok().filter(|_| !own.is_unsurveyed(name))?, colour_of(spec, name));
    Some(Chart { marks: future_marks(own, label, colour, output), ..Chart::over_time(spec, view, name) })
}

fn future_marks(own: &Projection, label: String, colour: Colour, output: usize) -> Vec<Mark> {
    let line = Mark::line(label, colour, own.points(0, output));
    let mut marks = vec![Mark { intervals: band(own, 0, output), ..line.named(Naming::OnLine) }];
    if own.method.is_some_and(|method| method != Method::Constant) && own.history.times.len() > 1 {
        let fitted = own.history.times.iter().zip(&own.history.values).map(|(&time, values)| (time, values[output]));
        let curve = Mark::new(Shape::Line(Dash::Solid, 1.5), t!(ids::MARK_FITTED), colour, fitted);
        marks.push(curve.named(Naming::Nowhere));
    }
    marks
}

fn scenario(own: &Projection, spec: &Spec, at: usize, output: usize) -> Mark {
    Mark::nth_line(at - 1, spec.scenario_label(&own.paths[at].scenario), own.points(at, output))
}

fn band(own: &Projection, scenario: usize, output: usize) -> Vec<Interval> {
    own.paths[scenario].band.iter().flatten().map(|bands| bands[output]).collect()
}

/// Adds the surveys and the targets to a chart of an output's future, and sets its axes.
pub fn frame(chart: &mut Chart, own: &Projection, study: &Study, spec: &Spec, name: &str) {
    if own.method.is_some_and(|method| method != Method::Constant) {
        chart.marks.extend(province::mark(study, name));
    }
    chart.marks.extend(survey_marks(own, spec, name, colour_of(spec, name), [Symbol::Circle, Symbol::CircleOpen]));
    chart.marks.extend(target_marks(own, study, spec, name));
    chart.marks.retain(|mark| !mark.points.is_empty());

    fit_axes(chart, own, spec);
}

pub fn fit_axes(chart: &mut Chart, own: &Projection, spec: &Spec) {
    let points = || chart.marks.iter().flat_map(|mark| &mark.points);
    let first = points().map(|point| point.0).fold(own.times[0], f64::min);
    let (lowest, highest) =
        points().fold((0.0_f64, 0.0_f64), |(low, high), point| (low.min(point.1), high.max(point.1)));
    let bands = chart.marks.iter().flat_map(|mark| &mark.intervals).map(|interval| interval.high);
    let (margin, top) = (0.02 * (own.end() - first).max(1.0), bands.fold(HEADROOM * highest, f64::max));
    chart.x.range = Some((first - margin, own.end() + margin));
    // A typed model may count in any unit, and may go below zero.
    let top = round_top(if spec.is_typed() && top > 0.0 { top } else { top.max(0.1) });
    chart.y.range = Some((if lowest < 0.0 { -round_top(-HEADROOM * lowest) } else { 0.0 }, top));
}

/// The second symbol is for the surveys that are out of line.
fn survey_marks(
    projection: &Projection,
    spec: &Spec,
    name: &str,
    colour: Colour,
    [usual, odd]: [Symbol; 2],
) -> [Mark; 2] {
    let dots = |id: &str, symbol, is_odd: bool| {
        let own = projection.history.points.iter().filter(|point| point.output == name && point.is_odd == is_odd);
        Mark::dots(t!(id), colour, symbol, own.map(|point| (point.time, point.observed)))
    };
    let id = if spec.surveys.is_some() { ids::MARK_SURVEYS } else { ids::MARK_OBSERVED };
    [dots(id, usual, false), dots(ids::MARK_ODD, odd, true)]
}

/// An axis that followed every move of a slider would leave the lines looking still.
pub fn round_top(least: f64) -> f64 {
    let unit = 10_f64.powf(least.log10().floor());
    TOPS.into_iter().map(|top| top * unit).find(|top| *top >= least).unwrap_or(least)
}

fn target_marks(projection: &Projection, study: &Study, spec: &Spec, name: &str) -> Vec<Mark> {
    let typed = headline::goal(projection, study, spec).filter(|goal| goal.kind == Kind::Typed);
    let is_ahead = |by: f64| by > projection.start && by <= projection.end();
    let goals: Vec<_> = goals::official(study)
        .into_iter()
        .chain(typed)
        .filter(|goal| goal.output == name && is_ahead(goal.by))
        .collect();
    let has_national = goals.iter().any(|goal| goal.kind == Kind::National);
    let kinds = [(Kind::National, Symbol::Diamond), (Kind::Global, Symbol::Square), (Kind::Typed, Symbol::TriangleUp)];
    // A country's own targets stand in for the global one.
    let shown = kinds.into_iter().filter(|(kind, _)| !(has_national && *kind == Kind::Global));
    let mark = |(kind, symbol): (Kind, Symbol)| {
        let own = || goals.iter().filter(|goal| goal.kind == kind);
        // A label right beside the start would sit on the surveys.
        let labels = own()
            .map(|goal| if goal.by > projection.start + 2.0 { spec.amount(goal.value) } else { String::new() })
            .collect();
        Mark {
            labels,
            ..Mark::dots(t!(format!("mark-target-{kind:?}")), INK, symbol, own().map(|goal| (goal.by, goal.value)))
        }
    };
    shown.map(mark).collect()
}
