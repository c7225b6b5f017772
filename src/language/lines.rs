//! Cutting a text into statements, so that a mistake in one leaves the others to be read.

use std::ops::Range;

use super::tokens::{CLOSING_QUOTES, OPENING_QUOTES};

const OPERATORS: [char; 8] = ['+', '-', '−', '*', '×', '·', '/', '^'];

/// A statement goes on where the next line starts with an operator, or is indented after one.
pub fn statements(text: &str) -> Vec<Range<usize>> {
    let mut statements: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    for line in text.split(['\n', '\r']) {
        let code = without_comment(line).trim_end();
        let unindented = code.trim_start_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
        let range = start + code.len() - unindented.len()..start + code.len();
        start += line.len() + 1;
        if unindented.is_empty() {
            continue;
        }
        let carries_on = |last: &Range<usize>| {
            let is_open = text[last.clone()].ends_with(OPERATORS) || text[last.clone()].ends_with([',', '(']);
            let follows_on = unindented.starts_with(OPERATORS) && !unindented.starts_with("->");
            follows_on || unindented.starts_with(')') || (is_open && code.starts_with([' ', '\t']))
        };
        match statements.last_mut() {
            Some(last) if carries_on(last) => last.end = range.end,
            _ => statements.push(range),
        }
    }
    statements
}

fn without_comment(line: &str) -> &str {
    let (mut is_quoted, mut is_escaped) = (false, false);
    for (at, letter) in line.char_indices() {
        match letter {
            _ if is_escaped => is_escaped = false,
            '\\' if is_quoted => is_escaped = true,
            '#' if !is_quoted => return &line[..at],
            _ if is_quoted => is_quoted = !CLOSING_QUOTES.contains(&letter),
            _ => is_quoted = OPENING_QUOTES.contains(&letter),
        }
    }
    line
}
