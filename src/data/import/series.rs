//! A user's observations of a model's outputs: a `time` column, and a column for each output or
//! the columns `output` and `value`.

use super::budget::{Budget, File};
use super::meaning::values::{self, Value};
use super::open::file;
use crate::data::observation::Observation;
use crate::message;
use crate::message::{Result, excerpt, ids};

const TIMES: [&str; 7] = ["time", "t", "day", "year", "waktu", "hari", "tahun"];
/// A month is the time only where no other column is.
const MONTHS: [&str; 2] = ["month", "bulan"];

/// Of a table that holds several scenarios, only the rows of `wanted_scenario` are read.
pub fn read_observations(files: &[File], outputs: &[&str], wanted_scenario: &str) -> Result<Vec<Observation>> {
    let (mut series, mut budget) = (Vec::new(), Budget::for_files(files)?);
    let mut sheets = Vec::new();
    for file in files {
        sheets.extend(file::open(file, &mut budget, &mut Vec::new())?.sheets);
    }
    for sheet in &sheets {
        let name = sheet.name.as_str();
        let lacks_columns = || message!(ids::SERIES_COLUMNS, sheet = name, known = outputs.join(", "));
        let find = |index: usize, names: &[&str]| {
            sheet.row(index).cells().position(|cell| names.iter().any(|name| cell.eq_ignore_ascii_case(name)))
        };
        // A typed model may have an output `T` beside the time `t`, and both `S` and `s`.
        let is_time = |cell: &str| TIMES.iter().any(|name| cell.eq_ignore_ascii_case(name));
        let time_in = |index: usize| {
            let own = sheet.row(index).cells().position(|cell| is_time(cell) && !outputs.contains(&cell));
            own.or_else(|| find(index, &TIMES)).or_else(|| find(index, &MONTHS)).map(|column| (index, column))
        };
        let (heading, time) = (0..sheet.len().min(50)).find_map(time_in).ok_or_else(lacks_columns)?;
        let column_of = |output: &str| {
            let names_it =
                |cell: &str| cell == output || (cell.eq_ignore_ascii_case(output) && !outputs.contains(&cell));
            sheet.row(heading).cells().enumerate().position(|(column, cell)| column != time && names_it(cell))
        };
        let wide: Vec<_> = outputs.iter().filter_map(|&output| Some((output, column_of(output)?))).collect();
        let (long, scenario) =
            (find(heading, &["output"]).zip(find(heading, &["value"])), find(heading, &["scenario"]));
        if wide.is_empty() && long.is_none() {
            return Err(lacks_columns());
        }
        for row in
            sheet.rows_from(heading + 1).filter(|row| scenario.is_none_or(|column| row.cell(column) == wanted_scenario))
        {
            let number = |column| match values::value(row.cell(column)) {
                Value::Number { value, .. } => Ok(Some(value)),
                Value::Missing => Ok(None),
                Value::Unreadable => Err(message!(
                    ids::IMPORT_NOT_A_NUMBER,
                    sheet = name,
                    line = row.line,
                    text = excerpt(row.cell(column))
                )),
            };
            for (output, column) in wide.iter().copied().chain(long.map(|(output, value)| (row.cell(output), value))) {
                series.extend(number(time)?.zip(number(column)?).map(|(time, value)| Observation {
                    time,
                    output: output.into(),
                    value,
                }));
            }
            crate::limits::at_most("series", series.len(), crate::limits::OBSERVATIONS)?;
        }
    }
    Ok(series)
}
