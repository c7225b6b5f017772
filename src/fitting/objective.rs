//! The errors of a model against its observations, as a function of the unknowns.

use super::likelihood::Likelihood;
use super::setup::Setup;
use crate::models::Scale;
use crate::models::surveys::Reading;
use crate::numerics::number::{Dual, constants};
use crate::numerics::statistics::{mean, student_95};
use crate::solve::Run;
use crate::solve::fixed_step::{TimeGrid, step_for};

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

/// These hold a run from the first observation against the later ones.
struct Distances {
    relative_step: f64,
    time_grid: TimeGrid,
    times: Vec<f64>,
    /// This holds what each output's errors are multiplied by.
    weights: Vec<f64>,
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

impl Distances {
    fn new(run: &Run, compared: &[Reading], relative_step: f64) -> Self {
        let spec = run.model.spec();
        let mut times: Vec<_> = compared.iter().map(|reading| reading.time).collect();
        times.dedup();
        let weight = |output| match spec.scale {
            Scale::Share => 1.0,
            // Counts differ by orders of magnitude, so each output's errors are relative to its own size.
            Scale::Count => {
                let values: Vec<_> =
                    compared.iter().filter(|reading| reading.output == output).map(|reading| reading.value).collect();
                1.0 / mean(&values).max(1.0)
            }
        };
        let weights = (0..spec.outputs.len()).map(weight).collect();
        Self { relative_step, time_grid: TimeGrid::new(run, &times), times, weights }
    }

    fn residuals(&self, run: &Run, compared: &[Reading], state: &mut [Dual], parameters: &[Dual]) -> Option<Vec<Dual>> {
        let tried = Run { parameters: parameters.iter().map(|value| value.re).collect(), ..run.clone() };
        let step = step_for(&tried, self.times.last().copied().unwrap_or(run.start), self.relative_step).ok()?;
        let (mut residuals, mut times) = (Vec::with_capacity(compared.len()), self.times.iter());
        let mut outputs = constants::<Dual>(&self.weights);
        self.time_grid.integrate::<Dual>(run.model, step, state, parameters, |state| {
            let time = times.next();
            run.model.outputs(state, &mut outputs);
            while let Some(reading) = compared.get(residuals.len()).filter(|reading| Some(&reading.time) == time) {
                residuals.push((outputs[reading.output] - reading.value) * self.weights[reading.output]);
            }
        });
        Some(residuals)
    }
}
