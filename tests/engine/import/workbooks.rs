//! Workbooks in the three formats, and their limits.

use std::io::{Cursor, Read, Write};

use proptest::prelude::*;
use tumbuh::data::import::Choices;

use super::archives::{workbook, zipped};
use super::{import, read, summary};
use crate::formats::mutations;
use crate::support::seeded;

const XLS: &[u8] = include_bytes!("../../cases/percent-cells.xls");

fn ods(tables: &str) -> Vec<u8> {
    let content = format!("<office:document-content><office:body>{tables}</office:body></office:document-content>");
    zipped(&[("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", content.as_bytes())])
}

fn table(rows: &str) -> String {
    format!(r#"<table:table table:name="Tahun 2022">{rows}</table:table>"#)
}

fn text(text: &str) -> String {
    format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
}

fn refusal(bytes: Vec<u8>) -> String {
    import("book", bytes, &Choices::default()).unwrap_err().to_string()
}

#[test]
fn an_ods_file_is_read_with_its_percentages_repeats_and_comments() {
    let heading = ["Desa", "Stunting", "Wasting", "Gizi lebih"].map(text).concat();
    let place = text("A<text:s/>&amp; B<office:annotation><text:p>a comment</text:p></office:annotation>");
    let figures = r#"<table:table-cell office:value-type="float" office:value="31.5"><text:p>32</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="2" office:value-type="percentage" office:value="0.077"/>
        <table:table-cell table:number-columns-repeated="16000"/>"#;
    let blank = r#"<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>"#;
    let rows = format!(
        "<table:table-row>{heading}</table:table-row><table:table-row>{place}{figures}</table:table-row>{blank}"
    );
    assert_eq!(read(ods(&table(&rows))), "A & B 2022 31.5 7.7 7.7");
    assert_eq!(read(zipped(&[("folder\\a.ods", &ods(&table(&rows)))])), "A & B 2022 31.5 7.7 7.7");
}

#[test]
fn a_web_page_that_is_called_xls_is_read_by_its_table() {
    let page = "<html><style>td { color: red }</style><TABLE><caption>Tahun 2023</caption>\
        <tr><th rowspan=2>Desa<th colspan='2'>TB/U<tr><th>Diukur<th>Stunting<br>(< -2 SD)\
        <tr><td><b>A</b> &amp; B</td><td>400</td><td>48</td></tr></table>";
    assert_eq!(read(page), "A & B 2023 12");
    assert!(refusal(b"<html>Not found</html>".into()).contains("not a table"));
    assert!(refusal(b"<table><tr><td colspan=3000>a".into()).contains("columns"));
    assert!(refusal("<table><td>a</table>".repeat(201).into()).contains("limit is 200"));
}

#[test]
fn a_files_name_does_not_speak_for_a_sheet_of_something_else() {
    let rows = |figure: &str| {
        [["Desa", "Persen"], ["A", figure]]
            .map(|row| format!("<table:table-row>{}</table:table-row>", row.map(text).concat()))
            .concat()
    };
    let tables = table(&rows("30.5")) + &table(&rows("19.5")).replace("Tahun", "Underweight");
    assert_eq!(summary(&import("stunting.ods", ods(&tables), &Choices::default()).unwrap()), "A 2022 30.5");
}

#[test]
fn inner_paths_may_have_backslashes() {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook(&["place,year,stunting\nA,2020,30"]))).unwrap();
    let part = |at| {
        let (mut entry, mut bytes) = (archive.by_index(at).unwrap(), Vec::new());
        entry.read_to_end(&mut bytes).unwrap();
        (String::from_utf8_lossy(entry.name_raw()).replace('/', "\\"), bytes)
    };
    let parts: Vec<_> = (0..5).map(part).collect();
    assert_eq!(
        read(zipped(&parts.iter().map(|(name, bytes)| (name.as_str(), &bytes[..])).collect::<Vec<_>>())),
        "A 2020 30"
    );
}

#[test]
fn a_small_ods_file_cannot_fill_the_memory() {
    let repeated = |rows: usize, columns: usize, text: &str| {
        ods(&table(&format!(
            r#"<table:table-row table:number-rows-repeated="{rows}"><table:table-cell table:number-columns-repeated="{columns}">{text}</table:table-cell></table:table-row>"#
        )))
    };
    assert!(refusal(repeated(2_000_000, 2, "a")).contains("rows"));
    assert!(refusal(repeated(1, 3_000, "a")).contains("columns"));
    assert!(refusal(repeated(1, 2_000, &"a".repeat(1 << 20))).contains("400 MB"));
    assert!(refusal(repeated(900_000, 100, &"a".repeat(1_000))).contains("400 MB"));
    assert!(refusal(ods(&table("").repeat(201))).contains("limit is 200"));
}

/// Makes an old Excel file with one shared text, and one sheet of these records.
fn xls(shared: &[u8], cells: &[u8]) -> Vec<u8> {
    let start = |kind: u8| record(0x0809, &[0, 6, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let texts =
        record(0x00fc, &[&[1, 0, 0, 0, 1, 0, 0, 0][..], &(shared.len() as u16).to_le_bytes(), &[0], shared].concat());
    let globals = |at: usize| {
        let sheet = record(0x0085, &[&(at as u32).to_le_bytes()[..], &[0, 0, 1, 0, b'S']].concat());
        [start(5), sheet, texts.clone(), record(0x000a, &[])].concat()
    };
    let stream = [&globals(globals(0).len()), &start(16), cells, &record(0x000a, &[])].concat();
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

fn record(kind: u16, body: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(body.len() as u16).to_le_bytes(), body].concat()
}

#[test]
fn a_small_xls_file_cannot_fill_the_memory() {
    let cell =
        |row: u16, column: u16| record(0x00fd, &[&row.to_le_bytes()[..], &column.to_le_bytes(), &[0; 6]].concat());
    let many: Vec<_> = (0..60_000).flat_map(|row| cell(row, 0)).collect();
    assert!(refusal(xls(&[b'a'; 8_000], &many)).contains("400 MB"));
    assert!(refusal(xls(b"a", &[cell(0, 0), cell(65_000, 255)].concat())).contains("400 MB"));
    assert!(refusal(XLS[..600].to_vec()).contains("damaged"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_workbook_gives_surveys_or_a_reason(
        bytes in prop_oneof![
            (0..XLS.len(), any::<u8>()).prop_map(|(at, byte)| [&XLS[..at], &[byte], &XLS[at + 1..]].concat()),
            mutations(table(&format!("<table:table-row>{}</table:table-row>", text("a"))).into())
                .prop_map(|xml| ods(&String::from_utf8_lossy(&xml))),
        ],
    ) {
        match import("book", bytes, &Choices::default()) {
            Ok(import) => prop_assert!(!import.places.is_empty() || !import.doubts.is_empty()),
            Err(cause) => prop_assert!(!cause.to_string().contains('⟦')),
        }
    }
}
