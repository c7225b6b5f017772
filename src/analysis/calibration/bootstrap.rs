//! How far could the fitted rates be off, given the error of the surveys?

use serde::{Deserialize, Serialize};

use super::agreement;
use super::walks::{self, Detail};
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::fitting::objective::Objective;
use crate::fitting::replicates::{self, DEFAULT_REFITS, Replicates};
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::Interval;
use crate::solve::fixed_step::COARSE;
use crate::study::Study;
use crate::table::Table;
use crate::{limits, message, row};

const BINS: usize = 30;

/// A 95% bootstrap interval for each fitted parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bootstrap {
    /// The bootstrap distribution of each fitted parameter.
    pub spreads: Vec<Spread>,
    /// The number of refits that succeeded.
    pub refits: usize,
    /// The number of refits that failed.
    pub failed: usize,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The bootstrap distribution of one parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    /// The name of the parameter.
    pub parameter: String,
    /// The value from the original fit.
    pub estimate: f64,
    /// The 95% percentile interval, widened if necessary to contain `estimate`.
    pub interval: Interval,
    /// The midpoint and count of each bin. The bins cover the interval and a little beyond.
    pub histogram: Vec<(f64, usize)>,
}

impl Analysis for Bootstrap {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let count = limits::samples(study.samples, DEFAULT_REFITS, limits::REFITS)?;
        let calibration = Calibration::with_estimates(study)?;
        let (setup, mut notices) = (&calibration.setup, calibration.notices.clone());
        let replicates = Replicates::of(setup, count, study.seed, progress)?;
        let objective = Objective::new(setup, COARSE);
        let (_, walks) = walks::all(&calibration, &objective, Detail::RoughEnds, &|_| {});
        notices.push(agreement::window(setup));
        notices.extend(agreement::disagreements(setup, &replicates, &walks));
        notices.extend(replicates.notice());
        notices.push(replicates::scope(setup));
        let spread = |index: usize| {
            let interval = replicates.interval(setup, index);
            Spread {
                parameter: setup.spec().parameters[index].name.into(),
                estimate: setup.values[index],
                interval,
                histogram: histogram(&replicates.sample(index), interval),
            }
        };
        let reaches_its_bound = |&index: &usize| {
            !setup.is_tied(index) && replicates.interval(setup, index).high == setup.spec().parameters[index].limits.1
        };
        for parameter in setup.free().into_iter().filter(reaches_its_bound).map(|index| &setup.spec().parameters[index])
        {
            notices.push(message!(
                ids::INTERVAL_AT_BOUND,
                name = setup.spec().term(parameter.name),
                value = parameter.limits.1
            ));
        }
        let spreads = setup.free().into_iter().map(spread).collect();
        Ok(Self { spreads, refits: replicates.refits.len(), failed: replicates.failed, notices })
    }

    fn table(&self) -> Table {
        let rows = self.spreads.iter().map(|of| row![&of.parameter, of.estimate, of.interval.low, of.interval.high]);
        Table { columns: &["parameter", "estimate", "low", "high"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

fn histogram(sample: &[f64], interval: Interval) -> Vec<(f64, usize)> {
    // A long tail would squeeze all the rest into one bin.
    let margin = 0.25 * (interval.high - interval.low);
    let low = sample.iter().copied().fold(f64::MAX, f64::min).max(interval.low - margin);
    let high = sample.iter().copied().fold(f64::MIN, f64::max).min(interval.high + margin);
    let width = (high - low) / BINS as f64;
    let mut bins: Vec<_> = (0..BINS).map(|bin| (low + (bin as f64 + 0.5) * width, 0)).collect();
    for value in sample.iter().filter(|value| (low..=high).contains(*value)) {
        bins[(((value - low) / width) as usize).min(BINS - 1)].1 += 1;
    }
    bins
}
