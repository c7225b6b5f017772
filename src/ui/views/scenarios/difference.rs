//! The scenarios as differences from the baseline, which shows those that are too close to it to see.

use leptos::prelude::*;

use crate::analysis::{Futures, Projection};
use crate::message::ids;
use crate::models::{Scale, Spec};
use crate::study::{BASELINE, Study};
use crate::ui::chart::{Axis, Chart, Mark, Naming, Shape, THICK, colour_of};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::views::project::chart::{of_scenarios, round_top};
use crate::ui::widgets::{Bound, choices, when};
use crate::ui::words::{digits, fixed, signed};

/// More names than this do not fit on their lines.
const MOST_NAMED_ON_LINES: usize = 3;
/// The axis reaches this part of its span beyond the lines, to leave room for their names.
const ROOM: f64 = 0.15;
/// It reaches this many points at least, so that a difference that is written as zero does not fill the chart.
const LEAST_POINTS: f64 = 0.025;

/// Follows whether differences are shown: as the reader has chosen, or else where no scenario could be seen without.
pub fn is_shown(job: Job<Futures>, spec: &'static Spec, output: Memo<String>) -> Signal<bool> {
    // It is judged again only for other scenarios, since a chart must not turn into another under a moving slider.
    let subject = Memo::new(move |_| {
        job.with(|futures, study| {
            let names: Vec<_> = futures.own.paths.iter().map(|path| path.scenario.clone()).collect();
            (names, study.subject(spec), output.get())
        })
    });
    let by_default = Memo::new(move |_| {
        let (_, _, name) = subject.get()?;
        untrack(|| job.with(|futures, study| are_all_hidden(&futures.own, study, spec, &name))).flatten()
    });
    Memo::new(move |_| app().study.read().options().shows_differences().or(by_default.get()).unwrap_or(false)).into()
}

fn are_all_hidden(own: &Projection, study: &Study, spec: &Spec, name: &str) -> Option<bool> {
    let (chart, output) = (of_scenarios(own, study, spec, name)?, spec.output(name).ok()?);
    let lines: Vec<_> = (0..own.paths.len()).map(|at| Mark::guide(String::new(), own.points(at, output))).collect();
    let (baseline, scenarios) = lines.split_first()?;
    let do_differ = scenarios.iter().any(|line| line.points != baseline.points);
    Some(do_differ && scenarios.iter().all(|line| chart.are_close(baseline, line)))
}

pub fn field(job: Job<Futures>, is_shown: Signal<bool>) -> AnyView {
    let field = move || {
        let options = [(false, ids::DIFFERENCE_VALUES), (true, ids::DIFFERENCE_DIFFERENCES)];
        let set = |choice: String| app().edit(|study| study.options_mut().set_shows_differences(choice.parse().ok()));
        let options = options.map(|(choice, label)| (choice.to_string(), t!(label))).into();
        choices(t!(ids::DIFFERENCE_SHOW), options, Bound::new(move || is_shown.get().to_string(), set))
    };
    when(move || job.with(|futures, _| futures.own.paths.len() > 1).unwrap_or(false), field)
}

/// Writes a difference in an output: in points for a share.
pub fn written(difference: f64, spec: &Spec) -> String {
    signed(if spec.scale == Scale::Share { fixed(difference, 2) } else { digits(difference, 3) })
}

/// Gives none where there is no scenario, or the indicator was never surveyed.
pub fn chart(own: &Projection, study: &Study, spec: &Spec, name: &str) -> Option<Chart> {
    let output = spec.output(name).ok().filter(|_| own.paths.len() > 1 && !own.is_unsurveyed(name))?;
    let (baseline, label) = (own.points(0, output), study.path_label(spec, BASELINE, own.method));
    let differences = |at: usize| {
        own.points(at, output).into_iter().zip(&baseline).map(|((time, value), (_, without))| (time, value - without))
    };
    let naming = if own.paths.len() - 1 <= MOST_NAMED_ON_LINES { Naming::OnLine } else { Naming::InLegend };
    let mut marks = vec![Mark::line(label.clone(), colour_of(spec, name), differences(0)).named(Naming::OnLine)];
    for at in 1..own.paths.len() {
        let mut line = Mark::nth_line(at - 1, spec.scenario_label(&own.paths[at].scenario), differences(at));
        line.labels.extend(line.points.last().map(|&(_, last)| written(last, spec)));
        marks.push(line.named(naming));
    }
    let heights = marks.iter().flat_map(|mark| &mark.points).map(|point| point.1);
    let (low, high) = heights.fold((0.0_f64, 0.0_f64), |(low, high), y| (low.min(y), high.max(y)));
    let least_room = if spec.scale == Scale::Share { LEAST_POINTS } else { 1e-9 };
    let room = (ROOM * (high - low)).max(least_room);
    let unit = if spec.scale == Scale::Share { t!(ids::DIFFERENCE_IN_POINTS) } else { String::new() };
    let (last, when) = (spec.amount(own.value_at(0, output, own.end())), spec.when(own.end()));
    let mut chart = Chart {
        title: t!(ids::DIFFERENCE_TITLE, output = spec.label(name), baseline = label.as_str()),
        subtitle: t!(ids::DIFFERENCE_ABOUT),
        caption: t!(ids::DIFFERENCE_SCALE, baseline = label, value = last, when = when),
        keeps_caption: true,
        shows_the_answer: true,
        x: Axis { range: Some((own.times[0], own.end().max(own.times[0] + 1e-6))), ..Axis::time(spec) },
        y: Axis { range: Some((-round_top(room - low), round_top(high + room))), ..Axis::titled(unit) },
        marks,
        ..Chart::over_time(spec, "scenarios-difference", name)
    };
    // A line that is still close to the baseline stays thin, so that both can be seen.
    for at in 1..chart.marks.len() {
        let is_apart = !chart.are_close(&chart.marks[0], &chart.marks[at]);
        if is_apart && let Shape::Line(_, width) = &mut chart.marks[at].shape {
            *width = THICK;
        }
    }
    Some(chart)
}
