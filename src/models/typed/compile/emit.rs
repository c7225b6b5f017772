//! From the graph to a program: only what is needed, in as few instructions and registers as is simple.

use super::graph::{Graph, Id, Level, Operation};
use crate::models::typed::run::{Binary, Function, Inputs, Instruction, Outer, Program, Step};

pub fn program(graph: &Graph, inputs: Inputs, roots: &[Id]) -> Program {
    let steps = fused_steps(graph, roots);
    let mut readers = vec![0_usize; graph.nodes.len()];
    // A root is read after the last instruction, so its register is never used again.
    for &id in steps.iter().flatten().flat_map(|(_, operands)| operands).chain(roots) {
        readers[id] += 1;
    }

    let mut program = Program {
        inputs,
        registers: inputs.count(),
        constants: Vec::new(),
        parameters_read: graph.parameters_of(roots),
        of_parameters: Vec::new(),
        trends: None,
        of_time: Vec::new(),
        of_state: Vec::new(),
        results: Vec::new(),
    };
    let (mut registers, mut spare) = (vec![0; graph.nodes.len()], Vec::new());
    for (id, node) in graph.nodes.iter().enumerate() {
        let Some((step, operands)) = &steps[id] else {
            registers[id] = match node.operation {
                Operation::State(compartment) => inputs.state(compartment),
                Operation::Parameter(parameter) => inputs.parameter(parameter),
                Operation::Constant(bits) if readers[id] > 0 => {
                    let register = program.new_register();
                    program.constants.push((register, f64::from_bits(bits)));
                    register
                }
                _ => Inputs::TIME,
            };
            continue;
        };
        for &operand in operands {
            readers[operand] -= 1;
            // What does not follow the state must outlast a pass over the instructions that do.
            if readers[operand] == 0 && steps[operand].is_some() && graph.nodes[operand].level == Level::State {
                spare.push(registers[operand]);
            }
        }
        let reused = if node.level == Level::State { spare.pop() } else { None };
        registers[id] = reused.unwrap_or_else(|| program.new_register());
        program.push(node.level, *step, registers[id], &operands.iter().map(|&id| registers[id]).collect::<Vec<_>>());
    }
    for &root in roots {
        let result = match graph.nodes[root].operation {
            Operation::State(_) => program.copy_of(registers[root]),
            _ => registers[root],
        };
        program.results.push(result);
    }
    program.trends = trends(graph, roots).map(|trends| trends.into_iter().map(|id| registers[id]).collect());
    program
}

/// Gives the nodes that the time is multiplied by, if that is its only use and they depend only on parameters.
fn trends(graph: &Graph, roots: &[Id]) -> Option<Vec<Id>> {
    let (needed, is_time) = (graph.needed_by(roots), |id: Id| matches!(graph.nodes[id].operation, Operation::Time));
    let operations = graph.nodes.iter().zip(needed).filter(|(_, is_needed)| *is_needed).map(|(node, _)| node.operation);
    let trend = |operation| match operation {
        Operation::Combine(Binary::Multiply, left, right) => {
            Some(if is_time(left) { right } else { left }).filter(|&other| graph.nodes[other].level < Level::Time)
        }
        _ => None,
    };
    let readers = operations.filter(|operation| operation.operands().any(is_time));
    if roots.iter().copied().any(is_time) { None } else { readers.map(trend).collect() }
}

impl Program {
    fn new_register(&mut self) -> usize {
        self.registers += 1;
        self.registers - 1
    }

    fn push(&mut self, level: Level, step: Step, target: usize, operands: &[usize]) {
        let operands = std::array::from_fn(|at| operands.get(at).copied().unwrap_or_default() as u32);
        let list = match level {
            Level::Constant | Level::Parameter => &mut self.of_parameters,
            Level::Time => &mut self.of_time,
            Level::State => &mut self.of_state,
        };
        list.push(Instruction { step, target: target as u32, operands });
    }

    fn copy_of(&mut self, register: usize) -> usize {
        let copy = self.new_register();
        self.push(Level::State, Step::Apply(Function::Negate), copy, &[register]);
        self.push(Level::State, Step::Apply(Function::Negate), copy, &[copy]);
        copy
    }
}

/// Gives each node's step and operands. An input has none, and neither has a node that is fused into its only reader.
fn fused_steps(graph: &Graph, roots: &[Id]) -> Vec<Option<(Step, Vec<Id>)>> {
    let needed = graph.needed_by(roots);
    let operations = || graph.nodes.iter().enumerate().filter(|(id, _)| needed[*id]);
    let mut readers = vec![0; graph.nodes.len()];
    for id in operations().flat_map(|(_, node)| node.operation.operands()).chain(roots.iter().copied()) {
        readers[id] += 1;
    }

    let mut steps: Vec<Option<(Step, Vec<Id>)>> = vec![None; graph.nodes.len()];
    for (id, node) in operations() {
        steps[id] = match node.operation {
            Operation::Apply(function, operand) => Some((Step::Apply(function), vec![operand])),
            Operation::Combine(binary, left, right) => {
                let fuse = |(inner, other, outer): (Id, Id, Outer)| match steps[inner].as_ref()? {
                    (Step::Combine(first @ (Binary::Add | Binary::Subtract | Binary::Multiply)), operands)
                        if readers[inner] == 1 && graph.nodes[inner].level == node.level =>
                    {
                        Some((inner, Step::Fused(*first, outer), vec![operands[0], operands[1], other]))
                    }
                    _ => None,
                };
                let ways = outer_steps(binary)
                    .into_iter()
                    .flat_map(|[after, before]| [(right, left, before), (left, right, after)]);
                match ways.into_iter().find_map(fuse) {
                    Some((inner, step, operands)) => {
                        steps[inner] = None;
                        let is_its_own = readers[operands[2]] == 1 && graph.nodes[operands[2]].level == node.level;
                        Some(with_a_second_product(step, operands, is_its_own, &mut steps))
                    }
                    None => Some((Step::Combine(binary), vec![left, right])),
                }
            }
            _ => None,
        };
    }
    steps
}

/// Makes one step of a·b + c, where c is itself c·d or c·d + e, and nothing else reads it.
fn with_a_second_product(
    step: Step,
    operands: Vec<Id>,
    is_its_own: bool,
    steps: &mut [Option<(Step, Vec<Id>)>],
) -> (Step, Vec<Id>) {
    let adds_a_product = is_its_own && matches!(step, Step::Fused(Binary::Multiply, Outer::Plus));
    let (longer, more) = match steps[operands[2]].clone().filter(|_| adds_a_product) {
        Some((Step::Combine(Binary::Multiply), more)) => (Step::TwoProducts, more),
        Some((Step::Fused(Binary::Multiply, Outer::Plus), more)) => (Step::TwoProductsPlus, more),
        _ => return (step, operands),
    };
    steps[operands[2]] = None;
    (longer, [&operands[..2], &more].concat())
}

/// Gives what an operation does to its left operand, and what it does to its right one.
fn outer_steps(binary: Binary) -> Option<[Outer; 2]> {
    match binary {
        Binary::Add => Some([Outer::Plus; 2]),
        Binary::Subtract => Some([Outer::Minus, Outer::TakenFrom]),
        Binary::Multiply => Some([Outer::Times; 2]),
        _ => None,
    }
}
