//! A divided budget in sentences.

use crate::analysis::Allocation;
use crate::analysis::programmes::Totals;
use crate::data::Indicator;
use crate::message::ids;
use crate::study::Study;
use crate::study::goals::Kind;
use crate::ui::host;
use crate::ui::lead::Lead;
use crate::ui::views::programmes::answer::{assumed_future, for_each_aim, headcount, indicator, target};
use crate::ui::views::programmes::controls::Effect;
use crate::ui::views::programmes::summary::Summary;
use crate::ui::views::programmes::{controls, verdicts};
use crate::ui::words::{in_sequence, points, say};

/// Less than this part of a budget is left over only by rounding.
const ROUNDING: f64 = 0.005;

/// Counts the children who are spared each indicator that the budget aims at.
pub fn spared(totals: Totals, allocation: &Allocation) -> String {
    for_each_aim(allocation.weight, |aim| {
        t!(ids::ALLOCATE_GAIN, children = headcount(totals.spared(aim)), output = indicator(aim))
    })
}

fn points_of(totals: Totals, aim: Indicator, allocation: &Allocation) -> f64 {
    100.0 * totals.spared(aim) / allocation.children
}

/// Writes what the budget aims at, with its unit.
fn gain(totals: Totals, allocation: &Allocation) -> String {
    match totals.lives.filter(|_| allocation.aims_at_lives) {
        Some(lives) => t!(ids::BUDGET_GAIN_LIVES, lives = headcount(lives)),
        None => spared(totals, allocation),
    }
}

pub fn sentences(allocation: &Allocation, summary: &Summary, study: &Study) -> Lead {
    let (planning, old) = (&study.planning, allocation.old_survey_notice(host::this_year()).as_ref().map(say));
    let budget = planning.budget.unwrap_or_default();
    if summary.raised.is_empty() {
        return Lead::from((t!(ids::ALLOCATE_NOTHING, budget = planning.money(budget)), summary.prospect()))
            .with_caveats(old);
    }
    let fall = |aim| {
        t!(
            ids::BUDGET_LEAD_GAIN,
            output = indicator(aim),
            points = points(points_of(allocation.total, aim, allocation))
        )
    };
    let long_run = t!(
        ids::BUDGET_LEAD,
        budget = t!(ids::PLAN_YEARLY, cost = planning.money(budget)),
        mix = verdicts::name_of_the_mix(allocation.aims_at_lives, study),
        gains = for_each_aim(allocation.weight, fall)
    );
    let verdict = allocation.goal.as_ref().map(|goal| {
        let id = match () {
            () if summary.without <= goal.value => ids::PLAN_VERDICT_ALREADY,
            () if summary.with <= goal.value => ids::ALLOCATE_VERDICT_MET,
            () => ids::PLAN_VERDICT_MISSED,
        };
        t!(id, target = target(goal, goal.kind == Kind::National))
    });
    let is_sated = summary.cost < (1.0 - ROUNDING) * budget;
    let unspent = is_sated.then(|| t!(ids::BUDGET_UNSPENT, cost = planning.money(summary.cost)));
    let free = allocation.without_limits.map(|free| [free, allocation.total].map(|totals| gain(totals, allocation)));
    let mut lead = summary.lead([Some(long_run), verdict, unspent], study);
    lead.conditions = assumed_future(allocation.method, study);
    lead.contents.push(division(allocation, study));
    lead.with_caveats(verdicts::of_a_mix(summary, free, study).chain(old))
}

/// Says how many places get money, and what an equal sum for every child would do.
pub fn division(allocation: &Allocation, study: &Study) -> String {
    let (count, funded) =
        (allocation.shares.len(), allocation.shares.iter().filter(|share| !share.purchases.is_empty()).count());
    let places = t!(
        if funded == count { ids::ALLOCATE_FUNDED_ALL } else { ids::ALLOCATE_FUNDED },
        funded = funded,
        count = count
    );
    let floor =
        study.planning.floor.filter(|floor| *floor > 0.0).map(|floor| t!(ids::ALLOCATE_FLOOR_SET, floor = floor));
    let [equal, own] = [allocation.equal, allocation.total].map(|totals| gain(totals, allocation));
    let id = if equal == own { ids::ALLOCATE_EQUAL_SAME } else { ids::ALLOCATE_EQUAL };
    in_sequence([Some(places), floor, Some(t!(id, equal = equal, own = own))])
}

pub fn trade_off(allocation: &Allocation, study: &Study) -> Option<String> {
    let effect = |totals: Totals| Effect {
        stunting: points_of(totals, Indicator::Stunting, allocation),
        wasting: points_of(totals, Indicator::Wasting, allocation),
        lives: totals.lives,
    };
    Some(controls::trade_off([allocation.total, allocation.other_choice?].map(effect), allocation.weight, true, study))
}
