//! Tables in other people's layouts.

use proptest::prelude::*;
use tumbuh::data::import::{Choices, Doubt, Duplicates, File, Import, Role, check_sizes};
use tumbuh::data::{Indicator, places_table};

use super::archives::*;
use super::{doubt, import, read, summary};
use crate::formats::mutations;
use crate::support::*;

const CLEAN: &str = "place,year,stunting,wasting\nCôte A,2017,31.5,9.2\nCôte A,2021,26,\n";
const WANTED: &str = "Côte A 2017 31.5 9.2|Côte A 2021 26";

#[test]
fn files_as_people_save_them() {
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{}", CLEAN.replace(',', "\t")).encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let saved: [Vec<u8>; 11] = [
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")).into(),
        CLEAN.replace('\n', "\r").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into(),
        "sep=;\nPLACE;YEAR;STUNTING;WASTING\nCôte A;2017;31,5%;9,2 %\n;;;\nCôte A;2021;26%;..\n".into(),
        "Status gizi balita\n\nWilayah,Tahun,Prevalensi Stunting (%),Wasting (%)\nCôte A,2016-17,\"31,5\",\"9,2\"\nCôte A,2021,26,-\n\nSumber: contoh\n".into(),
        "Year , Country , Wasting , Stunting\n2021 , Côte A , NA , 26.0\n2017 , Côte A , 9.2 , 31.5\n2017 , Côte A , 9.2 , 31.5".into(),
        workbook(&["A cover sheet\nwith notes", CLEAN]),
        zipped(&[("Metadata_Country.csv", b"Country Code,Region\nAAA,Somewhere\n"), ("data.csv", CLEAN.as_bytes())]),
        CLEAN.into(),
    ];
    for (at, bytes) in saved.into_iter().enumerate() {
        assert_eq!(read(bytes), WANTED, "file {at}");
    }
}

#[test]
fn other_code_pages_and_stray_bytes() {
    let table = |place: &str| format!("place,year,stunting\n{place},2020,30\n");
    assert_eq!(read(encoding_rs::WINDOWS_1251.encode(&table("Согдийская область")).0), "Согдийская область 2020 30");
    assert_eq!(read([table("São Tomé e Príncipe").as_bytes(), b"\xff"].concat()), "São Tomé e Príncipe 2020 30");
    assert!(doubt("place,year,stunting\nA,2020,３１\nA,2021,30\n").1.contains("is not a number"));
    assert!(doubt("place,year,stunting\n").1.contains("no numbers"));
}

#[test]
fn publishers_layouts() {
    let layouts = [
        // The World Bank, wide.
        "\"Data Source\",\"Indicators\",\n\nCountry Name,Country Code,Indicator Name,Indicator Code,2017,2019,2021,\n\
         Côte A,AAA,\"Prevalence of stunting, height for age (% of children under 5)\",SH.STA.STNT.ZS,31.5,,26,\n\
         Côte A,AAA,\"Prevalence of stunting, height for age, female (% of children under 5)\",SH.STA.STNT.FE.ZS,30,,25,\n\
         Côte A,AAA,\"Prevalence of stunting, height for age (modeled estimate, % of children under 5)\",SH.STA.STNT.ME.ZS,30,28,27,\n\
         Côte A,AAA,\"Prevalence of wasting, weight for height (% of children under 5)\",SH.STA.WAST.ZS,9.2,,,\n",
        // UNICEF's SDMX.
        "REF_AREA,Geographic area,Indicator,Sex,TIME_PERIOD,OBS_VALUE\nAAA,Côte A,Height-for-age <-2 SD (stunting),Male,2017,33\n\
         AAA,Côte A,Height-for-age <-2 SD (stunting),Total,2017,31.5\nAAA,Côte A,Height-for-age <-3 SD (severe stunting),Total,2017,11\n\
         AAA,Côte A,Weight-for-height <-2 SD (wasting),Total,2017,9.2\nAAA,Côte A,Height-for-age <-2 SD (stunting),Total,2021,26\n",
        // DHS's STATcompiler.
        "Country,Survey,Children severely stunted,Children stunted,Children wasted\nCôte A,2016-17 DHS,11,31.5,9.2\nCôte A,2021 DHS,8,26,\n",
        // DHS's API.
        "CountryName,SurveyYear,Indicator,CharacteristicCategory,CharacteristicLabel,Value\nCôte A,2017,Children stunted,Total,Total,31.5\n\
         Côte A,2017,Children stunted,Residence,Urban,22\nCôte A,2017,Children wasted,Total,Total,9.2\nCôte A,2021,Children stunted,Total,Total,26\n",
        // An Indonesian portal.
        "id,kode_provinsi,nama_provinsi,nama_kabupaten_kota,persentase_balita_stunting,persentase_balita_wasting,satuan,tahun\n\
         1,99,Contoh,Côte A,31.5,9.2,PERSEN,2017\n2,99,Contoh,Côte A,26,,PERSEN,2021\n",
        // The UN's SDG database.
        "SeriesCode,GeoAreaCode,GeoAreaName,TimePeriod,Value,Age,Sex\nSH_STA_STNT,9,Côte A,2017,31.5,<5Y,BOTHSEX\n\
         SH_STA_WAST,9,Côte A,2017,9.2,<5Y,BOTHSEX\nSH_STA_STNT,9,Côte A,2021,26,<5Y,BOTHSEX\n",
        // A code and a label for each dimension.
        "REF_AREA,REF_AREA_LABEL,INDICATOR,TIME_PERIOD,OBS_VALUE\nAAA,Côte A,SH_STA_STNT_ZS,2017,31.5\n\
         AAA,Côte A,SH_STA_WAST_ZS,2017,9.2\nAAA,Côte A,SH_STA_STNT_ZS,2021,26\n",
        // A column for each indicator and year.
        "Provinsi,Stunting 2017,Wasting 2017,Stunting 2021\nCôte A,31.5,9.2,26\n",
    ];
    for (at, text) in layouts.into_iter().enumerate() {
        assert_eq!(read(text), WANTED, "layout {at}");
    }
}

#[test]
fn several_files_merge() {
    let file = |text: &str| File { name: "owid.csv".into(), bytes: text.into() };
    let files = [
        file("Entity,Code,Year,Share of children who are stunted\nCôte A,AAA,2017,31.5\nCôte A,AAA,2021,26\n"),
        file("SpatialDim,TimeDim,IndicatorCode,NumericValue\nAAA,2017,NUTRITION_WH_2,9.2\n"),
    ];
    assert_eq!(summary(&Import::read(&files, &Choices::default()).unwrap()), WANTED);
}

#[test]
fn a_code_that_is_not_the_places_does_not_merge_two() {
    let file = |place: &str| File {
        name: "a.csv".into(),
        bytes: format!("Domain Code,Area,Year,Stunting\nFS,{place},2020,30\n").into(),
    };
    assert_eq!(
        summary(&Import::read(&[file("Aland"), file("Bland")], &Choices::default()).unwrap()),
        "Aland 2020 30|Bland 2020 30"
    );
}

#[test]
fn what_is_ambiguous_is_asked_and_then_settled() {
    let cases: [(_, _, fn(&mut Choices), _); 4] = [
        ("place,year,stunting\nA,2020,0.31\n", Doubt::Fractions, |choices| choices.fractions = Some(true), "A 2020 31"),
        (
            "place,year,wasting,severe_wasting\nA,2020,2,3\n",
            Doubt::Severe,
            |choices| choices.includes_severe = Some(false),
            "A 2020 5 3",
        ),
        (
            "place,year,stunting\nA,2020,30\nA,2020,20\n",
            Doubt::Duplicates,
            |choices| choices.duplicates = Some(Duplicates::Mean),
            "A 2020 25",
        ),
        (
            "place,year,stunting\nA,2020,30\nA,2021,130\n",
            Doubt::Invalid,
            |choices| choices.skip_invalid = true,
            "A 2020 30",
        ),
    ];
    for (text, kind, answer, wanted) in cases {
        assert_eq!(doubt(text).0, kind);
        let mut choices = Choices::default();
        answer(&mut choices);
        assert_eq!(summary(&import("table.csv", text, &choices).unwrap()), wanted);
    }
}

#[test]
fn cryptic_columns_can_be_mapped() {
    let text = "Kab;Q1;Q2\nA;21,5;7\n";
    assert!(doubt(text).1.contains("no year and no known indicator"));
    let choices = Choices {
        columns: [("Q1".into(), Role::Figures(Indicator::Stunting))].into(),
        year: Some(2022),
        ..Choices::default()
    };
    assert_eq!(summary(&import("table.csv", text, &choices).unwrap()), "A 2022 21.5");
}

#[test]
fn other_things_are_never_read_as_stunting() {
    assert!(
        doubt("Country Name,Indicator Name,2019,2020\nA,Prevalence of undernourishment (% of population),7,8\n")
            .1
            .contains("undernourishment")
    );
    for heading in ["Severely stunted", "jumlah_balita_stunting", "Stunting (girls)", "Underweight"] {
        assert_eq!(doubt(&format!("place,year,{heading}\nA,2020,12\n")).0, Doubt::Layout, "{heading}");
    }
}

#[test]
fn files_past_a_limit_are_refused() {
    let refusal = |bytes: Vec<u8>| import("big", bytes, &Choices::default()).unwrap_err().to_string();
    assert!(refusal(vec![b'a'; 101 << 20]).contains("100 MB"));
    assert!(refusal(format!("year,stunting\n{}", "2020,1\n".repeat(1_000_001)).into()).contains("rows"));
    let part = vec![b' '; 90 << 20];
    assert!(
        refusal(zipped(&["a.csv", "b.csv", "c.csv", "d.csv", "e.csv"].map(|name| (name, &part[..]))))
            .contains("is unpacked")
    );
    assert!(refusal(workbook(&[CLEAN])[..300].to_vec()).contains("damaged"));
}

#[test]
fn the_limits_hold_for_all_files_together() {
    let refusal = |sizes: Vec<usize>| {
        check_sizes(&sizes.into_iter().map(|size| ("a.csv".into(), size)).collect::<Vec<_>>()).unwrap_err().to_string()
    };
    assert!(refusal(vec![90 << 20; 5]).contains("400 MB"));
    assert!(refusal(vec![1; 201]).contains("limit is 200"));
    let years: String = (1901..=2100).map(|year| format!(",{year}")).collect();
    let wide = format!("place,indicator{years}\n{}", format!("A,stunting{}\n", ",9".repeat(200)).repeat(25_001));
    assert!(import("wide.csv", wide, &Choices::default()).unwrap_err().to_string().contains("5,000,000"));
}

#[test]
fn a_small_workbook_cannot_fill_the_memory() {
    let refusal = |bytes| import("small.xlsx", bytes, &Choices::default()).unwrap_err().to_string();
    let repeated = format!("<row>{}</row>", r#"<c t="s"><v>0</v></c>"#.repeat(1_000));
    assert!(refusal(workbook_of_xml(&[repeated], &"a".repeat(10 << 20))).contains("400 MB"));
    let far_apart = (1..=20_000).map(|row| format!(r#"<row r="{row}"><c r="BXX{row}"><v>1</v></c></row>"#)).collect();
    assert!(refusal(workbook_of_xml(&vec![far_apart; 20], "")).contains("400 MB"));
}

#[test]
fn a_zip_inside_a_zip_is_named() {
    let inner = zipped(&[("a.csv", CLEAN.as_bytes())]);
    let alone = import("outer.zip", zipped(&[("inner.zip", &inner)]), &Choices::default());
    assert!(alone.unwrap_err().to_string().contains("inner.zip is a zip file inside another"));
    let beside = zipped(&[("inner.zip", &inner), ("a.csv", CLEAN.as_bytes())]);
    let beside = import("outer.zip", beside, &Choices::default()).unwrap();
    assert_eq!((summary(&beside).as_str(), beside.notices[0].id.as_str()), (WANTED, "import-nested"));
}

#[test]
fn half_a_million_rows_are_read() {
    let rows: String =
        (0..500_000).map(|row| format!("P{},{},{}\n", row / 50, 1970 + row % 50, 10 + row % 30)).collect();
    let places = import("many.csv", format!("place,year,stunting\n{rows}"), &Choices::default()).unwrap().places;
    assert_eq!((places.len(), places[9_999].surveys.len()), (10_000, 50));
}

#[test]
fn a_formula_in_a_name_stays_text_and_comes_back() {
    let places = import("table.csv", "place,year,stunting\n=cmd|calc,2020,30\n", &Choices::default()).unwrap().places;
    let exported = places_table(&places).to_csv();
    assert!(exported.contains("\n'=cmd|calc,"));
    assert_eq!(read(exported), "=cmd|calc 2020 30");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_damaged_table_gives_valid_surveys_or_a_reason(
        bytes in prop_oneof![4 => mutations(CLEAN.into()), 2 => mutations("Negara;Indikator;2017;2021\nA;Stunting;31,5;26\nA;Gizi buruk;2;1\n".into()), 1 => mutations(workbook(&[CLEAN]))],
    ) {
        let messages = match import("table", bytes, &Choices::default()) {
            Ok(import) => {
                let is_valid = |place: &tumbuh::data::Place| {
                    tumbuh::study::Study::default().at_place(place).check().is_ok() && !place.surveys.is_empty()
                };
                prop_assert!(
                    !import.doubts.is_empty() || (!import.places.is_empty() && import.places.iter().all(is_valid)),
                    "{import:?}"
                );
                import.doubts.into_iter().map(|doubt| doubt.1).chain(import.notices).collect()
            }
            Err(cause) => vec![cause],
        };
        prop_assert!(messages.iter().all(|message| !message.to_string().contains('⟦')), "{messages:?}");
    }
}
