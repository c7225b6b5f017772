//! The fitted model across its observations.

use serde::{Deserialize, Serialize};

use super::forecast::Forecast;
use super::setup::Setup;
use super::status::Status;
use crate::message::Result;
use crate::numerics::statistics::{evenly, mean};
use crate::row;
use crate::solve::adaptive;
use crate::table::Table;

/// The fitted model over the period of its observations.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    /// The times at which the model is evaluated, in ascending order.
    pub times: Vec<f64>,
    /// The model's values, indexed by time and then by output. Shares are in percent.
    pub values: Vec<Vec<f64>>,
    /// The observations inside the fitted window.
    pub points: Vec<Point>,
}

/// One observation, and the model's value at the same time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// The time of the observation, on the model's clock.
    pub time: f64,
    /// The name of the output that was observed.
    pub output: String,
    /// The observed value. A share is in percent.
    pub observed: f64,
    /// The model's value, in the same unit as `observed`.
    pub modelled: f64,
    /// Whether the forecast found this survey out of line with the other surveys.
    pub is_odd: bool,
}

impl History {
    /// Evaluates the fitted model from its first observation to its last.
    pub fn of(setup: &Setup) -> Result<Self> {
        Self::along(setup, setup.forecast.as_ref())
    }

    /// Returns the history that a fit is judged by. A rate that is held, or is fitted in place of an onset, may keep
    /// the model from the forecast's curve, so the model is then run.
    pub(crate) fn of_fit(setup: &Setup) -> Result<Self> {
        let is_free_to_follow = !setup.needs_search() && !setup.status.contains(&Status::Held);
        Self::along(setup, setup.forecast.as_ref().filter(|_| is_free_to_follow))
    }

    fn along(setup: &Setup, curve: Option<&Forecast>) -> Result<Self> {
        let spec = setup.spec();
        // A forecast's curve is straight between whole years, on the logit scale.
        let steps = if setup.forecast.is_some() { (setup.last - setup.first) as usize } else { 80 };
        let mut times = evenly(setup.first, setup.last, steps);
        times.extend(setup.in_window().map(|reading| reading.time));
        times.sort_by(f64::total_cmp);
        times.dedup();
        let values = match curve {
            // A run would be the same, except that it cannot fall faster than children turn five.
            Some(forecast) => times.iter().map(|&time| setup.model.shown(&forecast.state_at(time))).collect(),
            None => adaptive::trajectory(&setup.past(), &times)?,
        };
        let series = setup.forecast.iter().flat_map(|forecast| forecast.series.iter());
        let odd: Vec<_> =
            series.flat_map(|series| series.odd_years().map(|year| (series.track.output, year))).collect();
        let points = setup.in_window().map(|reading| Point {
            time: reading.time,
            output: spec.outputs[reading.output].into(),
            observed: reading.value * spec.scale.shown_factor(),
            modelled: values[times.partition_point(|time| *time < reading.time)][reading.output],
            is_odd: odd.contains(&(reading.output, reading.time as i32)),
        });
        Ok(Self { points: points.collect(), times, values })
    }

    /// Returns the observed and modelled values as a table, with a row for each observation.
    pub fn table(&self) -> Table {
        let rows = self.points.iter().map(|point| row![point.time, &point.output, point.observed, point.modelled]);
        Table { columns: &["time", "output", "observed", "modelled"], rows: rows.collect() }
    }

    /// Returns the model's mean absolute error for `output`, over the observations after the first time.
    ///
    /// For a share, the error is in percentage points. Returns `None` if there are no such observations.
    pub fn mean_error(&self, output: &str) -> Option<f64> {
        let later = self.points.iter().filter(|point| point.output == output && point.time > self.times[0]);
        let errors: Vec<_> = later.map(|point| (point.modelled - point.observed).abs()).collect();
        (!errors.is_empty()).then(|| mean(&errors))
    }
}
