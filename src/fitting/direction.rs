//! Whether a place's own surveys show a fall or a rise, beyond what their errors could explain.
//!
//! The forecast cannot say this: it leans on the world's usual fall, so it falls even from a single survey.

use serde::{Deserialize, Serialize};

use super::forecast::{Sample, weigh};
use crate::data::Indicator;
use crate::data::names::gazetteer::Level;
use crate::data::names::identity;
use crate::models::surveys::SurveyRules;
use crate::numerics::number::inside_logit;
use crate::study::{OLD_SURVEY_YEARS, Study};

/// A 95% interval reaches this many standard errors each way.
const STANDARD_ERRORS: f64 = 1.96;

/// Which way a place's recent surveys go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Direction {
    Falling,
    Rising,
    /// The surveys' errors could explain their change. That does not show that the level is steady.
    Unclear,
    /// There is only one comparable survey.
    OneSurvey,
}

/// One survey on the logit scale.
struct Reading {
    year: f64,
    level: f64,
    /// The inverse of the level's variance.
    weight: f64,
}

impl Direction {
    /// Judges the last ten years of a study's surveys, or its last two surveys if those reach further back.
    ///
    /// Gives none if the study has no figure for the indicator, or its model does not follow it.
    pub(crate) fn of(study: &Study, indicator: Indicator) -> Option<Self> {
        let spec = study.spec().ok()?;
        let (rules, output) = (spec.surveys?, spec.output(indicator.name()).ok()?);
        let is_used = |year: i32| !study.skip.contains(&year) && study.from.is_none_or(|from| year >= from);
        let surveys = study.same_area_surveys().iter().filter(|survey| is_used(survey.year));
        let figures: Vec<_> = surveys.filter_map(|survey| Some((survey, survey.get(indicator)?))).collect();
        let first_year = figures.last()?.0.year - OLD_SURVEY_YEARS;
        let Some(last_but_one) = figures.len().checked_sub(2) else { return Some(Self::OneSurvey) };
        let recent = &figures[figures.partition_point(|(survey, _)| survey.year < first_year).min(last_but_one)..];

        let level = |percent: f64| inside_logit((percent / 100.0).max(rules.least_share(output)));
        let mut points: Vec<_> = recent.iter().map(|(survey, percent)| (survey.year, level(*percent))).collect();
        let samples = recent.iter().map(|(survey, _)| Some(Sample { measured: survey.measured?, part: 1.0 }));
        let sampling = weigh(&mut points, &samples.collect::<Vec<_>>());
        let usual = survey_variance(study, rules, output)?;
        let reading = |&(year, level): &(i32, f64)| {
            let added = sampling.iter().find(|(sampled, _)| *sampled == year).map_or(0.0, |(_, variance)| *variance);
            Reading { year: year.into(), level, weight: 1.0 / (usual + added) }
        };
        let (slope, error) = slope_and_error(&points.iter().map(reading).collect::<Vec<_>>());
        Some(if slope.abs() <= STANDARD_ERRORS * error {
            Self::Unclear
        } else if slope < 0.0 {
            Self::Falling
        } else {
            Self::Rising
        })
    }
}

/// Gives the variance of a usual survey's logit. A place that is no province or country errs as a district does.
fn survey_variance(study: &Study, rules: &dyn SurveyRules, output: usize) -> Option<f64> {
    let is_large = study.surveys.is_empty()
        || (study.district().is_none() && identity(&study.own_place()).is_some_and(|of| of.level != Level::District));
    let track = rules.tracks().iter().find(|track| track.output == output)?;
    let of_a_district = rules.gap_prior(output, false, false).filter(|_| !is_large);
    let own = of_a_district.map_or(track.prior.error.powi(2), |gap| gap.survey_variance);
    // A part, such as severe wasting, has the error of its whole too.
    Some(own + track.part_of.and_then(|whole| survey_variance(study, rules, whole)).unwrap_or(0.0))
}

/// Gives the weighted least-squares slope and its standard error, which grows if the readings scatter more than usual.
fn slope_and_error(readings: &[Reading]) -> (f64, f64) {
    let sum = |term: &dyn Fn(&Reading) -> f64| readings.iter().map(|of| of.weight * term(of)).sum::<f64>();
    let (year, level) = (sum(&|of| of.year) / sum(&|_| 1.0), sum(&|of| of.level) / sum(&|_| 1.0));
    let spread = sum(&|of| (of.year - year).powi(2));
    let slope = sum(&|of| (of.year - year) * (of.level - level)) / spread;
    let misfit = sum(&|of| (of.level - level - slope * (of.year - year)).powi(2));
    let scatter = misfit / (readings.len() - 2).max(1) as f64;
    (slope, (scatter.max(1.0) / spread).sqrt())
}
