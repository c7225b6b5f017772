//! Sobol indices of any function on the unit cube, in memory that does not grow with the samples.

mod estimator;
mod pilot;
mod sampling;
mod sums;
mod surrogate;

pub use self::estimator::{Index, Indices, estimate, estimate_in_batches};
