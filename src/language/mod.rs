//! The language of a typed model: its text, as a tree and back. It knows nothing of what the names mean.
//! `docs/model-text.md` describes it for users.

pub mod algebra;
pub mod calculus;
pub mod commas;
mod formula;
pub mod greek;
mod lines;
mod parse;
pub mod position;
mod print;
pub mod spelling;
mod statements;
mod tokens;
pub mod tree;
pub mod typeset;

pub use self::parse::{KEYWORDS, parse};
