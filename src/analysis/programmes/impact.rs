//! From coverages to the factors on each prevalence.
//!
//! Children fall into cells, by household and by age. Programmes multiply within a cell, and the cells are averaged by
//! their shares of the cases.

use super::evidence::{CHILDREN_BY_GROUP, Evidence, Falls, STUNTED_BY_GROUP};
use crate::data::Indicator;
use crate::data::programmes::{Ages, Group, Programme};
use crate::models::response::{Conditions, Impact};

/// These are the shares of all children at 0–5, 6–23 and 24–59 months.
pub const CHILDREN_BY_AGE: [f64; 3] = [0.1, 0.3, 0.6];
/// These are their shares of Indonesia's stunted children.
const STUNTED_BY_AGE: [f64; 3] = [0.064, 0.272, 0.664];
/// Treatment reaches this part of the cases: those of 6 to 59 months.
pub const TREATABLE: f64 = CHILDREN_BY_AGE[1] + CHILDREN_BY_AGE[2];

/// A block is one programme, or two whose coverages bind each other. Each holds an index into the programmes.
#[derive(Clone, Copy)]
pub enum Block {
    Alone(usize),
    /// The second reaches only those whom the first does.
    Nested(usize, usize),
    /// No child gets both.
    Rivals(usize, usize),
}

/// This is how some programmes combine. Coverages are in percent, with one for each programme.
pub struct Combination {
    pub programmes: Vec<Programme>,
    pub blocks: Vec<Block>,
    pub today: Vec<f64>,
    /// This says whether height that is gained at 6 to 23 months lasts to five years.
    is_lasting: bool,
}

impl Combination {
    pub fn new(programmes: Vec<Programme>, today: Vec<f64>, is_lasting: bool) -> Self {
        let find = |id: &Option<String>| programmes.iter().position(|other| Some(&other.id) == id.as_ref());
        let pair = |(at, own): (usize, &Programme)| {
            let nested = find(&own.part_of).map(|whole| Block::Nested(whole, at));
            nested.or_else(|| find(&own.instead_of).map(|rival| Block::Rivals(rival, at)))
        };
        let mut blocks: Vec<_> = programmes.iter().enumerate().filter_map(pair).collect();
        let paired: Vec<_> = blocks.iter().flat_map(|block| block.members()).collect();
        blocks.extend((0..programmes.len()).filter(|at| !paired.contains(at)).map(Block::Alone));
        Self { programmes, blocks, today, is_lasting }
    }

    pub fn impact(&self, evidence: &Evidence, coverage: &[f64]) -> Impact {
        self.factors(evidence, coverage).impact()
    }

    pub fn factors(&self, evidence: &Evidence, coverage: &[f64]) -> Factors {
        let mut survival = Survival::UNCHANGED;
        let [mut stunting, mut moderate, mut severe] = [Cells::UNCHANGED; 3];
        let (mut births, mut moderate_treatment, mut severe_treatment) = ([1.0; 2], 1.0, 1.0);
        for &block in self.blocks.iter().filter(|block| block.members().any(|at| coverage[at] != self.today[at])) {
            // Today's coverage is already in the surveys, so only the change has an effect.
            let factor = |fall: fn(&Falls) -> f64| {
                let left = |coverage| block.left(|at| fall(&evidence.falls[at]), coverage);
                left(coverage) / left(&self.today)
            };
            let programme @ &Programme { group, ages, .. } = &self.programmes[block.first()];
            if programme.death_ratio.is_some() {
                *survival.of_those_served_by(programme) *= factor(|falls| falls.deaths);
            }
            let mut multiply = |stunted_ages, wasted_ages| {
                stunting.multiply(group, stunted_ages, factor(|falls| falls.stunting));
                moderate.multiply(group, wasted_ages, factor(|falls| falls.moderate_wasting));
                severe.multiply(group, wasted_ages, factor(|falls| falls.severe_wasting));
            };
            match ages {
                Ages::SixTo23Months => multiply(if self.is_lasting { &[1, 2] } else { &[1] }, &[1]),
                Ages::UnderFive => multiply(&[0, 1, 2], &[0, 1, 2]),
                Ages::Pregnancy => {
                    for &at in groups(group) {
                        births[at] *= factor(|falls| falls.low_birth_weight);
                    }
                }
                Ages::Cases => {
                    moderate_treatment *= 1.0 - TREATABLE * (1.0 - factor(|falls| falls.moderate_wasting));
                    severe_treatment *= 1.0 - TREATABLE * (1.0 - factor(|falls| falls.severe_wasting));
                }
            }
        }
        let fewer_births = 1.0 - weighted(births, CHILDREN_BY_GROUP);
        let [stunted, wasted] =
            [evidence.stunting_from_birth, evidence.wasting_from_birth].map(|part| 1.0 - part * fewer_births);
        let births = Conditions { stunting: stunted, moderate_wasting: wasted, severe_wasting: wasted };
        Factors { stunting, moderate, severe, births, moderate_treatment, severe_treatment, survival }
    }
}

/// This is what some coverages multiply, before the cells are averaged.
pub struct Factors {
    stunting: Cells,
    moderate: Cells,
    severe: Cells,
    /// Fewer low birth weights multiply every cell by these.
    births: Conditions,
    moderate_treatment: f64,
    severe_treatment: f64,
    pub survival: Survival,
}

/// These are factors on deaths at 6 to 59 months.
#[derive(Clone, Copy)]
pub struct Survival {
    pub of_the_wasted: f64,
    /// It comes on top of the factor for all the wasted.
    pub of_the_severe: f64,
    pub of_all: f64,
}

impl Survival {
    pub const UNCHANGED: Self = Self { of_the_wasted: 1.0, of_the_severe: 1.0, of_all: 1.0 };

    fn of_those_served_by(&mut self, programme: &Programme) -> &mut f64 {
        match programme.is_treatment() {
            true if programme.acts_on(Indicator::SevereWasting) => &mut self.of_the_severe,
            true => &mut self.of_the_wasted,
            false => &mut self.of_all,
        }
    }
}

impl Factors {
    pub fn impact(&self) -> Impact {
        let means = Conditions {
            stunting: self.stunting.mean(STUNTED_BY_GROUP, STUNTED_BY_AGE),
            moderate_wasting: self.moderate.mean(CHILDREN_BY_GROUP, CHILDREN_BY_AGE),
            severe_wasting: self.severe.mean(CHILDREN_BY_GROUP, CHILDREN_BY_AGE),
        };
        let Self { moderate_treatment, severe_treatment, .. } = *self;
        Impact { prevention: means.times(&self.births), moderate_treatment, severe_treatment }
    }

    /// Gives what prevention multiplies each prevalence by, in one cell.
    pub fn in_cell(&self, group: usize, age: usize) -> Conditions {
        let [stunting, moderate_wasting, severe_wasting] =
            [&self.stunting, &self.moderate, &self.severe].map(|cells| cells.0[group][age]);
        Conditions { stunting, moderate_wasting, severe_wasting }.times(&self.births)
    }
}

impl Block {
    pub fn first(self) -> usize {
        let (Self::Alone(first) | Self::Nested(first, _) | Self::Rivals(first, _)) = self;
        first
    }

    pub fn members(self) -> impl Iterator<Item = usize> {
        let second = match self {
            Self::Alone(_) => None,
            Self::Nested(_, second) | Self::Rivals(_, second) => Some(second),
        };
        std::iter::once(self.first()).chain(second)
    }

    /// Gives the part of the cases that is left at some coverage, where `fall` gives each programme's effect.
    fn left(self, fall: impl Fn(usize) -> f64, coverage: &[f64]) -> f64 {
        let removed = |at: usize| fall(at) * coverage[at] / 100.0;
        1.0 - match self {
            Self::Alone(only) => removed(only),
            Self::Nested(whole, part) => removed(whole) + (1.0 - fall(whole)) * removed(part),
            Self::Rivals(first, second) => removed(first) + removed(second),
        }
    }
}

/// These are factors on the cases, by group and then by age.
#[derive(Clone, Copy)]
struct Cells([[f64; 3]; 2]);

impl Cells {
    const UNCHANGED: Self = Self([[1.0; 3]; 2]);

    fn multiply(&mut self, group: Group, ages: &[usize], factor: f64) {
        for &group in groups(group) {
            for &age in ages {
                self.0[group][age] *= factor;
            }
        }
    }

    fn mean(self, by_group: [f64; 2], by_age: [f64; 3]) -> f64 {
        weighted(self.0.map(|ages| weighted(ages, by_age)), by_group)
    }
}

/// It sums what is removed, so that factors of one have a mean of exactly one.
fn weighted<const N: usize>(factors: [f64; N], shares: [f64; N]) -> f64 {
    1.0 - factors.iter().zip(shares).map(|(factor, share)| (1.0 - factor) * share).sum::<f64>()
}

/// Gives a group's places in [`CHILDREN_BY_GROUP`].
pub fn groups(group: Group) -> &'static [usize] {
    match group {
        Group::All => &[0, 1],
        Group::Poor => &[0],
        Group::Rest => &[1],
    }
}
