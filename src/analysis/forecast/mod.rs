//! The forecast, and the future with no further progress. `docs/forecast.md` has the method and its record.
//!
//! Each share is smoothed through its surveys. The model's rates are then solved so that the model follows that
//! curve and leaves it at the same pace, which is why levers act on it as on any other run.

mod balance;
mod bands;
mod likelihood;
mod series;

use std::sync::Arc;

pub(crate) use self::bands::chance;
pub(super) use self::likelihood::Likelihood;
use self::series::Series;
pub use self::series::recent_fall;
use super::setup::{Setup, Status};
use crate::message;
use crate::message::Message;
use crate::models::number::logistic;
use crate::models::surveys::{Reading, SurveyRules};
use crate::study::Method;
use crate::table::round_significant;

#[derive(Clone)]
pub(crate) struct Forecast {
    pub method: Method,
    rules: &'static dyn SurveyRules,
    /// There is one for each of the model's tracks, in their order.
    series: Arc<[Series]>,
    /// The model's state at the projection's start.
    pub start: Vec<f64>,
}

impl Forecast {
    /// Smooths the surveys, and sets the rates of `setup` from the result. `method` is the trend or the level.
    pub fn add_to(
        setup: &mut Setup,
        rules: &'static dyn SurveyRules,
        method: Method,
        usual_trend: Option<f64>,
        notices: &mut Vec<Message>,
    ) {
        let usual = |output| usual_trend.filter(|_| output == rules.trend().output);
        let series = rules.tracks().iter().map(|track| Series::of(setup, rules, track, usual(track.output))).collect();
        let mut forecast = Self { method, rules, series, start: Vec::new() };
        forecast.start = forecast.state_at(setup.start);
        forecast.set_rates(setup);
        notices.extend(forecast.notices(setup));
        setup.forecast = Some(forecast);
    }

    pub fn state_at(&self, time: f64) -> Vec<f64> {
        self.state_of(&self.levels_at(time))
    }

    fn levels_at(&self, time: f64) -> Vec<f64> {
        self.series.iter().map(|series| series.smoothed.level(time)).collect()
    }

    /// The state in which each track has this level, on the logit scale.
    fn state_of(&self, levels: &[f64]) -> Vec<f64> {
        let mut readings: Vec<Reading> = Vec::new();
        for (Series { track, .. }, &level) in self.series.iter().zip(levels) {
            let whole = readings.iter().find(|reading| Some(reading.output) == track.part_of);
            let value = logistic(level) * whole.map_or(1.0, |whole| whole.value);
            readings.push(Reading { time: 0.0, output: track.output, value });
        }
        self.rules.state(&readings, 0.0, None)
    }

    /// Whether the study asks it to fit a parameter that it would not fit unasked.
    pub fn fits_other_rates(&self, setup: &Setup) -> bool {
        let is_own = |index| self.series.iter().any(|series| series.onset == index || series.trend == Some(index));
        !setup.free().into_iter().all(is_own)
    }

    /// Each output's survey that is most out of line with the rest, if one is, and whether it was left out.
    pub fn odd_surveys(&self) -> impl Iterator<Item = (usize, i32, bool)> {
        self.series
            .iter()
            .filter_map(|series| Some((series.track.output, series.odd_year()?, series.smoothed.outlier.is_some())))
    }

    fn notices(&self, setup: &Setup) -> Vec<Message> {
        let spec = setup.spec();
        let mut notices = Vec::new();
        for series in self.series.iter() {
            let (name, usual) = (spec.outputs[series.track.output], round_significant(100.0 * series.usual_fall, 2));
            let is_estimated = series.trend.is_some_and(|trend| setup.status[trend].is_estimated());
            if !series.is_surveyed && spec.charted.contains(&name) {
                notices.push(message!("never-surveyed", output = spec.term(name)));
            } else if is_estimated && series.points.len() == 1 {
                notices.push(message!("trend-borrowed", usual = usual));
            } else if is_estimated {
                notices.push(message!("trend-shrunk", usual = usual));
            }
        }
        notices
    }

    fn set_rates(&self, setup: &mut Setup) {
        let is_trend = self.method == Method::Trend;
        let falls: Vec<_> =
            self.series.iter().map(|series| if is_trend { series.fall(setup.start) } else { 0.0 }).collect();
        for series in self.series.iter().filter(|series| series.is_solved) {
            let is_fitted = is_trend && setup.status[series.onset] == Status::Fitted;
            setup.status[series.onset] = match (series.is_surveyed, is_fitted) {
                (false, _) => Status::Borrowed,
                (true, true) => Status::Fitted,
                (true, false) => Status::Derived,
            };
        }
        let given = setup.values.clone();
        self.balance(setup.model, 0.0, &self.start, &falls, &mut setup.values);
        for (series, fall) in self.series.iter().zip(falls) {
            if let Some(index) = series.at_birth.filter(|&index| setup.values[index] != given[index]) {
                setup.status[index] = Status::Derived;
            }
            if let Some(index) = series.trend.filter(|&index| is_trend && setup.status[index] != Status::Held) {
                let (low, high) = setup.spec().parameters[index].limits;
                let value = fall / series.onsets_share(setup.model, &self.start, &setup.values);
                let status = match (series.is_surveyed, series.track.prior.fall_spread > 0.0) {
                    (false, _) => Status::Borrowed,
                    (true, true) => Status::Fitted,
                    (true, false) => Status::Derived,
                };
                setup.set(index, value.clamp(low, high), status);
            }
        }
    }
}
