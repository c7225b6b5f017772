//! A level that falls at a steady pace and wanders, seen through surveys with heavy-tailed errors.
//!
//! This is the local level model with drift, on a grid of whole years.

mod kalman;
mod prior;
mod robust;

pub use self::kalman::Belief;
pub use self::prior::{Point, Prior};
pub(crate) use self::robust::Sampling;
pub use self::robust::{Smoothed, student_deviance};
