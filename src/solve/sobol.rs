//! Sobol indices of any function on the unit cube, in memory that does not grow with the samples.
//!
//! Each sample is two points, A and B, of an Owen-scrambled Sobol sequence, and for each input the
//! point A with that input taken from B. Only running sums are kept.

use serde::{Deserialize, Serialize};

use super::bounds::succeeded;
use crate::message;
use crate::message::Result;
use crate::models::BATCH;
use crate::numerics::number::{LANES, Lanes};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::sequence;
use crate::numerics::statistics::{Interval, mean, student_95};

/// Intervals come from leaving out each of this many stretches of the sequence in turn.
const BLOCKS: usize = 16;
/// One thread's task has this many samples.
const CHUNK: usize = 512;
/// The sequence has this many points. Past them it starts again under another scrambling.
const SEQUENCE: usize = 1 << 16;
/// A response whose standard deviation is under this part of its size varies only by rounding.
const CONSTANT: f64 = 1e-10;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Indices {
    pub first: Index,
    pub total: Index,
}

/// An index is a share of variance. Sampling error can carry an estimate outside 0 to 1; it is brought back.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Index {
    pub value: f64,
    pub interval: Interval,
}

impl Index {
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
    // Sums of values near zero lose fewer digits, and the first-order estimator is less noisy.
    let mut centre = vec![Lanes::ZERO; responses];
    function()(&vec![Lanes::HALF; inputs], &mut centre);
    for lanes in centre.iter_mut().filter(|lanes| !succeeded(lanes.to_array()[0])) {
        *lanes = Lanes::ZERO;
    }

    let chunks_a_block = samples.div_ceil(BLOCKS * CHUNK);
    let chunks = BLOCKS * chunks_a_block;
    let edge = |chunk: usize| (chunk as u64 * samples as u64 / chunks as u64) as usize;
    let sum_chunk =
        |chunk| (chunk / chunks_a_block, sum(function(), inputs, &centre, edge(chunk)..edge(chunk + 1), seed));
    let mut blocks = vec![Sums::new(inputs, responses); BLOCKS];
    parallel::for_each(chunks, progress, sum_chunk, |(block, sums)| blocks[block].add(&sums, 1.0));

    let mut all = Sums::new(inputs, responses);
    for block in blocks.iter() {
        all.add(block, 1.0);
    }
    let failed = samples - all.count as usize;
    if failed > samples / 2 {
        return Err(message!("samples-mostly-failed", failed = failed, count = samples));
    }
    let without = |block: &Sums| {
        let mut others = all.clone();
        others.add(block, -1.0);
        others
    };
    let (replicates, critical_value) = (blocks.iter().map(without).collect::<Vec<_>>(), student_95(BLOCKS - 1));
    let of_response = |response: usize| {
        let varies = |sums: &Sums| sums.variance(response).sqrt() > CONSTANT * centre[response].to_array()[0].abs();
        let indices = |input| Indices {
            first: jackknife(&all, &replicates, critical_value, |sums| sums.first_order(response, input)),
            total: jackknife(&all, &replicates, critical_value, |sums| sums.total_order(response, input)),
        };
        replicates.iter().all(varies).then(|| (0..inputs).map(indices).collect())
    };
    Ok(((0..responses).map(of_response).collect(), failed))
}

fn jackknife(all: &Sums, replicates: &[Sums], critical_value: f64, statistic: impl Fn(&Sums) -> f64) -> Index {
    let (value, others) = (statistic(all), replicates.iter().map(&statistic).collect::<Vec<_>>());
    let centre = mean(&others);
    let squares: Vec<_> = others.iter().map(|other| (other - centre).powi(2)).collect();
    let margin = critical_value * (mean(&squares) * (BLOCKS - 1) as f64).sqrt();
    let share = |value: f64| value.clamp(0.0, 1.0);
    Index { value: share(value), interval: Interval { low: share(value - margin), high: share(value + margin) } }
}

/// Each response has Σf, Σf², and then for each input Σf(B)·d and Σd², where d = f(AB) − f(A).
#[derive(Clone)]
struct Sums {
    count: f64,
    width: usize,
    terms: Vec<f64>,
}

impl Sums {
    fn new(inputs: usize, responses: usize) -> Self {
        let width = 2 + 2 * inputs;
        Self { count: 0.0, width, terms: vec![0.0; width * responses] }
    }

    fn add(&mut self, other: &Self, sign: f64) {
        self.count += sign * other.count;
        for (term, other) in self.terms.iter_mut().zip(&other.terms) {
            *term += sign * other;
        }
    }

    fn mean(&self, response: usize, term: usize) -> f64 {
        self.terms[response * self.width + term] / self.count
    }

    /// The variance is over both A and B.
    fn variance(&self, response: usize) -> f64 {
        self.mean(response, 1) / 2.0 - (self.mean(response, 0) / 2.0).powi(2)
    }

    /// This is the estimator of Saltelli et al. 2010, doi:10.1016/j.cpc.2009.09.018.
    fn first_order(&self, response: usize, input: usize) -> f64 {
        self.mean(response, 2 + 2 * input) / self.variance(response)
    }

    /// This is the estimator of Jansen 1999, doi:10.1016/S0010-4655(98)00154-4.
    fn total_order(&self, response: usize, input: usize) -> f64 {
        self.mean(response, 3 + 2 * input) / 2.0 / self.variance(response)
    }
}

fn sum(
    mut function: impl FnMut(&[Lanes], &mut [Lanes]),
    inputs: usize,
    centre: &[Lanes],
    samples: std::ops::Range<usize>,
    seed: u32,
) -> Sums {
    let responses = centre.len();
    let mut sums = Sums::new(inputs, responses);
    let mut terms = vec![Lanes::ZERO; sums.terms.len()];
    let mut point = vec![Lanes::ZERO; (2 * inputs).next_multiple_of(4)];
    let (mut a, mut b) = (Vec::with_capacity(BATCH * inputs), Vec::with_capacity(BATCH * inputs));
    // They go by A, B and each mix of the two, then by the batch's group of lanes, and then by response.
    let mut values = vec![Lanes::ZERO; (inputs + 2) * BATCH * responses];
    for start in samples.clone().step_by(BATCH * LANES) {
        let firsts = (start..samples.end).step_by(LANES).take(BATCH);
        a.clear();
        b.clear();
        for first in firsts.clone() {
            fill_points(&mut point, first, seed);
            a.extend_from_slice(&point[..inputs]);
            b.extend_from_slice(&point[inputs..2 * inputs]);
        }
        let batch = firsts.len() * responses;
        let values = &mut values[..(inputs + 2) * batch];
        let (at_ends, at_mixes) = values.split_at_mut(2 * batch);
        function(&a, &mut at_ends[..batch]);
        function(&b, &mut at_ends[batch..]);
        for (input, at_mix) in at_mixes.chunks_mut(batch).enumerate() {
            swap_input(&mut a, &mut b, input, inputs);
            function(&a, at_mix);
            swap_input(&mut a, &mut b, input, inputs);
        }

        for (group, first) in firsts.enumerate() {
            let place = |matrix: usize, response: usize| matrix * batch + group * responses + response;
            let own = |matrix: usize| place(matrix, 0)..place(matrix, responses);
            // A lane past the end, or with a failed run, is set to the centre, where it adds nothing.
            let sizes = (0..inputs + 2)
                .flat_map(|matrix| &values[own(matrix)])
                .fold(Lanes::ZERO, |size, value| size + value.abs());
            for (lane, size) in sizes.to_array().into_iter().enumerate() {
                if first + lane < samples.end && succeeded(size / (inputs + 2) as f64) {
                    sums.count += 1.0;
                    continue;
                }
                for matrix in 0..inputs + 2 {
                    for (value, centre) in values[own(matrix)].iter_mut().zip(centre) {
                        value.as_mut_array()[lane] = centre.to_array()[lane];
                    }
                }
            }
            for (response, terms) in terms.chunks_mut(sums.width).enumerate() {
                let value = |matrix: usize| values[place(matrix, response)];
                let (at_a, at_b) = (value(0) - centre[response], value(1) - centre[response]);
                terms[0] += at_a + at_b;
                terms[1] += at_a * at_a + at_b * at_b;
                for (input, terms) in terms[2..].chunks_mut(2).enumerate() {
                    let change = value(2 + input) - value(0);
                    terms[0] += at_b * change;
                    terms[1] += change * change;
                }
            }
        }
    }
    // In lane order: a platform's own horizontal sum may round differently.
    sums.terms = terms.iter().map(|lanes| lanes.to_array().iter().sum()).collect();
    sums
}

fn swap_input(a: &mut [Lanes], b: &mut [Lanes], input: usize, inputs: usize) {
    for (a, b) in a.chunks_mut(inputs).zip(b.chunks_mut(inputs)) {
        std::mem::swap(&mut a[input], &mut b[input]);
    }
}

fn fill_points(points: &mut [Lanes], first: usize, seed: u32) {
    for lane in 0..LANES {
        let (round, index) = ((first + lane) / SEQUENCE, (first + lane) % SEQUENCE);
        let scrambling = seed.wrapping_add((round as u32).wrapping_mul(0x9e37_79b9));
        for (set, four) in points.chunks_mut(4).enumerate() {
            for (point, position) in four.iter_mut().zip(sequence::four(index as u32, set, scrambling)) {
                point.as_mut_array()[lane] = position.into();
            }
        }
    }
}
