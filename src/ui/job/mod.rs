//! A question that follows the study: asked again in a worker whenever the study changes.

mod frame;
mod status;
mod typed;

pub use self::frame::{lead, notes};
pub use self::typed::{Answered, Job};
