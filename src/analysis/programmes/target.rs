//! The least budget that reaches a target.

use serde::{Deserialize, Serialize};

use super::corners::Corners;
use super::evidence::Evidence;
use super::frontier::Frontier;
use super::setting::Setting;
use crate::fitting::Calibration;
use crate::message::Result;
use crate::numerics::root::{Bracket, Precision};

const HALVINGS: usize = 30;

/// The cheapest mix that reaches the target in one future or, if no mix does, the mix that gets closest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LeastBudget {
    /// Whether the mix reaches the target.
    pub reaches: bool,
    /// The cost in US dollars a year.
    pub cost: f64,
    /// The prevalence of the plan's aim in the target's year, in percent.
    pub value: f64,
    /// The coverage of each programme, in percent.
    pub coverage: Vec<f64>,
}

impl Setting<'_> {
    /// The target must be reached on `evidence`. Costs are always those of the central estimates.
    pub fn least_budget(&self, future: &Calibration, corners: &Corners, evidence: &Evidence) -> Result<LeastBudget> {
        let (aim, today) = (self.aim_index(), &self.combination.today);
        let delivered = (0..today.len()).map(|at| self.delivered(future, at)).collect::<Result<Vec<_>>>()?;
        // What counts is what has been delivered by the target's year, so a slow or late programme is worth less.
        let gain = |coverage: &[f64]| {
            let in_time: Vec<_> =
                (0..today.len()).map(|at| today[at] + delivered[at] * (coverage[at] - today[at])).collect();
            self.points(&self.combination.impact(evidence, &in_time))[aim]
        };
        let frontier = Frontier::of(corners, gain);
        let value = |coverage: &[f64]| self.value_by_target(future, coverage, evidence);
        let reaches = |budget| value(&frontier.best(budget).coverage).map(|value| value <= self.goal.value);
        let (least, most) = frontier.cost_range();
        let budget = if reaches(least)? {
            least
        } else if reaches(most)? {
            Bracket { before: least, past: most }.try_bisect(Precision::Halvings(HALVINGS), reaches)?.past
        } else {
            most
        };
        let mix = frontier.best(budget);
        let value = value(&mix.coverage)?;
        Ok(LeastBudget { reaches: value <= self.goal.value, cost: mix.cost, value, coverage: mix.coverage })
    }

    /// Gives the part of a programme's long-run effect that shows by the target's year.
    fn delivered(&self, future: &Calibration, at: usize) -> Result<f64> {
        let [without, with] = self.alone(at, &vec![100.0; self.combination.today.len()]);
        let shares = self.resting.shares();
        let in_the_end = self.points_between(&self.central, &without, &with)[self.aim_index()]
            / (100.0 * [shares.stunting, shares.wasting()][self.aim_index()]);
        let value = |coverage| self.value_by_target(future, coverage, &self.central);
        let part = (1.0 - value(&with)? / value(&without)?) / in_the_end;
        Ok(if part.is_finite() { part.clamp(0.0, 1.0) } else { 0.0 })
    }
}
