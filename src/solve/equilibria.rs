//! Equilibria, and their stability.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::jacobian::jacobian;
use super::run::Run;

/// An equilibrium and its linear stability.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EquilibriumPoint {
    /// The outputs at the equilibrium. Shares are in percent.
    pub values: Vec<f64>,
    /// The eigenvalues of the Jacobian as `(real, imaginary)` pairs, largest real part first.
    pub eigenvalues: Vec<(f64, f64)>,
    /// Whether small disturbances die away. Zero eigenvalues are ignored.
    pub is_stable: bool,
}

/// Beside the largest, an eigenvalue or a singular value this small is zero.
const NEGLIGIBLE: f64 = 1e-13;

impl EquilibriumPoint {
    /// Finds an equilibrium by Newton's method, starting from the state `guess`. Returns `None` if the search fails.
    pub fn near(run: &Run, guess: &[f64]) -> Option<Self> {
        Self::at(run, &newton(run, guess)?)
    }

    /// A zero eigenvalue is no instability: it comes from a conserved total, or from a line of equilibria.
    pub(super) fn at(run: &Run, state: &[f64]) -> Option<Self> {
        let slopes = jacobian(run.model, 0.0, state, &run.parameters).1;
        let least = NEGLIGIBLE * slopes.amax();
        let cleaned = |part: f64| if part.abs() <= least { 0.0 } else { part };
        let mut eigenvalues: Vec<_> =
            eigenvalues(slopes)?.into_iter().map(|(real, imaginary)| (cleaned(real), cleaned(imaginary))).collect();
        eigenvalues.sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.total_cmp(&a.1)));
        let shrinks = |&(real, imaginary): &(f64, f64)| match run.model.difference_step(&run.parameters) {
            Some(step) => (1.0 + step * real).hypot(step * imaginary) < 1.0,
            None => real < 0.0,
        };
        let is_stable = eigenvalues.iter().filter(|value| **value != (0.0, 0.0)).all(shrinks);
        Some(Self { values: run.shown(run.origin, state).ok()?, is_stable, eigenvalues })
    }

    /// Returns the largest real part of any eigenvalue.
    pub fn largest_real_part(&self) -> f64 {
        self.eigenvalues[0].0
    }

    /// Returns the number of zero eigenvalues: directions in which a disturbance neither dies away nor grows.
    pub fn neutral_modes(&self) -> usize {
        self.eigenvalues.iter().filter(|value| **value == (0.0, 0.0)).count()
    }
}

pub(super) fn eigenvalues(matrix: DMatrix<f64>) -> Option<Vec<(f64, f64)>> {
    if !matrix.iter().all(|entry| entry.is_finite()) {
        return None;
    }
    // A cyclic matrix stalls the QR iteration; a shift along the diagonal breaks the cycle.
    let shifted = |shift: f64| {
        let schur = (&matrix + DMatrix::identity(matrix.nrows(), matrix.ncols()) * shift)
            .try_schur(4.0 * f64::EPSILON, 1_000)?;
        // A repeated real pair can come out with the root of a tiny negative number.
        Some(
            schur
                .complex_eigenvalues()
                .iter()
                .map(|value| (value.re - shift, if value.im.is_finite() { value.im } else { 0.0 }))
                .collect(),
        )
    };
    [0.0, 0.37, 1.3]
        .into_iter()
        .find_map(|part| shifted(part * matrix.amax()))
        .or_else(|| (matrix.amax() == 0.0).then(|| vec![(0.0, 0.0); matrix.nrows()]))
}

/// Gives orthonormal columns that span a matrix's columns, and those that span the rest.
pub(super) fn singular_vectors(matrix: DMatrix<f64>) -> Option<(DMatrix<f64>, DMatrix<f64>)> {
    if !matrix.iter().all(|entry| entry.is_finite()) {
        return None;
    }
    let parts = matrix.try_svd(true, false, 4.0 * f64::EPSILON, 10_000)?;
    let rank = parts.rank(NEGLIGIBLE * parts.singular_values.max());
    let vectors = parts.u?;
    Some((vectors.columns(0, rank).into(), vectors.columns(rank, vectors.ncols() - rank).into()))
}

/// It finds no equilibrium with a negative compartment, unless the guess has one.
pub(super) fn newton(run: &Run, guess: &[f64]) -> Option<Vec<f64>> {
    let mut state = DVector::from_column_slice(guess);
    let is_signed = state.min() < -1e-6 * state.amax() && !run.model.is_vetted();
    for _ in 0..60 {
        let (rates, slopes) = jacobian(run.model, 0.0, state.as_slice(), &run.parameters);
        let size = state.amax().max(1e-9);
        let step = newton_step(&slopes, &rates).filter(|step| step.iter().all(|value| value.is_finite()))?;
        state -= &step;
        if step.amax() <= 1e-11 * size {
            // A compartment that only ever fills leaves no step to take, and yet is not at rest.
            let is_at_rest = (rates - &slopes * step).amax() <= 1e-12 * size * slopes.amax();
            let cleaned =
                |value: &f64| if value.abs() < 1e-13 * size || (*value < 0.0 && !is_signed) { 0.0 } else { *value };
            return (is_at_rest && (is_signed || state.min() > -1e-9 * size))
                .then(|| state.iter().map(cleaned).collect());
        }
    }
    None
}

/// Where nobody enters or leaves, the slopes cannot be inverted. The step then keeps to the directions in which the
/// state can move, and so keeps every conserved total.
fn newton_step(slopes: &DMatrix<f64>, rates: &DVector<f64>) -> Option<DVector<f64>> {
    let factors = slopes.clone().lu();
    let pivots = factors.u().diagonal();
    if pivots.amin() > NEGLIGIBLE * pivots.amax() {
        return factors.solve(rates);
    }
    let (moving, _) = singular_vectors(slopes.clone())?;
    if moving.ncols() == 0 || rates.amax() == 0.0 {
        return Some(DVector::zeros(rates.len()));
    }
    Some(&moving * moving.tr_mul(&(slopes * &moving)).lu().solve(&moving.tr_mul(rates))?)
}
