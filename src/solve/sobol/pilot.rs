//! A small sample to which the surrogates are fitted. It is apart from the estimate's own, so the fit cannot bias that.

use nalgebra::{Cholesky, Const, SMatrix, SVector};

use super::sampling::{Group, each_group, sum_of_lanes};
use super::surrogate::{Basis, Coefficients, DEGREE, Surrogate, legendre, value, variance};
use crate::numerics::number::Lanes;
use crate::numerics::parallel::{self, Progress};

/// It has one sample for this many of the estimate's, within the bounds that follow.
const ONE_IN: usize = 16;
const FEWEST_SAMPLES: usize = 32;
const MOST_SAMPLES: usize = 256;
/// One thread's task has this many samples.
const CHUNK: usize = 16;
/// Each factor is refitted this often, and moves this part of the way, since its coefficients move all at once.
const SWEEPS: usize = 3;
const RELAXATION: f64 = 0.7;
/// Interactions under this part of the main effects are damped, so that none is fitted to rounding.
const RIDGE: f64 = 1e-3;

pub struct Pilot {
    groups: Vec<Group>,
    count: f64,
    inputs: Vec<Regressors>,
}

/// This is one input's basis in each group: at A, and its change from A to B.
struct Regressors {
    at_a: Vec<Basis>,
    changes: Vec<Basis>,
    /// There is none where too few samples are left.
    gram: Option<Cholesky<f64, Const<DEGREE>>>,
}

impl Pilot {
    /// `samples` is the estimate's own count.
    pub fn run<F: FnMut(&[Lanes], &mut [Lanes])>(
        function: &(impl Fn() -> F + Sync),
        (inputs, responses): (usize, usize),
        samples: usize,
        scrambling: u32,
        progress: Progress,
    ) -> Self {
        let uncentred = vec![0.0; responses];
        let run_chunk = |chunk: usize| {
            let (mut groups, samples) = (Vec::new(), chunk * CHUNK..(chunk + 1) * CHUNK);
            each_group(function(), inputs, &uncentred, (scrambling, samples), |group| groups.push(group.clone()));
            groups
        };
        let chunks = (samples / ONE_IN).clamp(FEWEST_SAMPLES, MOST_SAMPLES) / CHUNK;
        let groups = parallel::map(chunks, &|_| progress(0.0), run_chunk).concat();
        let inputs = (0..inputs).map(|input| Regressors::of(&groups, input)).collect();
        Self { count: groups.iter().map(Group::count).sum(), groups, inputs }
    }

    pub fn mean(&self, response: usize) -> f64 {
        let at_ends = |group: &Group| group.values_of(response)[0] + group.values_of(response)[1];
        sum(self.groups.iter().map(at_ends)) / (2.0 * self.count).max(1.0)
    }

    /// Fits the changes f(AB) − f(A) by least squares: first the main effects, and then the pairs to what is left.
    pub fn surrogate(&self, response: usize) -> Surrogate {
        let fit = |(input, regressors): (usize, &Regressors)| {
            regressors.fit(self.groups.iter().map(|group| group.values_of(response)[2 + input]).collect())
        };
        let (effects, residuals): (Vec<_>, Vec<_>) = self.inputs.iter().enumerate().map(fit).unzip();
        let additive: f64 = effects.iter().map(variance).sum();

        // Rates mostly act by multiplying, so the factors start as one multiple of the main effects.
        let multiple = self.multiple_of_pairs(&effects, &residuals, self.count * (RIDGE * additive).powi(2));
        let factors = effects.iter().map(|effect| effect.map(|part| part * multiple.abs().sqrt())).collect();
        let mut surrogate = Surrogate { effects, factors, sign: multiple.signum() };
        for _ in 0..SWEEPS {
            self.refit_factors(&mut surrogate, &residuals, RIDGE * additive.sqrt());
        }
        surrogate
    }

    fn multiple_of_pairs(&self, effects: &[Coefficients], residuals: &[Vec<Lanes>], ridge: f64) -> f64 {
        let (all, mut products, mut squares) = (self.sums_at_a(effects), Lanes::ZERO, Lanes::ZERO);
        for ((input, effect), residuals) in self.inputs.iter().zip(effects).zip(residuals) {
            for (group, &residual) in residuals.iter().enumerate() {
                let pairs = value(effect, &input.changes[group]) * (all[group] - value(effect, &input.at_a[group]));
                products += pairs * residual;
                squares += pairs * pairs;
            }
        }
        slope(products, squares, ridge)
    }

    /// Refits each factor in turn, with the others held.
    fn refit_factors(&self, Surrogate { factors, sign, .. }: &mut Surrogate, residuals: &[Vec<Lanes>], ridge: f64) {
        let mut all = self.sums_at_a(factors);
        for ((input, factor), residuals) in self.inputs.iter().zip(factors).zip(residuals) {
            let [mut products, mut squares] = [[Lanes::ZERO; DEGREE]; 2];
            for (group, changes) in input.changes.iter().enumerate() {
                let others = (all[group] - value(factor, &input.at_a[group])) * *sign;
                let error = residuals[group] - value(factor, changes) * others;
                for (degree, &change) in changes.iter().enumerate() {
                    products[degree] += change * others * error;
                    squares[degree] += change * change * (others * others + ridge);
                }
            }
            let step = std::array::from_fn(|degree| RELAXATION * slope(products[degree], squares[degree], 0.0));
            factor.iter_mut().zip(step).for_each(|(coefficient, step)| *coefficient += step);
            all.iter_mut().zip(&input.at_a).for_each(|(all, at_a)| *all += value(&step, at_a));
        }
    }

    /// Gives for each group the sum of one polynomial in each input.
    fn sums_at_a(&self, polynomials: &[Coefficients]) -> Vec<Lanes> {
        let in_group = |group: usize| {
            let terms = self.inputs.iter().zip(polynomials).map(|(input, own)| value(own, &input.at_a[group]));
            terms.fold(Lanes::ZERO, |sum, term| sum + term)
        };
        (0..self.groups.len()).map(in_group).collect()
    }
}

impl Regressors {
    fn of(groups: &[Group], input: usize) -> Self {
        let bases = |group: &Group| {
            let [at_a, at_b] = [group.a[input], group.b[input]].map(|position| legendre(position, group.weight));
            (at_a, std::array::from_fn(|degree| at_b[degree] - at_a[degree]))
        };
        let (at_a, changes): (_, Vec<Basis>) = groups.iter().map(bases).unzip();
        let gram =
            SMatrix::<f64, DEGREE, DEGREE>::from_fn(|i, j| sum(changes.iter().map(|change| change[i] * change[j])))
                .cholesky();
        Self { at_a, changes, gram }
    }

    /// Gives the main effect that fits a response's changes, and their residuals.
    fn fit(&self, observed: Vec<Lanes>) -> (Coefficients, Vec<Lanes>) {
        let rows = || self.changes.iter().zip(&observed);
        let moments = SVector::from_fn(|degree, _| sum(rows().map(|(change, &observed)| change[degree] * observed)));
        let effect = self.gram.as_ref().map_or([0.0; DEGREE], |gram| gram.solve(&moments).into());
        (effect, rows().map(|(change, &observed)| observed - value(&effect, change)).collect())
    }
}

fn sum(terms: impl Iterator<Item = Lanes>) -> f64 {
    sum_of_lanes(terms.fold(Lanes::ZERO, |sum, term| sum + term))
}

/// Gives a regression's slope through the origin, or zero where the regressor never moves.
fn slope(products: Lanes, squares: Lanes, ridge: f64) -> f64 {
    let squares = sum_of_lanes(squares) + ridge;
    if squares > 0.0 { sum_of_lanes(products) / squares } else { 0.0 }
}
