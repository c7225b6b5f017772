//! From heights and weights to z-scores, rates and a verdict. Every child here is made up, except in `outside/`.

mod design;
mod layouts;
mod made_up;
mod privacy;
mod quality;
mod repeats;
mod who;

use tumbuh::data::import::{Answers, Coding, Content, File, Measurements};
use tumbuh::message::Result;
use tumbuh::table::{Cell, Table};

fn file(bytes: impl Into<Vec<u8>>) -> File {
    File { name: "children.csv".into(), bytes: bytes.into() }
}

fn try_measure(bytes: impl Into<Vec<u8>>, answers: &Answers) -> Result<Measurements> {
    Measurements::read(&[file(bytes)], answers)
}

#[track_caller]
fn measure(bytes: impl Into<Vec<u8>>) -> Measurements {
    try_measure(bytes, &Answers::default()).unwrap_or_else(|cause| panic!("{cause}"))
}

fn told(heading: &str, content: Option<Content>, coding: Option<Coding>) -> Answers {
    let mut answers = Answers::default();
    let column = answers.every_sheet.columns.entry(heading.into()).or_default();
    (column.content, column.coding) = (content, coding);
    answers
}

fn notes(measured: &Measurements) -> String {
    measured.notices().iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}

fn text(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) => text.clone(),
        Cell::Number(number) => number.to_string(),
        Cell::Empty => String::new(),
    }
}

/// Gives the children, the estimate and its limits, in any year.
fn rate(rates: &Table, place: &str, group: &str, indicator: &str) -> Option<[Option<f64>; 4]> {
    let row = rates.rows.iter().find(|row| [0, 2, 3].map(|at| text(&row[at])) == [place, group, indicator])?;
    Some([4, 5, 6, 7].map(|at| text(&row[at]).parse().ok()))
}

/// Gives a CSV's rows, each by its headings.
fn records(csv: &str) -> Vec<std::collections::HashMap<String, String>> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().map(Result::unwrap).collect()
}
