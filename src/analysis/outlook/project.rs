//! Where is each output heading, in each scenario?

use serde::{Deserialize, Serialize};

use super::arrival::Arrival;
use crate::analysis::answer::Analysis;
use crate::fitting::forecast;
use crate::fitting::replicates::{self, Replicates, band_of_runs, joined};
use crate::fitting::setup::Setup;
use crate::fitting::{Calibration, Caution, Estimate, History};
use crate::message::{Message, Result, ids};
use crate::models::{Clock, Push, Scale, Spec};
use crate::numerics::curve::interpolate;
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::{Interval, evenly};
use crate::solve::bounds::negatives;
use crate::solve::stops::missed_between_steps;
use crate::solve::{Run, adaptive, bends};
use crate::study::{Lever, Method, Scenario, Study};
use crate::table::{Cell, Table};
use crate::{limits, message, row};

/// A scenario that ends worse by less than this part is as good as no change.
const LEAST_BACKFIRE: f64 = 1e-3;
/// A clock that is no calendar is read at this many times after the start.
const EVEN_TIMES: usize = 200;

/// The path of each output in each scenario, with 95% bands.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Projection {
    /// The time at which the projection starts, on the model's clock.
    pub start: f64,
    /// The reported times, in ascending order.
    pub times: Vec<f64>,
    /// The names of the model's outputs.
    pub outputs: Vec<String>,
    /// A path for each scenario. The first is `baseline`.
    pub paths: Vec<Path>,
    /// The fitted model over the period of its observations.
    pub history: History,
    /// The parameter values before any what-if is applied.
    pub estimates: Vec<Estimate>,
    /// The projection method, or `None` if the study does not use a place's surveys.
    pub method: Option<Method>,
    /// The outputs that the place has never surveyed. Their values are only borrowed.
    pub unsurveyed: Vec<String>,
    /// Warnings that change how the projection should be read.
    pub cautions: Vec<Caution>,
    /// What a reader must know to trust the result, including the cautions.
    pub notices: Vec<Message>,
}

/// The outputs of one scenario over time.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    /// The name of the scenario.
    pub scenario: String,
    /// The values, indexed by time and then by output. Shares are in percent.
    pub values: Vec<Vec<f64>>,
    /// The 95% intervals, indexed like `values`, or `None` if no bands were computed.
    pub band: Option<Vec<Vec<Interval>>>,
}

impl Projection {
    /// A forecast has its bands at once. Other fits get theirs from [`Self::add_bands`].
    pub(crate) fn lines(study: &Study, calibration: &Calibration) -> Result<Self> {
        let (setup, spec, outlook) = (&calibration.setup, calibration.setup.spec(), calibration.outlook());
        let times = times(study, setup, setup.until)?;
        let path = |scenario: Scenario| {
            let values = joined(setup, &scenario.applied_to(&outlook)?, &times, adaptive::trajectory)?;
            let band = setup.forecast.as_ref().map(|forecast| {
                times.iter().zip(&values).map(|(&time, shown)| forecast.band(setup.model, time, shown)).collect()
            });
            Ok(Path { scenario: scenario.name, values, band })
        };
        let mut projection = Self {
            start: setup.start,
            outputs: spec.outputs.iter().map(|&name| name.into()).collect(),
            paths: all_scenarios(study).map(path).collect::<Result<_>>()?,
            times,
            history: History::of(setup)?,
            estimates: Estimate::all(setup),
            method: setup.method(),
            unsurveyed: setup.unsurveyed(),
            cautions: calibration.cautions.clone(),
            notices: calibration.notices.clone(),
        };
        for (at, scenario) in all_scenarios(study).enumerate() {
            projection.notices.extend(scenario.notices(spec, &outlook.parameters));
            projection.notices.extend(projection.backfire(at, &scenario, spec));
        }
        if !outlook.model.is_vetted() {
            let times = evenly(setup.start, projection.end().max(setup.start), EVEN_TIMES);
            projection.notices.extend(negatives(&outlook, &times, &adaptive::states(&outlook, &times)?));
            projection.notices.extend(missed_between_steps(&outlook, projection.end()));
        }
        if setup.forecast.is_some() {
            projection.notices.push(replicates::scope(setup));
        }
        if !projection.awaits_bands() && study.samples.is_some() {
            projection.notices.push(message!(ids::SAMPLES_NOT_NEEDED));
        }
        Ok(projection)
    }

    /// Says so where a scenario pushes only the way that a programme would, and still ends worse than none.
    fn backfire(&self, at: usize, scenario: &Scenario, spec: &Spec) -> Option<Message> {
        let is_helpful = |lever: &Lever| {
            let push = spec.parameter(&lever.parameter).ok().and_then(|index| spec.parameters[index].lever);
            push == Some(if lever.change > 0.0 { Push::Up } else { Push::Down })
        };
        let end = |path: usize| Some(self.value_at(path, spec.output(spec.charted[0]).ok()?, self.end()));
        let is_worse = end(at)? - end(0)? > LEAST_BACKFIRE * end(0)?.abs();
        (is_worse && scenario.levers.iter().all(is_helpful)).then(|| {
            message!(ids::SCENARIO_BACKFIRES, name = scenario.name.as_str(), output = spec.term(spec.charted[0]))
        })
    }

    /// Also reads the paths wherever `outputs` bend between its times. `runs` holds each path's run.
    ///
    /// A forecast is left as it is, since it is straight between whole years.
    pub(crate) fn add_bends(&mut self, runs: &[Run], outputs: &[usize]) -> Result<()> {
        if self.paths[0].band.is_some() {
            return Ok(());
        }
        let further = bends::between(runs, &self.times, outputs)?;
        for (path, run) in self.paths.iter_mut().zip(runs) {
            let values = (std::mem::take(&mut path.values), adaptive::trajectory(run, &further)?);
            path.values = merged((&self.times, &further), values);
        }
        self.times = merged((&self.times, &further), (self.times.clone(), further.clone()));
        Ok(())
    }

    /// Gives the table without the times that were added for a chart.
    #[doc(hidden)]
    pub fn reported_table(&self, study: &Study) -> Table {
        let reported = study.spec().map(|spec| reported_times(study, spec, self.start, self.end())).unwrap_or_default();
        let mut table = self.table();
        table.rows.retain(|row| matches!(row[1], Cell::Number(time) if bends::is_among(time, &reported)));
        table
    }

    /// Where they fail, the lines stand without them.
    pub(super) fn add_bands(&mut self, study: &Study, calibration: &Calibration, progress: Progress) {
        if self.awaits_bands() {
            let failure = self.try_bands(study, calibration, progress).err();
            self.notices.extend(failure.map(|cause| message!(ids::NO_BANDS, cause = cause)));
        }
    }

    fn try_bands(&mut self, study: &Study, calibration: &Calibration, progress: Progress) -> Result<()> {
        let stages = (self.paths.len() + 2) as f64;
        // The reported times are run by themselves, so that a chart's further times change none of their digits.
        let reported = times(study, &calibration.setup, calibration.setup.until)?;
        let further: Vec<_> = self.times.iter().copied().filter(|time| !bends::is_among(*time, &reported)).collect();
        let count = replicates::count_for(study, reported.len(), &mut self.notices);
        let replicates = Replicates::of(&calibration.setup, count, study.seed, &|done| progress(2.0 * done / stages))?;
        self.notices.extend(replicates.notice());
        for (stage, (path, scenario)) in self.paths.iter_mut().zip(all_scenarios(study)).enumerate() {
            let band = |times: &[f64], first: usize| {
                if times.is_empty() {
                    return Ok(Vec::new());
                }
                let part = |done: f64| (first as f64 + done * times.len() as f64) / self.times.len() as f64;
                let progress = |done| progress((stage as f64 + 2.0 + part(done)) / stages);
                let own = self.times.iter().zip(&path.values).filter(|(time, _)| bends::is_among(**time, times));
                let centre: Vec<_> = own.map(|(_, values)| values.clone()).collect();
                replicates.runs(calibration, &scenario, times, &progress).map(|runs| band_of_runs(&centre, &runs))
            };
            path.band = Some(merged((&reported, &further), (band(&reported, 0)?, band(&further, reported.len())?)));
        }
        self.notices.push(replicates::scope(&calibration.setup));
        Ok(())
    }

    /// Gives the times and values of one output in one scenario.
    pub(crate) fn points(&self, scenario: usize, output: usize) -> Vec<(f64, f64)> {
        self.times.iter().zip(&self.paths[scenario].values).map(|(&time, values)| (time, values[output])).collect()
    }

    /// Returns an output of a scenario at `time`, interpolated linearly between the reported times.
    ///
    /// `scenario` is an index into [`Self::paths`], and `output` is an index into [`Self::outputs`].
    pub fn value_at(&self, scenario: usize, output: usize, time: f64) -> f64 {
        interpolate(&self.points(scenario, output), time)
    }

    /// Returns the last reported time.
    pub fn end(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    /// Returns the 95% interval around [`Self::value_at`], or `None` if the path has no band.
    pub fn band_at(&self, scenario: usize, output: usize, time: f64) -> Option<Interval> {
        let band = self.paths[scenario].band.as_ref()?;
        let edge = |end: fn(&Interval) -> f64| {
            let knots = self.times.iter().zip(band).map(|(&time, intervals)| (time, end(&intervals[output])));
            interpolate(&knots.collect::<Vec<_>>(), time)
        };
        Some(Interval { low: edge(|interval| interval.low), high: edge(|interval| interval.high) })
    }

    /// Returns the probability, from 0 to 1, that a survey at `time` finds the output at or under `target` percent.
    ///
    /// Returns `None` under [`Method::Constant`], or if the study does not use a place's surveys.
    pub fn chance(&self, scenario: usize, output: usize, time: f64, target: f64) -> Option<f64> {
        self.method.filter(|method| *method != Method::Constant)?;
        Some(forecast::chance(self.value_at(scenario, output, time), self.band_at(scenario, output, time)?, target))
    }

    /// Returns when an output of a scenario meets `target`, from the projection's start onwards.
    pub fn arrival(&self, scenario: usize, output: usize, target: f64) -> Arrival {
        Arrival::of(self.points(scenario, output).into_iter().filter(|(time, _)| *time >= self.start), target)
    }

    /// Returns whether the place has never surveyed the named output.
    pub fn is_unsurveyed(&self, output: &str) -> bool {
        self.unsurveyed.iter().any(|unsurveyed| unsurveyed == output)
    }

    /// Returns whether any parameter was fitted.
    pub fn is_fitted(&self) -> bool {
        self.estimates.iter().any(|estimate| estimate.status.is_estimated())
    }

    /// Returns whether the bands are missing, and running the full analysis would add them.
    pub fn awaits_bands(&self) -> bool {
        self.is_fitted() && self.paths[0].band.is_none()
    }
}

pub fn all_scenarios(study: &Study) -> impl Iterator<Item = Scenario> {
    std::iter::once(Scenario::baseline()).chain(study.scenarios())
}

pub(super) fn times(study: &Study, setup: &Setup, until: f64) -> Result<Vec<f64>> {
    let (spec, latest) = (setup.spec(), setup.start + setup.spec().clock.horizon());
    let times = reported_times(study, spec, setup.start, until);
    times.iter().try_for_each(|&time| limits::within("times", time, (setup.first, latest)))?;
    Ok(times)
}

/// Gives the times of a CSV, in order.
fn reported_times(study: &Study, spec: &Spec, start: f64, until: f64) -> Vec<f64> {
    let mut times = study.times.clone();
    // Whole years would miss an outbreak or a season.
    if times.is_empty() && spec.clock == Clock::CalendarYears && spec.scale == Scale::Share {
        let whole_years = (0..).map(|years| start + f64::from(years));
        times = whole_years.take_while(|year| *year < until).chain([until]).collect();
    } else if times.is_empty() {
        times = evenly(start, until, EVEN_TIMES);
    }
    times.sort_by(f64::total_cmp);
    times.dedup();
    times
}

/// Puts two lists into one, in the order of their times.
fn merged<T>(times: (&[f64], &[f64]), (mut first, second): (Vec<T>, Vec<T>)) -> Vec<T> {
    for (inserted, (time, item)) in times.1.iter().zip(second).enumerate() {
        first.insert(inserted + times.0.partition_point(|own| own < time), item);
    }
    first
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
