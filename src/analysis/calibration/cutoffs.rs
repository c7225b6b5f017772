//! How high each profile may rise within its 95% interval.
//!
//! The fit weighs every figure alike and starts exactly on the first survey, but outputs differ in their errors
//! and that survey has one too. So the F test's one cutoff is too low for some rates and too high for others.
//! Each rate gets its own, from the rise that errors of the right sizes would cause along its profile.

use nalgebra::{DMatrix, DVector};

use crate::fitting::noise::Noises;
use crate::fitting::objective::{CHI_SQUARED_95, Objective};
use crate::fitting::setup::Setup;
use crate::numerics::derivatives::linearise;
use crate::numerics::number::constants;
use crate::numerics::parallel;
use crate::numerics::statistics::{quantile, student_95};
use crate::solve::fixed_step::COARSE;

const DRAWS: usize = 1_000;
/// The cutoffs are no random result to be varied, so the study's seed has no part in them.
const SEED: u32 = 1;
/// A direction of which the others leave less than this part is no direction of its own.
const LEAST_OWN_PART: f64 = 1e-6;

/// There is one for each free parameter.
pub fn of(setup: &Setup, objective: &Objective, least: f64) -> Vec<Option<f64>> {
    let pooled = objective.cutoff(least);
    // A forecast's residuals are in standard errors already.
    let noises = if setup.forecast.is_none() { Noises::of(setup).ok() } else { None };
    if let Some(Noises::Counted(counts)) = &noises {
        let rise = if counts.dispersion > 1.0 {
            counts.dispersion * student_95(counts.freedom).powi(2)
        } else {
            CHI_SQUARED_95
        };
        return vec![Some(least + rise); objective.free.len()];
    }
    let rises = noises.filter(|_| pooled.is_some()).and_then(|noises| rises(setup, &noises));
    let own = |unknown: usize| Some(least + rises.as_ref()?[unknown]?);
    (0..objective.free.len()).map(|unknown| own(unknown).or(pooled)).collect()
}

/// Gives the 95th percentile of each profile's rise between the estimate and the truth.
fn rises(setup: &Setup, noises: &Noises) -> Option<Vec<Option<f64>>> {
    let objective = Objective::new(setup, COARSE);
    // A series has no part in where the run starts, so one run serves every draw.
    let (point, tangent) = (objective.point(), setup.has_series.then(|| objective.tangent()).flatten());
    let (residuals, slopes) = linearise(&point, |point| objective.residuals(point))?;
    let error = |draw: usize| {
        let perturbed = Objective::new(&noises.perturbed(setup, &mut parallel::random(SEED, draw)), COARSE);
        let found = match &tangent {
            Some(tangent) => perturbed.residuals_along(tangent, &constants(&point))?,
            None => perturbed.residuals(&constants(&point))?,
        };
        Some(DVector::from_iterator(found.len(), found.iter().map(|residual| residual.re)) - &residuals)
    };
    let errors: Vec<_> = parallel::map(DRAWS, &|_| {}, error).into_iter().flatten().collect();
    let rise = |unknown: usize| {
        let direction = own_direction(&slopes, unknown)?;
        let mut squares: Vec<_> = errors.iter().map(|error| direction.dot(error).powi(2)).collect();
        (!squares.is_empty()).then(|| quantile(&mut squares, 0.95))
    };
    Some((0..point.len()).map(rise).collect())
}

/// Gives the unit vector along which the residuals move with one unknown, once the others have made up what they can.
fn own_direction(slopes: &DMatrix<f64>, unknown: usize) -> Option<DVector<f64>> {
    let mut basis: Vec<DVector<f64>> = Vec::new();
    let left_over = |column: usize, basis: &[DVector<f64>]| {
        let whole = slopes.column(column).into_owned();
        let rest = basis.iter().fold(whole.clone(), |rest, unit| &rest - unit * unit.dot(&rest));
        (rest.norm() > LEAST_OWN_PART * whole.norm()).then(|| rest.normalize())
    };
    for other in (0..slopes.ncols()).filter(|column| *column != unknown) {
        basis.extend(left_over(other, &basis));
    }
    left_over(unknown, &basis)
}
