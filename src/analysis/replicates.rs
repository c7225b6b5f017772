//! Refits to observations shaken by their own error: the source of every interval and band.
//!
//! Resampling a handful of residuals gives intervals that are too narrow, for three reasons that are
//! each met here. The first and last surveys, from which runs start, have errors too. Residuals are
//! smaller than errors. And the size of the error is itself uncertain.

use rand_chacha::ChaCha8Rng;
use rand_distr::{ChiSquared, Distribution, StandardNormal};

use super::calibration::Calibration;
use super::fit::History;
use super::objective::{COARSE, Objective};
use super::project::joined;
use super::setup::Setup;
use super::trend;
use crate::message;
use crate::message::{Message, Result};
use crate::models::Scale;
use crate::models::number::{inside_logit, logistic, logit};
use crate::solve::least_squares::minimise;
use crate::solve::parallel::{self, Progress};
use crate::solve::{Curve, fixed};
use crate::study::Scenario;

pub const USUAL_REFITS: usize = 1_000;
/// The usual error counts for this many residuals beside the study's own.
const PRIOR_WEIGHT: f64 = 2.0;
/// Of a series that does not come from surveys: about 5%.
const USUAL_SERIES_ERROR: f64 = 0.05;
/// Years between the knots of a drift.
const DRIFT_STEP: f64 = 2.0;

pub struct Replicates {
    pub refits: Vec<Refit>,
    pub failed: usize,
}

pub struct Refit {
    pub setup: Setup,
    /// Under a trend: what a future survey would be off by, for each output, and the source of the drift.
    future: Option<(Vec<f64>, ChaCha8Rng)>,
}

/// What is known of the error of one output.
struct Noise {
    squares: f64,
    freedom: ChiSquared<f64>,
}

impl Replicates {
    pub fn of(setup: &Setup, count: usize, seed: u32, progress: Progress) -> Result<Self> {
        let noises = noises(setup)?;
        let refit = |index| Refit::of(setup, &noises, parallel::random(seed, index));
        let refits: Vec<_> = parallel::map(count, progress, refit).into_iter().flatten().collect();
        if refits.len() < count / 2 {
            return Err(message!("refits-mostly-failed", failed = count - refits.len(), count = count));
        }
        Ok(Self { failed: count - refits.len(), refits })
    }

    pub fn notice(&self) -> Option<Message> {
        (self.failed > 0)
            .then(|| message!("refits-failed", failed = self.failed, count = self.failed + self.refits.len()))
    }

    /// The outputs as shown: by refit, then by time, then by output.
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

/// What a study's intervals cover, and what they leave out.
pub fn scope(setup: &Setup) -> Message {
    match (setup.trend, setup.spec().surveys) {
        (Some(_), _) => message!("trend-bands-leave-out"),
        (None, Some(_)) => message!("constant-bands-leave-out", scope = message!("bands-leave-out")),
        (None, None) => message!("bands-leave-out"),
    }
}

impl Refit {
    fn of(setup: &Setup, noises: &[Noise], mut random: ChaCha8Rng) -> Option<Self> {
        let sizes: Vec<_> =
            noises.iter().map(|noise| (noise.squares / noise.freedom.sample(&mut random)).sqrt()).collect();
        let (mut setup, scale) = (setup.clone(), setup.spec().scale);
        for reading in &mut setup.readings {
            reading.value =
                unbounded_back(scale, unbounded(scale, reading.value) + sizes[reading.output] * normal(&mut random));
        }
        if let Some(trend) = &mut setup.trend {
            trend.usual += trend::SPREAD * normal(&mut random);
        }
        let objective = Objective::new(&setup, COARSE);
        let minimum = minimise(&|point| objective.residuals(point), &objective.point(), &objective.bounds, 1e-5)
            .filter(|minimum| minimum.converged)?;
        objective.store(&minimum.point, &mut setup);
        let is_surveyed = |output| setup.readings.iter().any(|reading| reading.output == output);
        let errors = sizes
            .iter()
            .enumerate()
            .map(|(output, size)| if is_surveyed(output) { size * normal(&mut random) } else { 0.0 })
            .collect();
        Some(Self { future: setup.trend.map(|_| (errors, random)), setup })
    }

    fn run(&self, calibration: &Calibration, scenario: &Scenario, times: &[f64]) -> Result<Vec<Vec<f64>>> {
        let mut onward = scenario.applied_to(&calibration.outlook_of(&self.setup))?;
        let future = self.setup.trend.zip(self.future.as_ref());
        if let Some((trend, (_, random))) = future {
            onward.curves.push(drift(
                trend.parts.level,
                onward.start,
                times.last().copied().unwrap_or(0.0),
                random.clone(),
            ));
        }
        let mut values = joined(&self.setup, &onward, times, |run, times| fixed::trajectory(run, times, COARSE))?;
        if let Some((_, (errors, _))) = future {
            for (time, values) in times.iter().zip(&mut values) {
                // The start is a survey already, and carries its error once.
                let part = (time - onward.start).clamp(0.0, 1.0);
                for (value, error) in
                    values.iter_mut().zip(errors).filter(|(value, error)| **error != 0.0 && **value < 100.0)
                {
                    *value = 100.0 * logistic(logit(*value / 100.0) + part * error);
                }
            }
        }
        Ok(values)
    }
}

/// A random walk in the logarithm of a parameter.
fn drift(parameter: usize, start: f64, end: f64, mut random: ChaCha8Rng) -> Curve {
    let (mut knots, mut time, mut wandered) = (vec![(start, 1.0)], start, 0.0);
    while time < end {
        (time, wandered) = (time + DRIFT_STEP, wandered + trend::DRIFT * DRIFT_STEP.sqrt() * normal(&mut random));
        knots.push((time, libm::exp(wandered)));
    }
    Curve { parameter, knots }
}

fn normal(random: &mut ChaCha8Rng) -> f64 {
    StandardNormal.sample(random)
}

/// The scale on which errors are added, so that a share stays a share and a count stays positive.
fn unbounded(scale: Scale, value: f64) -> f64 {
    if scale == Scale::Share { inside_logit(value) } else { libm::log(value.max(0.5)) }
}

fn unbounded_back(scale: Scale, value: f64) -> f64 {
    if scale == Scale::Share { logistic(value) } else { libm::exp(value) }
}

fn noises(setup: &Setup) -> Result<Vec<Noise>> {
    let (spec, history, free) = (setup.spec(), History::of(setup)?, setup.free());
    let place = |shown: f64| unbounded(spec.scale, shown / spec.scale.shown_factor());
    let noise = |(output, name): (usize, &&str)| {
        let later = history.points.iter().filter(|point| point.output == *name && point.time > setup.first);
        let squares: Vec<_> = later.map(|point| (place(point.observed) - place(point.modelled)).powi(2)).collect();
        let leans_on_it =
            |&&index: &&usize| spec.parameters[index].informed_by.contains(name) || spec.surveys.is_none();
        let spare = squares.len().saturating_sub(free.iter().filter(leans_on_it).count());
        let usual = spec.surveys.map_or(USUAL_SERIES_ERROR, |rules| rules.usual_error(output));
        Noise {
            squares: PRIOR_WEIGHT * usual * usual + squares.iter().sum::<f64>(),
            freedom: ChiSquared::new(PRIOR_WEIGHT + spare as f64).expect("it is positive"),
        }
    };
    Ok(spec.outputs.iter().enumerate().map(noise).collect())
}
