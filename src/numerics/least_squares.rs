//! Least squares within bounds: Levenberg–Marquardt on the unknowns that are not pinned to one.

use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::storage::Owned;
use nalgebra::{DMatrix, DVector, Dyn};

use super::derivatives::linearise;
use super::number::Dual;

/// It gives none where the model cannot be run.
pub type Residuals<'a> = &'a dyn Fn(&[Dual]) -> Option<Vec<Dual>>;

pub const TIGHT: f64 = 1e-12;
/// Where the model cannot be run, residuals this large turn the search back.
const WALL: f64 = 1e60;

#[derive(Clone, Debug)]
pub struct Minimum {
    pub point: Vec<f64>,
    /// This is the sum of squared residuals.
    pub objective: f64,
    pub converged: bool,
}

/// Gives the best minimum found from any start. A later start must win by more than rounding.
pub fn best_of(residuals: Residuals, starts: &[Vec<f64>], bounds: &[(f64, f64)]) -> Option<Minimum> {
    let minima = starts.iter().filter_map(|start| minimise(residuals, start, bounds, TIGHT));
    minima.reduce(|best, next| if is_better(next.objective, best.objective) { next } else { best })
}

pub fn is_better(objective: f64, than: f64) -> bool {
    objective < than * (1.0 - 1e-5) - 1e-16
}

/// An unknown whose two bounds are equal is held there. It stops once a step improves the
/// objective by less than `tolerance` of itself.
pub fn minimise(residuals: Residuals, start: &[f64], bounds: &[(f64, f64)], tolerance: f64) -> Option<Minimum> {
    let can_move = |unknown: &usize| bounds[*unknown].0 < bounds[*unknown].1;
    let free = (0..start.len()).filter(can_move).collect();
    let mut search = Search { residuals, bounds, point: start.to_vec(), free, linear: None, size: 0 };
    search.move_inside();
    search.size = search.linear.as_ref()?.0.len();
    let method = LevenbergMarquardt::new().with_ftol(tolerance).with_xtol(1e-9).with_patience(60);

    let mut converged = false;
    for _ in 0..=3 * start.len() {
        let stop;
        (search, stop) = method.minimize(search);
        let outside: Vec<_> = search.free.iter().copied().filter(|&i| search.point[i] != search.inside(i)).collect();
        if !outside.is_empty() {
            search.free.retain(|unknown| !outside.contains(unknown));
            search.move_inside();
        } else if let Some(unknown) = (0..start.len()).filter(can_move).find(|&unknown| search.pulls_inwards(unknown)) {
            search.free.push(unknown);
        } else {
            use TerminationReason::{NoImprovementPossible, NoParameters};
            converged = stop.termination.was_successful()
                || matches!(stop.termination, NoImprovementPossible(_) | NoParameters);
            break;
        }
    }
    let objective = search.linear?.0.norm_squared();
    objective.is_finite().then_some(Minimum { point: search.point, objective, converged })
}

/// Finishes a search that is almost done, by Gauss–Newton steps, to within a small part of a standard error. It gives
/// none where that takes more than a few steps, or leaves the bounds.
pub fn polish(residuals: Residuals, start: &[f64], bounds: &[(f64, f64)]) -> Option<Vec<f64>> {
    let (mut point, mut least) = (DVector::from_column_slice(start), f64::INFINITY);
    for _ in 0..4 {
        let (values, slopes) = linearise(point.as_slice(), residuals)?;
        let (objective, step) = (values.norm_squared(), slopes.tr_mul(&slopes).lu().solve(&slopes.tr_mul(&values))?);
        point -= &step;
        if objective > least || !point.iter().zip(bounds).all(|(value, (low, high))| (low..=high).contains(&value)) {
            return None;
        }
        // The last step is then under a third of a standard error, and leaves a small part of that.
        if (slopes * step).norm_squared() <= 0.1 * objective / values.len() as f64 {
            return Some(point.as_slice().into());
        }
        least = objective;
    }
    None
}

struct Search<'a> {
    residuals: Residuals<'a>,
    bounds: &'a [(f64, f64)],
    point: Vec<f64>,
    free: Vec<usize>,
    linear: Option<(DVector<f64>, DMatrix<f64>)>,
    /// This says how many residuals there are.
    size: usize,
}

impl Search<'_> {
    fn inside(&self, unknown: usize) -> f64 {
        self.point[unknown].clamp(self.bounds[unknown].0, self.bounds[unknown].1)
    }

    fn move_inside(&mut self) {
        self.point = (0..self.point.len()).map(|unknown| self.inside(unknown)).collect();
        self.evaluate();
    }

    /// The model never runs outside the bounds: there the residuals go on in a straight line.
    fn evaluate(&mut self) {
        let inside = DVector::from_fn(self.point.len(), |unknown, _| self.inside(unknown));
        let beyond = DVector::from_column_slice(&self.point) - &inside;
        self.linear =
            linearise(inside.as_slice(), self.residuals).map(|(values, slopes)| (values + &slopes * beyond, slopes));
    }

    fn pulls_inwards(&self, unknown: usize) -> bool {
        let Some((values, slopes)) = self.linear.as_ref().filter(|_| !self.free.contains(&unknown)) else {
            return false;
        };
        let gradient = slopes.column(unknown).dot(values);
        let inwards = if self.point[unknown] == self.bounds[unknown].0 { -gradient } else { gradient };
        inwards > 1e-7 * slopes.column(unknown).norm() * values.norm()
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Search<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, values: &DVector<f64>) {
        for (&unknown, &value) in self.free.iter().zip(values) {
            self.point[unknown] = value;
        }
        self.evaluate();
    }

    fn params(&self) -> DVector<f64> {
        DVector::from_iterator(self.free.len(), self.free.iter().map(|&unknown| self.point[unknown]))
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        Some(self.linear.as_ref().map_or_else(|| DVector::repeat(self.size, WALL), |(values, _)| values.clone()))
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        Some(self.linear.as_ref()?.1.select_columns(&self.free))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rosenbrock(point: &[Dual]) -> Option<Vec<Dual>> {
        Some(vec![(point[1] - point[0] * point[0]) * 10.0, -point[0] + 1.0])
    }

    #[test]
    fn finds_the_free_minimum() {
        let minimum = minimise(&rosenbrock, &[-1.2, 1.0], &[(-5.0, 5.0); 2], TIGHT).unwrap();
        assert!(minimum.converged && minimum.point.iter().all(|x| (x - 1.0).abs() < 1e-8));
    }

    #[test]
    fn stops_exactly_on_a_bound() {
        // This is the example in SciPy's documentation of `least_squares`.
        let minimum = minimise(&rosenbrock, &[2.0, 2.0], &[(-9.0, 9.0), (1.5, 9.0)], TIGHT).unwrap();
        assert!(minimum.converged && (minimum.point[0] - 1.224_370_75).abs() < 1e-6, "{minimum:?}");
        assert_eq!(minimum.point[1], 1.5);
    }
}
