//! The chart that follows the typing. The last one that ran stays, dimmed, while the text is broken.

use std::sync::Arc;

use leptos::prelude::*;

use crate::analysis::{Futures, Projection};
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, Freshness, Mark, Symbol, colour_of, figure};
use crate::ui::job::{Answered, Job};
use crate::ui::state::app;
use crate::ui::views::project::chart::fit_axes;
use crate::ui::views::project::headline;
use crate::ui::views::settings::labelled;
use crate::ui::widgets::{Bound, group, keyed, paragraph, select, when};

/// More lines than this cannot be told apart.
const MOST_LINES: usize = 7;
/// No output has this name.
const TOGETHER: &str = "";

type Ran = Arc<Answered<Futures>>;

pub fn view(job: Job<Futures>, is_broken: Signal<bool>) -> AnyView {
    let last = Memo::new_with_compare(
        move |last: Option<&Option<Ran>>| job.answer.get().or(last.cloned().flatten()),
        |_, _| true,
    );
    let spec = move || last.get().and_then(|ran| ran.study.spec().ok());
    let chosen = Memo::new(|_| app().study.read().output.clone().unwrap_or(TOGETHER.into()));
    let sentence = move || {
        let (ran, spec) = (last.get()?, spec()?);
        let (projection, main) = (&ran.result.own, lines(spec, &chosen.read())[0]);
        Some((headline::course(projection, spec, main, projection.end()).ok()?, String::new()).into())
    };
    let chart = move || Some(chart(&last.get()?.result.own, spec()?, &chosen.read()));
    let csv = move || last.get().map(|ran| ran.result.csv()).unwrap_or_default();
    let outputs = move || spec().map(|spec| labelled(spec, spec.outputs)).unwrap_or_default();
    let picker = keyed(outputs, move |outputs| {
        let options = [(TOGETHER.into(), t!(ids::EDIT_ALL))].into_iter().chain(outputs).collect();
        let bound = Bound::study(
            move |_| chosen.get(),
            |study, name| study.output = Some(name).filter(|name| name != TOGETHER),
        );
        group("row", [select(t!(ids::FIELD_OUTPUT), "wide", options, bound)])
    });
    let is_stale = Signal::derive(move || is_broken.get() || job.status.is_running());
    let results = group(
        "stack",
        [
            job.status.lead_without_refusal(Signal::derive(sentence)),
            figure(Signal::derive(csv), Signal::derive(chart), Freshness { is_stale, ..Freshness::default() }),
        ],
    );
    let stale = when(move || is_broken.get() && last.read().is_some(), || paragraph("hint", t!(ids::EDIT_STALE)));
    group("stack", [view! { <div class="result" class:dimmed=is_broken>{results}</div> }.into_any(), stale, picker])
}

/// Gives the outputs to draw, the most important first. Together they are every compartment where those are few, and
/// else what the text charts.
fn lines(spec: &Spec, chosen: &str) -> Vec<&'static str> {
    if let Ok(output) = spec.output(chosen) {
        return vec![spec.outputs[output]];
    }
    let mut names: Vec<_> = spec.outputs.iter().copied().filter(|name| spec.compartment(name).is_some()).collect();
    if names.len() > MOST_LINES {
        names = spec.charted.to_vec();
    } else if names.len() < spec.compartments.len() {
        names.extend(spec.charted.iter().filter(|name| spec.compartment(name).is_none()));
    }
    names.sort_by_key(|name| spec.charted.iter().position(|charted| charted == name).unwrap_or(usize::MAX));
    names.truncate(MOST_LINES);
    names
}

fn chart(projection: &Projection, spec: &Spec, chosen: &str) -> Chart {
    let (names, mut marks) = (lines(spec, chosen), Vec::new());
    for (at, &name) in names.iter().enumerate() {
        let points = spec.output(name).map(|output| projection.points(0, output)).unwrap_or_default();
        let line = match at {
            0 => Mark::line(spec.label(name), colour_of(spec, name), points),
            _ => Mark::nth_line(at - 1, spec.label(name), points),
        };
        // A built-in model's surveys are no part of its text.
        let observed = projection.history.points.iter().filter(|point| point.output == name && spec.is_typed());
        let label = format!("{}: {}", t!(ids::MARK_OBSERVED), spec.label(name));
        let dots = Mark::dots(label, line.colour, Symbol::Circle, observed.map(|point| (point.time, point.observed)));
        marks.extend([line, dots].into_iter().filter(|mark| !mark.points.is_empty()));
    }
    let title = if let [only] = names[..] { spec.label(only) } else { t!(ids::EDIT_CHART) };
    let mut chart = Chart { x: Axis::time(spec), y: Axis::amount(spec), marks, ..Chart::new("edit", title) };
    fit_axes(&mut chart, projection, spec);
    chart
}
