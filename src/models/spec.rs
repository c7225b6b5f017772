//! A model's names, values and ranges. Its words are in the catalogue, under `MODEL-NAME`.

use super::node::Node;
use super::parameter::Parameter;
use super::surveys::SurveyRules;
use crate::message;
use crate::message::{Message, Result, excerpt, ids};

/// The maximum number of compartments in a compiled model, whose stepper keeps its working arrays on the stack.
pub const MAX_COMPARTMENTS: usize = 12;
/// The maximum number of parameters in a compiled model, whose stepper keeps its working arrays on the stack.
pub const MAX_PARAMETERS: usize = 24;
/// The threshold number goes by this name among a model's outputs.
pub(crate) const THRESHOLD: &str = "threshold";

/// The id of every typed model.
pub const TYPED: &str = "typed";

/// A model's names, values and ranges.
pub struct Spec {
    /// The id that links use, such as `wasting-stunting`.
    pub id: &'static str,
    /// The unit of time.
    pub clock: Clock,
    /// Whether the compartments hold shares or counts.
    pub scale: Scale,
    /// The compartments, in the order of the state. Empty for a model that simulates individuals.
    pub compartments: &'static [Compartment],
    /// The parameters, in the order in which the equations receive them.
    pub parameters: &'static [Parameter],
    /// The names of the outputs.
    pub outputs: &'static [&'static str],
    /// The outputs that get a chart, most important first.
    pub charted: &'static [&'static str],
    /// The named parameter sets. The first is the default.
    pub presets: &'static [Preset],
    /// The default scenarios besides `baseline`.
    ///
    /// Each has a name and `(parameter, relative change)` pairs, which apply from the projection's start.
    pub scenarios: &'static [(&'static str, &'static [(&'static str, f64)])],
    /// The threshold number, or [`Threshold::NONE`] if the model has none.
    pub threshold: Threshold,
    /// The optimal control problem, or `None` if the model has none.
    pub steering: Option<ControlProblem>,
    /// The rules for fitting the model to nutrition surveys, or `None` if the model does not use surveys.
    pub surveys: Option<&'static dyn SurveyRules>,
}

/// A model's unit of time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clock {
    /// Years that are dates, such as 2030.
    CalendarYears,
    /// Elapsed years.
    Years,
    /// Elapsed months.
    Months,
    /// Elapsed days.
    Days,
}

/// What a model's compartments hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scale {
    /// Fractions of the population, which are displayed in percent.
    Share,
    /// Numbers of people.
    Count,
}

/// A compartment's name, and its position in the model's diagram.
pub struct Compartment {
    pub name: &'static str,
    /// The column and row in the diagram.
    pub cell: (f64, f64),
    /// The column and row at which the diagram puts everyone else, for a compartment with flows to
    /// [`super::Node::Rest`].
    pub rest_cell: Option<(f64, f64)>,
}

/// A named set of parameter values, with a starting state.
pub struct Preset {
    /// The name that links use.
    pub name: &'static str,
    /// The values that differ from [`Parameter::value`], by parameter name.
    pub values: &'static [(&'static str, f64)],
    /// The time and state from which the projection starts.
    pub start: (f64, &'static [f64]),
    /// An earlier time and state, from which sensitivities are taken up to `start`. `None` if there is no earlier
    /// state.
    pub past: Option<(f64, &'static [f64])>,
    /// The default time at which the projection ends.
    pub until: f64,
}

/// A model's threshold number, such as R₀, and how to analyse it.
pub struct Threshold {
    /// The mathematical symbol. Empty if the model has no threshold number.
    pub symbol: &'static str,
    /// The parameters and compartments that sensitivity analyses of the threshold number vary.
    pub factors: &'static [&'static str],
    /// The pairs of parameters that are worth mapping. The first pair is the default.
    pub maps: &'static [(&'static str, &'static str)],
    /// The structure of infection if the threshold is a basic reproduction number, and `None` otherwise.
    pub contagion: Option<Contagion>,
    /// The range of every factor in the paper's partial rank correlations, or `None` to use the usual ranges.
    pub prcc_range: Option<(f64, f64)>,
}

/// The structure of infection, from which the next-generation matrix is built.
pub struct Contagion {
    /// The infected compartments.
    pub infected: &'static [Node],
    /// The flows that create a new case, as `(from, to)` pairs.
    pub new_cases: &'static [(Node, Node)],
}

/// An optimal control problem: minimise ∫ Σ weight·output + Σ cost·u²/2, with each control u between 0 and 1.
pub struct ControlProblem {
    /// Pairs of an output and the parameter that weights it.
    pub burdens: &'static [(&'static str, &'static str)],
    /// The controls to optimise.
    pub controls: &'static [Control],
    /// The flows that count as new cases, as `(from, to)` pairs.
    pub cases: &'static [(Node, Node)],
}

/// An intervention whose effort, from 0 to 1, may vary over time.
pub struct Control {
    pub name: &'static str,
    /// The name of the parameter that holds the control's cost.
    pub cost: &'static str,
    /// The parameters that the control acts on, and its effect on each.
    pub effects: &'static [(&'static str, Effect)],
}

/// How a control acts on a parameter.
#[derive(Clone, Copy)]
pub enum Effect {
    /// The parameter equals the control's effort.
    Is,
    /// The parameter changes by this fraction at full effort.
    Changes(f64),
}

impl Threshold {
    /// The value for a model that has no threshold number.
    pub const NONE: Self = Self { symbol: "", factors: &[], maps: &[], contagion: None, prcc_range: None };
}

impl Spec {
    /// Returns the index of the parameter `name`, or an error that suggests a close name or lists the known names.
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

    /// Returns the index of the output `name`, or an error that lists the known outputs.
    pub fn output(&self, name: &str) -> Result<usize> {
        choice("output", name, self.outputs)
    }

    /// Returns the index of the compartment `name`, or `None` if there is no such compartment.
    pub fn compartment(&self, name: &str) -> Option<usize> {
        self.compartments.iter().position(|compartment| compartment.name == name)
    }

    /// Returns the preset `name`, or an error that lists the known presets.
    pub fn preset(&self, name: &str) -> Result<&'static Preset> {
        let names: Vec<_> = self.presets.iter().map(|preset| preset.name).collect();
        Ok(&self.presets[choice("preset", name, &names)?])
    }

    /// Returns the optimal control problem, or `None` if the model has none.
    pub fn control_problem(&self) -> Option<&ControlProblem> {
        self.steering.as_ref()
    }

    /// Returns whether the model has compartments. A model without compartments simulates individuals.
    pub fn has_compartments(&self) -> bool {
        !self.compartments.is_empty()
    }

    /// Returns the parameters that goal seeking tries.
    ///
    /// If the model marks no parameter as a lever, the parameters that have a slider beside a chart are returned.
    pub fn levers(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        let names_some = self.parameters.iter().any(|parameter| parameter.lever.is_some());
        self.parameters.iter().filter(move |of| if names_some { of.lever.is_some() } else { of.shown_with.is_some() })
    }

    /// Returns whether the model has a threshold number.
    pub fn has_threshold(&self) -> bool {
        !self.threshold.symbol.is_empty()
    }

    /// Returns whether the model was compiled from a text, and is not built in.
    pub fn is_typed(&self) -> bool {
        self.id == TYPED
    }
}

pub(super) fn term(model: &str, name: &str) -> Message {
    message!(format!("{model}-{name}"))
}

/// Returns the index of `value` in `known`, or an error that names the setting `name` and lists the known values.
pub fn choice(name: &str, value: &str, known: &[&str]) -> Result<usize> {
    let unknown = || message!(ids::UNKNOWN_CHOICE, name = name, value = excerpt(value), known = known.join(", "));
    known.iter().position(|option| *option == value).ok_or_else(unknown)
}

impl Clock {
    /// Returns the length of the longest allowed projection, in the clock's unit.
    pub fn horizon(self) -> f64 {
        match self {
            Self::CalendarYears => 200.0,
            Self::Years => 1_000.0,
            Self::Months => 600.0,
            Self::Days => 365_000.0,
        }
    }

    /// Returns the length of one year, in the clock's unit.
    pub fn year(self) -> f64 {
        match self {
            Self::CalendarYears | Self::Years => 1.0,
            Self::Months => 12.0,
            Self::Days => 365.0,
        }
    }
}

impl Scale {
    /// Returns the factor by which values are multiplied for display: 100 for shares and 1 for counts.
    pub fn shown_factor(self) -> f64 {
        if self == Self::Share { 100.0 } else { 1.0 }
    }

    /// Returns the largest value that a compartment may be set to.
    pub fn largest(self) -> f64 {
        if self == Self::Share { 1.0 } else { 1e10 }
    }
}

impl Compartment {
    /// Creates a compartment at the given column and row of the diagram.
    pub const fn at(name: &'static str, column: f64, row: f64) -> Self {
        Self { name, cell: (column, row), rest_cell: None }
    }
}
