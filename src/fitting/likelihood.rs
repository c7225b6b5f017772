//! What the smoother has learnt, as residuals in the model's own rates. Profiles and intervals are made from these.

use super::forecast::{Forecast, share_and_fall};
use super::setup::Setup;
use crate::models::Model;
use crate::models::surveys::Track;
use crate::numerics::number::{Dual, chain, logit};
use crate::numerics::smoothing::Belief;

pub struct Likelihood {
    model: &'static dyn Model,
    terms: Vec<Term>,
    /// The misfit that no fitted rate changes: the surveys' to the curves, and a held onset's to the pace.
    deviance: f64,
    /// These are added to the residuals in turn. Standard normal ones make a refit a draw from the posterior.
    pub shifts: Vec<f64>,
}

/// A term is one surveyed track at the projection's start.
struct Term {
    track: &'static Track,
    compartment: usize,
    belief: Belief,
    /// This is the trend, where it is fitted.
    trend: Option<usize>,
    /// This says how far the present pace may be from the trend, where any fitted rate sets that pace.
    pace_error: Option<f64>,
}

impl Likelihood {
    pub fn new(setup: &Setup, forecast: &Forecast) -> Self {
        let (spec, is_free) = (setup.spec(), |index: &usize| setup.status[*index].is_estimated());
        let (mut terms, mut deviance) = (Vec::new(), 0.0);
        for series in forecast.series.iter() {
            if !series.is_surveyed || spec.parameters[series.onset].informed_by.is_empty() {
                continue;
            }
            let sets_the_pace = is_free(&series.onset) || setup.needs_search();
            deviance += series.smoothed.deviance(&series.points);
            let belief = series.smoothed.belief(setup.start);
            let pace_error = series.smoothed.wander / series.track.years_in_group.sqrt();
            if !sets_the_pace && !series.is_solved {
                // A held onset sets a pace of its own, which no fitted rate can mend.
                let changes = setup.model.outputs_of(&setup.model.rates_of(0.0, &forecast.start, &setup.values));
                let (_, fall) = share_and_fall(series.track, &setup.model.outputs_of(&forecast.start), &changes);
                deviance += ((fall - belief.mean[1]) / pace_error).powi(2);
            }
            terms.push(Term {
                track: series.track,
                compartment: spec.compartment(series.track.compartment).expect("a track names a compartment"),
                belief,
                trend: series.trend.filter(is_free),
                pace_error: sets_the_pace.then_some(pace_error),
            });
        }
        Self { model: setup.model, terms, deviance, shifts: Vec::new() }
    }

    /// Gives the compartments whose starting values are unknowns too.
    pub fn compartments(&self) -> impl Iterator<Item = usize> {
        self.terms.iter().map(|term| term.compartment)
    }

    /// A term has at most three residuals: its level, its trend and its pace.
    pub fn most_shifts(&self) -> usize {
        3 * self.terms.len()
    }

    /// They are in standard errors.
    pub fn residuals(&self, state: &[Dual], parameters: &[Dual]) -> Vec<Dual> {
        let outputs = self.model.outputs_of(state);
        let changes = self.model.outputs_of(&self.model.rates_of(0.0, state, parameters));
        let mut residuals = Vec::new();
        for Term { track, belief: Belief { mean, covariance }, trend, pace_error, .. } in &self.terms {
            let (share, fall) = share_and_fall(track, &outputs, &changes);
            let level_error = chain(share, logit(share.re), 1.0 / (share.re * (1.0 - share.re))) - mean[0];
            residuals.push(level_error / covariance[(0, 0)].sqrt());
            let trend = trend.map(|index| parameters[index]);
            if let Some(trend) = trend {
                let regression = covariance[(0, 1)] / covariance[(0, 0)];
                let variance = covariance[(1, 1)] - regression * covariance[(0, 1)];
                residuals.push((trend - mean[1] - level_error * regression) / variance.sqrt());
            }
            residuals.extend(pace_error.map(|error| (fall - trend.unwrap_or(Dual::from_re(mean[1]))) / error));
        }
        for (residual, &shift) in residuals.iter_mut().zip(&self.shifts) {
            *residual += shift;
        }
        residuals.push(Dual::from_re(self.deviance.sqrt()));
        residuals
    }
}
