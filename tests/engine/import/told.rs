//! What the user says comes before every rule.

use std::io::Write;
use std::process::{Command, Stdio};

use tumbuh::data::Indicator;
use tumbuh::data::import::{Answers, Audit, Content, File, SheetAnswers};

use super::archives::workbook;
use super::{audit, summary};

/// Gives the rows without their empty cells, or else the error.
fn import(bytes: &[u8], options: &[&str]) -> (String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tumbuh"));
    command.args(["import", "-"]).args(options).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(bytes).unwrap();
    let output = child.wait_with_output().unwrap();
    let row = |line: &str| line.split(',').filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(" ");
    let rows: Vec<_> = String::from_utf8(output.stdout).unwrap().lines().skip(1).map(row).collect();
    (rows.join("|"), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn any_table_is_read_once_its_parts_are_named() {
    for (text, options, wanted) in [
        ("Qa,Qb,Qc\n2020,A,30.5\n", "--column Qa=year --column Qb=place --column Qc=stunting", "A 2020 30.5"),
        ("A,2020,30.5\nB,2020,20.5\n", "--column #2=year --column #3=stunting", "A 2020 30.5|B 2020 20.5"),
        (
            "Qa,1,2\nA,35.5,30.5\n",
            "--heading 1 --column 1=2015 --column 2=2020 --indicator stunting",
            "A 2015 35.5|A 2020 30.5",
        ),
        ("place,year,Underweight\nA,2020,30.5\n", "--column Underweight=stunting", "A 2020 30.5"),
        ("place,year,Stunting,Qa\nA,2020,9.5,30.5\n", "--column Qa=stunting", "A 2020 30.5"),
        ("place,year,Gizi kurang\nA,2018,9.5\n", "--column #3=wasting", "A 2018 9.5"),
        ("place,Year,Qa,Stunting\nA,2023,2017,30.5\n", "--column Qa=year", "A 2017 30.5"),
        ("Country,Sex,Year,Stunting\nK,North,2020,30.5\n", "--column Sex=place", "North 2020 30.5"),
        ("Country,Year,Stunting,Qa\nK,2020,30.5,8.5\n", "--column Qa=value --indicator wasting", "K 2020 30.5 8.5"),
        (
            "place,year,Qa,Value\nA,2020,S1,30.5\nA,2020,S2,8.5\nA,2020,S3,1\n",
            "--rows S1=stunting --rows S2=wasting",
            "A 2020 30.5 8.5",
        ),
        ("place,year,Qa,Stunting\nA,2020,Xa,13.5\nA,2020,Xb,37.9\n", "--only Qa=xb", "A 2020 37.9"),
        ("place,year,Age,Stunting\nA,2020,0-23 months,25.5\n", "--only Age=0-23months", "A 2020 25.5"),
        ("place,year,Stunting\nA,2020,13.5\nA,2020,37.9\n", "--row 2=ignore", "A 2020 37.9"),
        ("No,place,year,Stunting\n1,A,2020,13.5\nTotal,,2020,37.9\n", "--row 3=read", "A 2020 13.5|Total 2020 37.9"),
        ("Year,Low,High\n2020,13.5,37.9\n", "--places-across --indicator stunting", "Low 2020 13.5|High 2020 37.9"),
        (
            "Year,Qa,Qb\n2020,13.5,0.08\n",
            "--column Qa=stunting --column Qb=wasting --column Qb=fraction",
            "My place 2020 13.5 8",
        ),
        ("Year,Qa\n2020,13.5\n", "--column Qa=stunting --column Qa=place:North", "North 2020 13.5"),
        ("place,year,Jumlah Stunting\nA,2020,48\n", "--unit percent", "A 2020 48"),
        ("place,year,stunting\nA,2016,0\nA,2020,34\n", "--zeros real", "A 2016 0|A 2020 34"),
        ("place,year,stunting\nA,2016,0\nA,2020,1.5\n", "--zeros missing", "A 2020 1.5"),
        (
            "Desa,Tahun,Jumlah Balita,Stunting L,Stunting P\nA,2023,400,30,26\n",
            "--column #4=stunting --column #5=stunting --add-columns",
            "A 2023 14 400",
        ),
        ("NIK,Desa,Tahun,Qa\n1,A,2023,30.5\n", "--column Qa=stunting", "A 2023 30.5"),
    ] {
        let (rows, notes) = import(text.as_bytes(), &options.split(' ').collect::<Vec<_>>());
        assert_eq!(rows, wanted, "{text}{options}\n{notes}");
    }
}

#[test]
fn an_answer_that_fits_nothing_is_named() {
    let book = workbook(&["place,year,stunting\nA,2020,30.5", "place,year,stunting\nA,2020,20.5"]);
    assert_eq!(import(&book, &["--sheet", "s1"]).0, "A 2020 20.5");
    assert!(import(&book, &["--sheet", "S2"]).1.contains("The sheets are: S0, S1"));
    assert!(import(&book, &["--sheet", "S0", "--column", "stunted=wasting"]).1.contains("“stunted”"));
}

#[test]
fn explain_gives_each_numbers_cell_but_nothing_of_a_child() {
    let (rows, _) = import(b"Place,Sex,Stunting 2021\nA,Total,31.5\nA,Girls,29\n", &["--explain"]);
    let wanted = "'- C2 31.5 Stunting 2021 stunting heading prevalence A 2021 stunting|'- C3 29 Stunting 2021 stunting heading subgroup";
    assert_eq!(rows, wanted);
    let (rows, _) = import(b"NIK,Desa,Tahun,HAZ\n3205991,A,2023,-2.46\n3205992,A,2023,0.13\n", &["--explain"]);
    assert!(
        rows.contains("D2 HAZ haz lists-children child") && !rows.contains("320599") && !rows.contains("2.46"),
        "{rows}"
    );
}

#[test]
fn answers_are_remembered_for_the_same_headings_but_not_for_another_indicator_or_year() {
    let mut told = SheetAnswers::default();
    told.columns.entry("#2".into()).or_default().content = Some(Content::Figures(Indicator::Stunting));
    told.year = Some(2022);
    let mut answers = Answers::default();
    let first = audit("Kab,Q1\nA,30.5\n", &answers);
    answers.remembered.insert(first.sheets().next().unwrap().fingerprint.clone().unwrap(), told.lasting());
    let next = |name: &str, text: &str| {
        Audit::of(&[File { name: name.into(), bytes: text.into() }], &answers).unwrap().into_import()
    };
    assert_eq!(summary(&next("2023.csv", "KAB,q1\nB,20.5\n")), "B 2023 20.5");
    assert_eq!(next("b.csv", "Kab,Q1\nB,20.5\n").doubts[0].1.id, "import-no-year");
    for (name, text) in [("wasting 2023.csv", "Kab,Q1\nB,8.5\n"), ("2023.csv", "Kab,Q2\nB,8.5\n")] {
        assert_eq!(next(name, text).doubts[0].1.id, "import-no-indicator");
    }
}

#[test]
fn stored_answers_still_open_and_still_fit_their_headings() {
    let stored: serde_json::Value =
        serde_json::from_str(include_str!("../../samples/import-answers/stored.json")).unwrap();
    let items: Vec<(String, SheetAnswers)> = serde_json::from_value(stored["items"].clone()).unwrap();
    let mut answers = Answers::default();
    answers.remembered = items.into_iter().collect();
    let table = "Qa,Qb,Qc,Qd\n2022,A,Xa,0.305\n2022,A,Xb,0.4\n";
    assert_eq!(summary(audit(table, &answers).import()), "A 2022 30.5");
}
