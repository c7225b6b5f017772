//! The catalogue and numbers, in the language that the page is showing.

use std::cell::Cell;

use crate::message;
use crate::message::Message;
use crate::models::{Clock, Parameter, Scale, Spec, Unit};
use crate::solve::statistics::Interval;
use crate::study::Study;
use crate::text::Language;

// Not a signal: a change of language builds the whole page again.
thread_local!(pub static LANGUAGE: Cell<Language> = Cell::default());

/// `t!("seek-lead", target = "14%")`
macro_rules! t {
    ($($message:tt)*) => { $crate::ui::words::say(&$crate::message!($($message)*)) };
}

pub fn say(message: &Message) -> String {
    LANGUAGE.get().say(message)
}

/// For the attributes that only some entries have.
pub fn maybe(id: String) -> Option<String> {
    LANGUAGE.get().try_say(&message!(id))
}

pub fn fixed(number: f64, decimals: usize) -> String {
    LANGUAGE.get().fixed(number, decimals).replace('-', "−")
}

pub fn digits(number: f64, digits: usize) -> String {
    LANGUAGE.get().significant(number, digits).replace('-', "−")
}

pub fn count(count: usize) -> String {
    fixed(count as f64, 0)
}

pub fn signed(number: String) -> String {
    let is_zero = !number.contains(|digit| ('1'..='9').contains(&digit));
    if is_zero || number.starts_with('−') { number } else { format!("+{number}") }
}

pub fn percent(percent: f64) -> String {
    fixed(percent, 1) + "%"
}

/// A part, such as 0.29, as a whole percentage.
pub fn part(part: f64) -> String {
    fixed(100.0 * part, 0) + "%"
}

pub fn range(Interval { low, high }: Interval, write: impl Fn(f64) -> String) -> String {
    if low < 0.0 {
        t!("range-to", low = write(low), high = write(high))
    } else {
        format!("{}–{}", write(low), write(high))
    }
}

pub fn or_dash(text: Option<String>) -> String {
    text.unwrap_or_else(|| "–".into())
}

/// A label, for the middle of a sentence.
pub fn lower(label: &str) -> String {
    let mut letters = label.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

pub fn quoted_list(labels: impl Iterator<Item = String>) -> String {
    labels.map(|label| format!("“{label}”")).collect::<Vec<_>>().join(", ")
}

/// Lines of about `width` letters, for the places where text does not wrap by itself.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < width) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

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
    /// The surveys in the window, back to the last change of boundary.
    pub(super) fn fitted_years(&self) -> Vec<i32> {
        let last = self.all_surveys().iter().rposition(|survey| self.fits(survey.year)).map_or(0, |last| last + 1);
        let known = &self.all_surveys()[..last];
        let same_area = &known[known.iter().rposition(|survey| survey.new_boundary).unwrap_or(0)..];
        same_area.iter().map(|survey| survey.year).filter(|year| self.fits(*year)).collect()
    }

    /// Whose numbers these are: a place, or a preset.
    pub(super) fn subject(&self, spec: &Spec) -> String {
        match &self.preset {
            _ if self.uses_surveys() => self.place.clone(),
            preset => spec.label(&format!("preset-{}", preset.as_deref().unwrap_or(spec.presets[0].name))),
        }
    }
}

pub fn future_label(trend: bool) -> String {
    t!(if trend { "future-trend" } else { "future-constant" })
}
