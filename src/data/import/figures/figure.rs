//! One number of a sheet, with what it is about.

use crate::data::import::fate::Fate;
use crate::data::import::ledger::CellId;
use crate::data::import::meaning::label::{Basis, Label};
use crate::data::import::meaning::measure::Measure;
use crate::data::import::meaning::scope::Scope;
use crate::data::import::meaning::values::{self, Shape};

/// A number as it was written: a percentage, a count of cases, or a count of children.
#[derive(Clone, Copy)]
pub struct Entry {
    pub cell: CellId,
    pub place: usize,
    pub year: i32,
    pub label: Label,
    /// Whether the year is the middle of a span.
    pub is_span: bool,
    pub value: f64,
    pub shape: Shape,
    pub line: u32,
    pub column: u16,
    /// The children that it is out of, where the sheet gives them.
    pub out_of: Option<(u32, Basis)>,
}

/// A prevalence.
#[derive(Clone, Copy)]
pub struct Figure {
    /// The cell that it came from. Any others that went into it are this one's helpers in the ledger.
    pub cell: CellId,
    /// The cell's fate, if the figure is used.
    pub used_as: Fate,
    pub place: usize,
    pub year: i32,
    pub measure: Measure,
    pub scope: Scope,
    pub is_span: bool,
    pub value: f64,
    pub line: u32,
    pub percent: Percent,
    pub measured: Option<u32>,
    pub is_routine: bool,
}

/// A place's number of children under five.
#[derive(Clone, Copy)]
pub struct Population {
    pub cell: CellId,
    pub place: usize,
    pub year: Option<i32>,
    pub children: f64,
}

/// How sure it is that a figure is a percentage, and not a fraction.
#[derive(Clone, Copy, PartialEq)]
pub enum Percent {
    Assumed,
    ByHeading,
    /// It has the sign, or the user said so, or it was worked out here.
    Certain,
}

impl Entry {
    pub fn count(&self) -> f64 {
        values::as_count(self.value, self.shape)
    }

    /// Entries that belong together lie along a row, or down a column.
    pub fn position(&self) -> i64 {
        i64::from(self.line) + i64::from(self.column)
    }
}
