//! Any [`Definition`] behind one pointer, so that each analysis is compiled once for all models.

use super::definition::Definition;
use super::node::Node;
use super::rk4;
use super::spec::Spec;
use super::symbolic::Formulas;
use crate::numerics::number::{Dual, Lanes, Number};
use crate::numerics::piece::Piece;

pub trait Evaluate<T> {
    fn rates(&self, time: T, state: &[T], parameters: &[T], rates: &mut [T]);
    fn flows(&self, time: T, state: &[T], parameters: &[T], flow: &mut dyn FnMut(Node, Node, T));
    fn outputs(&self, state: &[T], outputs: &mut [T]);
    fn threshold(&self, state: &[T], parameters: &[T]) -> T;
    /// Takes `state` across a piece in equal steps. It is here so that the flows are inlined into the loop.
    fn advance(&self, piece: &Piece, steps: usize, state: &mut [T], parameters: &[T]);
}

pub trait Model: Evaluate<f64> + Evaluate<Lanes> + Evaluate<Dual> + Sync {
    fn spec(&self) -> &'static Spec;
    fn difference_step(&self, parameters: &[f64]) -> Option<f64>;
    fn formulas(&self, time: f64, state: &[f64], parameters: &[f64]) -> Formulas;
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

    fn formulas(&self, time: f64, state: &[f64], parameters: &[f64]) -> Formulas {
        Formulas::of::<D>(time, state, parameters)
    }
}

impl dyn Model {
    pub fn outputs_of<T: Number>(&self, state: &[T]) -> Vec<T>
    where
        Self: Evaluate<T>,
    {
        let mut outputs = vec![T::of(0.0); self.spec().outputs.len()];
        self.outputs(state, &mut outputs);
        outputs
    }

    pub fn rates_of<T: Number>(&self, time: f64, state: &[T], parameters: &[T]) -> Vec<T>
    where
        Self: Evaluate<T>,
    {
        let mut rates = state.to_vec();
        self.rates(T::of(time), state, parameters, &mut rates);
        rates
    }

    /// Gives the outputs as they are shown: shares in percent.
    pub fn shown(&self, state: &[f64]) -> Vec<f64> {
        let factor = self.spec().scale.shown_factor();
        // A solver may undershoot zero by its tolerance.
        self.outputs_of(state).iter().map(|value| value.max(0.0) * factor).collect()
    }
}
