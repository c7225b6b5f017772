//! Where things are heading: the opening view.

pub mod chart;
pub mod headline;

use leptos::prelude::*;

use super::settings::{future_field, until_field};
use crate::analysis::{Analysis, Futures};
use crate::models::Spec;
use crate::study::View;
use crate::ui::job::Job;
use crate::ui::offered::is_offered;
use crate::ui::sliders::{all_values, sliders};
use crate::ui::state::app;
use crate::ui::widgets::{button, card, csv_button, group, keyed, link, nothing, paragraph, when};
use crate::ui::words::{future_label, in_sequence, lower};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::sketch_then_bands();
    let mut parts = vec![job.try_lead(move |futures, study| headline::of(futures, study, spec))];
    parts.extend(charts_with_sliders(job, spec, vec![next_step(job, spec), future_field()]));
    let until = until_field(Signal::derive(move || job.with(|futures, _| futures.own.end())));
    let other = job.show(|futures, _| match futures.other.as_ref().and_then(|other| Some((other, other.method?))) {
        Some((other, method)) => {
            csv_button(t!("project-other-csv", future = future_label(method)), "project-other-future", other.table())
        }
        None => nothing(),
    });
    parts.extend([all_values(|parameter| parameter.shown_with.is_some()), group("row", [until, other]), job.notes()]);
    parts
}

/// Builds each chart beside the sliders that move it. `first` goes above the first chart's sliders.
pub fn charts_with_sliders(job: Job<Futures>, spec: &'static Spec, first: Vec<AnyView>) -> Vec<AnyView> {
    let estimates = Memo::new(move |_| job.with(|futures, _| futures.own.estimates.clone()).unwrap_or_default());
    let mut first = Some(first);
    let panel = |&output: &&'static str| {
        let name = Signal::stored(output.to_owned());
        let controls = when(
            move || !is_unsurveyed(job, name),
            move || sliders(&|parameter| parameter.shown_with == Some(output), estimates.into()),
        );
        let figure = job.figure(Futures::table, move |futures, study| chart::of(futures, study, spec, output));
        let side = match first.take() {
            Some(mut first) => {
                first.insert(0, group("stack", [what_if_heading(), controls]));
                first
            }
            None => vec![controls],
        };
        group("split", [group("stack", [figure, invitation(job, spec, name)]), group("stack side", side)])
    };
    spec.charted.iter().map(panel).collect()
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
        let text =
            in_sequence([Some(t!("invitation", output = label.as_str(), place = place)), Some(t!("invitation.how"))]);
        let add = link(t!("invitation.add", output = lower(&label)), "button", View::Surveys, |_| {});
        card(label, vec![paragraph("", text), group("row", [add])])
    })
}

fn what_if_heading() -> AnyView {
    let is_changed = || app().study.with(|study| !study.future.is_empty() || !study.held.is_empty());
    let reset = || app().apply(|study| (study.future, study.held) = Default::default());
    let reset = when(is_changed, move || button(t!("values-reset-all"), "quiet", reset));
    let hint = keyed(
        || app().study.read().uses_surveys(),
        |is_fitted| paragraph("hint", t!(if is_fitted { "values-future" } else { "values-held" })),
    );
    view! {
        <div>
            <div class="spread">
                <h2>{t!("values-what-if")}</h2>
                {reset}
            </div>
            {hint}
        </div>
    }
    .into_any()
}

fn next_step(job: Job<Futures>, spec: &'static Spec) -> AnyView {
    let goal = move || job.with(|futures, study| headline::goal(&futures.own, study, spec)).flatten();
    keyed(goal, move |goal| {
        let has_plans = is_offered(View::Plan, spec);
        let label = goal.map_or_else(
            || if has_plans { t!("project-plan") } else { t!("view-seek") },
            |goal| t!("project-seek", target = spec.amount(goal.value), year = spec.moment(goal.by)),
        );
        if has_plans {
            link(label, "button primary first", View::Plan, |study| study.planning.begin())
        } else {
            link(label, "button primary first", View::Seek, |_| {})
        }
    })
}
