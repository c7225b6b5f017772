//! How well would each method have forecast surveys that it was not shown?

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::analysis::answer::Analysis;
use crate::data::names::with_district_codes;
use crate::data::{Indicator, Place, Survey, since_boundary_change};
use crate::fitting::Calibration;
use crate::fitting::forecast::recent_fall;
use crate::fitting::replicates::{Replicates, band_of_runs};
use crate::message::{Message, Result, ids};
use crate::models::surveys::SurveyRules;
use crate::numerics::number::{inside_logit, logistic};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::statistics::{Interval, aarr, mean};
use crate::solve::adaptive;
use crate::study::{Method, Scenario, Study};
use crate::table::Table;
use crate::{limits, message, row};

pub const DEFAULT_GAP: u32 = 4;
/// The forecasting methods that a backtest scores.
///
/// `last` repeats the latest survey. `aarr` continues the place's average annual rate of reduction. `constant` is
/// [`Method::Constant`], and `trend` is [`Method::Trend`]. `usual` lets the latest survey fall at the usual pace of the
/// world's countries.
pub const METHODS: [&str; 5] = ["last", "aarr", "constant", "trend", "usual"];
/// The indicators that a backtest scores.
pub const OUTPUTS: [Indicator; 2] = [Indicator::Stunting, Indicator::Wasting];
const FIRST_YEAR: i32 = 1990;
const FEWEST_SURVEYS: usize = 3;
/// These are fewer than the page's bands use, since coverage is averaged over the places.
pub const DEFAULT_REFITS: usize = 200;
/// A set with more long series than this sets its own prior mean for the trend.
const PLACES_FOR_A_PRIOR: usize = 30;

/// A test of each method's forecasts against surveys that were hidden from the method.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backtest {
    /// The least number of years between a hidden survey and the surveys that its forecasts may use.
    pub gap: u32,
    /// A trial for each hidden survey and indicator.
    pub trials: Vec<Trial>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// One hidden survey of one indicator, and each method's forecast of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// The name of the place.
    pub place: String,
    /// The indicator that is forecast.
    pub output: Indicator,
    /// The years and prevalences (percent) of the surveys that the forecasts used.
    pub seen: Vec<(f64, f64)>,
    /// The year of the hidden survey.
    pub year: f64,
    /// The prevalence in the hidden survey, in percent.
    pub observed: f64,
    /// Each method's forecast in percent, in the order of [`METHODS`], with its 95% band if the method has bands.
    pub forecasts: [(f64, Option<Interval>); METHODS.len()],
}

/// The accuracy of one method for one indicator.
pub struct Score {
    /// The number of places that were scored.
    pub places: usize,
    /// The number of trials. It can exceed `places` if every cut-off is scored.
    pub trials: usize,
    /// The mean absolute error in percentage points, or `None` if there are no trials.
    pub error: Option<f64>,
    /// The fraction of hidden surveys that lie inside the 95% band, or `None` if no trial has a band.
    pub coverage: Option<f64>,
}

impl Backtest {
    /// Returns the score of one method for `output`. `method` is an index into [`METHODS`].
    pub fn score(&self, output: Indicator, method: usize) -> Score {
        let trials = || self.trials.iter().filter(|trial| trial.output == output);
        let errors: Vec<_> = trials().map(|trial| (trial.forecasts[method].0 - trial.observed).abs()).collect();
        let held: Vec<_> = trials()
            .filter_map(|trial| Some(f64::from(u8::from(trial.forecasts[method].1?.holds(trial.observed)))))
            .collect();
        let average = |values: &[f64]| (!values.is_empty()).then(|| mean(values));
        let places = trials().map(|trial| &trial.place).collect::<BTreeSet<_>>().len();
        Score { places, trials: errors.len(), error: average(&errors), coverage: average(&held) }
    }

    /// Returns the trials as a table, with a row for each trial and method.
    pub fn trials_table(&self) -> Table {
        let mut rows = Vec::new();
        for trial in &self.trials {
            for (method, (value, band)) in METHODS.into_iter().zip(trial.forecasts) {
                rows.push(row![
                    &trial.place,
                    trial.output.name(),
                    trial.year,
                    trial.observed,
                    method,
                    value,
                    band.map(|band| band.low),
                    band.map(|band| band.high)
                ]);
            }
        }
        Table { columns: &["place", "output", "time", "observed", "method", "value", "low", "high"], rows }
    }
}

impl Analysis for Backtest {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        study.check()?;
        let spec = study.spec()?;
        let rules = spec.surveys.ok_or(message!(ids::NEEDS_SURVEYS, model = spec.id))?;
        let trended = Indicator::named(spec.outputs[rules.trend().output]).expect("a trend follows surveys");
        let (places, gap) = (with_district_codes(study.place_set()?), study.gap.unwrap_or(DEFAULT_GAP));
        let samples = limits::samples(study.samples, DEFAULT_REFITS, limits::REFITS)?;
        let settings = Study { places: Vec::new(), samples: Some(samples), gap: Some(gap), ..study.clone() };
        let falls: Vec<_> = places.iter().map(|place| recent_fall(&place.surveys, trended)).collect();
        let (count, sum) = (falls.iter().flatten().count(), falls.iter().flatten().sum::<f64>());
        let test = |at: usize| {
            // The place being forecast has no part in its own prior.
            let others = falls[at].map_or(sum / count as f64, |own| (sum - own) / (count - 1) as f64);
            let prior_mean = study.usual_trend.or((count > PLACES_FOR_A_PRIOR).then(|| others.clamp(-0.2, 0.2)));
            // With one seed for all, the bands' sampling errors would not average out.
            trials(
                rules,
                &Study { usual_trend: prior_mean, seed: study.seed.wrapping_add(at as u32), ..settings.clone() },
                &places[at],
            )
        };

        let (mut all, mut notices, mut too_short) = (Vec::new(), Vec::new(), 0_usize);
        for (place, trials) in places.iter().zip(parallel::map(places.len(), progress, test)) {
            match trials {
                Ok(trials) if trials.is_empty() => too_short += 1,
                Ok(trials) => all.extend(trials),
                Err(cause) => notices.push(message!(ids::PLACE_FAILED, place = place.name.as_str(), cause = cause)),
            }
        }
        if too_short > 0 {
            notices
                .insert(0, message!(ids::BACKTEST_TOO_SHORT, count = too_short, of = places.len(), gap = gap as usize));
        }
        if all.is_empty() {
            return Err(notices.remove(0));
        }
        if study.every_cutoff {
            notices.push(message!(ids::BACKTEST_EVERY_CUTOFF, count = all.len()));
        }
        Ok(Self { gap, trials: all, notices })
    }

    fn table(&self) -> Table {
        let row = |output: Indicator, method: usize| {
            let Score { places, error, coverage, .. } = self.score(output, method);
            row![output.name(), METHODS[method], places as f64, error, coverage]
        };
        let rows = OUTPUTS.into_iter().flat_map(|output| (0..METHODS.len()).map(move |method| row(output, method)));
        Table { columns: &["output", "method", "places", "mae", "coverage"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

fn trials(rules: &'static dyn SurveyRules, settings: &Study, place: &Place) -> Result<Vec<Trial>> {
    let is_in_time = |survey: &Survey| settings.to.is_none_or(|to| survey.year <= to);
    let is_wanted = |survey: &&Survey| survey.year >= settings.from.unwrap_or(FIRST_YEAR);
    let is_skipped = |survey: &&Survey| place.name == settings.place && settings.skip.contains(&survey.year);
    let same_area = since_boundary_change(&place.surveys[..place.surveys.partition_point(is_in_time)]);
    let surveys: Vec<_> = same_area.iter().filter(is_wanted).filter(|survey| !is_skipped(survey)).cloned().collect();

    let (spec, mut trials, gap) = (settings.spec()?, Vec::new(), settings.gap.unwrap_or(DEFAULT_GAP) as i32);
    // Both outputs usually come from the same survey, and then one forecast serves both.
    let mut forecasts = BTreeMap::new();
    for output in OUTPUTS {
        let figures: Vec<_> = surveys.iter().filter_map(|survey| Some((survey.year, survey.get(output)?))).collect();
        let first_hidden = if settings.every_cutoff { 0 } else { figures.len().saturating_sub(1) };
        for &(year, observed) in &figures[first_hidden..] {
            let seen: Vec<_> = figures
                .iter()
                .filter(|figure| figure.0 <= year - gap)
                .map(|&(year, value)| (year.into(), value))
                .collect();
            if seen.len() < FEWEST_SURVEYS {
                continue;
            }
            if let Entry::Vacant(entry) = forecasts.entry(year) {
                let shown = surveys.iter().filter(|survey| survey.year <= year - gap).cloned().collect();
                // `to` hides the later surveys of a district's province too.
                let study = Study { surveys: shown, to: Some(year - gap), until: None, ..settings.at_place(place) };
                let by = |method| forecast(&study.with_method(method), year);
                entry.insert([by(Method::Constant)?, by(Method::Trend)?]);
            }
            let at = spec.output(output.name())?;
            let [last, aarr, at_prior_pace] =
                simple_rules(&seen, year.into(), rules.prior_fall(at)).map(|value| (value, None));
            let all = [last, aarr, forecasts[&year][0][at], forecasts[&year][1][at], at_prior_pace];
            trials.push(Trial { place: place.name.clone(), output, seen, year: year.into(), observed, forecasts: all });
        }
    }
    Ok(trials)
}

/// Gives the latest survey as it is, falling at the place's own past pace, and falling at the usual pace.
fn simple_rules(seen: &[(f64, f64)], year: f64, prior_fall: f64) -> [f64; 3] {
    let (last_year, last) = seen[seen.len() - 1];
    let by_aarr = last * libm::pow(1.0 - aarr(seen).unwrap_or(0.0), year - last_year);
    [last, by_aarr, 100.0 * logistic(inside_logit(last / 100.0) - prior_fall * (year - last_year))]
}

/// A forecast has a value and a band for each output.
type Forecast = Vec<(f64, Option<Interval>)>;

/// Gives the projection of this study for one year.
fn forecast(study: &Study, year: i32) -> Result<Forecast> {
    let (calibration, times) = (Calibration::of(study)?, [f64::from(year)]);
    let (setup, values) = (&calibration.setup, adaptive::trajectory(&calibration.outlook(), &times)?);
    let band = match &setup.forecast {
        Some(forecast) => forecast.band(setup.model, times[0], &values[0]),
        None => {
            let replicates = Replicates::of(setup, study.samples.unwrap_or(DEFAULT_REFITS), study.seed, &|_| {})?;
            band_of_runs(&values, &replicates.runs(&calibration, &Scenario::baseline(), &times, &|_| {})?).remove(0)
        }
    };
    Ok(values[0].iter().copied().zip(band.into_iter().map(Some)).collect())
}
