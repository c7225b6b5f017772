//! Where in a text something stands, and messages that point there.

use crate::message;
use crate::message::{Arg, Message, ids};

const LOCATED: &str = ids::TEXT_LOCATED;

/// A span is a stretch of a text, in bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

/// Two trees are the same wherever their parts were written.
impl PartialEq for Span {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A remark is a mistake or a warning, with the part of the text that it is about.
#[derive(Clone, Debug)]
pub struct Remark {
    pub span: Span,
    pub cause: Message,
}

/// The position of a span in a model's text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    /// The line, counting from 1.
    pub line: usize,
    /// The column in characters, counting from 1.
    pub column: usize,
    /// The length in characters.
    pub length: usize,
}

impl Span {
    pub fn remark(self, cause: Message) -> Remark {
        Remark { span: self, cause }
    }

    pub fn position_in(self, text: &str) -> Position {
        let before = text[..self.start].trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let lines = before.split(['\n', '\r']);
        let column = lines.clone().next_back().map_or(0, |line| line.chars().count()) + 1;
        Position { line: lines.count(), column, length: text[self.start..self.end].chars().count() }
    }
}

impl Remark {
    pub fn located_in(self, text: &str) -> Message {
        let Position { line, column, length } = self.span.position_in(text);
        message!(LOCATED, line = line, column = column, length = length, cause = self.cause)
    }
}

impl Position {
    /// Returns the position that `message` points to and the message about that position, or `None` if it has no
    /// position.
    pub fn of(message: &Message) -> Option<(Self, &Message)> {
        match &message.args[..] {
            [(_, Arg::Number(line)), (_, Arg::Number(column)), (_, Arg::Number(length)), (_, Arg::Nested(cause))]
                if message.id == LOCATED =>
            {
                Some((Self { line: *line as usize, column: *column as usize, length: *length as usize }, cause))
            }
            _ => None,
        }
    }
}
