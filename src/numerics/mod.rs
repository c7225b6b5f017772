//! Mathematics that knows nothing of models or surveys.

pub mod curve;
pub mod derivatives;
pub(crate) mod fingerprint;
#[cfg(any(feature = "page", test))]
pub mod layering;
pub mod least_squares;
pub mod number;
pub mod parallel;
pub mod piece;
pub mod root;
pub mod sequence;
pub mod smoothing;
pub mod statistics;
