//! What becomes of a population that is followed child by child?

use serde::{Deserialize, Serialize};

use super::project::{Path, Projection, all_scenarios};
use crate::analysis::answer::Analysis;
use crate::fitting::{History, given_values};
use crate::message::{Message, Result, ids};
use crate::models::child_cohort::care::Care;
use crate::models::child_cohort::simulation::{GROUPS, Life, Simulation, Tally};
use crate::models::child_cohort::{Rules, SPEC, StartOdds};
use crate::models::{Height, Spec, choice};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::Interval;
use crate::solve::apply_curves;
use crate::study::{Scenario, Study};
use crate::table::Table;
use crate::{limits, message, row};

pub const DEFAULT_CHILDREN: usize = 100_000;
/// One thread's task has this many children.
const CHUNK: usize = 1_200;
const Z: f64 = 1.96;

/// The projection of the individual-based model, which simulates children one by one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cohort {
    /// The number of children in the simulated population.
    pub children: usize,
    /// The prevalences by month. The bands show only the simulation's Monte Carlo error.
    pub projection: Projection,
    /// Stunting in the last month, indexed by scenario and then in the order of [`GROUPS`].
    pub groups: Vec<Vec<Percent>>,
    /// Each scenario's stunting minus the baseline's in the last month, in percentage points.
    ///
    /// The comparison is paired: the same children live through both scenarios.
    pub differences: Vec<Percent>,
    /// Example life courses from the baseline.
    pub lives: Vec<Life>,
}

/// A simulated percentage, or a difference between two percentages, with its Monte Carlo error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Percent {
    /// The estimate, in percent. A difference is in percentage points.
    pub value: f64,
    /// The 95% confidence interval of `value`.
    pub interval: Interval,
}

impl Percent {
    /// Uses Wilson's interval, which stays sensible near zero.
    fn of(cases: u32, children: u32) -> Self {
        let (cases, children) = (f64::from(cases), f64::from(children.max(1)));
        let (centre, margin) = (cases + Z * Z / 2.0, Z * (cases * (children - cases) / children + Z * Z / 4.0).sqrt());
        let [low, high] = [centre - margin, centre + margin].map(|cases| 100.0 * cases / (children + Z * Z));
        let value = 100.0 * cases / children;
        Self { value, interval: Interval { low: low.max(0.0), high: high.min(100.0) }.including(value) }
    }

    /// Only the children whose fate differs add any error.
    fn paired([worse, better]: [u32; 2], children: usize) -> Self {
        let (net, changed, children) =
            (f64::from(worse) - f64::from(better), f64::from(worse + better), children as f64);
        let (value, margin) = (100.0 * net / children, 100.0 * Z * (changed - net * net / children).sqrt() / children);
        Self { value, interval: Interval { low: value - margin, high: value + margin } }
    }
}

impl Analysis for Cohort {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Self::with_tally(study, progress).map(|(cohort, _)| cohort)
    }

    fn table(&self) -> Table {
        self.projection.table()
    }

    fn notices(&self) -> &[Message] {
        &self.projection.notices
    }
}

impl Cohort {
    pub(super) fn with_tally(study: &Study, progress: Progress) -> Result<(Self, Tally)> {
        study.check()?;
        choice("model", &study.model, &[SPEC.id])?;
        let (preset, values, _) = given_values(study)?;
        let (children, times) = (study.children.unwrap_or(DEFAULT_CHILDREN), months(study, preset.until)?);
        let (last, scenarios) = (times[times.len() - 1], all_scenarios(study).collect::<Vec<_>>());
        let mut onward = values.clone();
        for (name, &value) in &study.future {
            onward[SPEC.parameter(name)?] = value;
        }
        let start = StartOdds::new(&values);
        let rules =
            scenarios.iter().map(|scenario| monthly_rules(&onward, &start, scenario, last)).collect::<Result<_>>()?;
        let mut notices = vec![SPEC.term(&format!("preset-{}.caveat", preset.name)), message!(ids::COHORT_BANDS)];
        notices.extend(scenarios.iter().flat_map(|scenario| scenario.notices(SPEC, &onward)));
        let simulation = Simulation { before: rules_of(&values, &start), start, rules, seed: study.seed };

        let mut tally = Tally::new(scenarios.len(), last);
        let chunk = |chunk: usize| simulation.run(chunk * CHUNK..children.min((chunk + 1) * CHUNK));
        parallel::for_each(children.div_ceil(CHUNK), progress, chunk, |part| tally.add(part));

        let path = |(at, scenario): (usize, Scenario)| {
            let months: Vec<_> =
                times.iter().map(|&month| outputs(&tally.heights[month * tally.scenarios + at])).collect();
            let values = months.iter().map(|outputs| outputs.iter().map(|percent| percent.value).collect()).collect();
            let band = months.iter().map(|outputs| outputs.iter().map(|percent| percent.interval).collect()).collect();
            Path { scenario: scenario.name, values, band: Some(band) }
        };
        let projection = Projection {
            start: 0.0,
            outputs: SPEC.outputs.iter().map(|&name| name.into()).collect(),
            paths: scenarios.into_iter().enumerate().map(path).collect(),
            times: times.iter().map(|&month| month as f64).collect(),
            history: History::default(),
            estimates: Vec::new(),
            method: None,
            unsurveyed: Vec::new(),
            cautions: Vec::new(),
            notices,
        };
        let groups = tally
            .groups
            .iter()
            .map(|groups| groups.iter().map(|&[stunted, all]| Percent::of(stunted, all)).collect())
            .collect();
        let differences = tally.changes.iter().map(|&changes| Percent::paired(changes, children)).collect();
        let lives = tally.lives.iter().map(|(life, _)| life.clone()).collect();
        Ok((Self { children, projection, groups, differences, lives }, tally))
    }

    /// Tells whether this is the analysis that projects a model.
    pub(crate) fn simulates(spec: &Spec) -> bool {
        spec.id == SPEC.id
    }

    /// Returns [`Self::groups`] as a table, with a row for each scenario and group.
    pub fn groups_table(&self) -> Table {
        let by_scenario = self.projection.paths.iter().zip(&self.groups);
        let rows = by_scenario.flat_map(|(path, groups)| {
            GROUPS
                .iter()
                .zip(groups)
                .map(|(group, of)| row![&path.scenario, *group, of.value, of.interval.low, of.interval.high])
        });
        Table { columns: &["scenario", "group", "value", "low", "high"], rows: rows.collect() }
    }

    /// Returns [`Self::differences`] as a table, with a row for each scenario but the baseline.
    pub fn differences_table(&self) -> Table {
        let rows = self
            .projection
            .paths
            .iter()
            .zip(&self.differences)
            .skip(1)
            .map(|(path, of)| row![&path.scenario, of.value, of.interval.low, of.interval.high]);
        Table { columns: &["scenario", "difference", "low", "high"], rows: rows.collect() }
    }

    /// Returns [`Self::lives`] as a table, with a row for each child and month of age.
    pub fn lives_table(&self) -> Table {
        let name = |height: Height| ["not_stunted", "moderate", "severe"][height as usize];
        let months = |(child, life): (usize, &Life)| -> Vec<_> {
            life.heights
                .iter()
                .enumerate()
                .map(|(age, &height)| row![child as f64 + 1.0, age as f64, name(height)])
                .collect()
        };
        Table { columns: &["child", "age", "state"], rows: self.lives.iter().enumerate().flat_map(months).collect() }
    }
}

/// Gives the months to report, in order.
fn months(study: &Study, usual_last: f64) -> Result<Vec<usize>> {
    let month = |name, time: f64| {
        limits::within(name, time, (0.0, SPEC.clock.horizon()))?;
        if time.fract() == 0.0 { Ok(time as usize) } else { Err(message!(ids::NOT_WHOLE, name = name, value = time)) }
    };
    if study.times.is_empty() {
        return Ok((0..=month("until", study.until.unwrap_or(usual_last))?).collect());
    }
    let months =
        study.times.iter().map(|&time| month("times", time)).collect::<Result<std::collections::BTreeSet<_>>>()?;
    Ok(months.into_iter().collect())
}

fn rules_of(values: &[f64], start: &StartOdds) -> (Rules, Care) {
    let rules = Rules::new(values);
    let care = Care::new(values, &rules, start);
    (rules, care)
}

fn monthly_rules(values: &[f64], start: &StartOdds, scenario: &Scenario, last: usize) -> Result<Vec<(Rules, Care)>> {
    let mut values = values.to_vec();
    let curves = scenario.curves(SPEC, 0.0, &mut values)?;
    let rules = |month: usize| {
        let mut values = values.clone();
        apply_curves(&curves, SPEC, month as f64, &mut values);
        rules_of(&values, start)
    };
    Ok((0..last).map(rules).collect())
}

/// Gives the model's outputs, in their order.
fn outputs(bands: &[[u32; 3]; 6]) -> Vec<Percent> {
    let [normal, moderate, severe] = [0, 1, 2].map(|height| bands.iter().map(|band| band[height]).sum::<u32>());
    let all = normal + moderate + severe;
    let by_band =
        bands.iter().map(|&[normal, moderate, severe]| Percent::of(moderate + severe, normal + moderate + severe));
    [Percent::of(moderate + severe, all), Percent::of(severe, all)].into_iter().chain(by_band).collect()
}
