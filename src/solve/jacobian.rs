//! How a model's rates of change depend on its state.

use nalgebra::{DMatrix, DVector};

use crate::models::{Evaluate, MAX_COMPARTMENTS, Model};
use crate::numerics::derivatives::linearise;
use crate::numerics::number::{Dual, LANES, Lanes, constants};

/// Gives the rates of change, and their derivatives by the state.
pub fn jacobian(
    model: &'static dyn Model,
    time: f64,
    state: &[f64],
    parameters: &[f64],
) -> (DVector<f64>, DMatrix<f64>) {
    let parameters = constants::<Dual>(parameters);
    linearise(state, |state| Some(model.rates_of(time, state, &parameters))).expect("rates always exist")
}

/// Gives the highest rate at which any compartment empties or feeds itself. It sets a step, so a difference will do,
/// and lanes take several at once.
pub fn fastest_turnover(model: &dyn Evaluate<Lanes>, time: f64, state: &[f64], parameters: &[Lanes]) -> f64 {
    let (size, mut fastest) = (state.len(), 0.0_f64);
    let nudge = 1e-6 * state.iter().map(|value| value.abs()).sum::<f64>().max(1.0);
    // This is called at every step of a scouting run, so a small model stays off the heap.
    let (mut on_the_stack, mut on_the_heap) = ([Lanes::ZERO; 2 * MAX_COMPARTMENTS], Vec::new());
    if size > MAX_COMPARTMENTS {
        on_the_heap.resize(2 * size, Lanes::ZERO);
    }
    let memory = if size > MAX_COMPARTMENTS { &mut on_the_heap[..] } else { &mut on_the_stack[..2 * size] };
    let (nudged, rates) = memory.split_at_mut(size);
    // The last lane is left as it is.
    for first in (0..size).step_by(LANES - 1) {
        let group = first..size.min(first + LANES - 1);
        for (lanes, &value) in nudged.iter_mut().zip(state) {
            *lanes = Lanes::splat(value);
        }
        for i in group.clone() {
            nudged[i].as_mut_array()[i - first] += nudge;
        }
        model.rates(Lanes::splat(time), nudged, parameters, rates);
        let slope = |i: usize| (rates[i].to_array()[i - first] - rates[i].to_array()[LANES - 1]).abs() / nudge;
        fastest = group.map(slope).fold(fastest, f64::max);
    }
    fastest
}
