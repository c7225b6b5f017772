//! A number type that remembers its expression, so that a built-in model is typeset and written as it runs.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::definition::Definition;
use super::node::Node;
use super::parameter::Parameter;
use crate::language::position::Span;
use crate::language::tree::{Expression, Operator};
use crate::numerics::number::Number;

/// This is a compiled model's mathematics, under one choice of its switches.
pub struct Trace {
    /// These are the parts that the model names, each with its symbol.
    pub lets: Vec<(String, Expression)>,
    pub flows: Vec<(Node, Node, Expression)>,
    pub outputs: Vec<Expression>,
    /// A model with a next-generation matrix needs none.
    pub threshold: Option<Expression>,
}

impl Trace {
    /// Traces a model for its text, in which parameters go by their names.
    pub fn of<D: Definition>(parameters: &[f64]) -> Self {
        Self::naming::<D>(parameters, |parameter| parameter.name, D::SPEC.threshold.contagion.is_none())
    }

    /// Traces a model for its typeset equations, which show the paper's symbols and its formula for the threshold.
    pub fn in_symbols<D: Definition>(parameters: &[f64]) -> Self {
        Self::naming::<D>(parameters, |parameter| parameter.symbol, true)
    }

    fn naming<D: Definition>(parameters: &[f64], name: fn(&Parameter) -> &str, with_threshold: bool) -> Self {
        let input = |name: &str, value: f64| Traced::new(Expression::Name(name.into()), value);
        let state: Vec<_> = D::SPEC.compartments.iter().map(|of| input(of.name, 0.0)).collect();
        let parameters: Vec<_> =
            D::SPEC.parameters.iter().zip(parameters).map(|(of, &value)| input(name(of), value)).collect();
        let (mut flows, mut outputs) = (Vec::new(), vec![state[0]; D::SPEC.outputs.len()]);
        D::flows(input("t", 0.0), &state, &parameters, |from, to, rate| flows.push((from, to, rate.expression())));
        D::outputs(&state, &mut outputs);
        let outputs = outputs.into_iter().map(Traced::expression).collect();
        let threshold = with_threshold.then(|| D::threshold(&state, &parameters).expression());
        Self { lets: SHEET.take().lets, flows, outputs, threshold }
    }
}

/// A [`Number`] is `Copy`, so the expressions live here and a number holds its place.
#[derive(Default)]
struct Sheet {
    expressions: Vec<Expression>,
    lets: Vec<(String, Expression)>,
}

thread_local!(static SHEET: RefCell<Sheet> = RefCell::default());

#[derive(Clone, Copy)]
struct Traced {
    place: usize,
    /// Only a switch's value is ever read.
    value: f64,
}

impl Traced {
    fn new(expression: Expression, value: f64) -> Self {
        SHEET.with_borrow_mut(|sheet| {
            sheet.expressions.push(expression);
            Self { place: sheet.expressions.len() - 1, value }
        })
    }

    fn of_result(expression: Expression) -> Self {
        Self::new(expression, f64::NAN)
    }

    fn expression(self) -> Expression {
        SHEET.with_borrow(|sheet| sheet.expressions[self.place].clone())
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident),*) => {$(
        impl $trait for Traced {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self::of_result(self.expression().then(Operator::$operator, other.expression()))
            }
        }
    )*};
}

operators!(Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide);

impl Neg for Traced {
    type Output = Self;

    fn neg(self) -> Self {
        Self::of_result(match self.expression() {
            // A product needs no brackets after a sign.
            Expression::Chain(first, rest) if rest[0].0 == Operator::Multiply => {
                Expression::Chain(Box::new(Expression::Negative(first)), rest)
            }
            other => Expression::Negative(Box::new(other)),
        })
    }
}

impl Number for Traced {
    fn of(value: f64) -> Self {
        Self::new(Expression::number(value), value)
    }

    fn exp(self) -> Self {
        Self::of_result(Expression::Call("exp".into(), vec![self.expression()]))
    }

    fn cbrt(self) -> Self {
        let third = Self::of(1.0) / Self::of(3.0);
        Self::of_result(Expression::Power(Box::new(self.expression()), Span::default(), Box::new(third.expression())))
    }

    fn plain(self) -> f64 {
        self.value
    }

    fn named(self, symbol: &'static str) -> Self {
        let definition = (symbol.to_owned(), self.expression());
        SHEET.with_borrow_mut(|sheet| {
            if !sheet.lets.contains(&definition) {
                sheet.lets.push(definition);
            }
        });
        Self::of_result(Expression::Name(symbol.into()))
    }
}
