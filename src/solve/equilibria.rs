//! Equilibria, and their stability.

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

use super::newton::Rest;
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

/// Beside the largest, an eigenvalue this small is zero.
const NEGLIGIBLE: f64 = 1e-13;

impl EquilibriumPoint {
    /// Finds an equilibrium by Newton's method, starting from the state `guess`. Returns `None` if the search fails.
    ///
    /// The equilibrium keeps every total that the run conserves.
    pub fn near(run: &Run, guess: &[f64]) -> Option<Self> {
        let rest = Rest::of(run);
        Self::at(&rest, &rest.near(guess)?, &run.state)
    }

    /// At a kink, it is approached from the side of the state `reached`.
    ///
    /// A zero eigenvalue is no instability: it comes from a conserved total, or from a line of equilibria.
    pub(super) fn at(rest: &Rest, state: &[f64], reached: &[f64]) -> Option<Self> {
        let (run, slopes) = (rest.run, rest.totals.within(&rest.slopes(state, reached)));
        // The slopes of a run that a switch holds are differences, and have fewer digits.
        let least = slopes.amax() * if rest.holding(state).is_some() { 1e-8 } else { NEGLIGIBLE };
        let cleaned = |part: f64| if part.abs() <= least { 0.0 } else { part };
        let mut eigenvalues: Vec<_> =
            eigenvalues(slopes)?.into_iter().map(|(real, imaginary)| (cleaned(real), cleaned(imaginary))).collect();
        eigenvalues.resize(state.len(), (0.0, 0.0));
        eigenvalues.sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.total_cmp(&a.1)));
        let is_stable = eigenvalues.iter().filter(|value| **value != (0.0, 0.0)).all(|&value| growth(run, value) < 0.0);
        Some(Self { values: run.shown(run.start, state).ok()?, is_stable, eigenvalues })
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

/// Gives the rate at which a disturbance with this eigenvalue grows. A difference equation may overshoot, and so grow
/// where a differential one would settle.
pub(crate) fn growth(run: &Run, (real, imaginary): (f64, f64)) -> f64 {
    match run.model.difference_step(&run.parameters) {
        Some(step) => libm::log((1.0 + step * real).hypot(step * imaginary)) / step,
        None => real,
    }
}

pub(super) fn eigenvalues(matrix: DMatrix<f64>) -> Option<Vec<(f64, f64)>> {
    if matrix.is_empty() {
        return Some(Vec::new());
    }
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
