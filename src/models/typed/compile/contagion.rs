//! Which flows make new infections.

use super::flows::Flow;
use super::graph::Graph;
use crate::models::node::Node;

/// These are the flows into the infected from other compartments. An inflow from outside counts too where it grows
/// with both the infected and others, as βsi does.
pub fn new_infections(graph: &Graph, flows: &[Flow], infected: &[Node]) -> Vec<(Node, Node)> {
    let bits = infected.iter().filter_map(|node| node.compartment()).fold(0_u64, |bits, index| bits | 1 << index);
    let grows_with = |flow: &Flow, is_wanted: &dyn Fn(u64) -> bool| {
        flow.monomials.iter().any(|monomial| is_wanted(monomial.grows_with(graph)))
    };
    let arrivals = || flows.iter().filter(|flow| infected.contains(&flow.to) && !infected.contains(&flow.from));
    let is_contact =
        |flow: &&Flow| flow.from != Node::Outside || grows_with(flow, &|own| own & bits != 0 && own & !bits != 0);
    let mut found: Vec<_> = arrivals().filter(is_contact).collect();
    if found.is_empty() {
        // The susceptible are then implicit, as in β(1 − i)i, and infection is what enters the first stage.
        let is_later_stage = |node: Node| flows.iter().any(|flow| flow.to == node && infected.contains(&flow.from));
        found = arrivals().filter(|flow| grows_with(flow, &|own| own & bits != 0)).collect();
        if found.iter().any(|flow| !is_later_stage(flow.to)) {
            found.retain(|flow| !is_later_stage(flow.to));
        }
    }
    found.iter().map(|flow| (flow.from, flow.to)).collect()
}
