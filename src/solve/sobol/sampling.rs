//! The runs behind each sample: at two points, A and B, of an Owen-scrambled Sobol sequence, and for each input at the
//! point AB, which is A with that input taken from B.

use std::ops::Range;

use crate::models::BATCH;
use crate::numerics::number::{LANES, Lanes};
use crate::numerics::sequence;
use crate::solve::bounds::succeeded;

/// The sequence has this many points. Past them it starts again under another scrambling.
const SEQUENCE: usize = 1 << 16;
/// The sequence rounds its points down to twice this, which would bias a mean.
const HALF_A_CELL: f64 = f32::EPSILON as f64 / 2.0;

/// A group is one sample in each lane.
#[derive(Clone)]
pub struct Group {
    pub a: Vec<Lanes>,
    pub b: Vec<Lanes>,
    /// Each response has f(A) and f(B) less its centre, and then for each input the change f(AB) − f(A).
    pub values: Vec<Lanes>,
    /// A lane past the end, or with a failed run, has a weight and values of zero. The others have a weight of one.
    pub weight: Lanes,
}

impl Group {
    pub fn count(&self) -> f64 {
        sum_of_lanes(self.weight)
    }

    pub fn values_of(&self, response: usize) -> &[Lanes] {
        let runs = self.a.len() + 2;
        &self.values[response * runs..][..runs]
    }

    /// Takes the points from the sequence's `first`. An input has neighbouring dimensions for A and B, so the first
    /// inputs have the sequence's best for both.
    fn move_to(&mut self, first: usize, scrambling: u32) {
        for (set, (a, b)) in self.a.chunks_mut(2).zip(self.b.chunks_mut(2)).enumerate() {
            let by_lane: [[f32; 4]; LANES] = std::array::from_fn(|lane| {
                let (round, index) = ((first + lane) / SEQUENCE, (first + lane) % SEQUENCE);
                sequence::four(index as u32, set, scrambling.wrapping_add((round as u32).wrapping_mul(0x9e37_79b9)))
            });
            let along = |dimension: usize| Lanes::from_array(by_lane.map(|four| four[dimension].into())) + HALF_A_CELL;
            for (at, (a, b)) in a.iter_mut().zip(b).enumerate() {
                (*a, *b) = (along(2 * at), along(2 * at + 1));
            }
        }
    }

    /// The runs are at A, at B, and then at each AB.
    fn push_point(&self, run: usize, points: &mut Vec<Lanes>) {
        let position = |(input, (&a, &b)): (usize, (&Lanes, &Lanes))| if run == 1 || run == 2 + input { b } else { a };
        points.extend(self.a.iter().zip(&self.b).enumerate().map(position));
    }

    /// Turns the runs' responses into its values. Only the first `wanted` lanes count.
    fn settle(&mut self, centres: &[f64], wanted: usize) {
        let (runs, mut sizes) = (self.a.len() + 2, Lanes::ZERO);
        for (values, &centre) in self.values.chunks_mut(runs).zip(centres) {
            sizes += values.iter().fold(Lanes::ZERO, |size, value| size + value.abs());
            let at_a = values[0];
            values[..2].iter_mut().for_each(|value| *value -= centre);
            values[2..].iter_mut().for_each(|value| *value -= at_a);
        }
        self.weight = Lanes::ONE;
        for (lane, size) in sizes.to_array().into_iter().enumerate() {
            if lane >= wanted || !succeeded(size / runs as f64) {
                for lanes in self.values.iter_mut().chain([&mut self.weight]) {
                    lanes.as_mut_array()[lane] = 0.0;
                }
            }
        }
    }
}

/// Adds in lane order: a platform's own horizontal sum may round differently.
pub fn sum_of_lanes(lanes: Lanes) -> f64 {
    lanes.to_array().iter().sum()
}

/// Runs some of the samples of one scrambling, and gives `take` each group in order.
pub fn each_group(
    mut function: impl FnMut(&[Lanes], &mut [Lanes]),
    inputs: usize,
    centres: &[f64],
    (scrambling, samples): (u32, Range<usize>),
    mut take: impl FnMut(&Group),
) {
    let (responses, runs) = (centres.len(), inputs + 2);
    let zeros = |count| vec![Lanes::ZERO; count];
    let group = Group { a: zeros(inputs), b: zeros(inputs), values: zeros(responses * runs), weight: Lanes::ONE };
    // The runs of this many groups make whole batches.
    let mut groups = vec![group; BATCH.min(samples.len().div_ceil(LANES))];
    let (mut points, mut found) = (Vec::with_capacity(BATCH * inputs), zeros(BATCH * responses));
    for start in samples.clone().step_by(BATCH * LANES) {
        let firsts = (start..samples.end).step_by(LANES).take(BATCH);
        groups.truncate(firsts.len());
        for (group, first) in groups.iter_mut().zip(firsts.clone()) {
            group.move_to(first, scrambling);
        }
        for first in (0..groups.len() * runs).step_by(BATCH) {
            let batch = (first..groups.len() * runs).take(BATCH).map(|at| (at / runs, at % runs));
            points.clear();
            for (group, run) in batch.clone() {
                groups[group].push_point(run, &mut points);
            }
            function(&points, &mut found[..batch.len() * responses]);
            for ((group, run), found) in batch.zip(found.chunks(responses)) {
                for (response, &value) in found.iter().enumerate() {
                    groups[group].values[response * runs + run] = value;
                }
            }
        }
        for (group, first) in groups.iter_mut().zip(firsts) {
            group.settle(centres, samples.end - first);
            take(group);
        }
    }
}
