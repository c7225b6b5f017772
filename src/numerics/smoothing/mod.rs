//! A level that falls at a steady pace and wanders, seen through surveys that err.
//!
//! This is the local level model with drift, on a grid of whole years. No scale or prior depends on the latest survey,
//! which always has its full weight, so a higher one never gives a lower level.

mod alone;
mod gap;
mod kalman;
mod latest;
mod prior;
mod smoothed;

pub use self::kalman::Belief;
pub(crate) use self::prior::Sampling;
pub use self::prior::{GapPrior, Point, Prior};
pub use self::smoothed::{Smoothed, student_deviance};
