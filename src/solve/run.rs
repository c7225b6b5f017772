//! One run of a model: where it starts, and how its parameters move.

use crate::models::Model;
use crate::models::number::Number;

#[derive(Clone)]
pub struct Run {
    pub model: &'static dyn Model,
    pub start: f64,
    /// The time that the model's equations call zero: the projection's start.
    pub origin: f64,
    pub state: Vec<f64>,
    pub parameters: Vec<f64>,
    pub curves: Vec<Curve>,
}

/// A factor on one parameter: straight between its `(time, factor)` knots, and level outside them.
/// Two knots at one time make a jump.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub parameter: usize,
    pub knots: Vec<(f64, f64)>,
}

/// A stretch with no knot inside it, in the model's own time. Solvers stop exactly at its ends.
#[derive(Clone, Debug)]
pub struct Piece {
    pub start: f64,
    pub end: f64,
    /// A parameter, and its factor at each end.
    factors: Vec<(usize, f64, f64)>,
}

impl Curve {
    pub fn after(&self, time: f64) -> f64 {
        interpolate(&self.knots, time)
    }

    fn before(&self, time: f64) -> f64 {
        between(&self.knots, self.knots.partition_point(|knot| knot.0 < time), time)
    }
}

/// Straight between the knots, and level outside them.
pub fn interpolate(knots: &[(f64, f64)], time: f64) -> f64 {
    between(knots, knots.partition_point(|knot| knot.0 <= time), time)
}

fn between(knots: &[(f64, f64)], next: usize, time: f64) -> f64 {
    match (next.checked_sub(1).map(|previous| knots[previous]), knots.get(next)) {
        (Some((t0, f0)), Some(&(t1, f1))) => f0 + (f1 - f0) * (time - t0) / (t1 - t0),
        (Some((_, level)), None) | (None, Some(&(_, level))) => level,
        (None, None) => 1.0,
    }
}

impl Run {
    /// The pieces that cover `from..to`.
    pub fn pieces(&self, from: f64, to: f64) -> Vec<Piece> {
        if to <= from {
            return Vec::new();
        }
        let inside = self.curves.iter().flat_map(|curve| {
            let later = &curve.knots[curve.knots.partition_point(|knot| knot.0 <= from)..];
            later.iter().map(|knot| knot.0).take_while(|time| *time < to)
        });
        let mut cuts: Vec<_> = inside.chain([from, to]).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        let piece = |ends: &[f64]| {
            let factors =
                self.curves.iter().map(|curve| (curve.parameter, curve.after(ends[0]), curve.before(ends[1])));
            let factors = factors.filter(|&(_, first, last)| (first, last) != (1.0, 1.0)).collect();
            Piece { start: ends[0] - self.origin, end: ends[1] - self.origin, factors }
        };
        cuts.windows(2).map(piece).collect()
    }

    pub fn parameters_at(&self, time: f64) -> Vec<f64> {
        let mut parameters = self.parameters.clone();
        for curve in &self.curves {
            parameters[curve.parameter] *= curve.after(time);
        }
        parameters
    }
}

impl Piece {
    /// Sets the parameters in `current` that a curve moves to their values at `time`.
    #[inline]
    pub fn move_parameters<T: Number>(&self, time: f64, base: &[T], current: &mut [T]) {
        for &(parameter, ..) in &self.factors {
            current[parameter] = base[parameter];
        }
        for &(parameter, first, last) in &self.factors {
            current[parameter] = current[parameter] * T::of(self.blend(first, last, time));
        }
    }

    pub fn part(&self, start: f64, end: f64) -> Self {
        let cut = |&(parameter, first, last)| (parameter, self.blend(first, last, start), self.blend(first, last, end));
        Self { start, end, factors: self.factors.iter().map(cut).collect() }
    }

    fn blend(&self, first: f64, last: f64, time: f64) -> f64 {
        if first == last { first } else { first + (last - first) * (time - self.start) / (self.end - self.start) }
    }

    pub fn parameters_at<T: Number>(&self, time: f64, base: &[T]) -> Vec<T> {
        let mut current = base.to_vec();
        self.move_parameters(time, base, &mut current);
        current
    }

    pub fn is_ramp(&self) -> bool {
        self.factors.iter().any(|(_, first, last)| first != last)
    }
}
