//! A compiled text as formulas that can be differentiated.

use super::compile::System;
use super::compile::graph::{Graph, Id, Operation};
use super::run::{Binary, Function};
use crate::language::algebra::{POWER, Role, Sum, Symbol};
use crate::models::algebraic::Algebraic;
use crate::models::spec::Spec;

/// A larger model's formulas would fill more than a reader can use.
const MOST_OPERATIONS: usize = 3_000;

pub fn algebraic(spec: &Spec, graph: &Graph, system: &System) -> Option<Algebraic> {
    let flows = &system.dynamics.flows;
    let roots = [system.dynamics.rates.clone(), flows.iter().map(|flow| flow.rate).collect(), system.output_ids()];
    let needed = graph.needed_by(&roots.concat());
    if needed.iter().filter(|is_needed| **is_needed).count() > MOST_OPERATIONS {
        return None;
    }
    let (mut model, mut formulas) = (Algebraic::of_spec(spec), vec![Sum::default(); graph.nodes.len()]);
    for (id, node) in graph.nodes.iter().enumerate().filter(|(id, _)| needed[*id]) {
        let formula = formula(node.operation, &model, &formulas);
        let name = system.lets.iter().find(|(_, own)| *own == id && node.operation.operands().next().is_some());
        formulas[id] = match name {
            Some((name, _)) => model.define(name, formula),
            None => formula,
        };
    }
    let of = |ids: &[Id]| ids.iter().map(|&id| formulas[id].clone()).collect();
    model.flows = flows.iter().map(|flow| (flow.from, flow.to, formulas[flow.rate].clone())).collect();
    (model.rates, model.outputs) = (of(&roots[0]), of(&roots[2]));
    Some(model)
}

fn formula(operation: Operation, model: &Algebraic, earlier: &[Sum]) -> Sum {
    let call = |function| Sum::call(function, operation.operands().map(|id| earlier[id].clone()).collect());
    match operation {
        Operation::Constant(bits) => f64::from_bits(bits).into(),
        Operation::Parameter(index) => (&model.parameters[index]).into(),
        Operation::State(index) => (&model.compartments[index]).into(),
        Operation::Time => (&Symbol::new(Role::Time, 0, "t")).into(),
        Operation::Apply(function, operand) => match function {
            Function::Negate => earlier[operand].scaled(-1.0),
            Function::Exp => call("exp"),
            Function::Ln => call("ln"),
            Function::Sqrt => call("sqrt"),
            Function::Sin => call("sin"),
            Function::Cos => call("cos"),
            Function::Abs => call("abs"),
            Function::Step => call("step"),
        },
        Operation::Combine(binary, left, right) => match binary {
            Binary::Add => earlier[left].clone().plus(earlier[right].clone()),
            Binary::Subtract => earlier[left].clone().minus(&earlier[right]),
            Binary::Multiply => earlier[left].times(&earlier[right]),
            Binary::Divide => earlier[left].times(&earlier[right].to_the(-1.0)),
            Binary::Power => call(POWER),
            Binary::Min => call("min"),
            Binary::Max => call("max"),
        },
    }
}
