//! Which inputs account for the variation in an output, when all of them vary at once?

use serde::{Deserialize, Serialize};

use super::experiment::{Design, Experiment};
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::Progress;
use crate::solve::sobol::{Indices, estimate_in_batches};
use crate::study::Study;
use crate::table::{Cell, Table};
use crate::{limits, message, row};

const DEFAULT_SAMPLES: usize = 16_384;
/// A stiff model takes many steps, and gets fewer samples unasked: about this many steps in all, for each input.
const DEFAULT_STEPS: usize = 4_000_000;
/// So does a model with more than this many compartments times inputs.
const USUAL_SIZE: usize = 200;
const FEWEST_DEFAULT_SAMPLES: usize = 256;
/// An interval wider than this calls for more samples.
const TOO_WIDE: f64 = 0.1;

/// Sobol indices, which divide each response's variance among the factors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sobol {
    /// The factors and responses.
    pub design: Design,
    /// The base sample size. See [`Self::runs`] for the number of model runs.
    pub samples: usize,
    /// The indices, by response and then by factor. `None` marks a response that does not vary.
    pub indices: Vec<Option<Vec<Indices>>>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

impl Sobol {
    /// Returns the number of model runs in the sample: `samples * (factors + 2)`.
    pub fn runs(&self) -> usize {
        self.samples * (self.design.factors.len() + 2)
    }

    /// Returns whether the confidence interval of any index is wider than 0.1.
    pub fn needs_more_samples(&self) -> bool {
        let mut all = self.indices.iter().flatten().flatten().flat_map(|indices| [indices.first, indices.total]);
        all.any(|index| index.interval.high - index.interval.low > TOO_WIDE)
    }
}

impl Analysis for Sobol {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let experiment = Experiment::new(study)?;
        let ensemble = experiment.ensemble()?;
        let size = (experiment.design.factors.len() + 2) * experiment.run.state.len();
        let default = (DEFAULT_STEPS / (ensemble.steps() * size.div_ceil(USUAL_SIZE)).max(1))
            .next_power_of_two()
            .clamp(FEWEST_DEFAULT_SAMPLES, DEFAULT_SAMPLES);
        let samples = limits::samples(study.samples, default, limits::SOBOL_SAMPLES)?;
        let shape = (experiment.design.factors.len(), ensemble.responses());
        let function = || {
            let mut runner = ensemble.runner();
            move |point: &[_], responses: &mut [_]| runner.respond(point, responses)
        };
        let (indices, failed) = estimate_in_batches(function, shape, samples, study.seed, progress)?;

        let notices = experiment.sampling_notices(indices.iter().map(Option::is_some), failed, samples);
        let mut sobol = Self { design: experiment.design, samples, indices, notices };
        if sobol.needs_more_samples() {
            sobol.notices.push(message!(ids::SOBOL_MORE_SAMPLES, width = TOO_WIDE));
        }
        Ok(sobol)
    }

    fn table(&self) -> Table {
        let mut rows = Vec::new();
        for (response, indices) in self.design.responses.iter().zip(&self.indices) {
            for (at, factor) in self.design.factors.iter().enumerate() {
                let mut row = row![response, &factor.name];
                let both = indices.iter().flat_map(|indices| [indices[at].first, indices[at].total]);
                row.extend(both.flat_map(|index| row![index.value, index.interval.low, index.interval.high]));
                row.resize(8, Cell::Empty);
                rows.push(row);
            }
        }
        Table {
            columns: &["output", "parameter", "first", "first_low", "first_high", "total", "total_low", "total_high"],
            rows,
        }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
