//! A model's names, values and ranges. Its words are in the catalogue, under `MODEL-NAME`.

use super::node::Node;
use super::parameter::Parameter;
use super::surveys::SurveyRules;
use crate::message;
use crate::message::{Message, Result, excerpt, ids};

/// These two limit a compiled model, whose stepper keeps its working arrays on the stack.
pub const MAX_COMPARTMENTS: usize = 12;
pub const MAX_PARAMETERS: usize = 24;
/// The threshold number goes by this name among a model's outputs.
pub(crate) const THRESHOLD: &str = "threshold";

/// Every typed model has this id.
pub const TYPED: &str = "typed";

/// A spec holds a model's names, values and ranges.
pub struct Spec {
    pub id: &'static str,
    pub clock: Clock,
    pub scale: Scale,
    pub compartments: &'static [Compartment],
    pub parameters: &'static [Parameter],
    pub outputs: &'static [&'static str],
    /// These are the outputs that get a chart, the most important first.
    pub charted: &'static [&'static str],
    pub presets: &'static [Preset],
    /// Each scenario beside `baseline` has a name, and relative changes to parameters from the projection's start.
    pub scenarios: &'static [(&'static str, &'static [(&'static str, f64)])],
    pub threshold: Threshold,
    /// This is the optimal control problem, where the model has one.
    pub steering: Option<ControlProblem>,
    /// A model that is fitted to nutrition surveys has these rules.
    pub surveys: Option<&'static dyn SurveyRules>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clock {
    CalendarYears,
    Years,
    Months,
    Days,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    Share,
    Count,
}

pub struct Compartment {
    pub name: &'static str,
    /// This is its column and row in the diagram.
    pub cell: (f64, f64),
    /// This says where the diagram puts everyone else, for a compartment with flows to [`super::Node::Rest`].
    pub rest_cell: Option<(f64, f64)>,
}

pub struct Preset {
    pub name: &'static str,
    /// These are the values that differ from [`Parameter::value`].
    pub values: &'static [(&'static str, f64)],
    pub start: (f64, &'static [f64]),
    /// This is an earlier start, from which sensitivities are taken up to `start`.
    pub past: Option<(f64, &'static [f64])>,
    pub until: f64,
}

pub struct Threshold {
    pub symbol: &'static str,
    /// These are the parameters and compartments that its sensitivity analyses vary.
    pub factors: &'static [&'static str],
    /// These are pairs of parameters worth a map, the default first.
    pub maps: &'static [(&'static str, &'static str)],
    /// Where given, the threshold is a basic reproduction number.
    pub contagion: Option<Contagion>,
    /// This is the range of every factor in the paper's own rank correlations.
    pub prcc_range: Option<(f64, f64)>,
}

/// This is what the next-generation matrix needs to know.
pub struct Contagion {
    pub infected: &'static [Node],
    /// These are the flows that make a new case.
    pub new_cases: &'static [(Node, Node)],
}

/// An optimal control seeks the least ∫ Σ weight·output + Σ cost·u²/2, with each u between 0 and 1.
pub struct ControlProblem {
    /// This holds an output, and the parameter that weighs it.
    pub burdens: &'static [(&'static str, &'static str)],
    pub controls: &'static [Control],
    /// These are the flows that count as cases.
    pub cases: &'static [(Node, Node)],
}

pub struct Control {
    pub name: &'static str,
    /// This is the parameter that prices it.
    pub cost: &'static str,
    pub effects: &'static [(&'static str, Effect)],
}

#[derive(Clone, Copy)]
pub enum Effect {
    /// The parameter is the control.
    Is,
    /// This is the parameter's relative change at full effort.
    Changes(f64),
}

impl Threshold {
    pub const NONE: Self = Self { symbol: "", factors: &[], maps: &[], contagion: None, prcc_range: None };
}

impl Spec {
    pub fn parameter(&self, name: &str) -> Result<usize> {
        self.parameters.iter().position(|parameter| parameter.name == name).ok_or_else(|| {
            let names = || self.parameters.iter().map(|parameter| parameter.name);
            let distance = |known: &&str| strsim::levenshtein(&excerpt(name).to_lowercase(), &known.to_lowercase());
            match names().min_by_key(distance).filter(|closest| distance(closest) <= 2) {
                Some(closest) => message!(ids::UNKNOWN_PARAMETER_CLOSE, name = excerpt(name), closest = closest),
                None => {
                    message!(
                        ids::UNKNOWN_PARAMETER,
                        name = excerpt(name),
                        known = names().collect::<Vec<_>>().join(", ")
                    )
                }
            }
        })
    }

    pub fn output(&self, name: &str) -> Result<usize> {
        choice("output", name, self.outputs)
    }

    pub fn compartment(&self, name: &str) -> Option<usize> {
        self.compartments.iter().position(|compartment| compartment.name == name)
    }

    pub fn preset(&self, name: &str) -> Result<&'static Preset> {
        let names: Vec<_> = self.presets.iter().map(|preset| preset.name).collect();
        Ok(&self.presets[choice("preset", name, &names)?])
    }

    pub fn control_problem(&self) -> Option<&ControlProblem> {
        self.steering.as_ref()
    }

    /// A model without compartments follows individuals.
    pub fn has_compartments(&self) -> bool {
        !self.compartments.is_empty()
    }

    /// Gives the parameters that goal seeking tries. A model that names none has those beside its chart.
    pub fn levers(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        let names_some = self.parameters.iter().any(|parameter| parameter.lever.is_some());
        self.parameters.iter().filter(move |of| if names_some { of.lever.is_some() } else { of.shown_with.is_some() })
    }

    pub fn has_threshold(&self) -> bool {
        !self.threshold.symbol.is_empty()
    }

    pub fn is_typed(&self) -> bool {
        self.id == TYPED
    }
}

pub(super) fn term(model: &str, name: &str) -> Message {
    message!(format!("{model}-{name}"))
}

/// Gives the place of `value` among `known`.
pub fn choice(name: &str, value: &str, known: &[&str]) -> Result<usize> {
    let unknown = || message!(ids::UNKNOWN_CHOICE, name = name, value = excerpt(value), known = known.join(", "));
    known.iter().position(|option| *option == value).ok_or_else(unknown)
}

impl Clock {
    /// Gives the longest projection.
    pub fn horizon(self) -> f64 {
        match self {
            Self::CalendarYears => 200.0,
            Self::Years => 1_000.0,
            Self::Months => 600.0,
            Self::Days => 365_000.0,
        }
    }

    pub fn year(self) -> f64 {
        match self {
            Self::CalendarYears | Self::Years => 1.0,
            Self::Months => 12.0,
            Self::Days => 365.0,
        }
    }
}

impl Scale {
    pub fn shown_factor(self) -> f64 {
        if self == Self::Share { 100.0 } else { 1.0 }
    }

    /// Gives the most that a compartment may be set to.
    pub fn largest(self) -> f64 {
        if self == Self::Share { 1.0 } else { 1e10 }
    }
}

impl Compartment {
    pub const fn at(name: &'static str, column: f64, row: f64) -> Self {
        Self { name, cell: (column, row), rest_cell: None }
    }
}
