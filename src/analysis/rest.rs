//! Equilibria, their stability, and the reproduction number at the one that is free of cases.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use crate::message;
use crate::message::Result;
use crate::models::number::{Dual, Number, constants};
use crate::models::{Contagion, Node};
use crate::solve::derivatives::{jacobian, linearise};
use crate::solve::{Run, adaptive};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rest {
    /// The outputs, as shown.
    pub values: Vec<f64>,
    /// Real and imaginary parts, the largest real part first.
    pub eigenvalues: Vec<(f64, f64)>,
    pub is_stable: bool,
}

impl Rest {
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
                let is_new = |rest: &Self| found.iter().all(|known| !known.is_same(rest));
                found.extend(Self::near(run, &guess).filter(is_new));
            }
        }
        // Where equilibria form a line, every start finds another, and a list of them says nothing.
        found
            .into_iter()
            .skip(1)
            .filter(|rest| rest.eigenvalues.iter().all(|value| value.0.hypot(value.1) > 1e-12))
            .take(12)
            .collect()
    }

    fn is_same(&self, other: &Self) -> bool {
        let size = self.values.iter().copied().fold(0.0, f64::max);
        self.values.iter().zip(&other.values).all(|(a, b)| (a - b).abs() <= 1e-6 * size)
    }
}

fn eigenvalues(matrix: DMatrix<f64>) -> Option<Vec<(f64, f64)>> {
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

fn newton(run: &Run, guess: &[f64]) -> Option<Vec<f64>> {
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

/// The model's threshold number: by the next-generation matrix where it has one.
pub fn threshold(run: &Run) -> Result<f64> {
    let value = match &run.model.spec().threshold.contagion {
        Some(contagion) => next_generation(run, contagion),
        None => Some(run.model.threshold(&run.state, &run.parameters)),
    };
    value.filter(|value| value.is_finite()).ok_or(message!("no-threshold"))
}

/// The spectral radius of F·V⁻¹ (van den Driessche and Watmough 2002, doi:10.1016/S0025-5564(02)00108-6).
fn next_generation(run: &Run, contagion: &Contagion) -> Option<f64> {
    let infected: Vec<_> = contagion.infected.iter().filter_map(|node| node.compartment()).collect();
    let mut free = run.state.clone();
    infected.iter().for_each(|&index| free[index] = 0.0);
    // Newton's method alone may head for a root with a negative compartment. Running on first avoids that.
    let run_on = || {
        adaptive::states(
            &Run { state: free.clone(), ..run.clone() },
            &[run.start + 1_000.0 * run.model.spec().clock.year()],
        )
        .ok()
    };
    let free = newton(run, &free).or_else(|| newton(run, &run_on()?[0]))?;

    let parameters = constants::<Dual>(&run.parameters);
    let new_cases = |state: &[Dual]| {
        let mut arrivals = vec![Dual::of(0.0); state.len()];
        run.model.flows(Dual::of(0.0), state, &parameters, &mut |from, to, rate| match to {
            Node::In(index) if contagion.new_cases.contains(&(from, to)) => arrivals[index] += rate,
            _ => {}
        });
        Some(arrivals)
    };
    let among_infected = |matrix: DMatrix<f64>| matrix.select_rows(&infected).select_columns(&infected);
    let arrivals = among_infected(linearise(&free, new_cases)?.1);
    let transfers = &arrivals - among_infected(jacobian(run.model, 0.0, &free, &run.parameters).1);
    eigenvalues(arrivals * transfers.try_inverse()?)?
        .into_iter()
        .map(|(real, imaginary)| real.hypot(imaginary))
        .reduce(f64::max)
}
