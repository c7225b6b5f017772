//! The language's functions on plain numbers, lanes and dual numbers.

use num_dual::Derivative;

use crate::numerics::number::{DIRECTIONS, Dual, Lanes, Number, chain, each_lane, slopes};

/// A solver may undershoot zero by this much, which must not make a root undefined.
const UNDERSHOOT: f64 = -1e-9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Negate,
    Exp,
    Ln,
    Sqrt,
    Sin,
    Cos,
    Abs,
    /// This is 1 from zero upwards, and 0 below.
    Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
}

pub trait Real: Number {
    fn apply(self, function: Function) -> Self;
    fn power(self, exponent: Self) -> Self;
    fn least(self, other: Self) -> Self;

    /// It may say no of a zero, since that only loses a short cut.
    fn is_surely_zero(self) -> bool {
        false
    }

    fn combine(self, binary: Binary, other: Self) -> Self {
        match binary {
            Binary::Add => self + other,
            Binary::Subtract => self - other,
            Binary::Multiply => self * other,
            Binary::Divide => self / other,
            Binary::Power => self.power(other),
            Binary::Min => self.least(other),
            Binary::Max => -(-self).least(-other),
        }
    }
}

fn without_undershoot(value: f64) -> f64 {
    if (UNDERSHOOT..0.0).contains(&value) { 0.0 } else { value }
}

impl Real for f64 {
    fn apply(self, function: Function) -> Self {
        match function {
            Function::Negate => -self,
            Function::Exp => libm::exp(self),
            Function::Ln => libm::log(self),
            Function::Sqrt => without_undershoot(self).sqrt(),
            Function::Sin => libm::sin(self),
            Function::Cos => libm::cos(self),
            Function::Abs => self.abs(),
            Function::Step => f64::from(u8::from(self >= 0.0)),
        }
    }

    fn power(self, exponent: Self) -> Self {
        libm::pow(if exponent.fract() == 0.0 { self } else { without_undershoot(self) }, exponent)
    }

    fn least(self, other: Self) -> Self {
        // An undefined value must not be hidden by the other.
        if self.is_nan() || self <= other { self } else { other }
    }
}

fn each_pair(left: Lanes, right: Lanes, function: fn(f64, f64) -> f64) -> Lanes {
    Lanes::from_array(std::array::from_fn(|lane| function(left.to_array()[lane], right.to_array()[lane])))
}

impl Real for Lanes {
    #[inline(always)]
    fn apply(self, function: Function) -> Self {
        match function {
            Function::Negate => -self,
            Function::Exp => Number::exp(self),
            _ => each_lane(self, |value| value.apply(function)),
        }
    }

    fn power(self, exponent: Self) -> Self {
        each_pair(self, exponent, f64::power)
    }

    fn least(self, other: Self) -> Self {
        each_pair(self, other, f64::least)
    }

    fn is_surely_zero(self) -> bool {
        self == Self::ZERO
    }
}

/// Gives `inner`'s part in the derivatives. What does not move has none, even where the slope is infinite.
fn carried(inner: Dual, slope: f64) -> Dual {
    if slope.is_finite() {
        return chain(inner, 0.0, slope);
    }
    let changes = slopes(inner).map(|change| if change == 0.0 { 0.0 } else { change * slope });
    Dual::new(0.0, Derivative::some(changes.into()))
}

impl Real for Dual {
    fn apply(self, function: Function) -> Self {
        let value = self.re.apply(function);
        let slope = match function {
            Function::Negate => -1.0,
            Function::Exp => value,
            Function::Ln => 1.0 / self.re,
            Function::Sqrt => 0.5 / value,
            Function::Sin => libm::cos(self.re),
            Function::Cos => -libm::sin(self.re),
            Function::Abs if self.re == 0.0 => return self.combine(Binary::Max, -self),
            Function::Abs => self.re.signum(),
            Function::Step => 0.0,
        };
        carried(self, slope) + value
    }

    fn power(self, exponent: Self) -> Self {
        let value = self.re.power(exponent.re);
        let by_base = if exponent.re == 0.0 { 0.0 } else { exponent.re * self.re.power(exponent.re - 1.0) };
        let by_exponent = if value == 0.0 { 0.0 } else { value * libm::log(self.re) };
        carried(self, by_base) + carried(exponent, by_exponent) + value
    }

    fn least(self, other: Self) -> Self {
        if self.re == other.re {
            // At a kink each slope is that of a rise in its input, since an empty compartment can only fill.
            let (own, others) = (slopes(self), slopes(other));
            let least: [f64; DIRECTIONS] = std::array::from_fn(|at| own[at].min(others[at]));
            return Dual::new(self.re, Derivative::some(least.into()));
        }
        if self.re.is_nan() || self.re < other.re { self } else { other }
    }
}
