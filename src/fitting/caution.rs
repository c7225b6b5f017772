//! What a reader must be told beside the answer, because it changes how the answer is to be read.

use serde::{Deserialize, Serialize};

use super::departures::Departure;
use super::forecast::Series;
use super::setup::Setup;
use super::status::Status;
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::statistics::aarr;
use crate::solve::fixed_step::{self, COARSE};
use crate::study::{Method, OLD_SURVEY_YEARS};

/// Surveys that change by less than this part in a year have no direction.
const LEAST_PACE: f64 = 0.002;
/// A projection has turned back once it has moved the other way by this part of its start, or by one point.
const LEAST_TURN: f64 = 0.05;

/// A warning that changes how a result should be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Caution {
    /// The kind of problem.
    pub cause: Cause,
    /// The name of the output concerned, or `None` if the caution applies to every output.
    pub output: Option<String>,
    /// The warning for the reader.
    pub message: Message,
}

/// The reason for a [`Caution`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    /// The projection goes against the direction of the surveys.
    Reversal,
    /// A fitted parameter ended at one of its limits.
    RateAtBound,
    /// A survey is out of line with the other surveys, or the forecast starts far from a survey.
    OddSurvey,
    /// A survey is out of line, but too old to affect the result. The survey is still marked and named.
    EarlyOddSurvey,
}

impl Caution {
    pub(super) fn all(setup: &Setup) -> Vec<Self> {
        [reversals(setup), rates_at_bounds(setup), of_the_forecast(setup)].concat()
    }

    /// Returns whether it asks if the latest survey is a mistake.
    pub fn doubts_the_latest_survey(&self) -> bool {
        [ids::SURVEY_MISTYPED, ids::SURVEY_MISTYPED_ALONE, ids::SURVEY_MISTYPED_ZERO]
            .contains(&self.message.id.as_str())
    }

    /// Returns whether the caution affects the result for the named output.
    pub fn bears_on(&self, output: &str) -> bool {
        self.cause != Cause::EarlyOddSurvey && self.output.as_deref().is_none_or(|own| own == output)
    }
}

/// Constant rates lead back to the average of their window, whichever way the surveys were going.
fn reversals(setup: &Setup) -> Vec<Caution> {
    if setup.method() != Some(Method::Constant) {
        return Vec::new();
    }
    let spec = setup.spec();
    let Ok(ends) = fixed_step::trajectory(&setup.onward(), &[setup.start, setup.until], COARSE) else {
        return Vec::new();
    };
    let reversal = |&name: &&str| {
        let output = spec.output(name).ok()?;
        let fall = aarr(&setup.observed(output)).filter(|fall| fall.abs() > LEAST_PACE)?;
        let rise = ends[1][output] - ends[0][output];
        let id = if fall > 0.0 { ids::CONSTANT_REVERSES_FALL } else { ids::CONSTANT_REVERSES_RISE };
        let has_turned = rise * fall.signum() > (LEAST_TURN * ends[0][output]).clamp(0.1, 1.0);
        has_turned.then(|| Caution {
            cause: Cause::Reversal,
            output: Some(name.into()),
            message: message!(id, output = spec.term(name)),
        })
    };
    spec.charted.iter().filter_map(reversal).collect()
}

fn rates_at_bounds(setup: &Setup) -> Vec<Caution> {
    let spec = setup.spec();
    let caution = |index: usize| Caution {
        cause: Cause::RateAtBound,
        output: None,
        message: message!(
            if setup.has_series { ids::FIT_SERIES_AT_BOUND } else { ids::FIT_AT_BOUND },
            name = spec.term(spec.parameters[index].name),
            value = setup.values[index]
        ),
    };
    (0..spec.parameters.len()).filter(|&index| setup.status[index] == Status::AtBound).map(caution).collect()
}

fn of_the_forecast(setup: &Setup) -> Vec<Caution> {
    let (Some(forecast), spec) = (&setup.forecast, setup.spec()) else { return Vec::new() };
    let mut cautions = Vec::new();
    for series in forecast.series.iter() {
        let (name, departure) = (spec.outputs[series.track.output], Departure::new(setup, forecast, series));
        if spec.charted.contains(&name) {
            let zero = latest_zero(setup, series);
            let odd = series.odd_years().filter(|year| zero.as_ref().is_none_or(|(zero, _)| zero != year));
            let odd: Vec<_> = odd.filter_map(|year| odd_survey(setup, series, year)).collect();
            let found = (odd.into_iter().chain(zero.map(|(_, message)| (Cause::OddSurvey, message))))
                .chain(departure.far_start().map(|message| (Cause::OddSurvey, message)))
                .chain(departure.against_a_run().map(|message| (Cause::Reversal, message)));
            cautions.extend(found.map(|(cause, message)| Caution { cause, output: Some(name.into()), message }));
        }
    }
    cautions
}

/// A table often has 0 for "not surveyed". A sample whose size is known may really have had no case.
fn latest_zero(setup: &Setup, series: &Series) -> Option<(i32, Message)> {
    let (spec, output) = (setup.spec(), series.track.output);
    let (year, _) = setup.observed(output).pop().filter(|(_, value)| *value == 0.0)?;
    let year = Some(year as i32).filter(|year| !setup.is_measured_in(*year))?;
    Some((year, message!(ids::SURVEY_MISTYPED_ZERO, output = spec.term(spec.outputs[output]), year = year)))
}

fn odd_survey(setup: &Setup, series: &Series, year: i32) -> Option<(Cause, Message)> {
    let (spec, output) = (setup.spec(), series.track.output);
    let (_, value) = setup.observed(output).into_iter().find(|(time, _)| *time == f64::from(year))?;
    // A district's surveys all have the same weight.
    let earlier = if series.parent.is_some() { ids::SURVEY_ODD_IN_FULL } else { ids::SURVEY_ODD };
    let name = spec.term(spec.outputs[output]);
    if let (Some(parent), [_]) = (series.parent, &series.points[..]) {
        let message = message!(ids::SURVEY_MISTYPED_ALONE, output = name, year = year, value = value, parent = parent);
        return Some((Cause::OddSurvey, message));
    }
    let (cause, id) = match series.points.last() {
        Some(latest) if latest.0 == year => (Cause::OddSurvey, ids::SURVEY_MISTYPED),
        _ if setup.start as i32 - year > OLD_SURVEY_YEARS => (Cause::EarlyOddSurvey, earlier),
        _ => (Cause::OddSurvey, earlier),
    };
    Some((cause, message!(id, output = name, year = year, value = value)))
}
