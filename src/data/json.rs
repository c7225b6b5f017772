//! Why a JSON file cannot be read. The parser's own words are English, and are meant for programmers.

use serde_json::error::Category;

use crate::message;
use crate::message::{Message, excerpt, ids};

/// Returns a clause such as "it is empty, or was cut short".
pub fn cause(error: &serde_json::Error) -> Message {
    let (line, text) = (error.line(), error.to_string());
    match (error.classify(), text.split('`').nth(1)) {
        (Category::Eof, _) => message!(ids::JSON_CUT),
        (Category::Data, Some(name)) if text.starts_with("missing") => {
            message!(ids::JSON_MISSING, name = excerpt(name))
        }
        (Category::Data, Some(name)) if text.starts_with("unknown") => {
            message!(ids::JSON_UNKNOWN, name = excerpt(name), line = line)
        }
        _ => message!(ids::JSON_LINE, line = line),
    }
}
