//! The best use of a budget, and the least that reaches a target.

use leptos::prelude::*;

use super::settings::{self, Basis};
use super::{answer, chart, curve, limits, plan, verdicts};
use crate::analysis::programmes::Row;
use crate::analysis::{Analysis, Budget};
use crate::data::programmes::CONTESTED;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Study, View};
use crate::table::round_significant;
use crate::ui::job::Job;
use crate::ui::money::money_field;
use crate::ui::planning::{self, bound};
use crate::ui::state::app;
use crate::ui::views::settings::future_field;
use crate::ui::widgets::{bullets, button, card, checkbox, fold, group, link, nothing, paragraph, when};

/// The slider has this many stops. Its sums go as a cube, since the first of the money does the most.
const STOPS: f64 = 100.0;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Budget>::start();
    let basis = Basis::of(move || job.with(|budget, _| Basis::of_plan(&budget.plan)));
    let has_mix = move || job.with(|budget, _| !budget.plan.is_empty()).unwrap_or(false);
    let figures =
        Signal::derive(move || job.with(|budget, study| answer::figures(&budget.plan, study)).filter(|_| has_mix()));
    let cautious = bound(|planning| planning.cautious, |planning, is_cautious| planning.cautious = is_cautious);
    // A weighting needs a sum to share out, since a target is for one indicator.
    let can_weigh = || planning::read(|planning| planning.budget.is_some());
    let controls = vec![
        sum_field(),
        slider(job),
        settings::aim(basis, can_weigh),
        checkbox(t!(ids::BUDGET_CAUTIOUS), "", cautious),
    ];
    let planner = [
        group("stack", [job.lead(verdicts::sentences), settings::population_question(basis)]),
        group("stack side", [card(t!(ids::BUDGET_TITLE), controls), settings::assumptions(basis)]),
        job.status.dimmed(answer::tiles(figures)),
    ];
    let steps = job.show(|budget, study| curve::steps(budget, study).view(t!(ids::BUDGET_STEPS)));
    let least = job.show(|budget, study| bullets(verdicts::least_budgets(budget, study)));
    let target = [least].into_iter().chain(settings::target(basis)).chain([future_field()]).collect();
    vec![
        group("split planner", planner),
        when(has_mix, move || mix(job)),
        fold(t!(ids::BUDGET_LIMITS), move || limits::view(job)),
        group(
            "pair",
            [
                job.figure(curve::table, curve::chart),
                card(
                    t!(ids::BUDGET_STEPS),
                    vec![steps, job.show(contested), paragraph("hint", t!(ids::BUDGET_STEPS_ABOUT))],
                ),
            ],
        ),
        group(
            "pair",
            [
                job.figure(Budget::table, move |budget, study| chart::of(&budget.plan, study, spec)),
                card(t!(ids::PLAN_TARGET), target),
            ],
        ),
        settings::left_out(),
        job.notes(),
    ]
}

/// The list of best buys recommends counselling even where the mix, which has its own warning, does not.
fn contested(budget: &Budget, _: &Study) -> AnyView {
    let is_only_listed = |(at, row): (usize, &Row)| {
        row.programme == CONTESTED && !row.is_raised() && budget.steps.iter().any(|step| step.coverage[at] > row.today)
    };
    if budget.plan.rows.iter().enumerate().any(is_only_listed) {
        paragraph("hint flag", t!(ids::PLAN_COUNSELLING_CONTESTED))
    } else {
        nothing()
    }
}

fn sum_field() -> AnyView {
    let budget = bound(|planning| planning.budget, |planning, budget| planning.budget = budget);
    let field = money_field(ids::BUDGET_FIELD.into(), "sum", budget);
    group("stack tight", [field, paragraph("hint", t!(ids::BUDGET_FIELD_HOW))])
}

fn slider(job: Job<Budget>) -> AnyView {
    let most = Memo::new(move |last: Option<&f64>| {
        job.with(|budget, _| budget.curve.last().map(|end| end.0)).flatten().or(last.copied()).unwrap_or(0.0)
    });
    let sum = Memo::new(move |_| {
        planning::read(|planning| planning.budget)
            .or_else(|| job.with(|budget, _| budget.plan.total.cost))
            .unwrap_or(0.0)
    });
    let drag = move |event| {
        let part = event_target_value(&event).parse().unwrap_or(STOPS) / STOPS;
        app().report(planning::slide(|planning| {
            // The sum is a round one in the reader's own currency, and at the last stop it buys everything.
            let (rate, margin) = (planning.shown_currency().rate, if part < 1.0 { 1.0 } else { 1.05 });
            let own = round_significant(margin * part.powi(3) * most.get_untracked() * rate, 2);
            planning.budget = Some(round_significant(own / rate, 12));
        }));
    };
    view! {
        <div class="track" hidden=move || most.get() <= 0.0>
            <input
                type="range"
                aria-label=t!(ids::BUDGET_FIELD_SLIDER)
                aria-valuetext=move || planning::read(|planning| planning.money(sum.get()))
                min="1"
                max=STOPS
                prop:value=move || (STOPS * (sum.get() / most.get()).cbrt()).round()
                on:input=drag
            />
        </div>
    }
    .into_any()
}

fn adopt(budget: &Budget) {
    app().open(View::Plan, |study| {
        for row in &budget.plan.rows {
            study.planning.edit(&row.programme, |edits| edits.cover = row.is_raised().then_some(row.coverage));
        }
    });
}

fn mix(job: Job<Budget>) -> AnyView {
    let adopt = job.when_answered(|budget, ()| adopt(budget));
    let details = job.show(|budget, study| plan::details(&budget.plan, study));
    let others = job.show(|budget, study| bullets(verdicts::other_mixes(budget, study)));
    let onward = [
        button(t!(ids::BUDGET_ADOPT), "primary", move || adopt.run(())),
        link(t!(ids::SHARE_BRIEF), "button", View::Brief, |_| {}),
    ];
    card(t!(ids::BUDGET_MIX), vec![details, others, group("row", onward)])
}
