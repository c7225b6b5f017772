//! Many runs that differ in a few inputs, in SIMD lanes.

use super::bounds::{succeeded, too_fast};
use super::fixed_step::{TimeGrid, step_for};
use super::run::Run;
use crate::limits;
use crate::message::Result;
use crate::models::{Evaluate, MAX_COMPARTMENTS};
use crate::numerics::number::{LANES, Lanes, Number, constants};

/// The step is halved until trial runs change by less than this part of each output's size.
const TOLERANCE: f64 = 1e-4;
/// This many points are tried, beside the two corners of the ranges.
const TRIAL_POINTS: usize = 14;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slot {
    Parameter(usize),
    State(usize),
}

#[derive(Clone, Copy, Debug)]
pub struct Input {
    pub slot: Slot,
    pub low: f64,
    pub high: f64,
}

impl Slot {
    pub fn of<'a, T>(self, state: &'a mut [T], parameters: &'a mut [T]) -> &'a mut T {
        match self {
            Self::Parameter(index) => &mut parameters[index],
            Self::State(index) => &mut state[index],
        }
    }
}

pub struct Ensemble {
    run: Run,
    inputs: Vec<Input>,
    /// With none, the one response is the threshold at the start.
    time_grid: Option<TimeGrid>,
    /// All runs share one step, so that their differences come from their inputs alone.
    step: f64,
}

/// A runner is one thread's working memory for an ensemble.
pub struct Runner<'a> {
    ensemble: &'a Ensemble,
    parameters: Vec<Lanes>,
}

impl Ensemble {
    pub fn of_threshold(run: &Run, inputs: Vec<Input>) -> Self {
        Self { run: run.clone(), inputs, time_grid: None, step: 0.0 }
    }

    /// Its responses are the model's outputs at `end`.
    pub fn of_outputs(run: &Run, inputs: Vec<Input>, end: f64) -> Result<Self> {
        let trials = trial_points(inputs.len());
        let mut ensemble = Self { run: run.clone(), inputs, time_grid: Some(TimeGrid::new(run, &[end])), step: 0.0 };
        // A trial that explodes sets no step: such runs are counted as failed later.
        let steps = trials.iter().filter_map(|point| step_for(&ensemble.run_at(point), end, 0.7).ok());
        ensemble.step = steps.fold(step_for(run, end, 0.7)?, f64::min);

        let mut coarse = ensemble.responses_at(&trials);
        while (end - run.start) / ensemble.step < limits::SOLVER_STEPS as f64 {
            ensemble.step /= 2.0;
            let fine = ensemble.responses_at(&trials);
            if agree(&coarse, &fine) {
                ensemble.step *= 2.0;
                return Ok(ensemble);
            }
            coarse = fine;
        }
        Err(too_fast())
    }

    pub fn responses(&self) -> usize {
        if self.time_grid.is_some() { self.run.model.spec().outputs.len() } else { 1 }
    }

    /// Counts the steps of one run.
    pub fn steps(&self) -> usize {
        self.time_grid.as_ref().map_or(0, |time_grid| time_grid.steps(self.step))
    }

    pub fn runner(&self) -> Runner<'_> {
        Runner { ensemble: self, parameters: constants(&self.run.parameters) }
    }

    /// Gives the single run at a point of the unit cube.
    pub fn run_at(&self, point: &[f64]) -> Run {
        let mut run = self.run.clone();
        for (input, position) in self.inputs.iter().zip(point) {
            *input.slot.of(&mut run.state, &mut run.parameters) = input.low + position * (input.high - input.low);
        }
        run
    }

    /// Gives the responses at each of some points of the unit cube.
    pub fn responses_at(&self, points: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let (mut runner, mut responses) = (self.runner(), vec![Lanes::ZERO; self.responses()]);
        let mut rows = Vec::with_capacity(points.len());
        for group in points.chunks(LANES) {
            let gather = |input| Lanes::from_array(std::array::from_fn(|lane| group[lane.min(group.len() - 1)][input]));
            runner.respond(&(0..self.inputs.len()).map(gather).collect::<Vec<_>>(), &mut responses);
            rows.extend((0..group.len()).map(|lane| responses.iter().map(|lanes| lanes.to_array()[lane]).collect()));
        }
        rows
    }
}

impl Runner<'_> {
    /// `point` places each input in its range, from 0 to 1.
    pub fn respond(&mut self, point: &[Lanes], responses: &mut [Lanes]) {
        let Ensemble { run, inputs, time_grid, step } = self.ensemble;
        let model: &dyn Evaluate<Lanes> = run.model;
        let state = &mut [Lanes::ZERO; MAX_COMPARTMENTS][..run.state.len()];
        for (lanes, &value) in state.iter_mut().zip(&run.state) {
            *lanes = Lanes::of(value);
        }
        for (input, &position) in inputs.iter().zip(point) {
            *input.slot.of(state, &mut self.parameters) = position * (input.high - input.low) + input.low;
        }
        match time_grid {
            Some(time_grid) => {
                time_grid.integrate(model, *step, state, &self.parameters, |state| model.outputs(state, responses))
            }
            None => responses[0] = model.threshold(state, &self.parameters),
        }
    }
}

fn trial_points(inputs: usize) -> Vec<Vec<f64>> {
    let spread = |index| (0..inputs).map(|input| sobol_burley::sample(index as u32, input as u32, 0).into()).collect();
    (0..TRIAL_POINTS).map(spread).chain([vec![0.0; inputs], vec![1.0; inputs]]).collect()
}

fn agree(coarse: &[Vec<f64>], fine: &[Vec<f64>]) -> bool {
    let largest = |values: &mut dyn Iterator<Item = f64>| values.filter(|value| succeeded(*value)).fold(0.0, f64::max);
    let population = largest(&mut fine.iter().flatten().copied());
    (0..fine[0].len()).all(|response| {
        // An output that has died out need not agree digit for digit.
        let size = largest(&mut fine.iter().map(|row| row[response])).max(1e-6 * population);
        let close = |(coarse, fine): (&Vec<f64>, &Vec<f64>)| {
            !succeeded(fine[response]) || (coarse[response] - fine[response]).abs() <= TOLERANCE * size
        };
        coarse.iter().zip(fine).all(close)
    })
}
