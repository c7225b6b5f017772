//! Which survey is out of line with the others.

use super::series::Series;
use crate::numerics::number::{inside_logit, logistic};
use crate::numerics::smoothing::Point;

/// A survey is far from a level when it lies this many usual errors from it.
const ODD_DISTANCE: f64 = 2.5;

impl Series {
    /// Gives the years of the odd surveys: the oddest of the earlier ones, and the latest.
    pub fn odd_years(&self) -> impl Iterator<Item = i32> {
        let (points, latest) = (&self.points, self.points.len() - 1);
        let distance = |at: &usize| self.smoothed.distance(points[*at], self.usual_error).abs();
        // Of two surveys that disagree, only the latest is asked about, since the forecast rests on it.
        let earlier = (0..latest).filter(|at| latest > 1 && distance(at) > ODD_DISTANCE && self.stands_apart(*at));
        let oddest = earlier.max_by(|a, b| distance(a).total_cmp(&distance(b)));
        let is_latest_odd = self.smoothed.is_surprised() && self.stands_apart(latest);
        oddest.into_iter().chain(is_latest_odd.then_some(latest)).map(|at| points[at].0)
    }

    /// Tells whether a survey is far from its two neighbours, and from the straight line through them.
    fn stands_apart(&self, at: usize) -> bool {
        let (year, value) = self.points[at];
        let first = at.saturating_sub(1).min(self.points.len().saturating_sub(3));
        let neighbours: Vec<_> = self.points.iter().skip(first).take(3).filter(|point| point.0 != year).collect();
        let mut levels: Vec<_> = neighbours.iter().map(|point| point.1).collect();
        if let [&from, &to] = neighbours[..] {
            // A reader sees a straight line in percentages, and the smoother in logits.
            let share = |(year, level): Point| (year, logistic(level));
            levels.extend([along(from, to, year), inside_logit(along(share(from), share(to), year))]);
        }
        levels.iter().all(|level| (value - level).abs() > ODD_DISTANCE * self.smoothed.error_in(year, self.usual_error))
    }
}

fn along(from: Point, to: Point, year: i32) -> f64 {
    from.1 + (to.1 - from.1) * f64::from(year - from.0) / f64::from(to.0 - from.0)
}
