//! What a plan, a budget's mix and a divided budget have in common, so that all are told in the same words.

use crate::analysis::programmes::{Lives, Plan};
use crate::analysis::{Allocation, Interval};
use crate::data::Indicator;
use crate::data::programmes::Programme;
use crate::message::Message;
use crate::study::{Aim, Study};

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
    /// These are for the long run.
    pub points: f64,
    pub spared: f64,
    pub spared_range: Interval,
    pub lives: Option<Lives>,
    pub is_for_lives: bool,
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
        let is_for_survival = |Raised { programme, .. }: &Raised| {
            programme.is_only_for_survival() || (programme.is_treatment() && plan.aim == Indicator::Stunting)
        };
        Self {
            aim: plan.aim,
            start: plan.rows.iter().filter(|row| row.is_raised()).map(|row| row.start).fold(f64::INFINITY, f64::min),
            year: plan.goal.by,
            without: course.baseline,
            with: course.value,
            points: gain.points,
            spared: children(gain.points),
            spared_range: Interval { low: children(gain.range.low), high: children(gain.range.high) },
            lives: plan.total.lives.clone(),
            is_for_lives: study.options().aim() == Some(Aim::Lives) || raised.iter().all(is_for_survival),
            cost: plan.total.cost,
            children: plan.children,
            is_counted: plan.is_counted,
            raised,
            caveats: plan.caveats.clone(),
            notices: plan.notices.clone(),
        }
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
            points: 100.0 * total.children_spared / children,
            spared: total.children_spared,
            spared_range: allocation.spared_range,
            lives: allocation.lives.clone(),
            is_for_lives: allocation.aims_at_lives,
            cost: total.cost,
            children,
            is_counted: true,
            raised: raised.collect(),
            caveats: allocation.caveats.clone(),
            notices: allocation.notices.clone(),
        }
    }
}
