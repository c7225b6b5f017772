//! Every file in `tests/cases/` gives its expected rows.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use tumbuh::analysis::{Analysis, Comparison};
use tumbuh::data::import::Choices;
use tumbuh::study::Study;

/// Gives the cells under these headings, row by row.
fn rows(csv: &[u8], wanted: &csv::StringRecord) -> BTreeSet<Vec<String>> {
    let mut reader = csv::Reader::from_reader(csv);
    let headings = reader.headers().unwrap().clone();
    let columns: Vec<_> =
        wanted.iter().map(|name| headings.iter().position(|heading| heading == name).unwrap()).collect();
    reader
        .records()
        .map(|record| columns.iter().map(|&column| record.as_ref().unwrap()[column].to_owned()).collect())
        .collect()
}

#[test]
fn every_case_gives_its_expected_rows() {
    let mut tried = 0;
    for path in fs::read_dir("tests/cases").unwrap().map(|entry| entry.unwrap().path()) {
        let expected = fs::read(path.with_extension("expected.csv"));
        let (Ok(expected), false) = (expected, path.extension().unwrap() == "options") else { continue };
        let options = fs::read_to_string(path.with_extension("options")).unwrap_or_default();
        let output = Command::new(env!("CARGO_BIN_EXE_tumbuh"))
            .arg("import")
            .arg(&path)
            .args(options.split_whitespace())
            .output()
            .unwrap();
        let notes = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && !notes.contains('⟦'), "{path:?}: {notes}");
        let headings = csv::Reader::from_reader(&expected[..]).headers().unwrap().clone();
        assert_eq!(rows(&output.stdout, &headings), rows(&expected, &headings), "{path:?}");
        tried += 1;
    }
    assert_eq!(tried, 45);
}

#[test]
fn a_long_fall_goes_on_and_single_surveys_keep_their_own_levels() {
    let projected = |name: &str| {
        let places =
            super::import(name, fs::read(format!("tests/cases/{name}")).unwrap(), &Choices::default()).unwrap().places;
        let standings = Comparison::of(&Study { places, ..Study::default() }).unwrap().standings;
        standings.iter().map(|of| of.value().unwrap() / of.latest.unwrap().1).collect::<Vec<_>>()
    };
    let parts_of_latest = [projected("rebound.csv"), projected("one-survey.csv")].concat();
    assert!(
        parts_of_latest.len() == 6 && parts_of_latest.iter().all(|part| (0.6..=1.0).contains(part)),
        "{parts_of_latest:?}"
    );
}
