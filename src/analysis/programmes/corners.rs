//! The mixes among which the best for any budget lies.
//!
//! Programmes that reach the same children give less together than apart, so money that is shared between two
//! part-funded ones does better in one of them. The best mix therefore has every block at a corner of its range but
//! one at most. Every such mix lies on an edge between two corners, along which cost and gain are straight.
//!
//! The two treatments are the exception. Treating moderate wasting leaves fewer severe cases to pay for, so both may
//! do best part-funded.

use super::ranges::Ranges;
use super::setting::Setting;

pub struct Corners {
    /// These two have an entry for each corner.
    pub coverages: Vec<Vec<f64>>,
    pub costs: Vec<f64>,
    /// These are the corners' indices, the cheapest first.
    pub by_cost: Vec<usize>,
    /// Each goes from a corner to a dearer one that differs in one block.
    pub edges: Vec<(usize, usize)>,
    /// Each has four corners that differ only in the treatments: with neither, the first, the second, and both.
    pub faces: Vec<[usize; 4]>,
}

impl Corners {
    pub fn of(setting: &Setting, ranges: &Ranges) -> Self {
        let (mut coverages, mut edges) = (vec![ranges.low.clone()], Vec::new());
        // Each is how far on, among the corners, a treatment is at its highest.
        let mut strides = Vec::new();
        for &block in &setting.combination.blocks {
            let (own, count) = (ranges.corners(block), coverages.len());
            strides.extend(
                (setting.combination.programmes[block.first()].is_treatment() && own.len() == 2).then_some(count),
            );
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
        let costs: Vec<_> =
            coverages.iter().map(|coverage| setting.cost(coverage, &setting.impact(coverage))).collect();
        let mut by_cost: Vec<_> = (0..costs.len()).collect();
        by_cost.sort_by(|&a, &b| costs[a].total_cmp(&costs[b]));
        let edges = edges.into_iter().map(|(a, b)| if costs[a] <= costs[b] { (a, b) } else { (b, a) }).collect();
        let faces = match strides[..] {
            [first, second] => {
                let with_neither = (0..costs.len()).filter(|at| (at / first) % 2 == 0 && (at / second) % 2 == 0);
                with_neither.map(|at| [at, at + first, at + second, at + first + second]).collect()
            }
            _ => Vec::new(),
        };
        Self { coverages, costs, by_cost, edges, faces }
    }
}
