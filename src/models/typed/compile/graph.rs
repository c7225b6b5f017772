//! Every expression of a model in one graph. Equal parts are one node, and a node comes after those that it uses.

use std::collections::HashMap;

use crate::language::position::{Remark, Span};
use crate::message;
use crate::message::ids;
use crate::models::typed::run::{Binary, Function, Real};

pub type Id = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    /// It holds the number's bits, so that it can be a key.
    Constant(u64),
    Parameter(usize),
    Time,
    State(usize),
    Apply(Function, Id),
    Combine(Binary, Id, Id),
}

/// This is the most changeable thing that a value depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Constant,
    Parameter,
    Time,
    State,
}

#[derive(Clone, Copy)]
pub struct Node {
    pub operation: Operation,
    pub level: Level,
    /// It has a bit for each compartment that it depends on.
    pub compartments: u64,
    /// This is where it is first written.
    pub span: Span,
}

#[derive(Clone, Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    ids: HashMap<Operation, Id>,
}

impl Operation {
    pub fn operands(self) -> impl Iterator<Item = Id> {
        let operands = match self {
            Self::Apply(_, operand) => [Some(operand), None],
            Self::Combine(_, left, right) => [Some(left), Some(right)],
            _ => [None, None],
        };
        operands.into_iter().flatten()
    }

    /// Says why its value is not finite, though its operands' `values` are.
    pub fn failure(self, value: impl Fn(Id) -> f64) -> &'static str {
        match self {
            Self::Combine(Binary::Divide, _, divisor) if value(divisor) == 0.0 => ids::TEXT_DIVISION_BY_ZERO,
            Self::Combine(Binary::Power, base, _) if value(base) == 0.0 => ids::TEXT_DIVISION_BY_ZERO,
            Self::Combine(Binary::Power, base, _) if value(base) < 0.0 => ids::TEXT_ROOT_OF_NEGATIVE,
            Self::Apply(Function::Sqrt, _) => ids::TEXT_ROOT_OF_NEGATIVE,
            Self::Apply(Function::Ln, _) => ids::TEXT_LOGARITHM_UNDEFINED,
            _ => ids::TEXT_NUMBER_TOO_LARGE,
        }
    }
}

impl Graph {
    pub fn constant(&mut self, value: f64) -> Id {
        self.add(Operation::Constant(value.to_bits()), Span::default())
    }

    pub fn constant_at(&self, id: Id) -> Option<f64> {
        if let Operation::Constant(bits) = self.nodes[id].operation { Some(f64::from_bits(bits)) } else { None }
    }

    pub fn combine(&mut self, binary: Binary, left: Id, right: Id) -> Id {
        self.add(Operation::Combine(binary, left, right), Span::default())
    }

    /// Works out at once what needs only constants, unless that has no finite value.
    pub fn add(&mut self, operation: Operation, span: Span) -> Id {
        let operation = match (self.folded(operation).filter(|value| value.is_finite()), operation) {
            (Some(value), _) => Operation::Constant(value.to_bits()),
            (None, Operation::Combine(binary @ (Binary::Add | Binary::Multiply), left, right)) => {
                Operation::Combine(binary, left.min(right), left.max(right))
            }
            (None, _) => operation,
        };
        let (mut level, mut compartments) = match operation {
            Operation::Parameter(_) => (Level::Parameter, 0),
            Operation::Time => (Level::Time, 0),
            Operation::State(compartment) => (Level::State, 1 << compartment),
            _ => (Level::Constant, 0),
        };
        for operand in operation.operands() {
            level = level.max(self.nodes[operand].level);
            compartments |= self.nodes[operand].compartments;
        }
        *self.ids.entry(operation).or_insert_with(|| {
            self.nodes.push(Node { operation, level, compartments, span });
            self.nodes.len() - 1
        })
    }

    /// Does as [`Self::add`] does, but refuses what could never have a value.
    pub fn try_add(&mut self, operation: Operation, span: Span) -> Result<Id, Remark> {
        let divides_by_zero = matches!(operation, Operation::Combine(Binary::Divide, _, divisor) if self.constant_at(divisor) == Some(0.0));
        if divides_by_zero || self.folded(operation).is_some_and(|value| !value.is_finite()) {
            return Err(span.remark(message!(operation.failure(|id| self.constant_at(id).unwrap_or(1.0)))));
        }
        Ok(self.add(operation, span))
    }

    fn folded(&self, operation: Operation) -> Option<f64> {
        match operation {
            Operation::Apply(function, operand) => Some(self.constant_at(operand)?.apply(function)),
            Operation::Combine(binary, left, right) => {
                Some(self.constant_at(left)?.combine(binary, self.constant_at(right)?))
            }
            _ => None,
        }
    }

    /// Adds up some terms, each with whether it is taken away. In order, they round as a built-in model does.
    pub fn sum(&mut self, terms: &[(bool, Id)]) -> Id {
        let (first, rest) = match terms {
            [(false, first), rest @ ..] => (*first, rest),
            _ => (self.constant(0.0), terms),
        };
        let binary = |is_negative| if is_negative { Binary::Subtract } else { Binary::Add };
        rest.iter().fold(first, |sum, &(is_negative, id)| self.combine(binary(is_negative), sum, id))
    }

    /// Tells of each node whether any of `roots` needs it.
    pub fn needed_by(&self, roots: &[Id]) -> Vec<bool> {
        let mut needed = vec![false; self.nodes.len()];
        for &root in roots {
            needed[root] = true;
        }
        for (id, node) in self.nodes.iter().enumerate().rev() {
            if needed[id] {
                node.operation.operands().for_each(|operand| needed[operand] = true);
            }
        }
        needed
    }

    /// Gives the inputs that `roots` need: the time, compartments and parameters.
    pub fn inputs_of(&self, roots: &[Id]) -> Vec<Operation> {
        let needed = self.nodes.iter().zip(self.needed_by(roots)).filter(|(_, is_needed)| *is_needed);
        needed.map(|(node, _)| node.operation).filter(|operation| operation.operands().next().is_none()).collect()
    }

    /// Gives the parameters that time multiplies, as k does in exp(−k·t). Time has no effect where they are all zero.
    /// It gives none if time is one of `roots`, or enters in any other way.
    #[cfg(not(feature = "page"))]
    pub fn multipliers_of_time(&self, roots: &[Id]) -> Option<Vec<usize>> {
        let operation = |id: Id| self.nodes[id].operation;
        let parameter = |id: Id| {
            let unsigned = if let Operation::Apply(Function::Negate, inner) = operation(id) { inner } else { id };
            if let Operation::Parameter(index) = operation(unsigned) { Some(index) } else { None }
        };
        let multiplier = |node: &Node| match node.operation {
            Operation::Combine(Binary::Multiply, left, right) => parameter(left).or(parameter(right)),
            _ => None,
        };
        if roots.iter().any(|&root| operation(root) == Operation::Time) {
            return None;
        }
        let reads_time = |node: &&Node| node.operation.operands().any(|id| operation(id) == Operation::Time);
        self.nodes.iter().filter(reads_time).map(multiplier).collect()
    }

    /// Gives `root` at time zero, with each compartment that it needs replaced by its start.
    pub fn at_the_start(&mut self, root: Id, starts: &[Option<Id>]) -> Id {
        self.rewritten(&[root], &|graph, id| match graph.nodes[id].operation {
            Operation::Time => Some(graph.constant(0.0)),
            Operation::State(compartment) => starts[compartment],
            _ => None,
        })[0]
    }

    /// Gives `roots` with other nodes in the place of those for which `replace` has one.
    pub fn rewritten(&mut self, roots: &[Id], replace: &dyn Fn(&mut Self, Id) -> Option<Id>) -> Vec<Id> {
        let needed = self.needed_by(roots);
        let mut replaced: Vec<_> = (0..needed.len()).collect();
        for id in (0..needed.len()).filter(|id| needed[*id]) {
            let Node { operation, span, .. } = self.nodes[id];
            replaced[id] = replace(self, id).unwrap_or_else(|| match operation {
                Operation::Apply(function, operand) => self.add(Operation::Apply(function, replaced[operand]), span),
                Operation::Combine(binary, a, b) => {
                    self.add(Operation::Combine(binary, replaced[a], replaced[b]), span)
                }
                _ => id,
            });
        }
        roots.iter().map(|&root| replaced[root]).collect()
    }

    /// Gives every node's value. It is slow, and serves to explain a result.
    pub fn values(&self, time: f64, state: &[f64], parameters: &[f64]) -> Vec<f64> {
        let mut values: Vec<f64> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(match node.operation {
                Operation::Constant(bits) => f64::from_bits(bits),
                Operation::Parameter(index) => parameters[index],
                Operation::Time => time,
                Operation::State(index) => state[index],
                Operation::Apply(function, operand) => values[operand].apply(function),
                Operation::Combine(binary, left, right) => values[left].combine(binary, values[right]),
            });
        }
        values
    }

    /// Finds the first operation that `roots` need and that has no finite value.
    pub fn first_failure(&self, roots: &[Id], values: &[f64]) -> Option<Remark> {
        let needed = self.needed_by(roots);
        let id = (0..values.len()).find(|&id| needed[id] && !values[id].is_finite())?;
        let Node { operation, span, .. } = self.nodes[id];
        operation.operands().next().map(|_| span.remark(message!(operation.failure(|id| values[id]))))
    }

    /// Finds a division that `roots` need, and whose divisor has all but vanished.
    pub fn nearest_pole(&self, roots: &[Id], values: &[f64]) -> Option<Remark> {
        let is_near = |node: &Node| match node.operation {
            Operation::Combine(Binary::Divide, above, below) => {
                values[below].abs() < 1e-6 * values[above].abs().min(1.0)
            }
            _ => false,
        };
        let needed = self.nodes.iter().zip(self.needed_by(roots)).filter(|(_, is_needed)| *is_needed);
        let node = needed.map(|(node, _)| node).find(|node| node.level >= Level::Time && is_near(node))?;
        Some(node.span.remark(message!(ids::TEXT_DIVISION_BY_ZERO)))
    }
}
