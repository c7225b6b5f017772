//! Lines that are too close to tell apart.

use super::marks::{Chart, Mark, Shape, THICK, THIN, UNDERLAY};

/// Lines that never part by this much of the axis are a few pixels apart at most.
const LEAST_GAP: f64 = 0.03;
const UNDERLAY_OPACITY: f64 = 0.35;

impl Chart {
    /// Returns whether two lines that end in the same times stay too close to tell apart over those times.
    pub fn are_close(&self, a: &Mark, b: &Mark) -> bool {
        let heights = self.marks.iter().flat_map(|mark| &mark.points).map(|point| point.1);
        let drawn = || {
            let heights = heights.chain(self.y.from_zero.then_some(0.0));
            heights.fold((f64::MAX, f64::MIN), |(low, high), y| (low.min(y), high.max(y)))
        };
        let (low, high) = self.y.range.unwrap_or_else(drawn);
        let mut pairs = a.points.iter().rev().zip(b.points.iter().rev());
        !self.y.is_logarithmic
            && a.points.len().min(b.points.len()) > 1
            && pairs.all(|(a, b)| a.0 == b.0 && (a.1 - b.1).abs() <= LEAST_GAP * (high - low))
    }

    /// Makes a thick line that would hide a thin one wide and pale. The thin one is then drawn over it.
    pub(super) fn with_no_line_hidden(mut self) -> Self {
        for at in 0..self.marks.len() {
            let mark = &self.marks[at];
            let is_hidden = |other: &Mark| other.width() == Some(THIN) && self.are_close(mark, other);
            if let Shape::Line(dash, THICK) = mark.shape
                && self.marks.iter().any(is_hidden)
            {
                self.marks[at].shape = Shape::Line(dash, UNDERLAY);
                self.marks[at].opacity = UNDERLAY_OPACITY;
            }
        }
        self
    }
}
