//! When a path reaches its target. Every view asks here, so that they name the same year.

use serde::{Deserialize, Serialize};

/// A lever that goal seeking found meets its target to within the solver's error.
const SLACK: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arrival {
    /// It is at or under the target from this time to the end.
    From(f64),
    /// It meets the target at this time for the last time, and ends above it.
    Until(f64),
    Never,
}

impl Arrival {
    /// `points` are times and values, in order.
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

    /// Gives the time from which the target is met for good.
    pub fn lasting(self) -> Option<f64> {
        if let Self::From(time) = self { Some(time) } else { None }
    }
}
