//! Fitting a study's model to its observations. Every analysis starts from a [`Calibration`].

mod calibration;
mod caution;
mod counts;
mod departures;
mod direction;
mod distances;
mod error_scale;
mod estimate;
pub mod forecast;
mod given;
mod history;
mod likelihood;
pub(crate) mod noise;
pub mod objective;
pub mod replicates;
pub mod setup;
mod status;
mod ties;
mod wide_search;

pub use self::calibration::Calibration;
pub use self::caution::{Cause, Caution};
pub(crate) use self::departures::is_explanation;
pub use self::direction::Direction;
pub use self::estimate::Estimate;
pub use self::given::given_values;
pub use self::history::{History, Point};
pub use self::status::Status;
