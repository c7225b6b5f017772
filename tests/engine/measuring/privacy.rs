//! Names, addresses and identity numbers come out only in the user's own file.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use tumbuh::data::import::Content;
use tumbuh::wire::{self, Reply};

use super::made_up::{children, eppgbm, plain};
use super::{file, measure, records, text, told};

const PRIVATE: [&str; 4] = ["Zubaedah", "Yohanes", "Xaverius", "320501770"];

fn ask(request: Value, rows: &str) -> String {
    let reply: Reply = wire::decode(&wire::read(&request.to_string(), &[file(rows)])).unwrap();
    reply.answer.unwrap_or_else(|cause| cause.to_string())
}

/// The register as it comes, and with headings that are unknown, missing or misleading.
fn registers() -> Vec<String> {
    let rows = eppgbm(&children(40, 1, 1.5));
    let headings = |nik, name, parent, address| {
        rows.replace(";NIK;Nama;", &format!(";{nik};{name};")).replace("Nama Ortu", parent).replace("Alamat", address)
    };
    vec![
        rows.clone(),
        headings("Qa", "Qb", "Qc", "Qd"),
        headings("Kode", "Nama Pasien", "Wali", "Lokasi").replace("Desa/Kel", "Qe"),
        headings("No KTP", "Name", "Guardian name", "Village address"),
        headings("NIK", "Nama", "Kepala Desa", "Ketua Posyandu").replace("Desa/Kel", "Qe"),
        rows.replacen("Desa Ara;Mawar 0", "Jl. Xaverius;Zubaedah", 1).replacen(";L;", ";Yohanes;", 1),
        rows.replace(";JK;", ";Qa;"),
        rows.splitn(4, '\n').last().unwrap().into(),
    ]
}

#[test]
fn nothing_that_the_page_gets_holds_a_name() {
    for rows in registers() {
        let preview = ask(json!({ "answers": {}, "window": { "shows_measurements": true } }), &rows);
        let tables = ["Rates", "Quality"].map(|download| ask(json!({ "answers": {}, "download": download }), &rows));
        let all = [preview, tables.concat()].concat();
        assert_eq!(PRIVATE.into_iter().find(|text| all.contains(text)), None, "{}", &rows[..300]);
    }
}

#[test]
fn no_role_that_the_user_gives_a_column_brings_a_name_out() {
    let rows = eppgbm(&children(12, 1, 1.0));
    for (column, content) in
        ["NIK", "Nama", "Alamat", "Berat"].into_iter().flat_map(|column| Content::choices().map(move |of| (column, of)))
    {
        let request = json!({ "answers": told(column, Some(content), None), "window": { "shows_measurements": true } });
        let preview = ask(request, &rows);
        assert_eq!(PRIVATE.into_iter().find(|text| preview.contains(text)), None, "{column} as {content:?}");
    }
}

#[test]
fn nothing_that_a_command_prints_holds_a_name() {
    let commands: [&[_]; 7] = [
        &["measure", "-"],
        &["measure", "-", "--scores"],
        &["measure", "-", "--quality"],
        &["measure", "-", "--recheck"],
        &["import", "-", "--json"],
        &["import", "-", "--explain"],
        &["link", "--data", "-", "--place", "Desa Ara"],
    ];
    for (at, rows) in registers().iter().enumerate() {
        for arguments in commands {
            let mut command = Command::new(env!("CARGO_BIN_EXE_tumbuh"));
            command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
            let mut running = command.spawn().unwrap();
            running.stdin.take().unwrap().write_all(rows.as_bytes()).unwrap();
            let output = running.wait_with_output().unwrap();
            let all = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert!(at > 0 || output.status.success(), "{arguments:?}: {all}");
            assert_eq!(PRIVATE.into_iter().find(|text| all.contains(text)), None, "{at} {arguments:?}");
        }
    }
}

#[test]
fn the_users_own_file_comes_back_whole_and_reads_as_before() {
    let rows = eppgbm(&children(40, 1, 2.0));
    let (measured, say) = (measure(rows.as_str()), &ToString::to_string);
    let scored = measured.scored_file(say).unwrap();
    let cells = |text: &str| {
        let mut reader =
            csv::ReaderBuilder::new().delimiter(b';').flexible(true).has_headers(false).from_reader(text.as_bytes());
        reader
            .records()
            .map(|row| row.unwrap().iter().map(String::from).collect::<Vec<_>>())
            .filter(|row| row.len() > 20 && !row[1].is_empty())
            .collect::<Vec<_>>()
    };
    let (before, after) = (cells(&rows), cells(&scored));
    assert_eq!(before.len(), after.len());
    assert!(before.iter().zip(&after).all(|(before, after)| after.starts_with(before)));
    assert_eq!(after[1][24].replace(',', ".").parse().ok(), measured.scores().number(&["1"], "haz"));
    assert_eq!(measure(scored.as_str()).rates(), measured.rates());
    assert_eq!(measure(scored).recheck(), measured.recheck());
}

#[test]
fn the_users_own_file_runs_no_formula() {
    let rows = plain(&children(2, 1, 1.0))
        .replace("muac_cm", "muac_cm,name")
        .replace("\n1,", "\n=1+1,")
        .replace("\n2,", "\n@x,");
    let scored = measure(rows).scored_file(&ToString::to_string).unwrap();
    assert!(records(&scored).iter().all(|row| row["sex"].starts_with('\'')), "{scored}");
}

#[test]
fn the_example_and_the_template_are_read_in_both_languages() {
    for is_indonesian in [false, true] {
        let register = |is_blank| {
            wire::decode::<String>(&ask(json!({ "is_blank": is_blank, "is_indonesian": is_indonesian }), "")).unwrap()
        };
        let (example, template) = (register(false), register(true));
        let quality = measure(example.as_str()).quality();
        assert!(quality.rows.iter().any(|row| text(&row[0]).ends_with(" A") && text(&row[3]) == "poor"));
        let rows = example.split_once('\n').unwrap().1.replace(',', if is_indonesian { ";" } else { "," });
        assert_eq!(measure(template + &rows).rates(), measure(example).rates());
    }
}
