//! What the author of a model writes.

use super::node::Node;
use super::spec::Spec;
use crate::numerics::number::Number;

/// A compartment model, written once as flows for any [`Number`] type.
///
/// `state` and `parameters` are in the order of the [`Spec`]. `time` counts from the projection's start.
pub trait Definition: Sync {
    /// The model's names, values and ranges.
    const SPEC: &'static Spec;
    /// Whether the flows are independent of `time` when every trend is zero. Ensembles run faster if this is true.
    const TIME_IS_ONLY_IN_TRENDS: bool = false;

    /// Calls `flow(from, to, rate)` for every flow. What leaves `from` arrives at `to`.
    fn flows<T: Number>(time: T, state: &[T], parameters: &[T], flow: impl FnMut(Node, Node, T));

    /// Writes the outputs for `state`. By default, the outputs are the compartments.
    fn outputs<T: Number>(state: &[T], outputs: &mut [T]) {
        outputs.copy_from_slice(state);
    }

    /// Returns the model's threshold number, from its closed form.
    fn threshold<T: Number>(state: &[T], parameters: &[T]) -> T;

    /// Returns the step length if the model is a difference equation, whose flows act in whole steps.
    ///
    /// The default is `None`, for a differential equation.
    fn difference_step<T: Number>(_parameters: &[T]) -> Option<f64> {
        None
    }

    /// Writes each compartment's inflows minus its outflows to `rates`.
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
