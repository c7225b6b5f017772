//! Errors and notices, as ids into the translation catalogue.

use serde::{Deserialize, Serialize};

/// A constant for each message of the English catalogue, written by `build.rs`.
///
/// `seek-none` is `SEEK_NONE`, and the attribute `share.copied` is `SHARE_COPIED`.
#[doc(hidden)]
pub mod ids {
    include!(concat!(env!("OUT_DIR"), "/ids.rs"));
}

/// A result whose error is a [`Message`].
pub type Result<T, E = Message> = std::result::Result<T, E>;

/// An error or a notice. It prints in English, and the catalogue has it in other languages.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message {
    /// The name of its entry in the catalogue.
    pub id: String,
    /// The values that fill in its sentence, by name.
    pub args: Vec<(String, Arg)>,
}

/// A value that fills in a message.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arg {
    Text(String),
    Number(f64),
    /// Another message, which is translated first.
    Nested(Message),
}

/// Makes a message from its id and arguments, as in `message!("unknown-model", name = id)`.
#[macro_export]
macro_rules! message {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message {
            id: $id.into(),
            args: vec![$((stringify!($name).into(), $value.into())),*],
        }
    };
}

impl Message {
    /// Returns whether it changes how a result must be read. The page shows such a notice beside the answer.
    pub fn is_decisive(&self) -> bool {
        match self.args.last() {
            Some((_, Arg::Nested(cause))) if self.id == ids::TEXT_LOCATED => cause.is_decisive(),
            _ => ids::DECISIVE.contains(&self.id.as_str()),
        }
    }
}

/// Returns the start of some outside text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(100) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

impl From<&str> for Arg {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Arg {
    fn from(number: f64) -> Self {
        // JSON, which carries messages out of the worker, has no NaN or infinity.
        if number.is_finite() { Self::Number(number) } else { Self::Text(number.to_string()) }
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl From<i32> for Arg {
    fn from(number: i32) -> Self {
        Self::Number(number.into())
    }
}

impl From<Message> for Arg {
    fn from(message: Message) -> Self {
        Self::Nested(message)
    }
}
