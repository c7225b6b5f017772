//! Any outputs over time, with several runs laid over each other.

pub mod chart;
mod fields;

use leptos::prelude::*;

use super::axes::log_field;
use super::project::headline::{course, never_surveyed};
use super::settings::{future_field, setting_field};
use crate::analysis::Trajectories;
use crate::message::{Result, ids};
use crate::models::Spec;
use crate::study::{Overlay, Study, View};
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::state::app;
use crate::ui::widgets::{bullets, card, derived, group, link, when};
use crate::ui::words::{in_sequence, lower, say};

/// With more runs than this, the chart says where the others end.
const MOST_QUOTED: usize = 3;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Trajectories>::of(|study| study.options_mut().set_log_axes([false; 2]));
    let overlays = |overlay: Overlay| move || app().study.read().options().overlay() == overlay;
    let until = setting_field("until", None, derived(move || job.with(|all, _| all.projection.end())));
    let scenarios = when(overlays(Overlay::Scenarios), || {
        link(t!(ids::LINES_EDIT_SCENARIOS), "button quiet", View::Scenarios, |_| {})
    });
    let reasons = || bullets([ids::GAP_WHY_PAPER, ids::GAP_WHY_FORECAST, ids::GAP_WHY_WHICH].map(|id| t!(id)).into());
    let mut parts = vec![job.try_lead(move |all, study| sentences(all, study, spec))];
    parts.extend(item_first(vec![
        ("", chart::panels(job, spec)),
        ("", when(overlays(Overlay::Paper), move || card(t!(ids::GAP_WHY), vec![reasons()]))),
        ("", group("row", [fields::overlay(spec), until, log_field(1, |_| {}), scenarios])),
        ("", when(move || !overlays(Overlay::Paper)(), future_field)),
        ("", fields::outputs(spec)),
        ("start", fields::initial(job, spec)),
    ]));
    parts.extend([all_values(|_| false), job.notes()]);
    parts
}

fn sentences(
    Trajectories { projection, labels, outputs, .. }: &Trajectories,
    study: &Study,
    spec: &Spec,
) -> Result<Lead> {
    let is_surveyed = |output: &&usize| !projection.is_unsurveyed(spec.outputs[**output]);
    let Some(&output) = outputs.iter().find(is_surveyed) else {
        return Ok(never_surveyed(spec, spec.outputs[outputs[0]], study).into());
    };
    let (name, end, overlay) = (spec.outputs[output], projection.end(), study.options().overlay());
    let at_the_end = |path: usize| spec.amount(projection.value_at(path, output, end));
    let lead = if overlay == Overlay::Paper {
        let (output, when) = (lower(&spec.label(name)), spec.when(end));
        let id = if labels[1].id == ids::LINES_THE_PAPER { ids::GAP_LEAD } else { ids::GAP_LEAD_LEVEL };
        (
            t!(id, output = output, when = when, forecast = at_the_end(0), paper = at_the_end(1)),
            t!(ids::GAP_LEAD_SUPPORT),
        )
    } else {
        let quoted = if labels.len() > MOST_QUOTED { 1 } else { labels.len() };
        let first =
            (labels.len() > 1 || projection.method.is_some()).then(|| t!(ids::LINES_FIRST, label = labels[0].clone()));
        let others = (1..quoted).map(|path| {
            Some(t!(ids::LINES_END, label = say(&labels[path]), value = at_the_end(path), when = spec.when(end)))
        });
        (course(projection, spec, name, end)?, in_sequence([first].into_iter().chain(others)))
    };
    let is_as_it_opens = overlay == Overlay::Scenarios && study.scenarios.is_none();
    let caveats = if is_as_it_opens { study.caveats(spec) } else { spec.caveat().into_iter().collect() };
    let not_drawn = outputs.iter().filter(|output| !is_surveyed(output));
    let not_drawn = not_drawn.map(|&output| never_surveyed(spec, spec.outputs[output], study).0);
    let cautions = study.cautions(&projection.cautions, name);
    Ok(Lead::from(lead).with_caveats(cautions.into_iter().chain(caveats).chain(not_drawn)))
}
