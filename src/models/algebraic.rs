//! A model as formulas that can be differentiated.

use super::node::Node;
use super::spec::Spec;
use super::traced::Trace;
use crate::language::algebra::{POWER, Role, Sum, Symbol};
use crate::language::calculus::Definitions;
use crate::language::tree::{Expression, Operator};

pub struct Algebraic {
    pub(crate) compartments: Vec<Symbol>,
    pub(crate) parameters: Vec<Symbol>,
    pub(crate) definitions: Definitions,
    pub(crate) flows: Vec<(Node, Node, Sum)>,
    pub(crate) rates: Vec<Sum>,
    pub(crate) outputs: Vec<Sum>,
}

#[cfg_attr(feature = "page", expect(dead_code, reason = "the page differentiates nothing"))]
impl Algebraic {
    /// Starts a model that has its symbols, and no formulas yet.
    pub(crate) fn of_spec(spec: &Spec) -> Self {
        let compartments = spec.compartments.iter().enumerate();
        let parameters = spec.parameters.iter().enumerate();
        Self {
            compartments: compartments.map(|(at, of)| Symbol::new(Role::Compartment, at, of.name)).collect(),
            parameters: parameters.map(|(at, of)| Symbol::new(Role::Parameter, at, of.symbol)).collect(),
            definitions: Definitions::default(),
            flows: Vec::new(),
            rates: Vec::new(),
            outputs: Vec::new(),
        }
    }

    /// Gives a formula a name, and returns the name as a formula.
    pub(crate) fn define(&mut self, name: &str, formula: Sum) -> Sum {
        let symbol = Symbol::new(Role::Definition, self.definitions.0.len(), name);
        self.definitions.0.push((symbol.clone(), formula));
        (&symbol).into()
    }

    pub(crate) fn of_trace(spec: &Spec, Trace { lets, flows, outputs, .. }: Trace) -> Self {
        let mut model = Self::of_spec(spec);
        for (name, formula) in &lets {
            model.define(name, model.formula(formula));
        }
        model.flows = flows.iter().map(|(from, to, rate)| (*from, *to, model.formula(rate))).collect();
        model.outputs = outputs.iter().map(|output| model.formula(output)).collect();
        let rate = |own: Node| {
            let gains = model.flows.iter().filter(|flow| flow.1 == own).map(|flow| flow.2.clone());
            gains.chain(model.flows.iter().filter(|flow| flow.0 == own).map(|flow| flow.2.scaled(-1.0))).sum()
        };
        model.rates = (0..spec.compartments.len()).map(Node::In).map(rate).collect();
        model
    }

    fn formula(&self, expression: &Expression) -> Sum {
        match expression {
            Expression::Number(number) => (*number).into(),
            Expression::Name(name) => {
                let defined = self.definitions.0.iter().map(|(symbol, _)| symbol);
                let found =
                    self.compartments.iter().chain(defined).chain(&self.parameters).find(|of| of.name == name.text);
                found.unwrap_or(&Symbol::new(Role::Time, 0, &name.text)).into()
            }
            // A `Number` has no other function.
            Expression::Call(_, arguments) => Sum::call("exp", vec![self.formula(&arguments[0])]),
            Expression::Negative(inner) => self.formula(inner).scaled(-1.0),
            Expression::Power(base, _, exponent) => Sum::call(POWER, vec![self.formula(base), self.formula(exponent)]),
            Expression::Chain(first, rest) => rest.iter().fold(self.formula(first), |left, (operator, _, right)| {
                let right = self.formula(right);
                match operator {
                    Operator::Add => left.plus(right),
                    Operator::Subtract => left.minus(&right),
                    Operator::Multiply => left.times(&right),
                    Operator::Divide => left.times(&right.to_the(-1.0)),
                }
            }),
        }
    }
}
