//! A what-if in words: what was changed, and the difference that it makes.

use crate::analysis::{Futures, Projection};
use crate::message;
use crate::message::ids;
use crate::models::{Parameter, Spec};
use crate::study::Study;
use crate::ui::words::{LANGUAGE, amount, digits, fixed, in_sequence, lower, points, range};

/// A smaller difference, in points, would be written as none.
const LEAST_POINTS: f64 = 0.005;
/// More changes than this are counted, and not named, at the head of a sentence.
const MOST_NAMED: usize = 2;

#[derive(Clone, Copy)]
pub struct WhatIf<'a> {
    pub changed: &'a Projection,
    pub unchanged: &'a Futures,
    pub study: &'a Study,
}

impl WhatIf<'_> {
    /// Gives a clause for each change, to follow "if".
    fn clauses(&self, spec: &Spec) -> Vec<String> {
        let clause = |(index, parameter): (usize, &Parameter)| {
            let (name, label) = (parameter.name, lower(&spec.label(parameter.name)));
            let Some(&value) = self.study.future.get(name) else {
                let value = spec.quantity(parameter, *self.study.held.get(name)?);
                return Some(t!(ids::WHAT_IF_CLAUSE_HELD, name = label, value = value));
            };
            let before = self.changed.estimates[index].value;
            if before <= 0.0 || value < 0.0 {
                return Some(t!(ids::WHAT_IF_CLAUSE_SET, name = label, value = spec.quantity(parameter, value)));
            }
            let (way, percent) = (if value < before { "less" } else { "more" }, 100.0 * (value / before - 1.0).abs());
            let size = digits((10.0 * percent).round() / 10.0, 4) + "%";
            let own = message!(format!("{}-{name}.{way}", spec.id), size = size.as_str());
            LANGUAGE
                .get()
                .try_say(&own)
                .or_else(|| Some(t!(format!("what-if-clause.{way}"), name = label, size = size)))
        };
        spec.parameters
            .iter()
            .enumerate()
            .filter(|(_, parameter)| parameter.makes_a_what_if())
            .filter_map(clause)
            .collect()
    }

    /// Says "If 30% fewer children became stunted, …", with the difference in one output.
    pub fn answer(&self, spec: &Spec, output: usize, time: f64) -> String {
        let change = match &self.clauses(spec)[..] {
            [only] => only.clone(),
            [first, second] => t!(ids::WHAT_IF_CLAUSE_BOTH, first = first.as_str(), second = second.as_str()),
            all => t!(ids::WHAT_IF_CLAUSE_MANY, count = all.len()),
        };
        let (name, difference) = (lower(&spec.label(spec.outputs[output])), self.difference(spec, output, time));
        t!(
            ids::WHAT_IF_ANSWER,
            change = change,
            output = name,
            place = self.study.place_in_a_sentence(),
            difference = difference
        )
    }

    /// Gives the difference in one output, without naming the changes.
    pub fn effect(&self, spec: &Spec, output: usize, time: f64) -> String {
        let name = lower(&spec.label(spec.outputs[output]));
        t!(ids::WHAT_IF_EFFECT, output = name, difference = self.difference(spec, output, time))
    }

    /// Gives an output's value with the what-if and without, and the range of whichever has one.
    pub fn caption(&self, spec: &Spec, output: usize, time: f64) -> String {
        let before = &self.unchanged.own;
        let [with, without] = [self.changed, before].map(|future| spec.amount(future.value_at(0, output, time)));
        let band = |future: &Projection, id: &str| {
            Some(t!(id, range = range(future.band_at(0, output, time)?, |end| spec.amount(end))))
        };
        let band = band(before, ids::WHAT_IF_RANGE_WITHOUT).or_else(|| band(self.changed, ids::WHAT_IF_RANGE_WITH));
        in_sequence([Some(t!(ids::WHAT_IF_CAPTION, year = spec.moment(time), with = with, without = without)), band])
    }

    /// Lists the changes, if the answer could only count them.
    pub fn list(&self, spec: &Spec) -> Option<String> {
        let clauses: Vec<_> =
            self.clauses(spec).into_iter().map(|clause| t!(ids::WHAT_IF_LIST_ITEM, clause = clause)).collect();
        (clauses.len() > MOST_NAMED).then(|| t!(ids::WHAT_IF_LIST, list = clauses.join("; ")))
    }

    /// Says "would be 3.3 points lower in 2029: about 720,000 fewer children affected".
    fn difference(&self, spec: &Spec, output: usize, time: f64) -> String {
        let rise = self.changed.value_at(0, output, time) - self.unchanged.own.value_at(0, output, time);
        let (size, year) = (rise.abs(), spec.moment(time));
        if size < LEAST_POINTS {
            return t!(ids::WHAT_IF_DIFFERENCE_NONE, year = year);
        }
        let way = if rise < 0.0 { "less" } else { "more" };
        let count = |among: f64| amount((size / 100.0 * among).round().max(1.0), 2);
        let children = match self.study.children_in(time) {
            Some(children) => t!(format!("what-if-children.{way}"), children = count(children)),
            None => {
                let among = if size < 1.0 { 10_000.0 } else { 1_000.0 };
                t!(format!("what-if-children.{way}-among"), children = count(among), among = fixed(among, 0))
            }
        };
        t!(format!("what-if-difference.{way}"), points = points(size), year = year, children = children)
    }
}
