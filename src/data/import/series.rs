//! A user's observations of a model's outputs: a `time` column, and a column for each output or
//! the columns `output` and `value`.

use serde::{Deserialize, Serialize};

use super::budget::{Budget, File};
use super::headings::Headings;
use super::meaning::values::{self, Value};
use super::open::file;
use super::thousands::{self, Cell, Guess};
use crate::data::numbers;
use crate::data::observation::Observation;
use crate::message;
use crate::message::{Result, excerpt, ids};

const TIMES: [&str; 9] = ["time", "t", "day", "days", "year", "years", "waktu", "hari", "tahun"];
/// A month is the time only where no other column is.
const MONTHS: [&str; 3] = ["month", "months", "bulan"];

/// Observations, and how else they could have been read.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub observations: Vec<Observation>,
    /// An example of a number that could be read in two ways, and the observations if it is read in the other.
    pub other_reading: Option<(Guess, Vec<Observation>)>,
}

/// Reads the rows of `wanted_scenario`, if a table holds several scenarios.
///
/// `thousands` is the mark with which the reader groups thousands.
pub fn read_observations(
    files: &[File],
    headings: &Headings,
    wanted_scenario: &str,
    thousands: char,
) -> Result<Series> {
    let outputs: Vec<_> = headings.names().collect();
    let (mut series, mut others, mut example) = (Vec::new(), Vec::new(), None);
    let mut budget = Budget::for_files(files)?;
    let mut sheets = Vec::new();
    for file in files {
        sheets.extend(file::open(file, &mut budget, &mut Vec::new())?.sheets);
    }
    if sheets.iter().any(|sheet| !sheet.hidden.sheet) {
        sheets.retain(|sheet| !sheet.hidden.sheet);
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
            let columns = || sheet.row(heading).cells().enumerate().filter(|(column, _)| *column != time);
            let by_name = columns().find(|(_, cell)| *cell == output);
            by_name
                .or_else(|| columns().find(|(_, cell)| headings.output(cell) == Some(output)))
                .map(|(column, _)| column)
        };
        let wide: Vec<_> = outputs.iter().filter_map(|&output| Some((output, column_of(output)?))).collect();
        let (long, scenario) =
            (find(heading, &["output"]).zip(find(heading, &["value"])), find(heading, &["scenario"]));
        if wide.is_empty() && long.is_none() {
            return Err(lacks_columns());
        }
        let mut cells = Vec::new();
        for row in
            sheet.rows_from(heading + 1).filter(|row| scenario.is_none_or(|column| row.cell(column) == wanted_scenario))
        {
            if sheet.tab.is_empty()
                && row.cell(sheet.row(heading).width).starts_with(|first: char| first.is_ascii_digit())
            {
                return Err(message!(ids::ERROR_SPLIT_NUMBER, sheet = name, line = row.line));
            }
            let cell = |column, series| {
                let text = row.cell(column);
                let written = match values::value(text) {
                    Value::Missing => return Ok(None),
                    Value::Number { .. } if text.starts_with('(') && !sheet.tab.is_empty() => {
                        numbers::digits(&format!("-{}", values::digits(text)))
                    }
                    Value::Number { .. } => numbers::digits(values::digits(text)),
                    Value::Unreadable => numbers::read(text, thousands),
                };
                let unreadable =
                    || message!(ids::IMPORT_NOT_A_NUMBER, sheet = name, line = row.line, text = excerpt(text));
                written.map(|written| Some(Cell { series, text, written })).ok_or_else(unreadable)
            };
            let named =
                long.map(|(output, value)| (headings.output(row.cell(output)).unwrap_or(row.cell(output)), value));
            for (output, column) in wide.iter().copied().chain(named) {
                cells.extend(cell(time, None)?.zip(cell(column, Some(output))?).into_iter().flat_map(<[_; 2]>::from));
            }
            crate::limits::at_most("series", series.len() + cells.len() / 2, crate::limits::OBSERVATIONS)?;
        }
        // A workbook holds numbers, which are written out with a decimal point.
        let (values, guess) = thousands::settle(&cells, thousands, (!sheet.tab.is_empty()).then_some('.'));
        for (pair, values) in cells.chunks(2).zip(values.chunks(2)) {
            let output = pair[1].series.unwrap_or_default();
            series.push(Observation { time: values[0].read, output: output.into(), value: values[1].read });
            others.push(Observation { time: values[0].other, output: output.into(), value: values[1].other });
        }
        example = example.or(guess);
    }
    Ok(Series { observations: series, other_reading: example.map(|example| (example, others)) })
}
