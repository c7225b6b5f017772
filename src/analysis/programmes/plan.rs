//! What would these programmes do, and what would they cost?

use serde::{Deserialize, Serialize};

use super::course::Course;
use super::evidence::Evidence;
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
use crate::study::{Lever, Options, Planning, Study};
use crate::table::Table;

/// The effects and costs of a given coverage of each programme.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Plan {
    /// A row for each programme, whether or not the plan raises its coverage.
    pub rows: Vec<Row>,
    /// The cost and effect of all the programmes together.
    pub total: Outcome,
    /// The indicator that `goal` and `courses` are about.
    pub aim: Indicator,
    /// The target for `aim`.
    pub goal: Goal,
    /// The plan in each future: first with no other progress, and then on top of the forecast.
    ///
    /// Only a study that uses a place's surveys has the second course.
    pub courses: Vec<Course>,
    /// The index in `courses` of the future that the study builds on. A budget must reach its target in this course.
    pub own_course: usize,
    /// The plan as levers. A scenario with these levers reproduces `courses`.
    pub levers: Vec<Lever>,
    /// The number of children under five that the costs and counts are for.
    pub children: f64,
    /// Whether `children` is the place's real population, and not a nominal 1,000.
    pub is_counted: bool,
    /// The deaths at 1 to 59 months per 1,000 births that the lives rest on, or `None` if they are unknown.
    pub deaths: Option<f64>,
    /// The indicators that the place has never surveyed. Their values are borrowed from another place.
    pub unsurveyed: Vec<Indicator>,
    /// The plan for the usual package of programmes. `None` unless this plan raises no coverage.
    pub package: Option<Box<Plan>>,
    /// Warnings that change how the result should be read.
    pub caveats: Vec<Message>,
    /// What a reader must know to trust the result, including the caveats.
    pub notices: Vec<Message>,
}

/// One programme's part in a [`Plan`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The id of the programme.
    pub programme: String,
    /// Today's coverage, in percent.
    pub today: f64,
    /// The planned coverage, in percent.
    pub coverage: f64,
    /// The year in which the programme starts.
    pub start: f64,
    /// The programme's outcome with no other programme raised.
    ///
    /// If the programme is part of another programme, the outcome is what it adds to that other programme.
    pub alone: Outcome,
    /// The programme's cost within the plan, in US dollars a year. Other programmes may leave fewer cases to treat.
    pub cost: f64,
    /// The number of times a year that the programme's price is paid within the plan, beyond today's coverage.
    pub reached: f64,
    /// The outcome as in `alone`, but at the highest coverage and without uncertainty intervals.
    pub at_most: Outcome,
    /// A warning if the programme's effect depends on an indicator that was never surveyed, and `None` otherwise.
    pub borrowing: Option<Message>,
}

impl Row {
    /// Returns whether the planned coverage is above today's coverage.
    pub fn is_raised(&self) -> bool {
        self.coverage > self.today
    }
}

impl Plan {
    /// Returns whether the plan raises no programme's coverage.
    pub fn is_empty(&self) -> bool {
        !self.rows.iter().any(Row::is_raised)
    }

    /// `draws` are those of [`Setting::draws`], which are slow to make.
    pub(super) fn at(setting: &Setting, coverage: &[f64], draws: &[Evidence]) -> Result<Self> {
        let Setting { combination, burden, aim, .. } = setting;

        let total = setting.outcome([&combination.today, coverage], draws);
        let central = total.gain(*aim).points;
        let strength = |evidence| {
            let drawn = || setting.points(&combination.impact(evidence, coverage))[setting.aim_index()];
            if central > 0.0 { drawn() / central } else { 1.0 }
        };
        let (strengths, levers): (Vec<_>, _) =
            (draws.iter().map(strength).collect(), setting.levers(coverage, &setting.central));
        let courses = setting.futures.iter().map(|future| setting.course(future, &levers, &strengths));
        let caveats = setting.caveats(coverage);
        Ok(Self {
            rows: rows(setting, coverage, draws),
            total,
            aim: *aim,
            goal: setting.goal.clone(),
            courses: courses.collect::<Result<_>>()?,
            own_course: setting.own_future,
            levers,
            children: burden.children(),
            is_counted: burden.counted.is_some(),
            deaths: setting.study.deaths(),
            unsurveyed: burden.unsurveyed.clone(),
            package: None,
            notices: [&caveats[..], &setting.assumptions(coverage), &setting.notices()].concat(),
            caveats,
        })
    }
}

fn rows(setting: &Setting, coverage: &[f64], draws: &[Evidence]) -> Vec<Row> {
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
        alone: alone(at, coverage, draws),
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
        let draws = setting.draws();
        let mut plan = Self::at(&setting, &setting.coverage(&study.planning), &draws)?;
        if plan.is_empty() {
            let mut package = study.planning.clone();
            package.take_package();
            plan.package = Some(Box::new(Self::at(&setting, &setting.coverage(&package), &draws)?));
        }
        Ok(plan)
    }

    fn table(&self) -> Table {
        self.table_with(&Options::default())
    }

    fn table_with(&self, options: &Options) -> Table {
        #[rustfmt::skip]
        let columns = &["programme", "today", "coverage", "cost", "stunting", "stunting_low", "stunting_high", "wasting", "lives"];
        let row = |name: &str, today: Option<f64>, coverage: Option<f64>, outcome: &Outcome| {
            let Outcome { cost, stunting, wasting, lives } = outcome;
            let (range, lives) = (stunting.range, lives.as_ref().map(|lives| lives.saved));
            row![name, today, coverage, *cost, stunting.points, range.low, range.high, wasting.points, lives]
        };
        let rows = self.rows.iter().map(|own| row(&own.programme, Some(own.today), Some(own.coverage), &own.alone));
        lives_if_asked(Table { columns, rows: rows.chain([row("total", None, None, &self.total)]).collect() }, options)
    }

    fn restatements(&self, _: &Spec) -> Vec<Message> {
        self.caveats.clone()
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

/// Drops a table's last column, `lives`, unless it was asked for.
pub fn lives_if_asked(mut table: Table, options: &Options) -> Table {
    if !options.lists_lives() {
        table.columns = &table.columns[..table.columns.len() - 1];
        table.rows.iter_mut().for_each(|row| _ = row.pop());
    }
    table
}
