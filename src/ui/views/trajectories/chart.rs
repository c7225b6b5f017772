//! One output's panel, with a line for each run.

use leptos::prelude::*;

use crate::analysis::{Analysis, Trajectories};
use crate::models::{Scale, Spec};
use crate::study::Study;
use crate::ui::chart::{Chart, Mark, colour_of};
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::views::project::chart::frame;
use crate::ui::widgets::{group, keyed};
use crate::ui::words::say;

/// Builds a panel for each output that the job answers for.
pub fn panels(job: Job<Trajectories>, spec: &'static Spec) -> AnyView {
    let figure = move |at: usize| {
        job.figure(Trajectories::table, move |all, study| {
            let height = if all.outputs.len() == 1 { 340 } else { 240 };
            // Axes that are only drawn on a logarithmic scale need no new run.
            let mut study = study.clone();
            study.options_mut().set_log_axes(app().study.read().options().log_axes());
            Some(Chart { height, ..panel(all, &study, spec, *all.outputs.get(at)?)? })
        })
    };
    keyed(
        move || job.with(|all, _| all.outputs.len()).unwrap_or(0),
        move |count| group("trio panels", (0..count).map(figure)),
    )
}

/// Gives none for an indicator that the place has never surveyed.
pub fn panel(
    Trajectories { projection, labels, .. }: &Trajectories,
    study: &Study,
    spec: &Spec,
    output: usize,
) -> Option<Chart> {
    let name = Some(spec.outputs[output]).filter(|name| !projection.is_unsurveyed(name))?;
    let mut chart = Chart { subtitle: String::new(), ..Chart::over_time(spec, "trajectories", name) };
    for (at, (label, path)) in labels.iter().zip(&projection.paths).enumerate() {
        let line = match at {
            0 => Mark::line(say(label), colour_of(spec, name), projection.points(0, output)),
            _ => Mark::nth_line(at - 1, say(label), projection.points(at, output)),
        };
        chart.marks.push(Mark { intervals: path.band.iter().flatten().map(|bands| bands[output]).collect(), ..line });
    }
    if study.uses_surveys() || !study.series.is_empty() || projection.method.is_some() {
        frame(&mut chart, projection, study, spec, name);
        chart.own_lead = Some(Lead::default().with_caveats(study.cautions(&projection.cautions, name)));
    }
    // Shares that differ by a fraction of a point would be one line on an axis from zero.
    chart.y.from_zero = spec.scale == Scale::Count;
    [_, chart.y.is_logarithmic] = study.options().log_axes();
    Some(chart)
}
