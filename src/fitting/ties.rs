//! Parameters that a series fixes only together, as it does a and b where only a × b enters the model.

use nalgebra::{DMatrix, DVector};

use super::objective::Objective;
use super::setup::Setup;
use super::status::Status;
use crate::message;
use crate::message::{Message, ids};
use crate::numerics::least_squares::minimise;
use crate::solve::fixed_step::FINE;
use crate::table::round_significant;

/// Each parameter is moved by this part of itself, both ways.
const NUDGE: f64 = 1e-3;
/// A nudge that moves the residuals by less than this has no effect.
const NO_EFFECT: f64 = 1e-10;
/// A parameter is tied to others if they can make up all but this part of its effect.
const LEAST_OWN_PART: f64 = 1e-4;
/// Equally good values are followed this many strides each way, each this much longer than the one before.
const STRIDES: i32 = 12;
const GROWTH: f64 = 1.5;

/// Records the ties in `setup`, which holds the best values, and says what the series does fix.
pub fn find(setup: &mut Setup) -> Vec<Message> {
    let objective = Objective::new(setup, FINE);
    let effects: Option<Vec<_>> = (0..objective.free.len()).map(|unknown| effect(&objective, unknown)).collect();
    let mut notices = Vec::new();
    for (unknowns, fixed) in groups(&effects.unwrap_or_default()) {
        let parameters: Vec<_> = unknowns.iter().map(|&unknown| objective.free[unknown]).collect();
        // One on its bound is no sign of a poor model, so long as the others could have taken its place.
        if parameters.iter().filter(|&&index| setup.status[index] != Status::AtBound).count() >= fixed {
            parameters.iter().for_each(|&index| setup.status[index] = Status::Fitted);
        }
        let names: Vec<_> = parameters.iter().map(|&index| setup.spec().parameters[index].name).collect();
        let label = |name| setup.spec().term(name);
        let first = message!(ids::NAMES_AND_FIRST, name = label(names[0]));
        let labels =
            names[1..].iter().fold(first, |others, name| message!(ids::NAMES_AND, others = others, name = label(name)));
        notices.push(match (fixed, combination(&objective, &unknowns, &names)) {
            (0, _) => message!(ids::FIT_SAYS_NOTHING_OF, name = setup.spec().term(names[0])),
            (1, Some((id, formula, value))) => {
                message!(id, names = labels, formula = formula, value = round_significant(value, 3))
            }
            _ => message!(ids::FIT_TIED, names = labels),
        });
        setup.ties.push(parameters);
    }
    notices
}

fn effect(objective: &Objective, unknown: usize) -> Option<DVector<f64>> {
    let moved = |by: f64| {
        let mut point = objective.point();
        point[unknown] += by * objective.nudge(unknown, NUDGE);
        objective.plain_residuals(&point)
    };
    Some(moved(1.0).or_else(|| moved(0.0))? - moved(-1.0).or_else(|| moved(0.0))?)
}

/// Gives each group of tied unknowns, and how many combinations of them are fixed.
fn groups(effects: &[DVector<f64>]) -> Vec<(Vec<usize>, usize)> {
    let (mut groups, mut basis): (Vec<(Vec<usize>, usize)>, Vec<usize>) = (Vec::new(), Vec::new());
    for (unknown, effect) in effects.iter().enumerate() {
        if effect.norm() <= NO_EFFECT {
            groups.push((vec![unknown], 0));
            continue;
        }
        let (own, others) = (
            effect.normalize(),
            DMatrix::from_fn(effect.len(), basis.len(), |row, at| effects[basis[at]][row] / effects[basis[at]].norm()),
        );
        let parts = if basis.is_empty() { None } else { others.tr_mul(&others).lu().solve(&others.tr_mul(&own)) };
        let Some(parts) = parts.filter(|parts| (&others * parts - &own).norm() < LEAST_OWN_PART) else {
            basis.push(unknown);
            continue;
        };
        let needed = basis.iter().zip(&parts).filter(|(_, part)| part.abs() > 100.0 * LEAST_OWN_PART);
        let mut members: Vec<_> = needed.map(|(other, _)| *other).chain([unknown]).collect();
        while let Some(at) = groups.iter().position(|(group, _)| group.iter().any(|own| members.contains(own))) {
            members.extend(groups.remove(at).0);
        }
        let members: Vec<_> = (0..=unknown).filter(|own| members.contains(own)).collect();
        let fixed = members.iter().filter(|own| basis.contains(own)).count();
        groups.push((members, fixed));
    }
    groups
}

/// Tries whether a product or a sum is what is fixed: a change in the first must be undone by one in each other.
fn combination(objective: &Objective, unknowns: &[usize], names: &[&str]) -> Option<(&'static str, String, f64)> {
    let (point, first) = (objective.point(), unknowns[0]);
    let (now, shift) = (objective.plain_residuals(&point)?, 100.0 * objective.nudge(first, NUDGE));
    let try_as = |is_a_product: bool| {
        let moved = |value: f64, way: f64| if is_a_product { value * libm::pow(1.1, way) } else { value + way * shift };
        let misfit = |other: usize, way: f64| {
            let mut tried = point.clone();
            (tried[first], tried[other]) = (moved(point[first], 1.0), moved(point[other], -way));
            Some((objective.plain_residuals(&tried)? - &now).norm())
        };
        let (mut formula, mut value) = (names[0].to_owned(), point[first]);
        for (&other, name) in unknowns.iter().zip(names).skip(1) {
            let least = LEAST_OWN_PART * misfit(other, 0.0)?;
            let way = [1.0, -1.0].into_iter().find(|&way| misfit(other, way).is_some_and(|misfit| misfit < least))?;
            let sign;
            (sign, value) = match (is_a_product, way > 0.0) {
                (true, true) => ('×', value * point[other]),
                (true, false) => ('/', value / point[other]),
                (false, true) => ('+', value + point[other]),
                (false, false) => ('−', value - point[other]),
            };
            formula += &format!(" {sign} {name}");
        }
        let id = if formula.contains('×') && !formula.contains('/') {
            ids::FIT_TIED_PRODUCT
        } else {
            ids::FIT_TIED_FORMULA
        };
        Some((id, formula, value))
    };
    try_as(true).or_else(|| try_as(false))
}

/// Gives the estimates, and values that fit as well, as far apart as the bounds allow.
pub fn equally_good(setup: &Setup, objective: &Objective) -> Vec<Vec<f64>> {
    let (best, mut points) = (objective.point(), Vec::new());
    for unknown in (0..objective.free.len()).filter(|&unknown| setup.is_tied(objective.free[unknown])) {
        let least = objective.plain_residuals(&best).map_or(0.0, |residuals| residuals.norm_squared());
        let (cutoff, (low, high)) = (objective.cutoff(least).unwrap_or(least) + 1e-10, objective.bounds[unknown]);
        for way in [-1.0, 1.0] {
            let (mut latest, mut bounds) = (best.clone(), objective.bounds.clone());
            for stride in 0..STRIDES {
                let length = objective.nudge(unknown, 0.1) * GROWTH.powi(stride);
                // A rate that must stay above zero nears it by halves, since its partner must grow as fast.
                let floor = if low == 0.0 { latest[unknown] / 2.0 } else { low };
                let value = (latest[unknown] + way * length).clamp(floor, high);
                bounds[unknown] = (value, value);
                let found = minimise(&|point| objective.residuals(point), &latest, &bounds, 1e-6);
                let Some(found) = found.filter(|_| value != latest[unknown]) else { break };
                latest = found.point;
                points.push(latest.clone());
                if found.objective > cutoff {
                    break;
                }
            }
        }
    }
    points.push(best);
    points
}
