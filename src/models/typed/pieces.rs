//! A typed model's programs with every `step` held on a given side.

use super::compile::graph::{Graph, Id, Level, Operation};
use super::compile::switches::{self, Probe};
use super::compile::timeline::Timeline;
use super::compile::{System, emit};
use super::run::{self, Binary, Function, Inputs, Program};
use crate::language::position::Span;
use crate::message::Message;
use crate::models::piecewise::{Evaluator, Moving, Part, Piecewise, Switch, SwitchKind, Trigger};
use crate::models::spec::Spec;
use crate::numerics::number::Dual;

pub struct Pieces {
    switches: Vec<Switch>,
    /// A switch on the state has none.
    timelines: Vec<Option<Timeline>>,
    spans: Vec<Span>,
    /// They are in the order of [`Part`].
    programs: [Program; 3],
    /// These are the arguments of the sines and cosines of time.
    phases: Vec<Timeline>,
    timing_parameters: Vec<usize>,
    text: &'static str,
}

impl Pieces {
    /// In a frozen model, `t` stays at zero.
    pub(super) fn new(text: &'static str, spec: &Spec, graph: &Graph, system: &System, is_frozen: bool) -> Self {
        let (mut graph, size, count) = (graph.clone(), spec.compartments.len(), spec.parameters.len());
        let mut roots = [system.dynamics.rates.clone(), system.output_ids()].concat();
        if is_frozen {
            let is_time = |graph: &Graph, id: Id| graph.nodes[id].operation == Operation::Time;
            roots = graph.rewritten(&roots, &|graph, id| is_time(graph, id).then(|| graph.constant(0.0)));
        }
        let parameters: Vec<_> = spec.parameters.iter().map(|parameter| parameter.value).collect();
        let probe = Probe { state: spec.presets[0].start.1, parameters: &parameters };
        let found = switches::of(&mut graph, &roots[..size], &roots[size..], &probe);
        let jumps = found.iter().filter(|switch| switch.kind == SwitchKind::Jump).count();
        let in_time = found.iter().filter(|switch| switch.level == Level::Time && switch.kind != SwitchKind::Peak);
        let timing_parameters = graph.parameters_of(&in_time.map(|switch| switch.gauge).collect::<Vec<_>>());
        let phases = phases(&graph, &roots[..size]);

        let gauges = roots.len();
        roots.extend(found.iter().map(|switch| switch.gauge));
        let locked = graph.rewritten(&roots, &|graph, id| {
            let mut steps = found.iter().enumerate().flat_map(|(at, of)| of.steps.iter().map(move |step| (at, step)));
            let (jump, &(_, is_reversed)) = steps.find(|(_, step)| step.0 == id)?;
            let (side, one) = (graph.add(Operation::Parameter(count + jump), Span::default()), graph.constant(1.0));
            Some(if is_reversed { graph.combine(Binary::Subtract, one, side) } else { side })
        });
        let program = |roots| emit::program(&graph, Inputs { compartments: size, parameters: count + jumps }, roots);
        let trigger = |level| match level {
            Level::Constant | Level::Parameter => Trigger::Parameter,
            Level::Time => Trigger::Time,
            Level::State => Trigger::State,
        };
        Self {
            switches: found.iter().map(|of| Switch { kind: of.kind, trigger: trigger(of.level) }).collect(),
            timelines: found
                .iter()
                .map(|of| (of.level < Level::State).then(|| Timeline::of(&graph, of.gauge)))
                .collect(),
            spans: found.iter().map(|of| of.span).collect(),
            programs: [&locked[..size], &locked[size..gauges], &locked[gauges..]].map(program),
            phases,
            timing_parameters,
            text,
        }
    }
}

impl Piecewise for Pieces {
    fn switches(&self) -> &[Switch] {
        &self.switches
    }

    fn evaluator(&self, part: Part) -> Evaluator<'_> {
        let mut evaluator = run::Evaluator::new(&self.programs[part as usize]);
        Box::new(move |time, state, inputs, values| evaluator.evaluate(time, state, inputs, values))
    }

    fn on_duals(&self, part: Part, time: Dual, state: &[Dual], inputs: &[Dual], values: &mut [Dual]) {
        self.programs[part as usize].evaluate(time, state, inputs, values);
    }

    fn is_on(&self, switch: usize, time: f64, parameter: Moving) -> Option<bool> {
        self.timelines[switch].as_ref().map(|timeline| timeline.is_on(time, parameter))
    }

    fn turns(&self, from: f64, to: f64, parameter: Moving, most: usize) -> Vec<f64> {
        let mut turns = Vec::new();
        for timeline in self.timelines.iter().flatten() {
            turns.extend(timeline.changes(from, to, parameter, most - turns.len()));
        }
        turns
    }

    fn widest_phase(&self, from: f64, to: f64, parameter: Moving) -> f64 {
        let ranges = self.phases.iter().map(|phase| phase.across(from, to, parameter));
        ranges.map(|range| range.high - range.low).filter(|width| width.is_finite()).fold(0.0, f64::max)
    }

    fn times_a_switch(&self, parameter: usize) -> bool {
        self.timing_parameters.contains(&parameter)
    }

    fn about_switch(&self, switch: usize, message: Message) -> Message {
        self.spans[switch].remark(message).located_in(self.text)
    }
}

fn phases(graph: &Graph, rates: &[Id]) -> Vec<Timeline> {
    let needed = graph.nodes.iter().zip(graph.needed_by(rates)).filter(|(_, is_needed)| *is_needed);
    let phase = needed.filter_map(|(node, _)| match node.operation {
        Operation::Apply(Function::Sin | Function::Cos, phase) if node.level == Level::Time => Some(phase),
        _ => None,
    });
    phase.map(|phase| Timeline::of(graph, phase)).collect()
}
