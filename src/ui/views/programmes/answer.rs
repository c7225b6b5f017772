//! What a plan comes to, in sentences.

use super::summary::{Raised, Summary};
use crate::analysis::programmes::{Course, Plan, weighed_aims};
use crate::data::Indicator;
use crate::message::{Message, ids};
use crate::study::goals::{Goal, Kind};
use crate::study::{Method, Study};
use crate::table::one_decimal;
use crate::ui::lead::Lead;
use crate::ui::words::{amount, chance, digits, future_clause, in_sequence, lower, percent, points, say};

pub fn indicator(indicator: Indicator) -> String {
    lower(&say(&indicator.term()))
}

pub fn coverage(percent: f64) -> String {
    digits(percent, if percent < 10.0 { 2 } else { 3 }) + "%"
}

/// Writes a rough number of children or of lives.
pub fn headcount(count: f64) -> String {
    if count.abs() < 10.0 { digits(one_decimal(count), 2) } else { amount(count, 2) }
}

/// Writes a sum for a year, and says so where it is not for the place's own number of children.
pub fn yearly(is_counted: bool, money: String) -> String {
    t!(if is_counted { ids::PLAN_YEARLY } else { ids::PLAN_YEARLY_NOMINAL }, cost = money)
}

/// Adds to a label, or to a count, that it is for a nominal 1,000 children, unless the place's own are counted.
pub fn with_its_base(is_counted: bool, text: String) -> String {
    if is_counted { text } else { t!(ids::PLAN_NOMINAL, text = text) }
}

/// Writes a clause for each indicator that counts under wasting's `weight`, and joins them.
pub fn for_each_aim(weight: f64, clause: impl Fn(Indicator) -> String) -> String {
    let clauses = weighed_aims(weight).iter().copied().map(clause);
    clauses.reduce(|first, second| t!(ids::BUDGET_LEAD_BOTH, first = first, second = second)).unwrap_or_default()
}

/// Names the future that a plan's hopeful course builds on.
pub fn basis(study: &Study) -> String {
    t!(if study.is_what_if() { ids::PLAN_BASIS_WHAT_IF } else { ids::PLAN_BASIS })
}

pub fn is_about_the_untreated(caveat: &Message) -> bool {
    [ids::PLAN_UNTREATED, ids::PLAN_UNTREATED_PART].contains(&caveat.id.as_str())
}

impl Summary {
    /// Says where the aim stands in the target's year.
    pub fn prospect(&self) -> String {
        let id = match () {
            () if self.raised.is_empty() => ids::PLAN_YEAR_NOTHING,
            () if self.spends_a_sum && !self.is_counted => ids::PLAN_YEAR_NOMINAL,
            () => ids::PLAN_YEAR,
        };
        t!(
            id,
            output = say(&self.aim.term()),
            year = self.year,
            without = percent(self.without),
            with = percent(self.with)
        )
    }

    /// Leads with the target's year, or with the lives if they are what the plan is for.
    pub fn lead(&self, support: impl IntoIterator<Item = Option<String>>, study: &Study) -> Lead {
        let lives = self.lives.as_ref().filter(|_| self.is_for_lives && !self.raised.is_empty());
        let id = if self.is_counted { ids::LIVES_LEAD } else { ids::LIVES_LEAD_NOMINAL };
        let lives = lives.map(|lives| t!(id, lives = headcount(lives.saved)));
        let support = in_sequence([lives.is_some().then(|| self.prospect())].into_iter().chain(support));
        let (answer, contents) = (lives.unwrap_or_else(|| self.prospect()), self.contents(study));
        Lead { answer, support, contents, ..Lead::default() }
    }

    /// Names the cost and the programmes, for a reader who does not see the page.
    pub fn contents(&self, study: &Study) -> Vec<String> {
        let named = |own: &Raised| format!("{} {}", lower(&say(&own.programme.term())), coverage(own.coverage));
        let programmes: Vec<_> = self.raised.iter().map(named).collect();
        if programmes.is_empty() {
            return Vec::new();
        }
        let cost = yearly(self.is_counted, study.planning.money(self.cost));
        vec![
            t!(ids::PLAN_CONTENTS, start = self.start, cost = cost),
            t!(ids::PLAN_CONTENTS_PROGRAMMES, programmes = programmes.join("; ")),
        ]
    }

    /// Gives the caveats that are not decisive, and so not beside the answer.
    pub fn further_caveats(&self) -> impl Iterator<Item = &Message> {
        self.caveats.iter().filter(|caveat| !caveat.is_decisive())
    }
}

pub fn sentences(plan: &Plan, summary: &Summary, study: &Study) -> Lead {
    let (cost, output) = (yearly(plan.is_counted, study.planning.money(summary.cost)), indicator(plan.aim));
    let mut package = study.planning.clone();
    package.take_package();
    let support = match () {
        () if plan.is_empty() => [Some(t!(ids::PLAN_EMPTY)), None],
        () if summary.is_for_survival => [Some(t!(ids::PLAN_LEAD_SURVIVAL, output = output, cost = cost)), None],
        () => {
            let id = if package == study.planning { ids::PLAN_LEAD_PACKAGE } else { ids::PLAN_LEAD };
            [Some(t!(id, output = output, points = points(summary.points), cost = cost)), verdict(plan, study)]
        }
    };
    Lead { conditions: conditions(plan, study), ..summary.lead(support, study) }
        .with_caveats(decisive_caveats(plan, study))
}

/// Says which future a plan's numbers build on, and how likely the plan is to meet its target.
pub fn conditions(plan: &Plan, study: &Study) -> String {
    let future = plan.courses[plan.own_course].projection.method.map(|method| assumed_future(method, study));
    in_sequence([future, odds(plan, study)])
}

pub fn assumed_future(method: Method, study: &Study) -> String {
    match method {
        Method::Trend => t!(ids::BUDGET_ASSUMES_FORECAST, basis = basis(study)),
        _ => t!(ids::PLAN_CAPTION_FUTURE, future = future_clause(method)),
    }
}

/// Gives the chance of meeting the target with a plan and without it, where there is a plan and a real target.
pub fn odds(plan: &Plan, study: &Study) -> Option<String> {
    let course =
        Some(&plan.courses[plan.own_course]).filter(|_| !plan.is_empty() && plan.goal.kind != Kind::Example)?;
    let (with, without) = (chance(course.chance?), chance(course.baseline_chance?));
    let id = if with == without { ids::PLAN_CHANCE_SAME } else { ids::PLAN_CHANCE };
    Some(t!(id, target = target(&plan.goal, study.is_held_to_the_nation(&plan.goal)), with = with, without = without))
}

/// Gives a plan's caveats that change its answer, and those of the futures that it builds on.
pub fn decisive_caveats(plan: &Plan, study: &Study) -> Vec<String> {
    let cautions = plan.courses.iter().flat_map(|course| study.cautions(&course.projection.cautions, plan.aim.name()));
    plan.caveats.iter().filter(|caveat| caveat.is_decisive()).map(say).chain(cautions).collect()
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
    Some(t!(id, target = target(goal, study.is_held_to_the_nation(goal))))
}

pub fn target(goal: &Goal, is_the_nations: bool) -> String {
    t!(
        if is_the_nations { ids::PLAN_GOAL_NATIONAL } else { ids::PLAN_GOAL },
        year = goal.by,
        target = percent(goal.value)
    )
}

/// Says what a plan leaves of the study's budget, where it has one.
pub fn against_budget(cost: f64, study: &Study) -> Option<String> {
    let (budget, money) = (study.planning.budget?, |dollars| study.planning.money(dollars));
    Some(match budget - cost {
        left if left.abs() < 1e-3 * budget => t!(ids::PLAN_BUDGET_SPENT, budget = money(budget)),
        left if left > 0.0 => t!(ids::PLAN_BUDGET_LEFT, budget = money(budget), sum = money(left)),
        left => t!(ids::PLAN_BUDGET_OVER, budget = money(budget), sum = money(-left)),
    })
}
