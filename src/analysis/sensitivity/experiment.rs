//! What the sensitivity analyses share: which run, which inputs over which ranges, and read when.

use serde::{Deserialize, Serialize};

use crate::analysis::unsurveyed;
use crate::fitting::Calibration;
use crate::message::{Message, Result, ids};
use crate::models::{Parameter, THRESHOLD};
use crate::solve::ensembles::{Ensemble, Input, Slot};
use crate::solve::{Run, threshold};
use crate::study::unused::naming;
use crate::study::{Method, Study, Subject};
use crate::{limits, message};

pub const DEFAULT_SPREAD: f64 = 0.2;
/// This many standard deviations each way hold 95%.
const DEVIATIONS_IN_RANGE: f64 = 1.96;

pub struct Experiment {
    pub run: Run,
    pub subject: Subject,
    pub design: Design,
    pub notices: Vec<Message>,
}

/// The design of a sensitivity analysis: what is varied, what is measured, and when.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Design {
    /// The time at which each run starts, on the model's clock.
    pub start: f64,
    /// The time at which the responses are read.
    pub end: f64,
    /// The inputs that are varied.
    pub factors: Vec<Factor>,
    /// The names of the responses: the model's outputs, or `threshold`.
    pub responses: Vec<String>,
}

/// An input of a sensitivity analysis: a parameter, or a compartment's starting value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Factor {
    /// The name of the parameter or compartment.
    pub name: String,
    /// The factor's value in the study.
    pub value: f64,
    /// The lower end of the range that is sampled.
    pub low: f64,
    /// The upper end of the range that is sampled.
    pub high: f64,
}

impl Experiment {
    pub fn new(study: &Study) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (setup, spec) = (&calibration.setup, calibration.setup.spec());
        if study.of == Subject::Threshold && !spec.has_threshold() {
            return Err(message!(ids::THRESHOLD_UNDECLARED));
        }
        // As in the paper, the usual question is about the surveyed years. A forecast is about those to come.
        let is_of_a_forecast = study.of == Subject::Outputs && setup.method() == Some(Method::Trend);
        let looks_back = setup.first < setup.start && !is_of_a_forecast;
        let end = study.at.unwrap_or(if looks_back { setup.start } else { setup.until });
        limits::within("at", end, (setup.first, setup.start + spec.clock.horizon()))?;
        let is_past = study.of == Subject::Outputs && end <= setup.start;
        let (mut run, mut names, responses): (_, Vec<_>, &[&str]) = match study.of {
            Subject::Threshold => (calibration.outlook(), spec.threshold.factors.to_vec(), &[THRESHOLD]),
            Subject::Outputs => {
                let run = if is_past { setup.past() } else { calibration.outlook() };
                let is_varied = |(parameter, value): &(&Parameter, &f64)| {
                    parameter.varied || (parameter.is_trend && !is_past && **value != 0.0)
                };
                let varied = spec.parameters.iter().zip(&run.parameters).filter(is_varied);
                let names = varied.map(|(parameter, _)| parameter.name).collect();
                (run, names, spec.outputs)
            }
        };
        // A compartment cannot be varied alone in a run: the shares would no longer add up.
        let can_add = |name: &&str| study.of == Subject::Threshold || spec.compartment(name).is_none();
        let added: Vec<_> =
            study.ranges.keys().map(String::as_str).filter(|name| !names.contains(name)).filter(can_add).collect();
        names.extend(added);
        if names.is_empty() {
            return Err(message!(ids::NOTHING_TO_VARY));
        }

        let spread = study.spread.unwrap_or(DEFAULT_SPREAD);
        let factor = |name: &str| {
            let slot = slot(&run, name)?;
            let value = *slot.of(&mut run.state, &mut run.parameters);
            let (least, most) = match slot {
                Slot::Parameter(index) => spec.parameters[index].limits,
                Slot::State(_) => (0.0, spec.scale.largest()),
            };
            // A pace may be near zero and still be in doubt, so a part of its size would be no fair range.
            let doubt = match (slot, &setup.forecast) {
                (Slot::Parameter(index), Some(forecast)) if study.spread.is_none() => {
                    DEVIATIONS_IN_RANGE * forecast.deviation_of_pace(index, setup.start)
                }
                _ => 0.0,
            };
            let reach = doubt.max(spread * value.abs());
            let around = ((value - reach).max(least), (value + reach).min(most));
            let (low, high) = study.ranges.get(name).copied().unwrap_or(around);
            Ok(Factor { name: name.into(), value, low, high })
        };
        let factors = names.into_iter().map(factor).collect::<Result<_>>()?;
        let design =
            Design { start: run.start, end, factors, responses: responses.iter().map(|&name| name.into()).collect() };
        let mut notices = calibration.notices;
        if study.of == Subject::Outputs {
            unsurveyed::add_notices(setup, &mut notices);
        }
        if study.of == Subject::Threshold && !run.model.is_vetted() {
            notices.extend(threshold::notices(&run));
            let end = setup.until.max(run.start + 20.0 * spec.clock.year());
            notices.extend(run.varies_with_time(end).then(|| message!(ids::THRESHOLD_FROZEN)));
        }
        if is_past && !study.future.is_empty() {
            notices.push(message!(ids::WHAT_IF_COMES_LATER, time = end));
        }
        if study.until.is_some_and(|until| until != end) {
            notices.extend(naming(vec!["until".into()]));
        }
        Ok(Self { run, subject: study.of, design, notices })
    }

    pub fn inputs(&self) -> Result<Vec<Input>> {
        let input =
            |factor: &Factor| Ok(Input { slot: slot(&self.run, &factor.name)?, low: factor.low, high: factor.high });
        self.design.factors.iter().map(input).collect()
    }

    pub fn ensemble(&self) -> Result<Ensemble> {
        match self.subject {
            Subject::Threshold => Ok(Ensemble::of_threshold(&self.run, self.inputs()?)),
            Subject::Outputs => Ensemble::of_outputs(&self.run, self.inputs()?, self.design.end),
        }
    }

    /// Gives what the reader must be told of a sampled result.
    pub fn sampling_notices(&self, varies: impl Iterator<Item = bool>, failed: usize, samples: usize) -> Vec<Message> {
        let mut notices = self.notices.clone();
        if failed > 0 {
            notices.push(message!(ids::SAMPLES_FAILED, failed = failed, count = samples));
        }
        let constant = self.design.responses.iter().zip(varies).filter(|(_, varies)| !varies);
        let spec = self.run.model.spec();
        let term = |name| if self.subject == Subject::Threshold { spec.threshold_term() } else { spec.term(name) };
        notices.extend(constant.map(|(response, _)| message!(ids::OUTPUT_CONSTANT, output = term(response))));
        notices
    }
}

pub fn slot(run: &Run, name: &str) -> Result<Slot> {
    let spec = run.model.spec();
    spec.compartment(name).map_or_else(|| spec.parameter(name).map(Slot::Parameter), |index| Ok(Slot::State(index)))
}
