//! What the author of a model writes.

use super::node::Node;
use super::spec::Spec;
use crate::numerics::number::Number;

/// `state` and `parameters` come in the order of the [`Spec`]; `time` counts from the projection's start.
pub trait Definition: Sync {
    const SPEC: &'static Spec;
    /// Where set, the flows do not depend on `time` while every trend is zero, and ensembles run faster for it.
    const TIME_IS_ONLY_IN_TRENDS: bool = false;

    /// Calls `flow(from, to, rate)` for every flow. What leaves one end arrives at the other.
    fn flows<T: Number>(time: T, state: &[T], parameters: &[T], flow: impl FnMut(Node, Node, T));

    fn outputs<T: Number>(state: &[T], outputs: &mut [T]) {
        outputs.copy_from_slice(state);
    }

    /// Gives the model's threshold number in closed form.
    fn threshold<T: Number>(state: &[T], parameters: &[T]) -> T;

    /// Where given, the model is a difference equation: the flows act in whole steps of this length.
    fn difference_step<T: Number>(_parameters: &[T]) -> Option<f64> {
        None
    }

    /// Gives each compartment's inflows less its outflows.
    #[inline(always)]
    fn rates<T: Number>(time: T, state: &[T], parameters: &[T], rates: &mut [T]) {
        // The compiler drops an addition to negative zero, but not one to zero.
        rates.fill(T::of(-0.0));
        Self::flows(
            time,
            state,
            parameters,
            #[inline(always)]
            |from, to, rate| {
                if let Node::In(from) = from {
                    rates[from] = rates[from] - rate;
                }
                if let Node::In(to) = to {
                    rates[to] = rates[to] + rate;
                }
            },
        );
    }
}
