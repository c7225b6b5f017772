//! Which way does each input push an output? Partial rank correlations on a Latin hypercube
//! (Marino et al. 2008, doi:10.1016/j.jtbi.2008.04.011).

use nalgebra::{DMatrix, DVector};
use rand::RngExt;
use rand::seq::SliceRandom;
use serde::{Deserialize, Serialize};

use super::experiment::{Design, Experiment};
use crate::analysis::answer::Analysis;
use crate::message::{Message, Result, ids};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::Interval;
use crate::solve::bounds::succeeded;
use crate::study::{Study, Subject};
use crate::table::Table;
use crate::{limits, message, row};

pub const DEFAULT_SAMPLES: usize = 5_000;
const CHUNK: usize = 128;

/// Partial rank correlation coefficients (PRCC), which show which way each factor pushes each response.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prcc {
    /// The factors and responses.
    pub design: Design,
    /// The size of the Latin hypercube sample.
    pub samples: usize,
    /// The correlations, indexed by response and then by factor. `None` marks a response that does not vary.
    pub correlations: Vec<Option<Vec<Correlation>>>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The partial rank correlation between one factor and one response.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Correlation {
    /// The coefficient, from -1 to 1.
    pub value: f64,
    /// The 95% confidence interval, by Fisher's transformation.
    pub interval: Interval,
}

impl Analysis for Prcc {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let samples = limits::samples(study.samples, DEFAULT_SAMPLES, limits::PRCC_SAMPLES)?;
        let mut experiment = Experiment::new(study)?;
        let papers_range =
            study.spec()?.threshold.prcc_range.filter(|_| study.of == Subject::Threshold && study.spread.is_none());
        if let Some(range) = papers_range {
            let unset = experiment.design.factors.iter_mut().filter(|factor| !study.ranges.contains_key(&factor.name));
            for factor in unset {
                (factor.low, factor.high) = range;
            }
            experiment.notices.push(message!(ids::PRCC_PAPERS_RANGE, low = range.0, high = range.1));
        }
        let (ensemble, factors) = (experiment.ensemble()?, experiment.design.factors.len());
        limits::count("samples", samples, factors + 10..=*limits::PRCC_SAMPLES.end())?;
        let points = latin_hypercube(factors, samples, study.seed);
        let chunks: Vec<_> = points.chunks(CHUNK).collect();
        let responses =
            parallel::map(chunks.len(), progress, |chunk| ensemble.responses_at(chunks[chunk])).into_iter().flatten();
        let kept: Vec<_> = points
            .iter()
            .zip(responses)
            .filter(|(_, responses)| responses.iter().all(|value| succeeded(*value)))
            .collect();
        let failed = samples - kept.len();
        if failed > samples / 2 || kept.len() < factors + 5 {
            return Err(message!(ids::SAMPLES_MOSTLY_FAILED, failed = failed, count = samples));
        }

        let inputs: Vec<_> =
            (0..factors).map(|factor| standard_ranks(kept.iter().map(|(point, _)| point[factor]).collect())).collect();
        let inputs = DMatrix::from_columns(&inputs);
        let inverse = inputs.tr_mul(&inputs).try_inverse().ok_or(message!(
            ids::SAMPLES_MOSTLY_FAILED,
            failed = failed,
            count = samples
        ))?;
        let of_response = |response: usize| {
            let values: Vec<_> = kept.iter().map(|(_, responses)| responses[response]).collect();
            let varies = values.iter().any(|value| (value - values[0]).abs() > 1e-10 * value.abs());
            varies.then(|| partial_correlations(&inverse, &inputs.tr_mul(&standard_ranks(values)), kept.len()))
        };
        let correlations: Vec<_> = (0..ensemble.responses()).map(of_response).collect();
        let notices = experiment.sampling_notices(correlations.iter().map(Option::is_some), failed, samples);
        Ok(Self { design: experiment.design, samples, correlations, notices })
    }

    fn table(&self) -> Table {
        let mut rows = Vec::new();
        for (response, correlations) in self.design.responses.iter().zip(&self.correlations) {
            for (at, factor) in self.design.factors.iter().enumerate() {
                let of = correlations.as_ref().map(|correlations| correlations[at]);
                rows.push(row![
                    response,
                    &factor.name,
                    of.map(|of| of.value),
                    of.map(|of| of.interval.low),
                    of.map(|of| of.interval.high)
                ]);
            }
        }
        Table { columns: &["output", "parameter", "prcc", "low", "high"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

/// Each input's range is cut into as many strips as there are samples, and each strip is used once.
fn latin_hypercube(inputs: usize, samples: usize, seed: u32) -> Vec<Vec<f64>> {
    let mut points = vec![Vec::with_capacity(inputs); samples];
    for input in 0..inputs {
        let (mut random, mut strips) = (parallel::random(seed, input), (0..samples as u32).collect::<Vec<_>>());
        strips.shuffle(&mut random);
        for (point, strip) in points.iter_mut().zip(strips) {
            point.push((f64::from(strip) + random.random::<f64>()) / samples as f64);
        }
    }
    points
}

/// Gives ranks with mean 0 and length 1. Ties share their mean rank.
fn standard_ranks(values: Vec<f64>) -> DVector<f64> {
    let mut order: Vec<_> = (0..values.len()).collect();
    order.sort_unstable_by(|&a, &b| values[a].total_cmp(&values[b]));
    let (mut ranks, mut below) = (DVector::zeros(values.len()), 0);
    for tied in order.chunk_by(|&a, &b| values[a] == values[b]) {
        for &index in tied.iter() {
            ranks[index] = below as f64 + (tied.len() as f64 - values.len() as f64) / 2.0;
        }
        below += tied.len();
    }
    ranks.normalize()
}

/// Works from the regression of the response on all inputs, and gives Fisher's interval.
fn partial_correlations(inverse: &DMatrix<f64>, plain: &DVector<f64>, samples: usize) -> Vec<Correlation> {
    let weights = inverse * plain;
    let unexplained = (1.0 - plain.dot(&weights)).max(1e-12);
    let margin = 1.96 / ((samples - plain.len() - 2) as f64).sqrt();
    let correlation = |(input, weight): (usize, &f64)| {
        let value = weight / (weight * weight + unexplained * inverse[(input, input)]).sqrt();
        let [low, high] = [-margin, margin].map(|shift| libm::tanh(libm::atanh(value) + shift));
        Correlation { value, interval: Interval { low, high } }
    };
    weights.iter().enumerate().map(correlation).collect()
}
