//! The best mix for every budget. All that could be the best are tried, so nothing is left to chance.

use super::corners::Corners;
use crate::table::round_significant;

/// A part-funded programme's coverage is rounded down to this many parts of a point.
const PARTS_OF_A_POINT: f64 = 100.0;
/// A smaller gain than this is a rounding error, and not worth any money.
const LEAST_GAIN: f64 = 1e-10;

pub struct Mix {
    pub coverage: Vec<f64>,
    pub cost: f64,
    pub gain: f64,
}

pub struct Frontier<'a> {
    corners: &'a Corners,
    /// There is one for each corner.
    gains: Vec<f64>,
    /// These are the corners that gain more than any cheaper one, the cheapest first.
    records: Vec<usize>,
    /// These are the edges that may beat the records on their way.
    edges: Vec<(usize, usize)>,
}

impl<'a> Frontier<'a> {
    /// `gain` says what some coverages are worth.
    pub fn of(corners: &'a Corners, gain: impl Fn(&[f64]) -> f64) -> Self {
        Self::among(corners, corners.coverages.iter().map(|coverage| gain(coverage)).collect(), |_| true)
    }

    /// Gives the frontier with one programme held at its lowest coverage.
    pub fn without(&self, programme: usize, lowest: f64) -> Self {
        Self::among(self.corners, self.gains.clone(), |at| self.corners.coverages[at][programme] == lowest)
    }

    fn among(corners: &'a Corners, gains: Vec<f64>, is_allowed: impl Fn(usize) -> bool) -> Self {
        let (mut records, mut to_beat) = (Vec::<usize>::new(), vec![f64::INFINITY; gains.len()]);
        for &at in corners.by_cost.iter().filter(|&&at| is_allowed(at)) {
            if records.last().is_none_or(|&record| gains[at] > gains[record] + LEAST_GAIN) {
                records.pop_if(|record| corners.costs[*record] == corners.costs[at]);
                records.push(at);
            }
            to_beat[at] = gains[records[records.len() - 1]];
        }
        let may_win = |&&(from, to): &&(usize, usize)| gains[to] > to_beat[from] + LEAST_GAIN && is_allowed(to);
        let edges = corners.edges.iter().filter(may_win).copied().collect();
        Self { corners, gains, records, edges }
    }

    fn corner(&self, at: usize) -> Mix {
        Mix { coverage: self.corners.coverages[at].clone(), cost: self.corners.costs[at], gain: self.gains[at] }
    }

    /// Gives the cost of the locked programmes, and the cost beyond which no money adds anything.
    pub fn cost_range(&self) -> (f64, f64) {
        (self.corners.costs[self.records[0]], self.corners.costs[self.records[self.records.len() - 1]])
    }

    /// A budget that is too small for any mix gets the cheapest.
    pub fn best(&self, budget: f64) -> Mix {
        let (costs, gains) = (&self.corners.costs, &self.gains);
        let affordable = self.records.partition_point(|&at| costs[at] <= budget);
        let mut best = self.corner(self.records[affordable.saturating_sub(1)]);
        for &(from, to) in self.edges.iter().filter(|&&(from, to)| costs[from] < budget && budget < costs[to]) {
            let part = (budget - costs[from]) / (costs[to] - costs[from]);
            if gains[from] + part * (gains[to] - gains[from]) > best.gain + LEAST_GAIN {
                let mix = self.corner(from).towards(&self.corner(to), part);
                if mix.gain > best.gain + LEAST_GAIN {
                    best = mix;
                }
            }
        }
        best
    }

    /// Gives the corners at which each further sum buys less than the one before: the upper hull.
    pub fn steps(&self) -> Vec<Mix> {
        let slope = |from: &Mix, to: &Mix| (to.gain - from.gain) / (to.cost - from.cost);
        let mut hull: Vec<Mix> = Vec::new();
        for next in self.records.iter().map(|&at| self.corner(at)) {
            while let [.., before, last] = &hull[..]
                && slope(before, last) <= slope(last, &next)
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
