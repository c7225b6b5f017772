//! The best mix for every budget.
//!
//! Programmes that reach the same children give less together than apart, so money that is shared between two
//! part-funded ones does better in one of them. The best mix therefore has every block at a corner of its range but
//! one at most. Every such mix lies on an edge between two corners, along which cost and gain are straight, so all are
//! tried and nothing is left to chance.

use super::mixes::Ranges;
use super::setting::Setting;
use crate::table::round_significant;

/// A part-funded programme's coverage is rounded down to this many parts of a point.
const PARTS_OF_A_POINT: f64 = 100.0;
/// A smaller gain than this is a rounding error, and not worth any money.
const LEAST_GAIN: f64 = 1e-10;

#[derive(Clone)]
pub struct Mix {
    pub coverage: Vec<f64>,
    pub cost: f64,
    pub gain: f64,
}

pub struct Frontier {
    corners: Vec<Mix>,
    /// These are the corners that gain more than any cheaper one, the cheapest first.
    records: Vec<usize>,
    /// Each goes from a corner to a dearer one, and may beat the records on its way.
    edges: Vec<(usize, usize)>,
}

impl Frontier {
    /// `gain` says what some coverages are worth.
    pub fn of(setting: &Setting, ranges: &Ranges, gain: impl Fn(&[f64]) -> f64) -> Self {
        let (mut coverages, mut edges) = (vec![ranges.low.clone()], Vec::new());
        for &block in &setting.combination.blocks {
            let (own, count) = (ranges.corners(block), coverages.len());
            let copy = |corner: &Vec<f64>, coverage: &Vec<f64>| {
                let mut coverage = coverage.clone();
                block.members().zip(corner).for_each(|(at, &own)| coverage[at] = own);
                coverage
            };
            // Each of the block's corners gets a copy of all that came before, and the copies are joined.
            let copied = (0..own.len()).flat_map(|at| edges.iter().map(move |(a, b)| (at * count + a, at * count + b)));
            let pairs = (0..own.len()).flat_map(|second| (0..second).map(move |first| (first, second)));
            let joins =
                pairs.flat_map(|(first, second)| (0..count).map(move |at| (first * count + at, second * count + at)));
            edges = copied.chain(joins).collect();
            coverages = own.iter().flat_map(|corner| coverages.iter().map(|coverage| copy(corner, coverage))).collect();
        }
        let mix = |coverage: Vec<f64>| Mix {
            cost: setting.cost(&coverage, &setting.impact(&coverage)),
            gain: gain(&coverage),
            coverage,
        };
        Self::pruned(coverages.into_iter().map(mix).collect(), edges)
    }

    fn pruned(corners: Vec<Mix>, edges: Vec<(usize, usize)>) -> Self {
        let mut by_cost: Vec<_> = (0..corners.len()).collect();
        by_cost.sort_by(|&a, &b| corners[a].cost.total_cmp(&corners[b].cost));
        let mut records: Vec<usize> = Vec::new();
        for at in by_cost {
            if records.last().is_none_or(|&record| corners[at].gain > corners[record].gain + LEAST_GAIN) {
                records.pop_if(|record| corners[*record].cost == corners[at].cost);
                records.push(at);
            }
        }
        let mut frontier = Self { corners, records, edges: Vec::new() };
        let corners = &frontier.corners;
        let upwards = edges.into_iter().map(|(a, b)| if corners[a].cost <= corners[b].cost { (a, b) } else { (b, a) });
        let may_win =
            |&(from, to): &(usize, usize)| corners[to].gain > frontier.record(corners[from].cost).gain + LEAST_GAIN;
        frontier.edges = upwards.filter(may_win).collect();
        frontier
    }

    /// Gives the best corner within a budget, or else the cheapest.
    fn record(&self, budget: f64) -> &Mix {
        let affordable = self.records.partition_point(|&at| self.corners[at].cost <= budget);
        &self.corners[self.records[affordable.saturating_sub(1)]]
    }

    /// Gives the mix that costs least: the locked programmes, and any that are free.
    pub fn cheapest(&self) -> &Mix {
        self.record(f64::NEG_INFINITY)
    }

    /// Gives the mix beyond which no money adds anything.
    pub fn fullest(&self) -> &Mix {
        self.record(f64::INFINITY)
    }

    pub fn best(&self, budget: f64) -> Mix {
        let mut best = self.record(budget).clone();
        for (from, to) in self.edges.iter().map(|&(from, to)| (&self.corners[from], &self.corners[to])) {
            let part = (budget - from.cost) / (to.cost - from.cost);
            if part > 0.0 && part < 1.0 && from.gain + part * (to.gain - from.gain) > best.gain + LEAST_GAIN {
                let mix = from.towards(to, part);
                if mix.gain > best.gain + LEAST_GAIN {
                    best = mix;
                }
            }
        }
        best
    }

    /// Gives the corners at which each further sum buys less than the one before: the upper hull.
    pub fn steps(&self) -> Vec<&Mix> {
        let mut hull: Vec<&Mix> = Vec::new();
        for next in self.records.iter().map(|&at| &self.corners[at]) {
            while let [.., before, last] = hull[..]
                && (last.gain - before.gain) * (next.cost - last.cost)
                    <= (next.gain - last.gain) * (last.cost - before.cost)
            {
                hull.pop();
            }
            hull.push(next);
        }
        hull
    }
}

impl Mix {
    /// Goes a part of the way to another mix, and stops at a round coverage.
    fn towards(&self, other: &Self, part: f64) -> Self {
        let pairs = || self.coverage.iter().zip(&other.coverage);
        let parts = PARTS_OF_A_POINT * pairs().map(|(from, to)| (to - from).abs()).fold(0.0, f64::max);
        let part = (part * parts).floor() / parts;
        let between = |from: f64, to: f64| from + part * (to - from);
        let coverage =
            |(&from, &to): (&f64, &f64)| if from == to { from } else { round_significant(between(from, to), 12) };
        Self {
            coverage: pairs().map(coverage).collect(),
            cost: between(self.cost, other.cost),
            gain: between(self.gain, other.gain),
        }
    }
}
