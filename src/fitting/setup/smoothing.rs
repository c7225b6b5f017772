//! Smoothing one share through a setup's surveys.

use super::inputs::Setup;
use crate::fitting::forecast::{Sample, Series, weigh};
use crate::fitting::status::Status;
use crate::models::surveys::{Reading, SurveyRules, Track};
use crate::numerics::number::{inside_logit, logistic, logit};
use crate::numerics::smoothing::{Point, Prior, Sampling, Smoothed};
use crate::numerics::statistics::mean;

/// A place's recent level is the mean of this many surveys.
const RECENT_SURVEYS: usize = 3;
/// A district's sample is small, so its least figure is this many times a nation's.
const DISTRICTS_LEAST_SHARES: f64 = 2.0;
/// Severe cases are at least this part of all cases, whatever one survey found.
const LEAST_PART: f64 = 0.03;
/// No forecast reaches its floor before this year. Past the floor, a higher survey would give a lower forecast.
const LAST_FORECAST_YEAR: f64 = 2045.0;

impl Setup {
    pub(super) fn smooth(&self, rules: &dyn SurveyRules, track: &'static Track, prior_mean: Option<f64>) -> Series {
        let spec = self.spec();
        let index = |name| spec.parameter(name).expect("a track names its model's parameters");
        let is_held = |index: &usize| self.status[*index] == Status::Held;
        let (onset, trend) = (index(track.onset), track.trend.map(index));
        let held_fall = trend.filter(is_held).map(|held| self.values[held]);
        let usual_fall = prior_mean.unwrap_or(track.prior.fall);

        let is_surveyed = self.readings.iter().any(|reading| reading.output == track.output);
        let parent =
            self.parents.get(&track.output).filter(|_| is_surveyed).and_then(|parent| {
                Some((parent, rules.gap_prior(track.output, parent.is_province, parent.is_of_a_city)?))
            });
        let (points, sampling) = self.points(rules, track, if parent.is_some() { DISTRICTS_LEAST_SHARES } else { 1.0 });
        let years = (points[0].0.min(self.first as i32), points[points.len() - 1].0.max(self.start as i32));
        let prior = match held_fall {
            Some(fall) => Prior { fall, fall_spread: 0.0, ..track.prior },
            None => slowed_prior(track, usual_fall, &points),
        };
        let mut smoothed = match &parent {
            None => Smoothed::of_samples(&points, &sampling, years, &prior),
            Some((parent, gap)) => {
                let least = rules.least_share(track.output);
                let level = |&(year, percent): &(i32, f64)| (year, inside_logit(raised(percent / 100.0, least)));
                let surveys: Vec<_> = parent.figures.iter().map(level).collect();
                let span = (surveys[0].0.min(years.0), surveys[surveys.len() - 1].0);
                let mut whole = Smoothed::of(&surveys, span, &slowed_prior(track, usual_fall, &surveys));
                keep_off_the_floor(&mut whole, track, span.1);
                whole.of_a_part(&surveys, (&points, &sampling), years, gap, held_fall)
            }
        };
        if held_fall.is_none() {
            keep_off_the_floor(&mut smoothed, track, years.1);
        }
        let is_passed_over = self.status[onset] == Status::Preset && !spec.parameters[onset].informed_by.is_empty();
        Series {
            track,
            onset,
            at_birth: track.at_birth.map(index).filter(|index| !is_held(index)),
            trend,
            is_solved: !is_held(&onset) && !is_passed_over,
            is_surveyed,
            usual_error: if parent.is_some() { smoothed.error } else { track.prior.error },
            parent: parent.map(|(parent, _)| parent.name),
            smoothed,
            points,
            prior_mean: prior.fall,
        }
    }

    /// Gives a track's surveys as logits. No figure is under `least_shares` times its indicator's least share.
    fn points(&self, rules: &dyn SurveyRules, track: &Track, least_shares: f64) -> (Vec<Point>, Sampling) {
        let surveyed = survey_times(self, track.output);
        let point = |&time: &f64| {
            let outputs = self.model.outputs_of(&rules.state(&self.readings, time, None));
            let share = |output: usize| raised(outputs[output], least_shares * rules.least_share(output));
            let whole = track.part_of.map_or(1.0, share);
            let measured = self.measured.get(&(time as i32)).filter(|_| !surveyed.is_empty());
            let sample = measured.map(|&measured| Sample { measured, part: whole });
            let least = if track.part_of.is_some() { LEAST_PART } else { 0.0 };
            ((time as i32, inside_logit(raised(share(track.output) / whole, least))), sample)
        };
        let times = if surveyed.is_empty() { &[self.start] } else { &surveyed[..] };
        let (mut points, samples): (Vec<_>, Vec<_>) = times.iter().map(point).unzip();
        let sampling = weigh(&mut points, &samples);
        (points, sampling)
    }
}

/// Raises a share to at least `least`. Of two shares that are both raised, the higher stays a little higher.
fn raised(share: f64, least: f64) -> f64 {
    share.max(least + 0.02 * share)
}

/// The surveys outside the window count only where it has none.
fn survey_times(setup: &Setup, output: usize) -> Vec<f64> {
    let time = |reading: &Reading| (reading.output == output).then_some(reading.time);
    let inside: Vec<_> = setup.in_window().filter_map(time).collect();
    if inside.is_empty() { setup.readings.iter().filter_map(time).collect() } else { inside }
}

/// Gives the prior for a place, whose fall is slower where its level is already low.
fn slowed_prior(track: &Track, usual_fall: f64, points: &[Point]) -> Prior {
    let (&(year, latest), earlier) = points.split_last().expect("there are points");
    let recent: Vec<_> = earlier.iter().rev().take(RECENT_SURVEYS).map(|point| logistic(point.1)).collect();
    let slowing = |share: f64| (share / track.slows_under).min(1.0);
    // A faster fall must never undo a higher latest survey. So that survey counts only if it is alone, and then weakly.
    let part = match recent[..] {
        [] => libm::pow(slowing(logistic(latest)), 1.0 / (usual_fall * years_to_floor(track, year)).max(1.0)),
        _ => slowing(mean(&recent)),
    };
    Prior { fall: usual_fall * part, ..track.prior }
}

fn years_to_floor(track: &Track, from: i32) -> f64 {
    track.years_to_floor.max(LAST_FORECAST_YEAR - f64::from(from))
}

fn keep_off_the_floor(smoothed: &mut Smoothed, track: &Track, last_year: i32) {
    smoothed.limit_fall_by(|level| (level - logit(track.floor)).max(0.0) / years_to_floor(track, last_year));
}
