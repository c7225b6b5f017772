//! A plan of one's own: a coverage for each programme, and what that does and costs.

use leptos::prelude::*;

use super::answer;
use super::settings::{self, Basis};
use super::summary::{Summarised, Summary};
use super::{aim, chart, coverage, own, spending, table, tiles};
use crate::analysis::{Analysis, Plan};
use crate::message::{Message, ids};
use crate::models::Spec;
use crate::study::{Planning, Scenario, Study, View};
use crate::table::Table;
use crate::ui::job::Job;
use crate::ui::labels::new_scenario_name;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::widgets::{bullets, button, card, fold, group, link, paragraph, when};
use crate::ui::words::{percent, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Plan>::start();
    let basis = Basis::of(move || job.with(|plan, _| Basis::of_plan(plan)));
    let summarised = Summarised::new(job, Summary::of_plan);
    let results = [tiles::view(summarised), figure(job, spec, |plan| plan)];
    let programmes = [
        shortcuts(),
        tally(job),
        coverage::list(job),
        own::form(),
        settings::assumptions(Some(basis)),
        settings::rate_and_deaths(true),
    ];
    let planner = [
        group("stack", [summarised.lead(answer::sentences), settings::questions(basis)]),
        group("stack pinned", results),
        group("stack side", programmes),
    ];
    let target = move || {
        group("stack", [aim::field(settings::shown_aim(basis), || false)].into_iter().chain(settings::target(basis)))
    };
    vec![
        group("split planner", planner),
        when(|| planning::read(Planning::adds_coverage), move || summary(summarised)),
        group("pair", [card(t!(ids::PLAN_TARGET), vec![target()]), settings::left_out()]),
        job.notes(),
    ]
}

/// Gives the same table as the command line does for the page's link.
pub fn csv<A: Analysis>(result: &A) -> Table {
    result.table_with(app().study.read_untracked().options())
}

/// Shows a plan's chart, with the switch for its other future.
pub fn figure<A: Analysis + Send + Sync>(job: Job<A>, spec: &'static Spec, plan: fn(&A) -> &Plan) -> AnyView {
    let has_both = Memo::new(|_| planning::read(|planning| planning.both_futures));
    let figure = job.figure(csv, move |result, study| {
        Some(chart::with_its_doubt(chart::of(plan(result), study, spec, has_both.get())?, plan(result), study))
    });
    group("stack tight", [figure, settings::both_futures()])
}

fn shortcuts() -> AnyView {
    let clear = || app().remove(&t!(ids::COLUMN_REACH), |study| study.planning.edit_all(|edits| edits.cover = None));
    let buttons = [
        button(t!(ids::PLAN_PACKAGE), "small", || app().report(planning::edit(Planning::take_package))),
        button(t!(ids::PLAN_CLEAR), "small", clear),
        link(t!(ids::PLAN_TO_BUDGET), "button small", View::Budget, |_| {}),
    ];
    group("stack tight", [group("row tight", buttons), paragraph("hint", t!(ids::PLAN_HOW))])
}

/// It keeps the answer in sight on a phone, where the sliders are under the chart.
fn tally(job: Job<Plan>) -> AnyView {
    let text = Memo::new(move |_| {
        job.with(|plan, study| {
            let (course, cost) = (&plan.courses[plan.own_course], study.planning.money(plan.total.cost));
            let all = t!(
                ids::PLAN_TALLY,
                output = say(&plan.aim.term()),
                year = plan.goal.by,
                value = percent(course.value),
                cost = answer::yearly(plan.is_counted, cost)
            );
            let lines: Vec<_> = [all].into_iter().chain(answer::against_budget(plan.total.cost, study)).collect();
            lines.join("\n")
        })
    });
    view! { <p class="tally" aria-hidden="true">{text}</p> }.into_any()
}

fn summary(summarised: Summarised<Plan>) -> AnyView {
    let job = summarised.job;
    let to_scenario = job.when_answered(|plan, ()| open_as_scenario(plan));
    let onward = [
        link(t!(ids::SHARE_BRIEF), "button", View::Brief, |_| {}),
        button(t!(ids::PLAN_TO_SCENARIO), "", move || to_scenario.run(())),
    ];
    // The sliders' own rows give the people and the prices.
    let spending = summarised
        .show(|summary, study| with_caveats(spending::bare(summary, &study.planning), summary.further_caveats()));
    let table = fold(t!(ids::PLAN_TABLE), move || job.show(table::view));
    spending_card(summarised, [spending, table, group("row", onward)])
}

/// Builds the card that says where the money goes. Its title says if that is for a nominal number of children.
pub fn spending_card<A: Send + Sync>(of: Summarised<A>, parts: [AnyView; 3]) -> AnyView {
    let title = Memo::new(move |_| spending::title(of.with(|summary, _| summary.is_counted).unwrap_or(true)));
    view! { <section class="card stack"><h2>{title}</h2>{parts.into_iter().collect_view()}</section> }.into_any()
}

/// Shows where a budget goes. Its answer has already said what it leaves untreated.
pub fn mix_and_caveats(summary: &Summary, study: &Study) -> AnyView {
    let caveats = summary.further_caveats().filter(|caveat| !answer::is_about_the_untreated(caveat));
    with_caveats(spending::view(summary, &study.planning), caveats)
}

fn with_caveats<'a>(picture: AnyView, caveats: impl Iterator<Item = &'a Message>) -> AnyView {
    group("stack caveated", [picture, bullets(caveats.map(say).collect())])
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
