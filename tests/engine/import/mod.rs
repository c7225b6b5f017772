//! The importer. Every figure here is made up.

pub mod accounts;
pub mod archives;
mod cases;
mod children;
mod counts;
mod files;
mod generated;
mod shapes;
mod told;
mod traps;
mod workbooks;

use tumbuh::data::Indicator;
use tumbuh::data::import::{Answers, Audit, Choices, Doubt, File, Import};

fn import(name: &str, bytes: impl Into<Vec<u8>>, choices: &Choices) -> tumbuh::message::Result<Import> {
    Import::read(&[File { name: name.into(), bytes: bytes.into() }], choices)
}

fn audit(bytes: impl Into<Vec<u8>>, answers: &Answers) -> Audit {
    Audit::of(&[File { name: "table.csv".into(), bytes: bytes.into() }], answers).unwrap()
}

/// Each survey as its place, year and figures.
#[track_caller]
fn summary(import: &Import) -> String {
    assert_eq!(import.doubts, []);
    let rows = import.places.iter().flat_map(|place| {
        place.surveys.iter().map(|survey| {
            Indicator::ALL
                .iter()
                .filter_map(|&indicator| survey.get(indicator))
                .fold(format!("{} {}", place.name, survey.year), |row, value| format!("{row} {value}"))
        })
    });
    rows.collect::<Vec<_>>().join("|")
}

fn read(bytes: impl Into<Vec<u8>>) -> String {
    summary(&import("table.csv", bytes, &Choices::default()).unwrap())
}

fn doubt(text: &str) -> (Doubt, String) {
    let (doubt, cause) = import("table.csv", text, &Choices::default()).unwrap().doubts.remove(0);
    (doubt, cause.to_string())
}

/// Reads each text, and names every one that does not give what it should.
#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    let outcome = |text: &str| match import("table.csv", text, &Choices::default()) {
        Ok(import) if import.doubts.is_empty() => summary(&import),
        Ok(import) => import.doubts[0].1.id.clone(),
        Err(cause) => cause.id,
    };
    let wrong = cases.iter().filter(|(text, wanted)| outcome(text) != *wanted);
    let wrong: Vec<_> = wrong.map(|(text, wanted)| format!("{text}\ngave {}, not {wanted}", outcome(text))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

fn notes(import: &Import) -> String {
    import.notices.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}
