//! The errors of a model against its observations, as a function of the unknowns.

use nalgebra::{DMatrix, DVector};

use super::distances::{Distances, nudge};
use super::likelihood::Likelihood;
use super::setup::Setup;
use crate::models::surveys::Reading;
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, constants};
use crate::numerics::statistics::student_95;
use crate::solve::Run;

/// A fitted starting share stays within these limits.
pub const START_BOUNDS: (f64, f64) = (1e-6, 1.0);
/// This is the 95th percentile of χ² with one degree of freedom.
pub const CHI_SQUARED_95: f64 = 3.841;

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

/// This is the model's value for each reading at one point, with its slopes by the unknowns.
pub struct Tangent {
    point: Vec<f64>,
    values: DVector<f64>,
    slopes: DMatrix<f64>,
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
                let distances = Distances::new(&run, &compared, setup.errors, relative_step);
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
        match &self.errors {
            Errors::AtTheStart(likelihood) => {
                let (state, parameters) = self.inputs(point);
                finite(likelihood.residuals(&state, &parameters))
            }
            Errors::AlongTheRun(_) => self.residuals_of(self.modelled(point)?),
        }
    }

    /// Gives the residuals without their derivatives.
    pub(crate) fn plain_residuals(&self, point: &[f64]) -> Option<DVector<f64>> {
        let residuals = self.residuals(&constants(point))?;
        Some(DVector::from_iterator(residuals.len(), residuals.iter().map(|residual| residual.re)))
    }

    /// Gives a small `part` of an unknown that is a parameter.
    pub(super) fn nudge(&self, unknown: usize, part: f64) -> f64 {
        nudge(&self.run, self.free[unknown], part)
    }

    /// Gives the tangent at the setup's own values. A forecast has none.
    pub(crate) fn tangent(&self) -> Option<Tangent> {
        let point = self.point();
        let (values, slopes) = linearise(&point, |point| self.modelled(point))?;
        Some(Tangent { point, values, slopes })
    }

    /// Gives the residuals that the model would have if it went straight along a tangent. It needs no run.
    pub(crate) fn residuals_along(&self, tangent: &Tangent, point: &[Dual]) -> Option<Vec<Dual>> {
        let modelled = |(reading, &value): (usize, &f64)| {
            let moves = point.iter().zip(&tangent.point).enumerate();
            moves.map(|(unknown, (&to, &from))| (to - from) * tangent.slopes[(reading, unknown)]).sum::<Dual>() + value
        };
        self.residuals_of(tangent.values.iter().enumerate().map(modelled).collect())
    }

    fn inputs(&self, point: &[Dual]) -> (Vec<Dual>, Vec<Dual>) {
        let (mut state, mut parameters) = (constants::<Dual>(&self.run.state), constants::<Dual>(&self.run.parameters));
        for (&index, &value) in self.free.iter().zip(point) {
            parameters[index] = value;
        }
        for (&index, &value) in self.starts.iter().zip(&point[self.free.len()..]) {
            state[index] = value;
        }
        (state, parameters)
    }

    fn modelled(&self, point: &[Dual]) -> Option<Vec<Dual>> {
        let Errors::AlongTheRun(distances) = &self.errors else { return None };
        let (mut state, parameters) = self.inputs(point);
        finite(distances.modelled(&self.run, &self.compared, &mut state, &parameters)?)
    }

    fn residuals_of(&self, modelled: Vec<Dual>) -> Option<Vec<Dual>> {
        let Errors::AlongTheRun(distances) = &self.errors else { return None };
        finite(self.compared.iter().zip(modelled).map(|(reading, value)| distances.residual(reading, value)).collect())
    }
}

fn finite(values: Vec<Dual>) -> Option<Vec<Dual>> {
    values.iter().all(|value| value.re.is_finite()).then_some(values)
}
