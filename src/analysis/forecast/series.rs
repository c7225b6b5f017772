//! One share's surveys, and the curve through them.

use crate::analysis::setup::{Setup, Status};
use crate::data::{Indicator, Survey};
use crate::models::number::{inside_logit, logistic, logit};
use crate::models::surveys::{Reading, SurveyRules, Track};
use crate::solve::smoothing::{Point, Prior, Smoothed};
use crate::solve::statistics::{mean, slope};

/// A survey is pointed out when it lies this many usual errors from the curve.
const ODD_DISTANCE: f64 = 2.5;
/// A place's recent level is the mean of this many surveys.
const RECENT_SURVEYS: usize = 3;
/// A forecast takes at least this long to reach its track's floor.
const YEARS_TO_THE_FLOOR: f64 = 20.0;
/// A reported 0% is somewhere under this share.
const SMALLEST_SHARE: f64 = 0.0005;

pub struct Series {
    pub track: &'static Track,
    /// These three are the track's parameters. A held one does not count as `at_birth`.
    pub onset: usize,
    pub at_birth: Option<usize>,
    pub trend: Option<usize>,
    /// Whether the onset is solved for. The study may hold it, or fit another rate in its place.
    pub is_solved: bool,
    /// A share that was never surveyed has one borrowed point.
    pub is_surveyed: bool,
    pub points: Vec<Point>,
    pub usual_fall: f64,
    pub smoothed: Smoothed,
}

impl Series {
    pub fn of(setup: &Setup, rules: &dyn SurveyRules, track: &'static Track, usual_fall: Option<f64>) -> Self {
        let spec = setup.spec();
        let index = |name| spec.parameter(name).expect("a track names its model's parameters");
        let is_held = |index: &usize| setup.status[*index] == Status::Held;
        let (onset, trend) = (index(track.onset), track.trend.map(index));

        let mut times = survey_times(setup, track.output);
        let is_surveyed = !times.is_empty();
        if !is_surveyed {
            times.push(setup.start);
        }
        let outputs_at = |time| setup.model.outputs_of(&rules.state(&setup.readings, time, None));
        let points: Vec<_> = times.into_iter().map(|time| (time as i32, level(track, &outputs_at(time)))).collect();

        let recent: Vec<_> = points.iter().rev().take(RECENT_SURVEYS).map(|point| logistic(point.1)).collect();
        let usual_fall = usual_fall.unwrap_or(track.prior.fall) * (mean(&recent) / track.slows_under).min(1.0);
        let prior = match trend.filter(is_held) {
            Some(held) => Prior { fall: setup.values[held], fall_spread: 0.0, ..track.prior },
            None => Prior { fall: usual_fall, ..track.prior },
        };
        let years = (points[0].0.min(setup.first as i32), points[points.len() - 1].0.max(setup.start as i32));
        let mut smoothed = Smoothed::of(&points, years, &prior);
        if !trend.iter().any(is_held) {
            smoothed.limit_fall((smoothed.level(setup.start) - logit(track.floor)).max(0.0) / YEARS_TO_THE_FLOOR);
        }
        let is_passed_over = setup.status[onset] == Status::Preset && !spec.parameters[onset].informed_by.is_empty();
        Self {
            track,
            onset,
            at_birth: track.at_birth.map(index).filter(|index| !is_held(index)),
            trend,
            is_solved: !is_held(&onset) && !is_passed_over,
            is_surveyed,
            smoothed,
            points,
            usual_fall,
        }
    }

    /// The yearly fall of its logit.
    pub fn fall(&self, time: f64) -> f64 {
        self.smoothed.belief(time).mean[1]
    }

    pub fn odd_year(&self) -> Option<i32> {
        let (year, value) = self.smoothed.furthest(&self.points);
        let is_far = (value - self.smoothed.level(year.into())).abs() > ODD_DISTANCE * self.track.prior.error;
        // Of two surveys that disagree, neither is the odd one.
        self.smoothed.outlier.or((is_far && self.points.len() > 2).then_some(year))
    }
}

/// The surveys outside the window count only where it has none.
fn survey_times(setup: &Setup, output: usize) -> Vec<f64> {
    let time = |reading: &Reading| (reading.output == output).then_some(reading.time);
    let inside: Vec<_> = setup.in_window().filter_map(time).collect();
    if inside.is_empty() { setup.readings.iter().filter_map(time).collect() } else { inside }
}

/// The logit of a track's share, from the model's outputs.
pub fn level(track: &Track, outputs: &[f64]) -> f64 {
    let whole = track.part_of.map_or(1.0, |whole| outputs[whole].max(2.0 * SMALLEST_SHARE));
    inside_logit(outputs[track.output].max(SMALLEST_SHARE) / whole)
}

/// The yearly fall of the logit of stunting over a place's last 15 years, where three surveys span ten of them.
pub fn recent_fall(surveys: &[Survey]) -> Option<f64> {
    let point =
        |survey: &Survey| Some((f64::from(survey.year), inside_logit(survey.get(Indicator::Stunting)? / 100.0)));
    let mut points: Vec<_> = surveys.iter().filter_map(point).collect();
    let last = points.last()?.0;
    points.retain(|(year, _)| *year >= last - 15.0);
    (points.len() >= 3 && last - points[0].0 >= 10.0).then(|| -slope(&points))
}
