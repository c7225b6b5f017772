//! The stunting trend under its released names, which other programs may use. The work is done in `forecast`.

use super::forecast::Forecast;
pub use super::forecast::recent_fall;
use super::setup::Setup;
use crate::message::Message;
use crate::models::STUNTING_PRIOR;
use crate::models::number::{Dual, chain, inside_logit, logit};
use crate::models::surveys::Trend;
use crate::solve::Run;
use crate::solve::smoothing::student_deviance;
use crate::study::Method;

/// The usual yearly fall in the logit of stunting.
pub const USUAL: f64 = STUNTING_PRIOR.fall;
/// How far places differ from that.
pub const SPREAD: f64 = STUNTING_PRIOR.fall_spread;
/// How far stunting wanders from its trend in a year, on the logit scale.
pub const DRIFT: f64 = STUNTING_PRIOR.wander;
#[doc(hidden)]
pub const OTHER_ERROR: f64 = 0.02;
/// The limits of a fitted starting share.
pub const START_BOUNDS: (f64, f64) = (1e-6, 1.0);

/// A summary of the stunting trend in a forecast.
#[derive(Clone, Copy, Debug)]
pub struct TrendFit {
    pub parts: Trend,
    pub usual: f64,
    /// The fitted share at the first survey.
    pub start: f64,
}

impl TrendFit {
    /// Makes `setup` a forecast. It does nothing for a model that is not fitted to surveys.
    pub fn add_to(setup: &mut Setup, parts: Trend, usual: Option<f64>, notices: &mut Vec<Message>) {
        let Some(rules) = setup.spec().surveys else { return };
        Forecast::add_to(setup, rules, Method::Trend, usual, notices);
        let start = setup.forecast.as_ref().map(|forecast| forecast.state_at(setup.first)[parts.compartment]);
        setup.trend = start.map(|start| Self { parts, usual: usual.unwrap_or(USUAL), start });
    }

    /// How far the trend is from the usual one, and the run's first pace from the trend, in standard errors.
    #[doc(hidden)]
    pub fn prior_residuals(&self, run: &Run, state: &[Dual], parameters: &[Dual]) -> [Dual; 2] {
        let (share, trend) = (state[self.parts.compartment], parameters[self.parts.slope]);
        let rate = run.model.rates_of(run.start - run.origin, state, parameters)[self.parts.compartment];
        [(trend - self.usual) / SPREAD, (rate / (share * (-share + 1.0)) + trend) / (DRIFT / 2.0)]
    }
}

/// One survey's residual at the usual error. Its square is twice the negative log-likelihood, up to a constant.
/// The forecast lets old surveys fade through its wander, so their age plays no part here.
#[doc(hidden)]
pub fn residual(modelled: Dual, observed: f64, _age: f64) -> Dual {
    const NUDGE: f64 = 1e-6;
    let share = modelled.re.clamp(1e-9, 1.0 - 1e-9);
    let error =
        (chain(modelled, logit(share), 1.0 / (share * (1.0 - share))) - inside_logit(observed)) / STUNTING_PRIOR.error;
    let root = |error: f64| student_deviance(error).sqrt().copysign(error);
    chain(error, root(error.re), (root(error.re + NUDGE) - root(error.re - NUDGE)) / (2.0 * NUDGE))
}
