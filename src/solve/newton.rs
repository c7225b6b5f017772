//! The search for a state of rest from a guess, and the checks that it must pass.

use nalgebra::{DMatrix, DVector};

use super::conserved::Totals;
use super::jacobian::jacobian;
use super::regime::Regime;
use super::run::Run;
use crate::numerics::piece::Piece;

const MOST_STEPS: usize = 80;
/// A slope at a kink is taken this part of the way to a state that the model does reach.
const INWARDS: f64 = 1e-7;

/// These are a model's equations for rest, with the totals that it conserves. Its rates are those at the run's start.
pub struct Rest<'a> {
    pub run: &'a Run,
    pub totals: Totals,
    moment: Piece,
}

impl<'a> Rest<'a> {
    pub fn of(run: &'a Run) -> Self {
        Self { run, totals: Totals::of(run), moment: Piece::still(run.now(), run.now()) }
    }

    /// Gives the regime at a state that a switch holds. A difference equation steps over its switches.
    pub fn holding(&self, state: &[f64]) -> Option<Regime<'_>> {
        let model = self.run.model;
        let can_slide =
            model.piecewise()?.jumps_on_the_state() && model.difference_step(&self.run.parameters).is_none();
        can_slide.then(|| Regime::at(self.run, &self.moment, self.run.now(), state)).filter(Regime::is_sliding)
    }

    /// Gives the derivatives of the rates, on the side of any kink that `reached` is on.
    pub fn slopes(&self, state: &[f64], reached: &[f64]) -> DMatrix<f64> {
        match self.holding(state) {
            Some(regime) => regime.jacobian(self.run.now(), state).1,
            None => self.slopes_beside(state, reached),
        }
    }

    /// Gives the derivatives of the rates right beside a state, towards `reached`.
    pub fn slopes_beside(&self, state: &[f64], reached: &[f64]) -> DMatrix<f64> {
        self.limit_from(state, reached, &|state| self.rates_and_slopes(state).1)
    }

    /// Gives the limit of a matrix as the state is approached from `reached`.
    pub fn limit_from(&self, state: &[f64], reached: &[f64], matrix: &dyn Fn(&[f64]) -> DMatrix<f64>) -> DMatrix<f64> {
        if !self.run.model.piecewise().is_some_and(|piecewise| piecewise.switches_on_the_state()) {
            return matrix(state);
        }
        let [near, further] = [INWARDS, 2.0 * INWARDS]
            .map(|part| matrix(&state.iter().zip(reached).map(|(at, to)| at + part * (to - at)).collect::<Vec<_>>()));
        near * 2.0 - further
    }

    fn rates_and_slopes(&self, state: &[f64]) -> (DVector<f64>, DMatrix<f64>) {
        jacobian(self.run.model, self.run.now(), state, &self.run.parameters)
    }

    /// Finds a state of rest that has the run's totals. It has no negative compartment, unless the guess has one.
    pub fn near(&self, guess: &[f64]) -> Option<Vec<f64>> {
        self.search(guess).map(|(state, _)| state)
    }

    /// Does as [`Self::near`] does, but gives none where the guess is off a line of equilibria. Only a run can tell
    /// where on that line it leads.
    pub fn only_one_near(&self, guess: &[f64]) -> Option<Vec<f64>> {
        let (state, is_isolated) = self.search(guess)?;
        let size = guess.iter().fold(0.0, |size: f64, value| size.max(value.abs()));
        (is_isolated || state.iter().zip(guess).all(|(found, given)| (found - given).abs() <= 1e-9 * size))
            .then_some(state)
    }

    /// It also tells whether the state has no other equilibria right beside it.
    fn search(&self, guess: &[f64]) -> Option<(Vec<f64>, bool)> {
        let (mut state, holding) = (DVector::from_column_slice(guess), self.holding(guess));
        let is_signed = state.min() < -1e-6 * state.amax() && !self.run.model.is_vetted();
        let least = 1e-3 * self.run.state.iter().fold(1e-9, |size: f64, value| size.max(value.abs()));
        for _ in 0..MOST_STEPS {
            let (step, is_unique) =
                self.step(&state, holding.as_ref()).filter(|(step, _)| step.iter().all(|value| value.is_finite()))?;
            let size = state.amax().max(least);
            state -= &step;
            if step.amax() <= 1e-11 * size {
                // The search only creeps towards a double root, as at R₀ = 1, so it stops further from zero there.
                let found = [1e-10, 1e-13].into_iter().find_map(|empty| self.checked(&state, size, empty, is_signed));
                return Some((found?, is_unique));
            }
        }
        None
    }

    /// Gives the state with nothing in compartments under the part `empty`, if it passes every check.
    fn checked(&self, state: &DVector<f64>, size: f64, empty: f64, is_signed: bool) -> Option<Vec<f64>> {
        let is_empty = |value: f64| value.abs() < empty * size || (!is_signed && (-1e-9 * size..0.0).contains(&value));
        let state = state.map(|value| if is_empty(value) { 0.0 } else { value });
        let is_sound = (is_signed || state.min() >= 0.0) && self.totals.are_kept_by(&state);
        (is_sound && self.is_at_rest(&state, size)).then(|| state.as_slice().into())
    }

    /// Each compartment's net change must be nothing beside the flows through it. One that only ever fills fails.
    fn is_at_rest(&self, state: &DVector<f64>, size: f64) -> bool {
        let (rates, slopes) = match self.holding(state.as_slice()) {
            Some(regime) => {
                let (rates, slopes) = regime.jacobian(self.run.now(), state.as_slice());
                // What the switch holds has no slope of its own, so its rate is judged by the flow that is switched.
                let switched = (self.rates_and_slopes(state.as_slice()).0 - &rates).amax();
                (rates.map(|rate| if rate.abs() <= 1e-10 * switched { 0.0 } else { rate }), slopes)
            }
            None => self.rates_and_slopes(state.as_slice()),
        };
        let flows =
            slopes.map(|slope| if slope.is_finite() { slope.abs() } else { 0.0 }) * state.abs().add_scalar(1e-3 * size);
        rates.iter().zip(&flows).all(|(rate, flow)| rate.abs() <= 1e-9 * flow)
    }

    /// A remainder's rate follows from the others', so its total stands in its place.
    /// It also tells whether no other step would do.
    fn step(&self, state: &DVector<f64>, holding: Option<&Regime>) -> Option<(DVector<f64>, bool)> {
        let (mut errors, mut slopes) = match holding {
            Some(regime) => regime.jacobian(self.run.now(), state.as_slice()),
            None => self.rates_and_slopes(state.as_slice()),
        };
        let missing = &self.totals.weights * state - &self.totals.sums;
        for (total, &remainder) in self.totals.remainders.iter().enumerate() {
            slopes.set_row(remainder, &self.totals.weights.row(total));
            errors[remainder] = missing[total];
        }
        if let Some(regime) = holding {
            let (gauges, normals) = regime.holding_gauges(self.run.now(), state.as_slice());
            let (size, rows) = (state.len(), state.len() + gauges.len());
            (slopes, errors) = (slopes.resize_vertically(rows, 0.0), errors.resize_vertically(rows, 0.0));
            slopes.rows_mut(size, gauges.len()).copy_from(&normals);
            errors.rows_mut(size, gauges.len()).copy_from(&gauges);
            // A held compartment's row is the noise of a difference, which scaling would make an equation.
            return Some((shortest_solution(slopes, &errors, 1e-9)?, false));
        }
        // Fast and slow compartments then count alike.
        for (mut row, error) in slopes.row_iter_mut().zip(&mut errors) {
            let largest = Some(row.amax()).filter(|largest| *largest > 0.0).unwrap_or(1.0);
            row /= largest;
            *error /= largest;
        }
        let factors = slopes.clone().lu();
        if factors.u().diagonal().amin() > 1e-9 {
            return Some((factors.solve(&errors)?, true));
        }
        Some((shortest_solution(slopes, &errors, 1e-14)?, false))
    }
}

/// Where equilibria form a line, as when an outbreak has ended, the step goes to the nearest.
fn shortest_solution(slopes: DMatrix<f64>, errors: &DVector<f64>, negligible: f64) -> Option<DVector<f64>> {
    if !slopes.iter().all(|slope| slope.is_finite()) {
        return None;
    }
    let parts = slopes.try_svd(true, true, 4.0 * f64::EPSILON, 10_000)?;
    parts.solve(errors, negligible * parts.singular_values.max()).ok()
}
