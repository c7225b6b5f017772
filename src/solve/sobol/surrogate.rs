//! A polynomial that resembles the function, and whose variances are known exactly. It serves as a control variate.
//!
//! For each response it is Σ gᵢ ± Σ hᵢ·hⱼ over the inputs and their pairs. The main effect gᵢ and the factor hᵢ are
//! sums of Legendre polynomials in input i, so the work grows with the inputs and not with their pairs.

use super::sampling::Group;
use super::sums::{LaneSums, Sums, Variances};
use crate::numerics::number::Lanes;

pub const DEGREE: usize = 4;
/// These are the variances of the polynomials in a basis.
const VARIANCES: [f64; DEGREE] = [1.0 / 3.0, 4.0 / 45.0, 4.0 / 175.0, 64.0 / 11_025.0];

pub type Basis = [Lanes; DEGREE];
pub type Coefficients = [f64; DEGREE];

/// This is one response's polynomial.
pub struct Surrogate {
    pub effects: Vec<Coefficients>,
    pub factors: Vec<Coefficients>,
    pub sign: f64,
}

impl Surrogate {
    fn variances(&self) -> Variances {
        let all_factors: f64 = self.factors.iter().map(variance).sum();
        let parts = |(effect, factor)| {
            let (alone, factor) = (variance(effect), variance(factor));
            (alone, alone + factor * (all_factors - factor))
        };
        let parts: Vec<_> = self.effects.iter().zip(&self.factors).map(parts).collect();
        // A pair is in the totals of both its inputs.
        Variances { whole: parts.iter().map(|&(first, total)| f64::midpoint(first, total)).sum(), parts }
    }
}

/// Gives what one sample adds to the surrogates' sums on average.
pub fn expected_sums(surrogates: &[Surrogate], inputs: usize) -> Sums {
    Sums::expected(inputs, surrogates.iter().map(Surrogate::variances))
}

/// An evaluator is one task's working memory.
pub struct Evaluator<'a> {
    surrogates: &'a [Surrogate],
    /// Each input has its basis at A and at B.
    bases: Vec<[Basis; 2]>,
    /// Each input has its factor at A and at B.
    factors: Vec<[Lanes; 2]>,
    values: Vec<Lanes>,
}

impl<'a> Evaluator<'a> {
    pub fn new(surrogates: &'a [Surrogate], inputs: usize) -> Self {
        Self {
            surrogates,
            bases: vec![[[Lanes::ZERO; DEGREE]; 2]; inputs],
            factors: vec![[Lanes::ZERO; 2]; inputs],
            values: vec![Lanes::ZERO; inputs + 2],
        }
    }

    /// Adds the surrogates' values at a group's points to `sums`.
    pub fn add_to(&mut self, sums: &mut LaneSums, group: &Group) {
        for (bases, (&a, &b)) in self.bases.iter_mut().zip(group.a.iter().zip(&group.b)) {
            *bases = [legendre(a, group.weight), legendre(b, group.weight)];
        }
        for (response, surrogate) in self.surrogates.iter().enumerate() {
            sums.add(response, self.values_of(surrogate));
        }
    }

    /// Gives them in a group's order.
    fn values_of(&mut self, surrogate: &Surrogate) -> &[Lanes] {
        let (ends, changes) = self.values.split_at_mut(2);
        let [mut effects, mut factors, mut pairs] = [[Lanes::ZERO; 2]; 3];
        for (input, [basis_a, basis_b]) in self.bases.iter().enumerate() {
            let (effect, factor) = (&surrogate.effects[input], &surrogate.factors[input]);
            let effect = [value(effect, basis_a), value(effect, basis_b)];
            let factor = [value(factor, basis_a), value(factor, basis_b)];
            for end in 0..2 {
                effects[end] += effect[end];
                pairs[end] += factors[end] * factor[end];
                factors[end] += factor[end];
            }
            (changes[input], self.factors[input]) = (effect[1] - effect[0], factor);
        }
        for (change, &[at_a, at_b]) in changes.iter_mut().zip(&self.factors) {
            *change += (at_b - at_a) * (factors[0] - at_a) * surrogate.sign;
        }
        for end in 0..2 {
            ends[end] = effects[end] + pairs[end] * surrogate.sign;
        }
        &self.values
    }
}

/// Gives the monic Legendre polynomials, for 0 to 1, times `weight`. Each has a mean of zero, as has any product of two.
#[inline(always)]
pub fn legendre(position: Lanes, weight: Lanes) -> Basis {
    let x = position * 2.0 - 1.0;
    let square = x * x;
    [x, square - 1.0 / 3.0, x * (square - 0.6), square * (square - 6.0 / 7.0) + 3.0 / 35.0].map(|value| value * weight)
}

#[inline(always)]
pub fn value(&[c1, c2, c3, c4]: &Coefficients, &[p1, p2, p3, p4]: &Basis) -> Lanes {
    (p1 * c1 + p2 * c2) + (p3 * c3 + p4 * c4)
}

pub fn variance(coefficients: &Coefficients) -> f64 {
    coefficients.iter().zip(VARIANCES).map(|(coefficient, unit)| coefficient * coefficient * unit).sum()
}
