//! What a what-if has changed, in the reader's words.

use super::words::{LANGUAGE, digits, lower, signed};
use crate::fitting::Estimate;
use crate::message;
use crate::message::ids;
use crate::models::{Parameter, Spec, Unit};
use crate::study::Study;

/// More changes than this are counted, and not named, at the head of a sentence.
const MOST_NAMED: usize = 2;

/// A study's changed values, beside the fitted ones that they replace.
#[derive(Clone, Copy)]
pub struct Changes<'a> {
    pub study: &'a Study,
    pub spec: &'a Spec,
    /// It is empty while they are not known.
    pub estimates: &'a [Estimate],
}

impl Changes<'_> {
    /// Returns the words that follow "if", such as "30% fewer children became stunted".
    pub fn condition(self) -> String {
        match &self.clauses()[..] {
            [only] => only.clone(),
            [first, second] => t!(ids::WHAT_IF_CLAUSE_BOTH, first = first.as_str(), second = second.as_str()),
            all => t!(ids::WHAT_IF_CLAUSE_MANY, count = all.len()),
        }
    }

    /// Lists the changes, if the condition could only count them.
    pub fn list(self) -> Option<String> {
        let clauses: Vec<_> =
            self.clauses().into_iter().map(|clause| t!(ids::WHAT_IF_LIST_ITEM, clause = clause)).collect();
        (clauses.len() > MOST_NAMED).then(|| t!(ids::WHAT_IF_LIST, list = clauses.join("; ")))
    }

    /// Writes a value from the projection's start as its slider has it too: "0.0287 a year (−30%)".
    pub fn future_value(self, parameter: &Parameter, value: f64) -> String {
        let quantity = self.spec.quantity(parameter, value);
        match self.percent(parameter, value) {
            Some(percent) => format!("{quantity} ({}%)", signed(digits(percent, 4))),
            None => quantity,
        }
    }

    /// Returns the change in percent. A share is plain as it is, and a percentage of a percentage is not.
    fn percent(self, parameter: &Parameter, value: f64) -> Option<f64> {
        let before = self.estimates.iter().find(|estimate| estimate.parameter == parameter.name)?.value;
        (before > 0.0 && value >= 0.0 && parameter.unit != Unit::Share)
            .then(|| (1000.0 * (value / before - 1.0)).round() / 10.0)
    }

    fn clauses(self) -> Vec<String> {
        let spec = self.spec;
        let clause = |parameter: &Parameter| {
            let (name, label) = (parameter.name, lower(&spec.label(parameter.name)));
            let Some(&value) = self.study.future.get(name) else {
                let value = spec.quantity(parameter, *self.study.held.get(name)?);
                return Some(t!(ids::WHAT_IF_CLAUSE_HELD, name = label, value = value));
            };
            let Some(percent) = self.percent(parameter, value) else {
                let value = spec.quantity(parameter, value);
                let own = LANGUAGE.get().try_say(&message!(format!("{}-{name}.set", spec.id), value = value.as_str()));
                return own.or_else(|| Some(t!(ids::WHAT_IF_CLAUSE_SET, name = label, value = value)));
            };
            let (way, size) = (if percent < 0.0 { "less" } else { "more" }, digits(percent.abs(), 4) + "%");
            let own = LANGUAGE.get().try_say(&message!(format!("{}-{name}.{way}", spec.id), size = size.as_str()));
            own.or_else(|| Some(t!(format!("what-if-clause.{way}"), name = label, size = size)))
        };
        spec.parameters.iter().filter(|parameter| parameter.makes_a_what_if()).filter_map(clause).collect()
    }
}
