//! The language's functions on ranges of numbers. A result holds every value that its operands can give.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::arithmetic::{Binary, Function, Real};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Enclosure {
    pub low: f64,
    pub high: f64,
}

impl Enclosure {
    const EVERYTHING: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub fn point(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub fn around<const N: usize>(values: [f64; N]) -> Self {
        if values.iter().any(|value| value.is_nan()) {
            return Self::EVERYTHING;
        }
        let end = |pick: fn(f64, f64) -> f64| values.into_iter().fold(values[0], pick);
        Self { low: end(f64::min), high: end(f64::max) }
    }

    fn holds_zero(self) -> bool {
        self.low <= 0.0 && 0.0 <= self.high
    }

    pub fn apply(self, function: Function) -> Self {
        let ends = Self::around([self.low, self.high].map(|end| end.apply(function)));
        match function {
            Function::Abs if self.holds_zero() => Self { low: 0.0, ..ends },
            Function::Sin | Function::Cos => {
                let crest = if function == Function::Sin { FRAC_PI_2 } else { 0.0 };
                let passes = |phase: f64| ((self.low - phase) / TAU).ceil() < (self.high - phase) / TAU;
                Self {
                    low: if passes(crest + PI) { -1.0 } else { ends.low },
                    high: if passes(crest) { 1.0 } else { ends.high },
                }
            }
            _ => ends,
        }
    }

    pub fn combine(self, binary: Binary, other: Self) -> Self {
        let pairs = [(self.low, other.low), (self.low, other.high), (self.high, other.low), (self.high, other.high)];
        let corners = Self::around(pairs.map(|(left, right)| left.combine(binary, right)));
        match binary {
            Binary::Divide if other.holds_zero() => Self::EVERYTHING,
            Binary::Power if self.holds_zero() && other.low < 0.0 => Self::EVERYTHING,
            Binary::Power if self.holds_zero() && other.high > 0.0 => Self { low: corners.low.min(0.0), ..corners },
            _ => corners,
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn range_and_point() -> impl Strategy<Value = (Enclosure, f64)> {
        (-9.0..9.0, 0.0..7.0, 0.0..1.0)
            .prop_map(|(low, width, part): (f64, f64, f64)| (Enclosure { low, high: low + width }, low + part * width))
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn holds_every_value((left, x) in range_and_point(), (right, y) in range_and_point(), whole in -3..5_i32) {
            use {Binary::*, Function::*};
            let applied = [Negate, Exp, Ln, Sqrt, Sin, Cos, Abs, Step].map(|of| (left.apply(of), x.apply(of)));
            let combined =
                [Add, Subtract, Multiply, Divide, Power, Min, Max].map(|of| (left.combine(of, right), x.combine(of, y)));
            let power = (left.combine(Power, Enclosure::point(whole.into())), x.power(whole.into()));
            for (range, value) in applied.into_iter().chain(combined).chain([power]) {
                prop_assert!(value.is_nan() || (range.low..=range.high).contains(&value), "{value} {range:?}");
            }
        }
    }
}
