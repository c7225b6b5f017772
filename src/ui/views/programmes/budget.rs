//! The best use of a budget, and the least that reaches a target.

use leptos::prelude::*;

use super::controls::Effect;
use super::settings::{self, Basis};
use super::summary::{Summarised, Summary};
use super::{aim, controls, curve, limits, plan, table, tiles, today, verdicts};
use crate::analysis::Budget;
use crate::analysis::programmes::Row;
use crate::data::programmes::CONTESTED;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Study, Sum, View};
use crate::table::round_significant;
use crate::ui::job::Job;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::views::settings::future_field;
use crate::ui::widgets::{bullets, button, card, fold, group, keyed, link, nothing, paragraph, when};

/// The slider has this many stops. Its sums go as a cube, since the first of the money does the most.
const STOPS: f64 = 100.0;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Budget>::start();
    let basis = Basis::of(move || job.with(|budget, _| Basis::of_plan(&budget.plan)));
    let in_the_mix = Callback::new(move |at: usize| {
        job.with(|budget, _| Some(budget.plan.rows.get(at).filter(|row| row.is_raised())?.coverage)).flatten()
    });
    let first = [
        controls::budget_field(slider(job), ids::BUDGET_FIELD_HOW),
        aim::field(settings::shown_aim(basis), controls::has_a_sum),
    ];
    let target = move || {
        let least = move || job.show(|budget, study| bullets(verdicts::least_budgets(budget, study)));
        card(
            t!(ids::PLAN_TARGET),
            settings::target(basis).into_iter().chain([future_field(), when(|| !today::is_asked(), least)]).collect(),
        )
    };
    let others = [
        today::folded(),
        limits::folded(in_the_mix),
        target(),
        settings::assumptions(Some(basis)),
        controls::cautious(),
        settings::rate_and_deaths(true),
    ];
    let main =
        keyed(today::is_asked, move |is_asked| if is_asked { today::question() } else { results(job, basis, spec) });
    let parts = [group("card stack tight", first), job.status.keeping_its_room(main), group("stack", others)];
    vec![group("budgeting", parts), settings::left_out(), job.notes()]
}

fn results(job: Job<Budget>, basis: Memo<Option<Basis>>, spec: &'static Spec) -> AnyView {
    let has_mix = move || job.with(|budget, _| !budget.plan.is_empty()).unwrap_or(false);
    let summarised = Summarised::new(job, Summary::of_budget);
    let best_buys = move || {
        let steps = job.show(|budget, study| curve::steps(budget, study).view(t!(ids::BUDGET_STEPS)));
        let others = job.show(|budget, study| bullets(verdicts::other_mixes(budget, study)));
        group("stack", [steps, job.show(contested), paragraph("hint", t!(ids::BUDGET_STEPS_ABOUT)), others])
    };
    let parts = [
        summarised.lead(verdicts::sentences),
        settings::questions(basis),
        tiles::view(summarised),
        controls::severe_first(move || job.with(trade_off).flatten()),
        when(has_mix, move || mix(summarised)),
        plan::figure(job, spec, |budget| &budget.plan),
        job.figure(curve::table, curve::chart),
        fold(t!(ids::BUDGET_STEPS), best_buys),
    ];
    group("stack", parts)
}

fn trade_off(budget: &Budget, study: &Study) -> Option<String> {
    let (total, other) = (&budget.plan.total, budget.other_choice.as_ref()?);
    let lives = total.lives.as_ref().map(|lives| lives.saved);
    let own = Effect { stunting: total.stunting.points, wasting: total.wasting.points, lives };
    let other = Effect { stunting: other.stunting_points, wasting: other.wasting_points, lives: other.lives };
    Some(controls::trade_off([own, other], budget.weight, budget.plan.is_counted, study))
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
            planning.set_budget(Some(Sum::new(own, planning.currency.clone())));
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

fn mix(summarised: Summarised<Budget>) -> AnyView {
    let job = summarised.job;
    let adopt = job.when_answered(|budget, ()| adopt(budget));
    let spending = summarised.show(plan::mix_and_caveats);
    let table = fold(t!(ids::PLAN_TABLE), move || job.show(|budget, study| table::view(&budget.plan, study)));
    let onward = [
        button(t!(ids::BUDGET_ADOPT), "primary", move || adopt.run(())),
        link(t!(ids::SHARE_BRIEF), "button", View::Brief, |_| {}),
    ];
    plan::spending_card(summarised, [spending, table, group("row", onward)])
}
