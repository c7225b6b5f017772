//! How the level follows the latest survey, however far that is from the others.

use super::kalman::Belief;
use super::prior::{Point, Sampling, variance_in};

/// A latest survey is smoothed up to this many standard deviations from what was expected. The rest is a real change.
const LARGEST_SURPRISE: f64 = 2.5;
/// The level stays within this many survey errors of the last two surveys.
const NEAR_THE_LAST_TWO: f64 = 0.5;
/// The earlier of those two is drawn this far towards the latest, so that the level never stands still as that moves.
const LATESTS_PART: f64 = 0.1;
/// A small sample may be this many of its own standard errors further off.
const SAMPLING_REACH: f64 = 2.0;

/// The surveys of one place, of which the last is to be followed.
pub(super) struct Latest<'a> {
    pub points: &'a [Point],
    pub sampling: &'a Sampling,
    pub first_year: i32,
    /// The scale of a survey's error.
    pub error: f64,
    /// The yearly fall that carries the survey before the latest up to it.
    pub fall: f64,
    /// The mean and variance that the latest survey was expected to have, if anything was known.
    pub expected: Option<(f64, f64)>,
}

/// A belief for each year, with and without the part of the latest survey that was beyond all expectation.
#[derive(Clone, Debug)]
pub(super) struct Followed {
    pub beliefs: Vec<Belief>,
    pub tempered: Vec<Belief>,
    pub is_surprise: bool,
}

impl Latest<'_> {
    /// `smooth` gives a belief for each year from the points. A higher last point must never lower it.
    pub fn follow(&self, smooth: impl Fn(&[Point]) -> Vec<Belief>) -> Followed {
        let mut points = self.points.to_vec();
        let (year, value) = points.pop().expect("there are points");
        let believable = self.expected.map_or(value, |(mean, variance)| {
            let reach = LARGEST_SURPRISE * variance.sqrt();
            value.clamp(mean - reach, mean + reach)
        });
        let is_surprise = believable != value;
        // With no survey before it, there is no change to follow, so all of it is smoothed.
        let believable = if points.is_empty() { value } else { believable };
        points.push((year, believable));
        let smoothed = smooth(&points);
        let level = smoothed[(year - self.first_year) as usize].mean[0];
        let moved_by = |jump: f64| self.shifted(&smoothed, self.near_the_last_two(level + jump) - level);
        Followed { beliefs: moved_by(value - believable), tempered: moved_by(0.0), is_surprise }
    }

    /// Two surveys that agree are never both overruled by older ones.
    fn near_the_last_two(&self, level: f64) -> f64 {
        let Some(last_two) = self.points.last_chunk::<2>() else { return level };
        let [before, latest] = last_two.map(|(year, value)| {
            let carried = value - self.fall * f64::from(last_two[1].0 - year);
            let carried = carried + LATESTS_PART * (last_two[1].1 - carried);
            let reach = NEAR_THE_LAST_TWO * self.error + SAMPLING_REACH * variance_in(self.sampling, year).sqrt();
            (carried - reach, carried + reach)
        });
        level.clamp(before.0.min(latest.0), before.1.max(latest.1))
    }

    /// Moves the level at the latest survey, by a shift that builds up evenly from the survey before.
    fn shifted(&self, beliefs: &[Belief], shift: f64) -> Vec<Belief> {
        let part_in = |year: i32| match self.points.last_chunk() {
            Some([(from, _), (to, _)]) => (f64::from(year - from) / f64::from(to - from)).clamp(0.0, 1.0),
            None => 1.0,
        };
        let mut beliefs = beliefs.to_vec();
        for (year, belief) in (self.first_year..).zip(&mut beliefs) {
            belief.mean[0] += shift * part_in(year);
        }
        beliefs
    }
}
