//! Which inputs drive a result?

pub(crate) mod experiment;
pub(crate) mod local;
pub(crate) mod prcc;
mod sobol;
pub(crate) mod threshold;

pub use self::experiment::{Design, Factor};
pub use self::local::{Effect, Local};
pub use self::prcc::{Correlation, Prcc};
pub use self::sobol::Sobol;
pub use self::threshold::{Swing, Thresholds};
pub use crate::solve::sobol::{Index, Indices};
