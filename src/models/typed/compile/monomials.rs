//! An expression multiplied out, so that the same term can be found in two equations.

use super::graph::{Graph, Id, Level};
use super::scope::Scope;
use crate::language::position::Remark;
use crate::language::tree::{Binding, Expression, Kind, Operator};
use crate::models::typed::run::Binary;

/// Past these limits a bracket or a `let` stays whole, so that the work cannot grow exponentially.
const MOST_IN_A_PRODUCT: usize = 64;
const MOST_LETS_DEEP: usize = 4;
const MOST_LETS_OPENED: usize = 200;

/// A factor is a node, and whether it divides.
pub type Factor = (Id, bool);

/// Both lists are sorted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Monomial {
    pub is_negative: bool,
    /// These factors depend on compartments.
    pub variables: Vec<Factor>,
    pub coefficients: Vec<Factor>,
}

impl Monomial {
    pub fn negated(&self) -> Self {
        Self { is_negative: !self.is_negative, ..self.clone() }
    }

    fn times(&self, other: &Self, divides: bool) -> Self {
        let merged = |own: &[Factor], others: &[Factor]| {
            let mut all: Vec<_> =
                own.iter().copied().chain(others.iter().map(|&(id, below)| (id, below != divides))).collect();
            all.sort();
            all
        };
        Self {
            is_negative: self.is_negative != other.is_negative,
            variables: merged(&self.variables, &other.variables),
            coefficients: merged(&self.coefficients, &other.coefficients),
        }
    }

    /// Tells whether it is `other` times some more coefficients, whatever their signs.
    pub fn is_a_part_of(&self, other: &Self) -> bool {
        self.variables == other.variables && other.coefficients.iter().all(|factor| self.coefficients.contains(factor))
    }

    /// Has a bit for each compartment that it grows with.
    pub fn grows_with(&self, graph: &Graph) -> u64 {
        self.variables
            .iter()
            .filter(|(_, divides)| !divides)
            .fold(0, |all, (id, _)| all | graph.nodes[*id].compartments)
    }

    pub fn total(monomials: &[Self], graph: &mut Graph) -> Id {
        let mut term = |monomial: &Self| {
            let one = graph.constant(1.0);
            let size = monomial.coefficients.iter().chain(&monomial.variables).fold(one, |product, &(id, divides)| {
                graph.combine(if divides { Binary::Divide } else { Binary::Multiply }, product, id)
            });
            (monomial.is_negative, size)
        };
        let terms: Vec<_> = monomials.iter().map(&mut term).collect();
        graph.sum(&terms)
    }
}

pub fn expand(scope: &mut Scope, expression: &Expression) -> Result<Vec<Monomial>, Remark> {
    Expansion { scope, lets_opened: 0 }.of(expression, 0, true)
}

struct Expansion<'a, 'b> {
    scope: &'a mut Scope<'b>,
    lets_opened: usize,
}

impl Expansion<'_, '_> {
    /// A term `is_alone` where nothing multiplies it.
    fn of(&mut self, expression: &Expression, depth: usize, is_alone: bool) -> Result<Vec<Monomial>, Remark> {
        let negated = |monomials: Vec<Monomial>| monomials.iter().map(Monomial::negated).collect();
        match expression {
            Expression::Name(name) => {
                let (id, declaration) = (self.scope.value_of(name), self.scope.names.get(&name.text));
                let definition =
                    declaration.filter(|of| matches!(of.kind, Kind::Let | Kind::Output)).map(|of| &of.value);
                // Births in proportion to a total are not flows from each of its parts.
                let is_a_total = |value: &Expression| {
                    value.binding() == Binding::Sum && self.scope.graph.nodes[id].level == Level::State
                };
                match definition.filter(|value| is_alone || !is_a_total(value)) {
                    Some(value) if depth < MOST_LETS_DEEP && self.lets_opened < MOST_LETS_OPENED => {
                        self.lets_opened += 1;
                        self.of(value, depth + 1, is_alone)
                    }
                    _ => self.whole(expression),
                }
            }
            Expression::Negative(inner) => self.of(inner, depth, is_alone).map(negated),
            Expression::Chain(first, rest) if expression.binding() == Binding::Sum => {
                let mut all = self.of(first, depth, is_alone)?;
                for (operator, _, term) in rest {
                    let own = self.of(term, depth, is_alone)?;
                    all.extend(if *operator == Operator::Subtract { negated(own) } else { own });
                }
                Ok(all)
            }
            Expression::Chain(first, rest) if rest.len() < MOST_IN_A_PRODUCT => {
                let mut all = self.of(first, depth, false)?;
                for (operator, _, factor) in rest {
                    let (mut own, divides) = (self.of(factor, depth, false)?, *operator == Operator::Divide);
                    if own.len() != 1 && (divides || all.len() * own.len() > MOST_IN_A_PRODUCT) {
                        own = self.whole(factor)?;
                    }
                    all = all.iter().flat_map(|left| own.iter().map(|right| left.times(right, divides))).collect();
                }
                Ok(all)
            }
            _ => self.whole(expression),
        }
    }

    fn whole(&mut self, expression: &Expression) -> Result<Vec<Monomial>, Remark> {
        let (id, mut monomial) = (self.scope.lower(expression)?, Monomial::default());
        if self.scope.graph.nodes[id].level == Level::State {
            monomial.variables.push((id, false));
        } else if self.scope.graph.constant_at(id) != Some(1.0) {
            monomial.coefficients.push((id, false));
        }
        Ok(vec![monomial])
    }
}
