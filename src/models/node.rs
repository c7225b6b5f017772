//! The ends of a flow.

use serde::{Deserialize, Serialize};

/// A node is one end of a flow.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Node {
    /// This is the compartment at this place in [`Spec::compartments`](super::Spec::compartments).
    In(usize),
    /// As a source this is birth, and as a destination it is death or ageing out.
    Outside,
    /// This is everyone not in the compartment at the other end, where a model tracks only one side of a split.
    Rest,
}

impl Node {
    pub fn compartment(self) -> Option<usize> {
        if let Self::In(index) = self { Some(index) } else { None }
    }
}
