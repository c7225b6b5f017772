//! Columns of weights, heights and arms. A column's median picks its unit, and no single cell is repaired.

use super::codings::{Codings, Guess};
use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::coding::Coding::{self, *};
use crate::data::import::meaning::content::Content;
use crate::data::import::meaning::values::{self, Shape, Value};
use crate::data::import::meaning::vocabulary::Term;
use crate::data::import::sheet::Row;
use crate::message::ids;
use crate::numerics::statistics::quantile;

/// DHS's marks for a missing measurement start here, in tenths.
const DHS_MISSING: f64 = 9_994.0;
/// MICS's marks for a missing weight and height start here.
const MICS_MISSING: (f64, f64) = (99.0, 999.0);

/// These often stand for a missing measurement, so they do not count towards a column's median.
const NINES: [f64; 5] = [99.9, 999.0, 999.9, 9_999.0, 99_999.0];

/// A column of numbers, which may group their thousands.
pub struct NumberColumn {
    pub column: usize,
    groups_thousands: bool,
}

impl NumberColumn {
    /// "9.500" is in thousands beside "950", unless that mark also stands before other decimals.
    pub fn of(layout: &Layout, column: usize) -> Self {
        let shapes = || layout.sample(column).map(|cell| (cell, values::value(cell)));
        let mark = shapes().find_map(|(_, value)| match value {
            Value::Number { shape: Shape::ThreeDecimals(mark), .. } => Some(char::from(mark)),
            _ => None,
        });
        let (mut has_hundreds, mut has_decimals) = (false, false);
        for (cell, value) in shapes().filter(|_| mark.is_some()) {
            let Value::Number { value, shape } = value else { continue };
            has_hundreds |= !matches!(shape, Shape::ThreeDecimals(_)) && value >= 100.0;
            has_decimals |= matches!(shape, Shape::Decimal | Shape::PointZero) && mark == last_mark(cell);
        }
        let could_be_thousands = shapes().all(|(_, value)| match value {
            Value::Number { value, shape: Shape::ThreeDecimals(_) } => value < 100.0,
            _ => true,
        });
        Self { column, groups_thousands: has_hundreds && !has_decimals && could_be_thousands }
    }

    pub fn number(&self, cell: &str) -> Option<f64> {
        match values::value(values::without_unit(cell)) {
            Value::Number { value, shape } if self.groups_thousands => Some(values::as_count(value, shape)),
            Value::Number { value, .. } => Some(value),
            _ => None,
        }
    }

    pub fn median(&self, layout: &Layout, test: impl Fn(f64) -> bool) -> Option<f64> {
        let numbers = layout.sample(self.column).filter_map(|cell| self.number(cell));
        let mut numbers: Vec<_> = numbers.filter(|number| test(*number)).collect();
        (!numbers.is_empty()).then(|| quantile(&mut numbers, 0.5))
    }
}

fn last_mark(cell: &str) -> Option<char> {
    cell.chars().rfind(|letter| ['.', ','].contains(letter))
}

/// A column of measurements, read as kilograms or centimetres.
pub struct MeasureColumn {
    numbers: NumberColumn,
    factor: f64,
    missing_from: f64,
}

impl MeasureColumn {
    pub fn of(layout: &Layout, column: usize, codings: &mut Codings) -> Self {
        let (numbers, content) = (NumberColumn::of(layout, column), layout.content(column));
        let words = &layout.heading(column).words;
        let is_dhs = words.has(Term::DhsMeasure);
        let is_present = |number: f64| number > 0.0 && !(is_dhs && number >= DHS_MISSING) && !NINES.contains(&number);
        let guess = match (content, numbers.median(layout, is_present).unwrap_or(10.0)) {
            (Content::BodyWeight, 1_000.0..) => Guess::Sure(Grams),
            (Content::BodyWeight, 30.0..) if is_dhs => Guess::Sure(Hectograms),
            (Content::BodyWeight, _) if words.has(Term::Pounds) => Guess::Sure(Pounds),
            (Content::BodyWeight, 40.0..) if !words.has_any(&[Term::Kilograms, Term::MicsMeasure]) => {
                Guess::Either(ids::MEASURE_ASK_WEIGHT, &[Kilograms, Hectograms, Pounds])
            }
            (Content::BodyWeight, _) => Guess::Sure(Kilograms),
            (Content::Height, _) if numbers.median(layout, is_present).is_none() => Guess::Sure(Centimetres),
            (Content::Height, ..2.0) => Guess::Sure(Metres),
            (Content::Height, _) if words.has(Term::Inches) => Guess::Sure(Inches),
            (Content::Height, ..42.0) => Guess::Either(ids::MEASURE_ASK_HEIGHT, &[Centimetres, Inches]),
            (Content::Height, 250.0..) if !words.has(Term::MicsMeasure) => Guess::Sure(Millimetres),
            (Content::Muac, median) if median > 50.0 => Guess::Sure(Millimetres),
            _ => Guess::Sure(Centimetres),
        };
        let factor = factor_of(codings.settle(layout, column, guess));
        let missing_from = match content {
            _ if is_dhs && factor == 1.0 => DHS_MISSING / 10.0,
            _ if is_dhs => DHS_MISSING,
            Content::BodyWeight if words.has(Term::MicsMeasure) => MICS_MISSING.0,
            _ if words.has(Term::MicsMeasure) => MICS_MISSING.1,
            _ => f64::INFINITY,
        };
        Self { numbers, factor, missing_from }
    }

    pub fn column(&self) -> usize {
        self.numbers.column
    }

    pub fn read(&self, row: Row) -> Option<f64> {
        let number = self.numbers.number(row.cell(self.column()));
        let number = number.filter(|number| *number > 0.0 && *number < self.missing_from)?;
        // Rounding takes off what binary fractions add, so that 125 mm is 12.5 cm exactly.
        Some((number * self.factor * 1e6).round() / 1e6)
    }
}

fn factor_of(coding: Coding) -> f64 {
    match coding {
        Hectograms | Millimetres => 0.1,
        Grams => 0.001,
        Pounds => 0.453_592_37,
        Metres => 100.0,
        Inches => 2.54,
        _ => 1.0,
    }
}
