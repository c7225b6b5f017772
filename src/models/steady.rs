//! Runge–Kutta steps on lanes, across a piece in which the rates hold still. Large ensembles spend their time here.
//!
//! The digits are those of `rk4.rs`. It is quicker because the compiler sees that nothing but the state moves, and
//! because it fills and copies no memory, which in a browser is a call out of the module.

use super::definition::Definition;
use super::rk4;
use super::spec::{MAX_COMPARTMENTS, MAX_PARAMETERS};
use crate::numerics::number::Lanes;
use crate::numerics::piece::Piece;

type State = [Lanes; MAX_COMPARTMENTS];

/// `states` and `parameters` hold one run after another. One whose rates move takes the general steps.
pub fn advance_batch<D: Definition>(piece: &Piece, steps: usize, states: &mut [Lanes], parameters: &[Lanes]) {
    let (size, count) = (D::SPEC.compartments.len(), D::SPEC.parameters.len());
    for (state, parameters) in states.chunks_exact_mut(size).zip(parameters.chunks_exact(count)) {
        let has_trend = (0..count).any(|at| is_trend::<D>(at) && parameters[at] != Lanes::ZERO);
        let rates_move = !D::TIME_IS_ONLY_IN_TRENDS || has_trend || !piece.factors.is_empty();
        if rates_move || D::difference_step(parameters).is_some() {
            rk4::advance::<D, Lanes>(piece, steps, state, parameters);
        } else {
            advance::<D>((piece.end - piece.start) / steps as f64, steps, state, parameters);
        }
    }
}

/// The answer is known when compiling.
#[inline(always)]
fn is_trend<D: Definition>(parameter: usize) -> bool {
    let trends = const {
        let (mut trends, mut at) = (0_u64, 0);
        while at < D::SPEC.parameters.len() {
            trends |= (D::SPEC.parameters[at].is_trend as u64) << at;
            at += 1;
        }
        trends
    };
    trends & (1 << parameter) != 0
}

#[inline(always)]
fn advance<D: Definition>(h: f64, steps: usize, state: &mut [Lanes], given: &[Lanes]) {
    let (size, count) = (D::SPEC.compartments.len(), D::SPEC.parameters.len());
    // With the trends written as zeros, their exponentials drop out.
    let mut parameters = [Lanes::ZERO; MAX_PARAMETERS];
    for at in 0..count {
        parameters[at] = if is_trend::<D>(at) { Lanes::ZERO } else { given[at] };
    }
    let mut x = [Lanes::ZERO; MAX_COMPARTMENTS];
    x[..size].copy_from_slice(state);
    for _ in 0..steps {
        let (mut probe, mut next) = (x, x);
        stage::<D>(&x, &mut probe, &mut next, &parameters[..count], (1.0 / 6.0 * h, 0.5 * h));
        stage::<D>(&x, &mut probe, &mut next, &parameters[..count], (1.0 / 3.0 * h, 0.5 * h));
        stage::<D>(&x, &mut probe, &mut next, &parameters[..count], (1.0 / 3.0 * h, h));
        stage::<D>(&x, &mut probe, &mut next, &parameters[..count], (1.0 / 6.0 * h, 0.0));
        x = next;
    }
    state.copy_from_slice(&x[..size]);
}

/// Takes the slope at `probe`, adds `weight` of it to `next`, and puts the next probe `carry` along it from `x`.
#[inline(always)]
fn stage<D: Definition>(
    x: &State,
    probe: &mut State,
    next: &mut State,
    parameters: &[Lanes],
    (weight, carry): (f64, f64),
) {
    let (size, mut slope) = (D::SPEC.compartments.len(), [Lanes::ZERO; MAX_COMPARTMENTS]);
    D::rates(Lanes::ZERO, &probe[..size], parameters, &mut slope[..size]);
    for i in 0..size {
        next[i] += slope[i] * weight;
        probe[i] = x[i] + slope[i] * carry;
    }
}
