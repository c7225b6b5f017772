//! A model's formulas, typeset from the code that runs.

use serde::{Deserialize, Serialize};

use super::definition::Definition;
use super::node::Node;
use super::traced::Trace;
pub use crate::language::typeset::typeset;
use crate::language::typeset::{term_of_a_sum, whole};

/// A model's formulas as MathML. Any text that a user wrote is escaped.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Formulas {
    /// The model's flows.
    pub flows: Vec<Flow>,
    /// A symbol and its formula, for each subexpression that the model names.
    pub definitions: Vec<(String, String)>,
    /// The formula of the threshold number.
    pub threshold: String,
}

/// One flow's formula, and its value at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    /// The source of the flow.
    pub from: Node,
    /// The destination of the flow.
    pub to: Node,
    /// The formula, as MathML.
    pub formula: String,
    /// The size of the flow, per unit of the model's clock.
    pub value: f64,
}

impl Formulas {
    /// Gives the terms of a compartment's rate of change, each with its sign: its inflows, and then its outflows.
    pub(crate) fn balance(&self, compartment: usize) -> Vec<String> {
        let gains = self.flows.iter().filter(|flow| flow.to == Node::In(compartment)).map(|flow| ("+", flow));
        let losses = self.flows.iter().filter(|flow| flow.from == Node::In(compartment)).map(|flow| ("−", flow));
        let term = |(at, (sign, flow)): (usize, (&str, &Flow))| match (at, sign) {
            (0, "+") => flow.formula.clone(),
            _ => format!(r#"<mo form="infix">{sign}</mo>{}"#, flow.formula),
        };
        gains.chain(losses).enumerate().map(term).collect()
    }

    /// Typesets the model `D`, and evaluates its flows at the given time, state and parameters.
    pub fn of<D: Definition>(time: f64, state: &[f64], parameters: &[f64]) -> Self {
        let Trace { lets, flows, threshold, .. } = Trace::in_symbols::<D>(parameters);
        let mut values = Vec::new();
        D::flows(time, state, parameters, |_, _, rate| values.push(rate));
        let flow = |((from, to, rate), value)| Flow { from, to, formula: term_of_a_sum(&rate), value };
        Self {
            flows: flows.into_iter().zip(values).map(flow).collect(),
            definitions: lets.iter().map(|(symbol, value)| (typeset(symbol), whole(value))).collect(),
            threshold: threshold.as_ref().map(whole).unwrap_or_default(),
        }
    }
}
