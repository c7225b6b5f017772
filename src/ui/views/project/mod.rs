//! Where things are heading: the opening view.

mod beside;
mod beside_field;
pub mod chart;
pub mod headline;
mod outlook;
mod own_target;
mod what_if;

use leptos::prelude::*;

pub use self::outlook::Outlook;
use super::settings::{future_field, setting_field};
use crate::analysis::{Analysis, Futures};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Overlay, Route, View};
use crate::ui::job::Job;
use crate::ui::offered::is_offered;
use crate::ui::sliders::{all_values, rates_switch, speaks_in_changes, what_ifs};
use crate::ui::state::app;
use crate::ui::widgets::{button, card, csv_button, fold, group, keyed, link, nothing, paragraph, when};
use crate::ui::words::{future_label, in_sequence, lower};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let outlook = Outlook::start();
    let job = outlook.job;
    let lead = group("", [outlook.lead(spec), own_target::view(job, spec)]);
    let mut parts = charts_with_sliders(outlook, spec, [lead, next_step(job, spec)]);
    parts.extend([
        group("row", [link(t!(ids::LINES_MORE), "button quiet", Route::Trajectories, |_| {})]),
        fold(t!(ids::PROJECT_SETTINGS), move || settings(job)),
        all_values(|parameter| parameter.shown_with.is_some()),
        job.notes(),
    ]);
    parts
}

fn settings(job: Job<Futures>) -> AnyView {
    let until = setting_field("until", None, Signal::derive(move || job.with(|futures, _| futures.own.end())));
    let other = job.show(|futures, _| match futures.other.as_ref().and_then(|other| Some((other, other.method?))) {
        Some((other, method)) => {
            csv_button(t!(ids::PROJECT_OTHER_CSV, future = future_label(method)), "project-other-future", other.table())
        }
        None => nothing(),
    });
    group("stack", [future_field(), group("row", [until, other])])
}

/// Builds each chart beside the sliders that move it. The first has the answer above it, and the way onward beside it.
pub fn charts_with_sliders(outlook: Outlook, spec: &'static Spec, [lead, onward]: [AnyView; 2]) -> Vec<AnyView> {
    let job = outlook.job;
    let estimates = Memo::new(move |_| job.with(|futures, _| futures.own.estimates.clone()).unwrap_or_default());
    let mut panels = spec.charted.iter().map(|&output| {
        let name = Signal::stored(output.to_owned());
        let controls = when(
            move || !is_unsurveyed(job, name),
            move || {
                let sliders = what_ifs(&|parameter| parameter.shown_with == Some(output), estimates.into());
                let moves_the_first = spec.surveys.is_some() && output != spec.charted[0];
                if moves_the_first { group("stack tight", [outlook.knock_on(spec), sliders]) } else { sliders }
            },
        );
        (group("stack", [outlook.figure(spec, Some(output)), invitation(job, spec, name)]), controls)
    });
    let first = panels.next().map(|(figure, controls)| {
        let figure =
            group("stack tight", [figure, beside_field::view(), when(is_the_papers_place, || gap_link("gap"))]);
        let what_if = group("stack tight", [what_if_heading(spec), controls, rates_switch(spec)]);
        // The sliders stand beside the answer and not under it, so they stay put as its length changes.
        group("split opening", [lead, figure, group("stack side", [what_if, onward])])
    });
    let others = panels.map(|(figure, controls)| group("split", [figure, group("stack side", [controls])]));
    first.into_iter().chain(others).collect()
}

fn is_the_papers_place() -> bool {
    let place = app().spec().surveys.and_then(|rules| rules.preset_place());
    app().study.with(|study| study.surveys.is_empty() && place.is_some_and(|place| place.name == study.place))
}

/// Builds the link to the chart that has both the forecast and the paper's projection.
pub fn gap_link(class: &'static str) -> AnyView {
    link(t!(ids::GAP_LINK), class, Route::Trajectories, |study| {
        let first = app().spec().charted[0];
        study.options_mut().set_outputs(vec![first.into()]);
        study.options_mut().set_overlay(Overlay::Paper);
    })
}

fn is_unsurveyed(job: Job<Futures>, output: Signal<String>) -> bool {
    job.with(|futures, _| futures.own.is_unsurveyed(&output.read())).unwrap_or(false)
}

/// Stands in place of the chart of an indicator that the place has never surveyed.
pub fn invitation(job: Job<Futures>, spec: &'static Spec, output: Signal<String>) -> AnyView {
    let missing = move || is_unsurveyed(job, output).then(|| (output.get(), app().study.read().place.clone()));
    keyed(missing, move |missing| {
        let Some((output, place)) = missing else { return nothing() };
        let label = spec.label(&output);
        let text = in_sequence([
            Some(t!(ids::INVITATION, output = label.as_str(), place = place)),
            Some(t!(ids::INVITATION_HOW)),
        ]);
        let add = link(t!(ids::INVITATION_ADD, output = lower(&label)), "button", View::Surveys, |_| {});
        card(label, vec![paragraph("", text), group("row", [add])])
    })
}

fn what_if_heading(spec: &'static Spec) -> AnyView {
    let is_changed = || app().study.with(|study| !study.future.is_empty() || !study.held.is_empty());
    let reset = || app().remove(&t!(ids::SETTING_FUTURE), |study| (study.future, study.held) = Default::default());
    let reset = when(is_changed, move || button(t!(ids::VALUES_RESET_ALL), "quiet", reset));
    let hint = move || {
        let how = t!(if speaks_in_changes(spec) { ids::VALUES_CHANGES } else { ids::VALUES_HELD });
        in_sequence([Some(how), app().study.read().uses_surveys().then(|| t!(ids::VALUES_FROM_NOW))])
    };
    view! {
        <div>
            <div class="spread what-if">
                <h2>{t!(ids::VALUES_WHAT_IF)}</h2>
                {reset}
            </div>
            <p class="hint">{hint}</p>
        </div>
    }
    .into_any()
}

fn next_step(job: Job<Futures>, spec: &'static Spec) -> AnyView {
    let goal = move || job.with(|futures, study| headline::goal(&futures.own, study, spec)).flatten();
    keyed(goal, move |goal| {
        let has_plans = is_offered(View::Plan, spec);
        let label = goal.map_or_else(
            || if has_plans { t!(ids::PROJECT_PLAN) } else { t!(ids::VIEW_SEEK) },
            |goal| t!(ids::PROJECT_SEEK, target = spec.amount(goal.value), year = spec.moment(goal.by)),
        );
        if has_plans {
            link(label, "button primary first", View::Plan, |study| study.planning.begin())
        } else {
            link(label, "button primary first", View::Seek, |_| {})
        }
    })
}
