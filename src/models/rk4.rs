//! The classical Runge–Kutta step, on any number type.

use super::definition::Definition;
use super::spec::{MAX_COMPARTMENTS, MAX_PARAMETERS};
use crate::numerics::number::Number;
use crate::numerics::piece::Piece;

pub fn advance<D: Definition, T: Number>(piece: &Piece, steps: usize, state: &mut [T], base: &[T]) {
    // Known when compiling, so the loops unroll and the arrays live in registers.
    let size = D::SPEC.compartments.len();
    let zeros = [T::of(0.0); MAX_COMPARTMENTS];
    let mut x = zeros;
    x[..size].copy_from_slice(state);
    let parameters = &mut [T::of(0.0); MAX_PARAMETERS][..D::SPEC.parameters.len()];
    parameters.copy_from_slice(base);
    piece.move_parameters(piece.start, base, parameters);

    if let Some(step) = D::difference_step(base) {
        return in_whole_steps(D::rates, piece, step, state, base);
    }
    let is_ramp = piece.is_ramp();
    let h = (piece.end - piece.start) / steps as f64;
    for step in 0..steps {
        let time = piece.start + step as f64 * h;
        let (mut probe, mut next, mut slope) = (x, x, zeros);
        // Where the slope is taken, its weight, and how far it carries the next probe, in steps.
        for (at, weight, carry) in
            [(0.0, 1.0 / 6.0, 0.5), (0.5, 1.0 / 3.0, 0.5), (0.5, 1.0 / 3.0, 1.0), (1.0, 1.0 / 6.0, 0.0)]
        {
            if is_ramp {
                piece.move_parameters(time + at * h, base, parameters);
            }
            D::rates(T::of(time + at * h), &probe[..size], parameters, &mut slope[..size]);
            for i in 0..size {
                next[i] = next[i] + slope[i] * T::of(weight * h);
                probe[i] = x[i] + slope[i] * T::of(carry * h);
            }
        }
        x = next;
    }
    state.copy_from_slice(&x[..size]);
}

/// A difference equation moves only at the whole steps that end inside the piece.
pub(super) fn in_whole_steps<T: Number>(
    rates: impl Fn(T, &[T], &[T], &mut [T]),
    piece: &Piece,
    step: f64,
    state: &mut [T],
    base: &[T],
) {
    let steps_by = |time: f64| (time / step + 1e-9).floor() as i64;
    let (mut parameters, mut slope) = (base.to_vec(), state.to_vec());
    for done in steps_by(piece.start)..steps_by(piece.end) {
        let time = done as f64 * step;
        piece.move_parameters(time.max(piece.start), base, &mut parameters);
        rates(T::of(time), state, &parameters, &mut slope);
        for (value, &slope) in state.iter_mut().zip(&slope) {
            *value = *value + slope * T::of(step);
        }
    }
}
