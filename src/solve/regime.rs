//! A model's rates between two switches, with every `step` held on one side.
//!
//! Where both sides of a switch push the state back to it, the run slides along it. A clinic with no queue treats
//! people as fast as they come: the `step` is then partly on, by Filippov's rule (doi:10.1007/978-94-015-7793-9).

use std::cell::{RefCell, RefMut};

use nalgebra::{DMatrix, DVector};

use super::run::Run;
use super::stops::moving;
use crate::models::piecewise::{Evaluator, Part, Piecewise, Trigger};
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, Number, constants, slopes};
use crate::numerics::piece::Piece;

/// A state is at a switch if it would reach it within this part of the model's usual span.
const NEAR: f64 = 1e-9;
/// A run stays on a switch while its `step` is no further than this below 0 or above 1. Else an emptied compartment
/// would be left a hair under zero, from where it could grow.
pub const SPARE_SHARE: f64 = 1e-9;
/// One jump's side may decide another's, so they are chosen again up to this often.
const PASSES: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Below,
    Above,
    Along,
    /// The run crosses it ever faster, so a ramp of this width in its gauge stands for it.
    Blurred(f64),
}

pub struct Regime<'a> {
    run: &'a Run,
    piece: &'a Piece,
    piecewise: Option<&'static dyn Piecewise>,
    /// There is one for each jump.
    pub sides: Vec<Side>,
    /// Some state is at a jump, so its sign alone does not tell the side.
    is_at_a_jump: bool,
    is_ramp: bool,
    memory: RefCell<Memory>,
}

struct Memory {
    /// These are the parameters, and then each jump's side as a number.
    inputs: Vec<f64>,
    /// They give the rates and the gauges.
    evaluators: Option<[Evaluator<'static>; 2]>,
}

/// These are the rates along the switches that hold a run, and how far each of those is on.
pub struct Slide {
    rates: Vec<f64>,
    pub shares: Vec<(usize, f64)>,
}

impl<'a> Regime<'a> {
    pub fn new(run: &'a Run, piece: &'a Piece) -> Self {
        let piecewise = run.model.piecewise();
        let sides = vec![Side::Below; piecewise.map_or(0, |piecewise| piecewise.jumps())];
        let mut inputs = piece.parameters_at(piece.start, &run.parameters);
        inputs.resize(inputs.len() + sides.len(), 0.0);
        let evaluators = piecewise.map(|piecewise| [Part::Rates, Part::Gauges].map(|part| piecewise.evaluator(part)));
        Self {
            run,
            piece,
            piecewise,
            sides,
            is_at_a_jump: false,
            is_ramp: piece.is_ramp(),
            memory: RefCell::new(Memory { inputs, evaluators }),
        }
    }

    /// Gives the regime in which a run goes on from a state.
    pub fn at(run: &'a Run, piece: &'a Piece, time: f64, state: &[f64]) -> Self {
        let mut regime = Self::new(run, piece);
        regime.choose_sides(time, time, state);
        regime
    }

    /// Chooses the sides for going on from a state. No switch in time lies between `time` and `until`.
    pub fn choose_sides(&mut self, time: f64, until: f64, state: &[f64]) {
        let Some(piecewise) = self.piecewise else { return };
        self.is_at_a_jump = false;
        let jumps: Vec<_> =
            (0..self.sides.len()).filter(|&jump| !matches!(self.sides[jump], Side::Blurred(_))).collect();
        for &jump in &jumps {
            let in_time = piecewise.is_on(jump, f64::midpoint(time, until), &moving(self.run, self.piece));
            let is_on = in_time.unwrap_or_else(|| self.gauges(time, state)[jump] >= 0.0);
            self.set(jump, if is_on { Side::Above } else { Side::Below });
        }
        for _ in 0..PASSES {
            let before = self.sides.clone();
            for &jump in jumps.iter().filter(|&&jump| piecewise.switches()[jump].trigger == Trigger::State) {
                let side = self.side_taken(jump, time, state);
                self.set(jump, side);
            }
            if self.sides == before {
                break;
            }
        }
    }

    fn side_taken(&mut self, jump: usize, time: f64, state: &[f64]) -> Side {
        let [below, above] = [Side::Below, Side::Above].map(|side| {
            self.set(jump, side);
            let mut rates = state.to_vec();
            self.rates(time, state, &mut rates);
            self.drifts(time, state, &rates)[jump]
        });
        let (gauge, preset) = (self.gauges(time, state)[jump], &self.run.model.spec().presets[0]);
        let moment = (NEAR * (preset.until - preset.start.0)).max(self.piece.resolution());
        let is_near = gauge.abs() <= moment * below.abs().max(above.abs());
        self.is_at_a_jump |= is_near && below != above;
        let spare = SPARE_SHARE / 2.0 * (below - above);
        match (is_near && below > 0.0, is_near && above < 0.0) {
            _ if is_near && below > above && below > -spare && above < spare => Side::Along,
            (true, _) => Side::Above,
            (false, true) => Side::Below,
            (false, false) if gauge >= 0.0 => Side::Above,
            (false, false) => Side::Below,
        }
    }

    /// Puts a ramp in a jump's place, as wide as the run's swings about it, which come `interval` apart.
    pub fn blur(&mut self, jump: usize, time: f64, state: &[f64], interval: f64) {
        let mut rates = state.to_vec();
        self.rates(time, state, &mut rates);
        let width = self.drifts(time, state, &rates)[jump].abs() * interval;
        if width > 0.0 {
            self.sides[jump] = Side::Blurred(width);
        }
    }

    pub fn ramps(&self) -> impl Iterator<Item = (usize, f64)> {
        let width =
            |(jump, side): (usize, &Side)| if let Side::Blurred(width) = side { Some((jump, *width)) } else { None };
        self.sides.iter().enumerate().filter_map(width)
    }

    fn set(&mut self, jump: usize, side: Side) {
        self.sides[jump] = side;
        self.set_share(jump, f64::from(u8::from(side == Side::Above)));
    }

    fn set_share(&self, jump: usize, share: f64) {
        self.memory.borrow_mut().inputs[self.run.parameters.len() + jump] = share;
    }

    pub fn is_sliding(&self) -> bool {
        self.sides.contains(&Side::Along)
    }

    pub fn rates(&self, time: f64, state: &[f64], rates: &mut [f64]) {
        if self.is_sliding() {
            rates.copy_from_slice(&self.slide(time, state).rates);
        } else {
            self.rates_as_set(time, state, rates);
        }
    }

    fn memory_at(&self, time: f64) -> RefMut<'_, Memory> {
        let mut memory = self.memory.borrow_mut();
        if self.is_ramp {
            self.piece.move_parameters(time, &self.run.parameters, &mut memory.inputs);
        }
        memory
    }

    fn rates_as_set(&self, time: f64, state: &[f64], rates: &mut [f64]) {
        for (jump, width) in self.ramps() {
            self.set_share(jump, on_a_ramp(self.gauges(time, state)[jump], width));
        }
        let Memory { inputs, evaluators } = &mut *self.memory_at(time);
        match evaluators {
            Some([of_rates, _]) => of_rates(time, state, inputs, rates),
            None => self.run.model.rates(time, state, inputs, rates),
        }
    }

    /// Gives a number for each switch, which changes its sign there.
    pub fn gauges(&self, time: f64, state: &[f64]) -> Vec<f64> {
        let mut gauges = vec![0.0; self.piecewise.map_or(0, |piecewise| piecewise.switches().len())];
        if let Memory { inputs, evaluators: Some([_, of_gauges]) } = &mut *self.memory_at(time) {
            of_gauges(time, state, inputs, &mut gauges);
        }
        gauges
    }

    /// Gives how fast each jump's gauge moves while the state changes at `rates`.
    fn drifts(&self, time: f64, state: &[f64], rates: &[f64]) -> Vec<f64> {
        let along = |value: f64, rate: f64| Dual::of(0.0).derivative(0) * rate + value;
        let state: Vec<_> = state.iter().zip(rates).map(|(&value, &rate)| along(value, rate)).collect();
        let (mut inputs, parameter) = (constants::<Dual>(&self.memory_at(time).inputs), moving(self.run, self.piece));
        let instant = 1e-6 * (self.piece.end - self.piece.start);
        for index in self.piece.factors.iter().map(|factor| factor.parameter) {
            let now = parameter(index, time);
            inputs[index] = along(now, (parameter(index, time + instant) - now) / instant);
        }
        let mut gauges = vec![Dual::of(0.0); self.sides.len()];
        if let Some(piecewise) = self.piecewise {
            piecewise.on_duals(Part::Gauges, along(time, 1.0), &state, &inputs, &mut gauges);
        }
        gauges.into_iter().map(|gauge| slopes(gauge)[0]).collect()
    }

    /// Finds how far each `step` must be on for the run to stay at its switch.
    pub fn slide(&self, time: f64, state: &[f64]) -> Slide {
        let held: Vec<_> = (0..self.sides.len()).filter(|&jump| self.sides[jump] == Side::Along).collect();
        let with_on = |jump: Option<usize>| {
            let mut rates = state.to_vec();
            jump.into_iter().for_each(|jump| self.set_share(jump, 1.0));
            self.rates_as_set(time, state, &mut rates);
            jump.into_iter().for_each(|jump| self.set_share(jump, 0.0));
            (self.drifts(time, state, &rates), rates)
        };
        let (drifts, mut rates) = with_on(None);
        let each: Vec<_> = held.iter().map(|&jump| with_on(Some(jump))).collect();
        let effects = DMatrix::from_fn(held.len(), held.len(), |row, on| each[on].0[held[row]] - drifts[held[row]]);
        let needed = DVector::from_fn(held.len(), |row, _| -drifts[held[row]]);
        let shares = effects.lu().solve(&needed).unwrap_or_else(|| DVector::repeat(held.len(), f64::NAN));
        for (compartment, rate) in rates.iter_mut().enumerate() {
            *rate += each.iter().zip(&shares).map(|((_, on), share)| share * (on[compartment] - *rate)).sum::<f64>();
        }
        Slide { rates, shares: held.into_iter().zip(shares.iter().copied()).collect() }
    }

    /// Gives the rates, and their derivatives by the state.
    pub fn jacobian(&self, time: f64, state: &[f64]) -> (DVector<f64>, DMatrix<f64>) {
        if self.is_sliding() {
            return self.by_differences(state, |state| self.slide(time, state).rates);
        }
        let inputs = constants::<Dual>(&self.memory_at(time).inputs);
        let rates = |state: &[Dual]| {
            let (time, mut inputs, mut rates) = (Dual::of(time), inputs.clone(), state.to_vec());
            let Some(piecewise) = self.piecewise else { return Some(self.run.model.rates_of(time.re, state, &inputs)) };
            for (jump, width) in self.ramps() {
                let mut gauges = vec![time; self.sides.len()];
                piecewise.on_duals(Part::Gauges, time, state, &inputs, &mut gauges);
                inputs[self.run.parameters.len() + jump] = on_a_ramp(gauges[jump], width);
            }
            piecewise.on_duals(Part::Rates, time, state, &inputs, &mut rates);
            Some(rates)
        };
        linearise(state, rates).expect("rates always exist")
    }

    /// Gives the gauges of the switches that hold the run, and their derivatives by the state.
    pub fn holding_gauges(&self, time: f64, state: &[f64]) -> (DVector<f64>, DMatrix<f64>) {
        self.by_differences(state, |state| {
            let gauges = self.gauges(time, state).into_iter().zip(&self.sides);
            gauges.filter(|(_, side)| **side == Side::Along).map(|(gauge, _)| gauge).collect()
        })
    }

    fn by_differences(&self, state: &[f64], function: impl Fn(&[f64]) -> Vec<f64>) -> (DVector<f64>, DMatrix<f64>) {
        let values = DVector::from_vec(function(state));
        let least = 1e-3 * state.iter().chain(&self.run.state).fold(1e-9, |size: f64, value| size.max(value.abs()));
        let mut slopes = DMatrix::zeros(values.len(), state.len());
        for column in 0..state.len() {
            let nudge = 1e-5 * state[column].abs().max(least);
            let [lower, higher] = [-nudge, nudge].map(|change| {
                let mut moved = state.to_vec();
                moved[column] += change;
                function(&moved)
            });
            for row in 0..values.len() {
                slopes[(row, column)] = (higher[row] - lower[row]) / (2.0 * nudge);
            }
        }
        (values, slopes)
    }

    /// Writes the outputs again if the state is at a jump, with each `step` as far on as the run has it.
    pub fn mend_outputs(&self, time: f64, state: &[f64], outputs: &mut [f64]) {
        let Some(piecewise) = self.piecewise.filter(|_| self.is_at_a_jump) else { return };
        let shares = if self.is_sliding() { self.slide(time, state).shares } else { Vec::new() };
        let mut inputs = self.memory_at(time).inputs.clone();
        for (jump, share) in shares {
            inputs[self.run.parameters.len() + jump] = share;
        }
        piecewise.evaluator(Part::Outputs)(time, state, &inputs, outputs);
    }
}

fn on_a_ramp<T: Number>(gauge: T, width: f64) -> T {
    (gauge / T::of(width) + T::of(0.5)).within((0.0, 1.0))
}
