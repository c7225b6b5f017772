//! The errors of a model against its observations, as a function of the unknowns.

use super::setup::Setup;
use super::trend::{self, TrendFit};
use crate::models::Scale;
use crate::models::number::{Dual, constants};
use crate::models::surveys::Reading;
use crate::solve::Run;
use crate::solve::fixed::{Itinerary, step_for};
use crate::solve::statistics::{mean, student_95};

/// The reach of a step for estimates that are read to five digits.
pub const FINE: f64 = 0.1;
/// For refits and bands, which are read to three.
pub const COARSE: f64 = 0.4;

/// The unknowns are the free parameters and then, under a trend, the starting share.
pub struct Objective {
    run: Run,
    reach: f64,
    itinerary: Itinerary,
    times: Vec<f64>,
    /// What each output's errors are multiplied by.
    weights: Vec<f64>,
    trend: Option<TrendFit>,
    pub compared: Vec<Reading>,
    pub free: Vec<usize>,
    pub bounds: Vec<(f64, f64)>,
}

impl Objective {
    pub fn new(setup: &Setup, reach: f64) -> Self {
        let (spec, run, compared, free) = (setup.spec(), setup.past(), setup.compared(), setup.free());
        let mut times: Vec<_> = compared.iter().map(|reading| reading.time).collect();
        times.dedup();
        let limits = free.iter().map(|&index| spec.parameters[index].limits);
        let bounds = limits.chain(setup.trend.map(|_| trend::START_BOUNDS)).collect();
        let weight = |output| match spec.scale {
            _ if setup.trend.is_some() => 1.0 / trend::OTHER_ERROR,
            Scale::Share => 1.0,
            // Counts differ by orders of magnitude, so each output's errors are relative to its own size.
            Scale::Count => {
                let values: Vec<_> =
                    compared.iter().filter(|reading| reading.output == output).map(|reading| reading.value).collect();
                1.0 / mean(&values).max(1.0)
            }
        };
        let weights = (0..spec.outputs.len()).map(weight).collect();
        Self {
            itinerary: Itinerary::new(&run, &times),
            run,
            reach,
            times,
            weights,
            trend: setup.trend,
            compared,
            free,
            bounds,
        }
    }

    /// The unknowns as the setup has them.
    pub fn point(&self) -> Vec<f64> {
        self.free.iter().map(|&index| self.run.parameters[index]).chain(self.trend.map(|trend| trend.start)).collect()
    }

    pub fn store(&self, point: &[f64], setup: &mut Setup) {
        self.free.iter().zip(point).for_each(|(&index, &value)| setup.values[index] = value);
        if let Some(trend) = &mut setup.trend {
            trend.start = point[self.free.len()];
        }
    }

    /// How many more figures there are than parameters.
    pub fn freedom(&self) -> usize {
        self.compared.len().saturating_sub(self.free.len())
    }

    /// The objective at the ends of one parameter's 95% interval.
    pub fn cutoff(&self, least: f64) -> Option<f64> {
        match (self.trend, self.freedom()) {
            // These residuals are already in standard errors: χ² with one degree of freedom.
            (Some(_), _) => Some(least + 3.841),
            (None, 0) => None,
            // The F test, with the size of the errors taken from the fit.
            (None, freedom) => Some(least * (1.0 + student_95(freedom).powi(2) / freedom as f64)),
        }
    }

    pub fn residuals(&self, point: &[Dual]) -> Option<Vec<Dual>> {
        let mut run = self.run.clone();
        let (mut state, mut parameters) = (constants::<Dual>(&run.state), constants::<Dual>(&run.parameters));
        for (&index, &value) in self.free.iter().zip(point) {
            (run.parameters[index], parameters[index]) = (value.re, value);
        }
        let mut priors = None;
        if let Some(trend) = self.trend {
            let start = point[self.free.len()];
            (run.state[trend.parts.compartment], state[trend.parts.compartment]) = (start.re, start);
            priors = Some(trend.prior_residuals(&run, &state, &parameters));
        }
        let step = step_for(&run, self.times.last().copied().unwrap_or(run.start), self.reach).ok()?;
        let (mut residuals, mut times) = (Vec::with_capacity(self.compared.len() + 2), self.times.iter());
        let mut outputs = constants::<Dual>(&self.weights);
        self.itinerary.march::<Dual>(run.model, step, &mut state, &parameters, |state| {
            let time = times.next();
            run.model.outputs(state, &mut outputs);
            while let Some(reading) = self.compared.get(residuals.len()).filter(|reading| Some(&reading.time) == time) {
                let modelled = outputs[reading.output];
                residuals.push(match self.trend {
                    Some(trend) if trend.parts.output == reading.output => {
                        trend::residual(modelled, reading.value, run.origin - reading.time)
                    }
                    _ => (modelled - reading.value) * self.weights[reading.output],
                });
            }
        });
        residuals.extend(priors.into_iter().flatten());
        residuals.iter().all(|residual| residual.re.is_finite()).then_some(residuals)
    }
}
