//! What is needed to run a typed model and to explain it.

use super::flows::Dynamics;
use super::graph::{Graph, Id, Operation};
use super::scope::Scope;
use super::settings::{Timing, listed};
use crate::language::position::{Remark, Span};
use crate::language::tree::{Declaration, Kind, Line, Role, Statement};
use crate::language::typeset;

/// This is the mathematics of a text, before any program is made of it.
pub struct System {
    pub dynamics: Dynamics,
    pub starts: Vec<Id>,
    /// Each has its declaration's name.
    pub outputs: Vec<(String, Id)>,
    /// This is the threshold and its MathML, where the text gives a formula for it.
    pub threshold: Option<(Id, String)>,
    /// This holds a symbol and its formula, as MathML, for each `let` and output.
    pub definitions: Vec<(String, String)>,
    /// Each `let` has its name.
    #[cfg(not(feature = "page"))]
    pub lets: Vec<(String, Id)>,
    pub step: Option<f64>,
    /// This says where each compartment is declared.
    pub spans: Vec<Span>,
}

impl System {
    pub fn of(scope: &mut Scope, lines: &[Line], dynamics: Dynamics, timing: &Timing) -> Result<Self, Remark> {
        let declarations = scope.names.declarations.clone();
        let of_kind = |kind| declarations.iter().filter(move |declaration| declaration.kind == kind);
        let mut hidden = listed(scope, lines, Role::Hide)?.unwrap_or_default();
        // What is charted or weighed must be an output.
        let charted = listed(scope, lines, Role::Chart)?.unwrap_or_default();
        let is_harmful =
            |name: &str| lines.iter().any(|line| matches!(&line.statement, Statement::Harm(of, _) if of.text == name));
        hidden.retain(|name| !charted.contains(name) && !is_harmful(name));
        if hidden.len() == of_kind(Kind::Compartment).count() && of_kind(Kind::Output).next().is_none() {
            hidden.clear();
        }
        let shown = of_kind(Kind::Compartment).filter(|of| !hidden.contains(&of.name.text.as_str()));
        let outputs =
            shown.chain(of_kind(Kind::Output)).map(|of| (of.name.text.clone(), scope.value_of(&of.name))).collect();
        let definition = |of: &&Declaration| (typeset::name(&of.name.text), typeset::whole(&of.value));
        Ok(Self {
            dynamics,
            starts: scope.starts()?,
            outputs,
            threshold: of_kind(Kind::Threshold).next().map(|of| (scope.value_of(&of.name), typeset::whole(&of.value))),
            definitions: of_kind(Kind::Let).chain(of_kind(Kind::Output)).map(definition).collect(),
            #[cfg(not(feature = "page"))]
            lets: of_kind(Kind::Let).map(|of| (of.name.text.clone(), scope.value_of(&of.name))).collect(),
            step: timing.step,
            spans: of_kind(Kind::Compartment).map(|of| of.name.span).collect(),
        })
    }

    /// Gives the nodes that a projection needs.
    pub fn roots(&self) -> Vec<Id> {
        self.dynamics.rates.iter().chain(&self.starts).copied().chain(self.output_ids()).collect()
    }

    pub fn output_ids(&self) -> Vec<Id> {
        self.outputs.iter().map(|(_, id)| *id).collect()
    }
}

impl Graph {
    pub fn parameters_of(&self, roots: &[Id]) -> Vec<usize> {
        let parameter = |input| if let Operation::Parameter(index) = input { Some(index) } else { None };
        self.inputs_of(roots).into_iter().filter_map(parameter).collect()
    }
}
