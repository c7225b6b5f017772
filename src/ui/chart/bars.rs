//! Bars that lie down, each under its own label, so that long names fit on a phone.

use super::marks::{Axis, Chart, Colour, INK, Mark, Shape};
use crate::numerics::statistics::Interval;
use crate::ui::widgets::Sheet;
use crate::ui::words::range;

pub struct Series {
    pub name: String,
    pub colour: Colour,
    pub values: Vec<f64>,
    /// There is one for each value, or none at all.
    pub intervals: Vec<Interval>,
}

impl Chart {
    /// Each label is followed by its value in the first series.
    pub fn with_bars(
        mut self,
        heading: String,
        labels: Vec<String>,
        series: Vec<Series>,
        write: &dyn Fn(f64) -> String,
    ) -> Self {
        let ends = series.iter().flat_map(|of| {
            of.values.iter().copied().chain(of.intervals.iter().flat_map(|interval| [interval.low, interval.high]))
        });
        let (low, high) = ends.fold((0.0, 0.0), |(low, high): (f64, f64), end| (low.min(end), high.max(end)));
        let (low, high) = *self.x.range.get_or_insert((1.04 * low, if high == low { 1.0 } else { 1.04 * high }));
        let (rows, thickness) = (labels.len(), if series.len() == 1 { 0.34 } else { 0.22 });
        self.y = Axis { names: Some(Vec::new()), range: Some((0.4 - rows as f64, 0.55)), ..Axis::default() };
        self.height = 50 + rows * (34 + 10 * series.len());

        let cell = |of: &Series, row: usize| match of.intervals.get(row) {
            Some(&interval) => format!("{} ({})", write(of.values[row]), range(interval, write)),
            None => write(of.values[row]),
        };
        let row = |(row, label): (usize, &String)| {
            std::iter::once(label.clone()).chain(series.iter().map(|of| cell(of, row))).collect()
        };
        let head = std::iter::once(heading).chain(series.iter().map(|of| of.name.clone())).collect();
        self.sheet.get_or_insert(Sheet { head, rows: labels.iter().enumerate().map(row).collect() });

        let texts =
            labels.iter().zip(&series[0].values).map(|(label, &value)| format!("{label}:  {}", write(value))).collect();
        for (at, Series { name, colour, values, intervals }) in series.into_iter().enumerate() {
            let points = values
                .into_iter()
                .enumerate()
                .map(|(row, value)| (value, -(row as f64) - (at as f64 + 0.3) * thickness));
            self.marks.push(Mark {
                intervals,
                opacity: if at == 0 { 1.0 } else { 0.45 },
                ..Mark::new(Shape::Bars(thickness), name, colour, points)
            });
        }
        let starts = (0..rows).map(|row| (low + 0.002 * (high - low), 0.3 - row as f64));
        self.marks.push(Mark { labels: texts, ..Mark::new(Shape::Text, String::new(), INK, starts) });
        self
    }
}
