//! The rates multiplied out at given parameters, which shows what one compartment gains as another loses it.

use std::collections::BTreeMap;

use super::graph::{Graph, Id, Level, Operation};
use crate::models::typed::run::{Binary, Function};

/// A product with more terms than this stays whole.
const MOST_TERMS: usize = 512;
/// A sum this small beside its parts is their rounding.
const ROUNDING: f64 = 1e-13;

/// These are nodes that depend on the state, each with its power, in order.
type Product = Vec<(Id, i32)>;
type Polynomial = BTreeMap<Product, f64>;

/// Gives, for each distinct product of the state, its coefficient in each rate. `values` are those of the nodes.
pub fn columns(graph: &Graph, rates: &[Id], values: &[f64]) -> Vec<Vec<f64>> {
    let needed = graph.needed_by(rates);
    let mut expanded: Vec<Polynomial> = Vec::with_capacity(needed.len());
    for (id, node) in graph.nodes.iter().enumerate() {
        let whole = |id: Id, power: i32| Polynomial::from([(vec![(id, power)], 1.0)]);
        let constant = |value: f64| sum(Polynomial::new(), [(Vec::new(), value)]);
        let scaled = |id: Id, factor: f64| product(&expanded[id], &constant(factor));
        let polynomial = match node.operation {
            _ if !needed[id] => Polynomial::new(),
            _ if node.level < Level::State => constant(values[id]),
            Operation::Apply(Function::Negate, inner) => scaled(inner, -1.0),
            Operation::Combine(Binary::Add, a, b) => sum(expanded[a].clone(), scaled(b, 1.0)),
            Operation::Combine(Binary::Subtract, a, b) => sum(expanded[a].clone(), scaled(b, -1.0)),
            Operation::Combine(Binary::Multiply, a, b) if expanded[a].len() * expanded[b].len() <= MOST_TERMS => {
                product(&expanded[a], &expanded[b])
            }
            Operation::Combine(Binary::Divide, a, b) if graph.nodes[b].level < Level::State => {
                scaled(a, 1.0 / values[b])
            }
            Operation::Combine(Binary::Divide, a, b) => product(&expanded[a], &whole(b, -1)),
            _ => whole(id, 1),
        };
        expanded.push(polynomial);
    }
    let mut columns: BTreeMap<&Product, Vec<f64>> = BTreeMap::new();
    for (compartment, &rate) in rates.iter().enumerate() {
        for (term, &coefficient) in &expanded[rate] {
            columns.entry(term).or_insert_with(|| vec![0.0; rates.len()])[compartment] = coefficient;
        }
    }
    columns.into_values().collect()
}

fn sum(mut total: Polynomial, terms: impl IntoIterator<Item = (Product, f64)>) -> Polynomial {
    for (term, coefficient) in terms {
        let together = total.remove(&term).unwrap_or(0.0) + coefficient;
        if together.abs() > ROUNDING * coefficient.abs() {
            total.insert(term, together);
        }
    }
    total
}

fn product(left: &Polynomial, right: &Polynomial) -> Polynomial {
    let times = |first: &Product, second: &Product| {
        let mut all = first.clone();
        for &(id, power) in second {
            match all.binary_search_by_key(&id, |factor| factor.0) {
                Ok(at) => all[at].1 = all[at].1.saturating_add(power),
                Err(at) => all.insert(at, (id, power)),
            }
        }
        all.retain(|factor| factor.1 != 0);
        all
    };
    let terms = left.iter().flat_map(|(first, a)| right.iter().map(move |(second, b)| (times(first, second), a * b)));
    sum(Polynomial::new(), terms)
}
