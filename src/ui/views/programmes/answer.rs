//! What a plan comes to, in sentences and in four figures.

use leptos::prelude::*;

use crate::analysis::Interval;
use crate::analysis::programmes::{Course, Gain, Plan};
use crate::data::Indicator;
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::study::Study;
use crate::study::goals::Kind;
use crate::ui::lead::Lead;
use crate::ui::words::{amount, chance, digits, in_sequence, lower, percent, points, range, say};

pub fn indicator(indicator: Indicator) -> String {
    lower(&say(&indicator.term()))
}

/// Gives each of the study's programmes that a plan raises, with its place among them all.
pub fn raised(plan: &Plan, study: &Study) -> Vec<(usize, Programme)> {
    study.planning.programmes().into_iter().enumerate().filter(|(at, _)| plan.rows[*at].is_raised()).collect()
}

/// Writes a sum for a year, and says so where it is not for the place's own number of children.
pub fn yearly(plan: &Plan, money: String) -> String {
    t!(if plan.is_counted { ids::PLAN_YEARLY } else { ids::PLAN_YEARLY_NOMINAL }, cost = money)
}

/// Gives the cases that a plan treats in a year, if treatment is all that it holds.
fn only_treated(plan: &Plan, study: &Study) -> Option<String> {
    let raised = raised(plan, study);
    let is_treatment = !raised.is_empty() && raised.iter().all(|(_, programme)| programme.is_treatment());
    is_treatment.then(|| amount(raised.iter().map(|(at, _)| plan.rows[*at].reached).sum::<f64>().round(), 2))
}

pub fn sentences(plan: &Plan, study: &Study) -> Lead {
    let mut package = study.planning.clone();
    package.take_package();
    let shown = plan.package.as_deref().unwrap_or(plan);
    let cost = yearly(plan, study.planning.money(shown.total.cost));
    if let Some(cases) = only_treated(plan, study).filter(|_| plan.aim == Indicator::Stunting) {
        return supported(t!(ids::PLAN_LEAD_TREATMENT, cases = cases, cost = cost), None, plan, study);
    }
    let lead = t!(
        if plan.is_empty() || package == study.planning { ids::PLAN_LEAD_PACKAGE } else { ids::PLAN_LEAD },
        output = indicator(shown.aim),
        points = points(shown.total.gain(shown.aim).points),
        cost = cost
    );
    let lead = supported(in_sequence([Some(lead), verdict(shown, study)]), None, shown, study);
    let invitation = plan.is_empty().then(|| t!(ids::PLAN_EMPTY));
    Lead { support: in_sequence([Some(lead.support), invitation]), ..lead }
}

/// Says whether the plan meets its target, where there is a real one.
pub fn verdict(plan: &Plan, study: &Study) -> Option<String> {
    let goal = Some(&plan.goal).filter(|goal| goal.kind != Kind::Example)?;
    let meets = |course: &Course| course.value <= goal.value;
    let id = match &plan.courses[..] {
        courses if courses.iter().all(|course| course.baseline <= goal.value) => ids::PLAN_VERDICT_ALREADY,
        courses if courses.iter().all(meets) => ids::PLAN_VERDICT_MET,
        [_, forecast] if meets(forecast) => ids::PLAN_VERDICT_WITH_PROGRESS,
        [level, _] if meets(level) => ids::PLAN_VERDICT_WITHOUT_WORSENING,
        _ => ids::PLAN_VERDICT_MISSED,
    };
    let named = if study.is_held_to_the_nation(goal) { ids::PLAN_GOAL_NATIONAL } else { ids::PLAN_GOAL };
    Some(t!(id, target = t!(named, year = goal.by, target = percent(goal.value))))
}

/// Names the future that a plan's hopeful course builds on.
pub fn basis(study: &Study) -> String {
    t!(if study.is_what_if() { ids::PLAN_BASIS_WHAT_IF } else { ids::PLAN_BASIS })
}

/// Says where the plan leaves its aim in the target's year.
fn prospect(plan: &Plan, study: &Study) -> String {
    let (output, year) = (indicator(plan.aim), plan.goal.by);
    let start = plan.rows.iter().filter(|row| row.is_raised()).map(|row| row.start).reduce(f64::min);
    let (id, alone) = if start.is_some() {
        (ids::PLAN_BETWEEN, ids::PLAN_ALONE)
    } else {
        (ids::PLAN_NOTHING, ids::PLAN_NOTHING_ALONE)
    };
    let (start, first) = (start.unwrap_or(year), &plan.courses[0]);
    let value = percent(first.value);
    match plan.courses.get(1) {
        Some(forecast) => {
            let (forecast, basis) = (percent(forecast.value), basis(study));
            t!(id, start = start, output = output, year = year, level = value, forecast = forecast, basis = basis)
        }
        None => {
            t!(alone, start = start, output = output, year = year, value = value, baseline = percent(first.baseline))
        }
    }
}

fn odds(plan: &Plan, study: &Study) -> Option<String> {
    let forecast = plan.courses.get(1).filter(|_| plan.goal.kind != Kind::Example)?;
    let (with, without) = (chance(forecast.chance?), chance(forecast.baseline_chance?));
    let id = if with == without { ids::PLAN_CHANCE_SAME } else { ids::PLAN_CHANCE };
    Some(t!(id, with = with, without = without, basis = basis(study)))
}

/// Puts the plan's prospect and its caveats under an answer, after any sentence that must come `first`.
pub fn supported(answer: String, first: Option<String>, plan: &Plan, study: &Study) -> Lead {
    let caveats = plan.caveats.iter().filter(|caveat| caveat.is_decisive()).map(say);
    let cautions = plan.courses.iter().flat_map(|course| study.cautions(&course.projection.cautions, plan.aim.name()));
    let lead = Lead::from((answer, in_sequence([first, Some(prospect(plan, study)), odds(plan, study)])));
    lead.with_caveats(caveats.chain(cautions))
}

/// Gives the caveats that the answer has not.
pub fn caveats(plan: &Plan) -> Vec<String> {
    plan.caveats.iter().filter(|caveat| !caveat.is_decisive()).map(say).collect()
}

/// Says what a plan leaves of the study's budget, where it has one.
pub fn against_budget(plan: &Plan, study: &Study) -> Option<String> {
    let (budget, money) = (study.planning.budget?, |dollars| study.planning.money(dollars));
    Some(match budget - plan.total.cost {
        left if left.abs() < 1e-3 * budget => t!(ids::PLAN_BUDGET_SPENT, budget = money(budget)),
        left if left > 0.0 => t!(ids::PLAN_BUDGET_LEFT, budget = money(budget), sum = money(left)),
        left => t!(ids::PLAN_BUDGET_OVER, budget = money(budget), sum = money(-left)),
    })
}

/// Gives the four figures, each as a label, a value and a line of doubt.
pub fn figures(plan: &Plan, study: &Study) -> [[String; 3]; 4] {
    let (Gain { points: fall, range: falls, cost_per_case, cost_per_case_range }, aim) =
        (plan.total.gain(plan.aim), plan.aim.name());
    let money = |dollars| study.planning.money(dollars);
    let children = |points: f64| match points / 100.0 * plan.children {
        few if few.abs() < 10.0 => digits((10.0 * few).round() / 10.0, 2),
        many => amount(many, 2),
    };
    let doubt = |interval: Interval, write: &dyn Fn(f64) -> String| {
        if interval.low == interval.high { String::new() } else { t!(ids::PLAN_RANGE, range = range(interval, write)) }
    };
    let per_case_doubt = match (cost_per_case, cost_per_case_range) {
        (Some(_), Some(interval)) => doubt(*interval, &money),
        (Some(_), None) => t!(ids::PLAN_RANGE_UNBOUNDED),
        (None, _) => String::new(),
    };
    let whom = || t!(ids::PLAN_FOR_CHILDREN, children = amount(plan.children, 3));
    let has_treatment = raised(plan, study).iter().any(|(_, programme)| programme.is_treatment());
    let (label, per_case) = (t!(format!("plan-per-case.{aim}")), cost_per_case.map_or("–".into(), money));
    let per_case = match only_treated(plan, study) {
        Some(cases) => [t!(ids::PLAN_TREATED), cases, t!(ids::PLAN_SAVES_LIVES)],
        None if has_treatment => [t!(ids::PLAN_PER_CASE, label = label), per_case, per_case_doubt],
        None => [label, per_case, per_case_doubt],
    };
    [
        [t!(ids::PLAN_POINTS, output = say(&plan.aim.term())), points(*fall), doubt(*falls, &points)],
        [t!(format!("plan-spared.{aim}")), children(*fall), doubt(*falls, &children)],
        [t!(ids::PLAN_COST), money(plan.total.cost), against_budget(plan, study).unwrap_or_else(whom)],
        per_case,
    ]
}

/// Only their text changes, so that they can follow a slider.
pub fn tiles(figures: Signal<Option<[[String; 3]; 4]>>) -> AnyView {
    let figures = Memo::new(move |_| figures.get());
    // A tile is narrow, and a sum that may not break at its space would break inside "million".
    let text = move |tile: usize, part: usize| {
        move || figures.read().as_ref().map(|all| all[tile][part].replace('\u{a0}', " "))
    };
    let tile = |at| {
        view! {
            <div>
                <dt>{text(at, 0)}</dt>
                <dd class="figure">{text(at, 1)}</dd>
                <dd class="hint">{text(at, 2)}</dd>
            </div>
        }
    };
    view! { <dl class="tiles" hidden=move || figures.read().is_none()>{[0, 1, 2, 3].map(tile)}</dl> }.into_any()
}
