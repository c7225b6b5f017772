//! What is the best use of a budget, and what is the least that reaches a target?

use serde::{Deserialize, Serialize};

use super::corners::Corners;
use super::frontier::{Frontier, Mix};
use super::locks::{check_covered, ranges_under, with_the_other_choice};
use super::plan::Plan;
use super::ranges::Ranges;
use super::setting::Setting;
use super::target::LeastBudget;
use super::worth::{Worth, aims_at_lives};
use crate::analysis::answer::Analysis;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::evenly;
use crate::study::{Aim, Options, Planning, Study};
use crate::table::{Table, round_significant};

/// Another mix is nearly as good if it has this part of the gain.
const NEARLY: f64 = 0.95;
/// It counts as another mix if it does without a programme that has this part of the money.
const MAIN_SHARE: f64 = 0.1;
const CURVE_STEPS: usize = 40;

/// The best mix of programmes for a yearly budget or, without a budget, the cheapest mix that reaches the target.
///
/// A gain is the long-run fall in prevalence, in percentage points: `(1 - weight) * stunting + weight * wasting`. If
/// the budget aims at lives, a gain is the lives saved each year.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Budget {
    /// The chosen mix, as a plan.
    pub plan: Plan,
    /// The weight of wasting in every gain, from 0 to 1. Stunting has the rest of the weight.
    pub weight: f64,
    /// Whether every gain is in lives.
    pub aims_at_lives: bool,
    /// The plan's weighted fall in prevalence, in percentage points, under any aim.
    pub points: f64,
    /// The plan's gain, by the trials' central estimates.
    pub gain: f64,
    /// The plan's gain, by the weak ends of the trials' confidence intervals.
    pub cautious_gain: f64,
    /// Pairs of a budget (US dollars a year) and the largest gain that it buys, by the trials' central estimates.
    pub curve: Vec<(f64, f64)>,
    /// The same pairs as `curve`, by the weak ends of the trials' confidence intervals.
    pub cautious_curve: Vec<(f64, f64)>,
    /// The best mixes as the budget grows from nothing to everything. The most cost-effective purchase comes first.
    pub steps: Vec<Alternative>,
    /// The least budget that reaches the target, for each of [`Plan::courses`].
    pub least: Vec<LeastBudget>,
    /// The best mix for the same money, by the other reading of the evidence.
    ///
    /// That reading is the weak ends of the confidence intervals, or the central estimates if the plan is cautious.
    pub counterpart: Alternative,
    /// A different mix with at least 95% of the plan's gain, or `None` if there is no such mix or no budget.
    pub runner_up: Option<Alternative>,
    /// The best mix with the other choice about [`Planning::severe_first`], or `None` if there is no budget.
    pub other_choice: Option<Alternative>,
    /// The best mix with no lock, exclusion or lowered cap. `None` if there are none, or no budget.
    pub without_limits: Option<Alternative>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// A mix of programmes to compare with the plan of a [`Budget`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Alternative {
    /// The coverage of each programme in percent, in the order of [`Plan::rows`].
    pub coverage: Vec<f64>,
    /// The cost in US dollars a year.
    pub cost: f64,
    /// The gain, by the trials' central estimates.
    pub gain: f64,
    /// The gain, by the weak ends of the trials' confidence intervals.
    pub cautious_gain: f64,
    /// The weighted fall in prevalence, in percentage points.
    pub points: f64,
    /// The fall in stunting alone, in percentage points.
    pub stunting_points: f64,
    /// The fall in wasting alone, in percentage points.
    pub wasting_points: f64,
    /// The lives saved each year, or `None` if the place's deaths are unknown.
    pub lives: Option<f64>,
}

impl Worth<'_> {
    fn alternative(&self, Mix { coverage, cost, .. }: Mix) -> Alternative {
        let central = &self.setting.central;
        let [stunting_points, wasting_points] = self.setting.points(&self.setting.impact(&coverage));
        Alternative {
            stunting_points,
            wasting_points,
            gain: self.gain(&coverage, false),
            cautious_gain: self.gain(&coverage, true),
            points: self.points(&coverage, central),
            lives: self.setting.lives(central, &coverage),
            coverage,
            cost,
        }
    }

    /// Gives the best mix for the budget under other limits, if there is a budget and they can hold.
    fn under(&self, planning: &Planning) -> Option<Alternative> {
        let budget = planning.budget?;
        let corners = Corners::of(self.setting, &ranges_under(&[self.setting], planning).ok()?[0]);
        let frontier = Frontier::of(&corners, |coverage| self.gain(coverage, planning.cautious));
        (frontier.cost_range().0 <= budget).then(|| self.alternative(frontier.best(budget)))
    }

    /// Tries doing without each of the main programmes of the best mix in turn.
    fn runner_up(&self, frontier: &Frontier, ranges: &Ranges, best: &Mix, budget: f64) -> Option<Alternative> {
        let impact = self.setting.impact(&best.coverage);
        let is_main = |&at: &usize| {
            best.coverage[at] > ranges.low[at]
                && self.setting.cost_of(at, &best.coverage, &impact) >= MAIN_SHARE * best.cost
        };
        let others =
            (0..best.coverage.len()).filter(is_main).map(|at| frontier.without(at, ranges.low[at]).best(budget));
        let next = others.max_by(|a, b| a.gain.total_cmp(&b.gain))?;
        (next.gain >= NEARLY * best.gain).then(|| self.alternative(next))
    }
}

impl Analysis for Budget {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let (setting, is_cautious) = (Setting::of(study)?, study.planning.cautious);
        let (ranges, worth) = (ranges_under(&[&setting], &study.planning)?.remove(0), Worth::of(&setting)?);
        let corners = Corners::of(&setting, &ranges);
        let frontiers =
            [false, true].map(|is_cautious| Frontier::of(&corners, |coverage| worth.gain(coverage, is_cautious)));
        let [own, other] = [is_cautious, !is_cautious].map(|is_cautious| &frontiers[usize::from(is_cautious)]);
        let least =
            setting.futures.iter().map(|future| setting.least_budget(future, &corners, worth.evidence(is_cautious)));
        let least = least.collect::<Result<Vec<_>>>()?;

        let (coverage, runner_up, mut notices) = match study.planning.budget {
            Some(budget) => {
                check_covered(&study.planning, own.cost_range().0)?;
                let best = own.best(budget);
                let runner_up = worth.runner_up(own, &ranges, &best, budget);
                (best.coverage, runner_up, Vec::new())
            }
            None => {
                let least = &least[setting.own_future];
                (least.coverage.clone(), None, vec![verdict(&setting, least)])
            }
        };
        let mut plan = Plan::at(&setting, &coverage, &setting.draws())?;
        if study.planning.budget.is_none() {
            // Coverage that exists already makes a given plan cheaper, but leaves only dearer ways to a target.
            let messages = plan.caveats.iter_mut().chain(&mut plan.notices);
            for unknown in messages.filter(|message| message.id == ids::PLAN_TODAY_UNKNOWN) {
                *unknown = message!(ids::BUDGET_TODAY_UNKNOWN);
            }
        }
        notices.extend(plan.notices.iter().cloned());
        if !aims_at_lives(study) {
            let has_asked = study.options().aim() == Some(Aim::Lives);
            notices.push(message!(if has_asked { ids::LIVES_NEED_A_BUDGET } else { ids::BUDGET_LEAVES_OUT_SURVIVAL }));
        }
        let (_, most) = frontiers[0].cost_range();

        Ok(Self {
            weight: worth.weight,
            aims_at_lives: aims_at_lives(study),
            points: worth.points(&coverage, &setting.central),
            other_choice: worth.under(&with_the_other_choice(&study.planning)),
            without_limits: study.planning.without_limits().and_then(|free| worth.under(&free)),
            gain: worth.gain(&coverage, false),
            cautious_gain: worth.gain(&coverage, true),
            curve: curve(&frontiers[0], most),
            cautious_curve: curve(&frontiers[1], most),
            steps: own.steps().into_iter().map(|mix| worth.alternative(mix)).collect(),
            least,
            counterpart: worth.alternative(other.best(study.planning.budget.unwrap_or(plan.total.cost))),
            runner_up,
            plan,
            notices,
        })
    }

    fn table(&self) -> Table {
        self.plan.table()
    }

    fn table_with(&self, options: &Options) -> Table {
        self.plan.table_with(options)
    }

    fn restatements(&self, spec: &Spec) -> Vec<Message> {
        let verdicts = self.notices.iter().filter(|notice| notice.id.starts_with("budget-verdict"));
        verdicts.cloned().chain(self.plan.restatements(spec)).collect()
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

fn verdict(setting: &Setting, least: &LeastBudget) -> Message {
    message!(
        if least.reaches { ids::BUDGET_VERDICT_REACHED } else { ids::BUDGET_VERDICT_MISSED },
        output = setting.aim.term(),
        target = setting.goal.value,
        year = setting.goal.by,
        value = least.value,
        cost = round_significant(least.cost, 4)
    )
}

/// The sums are closest together at the start, where the curve bends most.
fn curve(frontier: &Frontier, most: f64) -> Vec<(f64, f64)> {
    let (least, _) = frontier.cost_range();
    let spaced = evenly(0.0, 1.0, CURVE_STEPS).into_iter().map(|part| least + part * part * (most - least).max(0.0));
    let mut sums: Vec<_> = spaced.chain(frontier.steps().iter().map(|mix| mix.cost)).collect();
    sums.sort_by(f64::total_cmp);
    sums.dedup();
    sums.into_iter().map(|sum| (sum, frontier.best(sum).gain)).collect()
}
