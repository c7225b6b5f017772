//! Why a forecast departs from what its latest surveys seem to say.

use super::forecast::{Forecast, Series};
use super::setup::Setup;
use crate::message;
use crate::message::{Message, ids};
use crate::study::Method;
use crate::table::one_decimal;

/// A start is explained when it is more than this many points from the latest survey.
const NEAR_POINTS: f64 = 2.0;
/// A forecast is set against a run of surveys this many years after its start.
const YEARS_ON: f64 = 5.0;
/// A forecast that is above the latest survey by less than this many points has not gone against a fall.
const LEAST_SETBACK: f64 = 0.5;
/// A line that moves by less than this many points looks flat.
const LEAST_MOVE: f64 = 0.1;

/// Returns whether a caution only explains the forecast, and casts no doubt on it.
pub(crate) fn is_explanation(message: &Message) -> bool {
    message.id.starts_with("forecast-")
}

/// One charted share of a forecast, beside its surveys.
pub(super) struct Departure<'a> {
    setup: &'a Setup,
    forecast: &'a Forecast,
    series: &'a Series,
    /// Years and percentages.
    surveys: Vec<(f64, f64)>,
}

impl<'a> Departure<'a> {
    pub fn new(setup: &'a Setup, forecast: &'a Forecast, series: &'a Series) -> Self {
        Self { setup, forecast, series, surveys: setup.observed(series.track.output) }
    }

    fn percent_in(&self, year: f64) -> f64 {
        self.setup.model.shown(&self.forecast.state_at(year))[self.series.track.output]
    }

    fn term(&self) -> Message {
        let spec = self.setup.spec();
        spec.term(spec.outputs[self.series.track.output])
    }

    /// Says why the forecast starts far from the latest survey, if it does.
    pub fn far_start(&self) -> Option<Message> {
        let (&(year, surveyed), start) = (self.surveys.last()?, self.percent_in(self.setup.start));
        // The reader sees one decimal, and subtracts those.
        let shown = one_decimal(start);
        if (start - surveyed).abs().max((shown - surveyed).abs()) <= NEAR_POINTS + 1e-9 {
            return None;
        }
        let (curve, side) = (self.percent_in(year), if start > surveyed { "higher" } else { "lower" });
        let reason = match self.series.parent {
            _ if (start - curve).abs() > (curve - surveyed).abs() => {
                message!(ids::BECAUSE_SURVEY_IS_OLDER, start = self.setup.start)
            }
            Some(parent) if self.surveys.len() == 1 => message!(ids::BECAUSE_OF_PARENT, parent = parent),
            Some(parent) => message!(ids::BECAUSE_OF_EARLIER_AND_PARENT, parent = parent),
            None if self.surveys.len() == 1 => message!(ids::BECAUSE_SAMPLE_IS_SMALL),
            None => message!(ids::BECAUSE_OF_EARLIER),
        };
        let output = self.term();
        Some(message!(
            ids::FORECAST_STARTS_APART,
            output = output,
            surveyed = surveyed,
            year = year,
            side = side,
            start = shown,
            reason = reason
        ))
    }

    /// Says why the forecast goes against the last three surveys, if they all go one way and it does.
    pub fn against_a_run(&self) -> Option<Message> {
        let &[(_, first), (_, second), (_, latest)] = self.surveys.last_chunk()?;
        let (start, later) = (self.percent_in(self.setup.start), self.percent_in(self.setup.start + YEARS_ON));
        let (has_risen, has_fallen) = (first < second && second < latest, first > second && second > latest);
        let id = match self.forecast.method {
            Method::Trend if has_risen && later < start - LEAST_MOVE => ids::FORECAST_AGAINST_RISE,
            Method::Trend if has_fallen && later > start + LEAST_MOVE => ids::FORECAST_AGAINST_FALL,
            // A start that is far above the survey has its own sentence, which says as much.
            Method::Trend if has_fallen && later > latest + LEAST_SETBACK && self.far_start().is_none() => {
                ids::FORECAST_AGAINST_FALL_ABOVE
            }
            _ => return None,
        };
        let reason = match self.series.parent {
            Some(parent) => message!(ids::BECAUSE_DISTRICTS_SWING, parent = parent),
            None => message!(ids::BECAUSE_RUNS_TURN),
        };
        Some(message!(id, output = self.term(), reason = reason))
    }
}
