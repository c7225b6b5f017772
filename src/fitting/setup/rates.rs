//! Setting the model's rates from the smoothed surveys.

use super::inputs::{Setup, TrendFit};
use crate::fitting::forecast::Forecast;
use crate::fitting::status::Status;
use crate::message;
use crate::message::{Message, ids};
use crate::models::surveys::{SurveyRules, Track};
use crate::study::Method;
use crate::table::round_significant;

impl Setup {
    /// Smooths the surveys, and sets the rates from the result. `method` is the trend or the level.
    /// `prior_mean` replaces the model's own for its main trend.
    pub(crate) fn add_forecast(
        &mut self,
        rules: &'static dyn SurveyRules,
        method: Method,
        prior_mean: Option<f64>,
        notices: &mut Vec<Message>,
    ) {
        let parts = rules.trend();
        let smooth =
            |track: &'static Track| self.smooth(rules, track, prior_mean.filter(|_| track.output == parts.output));
        let forecast = Forecast::new(method, rules, rules.tracks().iter().map(smooth).collect(), self.start);
        self.set_rates(&forecast);
        notices.extend(self.forecast_notices(&forecast));
        if method == Method::Trend {
            let prior_mean = prior_mean.unwrap_or(rules.prior_fall(parts.output));
            self.trend =
                Some(TrendFit { parts, usual: prior_mean, start: forecast.state_at(self.first)[parts.compartment] });
        }
        self.forecast = Some(forecast);
    }

    fn forecast_notices(&self, forecast: &Forecast) -> Vec<Message> {
        let spec = self.spec();
        let mut notices = Vec::new();
        for series in forecast.series.iter() {
            let (name, prior_mean) =
                (spec.outputs[series.track.output], round_significant(100.0 * series.prior_mean, 2));
            let is_estimated = series.trend.is_some_and(|trend| self.status[trend].is_estimated());
            if !series.is_surveyed && spec.charted.contains(&name) {
                notices.push(message!(ids::NEVER_SURVEYED, output = spec.term(name)));
            } else if let Some(parent) = series.parent {
                notices.push(message!(ids::TREND_OF_PARENT, output = spec.term(name), parent = parent));
            } else if is_estimated && series.points.len() == 1 {
                notices.push(message!(ids::TREND_BORROWED, usual = prior_mean));
            } else if is_estimated {
                notices.push(message!(ids::TREND_SHRUNK, usual = prior_mean));
            }
        }
        notices
    }

    fn set_rates(&mut self, forecast: &Forecast) {
        let is_trend = forecast.method == Method::Trend;
        let falls: Vec<_> =
            forecast.series.iter().map(|series| if is_trend { series.fall(self.start) } else { 0.0 }).collect();
        for series in forecast.series.iter().filter(|series| series.is_solved) {
            let is_fitted = is_trend && self.status[series.onset] == Status::Fitted;
            self.status[series.onset] = match (series.is_surveyed, is_fitted) {
                (false, _) => Status::Borrowed,
                (true, true) => Status::Fitted,
                (true, false) => Status::Derived,
            };
        }
        let given = self.values.clone();
        forecast.balance(self.model, 0.0, &forecast.start, &falls, &mut self.values);
        for (series, fall) in forecast.series.iter().zip(falls) {
            if let Some(index) = series.at_birth.filter(|&index| self.values[index] != given[index]) {
                self.status[index] = Status::Derived;
            }
            if let Some(index) = series.trend.filter(|&index| is_trend && self.status[index] != Status::Held) {
                let (low, high) = self.spec().parameters[index].limits;
                let value = fall / series.onsets_share(self.model, &forecast.start, &self.values);
                let status = match (series.is_surveyed, series.track.prior.fall_spread > 0.0) {
                    (false, _) => Status::Borrowed,
                    (true, true) => Status::Fitted,
                    (true, false) => Status::Derived,
                };
                self.set(index, value.clamp(low, high), status);
            }
        }
    }
}
