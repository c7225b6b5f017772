//! What one cell of a column of numbers gives, by what is known of that column.

use crate::data::import::answers::ValueUnit;
use crate::data::import::layout::columns::{Brackets, FigureColumn};
use crate::data::import::meaning::values::{self, Shape, Value};
use crate::data::import::meaning::years;
use crate::data::import::sheet::Row;

pub fn value(row: Row, column: &FigureColumn) -> Value {
    let cell = row.cell(column.column);
    let percent = (column.brackets == Brackets::Percent).then(|| values::remark(cell)).flatten();
    let read = values::value(percent.unwrap_or(cell));
    let Value::Number { value, shape } = read else { return read };
    let as_percent = |value| Value::Number { value, shape: Shape::WithPercentSign };
    match (column.told_unit, column.scale) {
        (Some(ValueUnit::Fraction), _) if shape != Shape::WithPercentSign => as_percent(100.0 * value),
        (Some(ValueUnit::Percent), _) => as_percent(value),
        (_, Some(scale)) => {
            // A number of thousands often has three decimals.
            let value = if shape == Shape::ThreeDecimals(b',') { values::as_count(value, shape) } else { value };
            Value::Number { value: (scale * value).round(), shape: Shape::Whole }
        }
        // A count that has lost its percentage is not one.
        _ if column.brackets == Brackets::Percent && percent.is_none() && value != 0.0 => Value::Unreadable,
        _ => read,
    }
}

/// Returns the year that stands in the cell or beside it, and comes before its row's.
pub fn own_year(row: Row, column: &FigureColumn) -> Option<i32> {
    let in_brackets = (column.brackets == Brackets::Year).then(|| values::remark(row.cell(column.column))).flatten();
    in_brackets.or(column.years_in.map(|at| row.cell(at))).and_then(years::year)
}

/// Returns the place that heads the column, or that the row names in the column's own block.
pub fn own_place<'a>(row: Row<'a>, column: &'a FigureColumn) -> Option<&'a str> {
    column.place.as_deref().or(column.block.place.map(|at| row.cell(at)))
}
