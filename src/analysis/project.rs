//! Where is each output heading, in each scenario?

use serde::{Deserialize, Serialize};

use super::Analysis;
use super::calibration::Calibration;
use super::fit::{Estimate, History};
use super::replicates::{self, Replicates, USUAL_REFITS};
use super::setup::Setup;
use crate::message::{Message, Result};
use crate::models::Clock;
use crate::solve::parallel::Progress;
use crate::solve::statistics::{Interval, evenly};
use crate::solve::{Run, adaptive, interpolate};
use crate::study::{Scenario, Study};
use crate::table::Table;
use crate::{limits, message, row};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Projection {
    pub start: f64,
    pub times: Vec<f64>,
    pub outputs: Vec<String>,
    /// The first is `baseline`.
    pub paths: Vec<Path>,
    pub history: History,
    /// Before any what-if.
    pub estimates: Vec<Estimate>,
    pub notices: Vec<Message>,
}

/// Both grids go by time, then by output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub scenario: String,
    pub values: Vec<Vec<f64>>,
    pub band: Option<Vec<Vec<Interval>>>,
}

impl Projection {
    pub(super) fn lines(study: &Study, calibration: &Calibration) -> Result<Self> {
        let setup = &calibration.setup;
        let times = times(study, setup)?;
        let path = |scenario: Scenario| {
            let onward = scenario.applied_to(&calibration.outlook())?;
            let values = joined(setup, &onward, &times, adaptive::trajectory)?;
            Ok(Path { scenario: scenario.name, values, band: None })
        };
        Ok(Self {
            start: setup.start,
            outputs: setup.spec().outputs.iter().map(|&name| name.into()).collect(),
            paths: all_scenarios(study).map(path).collect::<Result<_>>()?,
            times,
            history: History::of(setup)?,
            estimates: Estimate::all(setup),
            notices: calibration.notices.clone(),
        })
    }

    /// Only a fitted study has any. Where they fail, the lines stand without them.
    pub(super) fn add_bands(&mut self, study: &Study, calibration: &Calibration, progress: Progress) {
        if self.is_fitted() {
            let failure = self.try_bands(study, calibration, progress).err();
            self.notices.extend(failure.map(|cause| message!("no-bands", cause = cause)));
        }
    }

    fn try_bands(&mut self, study: &Study, calibration: &Calibration, progress: Progress) -> Result<()> {
        let stages = (self.paths.len() + 2) as f64;
        let replicates =
            Replicates::of(&calibration.setup, USUAL_REFITS, study.seed, &|done| progress(2.0 * done / stages))?;
        self.notices.extend(replicates.notice());
        for (stage, (path, scenario)) in self.paths.iter_mut().zip(all_scenarios(study)).enumerate() {
            let runs = replicates
                .runs(calibration, &scenario, &self.times, &|done| progress((stage as f64 + 2.0 + done) / stages))?;
            path.band = Some(band(&path.values, &runs));
        }
        self.notices.push(replicates::scope(&calibration.setup));
        Ok(())
    }

    /// One output of one scenario at any time, straight between the times that were solved for.
    pub fn value_at(&self, scenario: usize, output: usize, time: f64) -> f64 {
        let knots = self.times.iter().zip(&self.paths[scenario].values).map(|(&time, values)| (time, values[output]));
        interpolate(&knots.collect::<Vec<_>>(), time)
    }

    pub fn end(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// Whether running it in full would add bands.
    pub fn is_fitted(&self) -> bool {
        self.estimates.iter().any(|estimate| estimate.status.is_estimated())
    }
}

pub fn all_scenarios(study: &Study) -> impl Iterator<Item = Scenario> {
    std::iter::once(Scenario::baseline()).chain(study.scenarios())
}

fn times(study: &Study, setup: &Setup) -> Result<Vec<f64>> {
    let clock = setup.spec().clock;
    let mut times = study.times.clone();
    if times.is_empty() && clock == Clock::CalendarYears {
        let whole_years = (0..).map(|years| setup.start + f64::from(years));
        times = whole_years.take_while(|year| *year < setup.until).chain([setup.until]).collect();
    } else if times.is_empty() {
        times = evenly(setup.start, setup.until, 200);
    }
    times.iter().try_for_each(|&time| limits::within("times", time, (setup.first, setup.start + clock.horizon())))?;
    times.sort_by(f64::total_cmp);
    times.dedup();
    Ok(times)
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

fn band(centre: &[Vec<f64>], runs: &[Vec<Vec<f64>>]) -> Vec<Vec<Interval>> {
    let interval = |time: usize, output: usize| {
        let mut sample: Vec<_> = runs.iter().map(|run| run[time][output]).collect();
        Interval::of_sample(&mut sample).including(centre[time][output])
    };
    (0..centre.len()).map(|time| (0..centre[time].len()).map(|output| interval(time, output)).collect()).collect()
}

impl Analysis for Projection {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        let calibration = Calibration::of(study)?;
        let mut projection = Self::lines(study, &calibration)?;
        projection.add_bands(study, &calibration, progress);
        Ok(projection)
    }

    fn table(&self) -> Table {
        let mut rows = Vec::new();
        for path in &self.paths {
            for (at, &time) in self.times.iter().enumerate() {
                for (output, name) in self.outputs.iter().enumerate() {
                    let (low, high) =
                        path.band.as_ref().map(|band| (band[at][output].low, band[at][output].high)).unzip();
                    rows.push(row![&path.scenario, time, name, path.values[at][output], low, high]);
                }
            }
        }
        Table { columns: &["scenario", "time", "output", "value", "low", "high"], rows }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
