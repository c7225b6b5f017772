//! A look across the bounds for the best fit to a series. A search from the given values alone finds only the nearest.

use super::objective::Objective;
use super::setup::Setup;
use crate::message::{Message, ids};
use crate::numerics::least_squares::{Minimum, minimise};
use crate::solve::fixed_step::COARSE;
use crate::table::round_significant;
use crate::{limits, message};

/// The model is run at this many points for one parameter, and at twice as many for more.
const LOOKS: usize = 128;
/// A search starts from this many of the best of them.
const SEARCHES: usize = 8;
/// A parameter with no bound is tried up to this many times its value.
const FURTHEST: f64 = 30.0;
/// Every other point is spread in equal ratios, from this part of the upper bound at least.
const LEAST_PART: f64 = 1e-4;

/// The multiples of their roots fill a cube evenly. Sobol's points would too, but the first chart would wait for their table.
const PRIMES: [f64; limits::FITTED] = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0];

/// Gives the minima that were found roughly, the best first.
pub fn minima(setup: &Setup) -> Vec<Minimum> {
    let objective = Objective::new(setup, COARSE);
    let looks = (0..LOOKS * objective.free.len().min(2)).map(|index| spread(setup, &objective.free, index));
    let mut scored: Vec<_> =
        looks.filter_map(|point| Some((objective.plain_residuals(&point)?.norm(), point))).collect();
    scored.sort_by(|a, b| a.0.total_cmp(&b.0));
    // Points with one score are on a plateau, as where an outbreak never starts, and one stands for all.
    scored.dedup_by(|later, earlier| later.0 <= earlier.0 * (1.0 + 1e-4));
    let search =
        |(_, start): &(f64, Vec<f64>)| minimise(&|point| objective.residuals(point), start, &objective.bounds, 1e-4);
    let mut minima: Vec<_> = scored.iter().take(SEARCHES).filter_map(search).collect();
    minima.sort_by(|a, b| a.objective.total_cmp(&b.objective));
    minima
}

fn spread(setup: &Setup, free: &[usize], index: usize) -> Vec<f64> {
    let value = |(unknown, &parameter): (usize, &usize)| {
        let position = ((index + 1) as f64 * PRIMES[unknown % PRIMES.len()].sqrt()).fract();
        let (of, given) = (&setup.spec().parameters[parameter], setup.values[parameter]);
        let reach = FURTHEST * of.lever_base(given).abs();
        let [low, high] =
            [of.limits.0, of.limits.1].map(|limit| if limit.is_finite() { limit } else { reach.copysign(limit) });
        if low < 0.0 || high <= 0.0 || index.is_multiple_of(2) {
            return low + position * (high - low);
        }
        let least = low.max((LEAST_PART * high).min(of.lever_base(given).abs() / FURTHEST));
        least * libm::pow(high / least, position)
    };
    free.iter().enumerate().map(value).collect()
}

/// Names another minimum that fits as well as the best, and is parted from it by fits that do not.
pub fn rival(setup: &Setup, objective: &Objective, best: &Minimum, minima: &[Minimum]) -> Option<Message> {
    // A perfect fit has no misfit to measure its rivals by.
    let cutoff = objective.cutoff(best.objective)?.max(1e-10);
    let is_a_rival = |other: &&Minimum| {
        let between: Vec<_> = best.point.iter().zip(&other.point).map(|(a, b)| f64::midpoint(*a, *b)).collect();
        other.objective <= cutoff
            && objective.plain_residuals(&between).is_some_and(|found| found.norm_squared() > cutoff)
    };
    let values = objective.free.iter().zip(&minima.iter().find(is_a_rival)?.point);
    let named = values
        .map(|(&index, &value)| format!("{} = {}", setup.spec().parameters[index].name, round_significant(value, 3)));
    Some(message!(ids::FIT_HAS_A_RIVAL, values = named.collect::<Vec<_>>().join(", ")))
}
