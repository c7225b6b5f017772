//! The table of a study's settings. Links, reruns, notes on unused inputs and the page's errors all come from it.

mod forms;
mod setting;
mod table;
mod usage;
mod views;

pub(crate) use self::forms::Given;
pub use self::setting::{Owner, Setting, Unit};
pub use self::table::SETTINGS;
pub use self::usage::Entry;
