//! Smoothing one share through a setup's surveys.

use super::inputs::Setup;
use crate::fitting::forecast::{Sample, Series, level, weigh};
use crate::fitting::status::Status;
use crate::models::surveys::{Reading, SurveyRules, Track};
use crate::numerics::number::{logistic, logit};
use crate::numerics::smoothing::{Prior, Smoothed};
use crate::numerics::statistics::mean;

/// A place's recent level is the mean of this many surveys.
const RECENT_SURVEYS: usize = 3;

impl Setup {
    pub(super) fn smooth(&self, rules: &dyn SurveyRules, track: &'static Track, prior_mean: Option<f64>) -> Series {
        let spec = self.spec();
        let index = |name| spec.parameter(name).expect("a track names its model's parameters");
        let is_held = |index: &usize| self.status[*index] == Status::Held;
        let (onset, trend) = (index(track.onset), track.trend.map(index));

        let mut times = survey_times(self, track.output);
        let is_surveyed = !times.is_empty();
        if !is_surveyed {
            times.push(self.start);
        }
        let outputs_at = |time| self.model.outputs_of(&rules.state(&self.readings, time, None));
        let sample = |&time: &f64| {
            let measured = *self.measured.get(&(time as i32)).filter(|_| is_surveyed)?;
            Some(Sample { measured, part: track.part_of.map_or(1.0, |whole| outputs_at(time)[whole]) })
        };
        let samples: Vec<_> = times.iter().map(sample).collect();
        let mut points: Vec<_> = times.into_iter().map(|time| (time as i32, level(track, &outputs_at(time)))).collect();
        let sampling = weigh(&mut points, &samples);

        let recent: Vec<_> = points.iter().rev().take(RECENT_SURVEYS).map(|point| logistic(point.1)).collect();
        let prior_mean = prior_mean.unwrap_or(track.prior.fall) * (mean(&recent) / track.slows_under).min(1.0);
        let prior = match trend.filter(is_held) {
            Some(held) => Prior { fall: self.values[held], fall_spread: 0.0, ..track.prior },
            None => Prior { fall: prior_mean, ..track.prior },
        };
        let years = (points[0].0.min(self.first as i32), points[points.len() - 1].0.max(self.start as i32));
        let mut smoothed = Smoothed::of_samples(&points, &sampling, years, &prior);
        if trend.filter(is_held).is_none() {
            smoothed.limit_fall((smoothed.level(self.start) - logit(track.floor)).max(0.0) / track.years_to_floor);
        }
        let is_passed_over = self.status[onset] == Status::Preset && !spec.parameters[onset].informed_by.is_empty();
        Series {
            track,
            onset,
            at_birth: track.at_birth.map(index).filter(|index| !is_held(index)),
            trend,
            is_solved: !is_held(&onset) && !is_passed_over,
            is_surveyed,
            smoothed,
            points,
            prior_mean,
        }
    }
}

/// The surveys outside the window count only where it has none.
fn survey_times(setup: &Setup, output: usize) -> Vec<f64> {
    let time = |reading: &Reading| (reading.output == output).then_some(reading.time);
    let inside: Vec<_> = setup.in_window().filter_map(time).collect();
    if inside.is_empty() { setup.readings.iter().filter_map(time).collect() } else { inside }
}
