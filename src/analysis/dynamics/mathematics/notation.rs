//! Formulas as typeset matrices and equations.

use serde::{Deserialize, Serialize};

use crate::language::algebra::{Role, Sum, Symbol};
use crate::language::greek;
use crate::language::typeset::{name, terms};
use crate::message;
use crate::message::{Message, Result, ids};
use crate::models::algebraic::Algebraic;

/// An equation, as pieces of MathML between which a line may break. The first is its left side, with the equals sign.
pub type Equation = Vec<String>;

/// A square matrix of formulas.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Matrix {
    /// The compartment of each row and column, as MathML.
    pub names: Vec<String>,
    /// The terms of each entry as MathML, indexed by row and then by column. An entry that is zero has none.
    pub entries: Vec<Vec<Vec<String>>>,
}

/// It typesets a model's formulas, and remembers them so that it can define the names that they use.
pub struct Notation<'a> {
    pub model: &'a Algebraic,
    written: Vec<Sum>,
}

pub fn too_long() -> Message {
    message!(ids::MATHS_TOO_LONG)
}

pub fn equation(left: &str, right: Vec<String>) -> Equation {
    [format!(r#"{left}<mo form="infix">=</mo>"#)].into_iter().chain(right).collect()
}

pub fn primed(markup: &str) -> String {
    format!("{markup}<mtext>′</mtext>")
}

impl<'a> Notation<'a> {
    pub fn new(model: &'a Algebraic) -> Self {
        Self { model, written: Vec::new() }
    }

    /// Gives the derivatives by row, with a row for each formula.
    pub fn jacobian(&self, formulas: &[Sum], variables: &[Symbol]) -> Result<Vec<Vec<Sum>>> {
        let column = |variable| self.model.definitions.derivatives(formulas, variable).ok_or_else(too_long);
        let columns = variables.iter().map(column).collect::<Result<Vec<_>>>()?;
        Ok((0..formulas.len()).map(|row| columns.iter().map(|column| column[row].clone()).collect()).collect())
    }

    pub fn terms(&mut self, formula: &Sum) -> Vec<String> {
        self.written.push(formula.clone());
        terms(&formula.expression())
    }

    pub fn matrix(&mut self, compartments: &[Symbol], rows: &[Vec<Sum>]) -> Matrix {
        let mut entry = |entry: &Sum| if entry.is_zero() { Vec::new() } else { self.terms(entry) };
        Matrix {
            names: compartments.iter().map(|symbol| name(&symbol.name)).collect(),
            entries: rows.iter().map(|row| row.iter().map(&mut entry).collect()).collect(),
        }
    }

    /// Gives a symbol with the first of `letters` that starts none of the model's own.
    pub fn new_symbol(&self, role: Role, index: usize, letters: [char; 3], subscript: &str) -> Symbol {
        let Algebraic { compartments, parameters, definitions, .. } = self.model;
        let own = || compartments.iter().chain(parameters).chain(definitions.0.iter().map(|(symbol, _)| symbol));
        let is_free = |letter: &char| {
            own().all(|symbol| greek::symbol(&symbol.name).split('_').next() != Some(&letter.to_string()))
        };
        Symbol::new(role, index, &format!("{}_{subscript}", letters.into_iter().find(is_free).unwrap_or(letters[0])))
    }

    pub fn definitions(&self) -> Vec<Equation> {
        let used = self.model.definitions.used_by(self.written.iter());
        used.into_iter().map(|(symbol, formula)| equation(&name(&symbol.name), terms(&formula.expression()))).collect()
    }
}
