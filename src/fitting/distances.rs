//! How far a run from the first observation stands from the later ones.

use crate::models::Scale;
use crate::models::surveys::Reading;
use crate::numerics::number::{DIRECTIONS, Dual, Number, constants, slopes};
use crate::numerics::statistics::mean;
use crate::solve::Run;
use crate::solve::adaptive::{self, Tolerance};
use crate::solve::fixed_step::{FINE, TimeGrid};
use crate::solve::stepping::equal_step;

pub struct Distances {
    relative_step: f64,
    time_grid: TimeGrid,
    times: Vec<f64>,
    /// This holds what each output's errors are multiplied by.
    weights: Vec<f64>,
}

impl Distances {
    pub fn new(run: &Run, compared: &[Reading], relative_step: f64) -> Self {
        let spec = run.model.spec();
        let mut times: Vec<_> = compared.iter().map(|reading| reading.time).collect();
        times.dedup();
        let weight = |output| match spec.scale {
            Scale::Share => 1.0,
            // Counts differ by orders of magnitude, so each output's errors are relative to its own size.
            Scale::Count => {
                let own = compared.iter().filter(|reading| reading.output == output);
                let size = mean(&own.map(|reading| reading.value.abs()).collect::<Vec<_>>());
                if size > 0.0 { 1.0 / size } else { 1.0 }
            }
        };
        let weights = (0..spec.outputs.len()).map(weight).collect();
        Self { relative_step, time_grid: TimeGrid::new(run, &times), times, weights }
    }

    pub fn residuals(
        &self,
        run: &Run,
        compared: &[Reading],
        state: &mut [Dual],
        parameters: &[Dual],
    ) -> Option<Vec<Dual>> {
        run.model.start(parameters, state);
        let plain = |values: &[Dual]| values.iter().map(|value| value.re).collect();
        let tried = Run { state: plain(state), parameters: plain(parameters), ..run.clone() };
        let Some(step) = equal_step(&tried, self.times.last().copied().unwrap_or(run.start), self.relative_step) else {
            return self.of_stiff_runs(&tried, compared, parameters);
        };
        let (mut residuals, mut times) = (Vec::with_capacity(compared.len()), self.times.iter());
        let mut outputs = constants::<Dual>(&self.weights);
        self.time_grid.integrate::<Dual>(run.model, step, state, parameters, |state| {
            let time = *times.next().expect("the grid has these times");
            run.model.outputs_at(Dual::of(time - run.origin), state, parameters, &mut outputs);
            while let Some(reading) = compared.get(residuals.len()).filter(|reading| reading.time == time) {
                residuals.push((outputs[reading.output] - reading.value) * self.weights[reading.output]);
            }
        });
        Some(residuals)
    }

    /// The stiff solver runs on plain numbers, so the derivatives are differences.
    fn of_stiff_runs(&self, run: &Run, compared: &[Reading], parameters: &[Dual]) -> Option<Vec<Dual>> {
        let (tolerance, nudge) =
            if self.relative_step <= FINE { (Tolerance::FINE, 1e-5) } else { (Tolerance::COARSE, 1e-3) };
        let residuals = |run: &Run| {
            let states = adaptive::states_within(run, &self.times, tolerance).ok()?;
            let residual = |reading: &Reading| {
                let state = &states[self.times.partition_point(|time| *time < reading.time)];
                (run.outputs(reading.time, state)[reading.output] - reading.value) * self.weights[reading.output]
            };
            Some(compared.iter().map(residual).collect::<Vec<_>>())
        };
        let mut all = constants::<Dual>(&residuals(run)?);
        for direction in 0..DIRECTIONS {
            let Some(index) = parameters.iter().position(|value| slopes(*value)[direction] != 0.0) else { continue };
            let mut nudged = run.clone();
            let step = nudge * run.model.spec().parameters[index].lever_base(run.parameters[index]).abs();
            nudged.parameters[index] += step;
            run.model.start(&nudged.parameters, &mut nudged.state);
            for (residual, moved) in all.iter_mut().zip(residuals(&nudged)?) {
                *residual += Dual::from_re(0.0).derivative(direction) * ((moved - residual.re) / step);
            }
        }
        Some(all)
    }
}
