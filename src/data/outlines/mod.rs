//! The outlines of areas on a map, and which place each one is.

mod areas;
mod geojson;
mod matching;

pub use self::areas::{Area, Atlas, Outlines};
pub use self::geojson::read;
pub use self::matching::places_of_areas;
