//! How well would each method have forecast surveys that it was not shown?

use serde::{Deserialize, Serialize};

use super::calibration::Calibration;
use super::replicates::Replicates;
use super::{Analysis, trend};
use crate::data::{Indicator, Place, Survey, since_boundary_change};
use crate::message::{Message, Result};
use crate::solve::adaptive;
use crate::solve::parallel::{self, Progress};
use crate::solve::statistics::{Interval, aarr, mean};
use crate::study::{Scenario, Study};
use crate::table::Table;
use crate::{limits, message, row};

pub const USUAL_GAP: u32 = 4;
pub const METHODS: [&str; 4] = ["last", "aarr", "constant", "trend"];
pub const OUTPUTS: [Indicator; 2] = [Indicator::Stunting, Indicator::Wasting];
const FIRST_YEAR: i32 = 1990;
const FEWEST_SURVEYS: usize = 3;
/// Fewer than the page's bands use, since coverage is averaged over the places.
pub const USUAL_REFITS: usize = 200;
/// A set with this many long series sets its own usual trend.
const PLACES_FOR_A_PRIOR: usize = 30;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Backtest {
    pub gap: u32,
    pub trials: Vec<Trial>,
    pub notices: Vec<Message>,
}

/// One place's hidden last survey of one output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub place: String,
    pub output: Indicator,
    /// The years and values that the forecasts saw.
    pub seen: Vec<(f64, f64)>,
    pub year: f64,
    pub observed: f64,
    /// In the order of [`METHODS`].
    pub forecasts: [(f64, Option<Interval>); 4],
}

pub struct Score {
    pub places: usize,
    pub error: Option<f64>,
    pub coverage: Option<f64>,
}

impl Backtest {
    pub fn score(&self, output: Indicator, method: usize) -> Score {
        let trials = || self.trials.iter().filter(|trial| trial.output == output);
        let errors: Vec<_> = trials().map(|trial| (trial.forecasts[method].0 - trial.observed).abs()).collect();
        let held: Vec<_> = trials()
            .filter_map(|trial| Some(f64::from(u8::from(trial.forecasts[method].1?.holds(trial.observed)))))
            .collect();
        let average = |values: &[f64]| (!values.is_empty()).then(|| mean(values));
        Score { places: errors.len(), error: average(&errors), coverage: average(&held) }
    }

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
        spec.surveys.ok_or(message!("needs-surveys", model = spec.id))?;
        let (places, gap) = (study.place_set()?, study.gap.unwrap_or(USUAL_GAP));
        let samples = limits::samples(study.samples, USUAL_REFITS, limits::REFITS)?;
        let settings = Study { places: Vec::new(), samples: Some(samples), gap: Some(gap), ..study.clone() };
        let falls: Vec<_> = places.iter().map(|place| trend::recent_fall(&place.surveys)).collect();
        let (count, sum) = (falls.iter().flatten().count(), falls.iter().flatten().sum::<f64>());
        let test = |at: usize| {
            // The place being forecast has no part in its own prior.
            let others = falls[at].map_or(sum / count as f64, |own| (sum - own) / (count - 1) as f64);
            let usual_trend = study.usual_trend.or((count > PLACES_FOR_A_PRIOR).then(|| others.clamp(-0.2, 0.2)));
            // With one seed for all, the bands' sampling errors would not average out.
            trials(&Study { usual_trend, seed: study.seed.wrapping_add(at as u32), ..settings.clone() }, &places[at])
        };

        let (mut all, mut notices, mut too_short) = (Vec::new(), Vec::new(), 0_usize);
        for (place, trials) in places.iter().zip(parallel::map(places.len(), progress, test)) {
            match trials {
                Ok(trials) if trials.is_empty() => too_short += 1,
                Ok(trials) => all.extend(trials),
                Err(cause) => notices.push(message!("place-failed", place = place.name.as_str(), cause = cause)),
            }
        }
        let too_short = (too_short > 0)
            .then(|| message!("backtest-too-short", count = too_short, of = places.len(), gap = gap as usize));
        notices.splice(0..0, too_short);
        if all.is_empty() {
            return Err(notices.remove(0));
        }
        Ok(Self { gap, trials: all, notices })
    }

    fn table(&self) -> Table {
        let row = |output: Indicator, method: usize| {
            let Score { places, error, coverage } = self.score(output, method);
            row![output.name(), METHODS[method], places as f64, error, coverage]
        };
        let rows = OUTPUTS.into_iter().flat_map(|output| (0..METHODS.len()).map(move |method| row(output, method)));
        Table { columns: &["output", "method", "places", "mae", "coverage"], rows: rows.collect() }
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}

fn trials(settings: &Study, place: &Place) -> Result<Vec<Trial>> {
    let is_in_time = |survey: &Survey| settings.to.is_none_or(|to| survey.year <= to);
    let is_wanted = |survey: &&Survey| survey.year >= settings.from.unwrap_or(FIRST_YEAR);
    let is_skipped = |survey: &&Survey| place.name == settings.place && settings.skip.contains(&survey.year);
    let same_area = since_boundary_change(&place.surveys[..place.surveys.partition_point(is_in_time)]);
    let surveys: Vec<_> = same_area.iter().filter(is_wanted).filter(|survey| !is_skipped(survey)).collect();

    let mut trials = Vec::new();
    // Both outputs usually end in the same survey, and then one forecast serves both.
    let mut forecasts: Option<(i32, [Forecast; 2])> = None;
    for output in OUTPUTS {
        let Some((year, observed)) = surveys.iter().rev().find_map(|survey| Some((survey.year, survey.get(output)?)))
        else {
            continue;
        };
        let shown: Vec<_> = surveys
            .iter()
            .filter(|survey| survey.year <= year - settings.gap.unwrap_or(0) as i32)
            .copied()
            .cloned()
            .collect();
        let seen: Vec<_> =
            shown.iter().filter_map(|survey| Some((f64::from(survey.year), survey.get(output)?))).collect();
        let Some(&(last_year, last)) = seen.last().filter(|_| seen.len() >= FEWEST_SURVEYS) else { continue };
        let models = match forecasts.take().filter(|(known, _)| *known == year) {
            Some((_, models)) => models,
            None => {
                let study = Study { surveys: shown, until: None, ..settings.at_place(place) };
                [
                    forecast(&Study { trend: false, ..study.clone() }, year)?,
                    forecast(&Study { trend: true, ..study }, year)?,
                ]
            }
        };
        let at = settings.spec()?.output(output.name())?;
        let by_aarr = last * libm::pow(1.0 - aarr(&seen).unwrap_or(0.0), f64::from(year) - last_year);
        let all = [(last, None), (by_aarr, None), models[0][at], models[1][at]];
        trials.push(Trial { place: place.name.clone(), output, seen, year: year.into(), observed, forecasts: all });
        forecasts = Some((year, models));
    }
    Ok(trials)
}

/// Each output's value and band.
type Forecast = Vec<(f64, Option<Interval>)>;

/// The calibration, run and refits that a projection of this study is made of.
fn forecast(study: &Study, year: i32) -> Result<Forecast> {
    let (calibration, times) = (Calibration::of(study)?, [f64::from(year)]);
    let values = adaptive::trajectory(&calibration.outlook(), &times)?.remove(0);
    let replicates = Replicates::of(&calibration.setup, study.samples.unwrap_or(USUAL_REFITS), study.seed, &|_| {})?;
    let runs = replicates.runs(&calibration, &Scenario::baseline(), &times, &|_| {})?;
    let band = |output: usize| Interval::of_sample(&mut runs.iter().map(|run| run[0][output]).collect::<Vec<_>>());
    Ok(values.into_iter().enumerate().map(|(output, value)| (value, Some(band(output).including(value)))).collect())
}
