//! Runs children through every scenario at once, on common random numbers, and counts them.
//!
//! The population is a row of places, evenly spread over the ages. When a child turns five, a
//! newborn takes its place. Each place has its own random numbers, so no count depends on threads.

use std::ops::Range;

use rand::Rng;
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use crate::models::child_cohort::{Child, EXIT_AGE, Height, Luck, Origins, Rules, StartOdds, band};
use crate::solve::parallel;

/// Age bands, then wealth from the richest fifth, then sex.
pub const GROUPS: [&str; 13] = [
    "age_0_5",
    "age_6_11",
    "age_12_23",
    "age_24_35",
    "age_36_47",
    "age_48_59",
    "wealth_1",
    "wealth_2",
    "wealth_3",
    "wealth_4",
    "wealth_5",
    "girls",
    "boys",
];
/// The life courses that are kept: this many with an episode of stunting, and this many without.
const LIVES: [usize; 2] = [6, 2];

pub struct Simulation {
    /// Under which the children alive at the start grew up.
    pub before: Rules,
    pub start: StartOdds,
    /// By scenario, then by month.
    pub rules: Vec<Vec<Rules>>,
    pub seed: u32,
}

/// A child of the baseline, from birth.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Life {
    pub origins: Origins,
    /// By age in months.
    pub heights: Vec<Height>,
    pub ever_stunted: bool,
    /// Of the latest episode.
    pub onset_age: Option<u8>,
    pub recovery_age: Option<u8>,
    pub was_helped: bool,
}

pub struct Tally {
    pub scenarios: usize,
    /// By month and then scenario; within that by age band, then by height.
    pub heights: Vec<[[u32; 3]; 6]>,
    /// In the last month, by scenario and group: the stunted, and all.
    pub groups: Vec<[[u32; 2]; GROUPS.len()]>,
    /// In the last month, by scenario: those stunted here but not in the baseline, and the reverse.
    pub changes: Vec<[u32; 2]>,
    pub lives: Vec<Life>,
}

impl Tally {
    pub fn new(scenarios: usize, last: usize) -> Self {
        let (heights, groups) = (vec![[[0; 3]; 6]; (last + 1) * scenarios], vec![[[0; 2]; GROUPS.len()]; scenarios]);
        Self { scenarios, heights, groups, changes: vec![[0; 2]; scenarios], lives: Vec::new() }
    }

    pub fn add(&mut self, other: Self) {
        let add = |into: &mut [u32], from: &[u32]| into.iter_mut().zip(from).for_each(|(into, from)| *into += from);
        add(self.heights.as_flattened_mut().as_flattened_mut(), other.heights.as_flattened().as_flattened());
        add(self.groups.as_flattened_mut().as_flattened_mut(), other.groups.as_flattened().as_flattened());
        add(self.changes.as_flattened_mut(), other.changes.as_flattened());
        self.lives.extend(other.lives);
    }

    fn count_month(&mut self, month: usize, age: usize, twins: &[Child]) {
        for (heights, child) in self.heights[month * self.scenarios..].iter_mut().zip(twins) {
            heights[band(age)][child.height as usize] += 1;
        }
    }

    fn count_last_month(&mut self, age: usize, twins: &[Child]) {
        let is_stunted = |child: &Child| child.height != Height::Normal;
        for (scenario, child) in twins.iter().enumerate() {
            for group in [band(age), 6 + child.origins.wealth, 11 + usize::from(child.origins.is_boy)] {
                self.groups[scenario][group][0] += u32::from(is_stunted(child));
                self.groups[scenario][group][1] += 1;
            }
            self.changes[scenario][usize::from(!is_stunted(child))] +=
                u32::from(is_stunted(child) != is_stunted(&twins[0]));
        }
    }

    fn offer_life(&mut self, child: &Child, heights: &[Height]) {
        let &Child { origins, ever_stunted, onset_age, recovery_age, was_helped, .. } = child;
        if self.lives.iter().filter(|life| life.ever_stunted == ever_stunted).count()
            < LIVES[usize::from(!ever_stunted)]
        {
            self.lives.push(Life {
                origins,
                heights: heights.to_vec(),
                ever_stunted,
                onset_age,
                recovery_age,
                was_helped,
            });
        }
    }
}

fn draws<const N: usize>(random: &mut ChaCha8Rng) -> [f64; N] {
    std::array::from_fn(|_| f64::from(random.next_u32()) / 4_294_967_296.0)
}

fn luck(random: &mut ChaCha8Rng) -> Luck {
    let [diarrhoea, wasting, growth, service] = draws(random);
    Luck { diarrhoea, wasting, growth, service }
}

impl Simulation {
    pub fn run(&self, places: Range<usize>) -> Tally {
        let last = self.rules[0].len();
        let (mut tally, keeps_lives) = (Tally::new(self.rules.len(), last), places.start == 0);
        for place in places {
            let (mut random, mut age) = (parallel::random(self.seed, place), place % EXIT_AGE);
            // The same child, once for each scenario.
            let mut twins = vec![self.alive_at_start(age, &mut random); self.rules.len()];
            let mut life = (keeps_lives && age == 0).then(|| vec![twins[0].height]);
            tally.count_month(0, age, &twins);
            for month in 0..last {
                if age + 1 == EXIT_AGE {
                    life.iter().for_each(|heights| tally.offer_life(&twins[0], heights));
                    let fate = draws(&mut random);
                    twins
                        .iter_mut()
                        .zip(&self.rules)
                        .for_each(|(child, rules)| *child = Child::born(fate, &rules[month]));
                    (age, life) = (0, keeps_lives.then(Vec::new));
                } else {
                    let luck = luck(&mut random);
                    twins
                        .iter_mut()
                        .zip(&self.rules)
                        .for_each(|(child, rules)| child.live_a_month(age, &luck, &rules[month]));
                    age += 1;
                }
                life.iter_mut().for_each(|life| life.push(twins[0].height));
                tally.count_month(month + 1, age, &twins);
            }
            tally.count_last_month(age, &twins);
        }
        tally
    }

    /// With the illnesses of its earlier months behind it.
    fn alive_at_start(&self, age: usize, random: &mut ChaCha8Rng) -> Child {
        let mut child = Child::born(draws(random), &self.before);
        (0..age).for_each(|age| child.fall_ill(age, &luck(random), &self.before));
        let [height, phase] = draws(random);
        child.start_as(self.start.height(&child.origins, age, height), phase);
        child
    }
}
