//! The sentence that answers "will we reach the target?".

use crate::analysis::{Futures, Projection};
use crate::data::targets::{self, Goal, Kind};
use crate::models::Spec;
use crate::study::Study;
use crate::ui::words::lower;

/// In years.
const LONG_STRETCH: f64 = 10.0;

/// The target that the projection is held to, where there is a real one within it.
pub fn goal(projection: &Projection, study: &Study, spec: &Spec) -> Option<Goal> {
    let output = study.goal_output().ok()?;
    let level = projection.value_at(0, spec.output(output).ok()?, projection.start);
    let goal = targets::of_study(study, output, (projection.start, projection.end()), level);
    (goal.kind != Kind::Example && (projection.times[0]..=projection.end()).contains(&goal.by)).then_some(goal)
}

pub fn of(Futures { own, other }: &Futures, study: &Study, spec: &Spec) -> (String, String) {
    let name = study.goal_output().unwrap_or(spec.charted[0]);
    let (output, label, goal) = (spec.output(name).unwrap_or(0), spec.label(name), goal(own, study, spec));
    let time = goal.as_ref().map_or(own.end(), |goal| goal.by);
    let at = |projection: &Projection| projection.value_at(0, output, time);
    let (constant, trend) = match other {
        Some(other) if study.trend => (at(other), Some(at(own))),
        other => (at(own), other.as_ref().map(at)),
    };
    let (start, now, year) =
        (spec.moment(own.times[0]), spec.amount(own.value_at(0, output, own.times[0])), spec.moment(time));
    let place = if study.uses_surveys() { study.place.clone() } else { t!("place-of-paper") };

    let answer = match &goal {
        Some(goal) if spec.surveys.is_some() => {
            let verdict = match (constant <= goal.value, trend.unwrap_or(constant) <= goal.value) {
                (true, true) => "project-on-course",
                (false, true) => "project-if-progress",
                (true, false) => "project-if-no-worse",
                (false, false) => "project-off-course",
            };
            t!(verdict, place = place, output = lower(&label), target = spec.amount(goal.value), year = year.as_str())
        }
        _ if study.uses_surveys() => t!(
            "project-heading",
            output = label.as_str(),
            place = place,
            value = spec.amount(at(own)),
            year = year.as_str()
        ),
        _ => t!(
            "project-plain",
            output = label.as_str(),
            now = now.as_str(),
            start = start.as_str(),
            value = spec.amount(at(own)),
            year = year.as_str()
        ),
    };
    // Constant rates are the average over the fitted years, which over a long stretch is not "as they are".
    let first = own.history.times.first().copied().unwrap_or(own.start);
    let support = match trend {
        Some(trend) if own.start - first > LONG_STRETCH => t!(
            "project-futures-average",
            now = now,
            start = start,
            year = year,
            constant = spec.amount(constant),
            trend = spec.amount(trend),
            first = first
        ),
        Some(trend) => t!(
            "project-futures",
            now = now,
            start = start,
            year = year,
            constant = spec.amount(constant),
            trend = spec.amount(trend)
        ),
        None if spec.surveys.is_some() => {
            t!("project-one-future", now = now, start = start, year = year, value = spec.amount(constant))
        }
        None => spec.text("values"),
    };
    let is_changed = !study.future.is_empty() || !study.held.is_empty();
    (answer, if is_changed { t!("project-changed", sentence = support) } else { support })
}
