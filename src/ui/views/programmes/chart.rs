//! A plan's chart: the future without it, and with it.

use super::answer::{assumed_future, basis, odds};
use super::summary;
use crate::analysis::Allocation;
use crate::analysis::programmes::{Course, Plan};
use crate::message::ids;
use crate::models::Spec;
use crate::solve::grid::Point;
use crate::study::Study;
use crate::ui::chart::{ACCENT, Chart, Dash, INK, MUTED, Mark, Naming, Shape, Symbol};
use crate::ui::views::project::chart::{frame, round_top};
use crate::ui::words::{future_clause, in_sequence, percent, range};

/// This is room above the lines for their names.
const HEADROOM: f64 = 1.15;
/// Labels of values that are closer than this part of the axis crowd each other.
const LABEL_ROOM: f64 = 0.03;
/// The heights in pixels of a chart in a crowded brief, and in any other.
const LOW: usize = 175;
const MIDDLING: usize = 250;

/// Gives the two lines, each with its figure for the target's year.
fn lines(without: Vec<Point>, with: Option<Vec<Point>>, year: f64) -> Vec<Mark> {
    let line = |(points, label, colour, width): (Vec<Point>, &str, _, f64)| {
        let at_the_year: Vec<_> = points.iter().copied().filter(|point| point.0 == year).take(1).collect();
        let labels = at_the_year.iter().map(|point| percent(point.1)).collect();
        let dot = Mark { labels, ..Mark::dots(String::new(), colour, Symbol::Circle, at_the_year) };
        [Mark::new(Shape::Line(Dash::Solid, width), t!(label), colour, points).named(Naming::OnLine), dot]
    };
    let with = with.map(|points| (points, ids::PLAN_COURSE_WITH, ACCENT, 3.5));
    [(without, ids::PLAN_COURSE_WITHOUT, MUTED, 2.0)].into_iter().chain(with).flat_map(line).collect()
}

pub fn of(plan: &Plan, study: &Study, spec: &Spec, has_both_futures: bool) -> Option<Chart> {
    let name = plan.aim.name();
    let (output, mut chart) = (spec.output(name).ok()?, Chart::over_time(spec, "plan", name));
    let (own, path) = (&plan.courses[plan.own_course], |course: &Course, path| course.projection.points(path, output));
    chart.marks = lines(path(own, 0), (!plan.is_empty()).then(|| path(own, 1)), plan.goal.by);
    if let Some(other) = plan.courses.get(1 - plan.own_course).filter(|_| has_both_futures) {
        let future = ["forecast", if study.is_what_if() { "what-if-alone" } else { "level" }][plan.own_course];
        for (at, id, colour) in
            [(0, "plan-without", MUTED), (1, "plan-course", ACCENT)].into_iter().take(1 + usize::from(!plan.is_empty()))
        {
            let label = t!(format!("{id}.{future}"), basis = basis(study));
            chart.marks.push(Mark::new(Shape::Line(Dash::Dashed, 2.0), label, colour, path(other, at)));
        }
    }
    chart.caption =
        assumptions(summary::start(plan), own.projection.method.map(|method| assumed_future(method, study)));
    frame(&mut chart, &plan.courses.last()?.projection, &study.about(plan.aim), spec, name);
    // A target that is too near to have its figure beside it would only puzzle.
    for mark in chart.marks.iter_mut().filter(|mark| mark.labels.len() == mark.points.len()) {
        let labelled = std::mem::take(&mut mark.points).into_iter().zip(std::mem::take(&mut mark.labels));
        (mark.points, mark.labels) = labelled.filter(|(_, label)| !label.is_empty()).unzip();
    }
    clear_crowded_target_labels(&mut chart);
    Some(Chart { shows_the_answer: true, ..chart })
}

/// Takes the label off a target that lies among the plan's own two values. The caption gives the target's value.
fn clear_crowded_target_labels(chart: &mut Chart) {
    let room = LABEL_ROOM * chart.y.range.map_or(0.0, |(low, high)| high - low);
    let (own, targets): (Vec<_>, Vec<_>) =
        chart.marks.iter_mut().filter(|mark| !mark.labels.is_empty()).partition(|mark| mark.name.is_empty());
    let values: Vec<_> = own.iter().flat_map(|mark| &mark.points).collect();
    for (point, label) in targets.into_iter().flat_map(|mark| mark.points.iter().zip(&mut mark.labels)) {
        if values.len() > 1 && values.iter().any(|value| value.0 == point.0 && (value.1 - point.1).abs() < room) {
            label.clear();
        }
    }
}

fn assumptions(start: Option<f64>, future: Option<String>) -> String {
    in_sequence([
        start.map(|start| t!(ids::PLAN_CAPTION_START, start = start)),
        future,
        start.map(|_| t!(ids::PLAN_CAPTION_LONG_RUN)),
    ])
}

/// Adds to a plan's chart how sure its lines are. The brief has room for the chance alone.
pub fn with_its_doubt(chart: Chart, plan: &Plan, study: &Study) -> Chart {
    let interval = range(plan.courses[plan.own_course].range, percent);
    let interval = (!plan.is_empty()).then(|| t!(ids::PLAN_CAPTION, year = plan.goal.by, range = interval));
    Chart { caption: in_sequence([Some(chart.caption), interval, odds(plan, study)]), ..chart }
}

pub fn of_allocation(allocation: &Allocation, spec: &Spec) -> Option<Chart> {
    let (course, mut chart) = (&allocation.course, Chart::over_time(spec, "allocate", allocation.aim.name()));
    let (without, with): (Vec<_>, Vec<_>) =
        course.iter().map(|&(year, without, with)| ((year, without), (year, with))).unzip();
    let (first, last) = (course.first()?.0, course.last()?.0);
    chart.marks = lines(without, Some(with), allocation.by);
    chart.marks.extend(allocation.goal.as_ref().map(|goal| Mark {
        labels: vec![percent(goal.value)],
        ..Mark::dots(t!(format!("mark-target-{:?}", goal.kind)), INK, Symbol::Diamond, [(goal.by, goal.value)])
    }));
    let highest = chart.marks.iter().flat_map(|mark| &mark.points).map(|point| point.1).fold(0.1, f64::max);
    let margin = 0.02 * (last - first).max(1.0);
    (chart.x.range, chart.y.range) =
        (Some((first - margin, last + margin)), Some((0.0, round_top(HEADROOM * highest))));
    let future = t!(ids::PLAN_CAPTION_FUTURE, future = future_clause(allocation.method));
    chart.caption = format!("{} {}", t!(ids::ALLOCATE_CAPTION), assumptions(Some(allocation.start), Some(future)));
    Some(Chart { shows_the_answer: true, ..chart })
}

/// Gives a plan's chart at a height that leaves room for the rest of the brief's first page.
pub fn in_brief(plan: &Plan, study: &Study, spec: &Spec, is_crowded: bool) -> Option<Chart> {
    let chart = of(plan, study, spec, false)?;
    let chart = Chart { caption: in_sequence([Some(chart.caption), odds(plan, study)]), ..chart };
    Some(if is_crowded { lowered(chart) } else { Chart { height: MIDDLING, ..chart } })
}

/// Makes room under a chart. The figures on its lines go, since they would crowd the target's, and the answer has them.
pub fn lowered(mut chart: Chart) -> Chart {
    chart.marks.iter_mut().filter(|mark| mark.name.is_empty()).for_each(|mark| mark.labels.clear());
    Chart { height: LOW, ..chart }
}
