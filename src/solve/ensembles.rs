//! Many runs that differ in a few inputs, in SIMD lanes.

use super::adaptive::{self, Tolerance};
use super::bounds::{is_too_fast, succeeded};
use super::fixed_step::scouted_step;
use super::run::Run;
use super::stepping::MOST_EQUAL_STEPS;
use super::threshold;
use super::time_grid::TimeGrid;
use crate::message::Result;
use crate::models::{BATCH, Evaluate};
use crate::numerics::number::{LANES, Lanes, Number, constants};
use crate::numerics::sequence;

/// The step is halved until trial runs change by less than this part of each output's size.
const TOLERANCE: f64 = 1e-4;
/// This many points are tried, beside the two corners of the ranges.
const TRIAL_POINTS: usize = 14;
/// The first step is this part of the quickest turnover.
const RELATIVE_STEP: f64 = 0.7;
/// Finding R₀ for one run takes about as long as this many steps.
const STEPS_IN_A_MATRIX: usize = 1_000;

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

impl Run {
    /// Gives the same run with other values. A start that depends on a parameter follows it, unless it is set too.
    pub(crate) fn with(&self, values: impl Iterator<Item = (Slot, f64)> + Clone) -> Self {
        let mut run = self.clone();
        set_inputs::<f64>(self.model, values, &mut run.state, &mut run.parameters);
        run
    }
}

#[inline(always)]
pub(crate) fn set_inputs<T>(
    model: &dyn Evaluate<T>,
    values: impl Iterator<Item = (Slot, T)> + Clone,
    state: &mut [T],
    parameters: &mut [T],
) {
    for (slot, value) in values.clone() {
        *slot.of(state, parameters) = value;
    }
    model.start(parameters, state);
    for (slot, value) in values.filter(|(slot, _)| matches!(slot, Slot::State(_))) {
        *slot.of(state, parameters) = value;
    }
}

pub struct Ensemble {
    run: Run,
    inputs: Vec<Input>,
    method: Method,
}

enum Method {
    /// The one response is the threshold at the start, by the model's formula.
    Formula,
    /// The one response is R₀, for one run at a time.
    Matrix,
    /// All runs share one step, so that their differences come from their inputs alone.
    EqualSteps { time_grid: TimeGrid, step: f64, end: f64 },
    /// Each run goes to the adaptive solver by itself, since it is stiff or has switches.
    Adaptive { end: f64 },
}

/// A runner is one thread's working memory for an ensemble. It holds a batch of runs, one after another.
pub struct Runner<'a> {
    ensemble: &'a Ensemble,
    states: Vec<Lanes>,
    parameters: Vec<Lanes>,
}

impl Ensemble {
    pub fn of_threshold(run: &Run, inputs: Vec<Input>) -> Self {
        let needs_the_matrix = run.model.spec().threshold.contagion.is_some() && !run.model.has_threshold_formula();
        Self { run: run.clone(), inputs, method: if needs_the_matrix { Method::Matrix } else { Method::Formula } }
    }

    /// Its responses are the model's outputs at `end`.
    pub fn of_outputs(run: &Run, inputs: Vec<Input>, end: f64) -> Result<Self> {
        let mut ensemble = Self { run: run.clone(), inputs, method: Method::Adaptive { end } };
        if ensemble.choose_step(end).is_none() {
            // Where the run itself fails, this says why.
            adaptive::trajectory(run, &[end])?;
            ensemble.method = Method::Adaptive { end };
        }
        Ok(ensemble)
    }

    /// Gives none where no equal step is both accurate and affordable.
    fn choose_step(&mut self, end: f64) -> Option<()> {
        let (trials, span) = (trial_points(self.inputs.len()), end - self.run.start);
        if self.run.is_switched(end) || trials.iter().any(|point| self.run_at(point).is_switched(end)) {
            return None;
        }
        let scout = |run: &Run| scouted_step(run, end, RELATIVE_STEP, MOST_EQUAL_STEPS);
        let mut step = scout(&self.run).ok()?;
        for point in &trials {
            match scout(&self.run_at(point)) {
                Ok(own) => step = step.min(own),
                Err(cause) if is_too_fast(&cause) => return None,
                // A trial that explodes sets no step: such runs are counted as failed later.
                Err(_) => {}
            }
        }
        // A step longer than the run would agree with its half, since both are one step.
        step = step.min(span.max(f64::MIN_POSITIVE));
        let equal_steps = |run: &Run, step| Method::EqualSteps { time_grid: TimeGrid::new(run, &[end]), step, end };
        let mut responses_with = |step| {
            self.method = equal_steps(&self.run, step);
            self.responses_at(&trials)
        };
        let mut coarse = responses_with(step);
        while span / step < MOST_EQUAL_STEPS as f64 {
            let fine = responses_with(step / 2.0);
            if agree(&coarse, &fine) {
                self.method = equal_steps(&self.run, step);
                return Some(());
            }
            (coarse, step) = (fine, step / 2.0);
        }
        None
    }

    pub fn responses(&self) -> usize {
        match self.method {
            Method::Formula | Method::Matrix => 1,
            Method::EqualSteps { .. } | Method::Adaptive { .. } => self.run.model.spec().outputs.len(),
        }
    }

    /// Counts the steps of one run, or as many as would take as long.
    pub fn steps(&self) -> usize {
        match &self.method {
            Method::Formula => 0,
            Method::Matrix => STEPS_IN_A_MATRIX,
            Method::EqualSteps { time_grid, step, .. } => time_grid.steps(*step),
            Method::Adaptive { .. } => MOST_EQUAL_STEPS,
        }
    }

    pub fn runner(&self) -> Runner<'_> {
        let batch = |values: &[f64]| constants::<Lanes>(values).repeat(BATCH);
        Runner { ensemble: self, states: batch(&self.run.state), parameters: batch(&self.run.parameters) }
    }

    /// Gives the single run at a point of the unit cube.
    pub fn run_at(&self, point: &[f64]) -> Run {
        let value = |(input, position): (&Input, &f64)| (input.slot, input.low + position * (input.high - input.low));
        self.run.with(self.inputs.iter().zip(point).map(value))
    }

    /// Gives the responses at each of some points of the unit cube.
    pub fn responses_at(&self, points: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let (mut runner, mut rows) = (self.runner(), Vec::with_capacity(points.len()));
        for batch in points.chunks(LANES * BATCH) {
            let gather = |group: &[Vec<f64>], input| {
                Lanes::from_array(std::array::from_fn(|lane| group[lane.min(group.len() - 1)][input]))
            };
            let groups =
                batch.chunks(LANES).flat_map(|group| (0..self.inputs.len()).map(move |input| gather(group, input)));
            let mut responses = vec![Lanes::ZERO; batch.len().div_ceil(LANES) * self.responses()];
            runner.respond(&groups.collect::<Vec<_>>(), &mut responses);
            for (group, responses) in batch.chunks(LANES).zip(responses.chunks(self.responses())) {
                rows.extend(
                    (0..group.len()).map(|lane| responses.iter().map(|lanes| lanes.to_array()[lane]).collect()),
                );
            }
        }
        rows
    }

    /// Answers for each lane by itself. A run that fails has no numbers.
    fn one_by_one(&self, points: &[Lanes], responses: &mut [Lanes], respond: &dyn Fn(&Run) -> Option<Vec<f64>>) {
        for (group, responses) in responses.chunks_mut(self.responses()).enumerate() {
            let point = &points[group * self.inputs.len()..][..self.inputs.len()];
            for lane in 0..LANES {
                let found =
                    respond(&self.run_at(&point.iter().map(|lanes| lanes.to_array()[lane]).collect::<Vec<_>>()));
                for (at, lanes) in responses.iter_mut().enumerate() {
                    lanes.as_mut_array()[lane] = found.as_ref().map_or(f64::NAN, |found| found[at]);
                }
            }
        }
    }
}

impl Runner<'_> {
    /// A point places each input in its range, from 0 to 1. Up to `BATCH` may stand one after another, and their
    /// responses then do too.
    pub fn respond(&mut self, points: &[Lanes], responses: &mut [Lanes]) {
        let ensemble @ Ensemble { run, inputs, method } = self.ensemble;
        let (size, count, each) = (run.state.len(), run.parameters.len(), ensemble.responses());
        let (model, runs): (&dyn Evaluate<Lanes>, _) = (run.model, responses.len() / each);
        let point = |at: usize| &points[at * inputs.len()..][..inputs.len()];
        let (states, parameters) = (&mut self.states[..runs * size], &mut self.parameters[..runs * count]);
        for (at, state) in states.chunks_mut(size).enumerate() {
            for (lanes, &value) in state.iter_mut().zip(&run.state) {
                *lanes = Lanes::of(value);
            }
            let value =
                |(input, &position): (&Input, &Lanes)| (input.slot, position * (input.high - input.low) + input.low);
            set_inputs(model, inputs.iter().zip(point(at)).map(value), state, &mut parameters[at * count..][..count]);
        }
        match method {
            Method::EqualSteps { time_grid, step, end } => {
                time_grid.each_piece(*step, |piece, steps| run.model.advance_batch(piece, steps, states, parameters));
                run.model.outputs_of_batch(end - run.origin, states, parameters, responses);
            }
            Method::Formula => {
                for (at, response) in responses.iter_mut().enumerate() {
                    *response = model.threshold(&states[at * size..][..size], &parameters[at * count..][..count]);
                }
            }
            Method::Matrix => {
                ensemble.one_by_one(points, responses, &|run| Some(vec![threshold::threshold(run).ok()?]))
            }
            Method::Adaptive { end } => ensemble.one_by_one(points, responses, &|run| {
                Some(run.outputs(*end, &adaptive::states_within(run, &[*end], Tolerance::COARSE).ok()?[0]))
            }),
        }
    }
}

fn trial_points(inputs: usize) -> Vec<Vec<f64>> {
    let spread =
        |index| (0..inputs).map(|input| sequence::four(index as u32, input / 4, 0)[input % 4].into()).collect();
    (0..TRIAL_POINTS).map(spread).chain([vec![0.0; inputs], vec![1.0; inputs]]).collect()
}

fn agree(coarse: &[Vec<f64>], fine: &[Vec<f64>]) -> bool {
    let largest = |values: &mut dyn Iterator<Item = f64>| {
        values.filter(|value| succeeded(*value)).map(f64::abs).fold(0.0, f64::max)
    };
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
