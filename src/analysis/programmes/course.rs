//! A plan over time: as levers on the model's rates, and in each future.

use serde::{Deserialize, Serialize};

use super::evidence::Evidence;
use super::impact::Block;
use super::setting::Setting;
use crate::analysis::outlook::Projection;
use crate::fitting::{Calibration, forecast};
use crate::message::Result;
use crate::numerics::number::{inside_logit, logistic};
use crate::numerics::statistics::{Interval, mean};
use crate::solve::fixed_step::{self, FINE};
use crate::study::{Lever, Planning, Scenario, Study};
use crate::table::round_significant;

/// A lever has this many digits, which is enough for any figure that is shown.
const LEVER_DIGITS: usize = 6;
const SMALLEST_LEVER: f64 = 1e-9;

/// One future, projected without the plan and with the plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Course {
    /// The projection. Its first path is the baseline, and its second path is the plan.
    pub projection: Projection,
    /// The prevalence of the plan's aim in the target's year without the plan, in percent.
    pub baseline: f64,
    /// The prevalence of the plan's aim in the target's year with the plan, in percent.
    pub value: f64,
    /// The 95% interval of `value`, from the trials' confidence intervals alone.
    pub range: Interval,
    /// The probability, from 0 to 1, that a survey in the target's year finds the target met without the plan.
    ///
    /// `None` with constant rates.
    pub baseline_chance: Option<f64>,
    /// The same probability as `baseline_chance`, with the plan. `None` with constant rates.
    pub chance: Option<f64>,
}

impl Setting<'_> {
    /// Gives a programme's start and its ramp. The years up to the last survey cannot be changed.
    pub fn timing(&self, at: usize) -> (f64, f64) {
        let planning = &self.study.planning;
        let own = planning.of(&self.combination.programmes[at].id);
        let start = own.start.or(planning.start).unwrap_or(Planning::USUAL_START);
        (start.max(self.start()), own.ramp.unwrap_or(planning.ramp))
    }

    /// Gives the plan as levers. Programmes that start together share theirs, which multiply those of earlier ones.
    pub fn levers(&self, coverage: &[f64], evidence: &Evidence) -> Vec<Lever> {
        let factors = |coverage: &[f64]| self.resting.factors(&self.combination.impact(evidence, coverage));
        let today = &self.combination.today;
        let added = (0..coverage.len()).filter(|&at| coverage[at] != today[at]);
        let mut timings: Vec<_> = added.map(|at| self.timing(at)).collect();
        timings.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        timings.dedup();

        let (mut levers, mut before) = (Vec::new(), factors(today));
        for (start, ramp) in timings {
            let has_begun = |at: usize| self.timing(at) <= (start, ramp);
            let mut begun: Vec<_> =
                (0..coverage.len()).map(|at| if has_begun(at) { coverage[at] } else { today[at] }).collect();
            for block in &self.combination.blocks {
                if let &Block::Nested(whole, part) = block {
                    begun[part] = begun[part].min(begun[whole]);
                }
            }
            let after = factors(&begun);
            for (&(name, new), &(_, old)) in after.iter().zip(&before) {
                let change = round_significant(new / old - 1.0, LEVER_DIGITS);
                if change.abs() > SMALLEST_LEVER {
                    levers.push(Lever { start: Some(start), ramp, ..Lever::step(name, change) });
                }
            }
            before = after;
        }
        levers
    }

    /// Gives the aim's prevalence in the target's year.
    pub fn value_by_target(&self, future: &Calibration, coverage: &[f64], evidence: &Evidence) -> Result<f64> {
        Ok(self.values(future, self.levers(coverage, evidence), &[self.goal.by])?[0])
    }

    /// Gives the aim's prevalence in some years.
    pub fn values(&self, future: &Calibration, levers: Vec<Lever>, years: &[f64]) -> Result<Vec<f64>> {
        let (run, output) = (Scenario { levers, ..Scenario::baseline() }.applied_to(&future.outlook())?, self.output());
        Ok(fixed_step::trajectory(&run, years, FINE)?.iter().map(|outputs| outputs[output]).collect())
    }

    /// `strengths` are the plan's gains in draws of the trials, as multiples of its central gain.
    pub fn course(&self, future: &Calibration, levers: &[Lever], strengths: &[f64]) -> Result<Course> {
        let (by, target, output) = (self.goal.by, self.goal.value, self.output());
        let end = future.setup.until.max(by);
        let years = (0..).map(|years| self.start() + f64::from(years)).take_while(|year| *year < end);
        let study = Study {
            scenarios: Some(vec![Scenario { name: "plan".into(), levers: levers.to_vec() }]),
            times: years.chain([by, end]).collect(),
            ..Study::default()
        };
        let projection = Projection::lines(&study, future)?;
        let [baseline, value] = [0, 1].map(|path| projection.value_at(path, output, by));
        let mut values: Vec<_> =
            strengths.iter().map(|strength| (baseline - (baseline - value) * strength).max(0.0)).collect();

        let baseline_chance = projection.chance(0, output, by, target);
        let logit = |percent: f64| inside_logit(percent / 100.0);
        let chance = baseline_chance.and(projection.band_at(1, output, by)).map(|band| {
            // A weaker effect moves the band up, which is the same as moving the target down.
            let chance =
                |drawn| forecast::chance(value, band, 100.0 * logistic(logit(target) + logit(value) - logit(drawn)));
            mean(&values.iter().copied().map(chance).collect::<Vec<_>>())
        });
        let range = Interval::of_sample(&mut values).including(value);
        Ok(Course { projection, baseline, value, range, baseline_chance, chance })
    }
}
