//! What a plan, a budget's mix and a divided budget have in common, so that all are told in the same words.

use leptos::prelude::*;

use crate::analysis::programmes::{Budget, Lives, Plan};
use crate::analysis::{Allocation, Analysis, Interval};
use crate::data::Indicator;
use crate::data::programmes::Programme;
use crate::message::Message;
use crate::study::{Aim, Study};
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::widgets::{live, nothing};

#[derive(Clone, PartialEq)]
pub struct Summary {
    pub aim: Indicator,
    /// This is the year in which the first programme starts.
    pub start: f64,
    /// This is the target's year.
    pub year: f64,
    /// These are the aim's prevalence in that year.
    pub without: f64,
    pub with: f64,
    /// These are for the aim alone, in the long run.
    pub points: f64,
    pub spared: f64,
    pub spared_range: Interval,
    pub lives: Option<Lives>,
    /// Whether the answer leads with the lives.
    pub is_for_lives: bool,
    /// Whether every raised programme is there to save lives, and does little for the aim.
    pub is_for_survival: bool,
    /// Whether the coverages are what a given sum buys, so that even the prevalence depends on the number of children.
    pub spends_a_sum: bool,
    pub cost: f64,
    pub children: f64,
    pub is_counted: bool,
    pub raised: Vec<Raised>,
    pub caveats: Vec<Message>,
    pub notices: Vec<Message>,
}

/// A programme whose coverage goes up.
#[derive(Clone, PartialEq)]
pub struct Raised {
    pub programme: Programme,
    pub today: f64,
    pub coverage: f64,
    pub reached: f64,
    pub cost: f64,
}

/// Gives the year in which a plan's first programme starts, or `None` for an empty plan.
pub fn start(plan: &Plan) -> Option<f64> {
    plan.rows.iter().filter(|row| row.is_raised()).map(|row| row.start).reduce(f64::min)
}

/// A job whose summary is built once for each answer, however many parts of the view show it.
pub struct Summarised<A: Send + Sync + 'static> {
    pub job: Job<A>,
    summary: Memo<Option<Summary>>,
}

impl<A: Send + Sync> Clone for Summarised<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: Send + Sync> Copy for Summarised<A> {}

impl<A: Send + Sync> Summarised<A> {
    pub fn new(job: Job<A>, summarise: fn(&A, &Study) -> Summary) -> Self {
        Self { job, summary: Memo::new(move |_| job.with(summarise)) }
    }

    pub fn with<T>(self, read: impl FnOnce(&Summary, &Study) -> T) -> Option<T> {
        self.job.with(|_, study| self.summary.read().as_ref().map(|summary| read(summary, study))).flatten()
    }

    /// The view is built again for each answer.
    pub fn show(self, build: fn(&Summary, &Study) -> AnyView) -> AnyView {
        self.job.status.dimmed(live(move || self.with(build).unwrap_or_else(nothing)))
    }
}

impl<A: Analysis + Send + Sync> Summarised<A> {
    pub fn lead(self, sentences: fn(&A, &Summary, &Study) -> Lead) -> AnyView {
        self.job
            .lead(move |result, _| self.with(|summary, study| sentences(result, summary, study)).unwrap_or_default())
    }
}

impl Summary {
    pub fn of_plan(plan: &Plan, study: &Study) -> Self {
        let (course, gain) = (&plan.courses[plan.own_course], plan.total.gain(plan.aim));
        let children = |points: f64| points / 100.0 * plan.children;
        let rows = study.planning.programmes().into_iter().zip(&plan.rows).filter(|(_, row)| row.is_raised());
        let raised: Vec<_> = rows
            .map(|(programme, row)| Raised {
                programme,
                today: row.today,
                coverage: row.coverage,
                reached: row.reached,
                cost: row.cost,
            })
            .collect();
        let is_for_survival = raised.iter().all(|Raised { programme, .. }| {
            programme.is_only_for_survival() || (programme.is_treatment() && plan.aim == Indicator::Stunting)
        });
        Self {
            aim: plan.aim,
            start: start(plan).unwrap_or(plan.goal.by),
            year: plan.goal.by,
            without: course.baseline,
            with: course.value,
            points: gain.points,
            spared: children(gain.points),
            spared_range: Interval { low: children(gain.range.low), high: children(gain.range.high) },
            lives: plan.total.lives.clone(),
            is_for_lives: study.options().aim() == Some(Aim::Lives) || is_for_survival,
            is_for_survival,
            spends_a_sum: false,
            cost: plan.total.cost,
            children: plan.children,
            is_counted: plan.is_counted,
            raised,
            caveats: plan.caveats.clone(),
            notices: plan.notices.clone(),
        }
    }

    pub fn of_budget(budget: &Budget, study: &Study) -> Self {
        let spends_a_sum = study.planning.budget.is_some();
        // The sum that reaches a target is rounded up, and must read the same wherever it is shown.
        let (cost, reaches) = (budget.plan.total.cost, budget.least[budget.plan.own_course].reaches);
        let cost = if reaches && !spends_a_sum { study.planning.rounded_up(cost) } else { cost };
        Self { is_for_lives: budget.aims_at_lives, spends_a_sum, cost, ..Self::of_plan(&budget.plan, study) }
    }

    pub fn of_allocation(allocation: &Allocation, study: &Study) -> Self {
        let Allocation { total, children, by, .. } = *allocation;
        let (_, without, with) = allocation.course.iter().copied().find(|at| at.0 == by).unwrap_or_default();
        let all = study.planning.programmes().into_iter().zip(&allocation.purchases);
        let raised = all.filter(|(_, all)| all.coverage > all.today).map(|(programme, all)| Raised {
            programme,
            today: all.today,
            coverage: all.coverage,
            reached: all.reached,
            cost: all.part.cost,
        });
        Self {
            aim: allocation.aim,
            start: allocation.start,
            year: by,
            without,
            with,
            points: 100.0 * total.spared(allocation.aim) / children,
            spared: total.spared(allocation.aim),
            spared_range: allocation.aim_range,
            lives: allocation.lives.clone(),
            is_for_lives: allocation.aims_at_lives,
            is_for_survival: false,
            spends_a_sum: true,
            cost: total.cost,
            children,
            is_counted: true,
            raised: raised.collect(),
            caveats: allocation.caveats.clone(),
            notices: allocation.notices.clone(),
        }
    }
}
