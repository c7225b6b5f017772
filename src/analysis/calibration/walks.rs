//! Holding one rate at values further and further from its estimate, while the rest are refitted.

use super::cutoffs;
use crate::fitting::Calibration;
use crate::fitting::objective::Objective;
use crate::numerics::least_squares::{Minimum, minimise};
use crate::numerics::parallel::{self, Progress};
use crate::numerics::root::{Bracket, Precision};
use crate::numerics::statistics::evenly;

const POINTS_A_SIDE: usize = 20;
const BISECTIONS: usize = 20;
/// A rough end is known to within this part of its distance from the estimate.
const ROUGHNESS: f64 = 0.02;
/// A parameter without an upper bound is followed to this many times its estimate.
const FURTHEST: f64 = 1_000.0;
/// This says how far the curve is drawn, as a multiple of the way to the interval's end.
const OVERSHOOT: f64 = 1.4;

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    RoughEnds,
    EndsAndCurves,
}

/// Gives each free parameter's cutoff, and its walks: first down, then up.
pub fn all<'a>(
    calibration: &Calibration,
    objective: &'a Objective,
    detail: Detail,
    progress: Progress,
) -> (Vec<Option<f64>>, Vec<Walk<'a>>) {
    let (setup, spec) = (&calibration.setup, calibration.setup.spec());
    let least = calibration.objective.unwrap_or(0.0);
    let fit = Minimum { point: objective.point(), objective: least, converged: calibration.converged };
    let (cutoffs, run) = (cutoffs::of(setup, objective, least), setup.onward());
    let walks = parallel::map(2 * objective.free.len(), progress, |side| {
        let (unknown, latest) = (side / 2, fit.point.clone());
        let (estimate, (low, high)) = (fit.point[unknown], objective.bounds[unknown]);
        let size = estimate.abs().max(0.01 * spec.parameters[objective.free[unknown]].slider.1);
        // A year is large beside the run.
        let size = if run.is_a_date(objective.free[unknown]) { setup.until - setup.start } else { size };
        let high = if high.is_finite() { high } else { estimate + FURTHEST * size };
        let limit = if side % 2 == 0 { low } else { high };
        let mut walk = Walk { objective, unknown, latest, best: fit.clone(), failed: 0, end: None, curve: Vec::new() };
        // What would end a tied parameter's walk is its partner's bound, and not the data.
        let cutoff = cutoffs[unknown].filter(|_| !setup.is_tied(objective.free[unknown]));
        walk.end = cutoff.and_then(|cutoff| walk.find_end(estimate, size, limit, cutoff, detail));
        if detail == Detail::EndsAndCurves {
            let span = walk.end.map_or(3.0 * size, |end| (OVERSHOOT * (end - estimate).abs()).max(0.02 * size));
            walk.latest.clone_from(&fit.point);
            let values = evenly(estimate, towards(estimate, limit, span), POINTS_A_SIDE);
            let others = values.into_iter().filter(|value| *value != estimate);
            walk.curve = others.filter_map(|value| Some((value, walk.at(value)?))).collect();
        }
        walk
    });
    (cutoffs, walks)
}

/// A walk is one direction of one profile.
pub struct Walk<'a> {
    objective: &'a Objective,
    pub unknown: usize,
    /// Each refit starts where the last ended.
    latest: Vec<f64>,
    pub best: Minimum,
    pub failed: usize,
    /// This is where the misfit passes the cutoff.
    pub end: Option<f64>,
    pub curve: Vec<(f64, f64)>,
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
    fn find_end(&mut self, estimate: f64, size: f64, limit: f64, cutoff: f64, detail: Detail) -> Option<f64> {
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
        let mut bracket = Bracket { before: inside, past: outside };
        for _ in 0..BISECTIONS {
            if detail == Detail::RoughEnds
                && (bracket.past - bracket.before).abs() < ROUGHNESS * (bracket.before - estimate).abs()
            {
                break;
            }
            bracket = bracket.bisect(Precision::Halvings(1), &mut is_outside);
        }
        Some(bracket.middle())
    }
}

fn towards(from: f64, limit: f64, distance: f64) -> f64 {
    if limit > from { limit.min(from + distance) } else { limit.max(from - distance) }
}
