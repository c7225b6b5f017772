//! A model that a user has typed. `docs/model-text.md` has the language.
//!
//! ```
//! use tumbuh::analysis::Thresholds;
//! use tumbuh::{Analysis, Study};
//!
//! let study = Study::of_text(
//!     "compartment s = 99
//!      compartment i = 1
//!      parameter beta = 1.5
//!      parameter gamma = 0.5
//!      flow s -> i : beta * s * i / (s + i)
//!      flow i -> s : gamma * i
//!      infected i",
//! )?;
//! assert!((Thresholds::of(&study)?.value - 3.0).abs() < 1e-9);
//! # Ok::<(), tumbuh::Message>(())
//! ```

mod compile;
#[cfg(not(feature = "page"))]
mod formulas;
mod kept;
mod model;
mod pieces;
mod run;

pub use self::compile::function_names;
pub(crate) use self::compile::labels::{THRESHOLD, TITLE};
#[cfg(feature = "page")]
pub(crate) use self::kept::bytes_kept;
pub(crate) use self::kept::label;
pub use self::kept::{Outline, find, outline};
pub use crate::language::KEYWORDS;
pub use crate::language::position::Position;
