//! The same children give the same scores, however a file writes them.

use chrono::{Datelike, NaiveDate};
use proptest::prelude::*;
use tumbuh::data::import::{Answers, Audit, Coding, Content, File, Measurements};

use super::made_up::{Child, children, day_first, eppgbm, plain, table};
use super::{file, measure, notes, rate, text, told, try_measure};
use crate::formats::mutations;
use crate::import::accounts::assert_accounted_for;
use crate::import::archives::workbook;
use crate::support::seeded;

const BULAN: [&str; 12] = [
    "Januari",
    "Februari",
    "Maret",
    "April",
    "Mei",
    "Juni",
    "Juli",
    "Agustus",
    "September",
    "Oktober",
    "November",
    "Desember",
];

fn layouts(all: &[Child]) -> Vec<String> {
    let serial = |date: NaiveDate| (date - NaiveDate::from_ymd_opt(1899, 12, 30).unwrap()).num_days();
    let month_first = |date: NaiveDate| format!("{}/{}/{}", date.month(), date.day(), date.year() % 100);
    let in_words = |date: NaiveDate| format!("{} {} {}", date.day(), BULAN[date.month0() as usize], date.year());
    let block = |month: &str| {
        ["TANGGALUKUR", "UMUR", "BERAT", "TINGGI", "CARAUKUR", "LILA"].map(|of| format!("{month}_{of}")).join(",")
    };
    vec![
        eppgbm(all),
        table("NAMA,JENIS_KELAMIN,TANGGAL_LAHIR,TANGGAL_PERIKSA,BB,TB,POSISI,LINGKAR_LENGAN", all, |of| {
            let who = format!(
                "A{},{},{},{}",
                of.number,
                of.either("Laki-laki", "Perempuan"),
                in_words(of.birth),
                serial(of.visit)
            );
            format!("{who},{},{} cm,{},{}", 100 * of.weight, of.cm(), of.posture("Telentang", "Berdiri"), of.arm())
        }),
        table(&format!("NAMA,JK,TGL LAHIR,{},{},{}", block("JULI"), block("AGUSTUS"), block("SEPTEMBER")), all, |of| {
            let visit =
                format!("{},9,{},{},{},{}", of.visit, of.kg(), of.cm(), of.posture("Terlentang", "Berdiri"), of.arm());
            format!(
                "A{},{},{},2024-07-01,8,7.1,66.1,Berdiri,13,{visit},,,,,,",
                of.number,
                of.either("L", "P"),
                of.birth
            )
        }),
        table("No,Nama,L/P,Tanggal Lahir,Lahir,,Agustus,,,,\n,,,,BB,TB,Tgl,BB,TB,Cara Ukur,LILA", all, |of| {
            let visit =
                format!("{},{},{},{},{}", day_first(of.visit), of.kg(), of.cm(), of.posture("PB", "TB"), of.arm());
            format!("{},A,{},{},3.2,49,{visit}", of.number + 1, of.either("L", "P"), day_first(of.birth))
        }),
        table(
            "A made-up survey\nSURVDATE\tCLUSTER\tTEAM\tID\tHH\tSEX\tBIRTHDAT\tMONTHS\tWEIGHT\tHEIGHT\tEDEMA\tMUAC\tMEASURE\tCLOTHES\tSTRATA\tWTFACTOR",
            all,
            |of| {
                let who = format!(
                    "{}\t{}\t1\t1\t{}\t{}\t{}",
                    month_first(of.visit),
                    of.cluster,
                    of.number,
                    of.either("m", "f"),
                    month_first(of.birth)
                );
                format!("{who}\t\t{}\t{}\tn\t{}\t{}\tn\t\t", of.kg(), of.cm(), of.muac, of.posture("l", "h"))
            },
        ),
        table("hv005,hv021,hv022,hv103,hc27,hc1,hc1a,hc2,hc3,hc15,muac", all, |of| {
            let design = format!("{}000000,{},1,1", of.sampling_weight, of.cluster);
            format!(
                "{design},{},7,{},{},{},{},{}",
                of.either("1", "2"),
                of.days(),
                of.weight,
                of.height,
                of.posture("1", "2"),
                of.muac
            )
        }),
        table("HH1,PSU,stratum,chweight,HL4,CAGE,CAGED,AN8,AN11,AN12,MUAC", all, |of| {
            let design = format!("1,{},1,0.{}", of.cluster, of.sampling_weight);
            format!(
                "{design},{},7,{},{},{},{},{}",
                of.either("1", "2"),
                of.days(),
                of.kg(),
                of.cm(),
                of.posture("1", "2"),
                of.muac
            )
        }),
        table(
            "mother/age,mother/weight,child/gender,child/dob,today,child/weight_g,child/height_m,child/position,child/muac_mm",
            all,
            |of| {
                let measures = format!(
                    "{},{},{},{}",
                    100 * of.weight,
                    f64::from(of.height) / 1000.0,
                    of.posture("lying", "standing"),
                    of.muac
                );
                format!("31,55,{},{},{}T10:00:00+07:00,{measures}", of.either("male", "female"), of.birth, of.visit)
            },
        ),
        table("Sexo,Edad (days),Peso,Length (cm),Height (cm),MUAC", all, |of| {
            let height = if of.is_lying { format!("{},", of.cm()) } else { format!(",{}", of.cm()) };
            format!("{},{},{},{height},{}", of.either("H", "M"), of.days(), of.kg(), of.arm())
        }),
    ]
}

fn scores(measured: &Measurements) -> String {
    measured.scores().to_csv()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_layout_gives_the_same_scores_and_accounts_for_every_number(seed: u64) {
        let all = children(40, seed, 1.2);
        let wanted = scores(&measure(plain(&all)));
        let mut in_2024 = Answers::default();
        in_2024.every_sheet.year = Some(2024);
        for layout in layouts(&all) {
            prop_assert_eq!(scores(&measure(layout.as_str())), wanted.clone(), "{}", &layout[..400]);
            let audit = Audit::of(&[file(layout)], &in_2024).unwrap();
            assert_accounted_for(&audit);
            prop_assert_eq!(&audit.import().doubts, &[]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_list_is_read_or_refused(bytes in (0..9_usize).prop_flat_map(|at| mutations(layouts(&children(8, 1, 1.0)).remove(at).into()))) {
        if let Ok(measured) = try_measure(bytes.clone(), &Answers::default()) {
            let said = [notes(&measured), measured.quality().to_csv(), measured.rates().map(|of| of.to_csv()).unwrap_or_default()].concat();
            prop_assert!(!said.contains('⟦') && !said.contains(",NaN,"), "{said}");
            prop_assert!(measured.scored_file(&ToString::to_string).is_ok());
        }
        if let Ok(audit) = Audit::of(&[file(bytes)], &Answers::default()) {
            assert_accounted_for(&audit);
        }
    }
}

fn haz(rows: &str, answers: &Answers) -> String {
    match try_measure(rows, answers) {
        Ok(measured) => measured.scores().rows.iter().map(|row| text(&row[1])).collect::<Vec<_>>().join(" "),
        Err(cause) => cause.to_string(),
    }
}

#[test]
fn what_could_be_read_two_ways_is_asked_and_then_read_as_told() {
    // Each holds a boy of 730 days who stands 82 cm tall, once it is read rightly.
    for (rows, heading, coding) in [
        ("sex,dob,date,height,position\nm,03/05/2022,02/05/2024,82,h\n", "dob", Coding::DayFirst),
        ("sex,dob,date,height,position\nm,05/03/2022,05/02/2024,82,h\n", "dob", Coding::MonthFirst),
        ("sex,age_days,height,position\n0,730,82,h\n", "sex", Coding::OneIsGirl),
        ("Sex (1=female 2=male),age_days,height,position\n2,730,82,h\n", "Sex (1=female 2=male)", Coding::OneIsGirl),
        ("sex,age_days,height,position\nm,730,82,1\n", "position", Coding::OneIsStanding),
        ("sex,age,height,position\nm,1.9986,82,h\n", "age", Coding::Years),
        ("sex,age_days,height,position\nm,730,32.2835,h\n", "height", Coding::Inches),
        ("sex,age_days,height,position,weight\nm,730,82,h,110\n", "weight", Coding::Hectograms),
    ] {
        let question = haz(rows, &Answers::default());
        assert!(question.contains(&format!("--column '{heading}={}'", coding.name())), "{question}");
        assert_eq!(haz(rows, &told(heading, None, Some(coding))), "-1.67", "{rows}");
    }
    assert_eq!(
        haz("JK,Tgl Lahir,Tgl Ukur,TB,Cara Ukur\nL,03/05/2022,02/05/2024,82,Berdiri\n", &Answers::default()),
        "-1.67"
    );
}

#[test]
fn dates_that_a_spreadsheet_has_swapped_are_asked_about() {
    let all = children(60, 2, 1.0);
    let swapped = |date: NaiveDate| match date.day() {
        day @ ..=12 => format!("{}-{day:02}-{:02}", date.year(), date.month()),
        _ => day_first(date),
    };
    let rows = table("JK,Tgl Lahir,Tgl Ukur,TB,Cara Ukur", &all, |of| {
        format!(
            "{},{},{},{},{}",
            of.either("L", "P"),
            swapped(of.birth),
            swapped(of.visit),
            of.cm(),
            of.posture("l", "h")
        )
    });
    assert!(haz(&rows, &Answers::default()).contains("swapped"));
    assert_eq!(haz(&rows, &told("Tgl Lahir", None, Some(Coding::Swapped))), haz(&plain(&all), &Answers::default()));
}

#[test]
fn ages_are_read_as_closely_as_they_are_written() {
    let of_days = |days: &str| haz(&format!("sex,age_days,height\nm,{days},82\n"), &Answers::default());
    for (heading, cells, days) in [
        ("age_months", "20", "624"),
        ("age_months", "20.01", "609"),
        ("Usia Saat Ukur", "1 Tahun - 8 Bulan - 0 Hari", "609"),
        ("Umur", "20 bulan", "624"),
        ("Umur", "1 th 8 bln", "624"),
        ("dob,date", "2022-09,2024-05-16", "609"),
        ("dob,date", "99/09/2022,16/05/2024", "609"),
    ] {
        assert_eq!(
            haz(&format!("sex,{heading},height\nm,{cells},82\n"), &Answers::default()),
            of_days(days),
            "{cells}"
        );
    }
    let rows = "sex,age_months,height\nm,20,82\n";
    assert_eq!(haz(rows, &told("age_months", None, Some(Coding::ExactMonths))), of_days("609"));
    assert!(notes(&measure(rows)).contains("half a month"));
    let mut dated = Answers::default();
    dated.every_sheet.measured_on = Some("2024-05-16".into());
    assert!(haz("sex,dob,height\nm,2022-09-15,82\n", &Answers::default()).contains("--date"));
    assert_eq!(haz("sex,dob,height\nm,2022-09-15,82\n", &dated), of_days("609"));
}

#[test]
fn clinics_other_ways_of_writing_a_child_are_read() {
    // Each starts with a boy of 730 days who stands 82 cm tall, or is 82.7 cm long.
    for rows in [
        "JK (1=P; 2=L),Umur (hari),TB\n2,730,82.7\n1,700,80\n",
        "\"Sexe (F=1, M=2)\",age_days,taille\n2,730,82.7\n",
        "female,age_days,height\n0,730,82.7\n1,700,80\n",
        "Nama,Jenis Kelamin,,Umur (hari),BB,TB\n,L,P,,,\nA,v,,730,11,82.7\nB,,v,700,11,80\n",
        "sex,age_days,height,measured_lying\nm,730,82,no\nf,700,80,yes\n",
        "sex,age_days,height,Qa\nm,730,82,De pie\n",
        "sex,age_days,height,\"position (1=standing, 2=lying)\"\nm,730,82,1\n",
        "JK,Umur (tahun),Umur (bulan),TB\nL,1,11.98,82.7\n",
        "JK,Umur,,BB,TB\n,Tahun,Bulan,,\nL,1,11.98,11,82.7\nP,2,3,11,85\n",
        "sex,age (weeks),height\nm,104.3,82.7\n",
        "sex,How old is the child in days?,Ht/Lt (cm)\nm,730,82.7\n",
        "JK,Tgl Lahir,Bln Lahir,Thn Lahir,Tgl Ukur,TB\nL,3,Mei,2022,2024-05-02,82.7\n",
        "Nama,JK,Tgl Lahir,BB Apr 2024,TB Apr 2024,BB Mei 2024,TB Mei 2024\nA,L,2022-05-16,10,80,11,82.7\n",
        "Bulan: Mei 2024\n\nJK,Tgl Lahir,BB Bulan Ini,TB Bulan Ini\nL,2022-05-16,11,82.7\n",
        "JK,Umur (hari),BB,TB\nL,730,11,82.7\nP,700,tidak hadir,tidak hadir\nP,701,999,999\nP,702,999,999\n",
    ] {
        assert!(haz(rows, &Answers::default()).starts_with("-1.67"), "{rows}: {}", haz(rows, &Answers::default()));
    }
}

#[test]
fn no_sampling_weight_and_no_oedema_is_passed_over() {
    let of = |rows: &str, indicator| rate(&measure(rows).rates().unwrap(), "total", "all", indicator).unwrap()[1];
    let rows = "sex,age,weight,height,Qa\nM,24.5,11.2,78.1,0.5\nF,30.2,12.4,90.3,1.5\n";
    for heading in ["final_weight", "survey_weight", "hh_weight", "Sampling wt"] {
        assert_eq!(of(&rows.replace("Qa", heading), "stunting"), Some(25.0), "{heading}");
    }
    assert!(haz(&rows.replace("Qa", "trimmed_weight"), &Answers::default()).contains("sampling weight"));
    for (heading, yes, no) in [("oedema", "++", "-"), ("oedema", "x", ""), ("oedema (1=no; 2=yes)", "2", "1")] {
        let rows = rows.replace("Qa", heading).replace("0.5", yes).replace("1.5", no);
        assert_eq!(of(&rows, "severe_wasting"), Some(50.0), "{rows}");
    }
}

#[test]
fn a_column_of_dates_called_birth_gives_the_ages() {
    let rows = |heading: &str| format!("JK,{heading},Tgl Ukur,BB,TB\nL,2022-05-03,2024-05-02,11,82\n");
    assert_eq!(scores(&measure(rows("Lahir"))), scores(&measure(rows("Tgl Lahir"))));
}

#[test]
fn a_missing_rate_of_stunting_is_explained() {
    assert!(notes(&measure("sex,Qa,weight,height\nM,24,11,82\nF,30,12,88\n")).contains("no column was read as “Age”"));
}

#[test]
fn a_row_that_cannot_be_scored_is_counted_under_its_reason() {
    let measured = measure(
        "sex,dob,date,weight,height\nm,2022-05-03,2024-05-02,11,82\n?,2022-05-03,2024-05-02,11,82\nm,2025-05-03,2024-05-02,11,82\n\
         f,2022-02-30,2024-05-02,11,82\nf,2022-05-03,2024-05-02,absent,0\nf,2017-05-03,2024-05-02,20,118\nf,2022-05-03,2024-05-02,110,82\n",
    );
    let reasons: Vec<_> =
        measured.recheck().rows.iter().map(|row| format!("{} {}", text(&row[1]), text(&row[2]))).collect();
    assert_eq!(
        reasons,
        ["3 no-sex", "4 before-birth", "5 no-age", "6 no-height", "6 no-weight", "8 implausible-weight"]
    );
    assert_eq!(rate(&measured.rates().unwrap(), "total", "all", "stunting").unwrap()[0], Some(2.0));
    assert!(notes(&measured).contains("Left out (1): A child of five or over"), "{}", notes(&measured));
    assert_eq!(measured.scores().rows.len(), 7);
}

#[test]
fn surveys_marks_for_missing_values_and_visitors_are_known() {
    let dhs =
        measure("hv103,hc27,hc1a,hc2,hc3\n1,1,730,110,827\n1,1,730,9994,9999\n0,1,730,110,700\n1,1,730,110,827\n");
    assert_eq!(rate(&dhs.rates().unwrap(), "total", "all", "stunting").unwrap()[..2], [Some(2.0), Some(0.0)]);
    let mics = measure("HL4,CAGED,AN8,AN11\n1,730,11,82.7\n1,730,99.4,999.6\n1,730,11,82.7\n");
    for measured in [dhs, mics] {
        assert!(measured.scores().rows[1][1..].iter().all(|cell| text(cell).is_empty()));
    }
}

#[test]
fn unknown_headings_are_read_once_they_are_named() {
    let mut answers = Answers::default();
    for (heading, content) in [("Qa", Content::Sex), ("Qb", Content::Age), ("Qc", Content::Height)] {
        answers.every_sheet.columns.entry(heading.into()).or_default().content = Some(content);
    }
    assert_eq!(haz("Qa,Qb,Qc\n1,730,82.7\n", &answers), "-1.67");
    assert!(haz("Qa,Qb,Qc\n1,730,82.7\n", &Answers::default()).starts_with("No file has a row for each child"));
}

#[test]
fn a_forms_children_take_their_households_date_and_village() {
    let bytes = workbook(&[
        "today,name,age,village,_index\n2024-05-02,Q,31,Ara,1\n2024-06-02,R,45,Beru,2",
        "child/sex,child/dob,child/weight,child/height,_index,_parent_index\n1,2022-05-03,11,82.7,1,1\n2,2022-05-03,11,82,2,2",
    ]);
    let measured = Measurements::read(&[File { name: "form.xlsx".into(), bytes }], &Answers::default()).unwrap();
    assert_eq!(measured.scores().number(&["1"], "haz"), Some(-1.67));
    assert_eq!(rate(&measured.rates().unwrap(), "Beru", "all", "stunting").unwrap()[0], Some(1.0));
}
