//! A response over two inputs: a shaded side, the line that bounds it, and lighter contours.

use super::marks::INK;
use super::marks::{Chart, Colour, Dash, GAP, MUTED, Mark, Shape};
use crate::message::ids;
use crate::numerics::statistics::quantile;
use crate::solve::grid::{Grid, Point};
use crate::table::round_significant;
use crate::ui::widgets::Sheet;
use crate::ui::words::digits;
use crate::ui::words::or_dash;
use plotly::common::MarkerSymbol as Symbol;

/// The table has every so many of the grid's rows and columns. The CSV has them all.
const TABLE_STRIDE: usize = 5;

impl Chart {
    /// The axes' titles and suffixes are set first. A percent axis shows its parts as percentages.
    pub fn with_map(
        mut self,
        grid: &Grid,
        (level, side, colour): (f64, String, Colour),
        now: Point,
        write: &dyn Fn(f64) -> String,
    ) -> Self {
        let factor = if self.x.suffix == "%" { 100.0 } else { 1.0 };
        let place = |(x, y): Point| (factor * x, factor * y);
        let span = |values: &[f64]| Some((factor * values[0], factor * values[values.len() - 1]));
        (self.x.range, self.y.range, self.height) = (span(&grid.across.values), span(&grid.up.values), 380);
        let line = |segments: &[[Point; 2]]| {
            segments.iter().flat_map(|&[from, to]| [from, to, GAP]).map(place).collect::<Vec<_>>()
        };

        let region = grid.region(level).into_iter().flat_map(|polygon| polygon.into_iter().chain([GAP])).map(place);
        self.marks.push(Mark { opacity: 0.2, ..Mark::new(Shape::Area, side, colour, region) });
        let mut values: Vec<_> = grid.values.iter().flatten().flatten().copied().collect();
        let under = values.iter().filter(|value| **value < level).count() as f64 / values.len() as f64;
        // Evenly spread over the map's area, but clear of the main line. With no values there are none.
        let parts = [0.12, 0.38, 0.64, 0.88].into_iter().filter(|part| (part - under).abs() > 0.1);
        let mut levels: Vec<_> = parts.map(|part| round_significant(quantile(&mut values, part), 2)).collect();
        levels.dedup();
        let contours = levels.into_iter().map(|level| (level, MUTED, 1.0)).chain([(level, colour, 3.0)]);
        for (level, colour, width) in contours {
            let segments = grid.contour(level);
            let Some(middle) = segments.get(segments.len() / 2) else { continue };
            self.marks.push(Mark::new(Shape::Line(Dash::Solid, width), String::new(), colour, line(&segments)));
            self.marks.push(Mark {
                labels: vec![format!(" {}", write(level))],
                ..Mark::new(Shape::Text, String::new(), INK, [place(middle[0])])
            });
        }
        self.marks.push(Mark::dots(t!(ids::MAP_NOW), INK, Symbol::Circle, [place(now)]));

        let coordinate = |value: &f64| digits(factor * value, 3) + self.x.suffix;
        let head = std::iter::once(format!("{} ↓ {} →", self.y.title, self.x.title))
            .chain(grid.across.values.iter().step_by(TABLE_STRIDE).map(coordinate));
        let row = |(y, values): (&f64, &Vec<Option<f64>>)| {
            std::iter::once(coordinate(y))
                .chain(values.iter().step_by(TABLE_STRIDE).map(|value| or_dash(value.map(write))))
                .collect()
        };
        self.sheet = Some(Sheet {
            head: head.collect(),
            rows: grid.up.values.iter().zip(&grid.values).step_by(TABLE_STRIDE).map(row).collect(),
        });
        self
    }
}
