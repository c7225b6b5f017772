//! Errors as the page says them: with a setting's label and unit, in place of its key.

use super::catalogue::Language;
use crate::data::Indicator;
use crate::message::{Arg, Message, ids};
use crate::models::{self, Scale, Spec};
use crate::study::Study;
use crate::study::settings::{Setting, Unit};
use crate::{limits, message};

/// What errors name besides the keys of a link.
const OTHER_NAMES: [(&str, &str, Unit); 16] = [
    ("from, to", ids::INPUT_WINDOW, Unit::Time),
    ("surveys", ids::MARK_SURVEYS, Unit::Items),
    ("scenarios", ids::VIEW_SCENARIOS, Unit::Items),
    ("levers", ids::SETTING_LEVER, Unit::Items),
    ("places", ids::FIELD_SET, Unit::Items),
    ("year", ids::ROLE_YEAR, Unit::Time),
    ("time", ids::INPUT_TIME, Unit::Time),
    ("measured", ids::ROLE_MEASURED, Unit::Count),
    ("view", ids::INPUT_VIEW, Unit::Text),
    ("programme", ids::COLUMN_PROGRAMME, Unit::Text),
    ("files", ids::INPUT_FILES, Unit::Items),
    ("figures", ids::INPUT_FIGURES, Unit::Items),
    ("format", ids::INPUT_FORMAT, Unit::Number),
    ("link", ids::INPUT_LINK, Unit::Bytes),
    ("study file", ids::INPUT_STUDY_FILE, Unit::Bytes),
    ("model file", ids::EDIT_TEXT, Unit::Bytes),
];

/// What an error is shown beside.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Beside<'a> {
    /// A link's other faults. Its reader may need the key.
    Link,
    Nothing,
    /// The field with this label, into which this number was typed.
    Field(&'a str, f64),
}

/// What an error is about.
struct Subject {
    label: String,
    /// What the study's number is multiplied by to give the page's.
    factor: f64,
    /// What follows a number.
    unit: String,
    kind: Unit,
}

impl Language {
    /// Says an error in the page's own terms. Any other message is said as it is.
    #[doc(hidden)]
    pub fn explain(self, error: &Message, study: &Study, beside: Beside) -> String {
        self.say(&self.restate(error, study, beside))
    }

    /// Returns the label of a key such as `spread`, `range.phi_s` or `lambda_0 ramp`.
    #[cfg(feature = "page")]
    pub(crate) fn label_of_key(self, key: &str, study: &Study) -> Option<String> {
        self.subject(key, study).map(|subject| subject.label)
    }

    fn restate(self, error: &Message, study: &Study, beside: Beside) -> Message {
        let mut error = error.clone();
        for (_, arg) in &mut error.args {
            if let Arg::Nested(cause) = arg {
                *cause = self.restate(cause, study, beside);
            }
        }
        if error.id == ids::PROGRAMME_NAMED && !matches!(beside, Beside::Link) {
            return Message { id: ids::PROGRAMME_NAMED_PLAIN.into(), ..error };
        }
        let key = key_in(&error);
        let subject = key.as_ref().and_then(|key| self.subject(key, study));
        let id = match (error.id.as_str(), &subject) {
            (ids::NOT_A_NUMBER, _) => ids::ERROR_NOT_A_NUMBER,
            (ids::TOO_MANY, Some(Subject { kind: Unit::Bytes, .. })) => ids::ERROR_TOO_MANY_BYTES,
            (ids::TOO_MANY, _) if is_a_limit_on_text(&error) => ids::ERROR_TOO_MANY_CHARACTERS,
            (ids::TOO_MANY, _) => ids::ERROR_TOO_MANY,
            (ids::OUT_OF_RANGE, Some(_)) => ids::ERROR_OUT_OF_RANGE,
            (ids::TOO_LOW, Some(_)) => ids::ERROR_TOO_LOW,
            (ids::RANGE_BACKWARDS, Some(_)) => ids::ERROR_RANGE_BACKWARDS,
            (id, _) => id,
        }
        .to_owned();
        let (Some(key), Some(subject)) = (key, subject) else { return Message { id, ..error } };

        let is_typed = |typed: f64| number(&error, "value").is_some_and(|value| is_near(value * subject.factor, typed));
        let label = match beside {
            Beside::Field(label, typed) if is_typed(typed) => format!("“{label}”"),
            // A plan's errors have labels of their own, in the units of its link.
            _ if matches!(argument(&error, "name"), Some(Arg::Nested(_))) && id != ids::ERROR_NOT_A_NUMBER => {
                return error;
            }
            Beside::Link => format!("“{}” ({key})", subject.label),
            _ => format!("“{}”", subject.label),
        };
        for (name, arg) in &mut error.args {
            match (name.as_str(), arg) {
                ("name", arg) => *arg = label.as_str().into(),
                ("value" | "low" | "high", Arg::Number(number)) => *number *= subject.factor,
                _ => {}
            }
        }
        error.args.push(("unit".into(), subject.unit.into()));
        Message { id, ..error }
    }

    fn subject(self, key: &str, study: &Study) -> Option<Subject> {
        let (spec, say) = (study.spec().ok()?, |id: &str| self.say(&message!(id)));
        let plain = |label: String, kind| Subject { label, factor: 1.0, unit: String::new(), kind };
        let percent = |label: String, factor| Subject { factor, unit: "%".into(), ..plain(label, Unit::Percent) };
        let other =
            |name: &str| OTHER_NAMES.iter().find(|other| other.0 == name).map(|other| plain(say(other.1), other.2));
        if let Some(subject) = self.term(key, spec).or_else(|| other(key)) {
            return Some(subject);
        }
        if let Some((name, part)) = key.split_once(' ') {
            // The second word is a survey's year, or a part of a lever.
            return match (Indicator::named(name), self.try_say(&message!(format!("input-lever.{part}")))) {
                (_, Some(label)) if part == "change" => Some(percent(label, 100.0)),
                (_, Some(label)) => Some(plain(label, Unit::Time)),
                (Some(indicator), None) => Some(percent(format!("{} {part}", self.say(&indicator.term())), 1.0)),
                (None, None) => other(name).map(|of| plain(format!("{} {part}", of.label), of.kind)),
            };
        }
        let key = key.strip_prefix("study.").unwrap_or(key);
        let (setting, name) = Setting::find(key)?;
        let label = say(setting.label);
        Some(match setting.unit {
            Unit::Percent => percent(label, 1.0),
            Unit::Fraction => percent(label, 100.0),
            Unit::OfOutput if spec.scale == Scale::Share => percent(label, 1.0),
            Unit::OfParameter => {
                self.term(name, spec).map(|of| Subject { label: format!("{label}: {}", of.label), ..of })?
            }
            Unit::OfCompartment => {
                let label =
                    format!("{label}: {}", self.say(&spec.term(spec.compartments[spec.compartment(name)?].name)));
                if spec.scale == Scale::Share { percent(label, 100.0) } else { plain(label, Unit::Number) }
            }
            Unit::Dollars => {
                let factor = study.planning.currency.as_ref().map_or(1.0, |currency| currency.rate);
                Subject { factor, ..plain(label, Unit::Dollars) }
            }
            kind => plain(label, kind),
        })
    }

    /// Finds one of the model's own names.
    fn term(self, name: &str, spec: &Spec) -> Option<Subject> {
        let (factor, unit) = match spec.parameters.iter().find(|parameter| parameter.name == name) {
            Some(parameter) if parameter.unit == models::Unit::Share => (100.0, "%".into()),
            Some(parameter) => {
                (1.0, spec.unit_term(parameter).map_or(String::new(), |unit| format!(" {}", self.say(&unit))))
            }
            None if spec.outputs.contains(&name) && spec.scale == Scale::Share => (1.0, "%".into()),
            None if spec.outputs.contains(&name) || spec.compartment(name).is_some() => (1.0, String::new()),
            None => return None,
        };
        Some(Subject { label: self.say(&spec.term(name)), factor, unit, kind: Unit::Number })
    }
}

/// Returns the key of the setting that an error is about, if it is about one.
pub(crate) fn key_in(error: &Message) -> Option<String> {
    const NAMING_A_KEY: [&str; 9] = [
        ids::NOT_A_NUMBER,
        ids::NOT_WHOLE,
        ids::FAR_TOO_LARGE,
        ids::OUT_OF_RANGE,
        ids::TOO_LOW,
        ids::TOO_MANY,
        ids::RANGE_BACKWARDS,
        ids::IS_A_CHOICE,
        ids::UNKNOWN_CHOICE,
    ];
    match argument(error, "name").filter(|_| NAMING_A_KEY.contains(&error.id.as_str()))? {
        Arg::Text(key) => Some(key.clone()),
        // A plan's label is `plan-input.KEY`, or `programme-input.KEY` with the programme's id.
        Arg::Nested(label) => {
            let (_, key) = label.id.split_once('.')?;
            let key = if ["low", "high"].contains(&key) { "effect" } else { key };
            Some(if let Some(Arg::Text(id)) = argument(label, "id") { format!("{key}.{id}") } else { key.into() })
        }
        Arg::Number(_) => None,
    }
}

fn argument<'a>(message: &'a Message, name: &str) -> Option<&'a Arg> {
    message.args.iter().find(|(own, _)| own == name).map(|(_, arg)| arg)
}

fn number(message: &Message, name: &str) -> Option<f64> {
    match argument(message, name)? {
        Arg::Number(number) => Some(*number),
        Arg::Text(text) => text.parse().ok(),
        Arg::Nested(_) => None,
    }
}

/// A scenario, a survey and a programme each have a limit on their number, and another on their name.
fn is_a_limit_on_text(error: &Message) -> bool {
    [limits::NAME_CHARACTERS, limits::NOTE_CHARACTERS].iter().any(|limit| number(error, "limit") == Some(*limit as f64))
}

fn is_near(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * b.abs()
}
