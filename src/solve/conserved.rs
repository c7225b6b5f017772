//! The totals that a model never changes, such as everyone in a closed population.
//!
//! They come from the model's terms: a total is conserved if every term takes from it as much as it adds.

use nalgebra::{DMatrix, DVector};

use super::run::Run;
use crate::models::Terms;

/// A difference this small beside its two parts is their rounding.
const ROUNDING: f64 = 2e-14;

pub struct Totals {
    /// Each row weighs the compartments in one total.
    pub weights: DMatrix<f64>,
    /// Each total has a compartment that is in no other, with a weight of 1. It is what the total leaves over.
    pub remainders: Vec<usize>,
    /// These are the totals at the start.
    pub sums: DVector<f64>,
}

impl Totals {
    pub fn of(run: &Run) -> Self {
        // Flows show a total exactly, however far apart their rates are. Other ways of writing may show more.
        let ways = run
            .model
            .terms(run.now(), &run.populated(), &run.parameters)
            .into_iter()
            .map(|terms| Self::under(run, terms));
        ways.reduce(|best, next| if next.count() > best.count() { next } else { best }).expect("there are flows")
    }

    fn under(run: &Run, terms: Terms) -> Self {
        let size = run.state.len();
        // At first each compartment is a total by itself. Each term that changes some then costs one of them.
        let mut totals: Vec<_> =
            (0..size).map(|own| (own, DVector::from_fn(size, |i, _| f64::from(i == own)))).collect();
        for term in terms {
            let change = |weights: &DVector<f64>| {
                let parts = weights.iter().zip(&term).map(|(weight, change)| weight * change);
                difference(
                    parts.clone().filter(|part| *part > 0.0).sum(),
                    -parts.filter(|part| *part < 0.0).sum::<f64>(),
                )
            };
            let changes: Vec<_> = totals.iter().map(|(_, weights)| change(weights)).collect();
            // Of equal changes, the smaller compartment's goes, so that a remainder is no small difference.
            let rank = |&at: &usize| (changes[at].abs(), -run.state[totals[at].0].abs());
            let changed = (0..totals.len()).filter(|&at| changes[at] != 0.0);
            let Some(lost) = changed.reduce(|best, next| if rank(&next) > rank(&best) { next } else { best }) else {
                continue;
            };
            let gone = totals[lost].1.clone();
            for ((_, weights), change) in totals.iter_mut().zip(&changes) {
                weights.zip_apply(&gone, |weight, other| *weight = difference(*weight, other * change / changes[lost]));
            }
            totals.remove(lost);
        }
        let weights = DMatrix::from_fn(totals.len(), size, |total, compartment| totals[total].1[compartment]);
        let sums = &weights * DVector::from_column_slice(&run.state);
        Self { weights, remainders: totals.into_iter().map(|(own, _)| own).collect(), sums }
    }

    pub fn count(&self) -> usize {
        self.remainders.len()
    }

    pub fn are_kept_by(&self, state: &DVector<f64>) -> bool {
        let (errors, sizes) = (&self.weights * state - &self.sums, self.weights.abs() * state.abs() + self.sums.abs());
        errors.iter().zip(&sizes).all(|(error, size)| error.abs() <= 1e-9 * size + 1e-12 * state.amax())
    }

    /// Gives the slopes among the compartments that are no remainders, for disturbances that keep every total.
    pub fn within(&self, slopes: &DMatrix<f64>) -> DMatrix<f64> {
        let free: Vec<_> = (0..slopes.nrows()).filter(|own| !self.remainders.contains(own)).collect();
        let rows = slopes.select_rows(&free);
        rows.select_columns(&free) - rows.select_columns(&self.remainders) * self.weights.select_columns(&free)
    }
}

fn difference(left: f64, right: f64) -> f64 {
    if (left - right).abs() <= ROUNDING * right.abs() { 0.0 } else { left - right }
}
