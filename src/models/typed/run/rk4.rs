//! The classical Runge–Kutta step on a program of rates, for up to `N` runs at once.

use std::cell::Cell;

use super::arithmetic::Real;
use super::machine::{Machine, for_each_run};
use super::program::{Inputs, Program};
use crate::numerics::piece::Piece;

/// `states` and `parameters` hold one run after another. A frozen model's time stays at zero.
pub fn advance<T: Real, const N: usize>(
    machine: &mut Machine<T, N>,
    (rates, is_frozen): (&Program, bool),
    piece: &Piece,
    steps: usize,
    states: &mut [T],
    parameters: &[T],
) {
    let size = rates.inputs.compartments;
    let mut stepper = Stepper::<T, N> { rates, machine, piece, parameters, is_frozen };
    stepper.set_parameters(piece.start);
    stepper.set_time(piece.start);
    // With every trend at zero, the time changes nothing, and its work need not be done again.
    let is_zero = |&trend: &usize| stepper.machine.registers[trend].iter().all(|value| value.is_surely_zero());
    stepper.is_frozen |= !piece.is_ramp() && rates.trends.as_ref().is_some_and(|trends| trends.iter().all(is_zero));
    // Where there are fewer runs than places, the last run fills the rest.
    let last = states.len() / size - 1;
    let gather = |compartment| std::array::from_fn(|run| states[run.min(last) * size + compartment]);
    let mut sums: Vec<Sums<T, N>> = (0..size).map(gather).map(|start| Sums { start, next: start }).collect();
    for (compartment, sums) in sums.iter().enumerate() {
        stepper.machine.registers[rates.inputs.state(compartment)] = sums.start;
    }

    let h = (piece.end - piece.start) / steps as f64;
    let (sixth, third) = (1.0 / 6.0 * h, 1.0 / 3.0 * h);
    for step in 0..steps {
        let time = piece.start + step as f64 * h;
        stepper.start_step(&mut sums, sixth, h / 2.0);
        stepper.move_to(time + h / 2.0);
        stepper.probe(&mut sums, third, h / 2.0);
        stepper.probe(&mut sums, third, h);
        stepper.move_to(time + h);
        stepper.finish_step(&mut sums, sixth);
    }
    for (run, state) in states.chunks_mut(size).enumerate() {
        for (value, sums) in state.iter_mut().zip(&sums) {
            *value = sums.start[run];
        }
    }
}

/// These are one compartment's value at the start of a step, and what the slopes so far make of it at the end.
struct Sums<T, const N: usize> {
    start: [T; N],
    next: [T; N],
}

struct Stepper<'a, T, const N: usize> {
    rates: &'a Program,
    machine: &'a mut Machine<T, N>,
    piece: &'a Piece,
    parameters: &'a [T],
    is_frozen: bool,
}

impl<T: Real, const N: usize> Stepper<'_, T, N> {
    fn set_parameters(&mut self, time: f64) {
        if self.piece.factors.is_empty() {
            self.machine.load_parameters(self.rates, self.parameters);
        } else {
            let (count, mut moved) = (self.rates.inputs.parameters, self.parameters.to_vec());
            for (given, moved) in self.parameters.chunks(count).zip(moved.chunks_mut(count)) {
                self.piece.move_parameters(time, given, moved);
            }
            self.machine.load_parameters(self.rates, &moved);
        }
        self.machine.execute(&self.rates.of_parameters);
    }

    fn set_time(&mut self, time: f64) {
        self.machine.registers[Inputs::TIME] = [T::of(if self.is_frozen { 0.0 } else { time }); N];
        self.machine.execute(&self.rates.of_time);
    }

    fn move_to(&mut self, time: f64) {
        let is_ramp = self.piece.is_ramp();
        if is_ramp {
            self.set_parameters(time);
        }
        if is_ramp || !self.is_frozen {
            self.set_time(time);
        }
    }

    fn start_step(&mut self, sums: &mut [Sums<T, N>], weight: f64, carry: f64) {
        self.along_the_slopes(sums, |start, next, slope| {
            *next = *start + slope * T::of(weight);
            *start + slope * T::of(carry)
        });
    }

    /// Takes the slopes, adds `weight` of them to the step, and puts the next probe `carry` along them.
    fn probe(&mut self, sums: &mut [Sums<T, N>], weight: f64, carry: f64) {
        self.along_the_slopes(sums, |start, next, slope| {
            *next = *next + slope * T::of(weight);
            *start + slope * T::of(carry)
        });
    }

    fn finish_step(&mut self, sums: &mut [Sums<T, N>], weight: f64) {
        self.along_the_slopes(sums, |start, next, slope| {
            *start = *next + slope * T::of(weight);
            *start
        });
    }

    /// `update` gives the value at which the slopes are next taken.
    #[inline(always)]
    fn along_the_slopes(&mut self, sums: &mut [Sums<T, N>], update: impl Fn(&mut T, &mut T, T) -> T) {
        self.machine.execute(&self.rates.of_state);
        let registers = Cell::from_mut(&mut self.machine.registers[..]).as_slice_of_cells();
        for (compartment, (sums, &result)) in sums.iter_mut().zip(&self.rates.results).enumerate() {
            let slopes = registers[result].as_array_of_cells();
            let probes = registers[self.rates.inputs.state(compartment)].as_array_of_cells();
            for_each_run::<N>(|run| {
                probes[run].set(update(&mut sums.start[run], &mut sums.next[run], slopes[run].get()));
            });
        }
    }
}
