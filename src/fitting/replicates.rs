//! Refits to observations perturbed by their own error: the source of the rates' intervals, and of the bands
//! around constant rates.
//!
//! Resampling a handful of residuals gives intervals that are too narrow, for three reasons that are
//! each met here. The first and last surveys, from which runs start, have errors too. Residuals are
//! smaller than errors. And the size of the error is itself uncertain.

use rand_chacha::ChaCha8Rng;

use super::calibration::Calibration;
use super::noise::{Noises, normal};
use super::objective::{Objective, Tangent};
use super::setup::Setup;
use super::ties;
use crate::message::{Message, Result, ids};
use crate::numerics::least_squares::{minimise, polish};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::Interval;
use crate::solve::Run;
use crate::solve::fixed_step::COARSE;
use crate::solve::stepping::rough_trajectory;
use crate::study::{Scenario, Study};
use crate::{limits, message};

pub const DEFAULT_REFITS: usize = 1_000;
/// A band keeps each refit's outputs at each time, so refits times times may not pass this.
const MOST_KEPT: usize = 1_000_000;

pub struct Replicates {
    pub refits: Vec<Refit>,
    pub failed: usize,
}

pub struct Refit {
    pub setup: Setup,
}

impl Replicates {
    pub fn of(setup: &Setup, count: usize, seed: u32, progress: Progress) -> Result<Self> {
        let (noises, objective) = (Noises::of(setup)?, Objective::new(setup, COARSE));
        // Refits that all started from the estimates would stay near them, however little the data say.
        let starts = ties::equally_good(setup, &objective);
        let tangent = (setup.ties.is_empty() && !setup.model.is_vetted()).then(|| objective.tangent()).flatten();
        let refit = |index: usize| {
            Refit::of(setup, &noises, (&starts[index % starts.len()], tangent.as_ref()), parallel::random(seed, index))
        };
        let refits: Vec<_> = parallel::map(count, progress, refit).into_iter().flatten().collect();
        if refits.len() < count / 2 {
            return Err(message!(ids::REFITS_MOSTLY_FAILED, failed = count - refits.len(), count = count));
        }
        Ok(Self { failed: count - refits.len(), refits })
    }

    /// Gives each refit's value of a parameter.
    pub(crate) fn sample(&self, parameter: usize) -> Vec<f64> {
        self.refits.iter().map(|refit| refit.setup.values[parameter]).collect()
    }

    /// Gives the middle 95% of the refits, widened if need be to hold the estimate.
    pub(crate) fn interval(&self, setup: &Setup, parameter: usize) -> Interval {
        Interval::of_sample(&mut self.sample(parameter)).including(setup.values[parameter])
    }

    pub fn notice(&self) -> Option<Message> {
        (self.failed > 0)
            .then(|| message!(ids::REFITS_FAILED, failed = self.failed, count = self.failed + self.refits.len()))
    }

    /// Gives the outputs as shown: by refit, then by time, then by output.
    pub fn runs(
        &self,
        calibration: &Calibration,
        scenario: &Scenario,
        times: &[f64],
        progress: Progress,
    ) -> Result<Vec<Vec<Vec<f64>>>> {
        parallel::map(self.refits.len(), progress, |index| self.refits[index].run(calibration, scenario, times))
            .into_iter()
            .collect()
    }
}

/// Gives how many refits stand behind a band or a chance. A link may carry a number that was meant for another
/// analysis, so one that is out of range is named and not refused.
pub(crate) fn count_for(study: &Study, times: usize, notices: &mut Vec<Message>) -> usize {
    let asked = study.samples.unwrap_or(DEFAULT_REFITS);
    let count = asked.clamp(*limits::REFITS.start(), (*limits::REFITS.end()).min(MOST_KEPT / times));
    if count != asked {
        notices.push(message!(ids::SAMPLES_ADJUSTED, asked = asked, count = count));
    }
    count
}

/// Gives what a study's intervals cover, and what they leave out.
pub fn scope(setup: &Setup) -> Message {
    match (&setup.forecast, setup.spec().surveys) {
        (Some(_), _) => message!(ids::TREND_BANDS_LEAVE_OUT),
        (None, Some(_)) => message!(ids::CONSTANT_BANDS_LEAVE_OUT, scope = message!(ids::BANDS_LEAVE_OUT)),
        (None, None) => message!(ids::SERIES_BANDS_LEAVE_OUT),
    }
}

impl Refit {
    fn of(
        setup: &Setup,
        noises: &Noises,
        (start, tangent): (&[f64], Option<&Tangent>),
        mut random: ChaCha8Rng,
    ) -> Option<Self> {
        // A forecast's likelihood already holds the surveys' errors, so it is perturbed in their place.
        let mut setup = if setup.forecast.is_some() { setup.clone() } else { noises.perturbed(setup, &mut random) };
        let mut objective = Objective::new(&setup, COARSE);
        objective.perturb(|| normal(&mut random));
        let (residuals, bounds) = (&|point: &[_]| objective.residuals(point), &objective.bounds);
        // The fitted model's tangent leads so near to the answer that a run or two finish the search.
        let quickly = |tangent| {
            let guess = minimise(&|point| objective.residuals_along(tangent, point), start, bounds, 1e-5)?;
            polish(residuals, &guess.point, bounds)
        };
        let in_full = || Some(minimise(residuals, start, bounds, 1e-5).filter(|minimum| minimum.converged)?.point);
        objective.store(&tangent.and_then(quickly).or_else(in_full)?, &mut setup);
        Some(Self { setup })
    }

    fn run(&self, calibration: &Calibration, scenario: &Scenario, times: &[f64]) -> Result<Vec<Vec<f64>>> {
        let onward = scenario.applied_to(&calibration.outlook_of(&self.setup))?;
        joined(&self.setup, &onward, times, rough_trajectory)
    }
}

/// Times before the projection's start are read from the run across the surveys.
pub fn joined(
    setup: &Setup,
    onward: &Run,
    times: &[f64],
    solve: impl Fn(&Run, &[f64]) -> Result<Vec<Vec<f64>>>,
) -> Result<Vec<Vec<f64>>> {
    let (before, after) = times.split_at(times.partition_point(|time| *time < onward.start));
    let mut values = if before.is_empty() { Vec::new() } else { solve(&setup.past(), before)? };
    values.extend(solve(onward, after)?);
    Ok(values)
}

pub(crate) fn band_of_runs(centre: &[Vec<f64>], runs: &[Vec<Vec<f64>>]) -> Vec<Vec<Interval>> {
    let interval = |time: usize, output: usize| {
        let mut sample: Vec<_> = runs.iter().map(|run| run[time][output]).collect();
        Interval::of_sample(&mut sample).including(centre[time][output])
    };
    (0..centre.len()).map(|time| (0..centre[time].len()).map(|output| interval(time, output)).collect()).collect()
}
