//! How well does the model fit, and how far can its rates and its forecast be trusted?

mod agreement;
pub(crate) mod backtest;
mod bootstrap;
mod cutoffs;
mod fit;
mod profile;
mod walks;

pub use self::backtest::{Backtest, METHODS, OUTPUTS, Score, Trial};
pub use self::bootstrap::{Bootstrap, Spread};
pub use self::fit::Fit;
pub use self::profile::{Profile, Profiles};
#[doc(hidden)]
pub use crate::compat::calibration::*;
pub use crate::fitting::{Estimate, History, Point, Status};
