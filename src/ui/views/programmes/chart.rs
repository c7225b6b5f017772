//! A plan's two courses, beside the two futures without it.

use super::answer::basis;
use crate::analysis::programmes::{Course, Plan};
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::ui::chart::{ACCENT, Chart, Dash, MUTED, Mark, Shape};
use crate::ui::views::project::chart::frame;
use crate::ui::words::{percent, range};

const BETWEEN_OPACITY: f64 = 0.18;

pub fn of(plan: &Plan, study: &Study, spec: &Spec) -> Option<Chart> {
    let name = plan.aim.name();
    let (output, mut chart) = (spec.output(name).ok()?, Chart::over_time(spec, "plan", name));
    let path = |course: &Course, path| course.projection.points(path, output);
    let styles =
        [(Dash::Dashed, if study.is_what_if() { "what-if-alone" } else { "level" }), (Dash::Solid, "forecast")];
    if !plan.is_empty() {
        if let [level, forecast] = &plan.courses[..] {
            let outline = path(level, 1).into_iter().chain(path(forecast, 1).into_iter().rev());
            chart.marks.push(Mark {
                opacity: BETWEEN_OPACITY,
                ..Mark::new(Shape::Area, t!(ids::PLAN_COURSE_BETWEEN), ACCENT, outline)
            });
        }
        for (course, (dash, future)) in plan.courses.iter().zip(styles) {
            chart.marks.push(Mark::new(
                Shape::Line(dash, 3.0),
                t!(format!("plan-course.{future}"), basis = basis(study)),
                ACCENT,
                path(course, 1),
            ));
        }
        let (year, ends) = (plan.goal.by, |course: &Course| range(course.range, percent));
        chart.caption = match &plan.courses[..] {
            [level, forecast] => {
                t!(ids::PLAN_CAPTION, year = year, level = ends(level), forecast = ends(forecast), basis = basis(study))
            }
            courses => t!(ids::PLAN_CAPTION_ALONE, year = year, range = ends(&courses[0])),
        };
    }
    for (course, (dash, future)) in plan.courses.iter().zip(styles) {
        chart.marks.push(Mark::new(
            Shape::Line(dash, 2.0),
            t!(format!("plan-without.{future}"), basis = basis(study)),
            MUTED,
            path(course, 0),
        ));
    }

    frame(&mut chart, &plan.courses.last()?.projection, &study.about(plan.aim), spec, name);
    Some(Chart { shows_the_answer: !plan.is_empty(), ..chart })
}
