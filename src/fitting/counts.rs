//! Observations that are counts of cases: Poisson's likelihood, widened where they vary more than it allows.

use rand_chacha::ChaCha8Rng;
use rand_distr::{Distribution, Gamma, Poisson};

use super::history::History;
use super::setup::Setup;
use crate::message;
use crate::message::{Message, Result, ids};
use crate::numerics::number::{Dual, chain};
use crate::table::round_significant;

/// A model that expects nobody is taken to expect this many, so that a case there is unlikely but not impossible.
const FEWEST_EXPECTED: f64 = 1e-9;
/// Where fewer than this are expected and none is seen, a count says nothing of the counts' spread.
const FEWEST_TELLING: f64 = 0.5;
/// A reader is told of a spread beyond this.
const NOTABLE_DISPERSION: f64 = 2.0;

/// Gives the deviance residual. Their squares add up to twice the log-likelihood that the model falls short by.
pub fn residual(expected: Dual, count: f64) -> Dual {
    let mean = expected.re.max(FEWEST_EXPECTED);
    // Near a perfect match the deviance is lost in rounding, and is Pearson's.
    if (mean - count).abs() < 1e-5 * count {
        return (expected - count) / count.sqrt();
    }
    let surprise = if count > 0.0 { count * libm::log(count / mean) } else { 0.0 };
    let residual = (2.0 * (surprise + mean - count)).sqrt().copysign(mean - count);
    chain(expected, residual, if expected.re > FEWEST_EXPECTED { (1.0 - count / mean) / residual } else { 0.0 })
}

pub struct Counts {
    /// The fitted model expects these, one for each reading.
    means: Vec<f64>,
    /// A count's variance is this many times its mean. It is Pearson's estimate, and at least 1.
    pub dispersion: f64,
    /// That estimate rests on this many spare counts.
    pub freedom: usize,
}

impl Counts {
    pub fn of(setup: &Setup) -> Result<Self> {
        let points = History::of(setup)?.points;
        let telling =
            points.iter().filter(|of| of.time > setup.first && of.observed.max(of.modelled) >= FEWEST_TELLING);
        let squares: Vec<_> =
            telling.map(|of| (of.observed - of.modelled).powi(2) / of.modelled.max(FEWEST_TELLING)).collect();
        let freedom = squares.len().saturating_sub(setup.free().len());
        let dispersion = if freedom > 0 { (squares.iter().sum::<f64>() / freedom as f64).max(1.0) } else { 1.0 };
        Ok(Self { means: points.iter().map(|point| point.modelled).collect(), dispersion, freedom })
    }

    pub fn notice(&self) -> Option<Message> {
        let times = round_significant(self.dispersion.sqrt(), 2);
        (self.dispersion > NOTABLE_DISPERSION).then(|| message!(ids::COUNTS_DISPERSED, times = times))
    }

    /// Draws a count for each reading: a Poisson one, or a negative binomial one where they vary more.
    pub fn draw(&self, random: &mut ChaCha8Rng) -> Vec<f64> {
        let extra = self.dispersion - 1.0;
        let count = |&mean: &f64| {
            let mean = Gamma::new(mean / extra, extra).map_or(mean, |spread| spread.sample(random));
            Poisson::new(mean).map_or(0.0, |poisson| poisson.sample(random))
        };
        self.means.iter().map(count).collect()
    }
}
