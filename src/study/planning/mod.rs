//! What a study says of programmes: their coverage, the user's own figures, and a budget.

mod check;
mod fields;

pub use self::fields::{Currency, Edits, Estimate, OwnProgramme, Planning};
