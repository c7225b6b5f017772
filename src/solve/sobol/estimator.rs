//! The indices and their intervals.
//!
//! The points of one scrambling are not independent, and their spread says little of their error. So the samples are
//! shared among a few independent scramblings. A control variate wins back the accuracy that the smaller sets lose.

use serde::{Deserialize, Serialize};

use super::pilot::Pilot;
use super::sampling::each_group;
use super::sums::{LaneSums, Sums};
use super::surrogate::{Evaluator, expected_sums};
use crate::message;
use crate::message::{Result, ids};
use crate::numerics::number::Lanes;
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::{Interval, mean, student_95};

/// More of them would give intervals as wide, around a less accurate estimate.
const REPLICATES: usize = 4;
/// One thread's task has at most this many samples, and a replicate has at least this many tasks.
const CHUNK: usize = 512;
const FEWEST_CHUNKS: usize = 4;
/// A response whose standard deviation is under this part of its size varies only by rounding.
const CONSTANT: f64 = 1e-10;

/// The Sobol indices of one factor for one response.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Indices {
    /// The first-order index: the fraction of variance that the factor explains alone.
    pub first: Index,
    /// The total-order index, which includes the factor's interactions with other factors.
    pub total: Index,
}

/// A Sobol index: a fraction of a response's variance.
///
/// Sampling error can carry an estimate outside 0 to 1, so the value and the interval are clamped to that range.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Index {
    /// The estimate, from 0 to 1.
    pub value: f64,
    /// The 95% confidence interval.
    pub interval: Interval,
}

impl Index {
    /// Returns whether the confidence interval includes zero.
    pub fn could_be_zero(self) -> bool {
        self.interval.low == 0.0
    }
}

/// Gives the indices by response and input, and how many samples were lost to failed runs. `function` makes one
/// evaluator for each task, so that it may keep working memory.
pub fn estimate<F: FnMut(&[Lanes], &mut [Lanes])>(
    function: impl Fn() -> F + Sync,
    (inputs, responses): (usize, usize),
    samples: usize,
    seed: u32,
    progress: Progress,
) -> Result<(Vec<Option<Vec<Indices>>>, usize)> {
    let in_batches = || {
        let mut function = function();
        move |points: &[Lanes], values: &mut [Lanes]| {
            for (at, values) in values.chunks_mut(responses).enumerate() {
                function(&points[at * inputs..][..inputs], values);
            }
        }
    };
    estimate_in_batches(in_batches, (inputs, responses), samples, seed, progress)
}

/// Does as [`estimate`] does, with an evaluator that takes several points, one after another.
pub fn estimate_in_batches<F: FnMut(&[Lanes], &mut [Lanes])>(
    function: impl Fn() -> F + Sync,
    (inputs, responses): (usize, usize),
    samples: usize,
    seed: u32,
    progress: Progress,
) -> Result<(Vec<Option<Vec<Indices>>>, usize)> {
    let shape = (inputs, responses);
    let pilot = Pilot::run(&function, shape, samples, scrambling(seed, REPLICATES), progress);
    // Sums of values near zero lose fewer digits, and the first-order estimator is less noisy.
    let centres: Vec<_> = (0..responses).map(|response| pilot.mean(response)).collect();
    let surrogates: Vec<_> = (0..responses).map(|response| pilot.surrogate(response)).collect();
    let expected = expected_sums(&surrogates, inputs);

    let chunks = samples.div_ceil(REPLICATES * CHUNK).max(FEWEST_CHUNKS);
    let sum_chunk = |task: usize| {
        let (replicate, chunk) = (task / chunks, task % chunks);
        let size = (samples + replicate) / REPLICATES;
        let edge = |chunk: usize| (chunk as u64 * size as u64 / chunks as u64) as usize;
        let (mut own, mut control, mut count) = (LaneSums::new(shape), LaneSums::new(shape), 0.0);
        let mut evaluator = Evaluator::new(&surrogates, inputs);
        each_group(
            function(),
            inputs,
            &centres,
            (scrambling(seed, replicate), edge(chunk)..edge(chunk + 1)),
            |group| {
                (0..responses).for_each(|response| own.add(response, group.values_of(response)));
                evaluator.add_to(&mut control, group);
                count += group.count();
            },
        );
        (replicate, own.over(count), control.over(count))
    };
    let mut plain = vec![Sums::new(shape); REPLICATES];
    let mut controlled = plain.clone();
    parallel::for_each(REPLICATES * chunks, progress, sum_chunk, |(replicate, own, control)| {
        plain[replicate].add(&own, 1.0);
        for (sums, times) in [(&own, 1.0), (&control, -1.0), (&expected, own.count)] {
            controlled[replicate].add(sums, times);
        }
    });

    let (plain, controlled) = (Jackknife::of(&plain), Jackknife::of(&controlled));
    let failed = samples - plain.all.count as usize;
    if failed > samples / 2 {
        return Err(message!(ids::SAMPLES_MOSTLY_FAILED, failed = failed, count = samples));
    }
    let of_response = |response: usize| {
        let varies = |sums: &Sums| sums.variance(response).sqrt() > CONSTANT * centres[response].abs();
        // The surrogate's variances are those of the whole cube, and a rare outlier in the pilot can spoil its fit.
        let jackknife = if failed == 0 && controlled.agrees_with(&plain, response) { &controlled } else { &plain };
        let indices = |input| Indices {
            first: jackknife.index(|sums| sums.first_order(response, input)),
            total: jackknife.index(|sums| sums.total_order(response, input)),
        };
        plain.without_each.iter().all(varies).then(|| (0..inputs).map(indices).collect())
    };
    Ok(((0..responses).map(of_response).collect(), failed))
}

fn scrambling(seed: u32, replicate: usize) -> u32 {
    seed.wrapping_add((replicate as u32).wrapping_mul(0xc2b2_ae35))
}

/// This holds the sums of all the replicates, and of all but each one in turn.
struct Jackknife {
    all: Sums,
    without_each: Vec<Sums>,
    critical_value: f64,
}

impl Jackknife {
    fn of(replicates: &[Sums]) -> Self {
        let mut all = replicates[0].clone();
        replicates[1..].iter().for_each(|replicate| all.add(replicate, 1.0));
        let without = |replicate: &Sums| {
            let mut others = all.clone();
            others.add(replicate, -1.0);
            others
        };
        let without_each = replicates.iter().map(without).collect();
        Self { all, without_each, critical_value: student_95(REPLICATES - 1) }
    }

    /// Tells whether the two find a response's variance within a factor of two of each other.
    fn agrees_with(&self, other: &Self, response: usize) -> bool {
        let mut pairs = self.without_each.iter().zip(&other.without_each);
        pairs.all(|(own, other)| (0.5..2.0).contains(&(own.variance(response) / other.variance(response))))
    }

    fn index(&self, statistic: impl Fn(&Sums) -> f64) -> Index {
        let (value, others) = (statistic(&self.all), self.without_each.iter().map(&statistic).collect::<Vec<_>>());
        let centre = mean(&others);
        let squares: Vec<_> = others.iter().map(|other| (other - centre).powi(2)).collect();
        let margin = self.critical_value * (mean(&squares) * (REPLICATES - 1) as f64).sqrt();
        let share = |value: f64| value.clamp(0.0, 1.0);
        Index { value: share(value), interval: Interval { low: share(value - margin), high: share(value + margin) } }
    }
}
