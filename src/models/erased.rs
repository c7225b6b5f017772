//! Any model, compiled or typed, behind one pointer, so that each analysis is compiled once for all models.

use super::algebraic::Algebraic;
use super::definition::Definition;
use super::node::Node;
use super::piecewise::Piecewise;
use super::rk4;
use super::spec::Spec;
use super::symbolic::Formulas;
use super::traced::Trace;
use crate::message::Message;
use crate::numerics::number::{Dual, Lanes, Number};
use crate::numerics::piece::Piece;

/// An ensemble advances at most this many sets of lanes together.
pub const BATCH: usize = 16;
/// A value this far under zero, as a part of the largest, is only a solver's tolerance.
const UNDERSHOOT: f64 = 1e-11;

/// Each term has what it adds to each compartment.
pub type Terms = Vec<Vec<f64>>;

pub trait Evaluate<T> {
    fn rates(&self, time: T, state: &[T], parameters: &[T], rates: &mut [T]);
    fn flows(&self, time: T, state: &[T], parameters: &[T], flow: &mut dyn FnMut(Node, Node, T));
    fn outputs(&self, state: &[T], outputs: &mut [T]);
    fn threshold(&self, state: &[T], parameters: &[T]) -> T;
    /// Takes `state` across a piece in equal steps. It is here so that the flows are inlined into the loop.
    fn advance(&self, piece: &Piece, steps: usize, state: &mut [T], parameters: &[T]);

    /// Gives outputs that may depend on the time and the parameters too, as an incidence does.
    fn outputs_at(&self, _time: T, state: &[T], _parameters: &[T], outputs: &mut [T]) {
        self.outputs(state, outputs);
    }

    /// Sets the compartments whose starting values depend on parameters.
    fn start(&self, _parameters: &[T], _state: &mut [T]) {}
}

/// A built-in or typed compartment model, as a trait object. Every [`Definition`] implements this trait.
pub trait Model: Evaluate<f64> + Evaluate<Lanes> + Evaluate<Dual> + Sync {
    /// Returns the model's names, values and ranges.
    fn spec(&self) -> &'static Spec;
    /// Returns the step length of a difference equation, or `None` for a differential equation.
    fn difference_step(&self, parameters: &[f64]) -> Option<f64>;
    /// Returns the typeset formulas, with the value of each flow at the given time, state and parameters.
    fn formulas(&self, time: f64, state: &[f64], parameters: &[f64]) -> Formulas;

    /// Returns the terms, as MathML, of each equation that was written out as an equation.
    ///
    /// The other equations are sums of flows.
    fn written_equations(&self) -> &[Vec<String>] {
        &[]
    }

    /// Advances up to `BATCH` runs, whose states and parameters stand one after another.
    #[doc(hidden)]
    fn advance_batch(&self, piece: &Piece, steps: usize, states: &mut [Lanes], parameters: &[Lanes]) {
        let spec = self.spec();
        for (state, parameters) in
            states.chunks_mut(spec.compartments.len()).zip(parameters.chunks(spec.parameters.len()))
        {
            self.advance(piece, steps, state, parameters);
        }
    }

    /// Gives the outputs of up to `BATCH` runs, which stand as they do for `advance_batch`.
    #[doc(hidden)]
    fn outputs_of_batch(&self, time: f64, states: &[Lanes], parameters: &[Lanes], outputs: &mut [Lanes]) {
        let spec = self.spec();
        let (size, count) = (spec.compartments.len(), spec.parameters.len());
        for (run, outputs) in outputs.chunks_mut(spec.outputs.len()).enumerate() {
            let (state, parameters) = (&states[run * size..][..size], &parameters[run * count..][..count]);
            self.outputs_at(Lanes::of(time), state, parameters, outputs);
        }
    }

    /// Returns whether `Evaluate::threshold` computes the threshold number.
    ///
    /// If not, the threshold number can only come from the next-generation matrix.
    fn has_threshold_formula(&self) -> bool {
        true
    }

    /// Returns whether the model is known never to go negative, and to change no faster than its compartments turn
    /// over.
    fn is_vetted(&self) -> bool {
        true
    }

    /// Returns the same model with its time held at zero, or `None` if the rates depend on time only through trends.
    fn frozen(&self) -> Option<&'static dyn Model> {
        None
    }

    /// Gives the switches of a model that may have some.
    #[doc(hidden)]
    fn piecewise(&self) -> Option<&dyn Piecewise> {
        None
    }

    /// Gives the rates at a time as sums of terms, in one way or more. No compartment of `state` is empty, so a flow
    /// that is zero there is switched off.
    #[doc(hidden)]
    fn terms(&self, time: f64, state: &[f64], parameters: &[f64]) -> Vec<Terms> {
        let mut terms = Vec::new();
        self.flows(time, state, parameters, &mut |from: Node, to: Node, rate: f64| {
            terms.extend((rate != 0.0).then(|| from.moving_to(to, state.len())));
        });
        vec![terms]
    }

    /// Returns warnings about things that the model's author probably did not mean.
    fn warnings(&self) -> &[Message] {
        &[]
    }

    /// Returns `message`, pointing to where the compartment is declared if the model has a text.
    fn about_compartment(&self, _compartment: usize, message: Message) -> Message {
        message
    }

    /// Returns a message that names the operation that is undefined where a run failed, or `None` if none is found.
    ///
    /// `times` holds the model's internal time, and then the time as the reader sees it.
    fn fault(&self, _times: (f64, f64), _state: &[f64], _parameters: &[f64]) -> Option<Message> {
        None
    }

    /// Gives its formulas for differentiating, or none if they are too long.
    #[doc(hidden)]
    fn algebraic(&self, _parameters: &[f64]) -> Option<Algebraic> {
        None
    }

    #[doc(hidden)]
    fn trace(&self, _parameters: &[f64]) -> Option<Trace> {
        None
    }
}

impl<D: Definition, T: Number> Evaluate<T> for D {
    fn rates(&self, time: T, state: &[T], parameters: &[T], rates: &mut [T]) {
        D::rates(time, state, parameters, rates);
    }

    fn flows(&self, time: T, state: &[T], parameters: &[T], flow: &mut dyn FnMut(Node, Node, T)) {
        D::flows(time, state, parameters, flow);
    }

    fn outputs(&self, state: &[T], outputs: &mut [T]) {
        D::outputs(state, outputs);
    }

    fn threshold(&self, state: &[T], parameters: &[T]) -> T {
        D::threshold(state, parameters)
    }

    fn advance(&self, piece: &Piece, steps: usize, state: &mut [T], parameters: &[T]) {
        rk4::advance::<D, T>(piece, steps, state, parameters);
    }
}

impl<D: Definition> Model for D {
    fn spec(&self) -> &'static Spec {
        D::SPEC
    }

    fn difference_step(&self, parameters: &[f64]) -> Option<f64> {
        D::difference_step(parameters)
    }

    #[cfg(not(feature = "page"))]
    fn advance_batch(&self, piece: &Piece, steps: usize, states: &mut [Lanes], parameters: &[Lanes]) {
        super::steady::advance_batch::<D>(piece, steps, states, parameters);
    }

    fn formulas(&self, time: f64, state: &[f64], parameters: &[f64]) -> Formulas {
        Formulas::of::<D>(time, state, parameters)
    }

    #[cfg(not(feature = "page"))]
    fn algebraic(&self, parameters: &[f64]) -> Option<Algebraic> {
        Some(Algebraic::of_trace(D::SPEC, Trace::in_symbols::<D>(parameters)))
    }

    fn trace(&self, parameters: &[f64]) -> Option<Trace> {
        Some(Trace::of::<D>(parameters))
    }
}

impl dyn Model {
    /// Returns the outputs for `state`, in the model's units: shares are fractions.
    pub fn outputs_of<T: Number>(&self, state: &[T]) -> Vec<T>
    where
        Self: Evaluate<T>,
    {
        let mut outputs = vec![T::of(0.0); self.spec().outputs.len()];
        self.outputs(state, &mut outputs);
        outputs
    }

    /// Returns each compartment's rate of change.
    pub fn rates_of<T: Number>(&self, time: f64, state: &[T], parameters: &[T]) -> Vec<T>
    where
        Self: Evaluate<T>,
    {
        let mut rates = state.to_vec();
        self.rates(T::of(time), state, parameters, &mut rates);
        rates
    }

    /// Returns the outputs for `state` as they are displayed: shares are in percent.
    pub fn shown(&self, state: &[f64]) -> Vec<f64> {
        self.as_shown(self.outputs_of(state), state)
    }

    /// `start` is the run's first state, which sets the solver's tolerance.
    pub(crate) fn as_shown(&self, mut outputs: Vec<f64>, start: &[f64]) -> Vec<f64> {
        let (factor, is_vetted) = (self.spec().scale.shown_factor(), self.is_vetted());
        let largest = outputs.iter().chain(start).fold(0.0_f64, |largest, value| largest.max(value.abs()));
        for value in &mut outputs {
            let is_undershoot = is_vetted || *value > -UNDERSHOOT * largest;
            *value = factor * if is_undershoot { value.max(0.0) } else { *value };
        }
        outputs
    }
}
