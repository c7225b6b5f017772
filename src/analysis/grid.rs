//! One response over two inputs: the data of a map.

use serde::{Deserialize, Serialize};

use crate::row;
use crate::solve::ensemble::{Ensemble, succeeded};
use crate::solve::statistics::evenly;
use crate::table::Table;

const STEPS: usize = 40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub across: Axis,
    pub up: Axis,
    /// By row from the bottom, then by column. None where the run failed.
    pub values: Vec<Vec<Option<f64>>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub parameter: String,
    pub values: Vec<f64>,
}

impl Axis {
    pub fn new(parameter: &str, from: f64, to: f64) -> Self {
        Self { parameter: parameter.into(), values: evenly(from, to, STEPS) }
    }
}

impl Grid {
    /// The ensemble's two inputs span the two axes.
    pub fn of(ensemble: &Ensemble, [across, up]: [Axis; 2], response: usize, factor: f64) -> Self {
        let positions = evenly(0.0, 1.0, STEPS);
        let row = |&up: &f64| {
            let points: Vec<_> = positions.iter().map(|&across| vec![across, up]).collect();
            ensemble
                .responses_at(&points)
                .iter()
                .map(|responses| succeeded(responses[response]).then(|| responses[response] * factor))
                .collect()
        };
        Self { across, up, values: positions.iter().map(row).collect() }
    }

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

    /// The line on which the response equals `level`, as short segments, by marching squares.
    pub fn contour(&self, level: f64) -> Vec<[(f64, f64); 2]> {
        let corner = |(row, column): (usize, usize)| {
            Some((self.across.values[column], self.up.values[row], self.values[row][column]? - level))
        };
        let crossing = |ends: &[(usize, usize)]| {
            let ((x0, y0, a), (x1, y1, b)) = (corner(ends[0])?, corner(ends[1])?);
            ((a < 0.0) != (b < 0.0)).then(|| (x0 + (x1 - x0) * a / (a - b), y0 + (y1 - y0) * a / (a - b)))
        };
        let cells = (0..STEPS).flat_map(|row| (0..STEPS).map(move |column| (row, column)));
        let segments = cells.flat_map(|(row, column)| {
            let around = [(row, column), (row, column + 1), (row + 1, column + 1), (row + 1, column), (row, column)];
            around.windows(2).filter_map(crossing).collect::<Vec<_>>().as_chunks::<2>().0.to_vec()
        });
        segments.collect()
    }
}
