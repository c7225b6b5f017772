//! Exact derivatives, from dual numbers.

use nalgebra::{DMatrix, DVector};

use crate::models::number::{DIRECTIONS, Dual, LANES, Lanes, constants, slopes};
use crate::models::{Evaluate, MAX_COMPARTMENTS, Model};

/// A function's values and its Jacobian at `point`; none where the function gives none.
pub fn linearise(
    point: &[f64],
    function: impl Fn(&[Dual]) -> Option<Vec<Dual>>,
) -> Option<(DVector<f64>, DMatrix<f64>)> {
    let (mut values, mut jacobian) = (DVector::zeros(0), DMatrix::zeros(0, 0));
    for first in (0..point.len().max(1)).step_by(DIRECTIONS) {
        let columns = first..point.len().min(first + DIRECTIONS);
        let mut seeded = constants::<Dual>(point);
        for column in columns.clone() {
            seeded[column] = seeded[column].derivative(column - first);
        }
        let results = function(&seeded)?;
        if first == 0 {
            values = DVector::from_iterator(results.len(), results.iter().map(|result| result.re));
            jacobian = DMatrix::zeros(results.len(), point.len());
        }
        for (row, &result) in results.iter().enumerate() {
            for (column, slope) in columns.clone().zip(slopes(result)) {
                jacobian[(row, column)] = slope;
            }
        }
    }
    Some((values, jacobian))
}

/// The rates of change, and their derivatives by the state.
pub fn jacobian(
    model: &'static dyn Model,
    time: f64,
    state: &[f64],
    parameters: &[f64],
) -> (DVector<f64>, DMatrix<f64>) {
    let parameters = constants::<Dual>(parameters);
    linearise(state, |state| Some(model.rates_of(time, state, &parameters))).expect("rates always exist")
}

/// The highest rate at which any compartment empties or feeds itself. It sets a step, so a
/// difference will do, and lanes take several at once.
pub fn turnover(model: &dyn Evaluate<Lanes>, time: f64, state: &[f64], parameters: &[Lanes]) -> f64 {
    let (size, mut fastest) = (state.len(), 0.0_f64);
    let nudge = 1e-6 * state.iter().sum::<f64>().max(1.0);
    let (mut nudged, mut rates) = ([Lanes::ZERO; MAX_COMPARTMENTS], [Lanes::ZERO; MAX_COMPARTMENTS]);
    // The last lane is left as it is.
    for first in (0..size).step_by(LANES - 1) {
        let group = first..size.min(first + LANES - 1);
        nudged.iter_mut().zip(state).for_each(|(lanes, &value)| *lanes = Lanes::splat(value));
        group.clone().for_each(|i| nudged[i].as_mut_array()[i - first] += nudge);
        model.rates(Lanes::splat(time), &nudged[..size], parameters, &mut rates[..size]);
        let slope = |i: usize| (rates[i].to_array()[i - first] - rates[i].to_array()[LANES - 1]).abs() / nudge;
        fastest = group.map(slope).fold(fastest, f64::max);
    }
    fastest
}
