//! A plan of one's own: a coverage for each programme, and what that does and costs.

use leptos::prelude::*;

use super::settings::{self, Basis};
use super::{answer, chart, coverage, own, table};
use crate::analysis::{Analysis, Plan};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Planning, Scenario, Study, View};
use crate::ui::job::Job;
use crate::ui::labels::new_scenario_name;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::widgets::{bullets, button, card, group, link, nothing, paragraph, when};
use crate::ui::words::points;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Plan>::start();
    let basis = Basis::of(move || job.with(|plan, _| Basis::of_plan(plan)));
    let figures = Signal::derive(move || {
        job.with(|plan, study| (!plan.is_empty()).then(|| answer::figures(plan, study))).flatten()
    });
    let results = [
        job.status.dimmed(answer::tiles(figures)),
        job.figure(Plan::table, move |plan, study| chart::of(plan, study, spec)),
    ];
    let programmes = [shortcuts(), settings::assumptions(basis), tally(job), coverage::list(job), own::form()];
    let planner = [
        group("stack", [job.lead(answer::sentences), settings::population_question(basis)]),
        group("stack pinned", results),
        group("stack side", programmes),
    ];
    let target = card(
        t!(ids::PLAN_TARGET),
        std::iter::once(settings::aim(basis, || false)).chain(settings::target(basis)).collect(),
    );
    vec![
        group("split planner", planner),
        when(|| planning::read(Planning::adds_coverage), move || summary(job)),
        group("pair", [target, settings::left_out()]),
        job.notes(),
    ]
}

fn shortcuts() -> AnyView {
    let clear = || app().remove(&t!(ids::COLUMN_REACH), |study| study.planning.edit_all(|edits| edits.cover = None));
    let buttons = [
        button(t!(ids::PLAN_PACKAGE), "small", || app().report(planning::edit(Planning::take_package))),
        button(t!(ids::PLAN_CLEAR), "small", clear),
        link(t!(ids::PLAN_TO_BUDGET), "button small", View::Budget, |_| {}),
    ];
    group("stack tight", [paragraph("hint", t!(ids::PLAN_HOW)), group("row tight", buttons)])
}

/// It keeps the answer in sight on a phone, where the sliders are under the chart.
fn tally(job: Job<Plan>) -> AnyView {
    let text = Memo::new(move |_| {
        job.with(|plan, study| {
            let (points, cost) = (points(plan.total.gain(plan.aim).points), study.planning.money(plan.total.cost));
            let all = t!(ids::PLAN_YIELD, output = answer::indicator(plan.aim), points = points, cost = cost);
            let lines: Vec<_> =
                [t!(ids::PLAN_TALLY, text = all)].into_iter().chain(answer::against_budget(plan, study)).collect();
            lines.join("\n")
        })
    });
    view! { <p class="tally" aria-hidden="true">{text}</p> }.into_any()
}

fn summary(job: Job<Plan>) -> AnyView {
    let to_scenario = job.when_answered(|plan, ()| open_as_scenario(plan));
    let onward = [
        link(t!(ids::SHARE_BRIEF), "button", View::Brief, |_| {}),
        button(t!(ids::PLAN_TO_SCENARIO), "", move || to_scenario.run(())),
    ];
    card(t!(ids::PLAN_TABLE), vec![job.show(details), group("row", onward)])
}

/// Shows a plan's table and its caveats.
pub fn details(plan: &Plan, study: &Study) -> AnyView {
    if plan.is_empty() {
        return nothing();
    }
    let table = table::view(plan, study);
    group(
        "stack tight plan-table",
        [table, paragraph("hint", t!(ids::PLAN_TABLE_ABOUT)), bullets(answer::caveats(plan))],
    )
}

/// A plan that is sent twice gets a second name, so that the two can be compared.
fn open_as_scenario(plan: &Plan) {
    app().open(View::Scenarios, |study| {
        let scenarios = study.scenarios.get_or_insert_default();
        if scenarios.iter().all(|scenario| scenario.levers != plan.levers) {
            let name = new_scenario_name(ids::PLAN_TO_SCENARIO_NAME, scenarios);
            scenarios.push(Scenario { name, levers: plan.levers.clone() });
        }
        study.output = Some(plan.goal.output.clone());
        study.options_mut().set_compare_in(Some(plan.goal.by));
    });
}
