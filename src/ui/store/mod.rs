//! What stays in the browser between visits. `docs/data.md` lists the keys.

mod browser;
pub mod deaths;
mod edits;
pub mod homes;
pub mod import_answers;
mod lessons;
pub mod outlines;
pub mod place_settings;
mod reader;
mod sets;

pub use self::edits::keep_edit;
pub use self::lessons::*;
pub use self::reader::*;
pub use self::sets::*;
