//! A question that follows the study: asked again in a worker whenever the study changes.

mod frame;
mod notes;
mod status;
mod typed;

pub use self::frame::lead;
pub use self::notes::notes;
pub use self::status::Status;
pub use self::typed::{Answered, Job};
