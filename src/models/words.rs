//! Where a model's words are: in the catalogue for a built-in model, and in its text for a typed one.

use super::spec::{Spec, THRESHOLD, term};
use super::typed;
use crate::message;
use crate::message::{Message, ids};

impl Spec {
    /// Returns the model's title.
    pub fn title(&self) -> Message {
        if self.is_typed() { self.term(typed::TITLE) } else { message!(self.id) }
    }

    /// Returns the label of a parameter, compartment or output.
    pub fn term(&self, name: &str) -> Message {
        if self.is_typed() { typed::label(self, name) } else { term(self.id, name) }
    }

    /// Gives the name under which the threshold has its label. A typed model may call something else `threshold`.
    pub(crate) fn threshold_key(&self) -> &'static str {
        if self.is_typed() { typed::THRESHOLD } else { THRESHOLD }
    }

    /// Returns the words that follow a parameter's value, such as "a year". A share is in percent, and has none.
    #[cfg(feature = "front")]
    pub(crate) fn unit_term(&self, parameter: &super::parameter::Parameter) -> Option<Message> {
        use super::parameter::Unit;
        Some(message!(match parameter.unit {
            // The cohort steps in months, but its source gives yearly rates.
            Unit::Rate | Unit::People if self.clock == super::spec::Clock::Days => ids::UNIT_A_DAY,
            Unit::Rate | Unit::People => ids::UNIT_A_YEAR,
            Unit::Months => ids::UNIT_MONTHS,
            Unit::Score => ids::UNIT_SCORE,
            Unit::Share | Unit::Ratio | Unit::Cost | Unit::Choice(_) => return None,
        }))
    }

    /// Returns the label of the threshold number.
    pub fn threshold_term(&self) -> Message {
        self.term(self.threshold_key())
    }

    /// Returns the label of a control.
    pub fn effort_term(&self, control: &str) -> Message {
        if self.is_typed() { self.term(&format!("control-{control}")) } else { message!(format!("effort-{control}")) }
    }

    /// Returns the label of an optimal control strategy.
    pub fn strategy_term(&self, strategy: &str) -> Message {
        let controls = self.control_problem().map_or(0, |problem| problem.controls.len());
        match strategy {
            "both" if controls > 2 => message!(ids::STRATEGY_ALL),
            "none" | "both" => message!(format!("strategy-{strategy}")),
            _ if !self.is_typed() => message!(format!("strategy-{strategy}")),
            _ if controls == 1 => self.effort_term(strategy),
            _ => message!(ids::STRATEGY_ONLY, control = self.effort_term(strategy)),
        }
    }
}
