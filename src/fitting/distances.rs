//! How far a run from the first observation stands from the later ones.

use super::counts;
use crate::models::Scale;
use crate::models::surveys::Reading;
use crate::numerics::number::{DIRECTIONS, Dual, Number, constants, slopes};
use crate::numerics::statistics::mean;
use crate::solve::Run;
use crate::solve::adaptive::{self, Tolerance};
use crate::solve::fixed_step::FINE;
use crate::solve::stepping::equal_step;
use crate::solve::time_grid::TimeGrid;
use crate::study::Errors;

pub struct Distances {
    errors: Errors,
    relative_step: f64,
    time_grid: TimeGrid,
    times: Vec<f64>,
    /// This holds what each output's errors are multiplied by.
    weights: Vec<f64>,
}

impl Distances {
    pub fn new(run: &Run, compared: &[Reading], errors: Errors, relative_step: f64) -> Self {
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
        Self { errors, relative_step, time_grid: TimeGrid::new(run, &times), times, weights }
    }

    pub fn residual(&self, reading: &Reading, modelled: Dual) -> Dual {
        match self.errors {
            Errors::Measured => (modelled - reading.value) * self.weights[reading.output],
            Errors::Counts => counts::residual(modelled, reading.value),
        }
    }

    /// Gives the model's value for each reading.
    pub fn modelled(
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
            return self.by_differences(&tried, compared, parameters);
        };
        let (mut modelled, mut times) = (Vec::with_capacity(compared.len()), self.times.iter());
        let mut outputs = constants::<Dual>(&self.weights);
        self.time_grid.integrate::<Dual>(run.model, step, state, parameters, |state| {
            let time = *times.next().expect("the grid has these times");
            run.model.outputs_at(Dual::of(time - run.origin), state, parameters, &mut outputs);
            while let Some(reading) = compared.get(modelled.len()).filter(|reading| reading.time == time) {
                modelled.push(outputs[reading.output]);
            }
        });
        Some(modelled)
    }

    /// The adaptive solver runs on plain numbers, so the derivatives are differences. Those also see a switch move.
    fn by_differences(&self, run: &Run, compared: &[Reading], parameters: &[Dual]) -> Option<Vec<Dual>> {
        let (tolerance, part) =
            if self.relative_step <= FINE { (Tolerance::FINE, 1e-6) } else { (Tolerance::COARSE, 1e-3) };
        let modelled = |run: &Run| {
            let states = adaptive::states_within(run, &self.times, tolerance).ok()?;
            let outputs: Vec<_> =
                self.times.iter().zip(&states).map(|(&time, state)| run.outputs(time, state)).collect();
            let value = |of: &Reading| outputs[self.times.partition_point(|time| *time < of.time)][of.output];
            Some(compared.iter().map(value).collect::<Vec<_>>())
        };
        let mut all = constants::<Dual>(&modelled(run)?);
        for direction in 0..DIRECTIONS {
            let Some(index) = parameters.iter().position(|value| slopes(*value)[direction] != 0.0) else { continue };
            let (mut nudged, mut step) = (run.clone(), nudge(run, index, part));
            if run.parameters[index] + step > run.model.spec().parameters[index].limits.1 {
                step = -step;
            }
            nudged.parameters[index] += step;
            run.model.start(&nudged.parameters, &mut nudged.state);
            for (value, moved) in all.iter_mut().zip(modelled(&nudged)?) {
                *value += Dual::from_re(0.0).derivative(direction) * ((moved - value.re) / step);
            }
        }
        Some(all)
    }
}

/// Gives a small `part` of a parameter, by which to move it for a derivative.
pub fn nudge(run: &Run, index: usize, part: f64) -> f64 {
    let (spec, value) = (run.model.spec(), run.parameters[index].abs());
    let size = value.max(1e-3 * spec.parameters[index].lever_base(spec.parameters[index].value).abs());
    if !run.model.piecewise().is_some_and(|piecewise| piecewise.times_a_switch(index)) {
        return part * size;
    }
    // A date is large beside the run, and a difference equation notices only whole steps.
    let span = spec.presets[0].until - spec.presets[0].start.0;
    run.model.difference_step(&run.parameters).unwrap_or(part * size.min(span))
}
