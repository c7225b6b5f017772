//! What a budget's answer says: of the mix, of the target, and of other mixes.

use super::answer::{
    self, coverage, for_each_aim, headcount, indicator, is_about_the_untreated, with_its_base, yearly,
};
use super::limits;
use super::summary::Summary;
use crate::analysis::programmes::{Alternative, Budget, LeastBudget, Plan, weighed_aims};
use crate::data::Indicator;
use crate::message::ids;
use crate::study::goals::Kind;
use crate::study::{Planning, Study};
use crate::ui::lead::Lead;
use crate::ui::words::{in_sequence, part, percent, points, say};

/// Where no budget reaches the target, the answer names the least sum that buys this part of the gain.
const MOST_OF_THE_GAIN: f64 = 0.7;
/// Less than this part of a budget is left over only by rounding.
const ROUNDING: f64 = 0.005;

pub fn sentences(budget: &Budget, summary: &Summary, study: &Study) -> Lead {
    let lead = match study.planning.budget {
        Some(sum) if budget.plan.is_empty() => {
            let id = if budget.steps.len() > 1 { ids::BUDGET_TOO_SMALL } else { ids::BUDGET_NOTHING_TO_BUY };
            (t!(id, budget = yearly(summary.is_counted, study.planning.money(sum))), summary.prospect()).into()
        }
        Some(sum) => summary.lead(of_a_sum(budget, study, sum), study),
        None => {
            let (answer, support) = of_the_target(budget, study);
            let support = in_sequence([Some(summary.prospect()), Some(support)]);
            Lead { answer, support, contents: summary.contents(study), ..Lead::default() }
        }
    };
    let free = budget.without_limits.as_ref().map(|free| [free.gain, budget.gain].map(|gain| worded(gain, budget)));
    let is_a_cautious_sum = study.planning.cautious && study.planning.budget.is_none();
    let conditions = in_sequence([
        Some(answer::conditions(&budget.plan, study)),
        is_a_cautious_sum.then(|| t!(ids::BUDGET_ASSUMES_CAUTIOUS)),
    ]);
    Lead { conditions, ..lead }
        .with_caveats(of_a_mix(summary, free, study).chain(answer::decisive_caveats(&budget.plan, study)))
}

/// Writes one of a budget's gains with its unit.
fn worded(gain: f64, budget: &Budget) -> String {
    if budget.aims_at_lives {
        with_its_base(budget.plan.is_counted, t!(ids::BUDGET_GAIN_LIVES, lives = headcount(gain)))
    } else if weighed_aims(budget.weight).len() > 1 {
        t!(ids::BUDGET_GAIN_WEIGHTED, points = points(gain))
    } else {
        t!(ids::BUDGET_GAIN, points = points(gain))
    }
}

/// Gives what must travel with any best mix: the limits that it was chosen under, and any severe wasting that it leaves.
///
/// `gains` are those without the limits and with them, in words.
pub fn of_a_mix(summary: &Summary, gains: Option<[String; 2]>, study: &Study) -> impl Iterator<Item = String> {
    let limits = Some(limits::named(&study.planning)).filter(|limits| !limits.is_empty()).map(|limits| {
        let cost = gains
            .filter(|[free, own]| free != own)
            .map(|[free, own]| t!(ids::BUDGET_LIMITED_COST, free = free, own = own));
        in_sequence([Some(t!(ids::BUDGET_LIMITED, limits = limits.join("; "))), cost])
    });
    limits.into_iter().chain(summary.caveats.iter().filter(|caveat| is_about_the_untreated(caveat)).map(say))
}

/// Names a mix by how it was chosen, so that none is called the best without its conditions.
pub fn name_of_the_mix(aims_at_lives: bool, study: &Study) -> String {
    let mix = t!(match (aims_at_lives, study.planning.cautious) {
        (true, _) => ids::BUDGET_NAME_LIVES,
        (_, true) => ids::BUDGET_NAME_CAUTIOUS,
        _ => ids::BUDGET_NAME,
    });
    with_its_limits(mix, &study.planning)
}

pub fn with_its_limits(mix: String, planning: &Planning) -> String {
    match () {
        () if planning.severe_first => t!(ids::BUDGET_NAME_SEVERE_FIRST, mix = mix),
        () if !limits::named(planning).is_empty() => t!(ids::BUDGET_NAME_LIMITED, mix = mix),
        () => mix,
    }
}

fn of_a_sum(budget: &Budget, study: &Study, sum: f64) -> [Option<String>; 3] {
    let (plan, planning) = (&budget.plan, &study.planning);
    let gain = |aim: Indicator| {
        t!(ids::BUDGET_LEAD_GAIN, output = indicator(aim), points = points(plan.total.gain(aim).points))
    };
    let gains = for_each_aim(budget.weight, gain);
    let mix = name_of_the_mix(budget.aims_at_lives, study);
    let lead = t!(ids::BUDGET_LEAD, mix = mix, budget = yearly(plan.is_counted, planning.money(sum)), gains = gains);
    let is_sated = plan.total.cost < (1.0 - ROUNDING) * sum && budget.steps.last().is_some_and(|last| last.cost <= sum);
    let unspent = is_sated.then(|| t!(ids::BUDGET_UNSPENT, cost = planning.money(plan.total.cost)));
    [Some(lead), answer::verdict(plan, study), unspent]
}

fn of_the_target(budget: &Budget, study: &Study) -> (String, String) {
    let (plan, planning, course) = (&budget.plan, &study.planning, budget.plan.own_course);
    let (least, goal) = (&budget.least[course], &plan.goal);
    let start = plan.rows.iter().map(|row| row.start).fold(f64::INFINITY, f64::min);
    let id = match least.reaches {
        true if plan.is_empty() => ids::BUDGET_TARGET_ALREADY,
        true => ids::BUDGET_TARGET,
        false if start >= goal.by => ids::BUDGET_TARGET_TOO_SOON,
        false if plan.is_empty() => ids::BUDGET_TARGET_NOTHING,
        false => ids::BUDGET_TARGET_MISSED,
    };
    let lead = t!(
        id,
        output = indicator(plan.aim),
        target = percent(goal.value),
        year = goal.by,
        start = start,
        value = percent(least.value),
        cost = yearly(plan.is_counted, least_sum(least, study))
    );
    let future = t!(
        if course == 0 { ids::BUDGET_ASSUMES_LEVEL } else { ids::BUDGET_ASSUMES_FORECAST },
        basis = answer::basis(study)
    );
    let cautious = planning.cautious.then(|| t!(ids::BUDGET_ASSUMES_CAUTIOUS));
    let cheaper = budget.steps.iter().find(|step| step.gain >= MOST_OF_THE_GAIN * budget.gain);
    let cheaper = cheaper.filter(|step| !least.reaches && step.cost < least.cost / 2.0);
    let cheaper = cheaper.map(|step| {
        let cost = yearly(plan.is_counted, planning.money(step.cost));
        t!(ids::BUDGET_CHEAPER, cost = cost, part = part(step.gain / budget.gain))
    });
    let example = (goal.kind == Kind::Example).then(|| say(&goal.source));
    (lead, in_sequence([Some(future), cautious, example, cheaper]))
}

fn least_sum(least: &LeastBudget, study: &Study) -> String {
    if least.reaches { study.planning.enough_money(least.cost) } else { study.planning.money(least.cost) }
}

/// Says, for each future, what reaching the target would take.
pub fn least_budgets(budget: &Budget, study: &Study) -> Vec<String> {
    let sentence = |(least, future): (&LeastBudget, &str)| {
        let (future, cost) = (
            t!(format!("budget-least.{future}"), basis = answer::basis(study)),
            yearly(budget.plan.is_counted, least_sum(least, study)),
        );
        match least.reaches {
            true if least.cost == 0.0 => t!(ids::BUDGET_LEAST_ALREADY, future = future),
            true => t!(ids::BUDGET_LEAST, future = future, cost = cost),
            false => t!(ids::BUDGET_LEAST_MISSED, future = future, value = percent(least.value), cost = cost),
        }
    };
    budget.least.iter().zip(["level", "forecast"]).map(sentence).collect()
}

/// Names the programmes whose coverage differs between two mixes, each with its coverage in the second.
pub fn changes(from: &[f64], to: &[f64], study: &Study) -> String {
    let programmes = study.planning.programmes().into_iter().enumerate();
    let changed = programmes.filter(|(at, _)| from[*at] != to[*at]);
    changed
        .map(|(at, programme)| format!("{} {}", say(&programme.term()), coverage(to[at])))
        .collect::<Vec<_>>()
        .join("; ")
}

fn coverages(plan: &Plan) -> [Vec<f64>; 2] {
    let (today, planned) = plan.rows.iter().map(|row| (row.today, row.coverage)).unzip();
    [today, planned]
}

/// Sets the mix beside the one that the other reading of the evidence would choose, and beside any near rival.
pub fn other_mixes(budget: &Budget, study: &Study) -> Vec<String> {
    let ([today, planned], is_cautious) = (coverages(&budget.plan), study.planning.cautious);
    let rival = |other: &Alternative| {
        let share = if is_cautious { other.cautious_gain / budget.cautious_gain } else { other.gain / budget.gain };
        t!(
            ids::BUDGET_RUNNER_UP,
            part = part(share),
            cost = yearly(budget.plan.is_counted, study.planning.money(other.cost)),
            mix = changes(&today, &other.coverage, study)
        )
    };
    let other = &budget.counterpart;
    let mix = match &budget.runner_up {
        Some(rival) if rival.coverage == other.coverage => t!(ids::BUDGET_COUNTERPART_RIVAL),
        _ if other.coverage == today => t!(ids::BUDGET_COUNTERPART_NONE),
        _ => t!(ids::BUDGET_COUNTERPART_LISTED, changes = changes(&today, &other.coverage, study)),
    };
    let counterpart = if other.coverage == planned {
        t!(ids::BUDGET_COUNTERPART_SAME, weak = worded(budget.cautious_gain, budget))
    } else {
        t!(
            if is_cautious { ids::BUDGET_COUNTERPART_USUAL } else { ids::BUDGET_COUNTERPART },
            mix = mix,
            weak = worded(other.cautious_gain, budget),
            own_weak = worded(budget.cautious_gain, budget),
            central = worded(other.gain, budget),
            own_central = worded(budget.gain, budget)
        )
    };
    budget.runner_up.iter().map(rival).chain([counterpart]).collect()
}
