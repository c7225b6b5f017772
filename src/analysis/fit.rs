//! How well does the model follow the surveys, and with which rates?

use serde::{Deserialize, Serialize};

use super::Analysis;
use super::calibration::Calibration;
use super::setup::{Setup, Status};
use crate::message::{Message, Result};
use crate::row;
use crate::solve::adaptive;
use crate::solve::parallel::Progress;
use crate::solve::statistics::evenly;
use crate::study::Study;
use crate::table::Table;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// Every parameter, in the model's order.
    pub estimates: Vec<Estimate>,
    pub objective: Option<f64>,
    pub converged: bool,
    pub history: History,
    pub notices: Vec<Message>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub parameter: String,
    pub value: f64,
    pub status: Status,
    /// Whether it is one that the model fits where it can.
    pub fittable: bool,
}

/// The model across the observed stretch.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub times: Vec<f64>,
    /// By time, then by output.
    pub values: Vec<Vec<f64>>,
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub time: f64,
    pub output: String,
    pub observed: f64,
    pub modelled: f64,
    /// Whether the forecast found it out of line with the other surveys.
    pub is_odd: bool,
}

impl Estimate {
    pub fn all(setup: &Setup) -> Vec<Self> {
        let estimate = |(index, parameter): (usize, &crate::models::Parameter)| Self {
            parameter: parameter.name.into(),
            value: setup.values[index],
            status: setup.status[index],
            fittable: !parameter.informed_by.is_empty(),
        };
        setup.spec().parameters.iter().enumerate().map(estimate).collect()
    }

    /// Whether a table of the fit lists it.
    pub fn is_listed(&self) -> bool {
        self.fittable || self.status != Status::Preset
    }
}

impl History {
    pub fn of(setup: &Setup) -> Result<Self> {
        let spec = setup.spec();
        // A forecast's curve is straight between whole years, on the logit scale.
        let steps = if setup.forecast.is_some() { (setup.last - setup.first) as usize } else { 80 };
        let mut times = evenly(setup.first, setup.last, steps);
        times.extend(setup.in_window().map(|reading| reading.time));
        times.sort_by(f64::total_cmp);
        times.dedup();
        let values = match &setup.forecast {
            // A run would be the same, except that it cannot fall faster than children turn five.
            Some(forecast) => times.iter().map(|&time| setup.model.shown(&forecast.state_at(time))).collect(),
            None => adaptive::trajectory(&setup.past(), &times)?,
        };
        let odd: Vec<_> = setup.forecast.iter().flat_map(|forecast| forecast.odd_surveys()).collect();
        let points = setup.in_window().map(|reading| Point {
            time: reading.time,
            output: spec.outputs[reading.output].into(),
            observed: reading.value * spec.scale.shown_factor(),
            modelled: values[times.partition_point(|time| *time < reading.time)][reading.output],
            is_odd: odd.iter().any(|&(output, year, _)| output == reading.output && f64::from(year) == reading.time),
        });
        Ok(Self { points: points.collect(), times, values })
    }

    pub fn table(&self) -> Table {
        let rows = self.points.iter().map(|point| row![point.time, &point.output, point.observed, point.modelled]);
        Table { columns: &["time", "output", "observed", "modelled"], rows: rows.collect() }
    }

    /// The mean distance between the model and the observations after the first.
    pub fn mean_error(&self, output: &str) -> Option<f64> {
        let later = self.points.iter().filter(|point| point.output == output && point.time > self.times[0]);
        let errors: Vec<_> = later.map(|point| (point.modelled - point.observed).abs()).collect();
        (!errors.is_empty()).then(|| crate::solve::statistics::mean(&errors))
    }
}

impl Fit {
    pub fn status(&self) -> &'static str {
        match (self.estimates.iter().any(|estimate| estimate.status.is_estimated()), self.converged) {
            (false, _) => "not_fitted",
            (true, true) => "converged",
            (true, false) => "not_converged",
        }
    }
}

impl Analysis for Fit {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let Calibration { setup, objective, converged, notices, .. } = Calibration::examined(study)?;
        Ok(Self { estimates: Estimate::all(&setup), objective, converged, history: History::of(&setup)?, notices })
    }

    fn table(&self) -> Table {
        let listed = self.estimates.iter().filter(|estimate| estimate.is_listed());
        let rows = listed.map(|estimate| row![&estimate.parameter, estimate.value, estimate.status.name()]);
        Table {
            columns: &["parameter", "estimate", "status"],
            rows: rows.chain([row!["objective", self.objective, self.status()]]).collect(),
        }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
