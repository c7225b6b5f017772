//! Where a text's formulas switch from one smooth piece to another.

use super::graph::{Graph, Id, Level, Operation};
use crate::language::position::Span;
use crate::models::piecewise::SwitchKind as Kind;
use crate::models::typed::run::{Binary, Function};

/// Two gauges are compared at this many states.
const PROBES: usize = 4;

pub struct Switch {
    pub kind: Kind,
    /// This node changes its sign at the switch.
    pub gauge: Id,
    pub level: Level,
    pub span: Span,
    /// These are the `step` nodes that jump here, each with whether it is on below the switch and not above it.
    pub steps: Vec<(Id, bool)>,
}

/// Finds the switches of the rates, and those of the outputs that are not on the state. The jumps come first.
pub fn of(graph: &mut Graph, rates: &[Id], outputs: &[Id], probe: &Probe) -> Vec<Switch> {
    let (in_rates, in_outputs) = (graph.needed_by(rates), graph.needed_by(outputs));
    let sharp: Vec<_> = (0..graph.nodes.len()).filter(|&id| in_rates[id] && sharpens(graph, id)).collect();
    let is_sharpened = graph.needed_by(&sharp);
    let mut switches: Vec<Switch> = Vec::new();
    for id in 0..in_rates.len() {
        let node = graph.nodes[id];
        if !(in_rates[id] || (in_outputs[id] && node.level < Level::State)) {
            continue;
        }
        let Some((kind, gauge)) = gauge(graph, id) else { continue };
        let level = graph.nodes[gauge].level;
        let can_hide_a_bump = in_rates[id] && (level == Level::Time || (level == Level::State && is_sharpened[id]));
        if kind != Kind::Peak || can_hide_a_bump {
            let steps = if kind == Kind::Jump { vec![(id, false)] } else { Vec::new() };
            switches.push(Switch { kind, gauge, level, span: node.span, steps });
        }
    }
    switches.sort_by_key(|switch| switch.kind);
    merged(switches, graph, probe)
}

fn gauge(graph: &mut Graph, id: Id) -> Option<(Kind, Id)> {
    Some(match graph.nodes[id].operation {
        Operation::Apply(Function::Step, inner) => (Kind::Jump, inner),
        Operation::Apply(Function::Abs, inner) => (Kind::Kink, inner),
        Operation::Combine(Binary::Min | Binary::Max, a, b) => (Kind::Kink, graph.combine(Binary::Subtract, a, b)),
        Operation::Combine(Binary::Multiply, base, other) if base == other => (Kind::Peak, base),
        Operation::Combine(Binary::Power, base, _) => (Kind::Peak, base),
        Operation::Apply(Function::Exp, inner) if graph.nodes[inner].level == Level::Time => (Kind::Peak, inner),
        _ => return None,
    })
}

pub fn is_a_switch(operation: Operation) -> bool {
    matches!(
        operation,
        Operation::Apply(Function::Step | Function::Abs, _) | Operation::Combine(Binary::Min | Binary::Max, ..)
    )
}

/// Tells whether a node can make a narrow window of a square.
fn sharpens(graph: &Graph, id: Id) -> bool {
    let operation = graph.nodes[id].operation;
    is_a_switch(operation) || matches!(operation, Operation::Apply(Function::Exp, _))
}

/// These are a text's own values, near which formulas are compared.
pub struct Probe<'a> {
    pub state: &'a [f64],
    pub parameters: &'a [f64],
}

impl Probe<'_> {
    /// Moves each value by its own odd amount, so that no two are equal by chance.
    fn values(&self, graph: &Graph, look: usize) -> Vec<f64> {
        let odd = |seed: usize| 1.0 + 0.5 * libm::sin(seed as f64 + 1.0);
        let moved = |values: &[f64], first: usize| -> Vec<_> {
            values.iter().enumerate().map(|(at, value)| (value + 0.1_f64.copysign(*value)) * odd(first + at)).collect()
        };
        graph.values(odd(look), &moved(self.state, 1_000 * (look + 1)), &moved(self.parameters, 100))
    }
}

/// `step(x - c)` and `step(c - x)` are one switch. As two, they could not hold a run between them.
fn merged(switches: Vec<Switch>, graph: &Graph, probe: &Probe) -> Vec<Switch> {
    let is_on_the_state = |switch: &Switch| switch.kind == Kind::Jump && switch.level == Level::State;
    if switches.iter().filter(|switch| is_on_the_state(switch)).count() < 2 {
        return switches;
    }
    let looks: Vec<_> = (0..PROBES).map(|look| probe.values(graph, look)).collect();
    let mut is_smooth: Vec<bool> = Vec::new();
    for node in &graph.nodes {
        is_smooth.push(!is_a_switch(node.operation) && node.operation.operands().all(|operand| is_smooth[operand]));
    }
    let ratio = |own: Id, other: Id| {
        let (operation, other_operation) = (graph.nodes[own].operation, graph.nodes[other].operation);
        if let (Operation::Combine(Binary::Subtract, a, b), Operation::Combine(Binary::Subtract, c, d)) =
            (operation, other_operation)
            && (a, b) == (d, c)
        {
            return Some(-1.0);
        }
        let ratio = looks[0][own] / looks[0][other];
        let holds = |values: &Vec<f64>| (values[own] / values[other] / ratio - 1.0).abs() < 1e-10;
        (is_smooth[own] && is_smooth[other] && looks.iter().all(holds)).then_some(ratio)
    };
    let mut kept: Vec<Switch> = Vec::new();
    for switch in switches {
        let mut others = kept.iter_mut().filter(|other| is_on_the_state(&switch) && is_on_the_state(other));
        match others.find_map(|other| Some((ratio(switch.gauge, other.gauge)?, other))) {
            Some((ratio, same)) => same.steps.push((switch.steps[0].0, ratio < 0.0)),
            None => kept.push(switch),
        }
    }
    kept
}
