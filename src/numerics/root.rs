//! The root of a function of one variable, by bisection.

use std::convert::Infallible;

/// A bracket is two points on either side of a root. Either may be the larger.
#[derive(Clone, Copy, Debug)]
pub struct Bracket {
    pub before: f64,
    pub past: f64,
}

pub enum Precision {
    Halvings(usize),
    /// The bracket is narrowed to this part of one more than its `before` end's size.
    Width(f64),
}

impl Bracket {
    /// Closes in on the point where `is_past` turns true. Its first error ends the search.
    pub fn try_bisect<E>(
        mut self,
        precision: Precision,
        mut is_past: impl FnMut(f64) -> Result<bool, E>,
    ) -> Result<Self, E> {
        let mut halvings = 0;
        while !self.meets(&precision, halvings) {
            let middle = self.middle();
            if is_past(middle)? {
                self.past = middle;
            } else {
                self.before = middle;
            }
            halvings += 1;
        }
        Ok(self)
    }

    pub fn bisect(self, precision: Precision, mut is_past: impl FnMut(f64) -> bool) -> Self {
        let Ok(bracket) = self.try_bisect::<Infallible>(precision, |point| Ok(is_past(point)));
        bracket
    }

    pub fn middle(self) -> f64 {
        f64::midpoint(self.before, self.past)
    }

    fn meets(self, precision: &Precision, halvings: usize) -> bool {
        match *precision {
            Precision::Halvings(wanted) => halvings >= wanted,
            Precision::Width(width) => (self.past - self.before).abs() <= width * (1.0 + self.before.abs()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closes_in_from_either_side() {
        let root = std::f64::consts::SQRT_2;
        let rising = Bracket { before: 0.0, past: 2.0 }.bisect(Precision::Halvings(20), |x| x * x >= 2.0);
        assert!(rising.before < root && root <= rising.past);
        assert_eq!(rising.past - rising.before, 2.0 / 1_048_576.0);
        let falling = Bracket { before: 0.0, past: -9.0 }.bisect(Precision::Width(1e-9), |x| x * x >= 2.0);
        assert!(falling.past <= -root && (falling.before + root).abs() < 3e-9);
    }

    #[test]
    fn stops_at_the_first_error() {
        let outcome = Bracket { before: 0.0, past: 2.0 }.try_bisect(Precision::Halvings(9), Err);
        assert_eq!(outcome.err(), Some(1.0));
    }
}
