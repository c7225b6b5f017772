//! The running sums from which the indices come.

use super::sampling::sum_of_lanes;
use crate::numerics::number::Lanes;

/// Each response has Σf and Σf² over both A and B, and then for each input Σf(B)·d and Σd², where d = f(AB) − f(A).
#[derive(Clone)]
pub struct Sums {
    pub count: f64,
    width: usize,
    terms: Vec<f64>,
}

/// These are the same sums while they are still in lanes.
pub struct LaneSums {
    width: usize,
    terms: Vec<Lanes>,
}

impl LaneSums {
    pub fn new((inputs, responses): (usize, usize)) -> Self {
        let width = 2 + 2 * inputs;
        Self { width, terms: vec![Lanes::ZERO; width * responses] }
    }

    /// Takes one response's values, in a group's order.
    #[inline]
    pub fn add(&mut self, response: usize, values: &[Lanes]) {
        let (terms, _) = self.terms[response * self.width..][..self.width].as_chunks_mut::<2>();
        let (at_a, at_b) = (values[0], values[1]);
        terms[0][0] += at_a + at_b;
        terms[0][1] += at_a * at_a + at_b * at_b;
        for ([products, squares], &change) in terms[1..].iter_mut().zip(&values[2..]) {
            *products += at_b * change;
            *squares += change * change;
        }
    }

    pub fn over(self, count: f64) -> Sums {
        Sums { count, width: self.width, terms: self.terms.into_iter().map(sum_of_lanes).collect() }
    }
}

/// This is a response's variance, with each input's first-order and total parts of it.
pub struct Variances {
    pub whole: f64,
    pub parts: Vec<(f64, f64)>,
}

impl Sums {
    pub fn new(shape: (usize, usize)) -> Self {
        LaneSums::new(shape).over(0.0)
    }

    /// Gives what one sample adds on average, for responses with a mean of zero.
    pub fn expected(inputs: usize, responses: impl Iterator<Item = Variances>) -> Self {
        let terms = |Variances { whole, parts }| {
            [(0.0, whole)].into_iter().chain(parts).flat_map(|(first, total)| [first, 2.0 * total])
        };
        Self { count: 1.0, width: 2 + 2 * inputs, terms: responses.flat_map(terms).collect() }
    }

    pub fn add(&mut self, other: &Self, times: f64) {
        self.count += times * other.count;
        for (term, other) in self.terms.iter_mut().zip(&other.terms) {
            *term += times * other;
        }
    }

    fn mean(&self, response: usize, term: usize) -> f64 {
        self.terms[response * self.width + term] / self.count
    }

    pub fn variance(&self, response: usize) -> f64 {
        self.mean(response, 1) / 2.0 - (self.mean(response, 0) / 2.0).powi(2)
    }

    /// This is the estimator of Saltelli et al. 2010, doi:10.1016/j.cpc.2009.09.018.
    pub fn first_order(&self, response: usize, input: usize) -> f64 {
        self.mean(response, 2 + 2 * input) / self.variance(response)
    }

    /// This is the estimator of Jansen 1999, doi:10.1016/S0010-4655(98)00154-4.
    pub fn total_order(&self, response: usize, input: usize) -> f64 {
        self.mean(response, 3 + 2 * input) / 2.0 / self.variance(response)
    }
}
