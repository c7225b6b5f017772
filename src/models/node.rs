//! The ends of a flow.

use serde::{Deserialize, Serialize};

/// One end of a flow.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    /// The compartment at this index in [`Spec::compartments`](super::Spec::compartments).
    In(usize),
    /// The outside of the population: birth as a source, and death or ageing out as a destination.
    Outside,
    /// Everyone who is not in the compartment at the other end, for a model that tracks only one side of a split.
    Rest,
}

impl Node {
    /// Returns the index of the compartment, or `None` if the node is not a compartment.
    pub fn compartment(self) -> Option<usize> {
        if let Self::In(index) = self { Some(index) } else { None }
    }

    /// Gives what a flow of one from here to `to` adds to each compartment.
    pub(crate) fn moving_to(self, to: Self, compartments: usize) -> Vec<f64> {
        (0..compartments).map(|at| f64::from(to == Self::In(at)) - f64::from(self == Self::In(at))).collect()
    }
}
