//! Do the surveys pin each rate down? It is held at other values while the rest are refitted.

use serde::{Deserialize, Serialize};

use super::agreement;
use super::walks::{self, Detail, Walk};
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::fitting::objective::Objective;
use crate::fitting::replicates::{DEFAULT_REFITS, Replicates};
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::least_squares::is_better;
use crate::numerics::parallel::Progress;
use crate::numerics::statistics::Interval;
use crate::solve::fixed_step::FINE;
use crate::study::Study;
use crate::table::{Table, round_significant};
use crate::{message, row};

/// Profile likelihoods, which show whether the observations identify each fitted parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profiles {
    /// A profile for each fitted parameter.
    pub profiles: Vec<Profile>,
    /// The highest [`Profile::cutoff`], or `None` if no profile has a cutoff.
    pub cutoff: Option<f64>,
    /// Parameter names and values that fit better than the estimates, or `None` if the search found no better fit.
    pub better: Option<Vec<(String, f64)>>,
    /// What a reader must know to trust the result.
    pub notices: Vec<Message>,
}

/// The profile likelihood of one parameter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    /// The name of the parameter.
    pub parameter: String,
    /// The fitted value.
    pub estimate: f64,
    /// The value of the objective at the ends of the 95% confidence interval.
    ///
    /// `None` if the fit has no degrees of freedom left.
    pub cutoff: Option<f64>,
    /// The lower end of the 95% confidence interval.
    ///
    /// `None` if there is no cutoff, or if the objective stays under the cutoff down to the parameter's limit, or
    /// if the observations fix the parameter only together with others.
    pub low: Option<f64>,
    /// The upper end of the 95% confidence interval.
    ///
    /// `None` if there is no cutoff, or if the objective stays under the cutoff up to the parameter's limit, or
    /// if the observations fix the parameter only together with others.
    pub high: Option<f64>,
    /// Pairs of a parameter value and the lowest objective with the parameter held at that value.
    pub curve: Vec<(f64, f64)>,
}

impl Profile {
    /// Returns a message that says whether the parameter is bounded on both sides, on one side or on neither.
    pub fn verdict(&self) -> Message {
        let digits = self.low.zip(self.high).map_or(3, |(low, high)| Interval { low, high }.telling_digits(3));
        let [low, high] = [self.low, self.high].map(|end| end.map(|end| round_significant(end, digits)));
        match (low, high) {
            (Some(low), Some(high)) => message!(ids::PROFILE_PINNED, low = low, high = high),
            (Some(low), None) => message!(ids::PROFILE_AT_LEAST, low = low),
            (None, Some(high)) => message!(ids::PROFILE_AT_MOST, high = high),
            (None, None) => message!(ids::PROFILE_UNDETERMINED),
        }
    }
}

impl Profiles {
    /// Computes the profiles around the parameter values in `calibration`.
    pub fn around(calibration: &Calibration, progress: Progress) -> Self {
        let (setup, mut notices) = (&calibration.setup, calibration.notices.clone());
        let (spec, objective) = (setup.spec(), Objective::new(setup, FINE));
        let (estimates, least) = (objective.point(), calibration.objective.unwrap_or(0.0));
        let (cutoffs, walks) = walks::all(calibration, &objective, Detail::EndsAndCurves, &|done| progress(0.5 * done));
        notices.push(agreement::window(setup));
        // These are the refits that Intervals makes by default.
        if let Ok(refits) =
            Replicates::of(setup, DEFAULT_REFITS, Study::default().seed, &|done| progress(0.5 + 0.5 * done))
        {
            notices.extend(agreement::disagreements(setup, &refits, &walks));
        }

        let name = |unknown: usize| spec.parameters[objective.free[unknown]].name.to_owned();
        let profile = |sides: &[Walk]| {
            let (down, up, estimate) = (&sides[0], &sides[1], estimates[sides[0].unknown]);
            let curve = down.curve.iter().rev().chain(&[(estimate, least)]).chain(&up.curve).copied().collect();
            let cutoff = cutoffs[down.unknown];
            Profile { parameter: name(down.unknown), estimate, cutoff, low: down.end, high: up.end, curve }
        };
        let profiles: Vec<_> = walks.chunks(2).map(profile).collect();
        let best = walks.iter().map(|walk| &walk.best).min_by(|a, b| a.objective.total_cmp(&b.objective));
        let better: Option<Vec<_>> = best.filter(|best| is_better(best.objective, least)).map(|best| {
            best.point
                .iter()
                .enumerate()
                .take(objective.free.len())
                .map(|(unknown, &value)| (name(unknown), value))
                .collect()
        });

        let failed: usize = walks.iter().map(|walk| walk.failed).sum();
        if failed > 0 {
            notices.push(message!(ids::PROFILE_POINTS_FAILED, failed = failed));
        }
        let mut all = Self { profiles, cutoff: cutoffs.into_iter().flatten().reduce(f64::max), better, notices };
        all.notices.extend(all.restatements(spec));
        all
    }
}

impl Analysis for Profiles {
    fn run(study: &Study, progress: Progress) -> Result<Self> {
        Ok(Self::around(&Calibration::with_estimates(study)?, progress))
    }

    fn table(&self) -> Table {
        let rows = self
            .profiles
            .iter()
            .flat_map(|of| of.curve.iter().map(|&(value, objective)| row![&of.parameter, value, objective]));
        Table { columns: &["parameter", "value", "objective"], rows: rows.collect() }
    }

    fn restatements(&self, spec: &Spec) -> Vec<Message> {
        let mut notices = Vec::new();
        if let Some(values) = &self.better {
            let keys: Vec<_> = values.iter().map(|(name, value)| format!("guess.{name}={value}")).collect();
            notices.push(message!(ids::PROFILE_FOUND_BETTER, keys = keys.join(" ")));
        }
        for profile in &self.profiles {
            notices.push(message!(
                ids::PROFILE_VERDICT,
                name = spec.term(&profile.parameter),
                verdict = profile.verdict()
            ));
        }
        notices
    }

    fn notices(&self) -> &[Message] {
        &self.notices
    }
}
