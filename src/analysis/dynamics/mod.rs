//! How does the model itself behave: what flows where, and where does it end up?

mod as_text;
pub(crate) mod equilibrium;
mod explain;

pub use self::equilibrium::Equilibrium;
pub use self::explain::Explanation;
pub use crate::solve::equilibria::EquilibriumPoint;
