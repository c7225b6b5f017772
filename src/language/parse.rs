//! From a text to its statements, or to what is wrong with each.

use winnow::stream::{LocatingSlice, Stateful};

use super::lines::statements;
use super::position::{Remark, Span};
use super::spelling::closest;
use super::statements::statement;
use super::tokens::{is_in_a_name, offset};
use super::tree::Line;
use crate::message::{Message, excerpt, ids};
use crate::{limits, message};

/// The words that can start a statement in a typed model.
pub const KEYWORDS: [&str; 21] = [
    "compartment",
    "parameter",
    "flow",
    "let",
    "output",
    "infected",
    "model",
    "time",
    "shares",
    "threshold",
    "new",
    "scenario",
    "control",
    "harm",
    "cases",
    "vary",
    "raise",
    "lower",
    "chart",
    "hide",
    "earlier",
];

pub fn parse(text: &str) -> Result<Vec<Line>, Vec<Remark>> {
    if text.len() > limits::MODEL_TEXT_BYTES {
        let cause = message!(ids::TEXT_TOO_LONG, size = text.len(), limit = limits::MODEL_TEXT_BYTES);
        return Err(vec![Span::default().remark(cause)]);
    }
    let (mut lines, mut mistakes) = (Vec::new(), Vec::new());
    for range in statements(text) {
        let mut input = Stateful { input: LocatingSlice::new(&text[range.clone()]), state: range.start };
        match statement(&mut input) {
            Ok(statement) => lines.push(Line { span: token_at(&text[..range.end], range.start), statement }),
            Err(error) => {
                let id = error.into_inner().ok().and_then(|error| error.context().next().copied());
                let (whole, span) = (&text[..range.end], token_at(&text[..range.end], offset(&input)));
                mistakes.push(span.remark(cause(id.unwrap_or(ids::TEXT_UNEXPECTED), whole, span)));
            }
        }
    }
    if mistakes.is_empty() { Ok(lines) } else { Err(mistakes) }
}

/// Gives the word or the one sign that starts here.
fn token_at(text: &str, start: usize) -> Span {
    let rest = &text[start..];
    let word = rest.len() - rest.trim_start_matches(is_in_a_name).len();
    Span { start, end: start + word.max(rest.chars().next().map_or(0, char::len_utf8)) }
}

/// Words the grammar's complaint, or the slip that it most likely comes from.
fn cause(id: &'static str, text: &str, span: Span) -> Message {
    let (before, found, after) = (&text[..span.start], excerpt(&text[span.start..span.end]), &text[span.end..]);
    let is_digit = |letter: char| letter.is_ascii_digit();
    let follows_a_value = before.trim_end().ends_with(|letter| is_in_a_name(letter) || letter == ')');
    let is_a_value = found.starts_with(|letter| is_in_a_name(letter) || letter == '(');
    match id {
        _ if found == "," && before.ends_with(is_digit) && after.starts_with(is_digit) => {
            message!(ids::TEXT_DECIMAL_COMMA)
        }
        ids::TEXT_UNEXPECTED | ids::TEXT_NEEDS_BRACKET if follows_a_value && is_a_value => {
            message!(ids::TEXT_NEEDS_OPERATOR, found = found)
        }
        ids::TEXT_UNKNOWN_KEYWORD => match closest(&found, KEYWORDS) {
            Some(closest) => message!(ids::TEXT_UNKNOWN_KEYWORD_CLOSE, found = found, closest = closest),
            None => message!(id, found = found, known = KEYWORDS[..8].join(", ")),
        },
        ids::TEXT_TOO_DEEP => message!(id, limit = limits::NESTING),
        ids::TEXT_NAME_TOO_LONG => message!(id, limit = limits::MODEL_NAME_CHARACTERS),
        ids::TEXT_LABEL_TOO_LONG => message!(id, limit = limits::NAME_CHARACTERS),
        _ => message!(id, found = found),
    }
}
