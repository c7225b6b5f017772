//! The smoothed shares of one place, and the model's states along them.

use std::sync::Arc;

use super::series::Series;
use crate::models::surveys::{Reading, SurveyRules};
use crate::numerics::number::logistic;
use crate::study::Method;

#[derive(Clone)]
pub(crate) struct Forecast {
    pub method: Method,
    rules: &'static dyn SurveyRules,
    /// There is one for each of the model's tracks, in their order.
    pub series: Arc<[Series]>,
    /// This is the model's state at the projection's start.
    pub start: Vec<f64>,
}

impl Forecast {
    pub fn new(method: Method, rules: &'static dyn SurveyRules, series: Arc<[Series]>, start: f64) -> Self {
        let mut forecast = Self { method, rules, series, start: Vec::new() };
        forecast.start = forecast.state_at(start);
        forecast
    }

    pub fn state_at(&self, time: f64) -> Vec<f64> {
        self.state_of(&self.levels_at(time))
    }

    pub(super) fn levels_at(&self, time: f64) -> Vec<f64> {
        self.series.iter().map(|series| series.smoothed.level(time)).collect()
    }

    /// Gives the state in which each track has this level, on the logit scale.
    pub(super) fn state_of(&self, levels: &[f64]) -> Vec<f64> {
        let mut readings: Vec<Reading> = Vec::new();
        for (Series { track, .. }, &level) in self.series.iter().zip(levels) {
            let whole = readings.iter().find(|reading| Some(reading.output) == track.part_of);
            let value = logistic(level) * whole.map_or(1.0, |whole| whole.value);
            readings.push(Reading { time: 0.0, output: track.output, value });
        }
        self.rules.state(&readings, 0.0, None)
    }

    /// Gives the standard deviation of the yearly fall that a parameter stands for. It is zero for any other parameter.
    pub fn deviation_of_pace(&self, parameter: usize, time: f64) -> f64 {
        let series = self.series.iter().find(|series| series.trend == Some(parameter));
        series.map_or(0.0, |series| series.smoothed.belief(time).covariance[(1, 1)].sqrt())
    }

    pub fn solves_for(&self, parameter: usize) -> bool {
        self.series.iter().any(|series| series.onset == parameter || series.trend == Some(parameter))
    }
}
