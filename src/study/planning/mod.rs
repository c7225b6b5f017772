//! What a study says of programmes: their coverage, the user's own figures, and a budget.

mod check;
mod currency;
mod edits;
mod fields;
mod indonesia;
mod limits;
mod money;

pub use self::currency::{Currency, Sum};
pub use self::edits::{Edits, Estimate, OwnProgramme};
pub use self::fields::Planning;
