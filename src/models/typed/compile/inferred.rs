//! The flows that some equations imply: what one compartment loses and another gains in the same term.
//! They serve the diagram and R₀. A run uses the equations as they are written.

use super::monomials::Monomial;
use crate::models::node::Node;

/// A term is a monomial with those that correct it, as −pγi corrects γi in (1 − p)γi.
struct Term {
    compartment: usize,
    leading: Monomial,
    /// They have the signs that they have in the equation.
    monomials: Vec<Monomial>,
}

/// Each equation is a compartment and its monomials. Each flow is its two ends and the monomials of its rate.
pub fn flows(equations: Vec<(usize, Vec<Monomial>)>) -> Vec<(Node, Node, Vec<Monomial>)> {
    // Each list holds the terms that have the same variables.
    let mut alike: Vec<Vec<Term>> = Vec::new();
    for (compartment, mut monomials) in equations {
        monomials.sort_by_key(|monomial| monomial.coefficients.len());
        for monomial in monomials {
            let at = alike.partition_point(|terms| terms[0].leading.variables < monomial.variables);
            if alike.get(at).is_none_or(|terms| terms[0].leading.variables != monomial.variables) {
                alike.insert(at, Vec::new());
            }
            let terms = &mut alike[at];
            let is_corrected = |term: &&mut Term| {
                monomial.is_a_part_of(&term.leading) && monomial.coefficients != term.leading.coefficients
            };
            match terms.iter_mut().rev().take_while(|term| term.compartment == compartment).find(is_corrected) {
                Some(term) => term.monomials.push(monomial),
                None => terms.push(Term { compartment, leading: monomial.clone(), monomials: vec![monomial] }),
            }
        }
    }
    alike.into_iter().flat_map(matched).collect()
}

/// Pairs the gains and losses among terms that have the same variables.
fn matched(terms: Vec<Term>) -> Vec<(Node, Node, Vec<Monomial>)> {
    let (mut losses, gains): (Vec<_>, Vec<_>) = terms.into_iter().partition(|term| term.leading.is_negative);
    let mut flows = Vec::new();
    for gain in gains {
        let feeds_it = |loss: &&mut Term| {
            loss.compartment != gain.compartment
                && !loss.monomials.is_empty()
                && gain.leading.is_a_part_of(&loss.leading)
        };
        let source = losses.iter_mut().filter(feeds_it).max_by_key(|loss| loss.leading.coefficients.len());
        let from = source.map_or(Node::Outside, |loss| {
            for monomial in &gain.monomials {
                if !remove(&mut loss.monomials, &monomial.negated()) {
                    loss.monomials.push(monomial.clone());
                }
            }
            Node::In(loss.compartment)
        });
        flows.push((from, Node::In(gain.compartment), gain.monomials));
    }
    for loss in losses.into_iter().filter(|loss| !loss.monomials.is_empty()) {
        flows.push((Node::In(loss.compartment), Node::Outside, loss.monomials.iter().map(Monomial::negated).collect()));
    }
    flows
}

/// Tells whether it was there.
pub fn remove(monomials: &mut Vec<Monomial>, unwanted: &Monomial) -> bool {
    monomials.iter().position(|monomial| monomial == unwanted).map(|at| monomials.remove(at)).is_some()
}
