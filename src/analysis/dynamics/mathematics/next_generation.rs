//! The matrices F and V of van den Driessche and Watmough, as formulas.

use serde::{Deserialize, Serialize};

use super::notation::{Equation, Matrix, Notation, equation, too_long};
use crate::language::algebra::{Role, Sum, Symbol};
use crate::language::tree::Expression;
use crate::language::typeset::{name, whole};
use crate::message::Result;
use crate::models::Node;
use crate::solve::Run;
use crate::solve::carriers::Carriers;
use crate::solve::threshold::{next_generation, threshold};
use crate::table::round_significant;

/// The matrices from which R₀ comes, among the infected compartments at the disease-free equilibrium.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct NextGeneration {
    /// F: the rate at which each column's compartment makes new cases in each row's.
    pub new_cases: Matrix,
    /// V: every other way in which cases move and leave.
    pub transfers: Matrix,
    /// F·V⁻¹, in numbers.
    pub product: Matrix,
    /// The size of each compartment that is not empty at the disease-free equilibrium.
    pub disease_free: Vec<Equation>,
    /// R₀: the largest eigenvalue of `product`.
    pub threshold: f64,
}

fn number(value: f64, digits: usize) -> Vec<String> {
    vec![whole(&Expression::number(round_significant(value, digits)))]
}

impl NextGeneration {
    pub(super) fn of(run: &Run, notation: &mut Notation) -> Result<Option<Self>> {
        let (Some((free, product)), Ok(threshold)) = (next_generation(run), threshold(run)) else { return Ok(None) };
        let (infected, [new_cases, transfers]) = formulas(run, &free, notation)?;
        let [new_cases, transfers] = [new_cases, transfers].map(|rows| notation.matrix(&infected, &rows));
        let entry = |value: &f64| if value.abs() <= 1e-12 * product.amax() { Vec::new() } else { number(*value, 4) };
        let entries = product.row_iter().map(|row| row.iter().map(entry).collect()).collect();
        let sizes = notation.model.compartments.iter().zip(free).filter(|(_, size)| *size != 0.0);
        Ok(Some(Self {
            product: Matrix { names: new_cases.names.clone(), entries },
            new_cases,
            transfers,
            disease_free: sizes.map(|(symbol, size)| equation(&name(&symbol.name), number(size, 6))).collect(),
            threshold,
        }))
    }
}

pub(super) type Rows = Vec<Vec<Sum>>;

/// Gives the infected compartments, and F and V with those compartments empty. The model has infection.
pub(super) fn formulas(run: &Run, free: &[f64], notation: &Notation) -> Result<(Vec<Symbol>, [Rows; 2])> {
    let (model, contagion) = (notation.model, run.model.spec().threshold.contagion.as_ref());
    let Carriers { infected, new_cases, .. } = Carriers::of(run, contagion.expect("the model has infection"));
    let symbols: Vec<_> = infected.iter().map(|&at| model.compartments[at].clone()).collect();
    let arriving = |&at: &usize| -> Sum {
        let own = model.flows.iter().filter(|(from, to, _)| *to == Node::In(at) && new_cases.contains(&(*from, *to)));
        own.map(|(.., rate)| rate.clone()).sum()
    };
    let arrivals: Vec<_> = infected.iter().map(arriving).collect();
    let losses: Vec<_> = infected.iter().zip(&arrivals).map(|(&at, new)| new.clone().minus(&model.rates[at])).collect();
    // R₀ is that of the rates at the start.
    let emptied = |symbol: &Symbol| (symbols.contains(symbol) || symbol.role == Role::Time).then(Sum::default);
    // A kink such as `max(0, I)` lies on the equilibrium, and cases can only be on one side of it.
    let first_cases = 1e-9 * free.iter().sum::<f64>();
    let just_beside = |symbol: &Symbol| match symbol.role {
        Role::Parameter => run.parameters[symbol.index],
        Role::Compartment if symbols.contains(symbol) => first_cases,
        Role::Compartment => free[symbol.index],
        _ => 0.0,
    };
    let at_rest = |formulas: &[Sum]| -> Result<Rows> {
        let smooth = model.definitions.without_switches(formulas, &just_beside).ok_or_else(too_long)?;
        let rows = notation.jacobian(&smooth, &symbols)?;
        rows.iter().map(|row| model.definitions.substituted(row, &emptied).ok_or_else(too_long)).collect()
    };
    let matrices = [at_rest(&arrivals)?, at_rest(&losses)?];
    Ok((symbols, matrices))
}
