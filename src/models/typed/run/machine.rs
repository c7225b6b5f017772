//! The interpreter. Each register holds `N` runs side by side, which share the cost of reading an instruction.

use std::cell::Cell;

use super::arithmetic::{Binary, Function, Real};
use super::program::{Inputs, Instruction, Outer, Program, Step};

pub struct Machine<T, const N: usize> {
    pub registers: Vec<[T; N]>,
}

impl<T: Real, const N: usize> Machine<T, N> {
    pub fn new(program: &Program) -> Self {
        Self::reusing(Vec::new(), program)
    }

    /// Takes over another machine's registers. Clearing new ones would take a batch of runs as long as a step does.
    pub fn reusing(mut registers: Vec<[T; N]>, program: &Program) -> Self {
        if registers.len() < program.registers {
            registers.resize(program.registers, [T::of(0.0); N]);
        }
        for &(register, value) in &program.constants {
            registers[register] = [T::of(value); N];
        }
        Self { registers }
    }

    /// Loads the parameters of up to `N` runs, which stand one after another. The last run fills any places left over.
    pub fn load_parameters(&mut self, program: &Program, parameters: &[T]) {
        let count = program.inputs.parameters;
        for &parameter in &program.parameters_read {
            let last = parameters.len() - count + parameter;
            for (run, value) in self.registers[program.inputs.parameter(parameter)].iter_mut().enumerate() {
                *value = parameters[last.min(run * count + parameter)];
            }
        }
    }

    pub fn execute(&mut self, instructions: &[Instruction]) {
        // An instruction may write to a register that it reads.
        let registers = Cell::from_mut(&mut self.registers[..]).as_slice_of_cells();
        for &Instruction { step, target, operands: [a, b, c, d, e] } in instructions {
            let register = |index: u32| registers[index as usize].as_array_of_cells();
            let cells = [register(target), register(a), register(b), register(c)];
            match step {
                Step::Combine(Binary::Add) => each(cells, |a, b, _| a + b),
                Step::Combine(Binary::Subtract) => each(cells, |a, b, _| a - b),
                Step::Combine(Binary::Multiply) => each(cells, |a, b, _| a * b),
                Step::Combine(Binary::Divide) => each(cells, |a, b, _| a / b),
                Step::Combine(binary) => each(cells, |a, b, _| a.combine(binary, b)),
                Step::Apply(Function::Negate) => each(cells, |a, _, _| -a),
                Step::Apply(Function::Exp) => each(cells, |a, _, _| a.apply(Function::Exp)),
                Step::Apply(function) => each(cells, |a, _, _| a.apply(function)),
                Step::Fused(Binary::Add, outer) => fused(cells, |a, b| a + b, outer),
                Step::Fused(Binary::Subtract, outer) => fused(cells, |a, b| a - b, outer),
                Step::Fused(_, outer) => fused(cells, |a, b| a * b, outer),
                Step::TwoProducts => two_products(cells, [register(d), register(e)], |product, _| product),
                Step::TwoProductsPlus => two_products(cells, [register(d), register(e)], |product, e| product + e),
            }
        }
    }
}

/// Does `work` for each run, with no loop. In WebAssembly, a loop spends as long on addresses as on arithmetic.
#[inline(always)]
pub fn for_each_run<const N: usize>(mut work: impl FnMut(usize)) {
    macro_rules! unrolled {
        ($($run:literal)*) => { $(if $run < N { work($run) })* };
    }
    const { assert!(N <= 16) };
    unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
}

#[inline(always)]
fn each<T: Real, const N: usize>([target, a, b, c]: [&[Cell<T>; N]; 4], step: impl Fn(T, T, T) -> T) {
    for_each_run::<N>(|run| target[run].set(step(a[run].get(), b[run].get(), c[run].get())));
}

#[inline(always)]
fn two_products<T: Real, const N: usize>(
    [target, a, b, c]: [&[Cell<T>; N]; 4],
    [d, e]: [&[Cell<T>; N]; 2],
    with_the_last: impl Fn(T, T) -> T,
) {
    for_each_run::<N>(|run| {
        target[run].set(a[run].get() * b[run].get() + with_the_last(c[run].get() * d[run].get(), e[run].get()));
    });
}

#[inline(always)]
fn fused<T: Real, const N: usize>(cells: [&[Cell<T>; N]; 4], inner: impl Fn(T, T) -> T, outer: Outer) {
    match outer {
        Outer::Plus => each(cells, |a, b, c| inner(a, b) + c),
        Outer::Minus => each(cells, |a, b, c| inner(a, b) - c),
        Outer::TakenFrom => each(cells, |a, b, c| c - inner(a, b)),
        Outer::Times => each(cells, |a, b, c| inner(a, b) * c),
    }
}

/// A program with its registers, for a solver's many calls. It repeats no work on parameters that have not changed.
pub struct Evaluator<'a> {
    program: &'a Program,
    machine: Machine<f64, 1>,
    is_fresh: bool,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program) -> Self {
        Self { program, machine: Machine::new(program), is_fresh: true }
    }

    pub fn evaluate(&mut self, time: f64, state: &[f64], parameters: &[f64], results: &mut [f64]) {
        let Self { program, machine, is_fresh } = self;
        let known = &mut machine.registers.as_flattened_mut()[program.inputs.parameter(0)..][..parameters.len()];
        if std::mem::take(is_fresh) || known != parameters {
            known.copy_from_slice(parameters);
            machine.execute(&program.of_parameters);
        }
        machine.registers[Inputs::TIME] = [time];
        for (register, &value) in machine.registers[program.inputs.state(0)..].iter_mut().zip(state) {
            *register = [value];
        }
        machine.execute(&program.of_time);
        machine.execute(&program.of_state);
        for (result, &register) in results.iter_mut().zip(&program.results) {
            [*result] = machine.registers[register];
        }
    }
}

impl Program {
    /// Gives the expressions' values for one run at one moment.
    pub fn evaluate<T: Real>(&self, time: T, state: &[T], parameters: &[T], results: &mut [T]) {
        let mut machine = Machine::<T, 1>::new(self);
        let registers = machine.registers.as_flattened_mut();
        registers[Inputs::TIME] = time;
        registers[self.inputs.state(0)..][..state.len()].copy_from_slice(state);
        registers[self.inputs.parameter(0)..][..parameters.len()].copy_from_slice(parameters);
        for instructions in [&self.of_parameters, &self.of_time, &self.of_state] {
            machine.execute(instructions);
        }
        for (result, &register) in results.iter_mut().zip(&self.results) {
            [*result] = machine.registers[register];
        }
    }

    /// Does as [`Self::evaluate`] does for up to `N` runs, which stand one after another in each list.
    #[cfg(not(feature = "page"))]
    pub fn evaluate_together<T: Real, const N: usize>(
        &self,
        machine: &mut Machine<T, N>,
        time: T,
        states: &[T],
        parameters: &[T],
        results: &mut [T],
    ) {
        machine.registers[Inputs::TIME] = [time; N];
        machine.load_parameters(self, parameters);
        for (run, state) in states.chunks(self.inputs.compartments).enumerate() {
            for (register, &value) in machine.registers[self.inputs.state(0)..].iter_mut().zip(state) {
                register[run] = value;
            }
        }
        for instructions in [&self.of_parameters, &self.of_time, &self.of_state] {
            machine.execute(instructions);
        }
        for (run, results) in results.chunks_mut(self.results.len()).enumerate() {
            for (result, &register) in results.iter_mut().zip(&self.results) {
                *result = machine.registers[register][run];
            }
        }
    }
}
