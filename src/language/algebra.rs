//! Formulas as sums of products, in which like terms and like factors are collected.
//!
//! A product of sums is not multiplied out, so a result keeps the shape in which its model was written.

use super::position::Span;
use super::tree::{Expression, Operator};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sum(pub Vec<Term>);

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub coefficient: f64,
    /// Each has its exponent, which is not zero.
    pub factors: Vec<(Factor, f64)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Factor {
    Symbol(Symbol),
    Bracket(Sum),
    /// A power whose exponent is no number is a call of [`POWER`].
    Call(&'static str, Vec<Sum>),
}

/// Symbols stand in a product in this type's order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Symbol {
    pub role: Role,
    pub index: usize,
    pub name: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Parameter,
    Control,
    Definition,
    Time,
    Compartment,
    Adjoint,
}

pub const POWER: &str = "^";

impl Symbol {
    pub fn new(role: Role, index: usize, name: &str) -> Self {
        Self { role, index, name: name.into() }
    }
}

impl From<f64> for Sum {
    fn from(coefficient: f64) -> Self {
        Term { coefficient, factors: Vec::new() }.into()
    }
}

impl From<&Symbol> for Sum {
    fn from(symbol: &Symbol) -> Self {
        Term::of(Factor::Symbol(symbol.clone())).into()
    }
}

impl From<Term> for Sum {
    fn from(term: Term) -> Self {
        match &term.factors[..] {
            _ if term.coefficient == 0.0 => Self::default(),
            [(Factor::Bracket(inner), 1.0)] => inner.scaled(term.coefficient),
            _ => Self(vec![term]),
        }
    }
}

impl std::iter::Sum for Sum {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), Self::plus)
    }
}

impl Sum {
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn number(&self) -> Option<f64> {
        match &self.0[..] {
            [] => Some(0.0),
            [only] if only.factors.is_empty() => Some(only.coefficient),
            _ => None,
        }
    }

    pub fn plus(mut self, other: Self) -> Self {
        for term in other.0 {
            match self.0.iter_mut().find(|own| own.is_like(&term)) {
                Some(own) => own.coefficient += term.coefficient,
                None => self.0.push(term),
            }
        }
        self.0.retain(|term| term.coefficient != 0.0);
        self
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus(other.scaled(-1.0))
    }

    pub fn scaled(&self, by: f64) -> Self {
        Self(self.0.iter().map(|term| Term { coefficient: by * term.coefficient, ..term.clone() }).collect())
    }

    pub fn times(&self, other: &Self) -> Self {
        let (mut product, other) = (self.as_term(), other.as_term());
        product.coefficient *= other.coefficient;
        for (factor, exponent) in other.factors {
            match product.factors.iter_mut().find(|(own, _)| *own == factor) {
                Some((_, own)) => *own += exponent,
                None => product.factors.push((factor, exponent)),
            }
        }
        product.factors.retain(|(_, exponent)| *exponent != 0.0);
        product.factors.sort_by_key(|(factor, _)| match factor {
            Factor::Symbol(symbol) => (symbol.role, symbol.index),
            _ => (Role::Definition, usize::MAX),
        });
        product.into()
    }

    /// Multiplies out a bracket in each term, if enough then cancels to leave fewer terms.
    pub fn shortened(&self) -> Self {
        let multiplied_out = |term: &Term| -> Self {
            let mut rest = term.clone();
            let bracket = term.factors.iter().position(|factor| matches!(factor, (Factor::Bracket(_), 1.0)));
            match bracket.map(|at| rest.factors.remove(at)) {
                Some((Factor::Bracket(inner), _)) => {
                    inner.0.into_iter().map(|own| Self::from(own).times(&rest.clone().into())).sum()
                }
                _ => rest.into(),
            }
        };
        let expanded: Self = self.0.iter().map(multiplied_out).sum();
        if expanded.0.len() < self.0.len() { expanded } else { self.clone() }
    }

    pub fn to_the(&self, exponent: f64) -> Self {
        let Term { coefficient, factors } = self.as_term();
        match self.number().map(|base| libm::pow(base, exponent)) {
            Some(power) if power == 0.0 || power == 1.0 => power.into(),
            _ if exponent == 0.0 => 1.0.into(),
            _ if exponent == 1.0 => self.clone(),
            // A root cannot be shared among factors that may be negative, and 1/3 reads better than its decimals.
            _ if exponent.fract() != 0.0 || coefficient.abs() != 1.0 => {
                Term { coefficient: 1.0, factors: vec![(Factor::Bracket(self.clone()), exponent)] }.into()
            }
            _ => {
                let factors = factors.into_iter().map(|(factor, own)| (factor, own * exponent)).collect();
                Term { coefficient: libm::pow(coefficient, exponent), factors }.into()
            }
        }
    }

    pub fn call(function: &'static str, arguments: Vec<Self>) -> Self {
        match (function, arguments[arguments.len() - 1].number()) {
            (POWER, Some(exponent)) => arguments[0].to_the(exponent),
            ("exp" | "cos", Some(0.0)) => 1.0.into(),
            ("sin" | "sqrt" | "abs", Some(0.0)) => Self::default(),
            ("step", Some(gauge)) => f64::from(gauge >= 0.0).into(),
            _ => Term::of(Factor::Call(function, arguments)).into(),
        }
    }

    fn as_term(&self) -> Term {
        match &self.0[..] {
            [] => Term { coefficient: 0.0, factors: Vec::new() },
            [only] => only.clone(),
            all if all.iter().all(|term| term.coefficient < 0.0) => {
                Term { coefficient: -1.0, ..Term::of(Factor::Bracket(self.scaled(-1.0))) }
            }
            _ => Term::of(Factor::Bracket(self.clone())),
        }
    }

    /// Calls `visit` with every symbol, as often as it is written.
    pub fn each_symbol(&self, visit: &mut dyn FnMut(&Symbol)) {
        for (factor, _) in self.0.iter().flat_map(|term| &term.factors) {
            match factor {
                Factor::Symbol(symbol) => visit(symbol),
                Factor::Bracket(inner) => inner.each_symbol(visit),
                Factor::Call(_, arguments) => arguments.iter().for_each(|argument| argument.each_symbol(visit)),
            }
        }
    }

    /// Gives it as a tree, to be typeset. A term that is added comes first, if there is one.
    pub fn expression(&self) -> Expression {
        let mut terms: Vec<_> = self.0.iter().collect();
        let first = terms.iter().position(|term| term.coefficient > 0.0).unwrap_or(0);
        if terms.is_empty() {
            return Expression::Number(0.0);
        }
        let first = terms.remove(first);
        let start = if first.coefficient < 0.0 { Expression::Negative(Box::new(first.size())) } else { first.size() };
        let sign = |term: &Term| if term.coefficient < 0.0 { Operator::Subtract } else { Operator::Add };
        terms.into_iter().fold(start, |sum, term| sum.then(sign(term), term.size()))
    }
}

impl Term {
    fn of(factor: Factor) -> Self {
        Self { coefficient: 1.0, factors: vec![(factor, 1.0)] }
    }

    fn is_like(&self, other: &Self) -> bool {
        self.factors.len() == other.factors.len() && self.factors.iter().all(|factor| other.factors.contains(factor))
    }

    /// Gives it without its sign.
    fn size(&self) -> Expression {
        let power = |(factor, exponent): &(Factor, f64)| match exponent.abs() {
            1.0 => factor.expression(),
            size => raised(factor.expression(), Expression::Number(size)),
        };
        let coefficient = crate::table::round_significant(self.coefficient.abs(), 12);
        let number = (coefficient != 1.0).then_some(Expression::Number(coefficient));
        let above = number.into_iter().chain(self.factors.iter().filter(|(_, exponent)| *exponent > 0.0).map(power));
        let above = above.reduce(|product, next| product.then(Operator::Multiply, next));
        let below = self.factors.iter().filter(|(_, exponent)| *exponent < 0.0).map(power);
        below.fold(above.unwrap_or(Expression::Number(1.0)), |quotient, next| quotient.then(Operator::Divide, next))
    }
}

impl Factor {
    fn expression(&self) -> Expression {
        match self {
            Self::Symbol(symbol) => Expression::Name(symbol.name.as_str().into()),
            Self::Bracket(inner) => inner.expression(),
            Self::Call(POWER, arguments) => raised(arguments[0].expression(), arguments[1].expression()),
            Self::Call(function, arguments) => {
                Expression::Call((*function).into(), arguments.iter().map(Sum::expression).collect())
            }
        }
    }
}

fn raised(base: Expression, exponent: Expression) -> Expression {
    Expression::Power(Box::new(base), Span::default(), Box::new(exponent))
}
