//! A set's places on a map.

mod classes;
mod drawing;
mod figure;
mod source;
mod state;
mod surface;
mod zone;

pub use self::classes::{Classes, NO_FIGURE, Shade};
pub use self::state::{Map, Theme, places_of};
