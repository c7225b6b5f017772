//! The best mix for every budget. All that could be the best are tried, so nothing is left to chance.

use super::corners::Corners;
use crate::table::round_significant;

/// A coverage that the budget cuts short is rounded down to this many parts of a point.
pub const PARTS_OF_A_POINT: f64 = 100.0;
/// A smaller gain than this is a rounding error, and not worth any money.
const LEAST_GAIN: f64 = 1e-10;
/// A face is searched along lines that divide it into this many strips.
const STRIPS: usize = 18;

#[derive(Clone)]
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
    faces: Vec<[usize; 4]>,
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
        let faces = corners.faces.iter().filter(|face| may_win(&&(face[0], face[3]))).copied().collect();
        Self { corners, gains, records, edges, faces }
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
        // Gives how far the budget goes from one cost and gain to another, if that beats the best so far.
        let reach = |(from, to): ([f64; 2], [f64; 2]), best: &Mix| {
            let part = (budget - from[0]) / (to[0] - from[0]);
            let wins = from[1] + part * (to[1] - from[1]) > best.gain + LEAST_GAIN;
            (from[0] < budget && budget < to[0] && wins).then_some(part)
        };
        let figures = |at: usize| [costs[at], gains[at]];
        for &(from, to) in &self.edges {
            if let Some(part) = reach((figures(from), figures(to)), &best) {
                best = best.or_better(self.corner(from).towards(&self.corner(to), part));
            }
        }
        for &[neither, first, second, both] in
            self.faces.iter().filter(|face| costs[face[0]] < budget && budget < costs[face[3]])
        {
            for across in (1..STRIPS).map(|strip| strip as f64 / STRIPS as f64) {
                let between =
                    |low, high| [0, 1].map(|at| figures(low)[at] + across * (figures(high)[at] - figures(low)[at]));
                if reach((between(neither, first), between(second, both)), &best).is_some() {
                    let [from, to] = [(neither, first), (second, both)]
                        .map(|(low, high)| self.corner(low).towards(&self.corner(high), across));
                    let part = reach(([from.cost, from.gain], [to.cost, to.gain]), &best);
                    best = part.map(|part| from.towards(&to, part)).into_iter().fold(best, Mix::or_better);
                }
            }
        }
        best
    }

    /// Gives the best mix for a budget, and then every dearer corner that gains more.
    pub fn onward_from(&self, budget: f64) -> Vec<Mix> {
        let first = self.best(budget);
        let (cost, gain) = (first.cost, first.gain);
        let is_better = |&&at: &&usize| self.corners.costs[at] > cost && self.gains[at] > gain + LEAST_GAIN;
        std::iter::once(first).chain(self.records.iter().filter(is_better).map(|&at| self.corner(at))).collect()
    }

    /// Gives the corners at which each further sum buys less than the one before.
    pub fn steps(&self) -> Vec<Mix> {
        let records: Vec<_> = self.records.iter().map(|&at| self.corner(at)).collect();
        upper_hull(&records).into_iter().map(|at| records[at].clone()).collect()
    }
}

/// Gives the positions of the mixes on the upper hull. Each mix must cost and gain more than the one before.
pub fn upper_hull(mixes: &[Mix]) -> Vec<usize> {
    let mut hull: Vec<usize> = Vec::new();
    for (at, next) in mixes.iter().enumerate() {
        while let [.., before, last] = hull[..]
            && mixes[before].slope_to(&mixes[last]) <= mixes[last].slope_to(next)
        {
            hull.pop();
        }
        hull.push(at);
    }
    hull
}

impl Mix {
    /// Gives what each further dollar gains on the way to a dearer mix.
    pub fn slope_to(&self, other: &Self) -> f64 {
        (other.gain - self.gain) / (other.cost - self.cost)
    }

    fn or_better(self, other: Self) -> Self {
        if other.gain > self.gain + LEAST_GAIN { other } else { self }
    }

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
