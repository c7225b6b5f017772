//! A formula of time and parameters alone, and the times at which it changes its sign.

use super::graph::{Graph, Id, Operation};
use crate::models::piecewise::Moving;
use crate::models::typed::run::{Binary, Enclosure, Function};
use crate::numerics::root::{Bracket, Precision};

/// Every stretch longer than this part of the whole is searched, if its range holds zero.
const ALWAYS_SEARCHED: f64 = 1e-3;
/// So many shorter ones are searched for each change that is found. The range of t − t always holds zero.
const SEARCHES_A_CHANGE: usize = 400;
/// This many halvings leave two neighbouring numbers.
const HALVINGS: usize = 60;

/// It holds only the operations that it needs, and its value is the last.
pub struct Timeline(Vec<Operation>);

impl Timeline {
    pub fn of(graph: &Graph, root: Id) -> Self {
        let needed: Vec<_> = graph.needed_by(&[root]).into_iter().zip(0..).filter(|of| of.0).map(|of| of.1).collect();
        let place = |id: Id| needed.partition_point(|other| *other < id);
        let renumbered = |&id: &Id| match graph.nodes[id].operation {
            Operation::Apply(function, operand) => Operation::Apply(function, place(operand)),
            Operation::Combine(binary, left, right) => Operation::Combine(binary, place(left), place(right)),
            input => input,
        };
        Self(needed.iter().map(renumbered).collect())
    }

    /// Gives a range that holds every value between two times.
    pub fn across(&self, from: f64, to: f64, parameter: Moving) -> Enclosure {
        let mut ranges: Vec<Enclosure> = Vec::with_capacity(self.0.len());
        for operation in &self.0 {
            ranges.push(match *operation {
                Operation::Constant(bits) => Enclosure::point(f64::from_bits(bits)),
                Operation::Parameter(index) => Enclosure::around([parameter(index, from), parameter(index, to)]),
                Operation::Time => Enclosure { low: from, high: to },
                Operation::State(_) => unreachable!("a timeline is made only of what ignores the state"),
                Operation::Apply(function, operand) => ranges[operand].apply(function),
                Operation::Combine(Binary::Multiply, base, other) if base == other => {
                    let size = ranges[base].apply(Function::Abs);
                    size.combine(Binary::Multiply, size)
                }
                Operation::Combine(binary, left, right) => ranges[left].combine(binary, ranges[right]),
            });
        }
        ranges[ranges.len() - 1]
    }

    /// Tells whether it is zero or more.
    pub fn is_on(&self, time: f64, parameter: Moving) -> bool {
        self.across(time, time, parameter).low >= 0.0
    }

    /// Gives the first `most` times at which it turns on or off, however briefly.
    pub fn changes(&self, from: f64, to: f64, parameter: Moving, most: usize) -> Vec<f64> {
        let (mut changes, mut waiting, mut searches) = (Vec::new(), vec![(from, to)], SEARCHES_A_CHANGE);
        let shortest = 4.0 * f64::EPSILON * from.abs().max(to.abs());
        while let Some((start, end)) = waiting.pop().filter(|_| changes.len() < most) {
            let range = self.across(start, end, parameter);
            if range.low >= 0.0 || range.high < 0.0 {
                continue;
            }
            let is_long = end - start > ALWAYS_SEARCHED * (to - from);
            if end - start > shortest && (is_long || searches > 0) {
                searches -= usize::from(!is_long);
                let middle = f64::midpoint(start, end);
                waiting.extend([(middle, end), (start, middle)]);
                continue;
            }
            let was_on = self.is_on(start, parameter);
            if self.is_on(end, parameter) != was_on {
                let halvings = Precision::Halvings(if end - start > shortest { HALVINGS } else { 3 });
                let bracket = Bracket { before: start, past: end };
                changes.push(bracket.bisect(halvings, |time| self.is_on(time, parameter) != was_on).past);
                searches = SEARCHES_A_CHANGE;
            }
        }
        changes
    }
}
