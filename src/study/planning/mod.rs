//! What a study says of programmes: their coverage, the user's own figures, and a budget.

mod check;
mod currency;
mod fields;
mod indonesia;
mod limits;
mod money;

pub use self::currency::{Currency, Sum};
pub use self::fields::{Edits, Estimate, OwnProgramme, Planning};
