//! A study turned into numbers, ready to be fitted and run.

mod inputs;
mod rates;
mod runs;
mod smoothing;
mod study;
mod surveys;
mod unused;

pub use self::inputs::{Setup, TrendFit};
