//! Do the surveys pin each rate down? It is held at other values while the rest are refitted.

use serde::{Deserialize, Serialize};

use super::cutoffs;
use crate::analysis::answer::Analysis;
use crate::fitting::Calibration;
use crate::fitting::objective::Objective;
use crate::message::{Message, Result, ids};
use crate::models::Spec;
use crate::numerics::least_squares::{Minimum, is_better, minimise};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::root::{Bracket, Precision};
use crate::numerics::statistics::{Interval, evenly};
use crate::solve::fixed_step::FINE;
use crate::study::Study;
use crate::table::{Table, round_significant};
use crate::{message, row};

const POINTS_A_SIDE: usize = 20;
const BISECTIONS: usize = 20;
/// A parameter without an upper bound is followed to this many times its estimate.
const FURTHEST: f64 = 1_000.0;
/// This says how far the curve is drawn, as a multiple of the way to the interval's end.
const OVERSHOOT: f64 = 1.4;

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
    /// `None` if there is no cutoff, or if the objective stays under the cutoff down to the parameter's limit.
    pub low: Option<f64>,
    /// The upper end of the 95% confidence interval.
    ///
    /// `None` if there is no cutoff, or if the objective stays under the cutoff up to the parameter's limit.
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

/// A walk is one direction of one profile.
struct Walk<'a> {
    objective: &'a Objective,
    unknown: usize,
    /// Each refit starts where the last ended.
    latest: Vec<f64>,
    best: Minimum,
    failed: usize,
    end: Option<f64>,
    curve: Vec<(f64, f64)>,
}

impl Walk<'_> {
    fn at(&mut self, value: f64) -> Option<f64> {
        let mut bounds = self.objective.bounds.clone();
        bounds[self.unknown] = (value, value);
        let Some(minimum) = minimise(&|point| self.objective.residuals(point), &self.latest, &bounds, 1e-10) else {
            self.failed += 1;
            return None;
        };
        self.latest.clone_from(&minimum.point);
        let objective = minimum.objective;
        if objective < self.best.objective {
            self.best = minimum;
        }
        Some(objective)
    }

    /// Strides double, so a flat profile reaches even a far limit in a few refits.
    fn find_end(&mut self, estimate: f64, size: f64, limit: f64, cutoff: f64) -> Option<f64> {
        let mut is_outside = |value| self.at(value).is_some_and(|objective| objective > cutoff);
        let (mut inside, mut stride) = (estimate, 0.05 * size);
        let outside = loop {
            if inside == limit {
                return None;
            }
            let next = towards(inside, limit, stride);
            if is_outside(next) {
                break next;
            }
            (inside, stride) = (next, 2.0 * stride);
        };
        Some(Bracket { before: inside, past: outside }.bisect(Precision::Halvings(BISECTIONS), is_outside).middle())
    }
}

fn towards(from: f64, limit: f64, distance: f64) -> f64 {
    if limit > from { limit.min(from + distance) } else { limit.max(from - distance) }
}

impl Profiles {
    /// Computes the profiles around the parameter values in `calibration`.
    pub fn around(calibration: &Calibration, progress: Progress) -> Self {
        let (setup, mut notices) = (&calibration.setup, calibration.notices.clone());
        let (spec, objective) = (setup.spec(), Objective::new(setup, FINE));
        let fit = Minimum {
            point: objective.point(),
            objective: calibration.objective.unwrap_or(0.0),
            converged: calibration.converged,
        };
        let cutoffs = cutoffs::of(setup, &objective, fit.objective);

        let walks = parallel::map(2 * objective.free.len(), progress, |side| {
            let (unknown, latest) = (side / 2, fit.point.clone());
            let (estimate, (low, high)) = (fit.point[unknown], objective.bounds[unknown]);
            let size = estimate.abs().max(0.01 * spec.parameters[objective.free[unknown]].slider.1);
            let high = if high.is_finite() { high } else { estimate + FURTHEST * size };
            let limit = if side % 2 == 0 { low } else { high };
            let mut walk = Walk {
                objective: &objective,
                unknown,
                latest,
                best: fit.clone(),
                failed: 0,
                end: None,
                curve: Vec::new(),
            };
            walk.end = cutoffs[unknown].and_then(|cutoff| walk.find_end(estimate, size, limit, cutoff));
            let span = walk.end.map_or(3.0 * size, |end| (OVERSHOOT * (end - estimate).abs()).max(0.02 * size));
            walk.latest.clone_from(&fit.point);
            let values = evenly(estimate, towards(estimate, limit, span), POINTS_A_SIDE)
                .into_iter()
                .filter(|value| *value != estimate);
            walk.curve = values.filter_map(|value| Some((value, walk.at(value)?))).collect();
            walk
        });

        let name = |unknown: usize| spec.parameters[objective.free[unknown]].name.to_owned();
        let profile = |sides: &[Walk]| {
            let (down, up, estimate) = (&sides[0], &sides[1], fit.point[sides[0].unknown]);
            let curve = down.curve.iter().rev().chain(&[(estimate, fit.objective)]).chain(&up.curve).copied().collect();
            let cutoff = cutoffs[down.unknown];
            Profile { parameter: name(down.unknown), estimate, cutoff, low: down.end, high: up.end, curve }
        };
        let profiles: Vec<_> = walks.chunks(2).map(profile).collect();
        let best = walks.iter().map(|walk| &walk.best).min_by(|a, b| a.objective.total_cmp(&b.objective));
        let better: Option<Vec<_>> = best.filter(|best| is_better(best.objective, fit.objective)).map(|best| {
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
