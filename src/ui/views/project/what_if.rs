//! A what-if in words: what was changed, and the difference that it makes.

use crate::analysis::{Futures, Projection};
use crate::message::ids;
use crate::models::Spec;
use crate::study::Study;
use crate::ui::changes::Changes;
use crate::ui::words::{amount, fixed, in_sequence, lower, points, range};

/// A smaller difference, in points, would be written as none.
const LEAST_POINTS: f64 = 0.005;

#[derive(Clone, Copy)]
pub struct WhatIf<'a> {
    pub changed: &'a Projection,
    pub unchanged: &'a Futures,
    pub study: &'a Study,
}

impl WhatIf<'_> {
    pub fn changes<'a>(&'a self, spec: &'a Spec) -> Changes<'a> {
        Changes { study: self.study, spec, estimates: &self.changed.estimates }
    }

    /// Gives the effect on another indicator than `answered`, if one of that indicator's own sliders has been moved.
    pub fn direct_effect(&self, spec: &Spec, answered: &str, time: f64) -> Option<String> {
        let moved = spec.parameters.iter().filter(|parameter| self.study.future.contains_key(parameter.name));
        let mut others = moved.filter_map(|parameter| parameter.shown_with).filter(|name| *name != answered);
        let name = others.find(|name| !self.changed.is_unsurveyed(name))?;
        Some(self.effect(spec, spec.output(name).ok()?, time))
    }

    /// Says "If 30% fewer children became stunted, …", with the difference in one output.
    pub fn answer(&self, spec: &Spec, output: usize, time: f64) -> String {
        let change = self.changes(spec).condition();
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
