//! One budget, divided among a set of places.

mod answer;
mod figures;
mod places;
mod view;

pub use self::answer::sentences;
pub use self::places::in_brief;
pub use self::view::{job, view};
