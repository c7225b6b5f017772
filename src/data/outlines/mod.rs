//! The outlines of areas on a map, and which place each one is.

mod antimeridian;
mod areas;
mod codes;
mod geojson;
mod index;
mod labels;
mod matching;

pub use self::areas::{Area, Atlas, Outlines};
pub use self::geojson::read;
pub use self::matching::{Match, match_areas, places_of_areas};
