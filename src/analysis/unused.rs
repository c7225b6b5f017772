//! Which of a study's inputs an analysis does not use, so that none is ignored without a word.

use super::question::Question;
use crate::message::Message;
use crate::models::{Effect, Spec};
use crate::study::unused::{keys_where, naming};
use crate::study::{Method, Planning, Study, Subject, View};

/// These say what is fitted and how. The fit itself looks at them more closely.
const FITTING: &[&str] = &[
    "preset",
    "place",
    "code",
    "surveys",
    "survey",
    "from",
    "to",
    "skip",
    "trend",
    "method",
    "usual_trend",
    "fit",
    "series",
    "guess",
];
/// These change how a result is shown or found again, or apply to every analysis.
const EVERYWHERE: &[&str] =
    &["model", "text", "text_length", "draft", "title", "note", "output", "population", "populations", "best_mix"];

impl Question {
    /// Names the keys of a study that belong to other analyses, or that this one replaces.
    pub fn unused(self, study: &Study) -> Option<Message> {
        let spec = study.spec().ok()?;
        naming(keys_where(study, |key, name| !EVERYWHERE.contains(&key) && !self.reads(study, spec, key, name)))
    }

    /// `name` is what follows the dot in a key such as `range.phi_s`.
    fn reads(self, study: &Study, spec: &Spec, key: &str, name: &str) -> bool {
        let key = if key == "held" { name } else { key };
        if let Ok(index) = spec.parameter(key) {
            return match self {
                Self::PaperCheck => spec.parameters[index].options().is_some(),
                _ => !self.replaces(spec, key),
            };
        }
        match key {
            "future" if self.replaces(spec, name) => false,
            // A range sets an axis of the threshold's map, or adds an input to its list.
            "range" if self == Self::Thresholds => {
                let default = spec.threshold.maps.first().copied();
                let axes = study.axes.as_ref().map(|(across, up)| (across.as_str(), up.as_str())).or(default);
                axes.is_some_and(|(across, up)| [across, up].contains(&name)) || !spec.threshold.factors.contains(&name)
            }
            // A compartment cannot be varied alone in a run.
            "range" if spec.compartment(name).is_some() && study.of != Subject::Threshold => false,
            "at" if study.of == Subject::Threshold && self != Self::Explanation => false,
            // Only the bands around fitted constant rates are drawn at random.
            "seed" if matches!(self, Self::Projection | Self::Sketch | Self::Futures | Self::Seek) => {
                if study.uses_surveys() { study.method() == Method::Constant } else { !study.series.is_empty() }
            }
            "cover" => self == Self::Plan,
            "most" if !name.is_empty() => self == Self::Budget,
            "weight" => self == Self::Budget && study.planning.budget.is_some(),
            _ if Planning::KEYS.contains(&key) => matches!(self, Self::Plan | Self::Budget),
            _ if Planning::BUDGET_KEYS.contains(&key) => self == Self::Budget,
            _ if FITTING.contains(&key) => self.reads_fitting(study, key),
            _ => self.own_keys().contains(&key),
        }
    }

    /// An optimal control sets the parameters that are its controls.
    fn replaces(self, spec: &Spec, parameter: &str) -> bool {
        let mut effects =
            spec.control_problem().into_iter().flat_map(|problem| problem.controls).flat_map(|control| control.effects);
        self == Self::OptimalControl && effects.any(|(name, effect)| *name == parameter && matches!(effect, Effect::Is))
    }

    fn reads_fitting(self, study: &Study, key: &str) -> bool {
        match self {
            Self::PaperCheck => false,
            Self::Cohort => key == "preset",
            Self::Backtest => !["preset", "trend", "method", "series", "guess"].contains(&key),
            Self::Comparison => !["preset", "place", "code", "survey", "skip", "series", "guess"].contains(&key),
            Self::Fit | Self::Profiles | Self::Bootstrap if key == "method" => {
                study.method == Some(study.method_in(View::Fit))
            }
            _ => true,
        }
    }

    fn own_keys(self) -> &'static [&'static str] {
        match self {
            Self::Projection => &["future", "scenario", "until", "times", "samples"],
            Self::Sketch | Self::Futures => &["future", "scenario", "until", "times", "samples", "target", "by"],
            Self::Cohort => &["future", "scenario", "until", "times", "seed", "children", "target", "by"],
            Self::Seek => &["future", "scenario", "until", "times", "samples", "target", "by", "lever", "axes"],
            Self::Plan | Self::Budget => &["future", "until", "seed", "target", "by"],
            Self::OptimalControl => &["future", "until"],
            Self::Fit | Self::Profiles | Self::PaperCheck => &[],
            Self::Bootstrap => &["seed", "samples"],
            Self::Backtest => &["seed", "samples", "gap", "every_cutoff", "among"],
            Self::Comparison => &["target", "by", "among", "map"],
            Self::Local => &["future", "until", "of", "at", "range"],
            Self::Sobol | Self::Prcc => &["future", "until", "of", "at", "range", "spread", "seed", "samples"],
            Self::Thresholds => &["future", "until", "axes"],
            Self::Equilibrium => &["future"],
            Self::Explanation => &["future", "at"],
        }
    }
}
