//! The rates with like terms collected, so that a step repeats less: −a·x − b·x is (−a − b)·x, and −a − b is known
//! before the run.

use super::graph::{Graph, Id, Level, Operation};
use crate::models::typed::run::{Binary, Function};

/// Each term is a node that follows the state, or none for the constant term, with a factor that does not follow it.
type Sum = Vec<(Option<Id>, Id)>;

/// Gives nodes with the values of `roots`, but for rounding.
pub fn like_terms(graph: &mut Graph, roots: &[Id]) -> Vec<Id> {
    let (needed, mut readers) = (graph.needed_by(roots), vec![0; graph.nodes.len()]);
    for id in (0..needed.len()).filter(|id| needed[*id]) {
        graph.nodes[id].operation.operands().for_each(|operand| readers[operand] += 1);
    }
    let one = graph.constant(1.0);
    let mut sums: Vec<Sum> = vec![Vec::new(); needed.len()];
    for id in (0..needed.len()).filter(|id| needed[*id]) {
        let is_fixed = |graph: &Graph, id: Id| graph.nodes[id].level < Level::State;
        let sum = match graph.nodes[id].operation {
            _ if is_fixed(graph, id) => vec![(None, id)],
            Operation::Apply(Function::Negate, inner) => joined(graph, Vec::new(), Binary::Subtract, &sums[inner]),
            Operation::Combine(sign @ (Binary::Add | Binary::Subtract), a, b) => {
                joined(graph, sums[a].clone(), sign, &sums[b])
            }
            Operation::Combine(by @ (Binary::Multiply | Binary::Divide), a, b) if is_fixed(graph, b) => {
                scaled(graph, &sums[a], by, b)
            }
            Operation::Combine(Binary::Multiply, a, b) if is_fixed(graph, a) => {
                scaled(graph, &sums[b], Binary::Multiply, a)
            }
            Operation::Combine(binary, a, b) => {
                let (left, right) = (written(graph, &sums[a]), written(graph, &sums[b]));
                vec![(Some(graph.combine(binary, left, right)), one)]
            }
            Operation::Apply(function, inner) => {
                let (inner, span) = (written(graph, &sums[inner]), graph.nodes[id].span);
                vec![(Some(graph.add(Operation::Apply(function, inner), span)), one)]
            }
            _ => vec![(Some(id), one)],
        };
        // A sum that several need, as a population's total is, is worked out once.
        sums[id] = if sum.len() > 1 && readers[id] > 1 { vec![(Some(written(graph, &sum)), one)] } else { sum };
    }
    roots.iter().map(|&root| written(graph, &sums[root])).collect()
}

fn scaled(graph: &mut Graph, sum: &Sum, by: Binary, factor: Id) -> Sum {
    let term = |&(part, own): &(Option<Id>, Id)| match (by, graph.constant_at(own)) {
        (Binary::Multiply, Some(1.0)) => (part, factor),
        _ => (part, graph.combine(by, own, factor)),
    };
    sum.iter().map(term).collect()
}

fn joined(graph: &mut Graph, mut sum: Sum, sign: Binary, other: &Sum) -> Sum {
    for &(part, factor) in other {
        match sum.iter_mut().find(|(own, _)| *own == part) {
            Some((_, own)) => *own = graph.combine(sign, *own, factor),
            None => sum.push((part, graph.sum(&[(sign == Binary::Subtract, factor)]))),
        }
    }
    sum
}

/// The products stand side by side, where two make one instruction.
fn written(graph: &mut Graph, sum: &Sum) -> Id {
    let mut terms: Vec<_> = sum
        .iter()
        .map(|&(part, factor)| match (part, graph.constant_at(factor)) {
            (None, _) => (0, false, factor),
            (Some(part), Some(1.0)) => (1, false, part),
            (Some(part), Some(-1.0)) => (3, true, part),
            (Some(part), _) => (2, false, graph.combine(Binary::Multiply, factor, part)),
        })
        .collect();
    terms.sort_by_key(|(place, ..)| *place);
    graph.sum(&terms.into_iter().map(|(_, is_negative, id)| (is_negative, id)).collect::<Vec<_>>())
}
