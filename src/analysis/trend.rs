//! A changing onset, drawn towards what is usual. `docs/forecast.md` tells how each setting was chosen.

use super::setup::{Setup, Status};
use crate::data::{Indicator, Survey};
use crate::message;
use crate::message::Message;
use crate::models::number::{Dual, chain, inside_logit, logit};
use crate::models::surveys::Trend;
use crate::solve::Run;
use crate::solve::statistics::slope;

/// The mean of [`recent_fall`] over the world's countries but Indonesia, in the Joint Child
/// Malnutrition Estimates of July 2026.
pub const USUAL: f64 = 0.037;
/// How far places differ from that.
pub const SPREAD: f64 = 0.02;
/// A survey's error, on the logit scale.
const SURVEY_ERROR: f64 = 0.12;
/// Errors have the tails of Student's t, so that one odd survey does not bend the trend.
const TAILS: f64 = 3.0;
/// A survey's weight halves in this many years.
const HALF_LIFE: f64 = 30.0;
/// How far the share's own fall at the start may be from the trend, on the logit scale, in a year.
const IMBALANCE: f64 = 0.03;
/// The logarithm of the onset wanders from its trend by this much in a year.
pub const DRIFT: f64 = 0.07;
/// Puts the other outputs' errors, which are plain shares, on the scale of these residuals.
pub const OTHER_ERROR: f64 = 0.02;
pub const START_BOUNDS: (f64, f64) = (1e-4, 0.999);

#[derive(Clone, Copy, Debug)]
pub struct TrendFit {
    pub parts: Trend,
    pub usual: f64,
    /// The share at the first survey, which is fitted like any other unknown.
    pub start: f64,
}

impl TrendFit {
    /// Does nothing where the output was never surveyed.
    pub fn add_to(setup: &mut Setup, parts: Trend, usual: Option<f64>, notices: &mut Vec<Message>) {
        let surveys = setup.in_window().filter(|reading| reading.output == parts.output).count();
        if surveys == 0 {
            return;
        }
        let usual = usual.unwrap_or(USUAL);
        let start = setup.past().state[parts.compartment].clamp(START_BOUNDS.0, START_BOUNDS.1);
        setup.trend = Some(Self { parts, usual, start });
        if setup.status[parts.slope] != Status::Held {
            setup.set(parts.slope, usual, Status::Fitted);
            notices.push(message!(if surveys == 1 { "trend-borrowed" } else { "trend-shrunk" }, usual = 100.0 * usual));
        }
        if setup.status[parts.level] != Status::Held {
            setup.values[parts.level] = balancing_level(setup.onward(), parts);
        }
    }

    /// That the trend is near the usual one, and that the run starts on it and not with a lurch.
    pub fn prior_residuals(&self, run: &Run, state: &[Dual], parameters: &[Dual]) -> [Dual; 2] {
        let (share, trend) = (state[self.parts.compartment], parameters[self.parts.slope]);
        let rate = run.model.rates_of(run.start - run.origin, state, parameters)[self.parts.compartment];
        [(trend - self.usual) / SPREAD, (rate / (share * (-share + 1.0)) + trend) / IMBALANCE]
    }
}

/// The level at which the share falls in step with the trend: a good start for the fit.
fn balancing_level(mut run: Run, parts: Trend) -> f64 {
    let (share, trend) = (run.state[parts.compartment], run.parameters[parts.slope]);
    let [none, unit] = [0.0, 1.0].map(|level| {
        run.parameters[parts.level] = level;
        run.model.rates_of(0.0, &run.state, &run.parameters)[parts.compartment]
    });
    ((-trend * share * (1.0 - share) - none) / (unit - none).max(1e-3)).max(1e-4)
}

/// One survey's residual. Its square is twice the negative log-likelihood, up to a constant.
pub fn residual(modelled: Dual, observed: f64, age: f64) -> Dual {
    let share = modelled.re.clamp(1e-9, 1.0 - 1e-9);
    let error = (chain(modelled, logit(share), 1.0 / (share * (1.0 - share))) - inside_logit(observed)) / SURVEY_ERROR;
    let excess = error.re * error.re / TAILS;
    let tamed = (TAILS * libm::log1p(excess)).sqrt().copysign(error.re);
    let slope = if excess < 1e-12 { 1.0 } else { error.re / (tamed * (1.0 + excess)) };
    chain(error, tamed, slope) * libm::exp2(-age / HALF_LIFE / 2.0)
}

/// The yearly fall of the logit of stunting over a place's last 15 years, where three surveys span ten of them.
pub fn recent_fall(surveys: &[Survey]) -> Option<f64> {
    let point =
        |survey: &Survey| Some((f64::from(survey.year), inside_logit(survey.get(Indicator::Stunting)? / 100.0)));
    let mut points: Vec<_> = surveys.iter().filter_map(point).collect();
    let last = points.last()?.0;
    points.retain(|(year, _)| *year >= last - 15.0);
    (points.len() >= 3 && last - points[0].0 >= 10.0).then(|| -slope(&points))
}
