//! Exact derivatives, from dual numbers.

use nalgebra::{DMatrix, DVector};

use super::number::{DIRECTIONS, Dual, constants, slopes};

/// Gives a function's values and its Jacobian at `point`; none where the function gives none.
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
