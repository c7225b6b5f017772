//! The number types that a model runs on.
//!
//! Functions come from `libm`, not from the platform, so that every device gets the same digits.

use std::ops::{Add, Div, Mul, Neg, Sub};

use nalgebra::{Const, U1};

pub const LANES: usize = 4;
/// Lanes hold several runs at once.
pub type Lanes = wide::f64x4;

pub const DIRECTIONS: usize = 4;
/// This is a value with its exact derivatives in several directions.
pub type Dual = num_dual::DualSVec64<DIRECTIONS>;

/// A number type that a model's equations can run on, such as `f64`, a SIMD vector of runs, or a dual number.
pub trait Number:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// Converts a constant to this type.
    fn of(value: f64) -> Self;
    /// Returns `e` to the power of `self`.
    fn exp(self) -> Self;
    /// Returns the cube root.
    fn cbrt(self) -> Self;
    /// Returns the value as an `f64`. For a vector of runs, the value is that of the first run.
    ///
    /// Use this to read switches, which are the same in every run.
    fn plain(self) -> f64;

    /// Returns the exponentials of two numbers. A vector of runs can then test both numbers for zero at once.
    #[inline(always)]
    fn exp_of_both(both: [Self; 2]) -> [Self; 2] {
        both.map(Self::exp)
    }

    /// Clamps the number to the range from `low` to `high`.
    #[inline(always)]
    fn within(self, (low, high): (f64, f64)) -> Self {
        let inside = self.plain().clamp(low, high);
        if inside == self.plain() { self } else { Self::of(inside) }
    }

    /// Names a subexpression, so that it gets a separate line in the typeset equations. The value is unchanged.
    #[inline(always)]
    fn named(self, _symbol: &'static str) -> Self {
        self
    }
}

impl Number for f64 {
    #[inline(always)]
    fn of(value: f64) -> Self {
        value
    }

    fn exp(self) -> Self {
        libm::exp(self)
    }

    fn cbrt(self) -> Self {
        libm::cbrt(self)
    }

    #[inline(always)]
    fn plain(self) -> f64 {
        self
    }
}

impl Number for Lanes {
    #[inline(always)]
    fn of(value: f64) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn exp(self) -> Self {
        // Most studies have no trend, and this is in the innermost loop.
        if self == Self::ZERO { Self::ONE } else { each_lane(self, libm::exp) }
    }

    #[inline(always)]
    fn exp_of_both([first, second]: [Self; 2]) -> [Self; 2] {
        if (first | second) == Self::ZERO { [Self::ONE; 2] } else { [first.exp(), second.exp()] }
    }

    fn cbrt(self) -> Self {
        each_lane(self, libm::cbrt)
    }

    #[inline(always)]
    fn plain(self) -> f64 {
        self.to_array()[0]
    }

    #[inline(always)]
    fn within(self, (low, high): (f64, f64)) -> Self {
        self.max(Self::splat(low)).min(Self::splat(high))
    }
}

#[inline(never)]
pub(crate) fn each_lane(lanes: Lanes, function: impl Fn(f64) -> f64) -> Lanes {
    let values = lanes.to_array();
    if values.iter().all(|value| *value == values[0]) {
        return Lanes::splat(function(values[0]));
    }
    Lanes::from_array(values.map(function))
}

impl Number for Dual {
    #[inline(always)]
    fn of(value: f64) -> Self {
        Self::from_re(value)
    }

    fn exp(self) -> Self {
        let value = libm::exp(self.re);
        chain(self, value, value)
    }

    fn cbrt(self) -> Self {
        let value = libm::cbrt(self.re);
        chain(self, value, value / (3.0 * self.re))
    }

    #[inline(always)]
    fn plain(self) -> f64 {
        self.re
    }
}

/// Gives a function of `inner` with the given value and slope there.
pub fn chain(inner: Dual, value: f64, slope: f64) -> Dual {
    Dual::new(value, inner.eps * slope)
}

pub fn slopes(number: Dual) -> [f64; DIRECTIONS] {
    number.eps.unwrap_generic(Const::<DIRECTIONS>, U1).into()
}

pub fn constants<T: Number>(values: &[f64]) -> Vec<T> {
    values.iter().map(|&value| T::of(value)).collect()
}

pub fn logit(share: f64) -> f64 {
    libm::log(share / (1.0 - share))
}

pub fn logistic(logit: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-logit))
}

/// Moves a reported 0% or 100% a little inside its range.
pub(crate) fn inside(share: f64) -> f64 {
    share.clamp(0.0005, 0.9995)
}

/// The result is finite even for a reported 0% or 100%.
pub fn inside_logit(share: f64) -> f64 {
    logit(inside(share))
}
