//! One output's projection: the surveys, both futures, the scenarios and the targets.

use super::headline;
use crate::analysis::{Futures, Projection};
use crate::data::targets::{self, Kind};
use crate::models::Spec;
use crate::study::Study;
use crate::ui::chart::{Chart, Dash, INK, Mark, Shape, Symbol, colour_of};
use crate::ui::words::{future_label, range};

/// Room above the lines for their bands, so that the axis holds still when those arrive.
const HEADROOM: f64 = 1.15;
/// The axis ends at one of these, times a power of ten.
const TOPS: [f64; 12] = [1.25, 1.6, 2.1, 2.6, 3.2, 3.7, 4.2, 5.2, 6.3, 7.3, 8.3, 10.4];

pub fn of(futures: &Futures, study: &Study, spec: &Spec, name: &str) -> Chart {
    let (own, output, colour) = (&futures.own, spec.output(name).unwrap_or(0), colour_of(spec, name));
    let mut chart = Chart::over_time(spec, "project", name);
    // The trend is in one output; the others barely feel it.
    let other = futures.other.as_ref().filter(|_| spec.surveys.is_some_and(|rules| rules.trend().output == output));

    let path = |projection: &Projection, scenario: usize| {
        projection
            .times
            .iter()
            .zip(&projection.paths[scenario].values)
            .map(|(&time, values)| (time, values[output]))
            .collect::<Vec<_>>()
    };
    let baseline = |projection: &Projection, trend: bool| {
        let label = if other.is_some() { future_label(trend) } else { t!("baseline") };
        let intervals = projection.paths[0].band.iter().flatten().map(|bands| bands[output]).collect();
        let dash = if trend && other.is_some() { Dash::Dashed } else { Dash::Solid };
        Mark { intervals, ..Mark::new(Shape::Line(dash, 3.0), label, colour, path(projection, 0)) }
    };
    chart.marks.push(baseline(own, study.trend));
    chart.marks.extend(other.map(|other| baseline(other, !study.trend)));
    let scenarios = own.paths.iter().enumerate().skip(1);
    chart.marks.extend(
        scenarios.map(|(at, scenario)| Mark::nth_line(at - 1, spec.scenario_label(&scenario.scenario), path(own, at))),
    );

    let observed =
        own.history.points.iter().filter(|point| point.output == name).map(|point| (point.time, point.observed));
    chart.marks.push(Mark::dots(
        t!(if spec.surveys.is_some() { "mark-surveys" } else { "mark-observed" }),
        colour,
        Symbol::Circle,
        observed,
    ));
    chart.marks.extend(target_marks(own, study, spec, name));
    chart.marks.retain(|mark| !mark.points.is_empty());

    let points = || chart.marks.iter().flat_map(|mark| &mark.points);
    let (first, highest) =
        (points().map(|point| point.0).fold(own.times[0], f64::min), points().map(|point| point.1).fold(0.0, f64::max));
    let bands = chart.marks.iter().flat_map(|mark| &mark.intervals).map(|interval| interval.high);
    let margin = 0.02 * (own.end() - first).max(1.0);
    chart.x.range = Some((first - margin, own.end() + margin));
    chart.y.range = Some((0.0, round_top(bands.fold(HEADROOM * highest, f64::max).max(0.1))));
    chart.caption =
        band_caption(&chart, headline::goal(own, study, spec).map_or(own.end(), |goal| goal.by), spec, own.is_fitted());
    chart
}

/// An axis that followed every move of a slider would leave the lines looking still.
fn round_top(least: f64) -> f64 {
    let unit = 10_f64.powf(least.log10().floor());
    TOPS.into_iter().map(|top| top * unit).find(|top| *top >= least).unwrap_or(least)
}

fn target_marks(projection: &Projection, study: &Study, spec: &Spec, name: &str) -> Vec<Mark> {
    let typed = headline::goal(projection, study, spec).filter(|goal| goal.kind == Kind::Typed);
    let is_ahead = |by: f64| by > projection.start && by <= projection.end();
    let goals: Vec<_> = targets::official(study)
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

fn band_caption(chart: &Chart, time: f64, spec: &Spec, is_fitted: bool) -> String {
    let of_mark = |mark: &Mark| {
        let interval = mark.intervals.get(mark.points.iter().position(|point| point.0 >= time)?)?;
        Some(format!("{} ({})", range(*interval, |end| spec.amount(end)), crate::ui::words::lower(&mark.name)))
    };
    match chart.marks.iter().filter_map(of_mark).collect::<Vec<_>>() {
        ranges if !ranges.is_empty() => t!("project-bands", year = spec.moment(time), ranges = ranges.join("; ")),
        _ if is_fitted => t!("project-bands-coming"),
        _ => String::new(),
    }
}
