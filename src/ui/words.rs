//! The catalogue and numbers, in the language that the page is showing.

use std::cell::Cell;

use crate::data::Indicator;
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::statistics::Interval;
use crate::study::Method;
use crate::text::Language;

// This is no signal, since a change of language builds the whole page again.
thread_local!(pub static LANGUAGE: Cell<Language> = Cell::default());

/// Says a message in the page's language, as in `t!(ids::STORED, name = "Garut")`.
macro_rules! t {
    ($($message:tt)*) => { $crate::ui::words::say(&$crate::message!($($message)*)) };
}

pub fn say(message: &Message) -> String {
    LANGUAGE.get().say(message)
}

/// Reads an attribute that only some entries have.
pub fn maybe(id: String) -> Option<String> {
    LANGUAGE.get().try_say(&message!(id))
}

pub fn fixed(number: f64, decimals: usize) -> String {
    LANGUAGE.get().fixed(number, decimals).replace('-', "−")
}

pub fn digits(number: f64, digits: usize) -> String {
    LANGUAGE.get().significant(number, digits).replace('-', "−")
}

/// Writes money or people, with a word for millions and beyond.
pub fn amount(number: f64, digits: usize) -> String {
    LANGUAGE.get().amount(number, digits).replace('-', "−")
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

/// Writes percentage points, with a second decimal where there would be only one digit.
pub fn points(points: f64) -> String {
    if points == 0.0 { "0".into() } else { fixed(points, if points.abs() < 0.995 { 2 } else { 1 }) }
}

/// Writes a part, such as 0.29, as a whole percentage.
pub fn part(part: f64) -> String {
    fixed(100.0 * part, 0) + "%"
}

pub fn range(Interval { low, high }: Interval, write: impl Fn(f64) -> String) -> String {
    if low < 0.0 {
        t!(ids::RANGE_TO, low = write(low), high = write(high))
    } else {
        format!("{}–{}", write(low), write(high))
    }
}

pub fn or_dash(text: Option<String>) -> String {
    text.unwrap_or_else(|| "–".into())
}

/// Fits a label to the middle of a sentence. One that starts with an acronym or a symbol, such as BBLR or S, stays.
pub fn lower(label: &str) -> String {
    if label.chars().nth(1).is_none_or(|second| second.is_uppercase() || second.is_numeric() || second == '_') {
        return label.into();
    }
    let mut letters = label.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

/// Fits a sentence to follow a clause. It keeps its capital if it starts with the name of its `place`.
pub fn continued(sentence: String, place: &str) -> String {
    if sentence.starts_with(place) { sentence } else { lower(&sentence) }
}

pub fn quoted_list(labels: impl Iterator<Item = String>) -> String {
    labels.map(|label| format!("“{}”", lower(&label))).collect::<Vec<_>>().join(", ")
}

/// Makes lines of about `width` letters, for the places where text does not wrap by itself.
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

/// Each word for a chance after "very unlikely" starts at one of these: unlikely, even, likely and very likely.
pub const CHANCE_CLASSES: [f64; 4] = [0.1, 0.35, 0.65, 0.9];

pub fn chance_class(chance: f64) -> usize {
    CHANCE_CLASSES.partition_point(|start| *start <= chance)
}

/// No chance is stated beyond these, so that none claims certainty.
const LEAST_CHANCE: f64 = 0.01;
const MOST_CHANCE: f64 = 0.99;

/// Writes a chance as a percentage, for a sentence.
pub fn chance(chance: f64) -> String {
    match chance {
        ..LEAST_CHANCE => t!(ids::CHANCE_UNDER, chance = part(LEAST_CHANCE)),
        MOST_CHANCE.. => t!(ids::CHANCE_OVER, chance = part(MOST_CHANCE)),
        _ => t!(ids::CHANCE_ABOUT, chance = part(chance)),
    }
}

/// Writes a chance as a percentage, for a table's cell.
pub fn short_chance(chance: f64) -> String {
    match chance {
        ..LEAST_CHANCE => format!("<{}", part(LEAST_CHANCE)),
        MOST_CHANCE.. => format!(">{}", part(MOST_CHANCE)),
        _ => part(chance),
    }
}

pub fn future_label(method: Method) -> String {
    t!(format!("future-{}", method.name()))
}

/// Names a future in a clause, to follow "if" or "assumes that".
pub fn future_clause(method: Method) -> String {
    t!(format!("future-{}.clause", method.name()))
}

/// Joins the sentences that there are.
pub fn in_sequence(parts: impl IntoIterator<Item = Option<String>>) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

pub fn severity(indicator: Indicator, value: f64) -> String {
    indicator.severity(value).map(|class| t!(format!("severity-{class}"))).unwrap_or_default()
}
