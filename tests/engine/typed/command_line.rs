//! `--model FILE` and `tumbuh model`.

use std::path::Path;
use std::process::Command;

use super::support::*;

/// Gives the output, or else the errors.
fn tumbuh(folder: &Path, arguments: &str) -> Result<String, String> {
    let output =
        Command::new(env!("CARGO_BIN_EXE_tumbuh")).args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn a_printed_model_runs_from_its_file_and_from_its_link() {
    let folder = tempfile::tempdir().unwrap();
    let tumbuh = |arguments: &str| tumbuh(folder.path(), arguments).unwrap();
    let text = tumbuh("model --model wasting-stunting");
    // Notepad can save it so.
    let utf16: Vec<_> =
        format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    std::fs::write(folder.path().join("main.model"), utf16).unwrap();
    let compiled = tumbuh("sobol --preset published --samples 256");
    assert_eq!(tumbuh("sobol --model main.model --samples 256"), compiled);
    assert_eq!(tumbuh(&format!("sobol {}", tumbuh("link --model main.model --set samples=256").trim())), compiled);
    assert!(tumbuh("model --place Aceh").contains("lambda_trend = 0.0") && text.contains("lambda_trend = 0 "));
}

#[test]
fn an_option_is_not_a_parameter_of_the_same_name() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.model"), SEIR.replace("gamma", "seed").replace("sigma", "until")).unwrap();
    std::fs::write(folder.path().join("b.model"), SEIR).unwrap();
    let project =
        |arguments: &str| tumbuh(folder.path(), &format!("project --seed 5 --until 30 --model {arguments}")).unwrap();
    assert_eq!(project("a.model --set seed=0.3"), project("b.model --set gamma=0.3"));
}

#[test]
fn every_mistake_is_listed_with_its_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("bad.model"), "compartment s = a\nlet b = c").unwrap();
    let errors = tumbuh(folder.path(), "project --model bad.model").unwrap_err();
    let places: Vec<_> = errors.lines().filter_map(|line| Some(line.split_once(": “")?.0)).collect();
    assert_eq!(places, ["error: bad.model: Line 1, column 17", "error: bad.model: Line 2, column 9"]);
    assert!(tumbuh(folder.path(), "project --model absent.model").unwrap_err().contains("Cannot read absent.model"));
    assert!(tumbuh(folder.path(), "model --model child-cohort").unwrap_err().contains("needs a compartment model"));
}
