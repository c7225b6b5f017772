//! When a path reaches its target. Every view asks here, so that they name the same year.

use serde::{Deserialize, Serialize};

/// A lever that goal seeking found meets its target to within the solver's error.
const SLACK: f64 = 1e-7;

/// When a path meets its target, which it does by being at or under the target value.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arrival {
    /// The path meets the target from this time to the end.
    From(f64),
    /// The path meets the target for the last time at this time, and ends above the target.
    Until(f64),
    /// The path never meets the target.
    Never,
}

impl Arrival {
    /// Returns when a path meets `target`. `points` are `(time, value)` pairs in time order.
    pub fn of(points: impl Iterator<Item = (f64, f64)>, target: f64) -> Self {
        let (mut arrival, mut last_met) = (Self::Never, None);
        for (time, value) in points {
            if value > target * (1.0 + SLACK) {
                arrival = last_met.map_or(Self::Never, Self::Until);
                continue;
            }
            last_met = Some(time);
            if !matches!(arrival, Self::From(_)) {
                arrival = Self::From(time);
            }
        }
        arrival
    }

    /// Returns the time from which the target stays met, or `None` if the path ends above the target.
    pub fn lasting(self) -> Option<f64> {
        if let Self::From(time) = self { Some(time) } else { None }
    }
}
