//! Which equilibrium does the system approach, is it stable, and how soon is it reached?

use serde::{Deserialize, Deserializer, Serialize};

use super::resting::{Resting, about_a_switched_threshold, held_still, with_lasting_rates};
use crate::analysis::answer::Analysis;
use crate::analysis::unsurveyed;
use crate::fitting::Calibration;
use crate::message::{Message, Result, ids};
use crate::models::{Spec, THRESHOLD};
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::evenly;
use crate::solve::continuation::all_equilibria;
use crate::solve::equilibria::{EquilibriumPoint, growth};
pub use crate::solve::long_run::SETTLED;
use crate::solve::long_run::{LONG_RUNS, LongRun, largest};
use crate::solve::threshold::{self, threshold};
use crate::solve::{Run, adaptive, bends};
use crate::study::Study;
use crate::table::{Table, round_significant};
use crate::{message, row};

/// The table of the approach has this many equal steps.
const REPORTED_STEPS: usize = 150;

/// A model's equilibria, their stability, and the approach to the equilibrium that is attained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Equilibrium {
    /// The names of the model's outputs.
    pub outputs: Vec<String>,
    /// The equilibrium that [`Self::attained`] returns.
    pub rest: EquilibriumPoint,
    /// Every other equilibrium that was found.
    pub others: Vec<EquilibriumPoint>,
    /// The model's threshold number, or NaN if the model has none or it could not be computed.
    ///
    /// Where the rates switch in time, it is that of the rates after the last switch.
    #[serde(deserialize_with = "number_or_nan")]
    pub threshold: f64,
    /// The time at which the approach starts, on the model's clock.
    pub start: f64,
    /// The time after `start` from which every output stays within 1% of the equilibrium, or `None` if the run does not
    /// settle.
    pub settling_time: Option<f64>,
    /// The path towards the equilibrium, as `(time, outputs)` pairs: at even times, and wherever it bends.
    pub approach: Vec<(f64, Vec<f64>)>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// JSON writes NaN as null.
fn number_or_nan<'a, D: Deserializer<'a>>(source: D) -> Result<f64, D::Error> {
    Ok(Option::deserialize(source)?.unwrap_or(f64::NAN))
}

impl Analysis for Equilibrium {
    fn run(study: &Study, _: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let (outlook, mut notices) = (calibration.outlook(), calibration.notices);
        let (spec, run) = (outlook.model.spec(), held_still(outlook, &mut notices));
        unsurveyed::add_notices(&calibration.setup, &mut notices);
        let Resting { run, lasting, has_switched } = Resting::of(run, calibration.setup.until, &mut notices)?;
        let end = LongRun::of(&lasting)?;
        notices.extend(about_the_end(&run, &end));
        let late = if has_switched { with_lasting_rates(&run) } else { run.clone() };
        let threshold = threshold(&late).unwrap_or_else(|cause| {
            notices.extend(spec.has_threshold().then_some(cause));
            f64::NAN
        });
        if !run.model.is_vetted() {
            notices.extend(threshold::notices(&late));
        }
        if has_switched {
            notices.extend(about_a_switched_threshold(&run));
        } else if (end.point.is_stable || threshold > 1.0) && !threshold::is_contradicted(&notices) {
            notices.extend(threshold::against_the_end(&run, threshold, &end.state));
        }
        let point = end.point;
        // A typed model may have several equilibria with the same compartments filled.
        let more = if run.model.is_vetted() { Vec::new() } else { all_equilibria(&lasting) };
        let others = point.others_with(&lasting, more);
        let (settling_time, approach) = settle(&run, &point, lasting.start - run.start)?;
        let outputs = spec.outputs.iter().map(|&name| name.into()).collect();
        Ok(Self { outputs, rest: point, others, threshold, start: run.start, settling_time, approach, notices })
    }

    fn table(&self) -> Table {
        let mut rows: Vec<_> =
            self.outputs.iter().zip(&self.attained().values).map(|(name, &value)| row![name, value]).collect();
        rows.extend(self.threshold.is_finite().then(|| row![THRESHOLD, self.threshold]));
        rows.push(row!["max_real_eigenvalue", self.attained().largest_real_part()]);
        rows.extend(self.settling_time.map(|time| row!["settling_time", time]));
        Table { columns: &["name", "value"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

impl Equilibrium {
    /// Returns the equilibrium at which the run from the study's start ends up.
    pub fn attained(&self) -> &EquilibriumPoint {
        &self.rest
    }

    /// Returns whether the place has never surveyed the named output, so that its level is only borrowed.
    pub fn is_unsurveyed(&self, spec: &Spec, output: &str) -> bool {
        self.notices.contains(&unsurveyed::notice(spec, output))
    }

    /// Returns [`Self::approach`] as a table, with a row for each even time and output.
    pub fn approach_table(&self) -> Table {
        let reported = evenly(self.start, self.approach.last().map_or(self.start, |(time, _)| *time), REPORTED_STEPS);
        let rows =
            self.approach.iter().filter(|(time, _)| bends::is_among(*time, &reported)).flat_map(|(time, values)| {
                self.outputs.iter().zip(values).map(|(name, &value)| row![*time, name, value])
            });
        Table { columns: &["time", "output", "value"], rows: rows.collect() }
    }
}

fn about_the_end(run: &Run, LongRun { point, state, is_held, .. }: &LongRun) -> Vec<Message> {
    let (spec, mut notices) = (run.model.spec(), Vec::new());
    if *is_held {
        notices.push(message!(ids::EQUILIBRIUM_HELD));
    } else if point.neutral_modes() > 0 {
        notices.push(message!(ids::EQUILIBRIUM_NEUTRAL));
    }
    if !point.is_stable {
        let fastest = point.eigenvalues.iter().map(|&value| growth(run, value)).fold(0.0, f64::max);
        notices.push(match run.model.difference_step(&run.parameters) {
            Some(step) => message!(ids::EQUILIBRIUM_OVERSHOT, factor = round_significant(libm::exp(fastest * step), 4)),
            None => message!(ids::EQUILIBRIUM_NOT_STABLE),
        });
    }
    let negative = spec.compartments.iter().zip(state).filter(|(_, value)| **value < 0.0);
    notices.extend(negative.map(|(of, _)| message!(ids::EQUILIBRIUM_NEGATIVE, name = spec.term(of.name))));
    notices
}

type Approach = Vec<(f64, Vec<f64>)>;

/// The rates may switch for as long as `switching`.
fn settle(run: &Run, point: &EquilibriumPoint, switching: f64) -> Result<(Option<f64>, Approach)> {
    let clock = run.model.spec().clock;
    // An output that rests near zero is judged against a thousandth of the largest.
    let (at_rest, at_first) = (largest(&point.values), largest(&run.shown(run.start, &run.state)?));
    let floor = 1e-3 * if at_rest > 1e-9 * at_first { at_rest } else { at_first };
    let is_away = |values: &Vec<f64>| {
        values.iter().zip(&point.values).any(|(value, limit)| (value - limit).abs() > SETTLED * limit.abs().max(floor))
    };
    let read = |times: Vec<f64>| -> Result<Approach> {
        Ok(times.iter().copied().zip(adaptive::trajectory(run, &times)?).collect())
    };
    let path = |span: f64, steps| read(evenly(run.start, run.start + span, steps));
    let mut settled = None;
    if point.is_stable {
        // Twelve e-foldings of the slowest mode come first, and then a closer look at the part that matters.
        let slowest = point.eigenvalues.iter().map(|value| value.0).find(|real| *real < 0.0).unwrap_or(-1.0);
        let mut span = switching + (-12.0 / slowest).min(LONG_RUNS[2] * clock.year());
        // An epidemic's rise is no part of its eigenvalues at the end.
        while span < LONG_RUNS[2] * clock.year() && is_away(&path(span, 1)?[1].1) {
            span *= 4.0;
        }
        for _ in 0..2 {
            let path = path(span, 2_000)?;
            let first_settled = path.iter().rposition(|(_, values)| is_away(values)).map_or(0, |last| last + 1);
            settled = path.get(first_settled).map(|(time, _)| time - run.start).or(settled);
            span = settled.unwrap_or(span);
        }
    }
    let preset = &run.model.spec().presets[0];
    let unsettled = if run.model.is_vetted() { 50.0 * clock.year() } else { preset.until - preset.start.0 };
    let shown = settled.map_or(unsettled, |time| (1.5 * time).max(clock.year().min(preset.until)).max(switching));
    let (times, outputs) =
        (evenly(run.start, run.start + shown, REPORTED_STEPS), Vec::from_iter(0..point.values.len()));
    let mut approach = read(bends::between(std::slice::from_ref(run), &times, &outputs)?)?;
    approach.extend(read(times)?);
    approach.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok((settled, approach))
}
