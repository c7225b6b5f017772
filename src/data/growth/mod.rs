//! From children's heights and weights to z-scores, prevalences and a verdict on the measuring.
//!
//! The rules are those of WHO's R package `anthro`; `docs/measuring.md` lists them, and where Tumbuh departs from them.
//! [`Measurements`](super::import::Measurements) reads a whole file.

pub(crate) mod assessment;
pub(crate) mod checks;
pub(crate) mod child;
pub(crate) mod condition;
pub(crate) mod example;
mod measurement;
pub(crate) mod pictures;
pub(crate) mod prevalence;
mod scores;
mod tables;
pub(crate) mod tally;

pub use self::measurement::{Age, Measurement, Position, Sex};
pub use self::scores::{Index, Score, Unscored};
