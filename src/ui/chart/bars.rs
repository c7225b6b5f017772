//! Bars that lie down, each under its own label, so that long names fit on a phone.

use super::marks::{Axis, Chart, Colour, INK, Mark, Shape};
use crate::message::ids;
use crate::numerics::statistics::Interval;
use crate::ui::widgets::Sheet;
use crate::ui::words::{in_sequence, lower, range};

/// A bar shorter than this part of the longest is a sliver, which cannot be told from no bar.
const SLIVER: f64 = 0.025;
/// It takes this many slivers to be worth one row for them all.
const FEWEST_GROUPED: usize = 3;
/// Labels of so few letters fit a phone in larger type.
const SHORT_LABEL_LETTERS: usize = 32;

pub struct Series {
    pub name: String,
    pub colour: Colour,
    pub values: Vec<f64>,
    /// There is one for each value, or none at all.
    pub intervals: Vec<Interval>,
}

impl Chart {
    /// Each label is followed by its value in the first series.
    ///
    /// Where a ranking ends in slivers, only the largest is drawn, and the table has them all.
    pub fn with_bars(
        mut self,
        heading: String,
        mut labels: Vec<String>,
        mut series: Vec<Series>,
        write: &dyn Fn(f64) -> String,
    ) -> Self {
        let ends = series.iter().flat_map(|of| {
            of.values.iter().copied().chain(of.intervals.iter().flat_map(|interval| [interval.low, interval.high]))
        });
        let (low, high) = ends.fold((0.0, 0.0), |(low, high): (f64, f64), end| (low.min(end), high.max(end)));
        let (low, high) = *self.x.range.get_or_insert((1.04 * low, if high == low { 1.0 } else { 1.04 * high }));

        let cell = |of: &Series, row: usize| match of.intervals.get(row) {
            Some(&interval) => format!("{} ({})", write(of.values[row]), range(interval, write)),
            None => write(of.values[row]),
        };
        let row = |(row, label): (usize, &String)| {
            std::iter::once(label.clone()).chain(series.iter().map(|of| cell(of, row))).collect()
        };
        let head = std::iter::once(heading).chain(series.iter().map(|of| of.name.clone())).collect();
        self.sheet.get_or_insert(Sheet { head, rows: labels.iter().enumerate().map(row).collect() });

        if let Some(first) = first_sliver(&series) {
            let slivers = labels.split_off(first);
            let about = t!(ids::SLIVERS_ABOUT, count = slivers.len(), largest = lower(&slivers[0]));
            self.caption = in_sequence([Some(about), Some(self.caption).filter(|caption| !caption.is_empty())]);
            self.keeps_caption = true;
            labels.push(t!(ids::SLIVERS, count = slivers.len()));
            for of in &mut series {
                of.values.truncate(labels.len());
                of.intervals.truncate(labels.len());
            }
        }
        let (rows, thickness) = (labels.len(), if series.len() == 1 { 0.34 } else { 0.22 });
        self.y = Axis { names: Some(Vec::new()), range: Some((0.4 - rows as f64, 0.55)), ..Axis::default() };
        let texts: Vec<_> =
            labels.iter().zip(&series[0].values).map(|(label, &value)| format!("{label}:  {}", write(value))).collect();
        let is_roomy = rows <= 4 && texts.iter().all(|text| text.chars().count() <= SHORT_LABEL_LETTERS);
        let (text_size, row_height) = if is_roomy { (16, 60) } else { (13, 34) };
        self.height = 50 + rows * (row_height + 10 * series.len());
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
        self.marks.push(Mark { labels: texts, text_size, ..Mark::new(Shape::Text, String::new(), INK, starts) });
        self
    }
}

/// Returns the row at which the slivers start, if the rows are ranked by size and end in enough slivers to group.
fn first_sliver(series: &[Series]) -> Option<usize> {
    let sizes: Vec<_> = series[0].values.iter().map(|value| value.abs()).collect();
    // A bar whose interval reaches further may not be small at all.
    let reach = |of: &Series, row: usize| {
        let ends = of.intervals.get(row).map_or(0.0, |interval| interval.low.abs().max(interval.high.abs()));
        ends.max(of.values[row].abs())
    };
    let is_seen = |&row: &usize| series.iter().any(|of| reach(of, row) >= SLIVER * sizes[0]);
    let first = (0..sizes.len()).rfind(is_seen)? + 1;
    (sizes.is_sorted_by(|a, b| a >= b) && sizes.len() - first >= FEWEST_GROUPED).then_some(first)
}
