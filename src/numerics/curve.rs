//! A factor that moves one parameter over time.

/// A curve is a factor on one parameter: straight between its `(time, factor)` knots, and level outside them. Two knots
/// at one time make a jump.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    pub parameter: usize,
    pub knots: Vec<(f64, f64)>,
}

impl Curve {
    pub fn after(&self, time: f64) -> f64 {
        interpolate(&self.knots, time)
    }

    pub(crate) fn before(&self, time: f64) -> f64 {
        between(&self.knots, self.knots.partition_point(|knot| knot.0 < time), time)
    }

    /// Gives the times of the knots strictly between two times.
    pub(crate) fn knots_between(&self, from: f64, to: f64) -> impl Iterator<Item = f64> {
        let later = &self.knots[self.knots.partition_point(|knot| knot.0 <= from)..];
        later.iter().map(|knot| knot.0).take_while(move |time| *time < to)
    }

    pub(crate) fn integral(&self, from: f64, to: f64) -> f64 {
        let cuts: Vec<_> = [from].into_iter().chain(self.knots_between(from, to)).chain([to]).collect();
        cuts.windows(2).map(|ends| (ends[1] - ends[0]) * f64::midpoint(self.after(ends[0]), self.before(ends[1]))).sum()
    }

    /// Makes one curve of several on the same parameter. At each knot, `combine` gets all their factors.
    pub(crate) fn combined(curves: &[Self], combine: impl Fn(&[f64]) -> f64) -> Self {
        let mut times: Vec<_> = curves.iter().flat_map(|curve| &curve.knots).map(|knot| knot.0).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();
        let mut knots = Vec::new();
        for time in times {
            for side in [Self::before, Self::after] {
                let factors: Vec<_> = curves.iter().map(|curve| side(curve, time)).collect();
                knots.push((time, combine(&factors)));
            }
        }
        Self { parameter: curves[0].parameter, knots }
    }
}

/// Goes straight between the knots, and stays level outside them.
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
