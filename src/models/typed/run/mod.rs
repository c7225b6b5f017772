//! Running a typed model. Nothing here knows of its text.

mod arithmetic;
mod enclosure;
mod machine;
mod program;
mod rk4;

pub use self::arithmetic::{Binary, Function, Real};
pub use self::enclosure::Enclosure;
pub use self::machine::{Evaluator, Machine};
pub use self::program::{Inputs, Instruction, Outer, Program, Step};
pub use self::rk4::advance;
