//! Some expressions as instructions on numbered registers.

use super::arithmetic::{Binary, Function};

/// The first registers hold the time, the state and the parameters, in that order.
#[derive(Clone, Copy, Debug)]
pub struct Inputs {
    pub compartments: usize,
    pub parameters: usize,
}

/// Its instructions stand in three lists, so that a run repeats only what can have changed.
#[derive(Debug)]
pub struct Program {
    pub inputs: Inputs,
    pub registers: usize,
    pub constants: Vec<(usize, f64)>,
    /// The parameters that it reads. A batch of runs copies no others into the registers.
    pub parameters_read: Vec<usize>,
    /// These registers hold what the time is multiplied by. There are none if the time is used in any other way.
    pub trends: Option<Vec<usize>>,
    pub of_parameters: Vec<Instruction>,
    pub of_time: Vec<Instruction>,
    pub of_state: Vec<Instruction>,
    /// These registers hold the expressions' values. None is one of the state's.
    pub results: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub step: Step,
    pub target: u32,
    pub operands: [u32; 5],
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Apply(Function),
    Combine(Binary),
    /// A sum, difference or product of two operands meets the third, and is never stored.
    Fused(Binary, Outer),
    /// This is a·b + c·d.
    TwoProducts,
    /// This is a·b + (c·d + e).
    TwoProductsPlus,
}

/// This is what a fused step does with its third operand.
#[derive(Clone, Copy, Debug)]
pub enum Outer {
    Plus,
    Minus,
    TakenFrom,
    Times,
}

impl Inputs {
    pub const TIME: usize = 0;

    pub fn state(self, compartment: usize) -> usize {
        1 + compartment
    }

    pub fn parameter(self, parameter: usize) -> usize {
        1 + self.compartments + parameter
    }

    pub fn count(self) -> usize {
        self.parameter(self.parameters)
    }
}
