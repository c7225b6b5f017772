//! A chart with a named row for each thing. A long name takes more lines, and is never cut short.

use super::marks::{Axis, Chart, Mark};
use crate::ui::words::wrap;

/// A line has room for this many letters on a phone, and on a slide.
const PAGE_LETTERS: usize = 20;
const SLIDE_LETTERS: usize = 32;
const ROW_PIXELS: usize = 21;
const LINE_PIXELS: usize = 16;
const AXIS_PIXELS: usize = 50;
/// A slide with so few bars has room for large labels, which the back of a room can read.
const FEW_BARS: usize = 3;
const LARGE_TEXT: usize = 20;

impl Chart {
    /// Names the rows, which lie at 0, −1, −2 and so on, and sets the height that they need.
    pub fn with_rows(self, names: &[String]) -> Self {
        self.with_wrapped_rows(names, PAGE_LETTERS)
    }

    /// Gives the chart as a slide has it. A slide has more width than a phone, and less height.
    pub(super) fn for_slide(&self) -> Self {
        let names: Vec<_> = self.y.names.iter().flatten().map(|name| name.replace('\n', "")).collect();
        if !names.is_empty() {
            return self.clone().with_wrapped_rows(&names, SLIDE_LETTERS);
        }
        let mut chart = self.clone();
        let has_few_bars = |mark: &&mut Mark| self.y.names.is_some() && mark.labels.len() <= FEW_BARS;
        chart.marks.iter_mut().filter(has_few_bars).for_each(|mark| mark.text_size = LARGE_TEXT);
        chart
    }

    fn with_wrapped_rows(self, names: &[String], letters: usize) -> Self {
        let names: Vec<_> = names.iter().map(|name| wrapped(name, letters)).collect();
        let lines = names.iter().map(|name| name.lines().count()).max().unwrap_or(1);
        let height = AXIS_PIXELS + names.len() * ROW_PIXELS.max(lines * LINE_PIXELS);
        let range = Some((0.4 - names.len() as f64, 0.6));
        Self { y: Axis { names: Some(names), range, ..Axis::default() }, height, ..self }
    }
}

/// Adds line ends after spaces, or else inside a word that is longer than a line.
fn wrapped(name: &str, letters: usize) -> String {
    let broken = |line: &String| {
        let all: Vec<_> = line.chars().collect();
        all.chunks(letters).map(String::from_iter).collect::<Vec<_>>().join("\n")
    };
    wrap(name, letters).iter().map(broken).collect::<Vec<_>>().join(" \n")
}
