//! How a study's observations err, and other observations that could as well have been made.

use rand_chacha::ChaCha8Rng;
use rand_distr::{ChiSquared, Distribution, StandardNormal};

use super::counts::Counts;
use super::error_scale::ErrorScale;
use super::history::History;
use super::setup::Setup;
use crate::message::Result;
use crate::study::Errors;

/// The prior error counts for this many residuals beside the study's own.
const PRIOR_WEIGHT: f64 = 2.0;
/// A series that does not come from surveys is expected to err by about 5%.
const PRIOR_SERIES_ERROR: f64 = 0.05;

pub enum Noises {
    /// There is one for each output.
    Measured(Vec<Noise>),
    Counted(Counts),
}

/// This is what is known of the error of one output.
pub struct Noise {
    scale: ErrorScale,
    squares: f64,
    freedom: ChiSquared<f64>,
}

impl Noises {
    pub fn of(setup: &Setup) -> Result<Self> {
        match setup.errors {
            Errors::Measured => of_each_output(setup).map(Self::Measured),
            Errors::Counts => Counts::of(setup).map(Self::Counted),
        }
    }

    /// Gives the same study with other observations. A measurement gets an error, of a size that is itself drawn for
    /// each output. A count is drawn afresh around the fitted model.
    pub fn perturbed(&self, setup: &Setup, random: &mut ChaCha8Rng) -> Setup {
        let mut setup = setup.clone();
        match self {
            Self::Measured(noises) => {
                let sizes: Vec<_> = noises.iter().map(|of| (of.squares / of.freedom.sample(random)).sqrt()).collect();
                for reading in &mut setup.readings {
                    let scale = noises[reading.output].scale;
                    reading.value = scale.back(scale.of(reading.value) + sizes[reading.output] * normal(random));
                }
            }
            Self::Counted(counts) => {
                setup.readings.iter_mut().zip(counts.draw(random)).for_each(|(reading, count)| reading.value = count);
            }
        }
        setup
    }
}

pub fn normal(random: &mut ChaCha8Rng) -> f64 {
    StandardNormal.sample(random)
}

fn of_each_output(setup: &Setup) -> Result<Vec<Noise>> {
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
