//! Commas that part a function's values, but may have been meant as decimal marks.

use super::position::{Remark, Span};
use super::tokens::{CLOSING_QUOTES, OPENING_QUOTES, is_in_a_name};
use crate::message;
use crate::message::ids;

/// Finds the likes of `0,2` in `min(5, 0,2 * x)`, where the function would still have two values with `0.2`.
pub fn decimal_commas(text: &str) -> Vec<Remark> {
    // Each open bracket has the places of its commas.
    let (mut brackets, mut remarks): (Vec<Vec<usize>>, _) = (Vec::new(), Vec::new());
    let (mut is_in_a_comment, mut is_in_a_label) = (false, false);
    for (at, letter) in text.char_indices() {
        match letter {
            '\n' | '\r' => (is_in_a_comment, is_in_a_label) = (false, false),
            _ if is_in_a_comment => {}
            _ if is_in_a_label => is_in_a_label = !CLOSING_QUOTES.contains(&letter) || text[..at].ends_with('\\'),
            '#' => is_in_a_comment = true,
            '(' => brackets.push(Vec::new()),
            ',' => brackets.last_mut().into_iter().for_each(|commas| commas.push(at)),
            ')' => {
                let commas = brackets.pop().filter(|commas| commas.len() > 1).unwrap_or_default();
                remarks.extend(commas.into_iter().filter_map(|comma| between_whole_numbers(text, comma)));
            }
            _ => is_in_a_label = OPENING_QUOTES.contains(&letter),
        }
    }
    remarks
}

fn between_whole_numbers(text: &str, comma: usize) -> Option<Remark> {
    let is_in_a_word = |letter: char| is_in_a_name(letter) || letter == '.';
    let (before, after) = (&text[..comma], &text[comma + 1..]);
    let whole = &before[before.trim_end_matches(is_in_a_word).len()..];
    let fraction = &after[..after.len() - after.trim_start_matches(is_in_a_word).len()];
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let span = Span { start: comma - whole.len(), end: comma + 1 + fraction.len() };
    (is_digits(whole) && is_digits(fraction))
        .then(|| span.remark(message!(ids::TEXT_COMMA_PARTS_VALUES, whole = whole, fraction = fraction)))
}
