//! What some coverages give in the long run, and how sure that is.

use serde::{Deserialize, Serialize};

use super::costs;
use super::evidence::Evidence;
use super::lives::Lives;
use super::setting::Setting;
use crate::data::Indicator;
use crate::numerics::statistics::Interval;

/// The long-run cost and effect of a change in coverage, assuming no other progress.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The added cost, in US dollars a year.
    pub cost: f64,
    /// The effect on stunting.
    pub stunting: Gain,
    /// The effect on wasting.
    pub wasting: Gain,
    /// The lives saved, or `None` if the place's deaths are unknown.
    pub lives: Option<Lives>,
}

/// The long-run effect of a change in coverage on one indicator.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Gain {
    /// The fall in prevalence, in percentage points.
    pub points: f64,
    /// The 95% interval of `points`, from the trials' confidence intervals.
    pub range: Interval,
    /// The cost of prevention per case averted, in US dollars, or `None` if no case is averted.
    ///
    /// A case is a stunted child, or an episode of wasting. The cost of treatment is left out, because the purpose of
    /// treatment is survival.
    pub cost_per_case: Option<f64>,
    /// The 95% interval of `cost_per_case`, or `None` if the trials are consistent with no gain at all.
    pub cost_per_case_range: Option<Interval>,
}

impl Outcome {
    /// Returns the effect on stunting for [`Indicator::Stunting`], and the effect on wasting for any other indicator.
    pub fn gain(&self, indicator: Indicator) -> &Gain {
        if indicator == Indicator::Stunting { &self.stunting } else { &self.wasting }
    }
}

impl Setting<'_> {
    /// Gives what is gained by going from one set of coverages to another. With no draws, the ranges are empty.
    pub fn outcome(&self, [from, to]: [&[f64]; 2], draws: &[Evidence]) -> Outcome {
        let draws = if from == to { &[] } else { draws };
        let cost = |from, to| self.cost(to, &self.impact(to)) - self.cost(from, &self.impact(from));
        let prevention = self.without_treatment(to);
        let points = spread(&self.central, draws, |evidence| self.points_between(evidence, from, to));
        let cases = spread(&self.central, draws, |evidence| self.cases_between(evidence, from, &prevention));
        let spent = cost(from, &prevention);
        let [stunting, wasting] = [0, 1].map(|aim| {
            let ((points, range), (cases, Interval { low, high })) = (points[aim], cases[aim]);
            Gain {
                points,
                range,
                cost_per_case: (cases > 0.0).then(|| spent / cases),
                cost_per_case_range: (low > 0.0).then(|| Interval { low: spent / high, high: spent / low }),
            }
        });
        let lives = self.lives_between(&self.central, from, to).map(|saved| {
            let drawn = draws.iter().filter_map(|evidence| self.lives_between(evidence, from, to));
            Lives::new(saved, range(saved, drawn), cost(from, to))
        });
        Outcome { cost: cost(from, to), stunting, wasting, lives }
    }

    pub fn lives_between(&self, evidence: &Evidence, from: &[f64], to: &[f64]) -> Option<f64> {
        let before = if from == self.combination.today { 0.0 } else { self.lives(evidence, from)? };
        Some(self.lives(evidence, to)? - before)
    }

    pub fn points_between(&self, evidence: &Evidence, from: &[f64], to: &[f64]) -> [f64; 2] {
        let [before, after] = [from, to].map(|coverage| self.points(&self.combination.impact(evidence, coverage)));
        [after[0] - before[0], after[1] - before[1]]
    }

    /// Gives the children a year who never become stunted, and the episodes of wasting a year that never begin.
    fn cases_between(&self, evidence: &Evidence, from: &[f64], to: &[f64]) -> [f64; 2] {
        let [before, after] = [from, to].map(|coverage| self.combination.impact(evidence, coverage).prevention);
        let episodes = |prevention| costs::episodes(&self.burden, prevention).iter().sum::<f64>();
        let stunted = self.resting.shares().stunting * self.burden.births();
        [stunted * (before.stunting - after.stunting), episodes(&before) - episodes(&after)]
    }

    fn without_treatment(&self, coverage: &[f64]) -> Vec<f64> {
        let (programmes, today) = (&self.combination.programmes, &self.combination.today);
        (0..coverage.len()).map(|at| if programmes[at].is_treatment() { today[at] } else { coverage[at] }).collect()
    }
}

/// Gives each of two figures by the central evidence, with its range over the draws.
fn spread(central: &Evidence, draws: &[Evidence], figures: impl Fn(&Evidence) -> [f64; 2]) -> [(f64, Interval); 2] {
    let central = figures(central);
    let drawn: Vec<_> = draws.iter().map(figures).collect();
    [0, 1].map(|at| (central[at], range(central[at], drawn.iter().map(|figures| figures[at]))))
}

/// Gives the 95% interval of a figure's draws, which always holds the figure itself.
pub fn range(central: f64, drawn: impl Iterator<Item = f64>) -> Interval {
    Interval::of_sample(&mut drawn.chain([central]).collect::<Vec<_>>()).including(central)
}
