//! Refits to observations perturbed by their own error: the source of the rates' intervals, and of the bands
//! around constant rates.
//!
//! Resampling a handful of residuals gives intervals that are too narrow, for three reasons that are
//! each met here. The first and last surveys, from which runs start, have errors too. Residuals are
//! smaller than errors. And the size of the error is itself uncertain.

use rand_chacha::ChaCha8Rng;
use rand_distr::{ChiSquared, Distribution, StandardNormal};

use super::calibration::Calibration;
use super::error_scale::ErrorScale;
use super::history::History;
use super::objective::Objective;
use super::setup::Setup;
use crate::message::{Message, Result, ids};
use crate::numerics::least_squares::minimise;
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::Interval;
use crate::solve::Run;
use crate::solve::fixed_step::COARSE;
use crate::solve::stepping::rough_trajectory;
use crate::study::{Scenario, Study};
use crate::{limits, message};

pub const DEFAULT_REFITS: usize = 1_000;
/// The prior error counts for this many residuals beside the study's own.
const PRIOR_WEIGHT: f64 = 2.0;
/// A series that does not come from surveys is expected to err by about 5%.
const PRIOR_SERIES_ERROR: f64 = 0.05;
/// A band keeps each refit's outputs at each time, so refits times times may not pass this.
const MOST_KEPT: usize = 1_000_000;

pub struct Replicates {
    pub refits: Vec<Refit>,
    pub failed: usize,
}

pub struct Refit {
    pub setup: Setup,
}

/// This is what is known of the error of one output.
pub(crate) struct Noise {
    scale: ErrorScale,
    squares: f64,
    freedom: ChiSquared<f64>,
}

impl Replicates {
    pub fn of(setup: &Setup, count: usize, seed: u32, progress: Progress) -> Result<Self> {
        let noises = noises(setup)?;
        let refit = |index| Refit::of(setup, &noises, parallel::random(seed, index));
        let refits: Vec<_> = parallel::map(count, progress, refit).into_iter().flatten().collect();
        if refits.len() < count / 2 {
            return Err(message!(ids::REFITS_MOSTLY_FAILED, failed = count - refits.len(), count = count));
        }
        Ok(Self { failed: count - refits.len(), refits })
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
    fn of(setup: &Setup, noises: &[Noise], mut random: ChaCha8Rng) -> Option<Self> {
        // A forecast's likelihood already holds the surveys' errors, so it is perturbed in their place.
        let mut setup = if setup.forecast.is_some() { setup.clone() } else { perturbed(setup, noises, &mut random) };
        let mut objective = Objective::new(&setup, COARSE);
        objective.perturb(|| normal(&mut random));
        let minimum = minimise(&|point| objective.residuals(point), &objective.point(), &objective.bounds, 1e-5)
            .filter(|minimum| minimum.converged)?;
        objective.store(&minimum.point, &mut setup);
        Some(Self { setup })
    }

    fn run(&self, calibration: &Calibration, scenario: &Scenario, times: &[f64]) -> Result<Vec<Vec<f64>>> {
        let onward = scenario.applied_to(&calibration.outlook_of(&self.setup))?;
        joined(&self.setup, &onward, times, rough_trajectory)
    }
}

/// Gives the same study with an error added to every observation, of a size that is itself drawn for each output.
pub(crate) fn perturbed(setup: &Setup, noises: &[Noise], random: &mut ChaCha8Rng) -> Setup {
    let sizes: Vec<_> = noises.iter().map(|noise| (noise.squares / noise.freedom.sample(random)).sqrt()).collect();
    let mut setup = setup.clone();
    for reading in &mut setup.readings {
        let scale = noises[reading.output].scale;
        reading.value = scale.back(scale.of(reading.value) + sizes[reading.output] * normal(random));
    }
    setup
}

fn normal(random: &mut ChaCha8Rng) -> f64 {
    StandardNormal.sample(random)
}

pub(crate) fn noises(setup: &Setup) -> Result<Vec<Noise>> {
    let (spec, history, free) = (setup.spec(), History::of(setup)?, setup.free());
    let noise = |(output, name): (usize, &&str)| {
        let scale = ErrorScale::for_output(setup, output);
        let place = |shown: f64| scale.of(shown / spec.scale.shown_factor());
        let later = history.points.iter().filter(|point| point.output == *name && point.time > setup.first);
        let squares: Vec<_> = later.map(|point| (place(point.observed) - place(point.modelled)).powi(2)).collect();
        let leans_on_it =
            |&&index: &&usize| spec.parameters[index].informed_by.contains(name) || spec.surveys.is_none();
        let spare = squares.len().saturating_sub(free.iter().filter(leans_on_it).count());
        let prior_error = spec.surveys.map_or(PRIOR_SERIES_ERROR, |rules| rules.usual_error(output));
        Noise {
            scale,
            squares: PRIOR_WEIGHT * prior_error * prior_error + squares.iter().sum::<f64>(),
            freedom: ChiSquared::new(PRIOR_WEIGHT + spare as f64).expect("it is positive"),
        }
    };
    Ok(spec.outputs.iter().enumerate().map(noise).collect())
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
