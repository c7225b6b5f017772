//! A compiled text behind the interface that every analysis uses.

use super::compile::graph::{Graph, Operation};
use super::compile::{System, collect, emit};
use super::pieces::Pieces;
use super::run::{self, Inputs, Machine, Program, Real};
use crate::language::position::Remark;
use crate::message;
use crate::message::{Message, ids};
use crate::models::erased::{Evaluate, Model};
use crate::models::node::Node;
use crate::models::piecewise::Piecewise;
use crate::models::rk4::in_whole_steps;
use crate::models::spec::Spec;
use crate::models::symbolic::{Flow, Formulas};
use crate::numerics::number::constants;
use crate::numerics::piece::Piece;
#[cfg(not(feature = "page"))]
use crate::{
    models::algebraic::Algebraic,
    models::erased::{BATCH, Terms},
    models::typed::{compile::terms, formulas},
    numerics::number::Lanes,
};

/// Only ensembles and optimal controls do. The page runs neither, and its first chart would wait for their code.
const TAKES_EQUAL_STEPS: bool = !cfg!(feature = "page");

pub struct Typed {
    engine: &'static Engine,
    /// In a frozen model, `t` stays at zero.
    is_frozen: bool,
    frozen: Option<&'static Self>,
    pieces: Pieces,
}

struct Engine {
    text: &'static str,
    spec: &'static Spec,
    warnings: &'static [Message],
    graph: Graph,
    system: System,
    rates: Program,
    /// These are the rates again, in the form that is quickest for many steps with the same parameters.
    collected: Program,
    flows: Program,
    outputs: Program,
    starts: Program,
    threshold: Program,
    /// These are the compartments whose starts depend on parameters.
    moving_starts: Vec<usize>,
    /// Time has no effect on the rates where these parameters are zero.
    #[cfg(not(feature = "page"))]
    multipliers_of_time: Option<Vec<usize>>,
}

/// Lends `work` a machine for a batch of runs, with the registers that this thread last used.
#[cfg(not(feature = "page"))]
fn with_a_batch_machine(program: &Program, work: impl FnOnce(&mut Machine<Lanes, BATCH>)) {
    thread_local!(static REGISTERS: std::cell::Cell<Vec<[Lanes; BATCH]>> = const { std::cell::Cell::new(Vec::new()) });
    let mut machine = Machine::reusing(REGISTERS.take(), program);
    work(&mut machine);
    REGISTERS.set(machine.registers);
}

impl Typed {
    pub fn keep(
        text: &'static str,
        spec: &'static Spec,
        warnings: &'static [Message],
        graph: Graph,
        system: System,
    ) -> &'static Self {
        let inputs = Inputs { compartments: spec.compartments.len(), parameters: spec.parameters.len() };
        let mut rewritten = graph.clone();
        let collected =
            if TAKES_EQUAL_STEPS { collect::like_terms(&mut rewritten, &system.dynamics.rates) } else { Vec::new() };
        let program = |roots: &[_]| emit::program(&graph, inputs, roots);
        let uses_time = graph.inputs_of(&system.dynamics.rates).contains(&Operation::Time);
        let engine = &*Box::leak(Box::new(Engine {
            rates: program(&system.dynamics.rates),
            collected: emit::program(&rewritten, inputs, &collected),
            flows: program(&system.dynamics.flows.iter().map(|flow| flow.rate).collect::<Vec<_>>()),
            outputs: program(&system.output_ids()),
            starts: program(&system.starts),
            threshold: program(&Vec::from_iter(system.threshold.as_ref().map(|(id, _)| *id))),
            moving_starts: (0..system.starts.len())
                .filter(|&at| graph.constant_at(system.starts[at]).is_none())
                .collect(),
            #[cfg(not(feature = "page"))]
            multipliers_of_time: graph.multipliers_of_time(&system.dynamics.rates),
            text,
            spec,
            warnings,
            graph,
            system,
        }));
        let version = |is_frozen, frozen| {
            let pieces = Pieces::new(text, spec, &engine.graph, &engine.system, is_frozen);
            &*Box::leak(Box::new(Self { engine, is_frozen, frozen, pieces }))
        };
        version(false, uses_time.then(|| version(true, None)))
    }

    fn clock<T: Real>(&self, time: T) -> T {
        if self.is_frozen { T::of(0.0) } else { time }
    }
}

impl<T: Real> Evaluate<T> for Typed {
    fn rates(&self, time: T, state: &[T], parameters: &[T], rates: &mut [T]) {
        self.engine.rates.evaluate(self.clock(time), state, parameters, rates);
    }

    fn flows(&self, time: T, state: &[T], parameters: &[T], flow: &mut dyn FnMut(Node, Node, T)) {
        let all = &self.engine.system.dynamics.flows;
        let mut rates = vec![time; all.len()];
        self.engine.flows.evaluate(self.clock(time), state, parameters, &mut rates);
        for (of, rate) in all.iter().zip(rates) {
            flow(of.from, of.to, rate);
        }
    }

    /// It takes the text's own values, at the start.
    fn outputs(&self, state: &[T], outputs: &mut [T]) {
        let values: Vec<_> = self.engine.spec.parameters.iter().map(|parameter| parameter.value).collect();
        self.outputs_at(T::of(0.0), state, &constants(&values), outputs);
    }

    fn outputs_at(&self, time: T, state: &[T], parameters: &[T], outputs: &mut [T]) {
        self.engine.outputs.evaluate(self.clock(time), state, parameters, outputs);
    }

    fn start(&self, parameters: &[T], state: &mut [T]) {
        if !self.engine.moving_starts.is_empty() {
            let mut starts = state.to_vec();
            self.engine.starts.evaluate(T::of(0.0), state, parameters, &mut starts);
            for &compartment in &self.engine.moving_starts {
                state[compartment] = starts[compartment];
            }
        }
    }

    fn threshold(&self, state: &[T], parameters: &[T]) -> T {
        let mut threshold = [T::of(f64::NAN)];
        self.engine.threshold.evaluate(T::of(0.0), state, parameters, &mut threshold);
        threshold[0]
    }

    fn advance(&self, piece: &Piece, steps: usize, state: &mut [T], parameters: &[T]) {
        let rates = |time, state: &[T], parameters: &[T], rates: &mut [T]| self.rates(time, state, parameters, rates);
        let program = &self.engine.collected;
        match self.engine.system.step {
            Some(step) => in_whole_steps(rates, piece, step, state, parameters),
            None if TAKES_EQUAL_STEPS => {
                let machine = &mut Machine::<T, 1>::new(program);
                run::advance(machine, (program, self.is_frozen), piece, steps, state, parameters);
            }
            None => unreachable!("the page gives typed models to the adaptive solver"),
        }
    }
}

impl Model for Typed {
    fn spec(&self) -> &'static Spec {
        self.engine.spec
    }

    fn difference_step(&self, _: &[f64]) -> Option<f64> {
        self.engine.system.step
    }

    fn formulas(&self, time: f64, state: &[f64], parameters: &[f64]) -> Formulas {
        let Engine { graph, system, .. } = self.engine;
        let values = graph.values(self.clock(time), state, parameters);
        let flows = system.dynamics.flows.iter();
        Formulas {
            flows: flows
                .map(|of| Flow { from: of.from, to: of.to, formula: of.formula.clone(), value: values[of.rate] })
                .collect(),
            definitions: system.definitions.clone(),
            threshold: system.threshold.as_ref().map(|(_, formula)| formula.clone()).unwrap_or_default(),
        }
    }

    fn written_equations(&self) -> &[Vec<String>] {
        &self.engine.system.dynamics.equations
    }

    // The page runs no ensembles, and its first chart would wait for their code.
    #[cfg(not(feature = "page"))]
    fn advance_batch(&self, piece: &Piece, steps: usize, states: &mut [Lanes], parameters: &[Lanes]) {
        let Engine { collected, multipliers_of_time, system, .. } = self.engine;
        let Inputs { compartments, parameters: count } = collected.inputs;
        if states.len() == compartments || system.step.is_some() {
            for (run, state) in states.chunks_mut(compartments).enumerate() {
                self.advance(piece, steps, state, &parameters[run * count..][..count]);
            }
            return;
        }
        let is_zero = |&parameter: &usize| parameters.chunks(count).all(|run| run[parameter] == Lanes::ZERO);
        let is_steady =
            piece.factors.is_empty() && multipliers_of_time.as_ref().is_some_and(|all| all.iter().all(is_zero));
        with_a_batch_machine(collected, |machine| {
            run::advance(machine, (collected, self.is_frozen || is_steady), piece, steps, states, parameters);
        });
    }

    #[cfg(not(feature = "page"))]
    fn outputs_of_batch(&self, time: f64, states: &[Lanes], parameters: &[Lanes], outputs: &mut [Lanes]) {
        let (program, time) = (&self.engine.outputs, self.clock(Lanes::splat(time)));
        with_a_batch_machine(program, |machine| program.evaluate_together(machine, time, states, parameters, outputs));
    }

    fn has_threshold_formula(&self) -> bool {
        self.engine.system.threshold.is_some()
    }

    fn is_vetted(&self) -> bool {
        false
    }

    fn frozen(&self) -> Option<&'static dyn Model> {
        self.frozen.map(|frozen| frozen as _)
    }

    fn piecewise(&self) -> Option<&dyn Piecewise> {
        Some(&self.pieces)
    }

    // The page seeks no equilibria.
    #[cfg(not(feature = "page"))]
    fn terms(&self, time: f64, state: &[f64], parameters: &[f64]) -> Vec<Terms> {
        let (Engine { graph, system, .. }, size) = (self.engine, state.len());
        let flows = &system.dynamics.flows;
        let roots: Vec<_> = system.dynamics.rates.iter().copied().chain(flows.iter().map(|flow| flow.rate)).collect();
        let columns = terms::columns(graph, &roots, &graph.values(self.clock(time), state, parameters));
        let flowing = flows.iter().zip(size..).filter(|(_, at)| columns.iter().any(|column| column[*at] != 0.0));
        let of_flows = flowing.map(|(flow, _)| flow.from.moving_to(flow.to, size)).collect();
        vec![of_flows, columns.iter().map(|column| column[..size].into()).collect()]
    }

    #[cfg(not(feature = "page"))]
    fn algebraic(&self, _: &[f64]) -> Option<Algebraic> {
        formulas::algebraic(self.engine.spec, &self.engine.graph, &self.engine.system)
    }

    fn warnings(&self) -> &[Message] {
        self.engine.warnings
    }

    fn about_compartment(&self, compartment: usize, message: Message) -> Message {
        self.engine.system.spans[compartment].remark(message).located_in(self.engine.text)
    }

    fn fault(&self, (time, shown_time): (f64, f64), state: &[f64], parameters: &[f64]) -> Option<Message> {
        let Engine { graph, system, text, .. } = self.engine;
        let (roots, values) = (system.roots(), graph.values(self.clock(time), state, parameters));
        let Remark { span, cause } =
            graph.first_failure(&roots, &values).or_else(|| graph.nearest_pole(&roots, &values))?;
        Some(span.remark(message!(ids::TEXT_FAILS_AT, cause = cause, time = shown_time)).located_in(text))
    }
}
