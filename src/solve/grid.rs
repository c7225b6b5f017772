//! One response over two inputs: the data of a map.

use serde::{Deserialize, Serialize};

use super::bounds::succeeded;
use super::ensembles::Ensemble;
use crate::numerics::statistics::{evenly, geometrically};
use crate::row;
use crate::table::Table;

const STEPS: usize = 40;

pub type Point = (f64, f64);

/// One response evaluated over a grid of two inputs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    /// The horizontal axis.
    pub across: Axis,
    /// The vertical axis.
    pub up: Axis,
    /// The response, indexed by row from the bottom and then by column. `None` marks a run that failed.
    pub values: Vec<Vec<Option<f64>>>,
}

/// One axis of a [`Grid`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    /// The name of the parameter that varies along the axis.
    pub parameter: String,
    /// The coordinates of the grid lines.
    pub values: Vec<f64>,
}

impl Axis {
    /// Creates an axis of evenly spaced values from `from` to `to`, inclusive.
    pub fn new(parameter: &str, from: f64, to: f64) -> Self {
        Self { parameter: parameter.into(), values: evenly(from, to, STEPS) }
    }

    /// Creates an axis on which each value is the same multiple of the one before. Both ends must be above zero.
    pub fn logarithmic(parameter: &str, from: f64, to: f64) -> Self {
        Self { parameter: parameter.into(), values: geometrically(from, to, STEPS) }
    }

    /// Gives each value's place between the two ends, from 0 to 1.
    fn positions(&self) -> Vec<f64> {
        let (from, to) = (self.values[0], self.values[self.values.len() - 1]);
        self.values.iter().map(|value| if from == to { 0.0 } else { (value - from) / (to - from) }).collect()
    }
}

impl Grid {
    /// Evaluates the response at index `response` over the grid, and multiplies it by `factor`.
    ///
    /// The ensemble's two inputs span the two axes.
    pub fn of(ensemble: &Ensemble, [across, up]: [Axis; 2], response: usize, factor: f64) -> Self {
        let positions = across.positions();
        let row = |&up: &f64| {
            let points: Vec<_> = positions.iter().map(|&across| vec![across, up]).collect();
            ensemble
                .responses_at(&points)
                .iter()
                .map(|responses| succeeded(responses[response]).then(|| responses[response] * factor))
                .collect()
        };
        Self { values: up.positions().iter().map(row).collect(), across, up }
    }

    /// Creates a grid with no values, for a model that has fewer than two parameters to map.
    pub fn empty() -> Self {
        let axis = Axis { parameter: String::new(), values: Vec::new() };
        Self { across: axis.clone(), up: axis, values: Vec::new() }
    }

    /// Returns the grid as a table, with a row for each point.
    pub fn table(&self) -> Table {
        let mut rows = Vec::new();
        for (&y, values) in self.up.values.iter().zip(&self.values) {
            rows.extend(
                self.across
                    .values
                    .iter()
                    .zip(values)
                    .map(|(&x, &value)| row![&self.across.parameter, x, &self.up.parameter, y, value]),
            );
        }
        Table { columns: &["x_parameter", "x", "y_parameter", "y", "value"], rows }
    }

    /// Returns the contour on which the response equals `level`, as line segments found by marching squares.
    pub fn contour(&self, level: f64) -> Vec<[Point; 2]> {
        let crossings =
            |cell| self.clip(cell, level).into_iter().filter(|(_, is_crossing)| *is_crossing).map(|(point, _)| point);
        cells().flat_map(|cell| crossings(cell).collect::<Vec<_>>().as_chunks::<2>().0.to_vec()).collect()
    }

    /// Returns the region in which the response is under `level`, as polygons that do not overlap.
    pub fn region(&self, level: f64) -> Vec<Vec<Point>> {
        let (mut polygons, mut last_whole) = (Vec::<Vec<Point>>::new(), None);
        for (row, column) in cells() {
            let (polygon, crossings): (Vec<_>, Vec<_>) = self.clip((row, column), level).into_iter().unzip();
            let is_whole = polygon.len() == 4 && !crossings.contains(&true);
            match polygons.last_mut() {
                // Whole cells that are side by side make one rectangle.
                Some(run) if is_whole && last_whole == Some((row, column)) => run[1..3].copy_from_slice(&polygon[1..3]),
                _ if polygon.len() > 2 => polygons.push(polygon),
                _ => {}
            }
            last_whole = is_whole.then_some((row, column + 1));
        }
        polygons
    }

    /// Gives the outline of the part of a cell that is under `level`, and whether each point is on the contour.
    fn clip(&self, (row, column): (usize, usize), level: f64) -> Vec<(Point, bool)> {
        let around = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column), (row, column)];
        let corner = |&(row, column): &(usize, usize)| {
            Some((self.across.values[column], self.up.values[row], self.values[row][column]? - level))
        };
        let mut outline = Vec::new();
        for edge in around.iter().map(corner).collect::<Option<Vec<_>>>().unwrap_or_default().windows(2) {
            let ((x0, y0, a), (x1, y1, b)) = (edge[0], edge[1]);
            if a < 0.0 {
                outline.push(((x0, y0), false));
            }
            if (a < 0.0) != (b < 0.0) {
                outline.push(((x0 + (x1 - x0) * a / (a - b), y0 + (y1 - y0) * a / (a - b)), true));
            }
        }
        outline
    }
}

fn cells() -> impl Iterator<Item = (usize, usize)> {
    (0..STEPS).flat_map(|row| (0..STEPS).map(move |column| (row, column)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quarter_circle_has_its_area_and_radius() {
        let (across, up) = (Axis::new("x", 0.0, 1.0), Axis::new("y", 0.0, 1.0));
        let values = up.values.iter().map(|y| across.values.iter().map(|x| Some(x.hypot(*y))).collect()).collect();
        let grid = Grid { across, up, values };
        let area = |polygon: &Vec<Point>| {
            polygon.iter().zip(polygon.iter().cycle().skip(1)).map(|(a, b)| (a.0 * b.1 - b.0 * a.1) / 2.0).sum::<f64>()
        };
        assert!((grid.region(0.8).iter().map(area).sum::<f64>() - std::f64::consts::PI * 0.16).abs() < 1e-3);
        assert!(
            grid.contour(0.8).len() > 50
                && grid.contour(0.8).iter().flatten().all(|(x, y)| (x.hypot(*y) - 0.8).abs() < 1e-3)
        );
    }
}
