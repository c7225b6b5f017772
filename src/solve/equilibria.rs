//! Equilibria, and their stability.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::jacobian::jacobian;
use super::run::Run;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EquilibriumPoint {
    /// These are the outputs, as shown.
    pub values: Vec<f64>,
    /// These are real and imaginary parts, the largest real part first.
    pub eigenvalues: Vec<(f64, f64)>,
    pub is_stable: bool,
}

impl EquilibriumPoint {
    pub fn near(run: &Run, guess: &[f64]) -> Option<Self> {
        let state = newton(run, guess)?;
        let mut eigenvalues = eigenvalues(jacobian(run.model, 0.0, &state, &run.parameters).1)?;
        eigenvalues.sort_by(|a, b| b.0.total_cmp(&a.0).then(b.1.total_cmp(&a.1)));
        let shrinks = |&(real, imaginary): &(f64, f64)| match run.model.difference_step(&run.parameters) {
            Some(step) => (1.0 + step * real).hypot(step * imaginary) < 1.0,
            None => real < 0.0,
        };
        Some(Self { values: run.model.shown(&state), is_stable: eigenvalues.iter().all(shrinks), eigenvalues })
    }

    pub fn largest_real_part(&self) -> f64 {
        self.eigenvalues[0].0
    }

    /// Equilibria differ in which compartments are empty, so the search starts from every such choice.
    pub fn others(&self, run: &Run) -> Vec<Self> {
        let (size, total) = (run.state.len(), run.state.iter().sum::<f64>());
        let mut found = vec![self.clone()];
        for filled in 1..1_usize << size {
            let even = total / f64::from(filled.count_ones());
            for guess in [&vec![even; size], &run.state] {
                let guess: Vec<_> = (0..size).map(|i| if filled >> i & 1 == 1 { guess[i] } else { 0.0 }).collect();
                let is_new = |point: &Self| found.iter().all(|known| !known.is_same(point));
                found.extend(Self::near(run, &guess).filter(is_new));
            }
        }
        // Where equilibria form a line, every start finds another, and a list of them says nothing.
        found
            .into_iter()
            .skip(1)
            .filter(|point| point.eigenvalues.iter().all(|value| value.0.hypot(value.1) > 1e-12))
            .take(12)
            .collect()
    }

    fn is_same(&self, other: &Self) -> bool {
        let size = self.values.iter().copied().fold(0.0, f64::max);
        self.values.iter().zip(&other.values).all(|(a, b)| (a - b).abs() <= 1e-6 * size)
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

pub(super) fn newton(run: &Run, guess: &[f64]) -> Option<Vec<f64>> {
    let mut state = DVector::from_column_slice(guess);
    for _ in 0..60 {
        let (rates, slopes) = jacobian(run.model, 0.0, state.as_slice(), &run.parameters);
        let size = state.amax().max(1e-9);
        let Some(step) = slopes.clone().lu().solve(&rates).filter(|step| step.iter().all(|value| value.is_finite()))
        else {
            // Where nobody enters or leaves, the slopes cannot be inverted, and a state may rest all the same.
            return rates
                .iter()
                .all(|rate| rate.abs() <= 1e-12 * size * slopes.amax())
                .then(|| state.as_slice().to_vec());
        };
        state -= &step;
        if step.amax() <= 1e-11 * size {
            return (state.min() > -1e-9 * size)
                .then(|| state.iter().map(|value| if *value < 1e-13 * size { 0.0 } else { *value }).collect());
        }
    }
    None
}
