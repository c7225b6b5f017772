//! Which compartments hold infection, and which flows start it.
//!
//! A text may name too few. Those who can relapse hold infection too, as do the exposed, or a well that the sick foul.

use super::run::Run;
use crate::models::{Contagion, Node};

pub struct Carriers {
    /// The named compartments come first.
    pub infected: Vec<usize>,
    pub new_cases: Vec<(Node, Node)>,
    /// This says how many were named.
    pub named: usize,
}

impl Carriers {
    pub fn of(run: &Run, contagion: &Contagion) -> Self {
        let infected: Vec<_> = contagion.infected.iter().filter_map(|node| node.compartment()).collect();
        let named = Self { named: infected.len(), infected, new_cases: contagion.new_cases.into() };
        if run.model.is_vetted() { named } else { named.completed(run).unwrap_or(named) }
    }

    /// Adds whatever feeds the infected while they are empty, until nothing does. It gives none where that leaves
    /// nobody to infect, as when infection also arrives from outside.
    fn completed(&self, run: &Run) -> Option<Self> {
        let mut infected = self.infected.clone();
        while let Some(feeding) = first_feeding(run, &infected) {
            let (from, _, _) = flows_without(run, &infected)[feeding];
            let stops_it = |other: &usize| flows_without(run, &[&infected[..], &[*other]].concat())[feeding].2 == 0.0;
            let mut needed = (0..run.state.len()).filter(|own| !infected.contains(own)).filter(stops_it);
            // Where the flow needs both its source and another, the source is the one that catches it.
            let carrier = needed.clone().find(|own| Node::In(*own) != from).or_else(|| needed.next())?;
            infected.push(carrier);
        }
        let (added, flows) = (&infected[self.named..], flows_without(run, &[]));
        let is_in = |node: Node, among: &[usize]| node.compartment().is_some_and(|own| among.contains(&own));
        let without_the_well =
            flows_without(run, &(0..run.state.len()).filter(|own| !infected.contains(own)).collect::<Vec<_>>());
        let is_caught = |at: &usize| {
            let (from, to, rate) = flows[*at];
            is_in(to, added) && !is_in(from, &infected) && (from != Node::Outside || without_the_well[*at].2 != rate)
        };
        let caught = (0..flows.len()).filter(is_caught).map(|at| (flows[at].0, flows[at].1));
        let new_cases: Vec<_> =
            self.new_cases.iter().copied().filter(|link| !is_in(link.0, added)).chain(caught).collect();
        (!new_cases.is_empty()).then_some(Self { infected, new_cases, named: self.named })
    }
}

fn first_feeding(run: &Run, infected: &[usize]) -> Option<usize> {
    let feeds =
        |&(_, to, rate): &(Node, Node, f64)| rate > 0.0 && to.compartment().is_some_and(|to| infected.contains(&to));
    flows_without(run, infected).iter().position(feeds)
}

/// Gives every flow where some compartments are empty, and no other is.
fn flows_without(run: &Run, empty: &[usize]) -> Vec<(Node, Node, f64)> {
    let (mut state, mut flows) = (run.populated(), Vec::new());
    for &compartment in empty {
        state[compartment] = 0.0;
    }
    run.model.flows(run.now(), &state, &run.parameters, &mut |from, to, rate| flows.push((from, to, rate)));
    flows
}
