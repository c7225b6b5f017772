//! The tidy table that every result turns into, and its CSV.

/// These are enough for any use, and few enough that every device prints the same digits.
pub(crate) const SIGNIFICANT_DIGITS: usize = 8;
/// The characters that make a spreadsheet treat text as a formula, if the text starts with one of them.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// A result as a tidy table, which produces the same CSV on every device.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    /// The column names.
    pub columns: &'static [&'static str],
    /// The rows, each with a cell for every column.
    pub rows: Vec<Vec<Cell>>,
}

/// One cell of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Text(String),
    Number(f64),
    /// A missing value.
    Empty,
}

/// Makes a row of cells, as in `row!["stunting", 19.8, None::<f64>]`.
#[macro_export]
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($crate::table::Cell::from($cell)),*] };
}

impl Table {
    /// Returns the table as CSV with a header row.
    ///
    /// Numbers are rounded to eight significant digits. Text that a spreadsheet would treat as a formula is prefixed
    /// with an apostrophe.
    pub fn to_csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(self.columns).expect("memory takes any write");
        for row in &self.rows {
            writer.write_record(row.iter().map(Cell::to_field)).expect("every row fills the columns");
        }
        String::from_utf8(writer.into_inner().expect("memory takes any write")).expect("the cells are UTF-8")
    }

    /// Returns the number in `column` of the first row that starts with the cells `key`.
    ///
    /// Returns `None` if there is no such row or column, or if the cell is not a number.
    pub fn number(&self, key: &[&str], column: &str) -> Option<f64> {
        let column = self.columns.iter().position(|name| *name == column)?;
        let row = self.rows.iter().find(|row| row.iter().zip(key).all(|(cell, key)| cell.to_field() == *key))?;
        match row[column] {
            Cell::Number(number) => Some(number),
            _ => None,
        }
    }
}

impl Cell {
    fn to_field(&self) -> String {
        match self {
            Self::Text(text) if text.trim_start().starts_with(FORMULA_STARTS) => format!("'{text}"),
            Self::Text(text) => text.clone(),
            Self::Number(number) => match round_significant(*number, SIGNIFICANT_DIGITS) {
                tiny if tiny != 0.0 && tiny.abs() < 1e-6 => format!("{tiny:e}"),
                rounded => rounded.to_string(),
            },
            Self::Empty => String::new(),
        }
    }
}

/// Rounds `number` to `digits` significant digits. `digits` must be at least 1.
pub fn round_significant(number: f64, digits: usize) -> f64 {
    // Adding zero turns -0 into 0.
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number) + 0.0
}

/// Rounds `number` to one decimal, as a percentage is shown.
pub(crate) fn one_decimal(number: f64) -> f64 {
    (10.0 * number).round() / 10.0
}

/// Rounds a positive `number` up to `digits` significant digits, so that a budget of what is shown is enough.
pub(crate) fn round_up(number: f64, digits: usize) -> f64 {
    let unit = 10_f64.powi(number.max(f64::MIN_POSITIVE).log10().floor() as i32 + 1 - digits as i32);
    (number / unit).ceil() * unit
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<&String> for Cell {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(cell: Option<T>) -> Self {
        cell.map_or(Self::Empty, Into::into)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_keeps_text_as_text_and_rounds_numbers() {
        let rows = vec![row!["=1+1", -0.0], row!["a,b", 0.1 + 0.2], row!["tiny", -1.5e-20], row!["gap", None::<f64>]];
        let csv = Table { columns: &["name", "value"], rows }.to_csv();
        assert_eq!(csv, "name,value\n'=1+1,0\n\"a,b\",0.3\ntiny,-1.5e-20\ngap,\n");
    }
}
