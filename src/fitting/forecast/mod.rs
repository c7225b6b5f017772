//! The forecast, and the future with no further progress. `docs/forecast.md` has the method and its record.
//!
//! Each share is smoothed through its surveys. The model's rates are then solved so that the model follows that
//! curve and leaves it at the same pace, which is why levers act on it as on any other run.

mod balance;
mod bands;
mod curves;
mod odd;
mod samples;
mod series;

pub(super) use self::balance::share_and_fall;
pub(crate) use self::bands::chance;
pub(crate) use self::curves::Forecast;
pub(super) use self::samples::{Sample, USUAL_SAMPLE, weigh};
pub(super) use self::series::Series;
pub use self::series::recent_fall;
