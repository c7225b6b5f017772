//! How does the model itself behave: what flows where, and where does it end up?

mod as_text;
mod diagram;
pub(crate) mod equilibrium;
mod explain;
mod fan;
mod findings;
mod mathematics;
mod resting;
mod sweep;
mod swept;

pub use self::diagram::{Diagram, Influence};
pub use self::equilibrium::Equilibrium;
pub use self::explain::Explanation;
pub use self::mathematics::{Equation, Mathematics, Matrix, NextGeneration, Total};
pub use self::sweep::{Sweep, SweptEquilibrium};
pub use crate::solve::equilibria::EquilibriumPoint;
