//! Runs children through every scenario at once, on common random numbers, and counts them.
//!
//! The population is a row of places, evenly spread over the ages. When a child turns five, a
//! newborn takes its place. Each place has its own random numbers, so no count depends on threads.

use std::ops::Range;

use rand::Rng;
use rand_chacha::ChaCha8Rng;
use serde::{Deserialize, Serialize};

use super::care::{Care, LastingDraws};
use super::child::{Child, Height, Origins, RandomDraws, Treatment};
use super::rules::Rules;
use super::spec::{EXIT_AGE, band};
use super::start::StartOdds;
use crate::limits;
use crate::numerics::parallel;

/// The names of the groups of children: age bands in months, then wealth quintiles from the richest, then sexes.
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
/// These are the life courses that are kept: this many with an episode of stunting, and this many without.
const LIVES: [usize; 2] = [6, 2];
/// Children are counted by month of age over this many of the last months, so that each age has enough of them.
pub const MONTHS_BY_AGE: usize = 12;

pub struct Simulation {
    /// The children who are alive at the start grew up under these rules.
    pub before: (Rules, Care),
    pub start: StartOdds,
    /// They go by scenario, then by month.
    pub rules: Vec<Vec<(Rules, Care)>>,
    pub seed: u32,
}

/// The life course of one child in the baseline scenario, from birth.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Life {
    /// The characteristics that were fixed at birth.
    pub origins: Origins,
    /// The child's height category, indexed by age in months.
    pub heights: Vec<Height>,
    /// Whether the child was stunted at any time.
    pub ever_stunted: bool,
    /// The age in months at the latest onset of stunting, or `None` if the child was never stunted.
    pub onset_age: Option<u8>,
    /// The age in months at the latest recovery from stunting, or `None` if the child never recovered.
    pub recovery_age: Option<u8>,
    /// Whether the latest improvement came from a service, and not from natural recovery.
    pub was_helped: bool,
}

pub struct Tally {
    pub scenarios: usize,
    /// The counts go by month and then scenario, and within that by age band and then height.
    pub heights: Vec<[[u32; 3]; 6]>,
    /// For the last month, this counts the stunted and all children, by scenario and group.
    pub groups: Vec<[[u32; 2]; GROUPS.len()]>,
    /// For the last month, this counts those stunted in a scenario but not in the baseline, and the reverse.
    pub changes: Vec<[u32; 2]>,
    /// Each life has the child's course, if it had one.
    pub lives: Vec<(Life, Option<Treatment>)>,
    /// These count the baseline's children by month of age.
    pub ages: Vec<AgeCounts>,
}

#[derive(Clone, Copy, Default)]
pub struct AgeCounts {
    pub children: u32,
    pub stunted: u32,
    pub severe: u32,
    /// These children were followed from birth. Of the others, the earlier months are unknown.
    pub followed: u32,
    pub ever_stunted: u32,
}

impl Tally {
    pub fn new(scenarios: usize, last: usize) -> Self {
        let (heights, groups) = (vec![[[0; 3]; 6]; (last + 1) * scenarios], vec![[[0; 2]; GROUPS.len()]; scenarios]);
        let ages = vec![AgeCounts::default(); EXIT_AGE];
        Self { scenarios, heights, groups, changes: vec![[0; 2]; scenarios], lives: Vec::new(), ages }
    }

    pub fn add(&mut self, other: Self) {
        let add = |into: &mut [u32], from: &[u32]| {
            for (into, from) in into.iter_mut().zip(from) {
                *into += from;
            }
        };
        add(self.heights.as_flattened_mut().as_flattened_mut(), other.heights.as_flattened().as_flattened());
        add(self.groups.as_flattened_mut().as_flattened_mut(), other.groups.as_flattened().as_flattened());
        add(self.changes.as_flattened_mut(), other.changes.as_flattened());
        self.lives.extend(other.lives);
        for (into, from) in self.ages.iter_mut().zip(other.ages) {
            into.children += from.children;
            into.stunted += from.stunted;
            into.severe += from.severe;
            into.followed += from.followed;
            into.ever_stunted += from.ever_stunted;
        }
    }

    fn count_month(&mut self, month: usize, age: usize, twins: &[Child]) {
        for (heights, child) in self.heights[month * self.scenarios..].iter_mut().zip(twins) {
            heights[band(age)][child.height as usize] += 1;
        }
        if month + MONTHS_BY_AGE >= self.heights.len() / self.scenarios {
            let (counts, child, is_followed) = (&mut self.ages[age], &twins[0], age <= month);
            counts.children += 1;
            counts.stunted += u32::from(child.height != Height::Normal);
            counts.severe += u32::from(child.height == Height::Severe);
            counts.followed += u32::from(is_followed);
            counts.ever_stunted += u32::from(is_followed && child.ever_stunted);
        }
    }

    fn count_last_month(&mut self, age: usize, twins: &[Child]) {
        let is_stunted = |child: &Child| child.height != Height::Normal;
        for (scenario, child) in twins.iter().enumerate() {
            for group in [band(age), 6 + child.origins.wealth, 11 + usize::from(child.origins.is_boy)] {
                self.groups[scenario][group][0] += u32::from(is_stunted(child));
                self.groups[scenario][group][1] += 1;
            }
            let [worse, better] = &mut self.changes[scenario];
            match (is_stunted(&twins[0]), is_stunted(child)) {
                (false, true) => *worse += 1,
                (true, false) => *better += 1,
                _ => {}
            }
        }
    }

    fn offer_life(&mut self, child: &Child, heights: &[Height]) {
        let &Child { origins, ever_stunted, onset_age, recovery_age, was_helped, .. } = child;
        let alike = self.lives.iter().filter(|(life, _)| life.ever_stunted == ever_stunted).count();
        if alike < LIVES[usize::from(!ever_stunted)] {
            let life = Life { origins, heights: heights.to_vec(), ever_stunted, onset_age, recovery_age, was_helped };
            self.lives.push((life, child.treatment));
        }
    }
}

fn draws<const N: usize>(random: &mut ChaCha8Rng) -> [f64; N] {
    std::array::from_fn(|_| f64::from(random.next_u32()) / 4_294_967_296.0)
}

fn monthly_draws(random: &mut ChaCha8Rng) -> RandomDraws {
    let [diarrhoea, wasting, growth, service] = draws(random);
    RandomDraws { diarrhoea, wasting, growth, service }
}

fn lasting_draws(random: &mut ChaCha8Rng) -> LastingDraws {
    let [birth, feeding_reach, food, feeding_effect, zinc_reach, zinc_effect] = draws(random);
    LastingDraws { birth, feeding_reach, food, feeding_effect, zinc_reach, zinc_effect }
}

impl Simulation {
    pub fn run(&self, places: Range<usize>) -> Tally {
        let last = self.rules[0].len();
        let (mut tally, keeps_lives) = (Tally::new(self.rules.len(), last), places.start == 0);
        for place in places {
            let (mut random, mut age) = (parallel::random(self.seed, place), place % EXIT_AGE);
            // The lasting draws have a stream of their own, so that the others are the same with them or without.
            let mut lasting_random = parallel::random(self.seed, limits::CHILDREN.end() + place);
            let mut lasting = lasting_draws(&mut lasting_random);
            // The same child lives once for each scenario.
            let mut twins = vec![self.alive_at_start(age, &mut random, &lasting); self.rules.len()];
            let mut life = (keeps_lives && age == 0).then(|| vec![twins[0].height]);
            tally.count_month(0, age, &twins);
            for month in 0..last {
                if age + 1 == EXIT_AGE {
                    if let Some(heights) = &life {
                        tally.offer_life(&twins[0], heights);
                    }
                    let fate = draws(&mut random);
                    lasting = lasting_draws(&mut lasting_random);
                    for (child, (rules, care)) in twins.iter_mut().zip(self.rules.iter().map(|all| &all[month])) {
                        *child = Child::born(fate, rules);
                        care.at_birth(child, &lasting);
                    }
                    (age, life) = (0, keeps_lives.then(Vec::new));
                } else {
                    let draws = monthly_draws(&mut random);
                    for (child, (rules, care)) in twins.iter_mut().zip(self.rules.iter().map(|all| &all[month])) {
                        let height = child.height;
                        child.live_a_month(age, &draws, rules);
                        // A child moves by one category at most in a month.
                        if child.height == height {
                            care.treat(child, age, &lasting);
                        }
                    }
                    age += 1;
                }
                if let Some(life) = &mut life {
                    life.push(twins[0].height);
                }
                tally.count_month(month + 1, age, &twins);
            }
            tally.count_last_month(age, &twins);
        }
        tally
    }

    /// Makes a child who has the illnesses of its earlier months behind it.
    fn alive_at_start(&self, age: usize, random: &mut ChaCha8Rng, lasting: &LastingDraws) -> Child {
        let (rules, care) = &self.before;
        let mut child = Child::born(draws(random), rules);
        for age in 0..age {
            child.fall_ill(age, &monthly_draws(random), rules);
        }
        let [height, phase] = draws(random);
        child.start_as(self.start.height(&child.origins, age, height), phase);
        care.before_the_start(&mut child, age, lasting);
        child
    }
}
