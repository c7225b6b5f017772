//! What would these programmes do, and what would they cost?

use serde::{Deserialize, Serialize};

use super::course::Course;
use super::outcome::Outcome;
use super::setting::Setting;
use crate::analysis::answer::Analysis;
use crate::data::Indicator;
use crate::data::programmes::Programme;
use crate::message::{Message, Result};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::row;
use crate::study::goals::Goal;
use crate::study::{Lever, Planning, Study};
use crate::table::Table;

/// A plan gives what some coverage of each programme does and costs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// There is one for each programme, whether or not the plan raises it.
    pub rows: Vec<Row>,
    pub total: Outcome,
    /// This is the indicator that the goal and the courses are about.
    pub aim: Indicator,
    pub goal: Goal,
    /// The first has no other progress. The second is on top of the forecast, which only a place has.
    pub courses: Vec<Course>,
    /// This is the index of the course that the study builds on. A budget's target is to be reached in it.
    pub own_course: usize,
    /// As a scenario, these give the same courses.
    pub levers: Vec<Lever>,
    /// The figures are for this many children under five.
    pub children: f64,
    /// This says whether that is the place's own number.
    pub is_counted: bool,
    /// The figures for these rest on another place's.
    pub unsurveyed: Vec<Indicator>,
    /// Where the plan raises nothing, this is what the usual package of programmes would do.
    pub package: Option<Box<Plan>>,
    /// These change how the answer is to be read. They are among the notices too.
    pub caveats: Vec<Message>,
    pub notices: Vec<Message>,
}

/// A row is one programme's part in a plan. Coverages are in percent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    pub programme: String,
    pub today: f64,
    pub coverage: f64,
    pub start: f64,
    /// This is what it would do with no other programme, or beyond the one that it is a part of.
    pub alone: Outcome,
    /// This is its cost within the plan, where other programmes leave fewer cases to treat.
    pub cost: f64,
    /// This says how many times a year its price is paid within the plan.
    pub reached: f64,
    /// This is what it would do alone at the highest coverage, with no range.
    pub at_most: Outcome,
    /// This says so where its effect rests on an indicator that was never surveyed.
    pub borrowing: Option<Message>,
}

impl Row {
    pub fn is_raised(&self) -> bool {
        self.coverage > self.today
    }
}

impl Plan {
    pub fn is_empty(&self) -> bool {
        !self.rows.iter().any(Row::is_raised)
    }

    pub(super) fn at(setting: &Setting, coverage: &[f64]) -> Result<Self> {
        let Setting { combination, burden, draws, aim, .. } = setting;

        let total = setting.outcome([&combination.today, coverage], draws);
        let central = total.gain(*aim).points;
        let strength = |evidence| {
            let drawn = setting.points(&combination.impact(evidence, coverage))[setting.aim_index()];
            if central > 0.0 { drawn / central } else { 1.0 }
        };
        let (strengths, levers): (Vec<_>, _) =
            (draws.iter().map(strength).collect(), setting.levers(coverage, &setting.central));
        let courses = setting.futures.iter().map(|future| setting.course(future, &levers, &strengths));
        let caveats = setting.caveats(coverage);
        Ok(Self {
            rows: rows(setting, coverage),
            total,
            aim: *aim,
            goal: setting.goal.clone(),
            courses: courses.collect::<Result<_>>()?,
            own_course: setting.own_future,
            levers,
            children: burden.children(),
            is_counted: burden.counted.is_some(),
            unsurveyed: burden.unsurveyed.clone(),
            package: None,
            notices: [&caveats[..], &setting.assumptions(coverage), &setting.notices()].concat(),
            caveats,
        })
    }
}

fn rows(setting: &Setting, coverage: &[f64]) -> Vec<Row> {
    let (today, impact) = (&setting.combination.today, setting.impact(coverage));
    let highest: Vec<_> = today.iter().map(|today| today.max(setting.study.planning.most)).collect();
    let alone = |at, coverage: &[f64], draws| {
        let [without, with] = setting.alone(at, coverage);
        setting.outcome([&without, &with], draws)
    };
    let row = |(at, programme): (usize, &Programme)| Row {
        programme: programme.id.clone(),
        today: today[at],
        coverage: coverage[at],
        start: setting.timing(at).0,
        alone: alone(at, coverage, &setting.draws),
        cost: setting.cost_of(at, coverage, &impact),
        reached: setting.reached(at, coverage, &impact),
        at_most: alone(at, &highest, &[]),
        borrowing: setting.borrowing(programme),
    };
    setting.combination.programmes.iter().enumerate().map(row).collect()
}

impl Analysis for Plan {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let setting = Setting::of(study)?;
        Planning::check_together(|id| study.planning.coverage(id))?;
        let mut plan = Self::at(&setting, &setting.coverage(&study.planning))?;
        if plan.is_empty() {
            let mut package = study.planning.clone();
            package.take_package();
            plan.package = Some(Box::new(Self::at(&setting, &setting.coverage(&package))?));
        }
        Ok(plan)
    }

    fn table(&self) -> Table {
        let row = |name: &str,
                   today: Option<f64>,
                   coverage: Option<f64>,
                   Outcome { cost, stunting, wasting }: &Outcome| {
            row![name, today, coverage, *cost, stunting.points, stunting.range.low, stunting.range.high, wasting.points]
        };
        let rows = self.rows.iter().map(|own| row(&own.programme, Some(own.today), Some(own.coverage), &own.alone));
        let rows = rows.chain([row("total", None, None, &self.total)]).collect();
        #[rustfmt::skip]
        let columns = &["programme", "today", "coverage", "cost", "stunting", "stunting_low", "stunting_high", "wasting"];
        Table { columns, rows }
    }

    fn restatements(&self, _: &Spec) -> Vec<Message> {
        self.caveats.clone()
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
