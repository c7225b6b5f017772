//! The errors of a model against its observations, as a function of the unknowns.

use super::distances::Distances;
use super::likelihood::Likelihood;
use super::setup::Setup;
use crate::models::surveys::Reading;
use crate::numerics::number::{Dual, constants};
use crate::numerics::statistics::student_95;
use crate::solve::Run;

/// A fitted starting share stays within these limits.
pub const START_BOUNDS: (f64, f64) = (1e-6, 1.0);
/// This is the 95th percentile of χ² with one degree of freedom.
const CHI_SQUARED_95: f64 = 3.841;

/// The unknowns are the free parameters and then, in a forecast, the starting shares.
pub struct Objective {
    run: Run,
    errors: Errors,
    /// These are the compartments whose starting values are unknowns.
    starts: Vec<usize>,
    pub compared: Vec<Reading>,
    pub free: Vec<usize>,
    pub bounds: Vec<(f64, f64)>,
}

enum Errors {
    AlongTheRun(Distances),
    AtTheStart(Likelihood),
}

impl Objective {
    pub fn new(setup: &Setup, relative_step: f64) -> Self {
        let (compared, free) = (setup.compared(), setup.free());
        let (run, starts, errors) = match &setup.forecast {
            Some(forecast) => {
                let likelihood = Likelihood::new(setup, forecast);
                (setup.onward(), likelihood.compartments().collect(), Errors::AtTheStart(likelihood))
            }
            None => {
                let run = setup.past();
                let distances = Distances::new(&run, &compared, relative_step);
                (run, Vec::new(), Errors::AlongTheRun(distances))
            }
        };
        let limits = free.iter().map(|&index| setup.spec().parameters[index].limits);
        let bounds = limits.chain(starts.iter().map(|_| START_BOUNDS)).collect();
        Self { run, errors, starts, compared, free, bounds }
    }

    /// Shifts a forecast's residuals by errors from `draw`, so that its minimum is one draw of the unknowns.
    pub(super) fn perturb(&mut self, draw: impl FnMut() -> f64) {
        if let Errors::AtTheStart(likelihood) = &mut self.errors {
            likelihood.shifts = std::iter::repeat_with(draw).take(likelihood.most_shifts()).collect();
        }
    }

    /// Gives the unknowns as the setup has them.
    pub fn point(&self) -> Vec<f64> {
        let parameters = self.free.iter().map(|&index| self.run.parameters[index]);
        parameters.chain(self.starts.iter().map(|&index| self.run.state[index])).collect()
    }

    pub fn store(&self, point: &[f64], setup: &mut Setup) {
        for (&index, &value) in self.free.iter().zip(point) {
            setup.values[index] = value;
        }
        if let Some(forecast) = &mut setup.forecast {
            for (&index, &value) in self.starts.iter().zip(&point[self.free.len()..]) {
                forecast.start[index] = value;
            }
        }
    }

    /// Gives how many more figures there are than parameters.
    pub fn freedom(&self) -> usize {
        self.compared.len().saturating_sub(self.free.len())
    }

    /// Gives the objective at the ends of one parameter's 95% interval, if every residual had the same error.
    pub fn cutoff(&self, least: f64) -> Option<f64> {
        match (&self.errors, self.freedom()) {
            // These residuals are already in standard errors.
            (Errors::AtTheStart(_), _) => Some(least + CHI_SQUARED_95),
            (Errors::AlongTheRun(_), 0) => None,
            // This is the F test, with the size of the errors taken from the fit.
            (Errors::AlongTheRun(_), freedom) => Some(least * (1.0 + student_95(freedom).powi(2) / freedom as f64)),
        }
    }

    pub fn residuals(&self, point: &[Dual]) -> Option<Vec<Dual>> {
        let (mut state, mut parameters) = (constants::<Dual>(&self.run.state), constants::<Dual>(&self.run.parameters));
        for (&index, &value) in self.free.iter().zip(point) {
            parameters[index] = value;
        }
        for (&index, &value) in self.starts.iter().zip(&point[self.free.len()..]) {
            state[index] = value;
        }
        let residuals = match &self.errors {
            Errors::AtTheStart(likelihood) => likelihood.residuals(&state, &parameters),
            Errors::AlongTheRun(distances) => {
                distances.residuals(&self.run, &self.compared, &mut state, &parameters)?
            }
        };
        residuals.iter().all(|residual| residual.re.is_finite()).then_some(residuals)
    }
}
