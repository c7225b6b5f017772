//! One number of a sheet, with what it is about.

use super::labels::{Measure, Scope};

#[derive(Clone, Copy)]
pub struct Figure {
    pub place: usize,
    pub year: i32,
    pub measure: Measure,
    pub scope: Scope,
    /// This says whether the year is the middle of a span.
    pub is_span: bool,
    pub value: f64,
    pub line: usize,
    pub has_percent_sign: bool,
}
