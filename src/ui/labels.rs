//! A model's and a study's own words: its labels, units and amounts.

use super::words::{digits, fixed, maybe, percent, say};
use crate::models::{Clock, Parameter, Scale, Spec, Unit};
use crate::study::Study;

impl Spec {
    pub(super) fn label(&self, name: &str) -> String {
        say(&self.term(name))
    }

    pub(super) fn meaning(&self, name: &str) -> Option<String> {
        maybe(format!("{}-{name}.meaning", self.id))
    }

    /// `about`, `question`, `paper` or `values`.
    pub(super) fn text(&self, attribute: &str) -> String {
        t!(format!("{}.{attribute}", self.id))
    }

    /// What a programme that moves this parameter would be called.
    pub(super) fn lever_label(&self, name: &str) -> String {
        maybe(format!("{}-{name}.lever", self.id)).unwrap_or_else(|| self.label(name))
    }

    pub(super) fn scenario_label(&self, name: &str) -> String {
        let is_own = self.scenarios.iter().any(|(own, _)| *own == name);
        match name {
            crate::study::BASELINE => t!("baseline"),
            _ if is_own => self.label(&format!("scenario-{name}")),
            _ => name.into(),
        }
    }

    /// An output's value.
    pub(super) fn amount(&self, value: f64) -> String {
        match self.scale {
            Scale::Share => percent(value),
            Scale::Count => fixed(value, usize::from(value.abs() < 100.0)),
        }
    }

    /// A time within a sentence: "2029", or "day 2000".
    pub(super) fn moment(&self, time: f64) -> String {
        t!(format!("clock-{:?}.moment", self.clock), time = digits(time, 4))
    }

    pub(super) fn duration(&self, time: f64) -> String {
        t!(format!("clock-{:?}.duration", self.clock), time = digits(time, 2))
    }

    pub(super) fn clock_label(&self) -> String {
        t!(format!("clock-{:?}", self.clock))
    }

    pub(super) fn unit_label(&self, parameter: &Parameter) -> String {
        // The cohort steps in months, but its source gives yearly rates.
        let per = if self.clock == Clock::Days { t!("unit-a-day") } else { t!("unit-a-year") };
        match parameter.unit {
            Unit::Rate | Unit::People => per,
            Unit::Share => "%".into(),
            Unit::Months => t!("unit-months"),
            Unit::Score => t!("unit-score"),
            Unit::Ratio | Unit::Cost | Unit::Choice(_) => String::new(),
        }
    }

    /// A parameter's value with its unit.
    pub(super) fn quantity(&self, parameter: &Parameter, value: f64) -> String {
        match parameter.unit {
            Unit::Choice(options) => self.label(&format!("{}.v{}", parameter.name, options[value as usize])),
            Unit::Share => digits(100.0 * value, 3) + "%",
            _ => format!("{} {}", digits(value, 3), self.unit_label(parameter)).trim_end().into(),
        }
    }
}

impl Study {
    /// Whose numbers these are: a place, or a preset.
    pub(super) fn subject(&self, spec: &Spec) -> String {
        match &self.preset {
            _ if self.uses_surveys() => self.place.clone(),
            preset => spec.label(&format!("preset-{}", preset.as_deref().unwrap_or(spec.presets[0].name))),
        }
    }
}
