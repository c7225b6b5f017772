//! From loose figures to one survey a year for each place.

pub mod conflicts;
mod grades;
pub mod places;
mod populations;
mod zeros;
