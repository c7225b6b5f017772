//! Other shapes of the faults in `tests/cases/`. Each once gave a wrong figure without a word, or refused a plain table.

use tumbuh::data::import::{Answers, Choices, Content, File, Import};

use super::archives::{workbook, workbook_of_xml};
use super::{assert_read, audit, doubt, import, notes, read, summary};

#[test]
fn a_zero_is_a_result_only_where_one_could_be() {
    assert_read(&[
        ("place,year,stunting,wasting,severe_wasting\nA,2016,0,0,0\nA,2020,34,9,0\n", "A 2020 34 9 0"),
        ("place,year,stunting,wasting\nA,2020,0.0,0.0\nB,2020,34.0,9.0\n", "B 2020 34 9"),
        ("place,year,stunting,wasting\nA,2016,36,0\nA,2020,34,9\n", "A 2016 36|A 2020 34 9"),
        ("place,year,stunting,wasting\nA,2007,2,0\nB,2020,34,0.4\n", "A 2007 2 0|B 2020 34 0.4"),
        ("Desa,Tahun,Stunting (%)\nA,2023,0\nB,2023,1.4\nC,2023,12.5\n", "A 2023 0|B 2023 1.4|C 2023 12.5"),
        ("Desa,Tahun,Diukur,Stunting\nA,2023,40,0\nB,2023,400,80\n", "A 2023 0|B 2023 20"),
        ("place,year,stunting\nA,2020,0\n", "import-zeros-skipped"),
    ]);
}

#[test]
fn the_old_terms_are_not_wasting() {
    assert_read(&[
        ("Provinsi,Tahun,Gizi Buruk (%),Gizi Kurang (%),Stunting (%)\nA,2018,3.9,13.8,30.8\n", "A 2018 30.8"),
        ("Provinsi,Tahun,Gizi Kurang (%)\nA,2018,13.8\nA,2021,7.1\n", "A 2021 7.1"),
        ("Provinsi,Tahun,Gizi Kurang (%),Kurus (%)\nA,2021,17.0,7.1\n", "A 2021 7.1"),
        ("Provinsi,Tahun,Gizi Kurang (BB/TB) %\nA,2018,10.2\n", "A 2018 10.2"),
        ("Provinsi,Tahun,Gizi Kurang (%)\nA,2018,13.8\n", "import-only-old-terms"),
        ("Desa,Tahun,Status Gizi\nA,2017,Gizi Kurang\nA,2017,Gizi Baik\nA,2017,Gizi Baik\n", "import-only-old-terms"),
    ]);
}

#[test]
fn whos_standards_and_oedema_count() {
    assert_read(&[
        ("Country,Year,Stunting (NCHS 1977),Stunting (WHO 2006)\nA,2005,28.6,34.1\n", "A 2005 34.1"),
        ("region,year,haznchs,hazwho\nA,2005,-1.9,-2.2\nA,2005,0.3,0.1\n", "A 2005 50"),
        ("region,year,whz,edema\nA,2022,,Yes\nA,2022,0.1,No\nA,2022,2.5,Yes\nA,2022,-1,No\n", "A 2022 50 50 0"),
        ("region,year,haz,oedema\nA,2022,-2.5,y\nA,2022,0.1,y\n", "A 2022 50"),
    ]);
    let old = import("a.csv", "Country,Year,Stunting (NCHS)\nA,1995,28.6\n", &Choices::default()).unwrap();
    assert!(notes(&old).contains("NCHS reference"));
}

#[test]
fn a_row_without_a_place_is_not_given_to_the_place_above() {
    assert_read(&[
        ("No,Desa,Tahun,Stunting (%)\n1,A,2023,12.5\n2,B,2023,20.5\nRata-rata,,2023,16.5\n", "A 2023 12.5|B 2023 20.5"),
        ("Kode,Desa,2022,2023,Indikator\n11,A,12.5,,Stunting\nTOTAL,,,16.5,Stunting\n", "A 2022 12.5"),
        ("Desa,Tahun,Diukur,Stunting\nA,2023,400,48\nB,2023,200,50\n,,600,98\n", "A 2023 12|B 2023 25"),
        (
            "Kecamatan,Desa,Tahun,Stunting\nK,A,2023,12.5\nL,,2022,16.5\nL,B,2023,20.5\n",
            "A 2023 12.5|L 2022 16.5|B 2023 20.5",
        ),
        ("Stunting,Year,District,No\n12.5,2023,A,1\n16.5,2022,,JUMLAH\n", "A 2023 12.5"),
        ("District,Year,Stunting\nA,2022,31\nB,2022,24.6\nTotal,,55.6\n", "A 2022 31|B 2022 24.6"),
        ("District,Year,Stunting\nA,2022,31\nB,2022,24.6\nTotal,,27.1\n", "A 2022 31|B 2022 24.6|Total 2022 27.1"),
        ("District,Year,Stunting\nAa,2021,31\nAa.,2022,30\nAa*,2023,29\n", "Aa 2021 31|Aa 2022 30|Aa 2023 29"),
        ("District,Year,Stunting\n,2019,30.5\nA,2020,12.5\n,2021,28.5\n", "A 2020 12.5"),
        ("District,Year,Stunting\nA,2020,12.5\n#REF!,2021,28.5\n,2022,27.5\n-,2023,9.5\n", "A 2020 12.5"),
        ("District,Year,Stunting\nA,2020,12.5\n,2021,11.5\nsda,2022,10.5\n", "A 2020 12.5|A 2021 11.5|A 2022 10.5"),
        ("District,Code,Year,Stunting\nA,11,2020,12.5\n#N/A,11,2021,11.5\n", "A 2020 12.5|A 2021 11.5"),
    ]);
}

#[test]
fn regions_are_places_and_other_subgroups_are_not() {
    assert_read(&[
        (
            "Country,Year,Characteristic,Stunted\nK,2014,Total,30.5\nK,2014,Region : N,36.5\nK,2014,Residence : Urban,22.5\n",
            "K 2014 30.5|N 2014 36.5",
        ),
        (
            "setting,date,indicator_name,dimension,subgroup,estimate\nK,2014,Stunting,Subnational region,North,36.5\n\
             K,2014,Stunting,Sex,Female,28.5\n",
            "North 2014 36.5",
        ),
        (
            "Stunting 2019\nCharacteristic,Percent\nSex,\nMale,31.5\nFemale,29.5\nRegion,\nNorth,36.5\nSouth,24.5\n\
             Functional difficulties,\nHas any,40.5\nTotal,30.5\n",
            "North 2019 36.5|South 2019 24.5|Total 2019 30.5",
        ),
        (
            "Stunting 2019\nCharacteristic,Percent\nTotal,30.5\nEducation,\nNone,40.5\nPrimary,33.5\n",
            "My place 2019 30.5",
        ),
        (
            "Country,AGE:Current age,Year,Stunting\nA,Y0T4: Under 5 years old,2022,17.6\nA,M0T5: Under 6 months old,2014,12\n",
            "A 2022 17.6",
        ),
        (
            "Country,Sex,Age,Year,Stunting\nA,Total,Total,2022,17.6\nA,Total,Total,2018,19.6\nA,F,Total,2014,12\n",
            "A 2018 19.6|A 2022 17.6",
        ),
        ("country,disaggregation,disagg.value,stunting_2022\nA,sex,Both,17.6\nA,sex,Boys,19\n", "A 2022 17.6"),
        ("State,Area,Year,Stunting\nA,Urban,2020,20.5\nA,,2020,26.5\nA,Rural,2020,30.5\n", "A 2020 26.5"),
    ]);
}

#[test]
fn a_total_is_told_from_its_parts_and_its_limits() {
    assert_read(&[
        ("Place,Year,Type,Stunting\nA,2020,Severe,13.5\nA,2020,Moderate,24.4\nA,2020,Total,37.9\n", "A 2020 37.9"),
        ("Place,Year,Severity,Wasting\nA,2020,Severe,2.5\nA,2020,Moderate,6.5\n", "A 2020 9 2.5"),
        (
            "Place,Year,Kind,Stunting\nA,2020,Lower bound,30.5\nA,2020,Estimate,33.5\nA,2020,Upper bound,36.5\n",
            "A 2020 33.5",
        ),
        ("Desa,Tahun,Diukur,Stunting Pendek,Stunting Sangat Pendek\nA,2023,400,60,20\n", "A 2023 20"),
        ("Place,Year,Stunting A,Severe stunting,Stunting B\nA,2020,24.4,13.5,37.9\n", "A 2020 37.9"),
        (
            "Provinsi,Tahun,Severely Stunting (%),Stunting (%),Normal (%)\nA,2023,8.6,20.8,70.6\nB,2023,0.2,9.8,90.0\n",
            "A 2023 29.4|B 2023 10",
        ),
        ("Provinsi,Tahun,Severely Stunting (%),Stunting (%),Normal (%)\nA,2023,8.6,29.4,70.6\n", "A 2023 29.4"),
        (
            "Provinsi,Tahun,Severely Wasting (%),Wasting (%),Normal (%),Overweight (%)\nA,2023,4.6,9.0,83.0,3.4\n",
            "A 2023 13.6 4.6 3.4",
        ),
        (
            "Place,Year,Indicator,Estimate,Value\nA,2020,Stunting,Point Estimate,17.6\nA,2020,Stunting,Lower Limit,16\nA,2020,Stunting,Upper Limit,19\n",
            "A 2020 17.6",
        ),
        ("Desa,BBLR 2022,,,,,\n,L,,P,,L + P,\n,Jumlah,%,Jumlah,%,Jumlah,%\nA,20,4.0,30,6.0,50,5.0\n", "A 2022 5"),
        ("Place,Year,Stunting nomads,Stunting\nA,2020,44.5,37.9\n", "A 2020 37.9"),
        ("Place,Year,Stunting gap\nA,2020,4.5\n", "import-no-indicator"),
        ("Place,Year,Subgroup,Wasting\nA,2020,Total,8.5\nA,2020,Stunted,12.5\n", "A 2020 8.5"),
    ]);
}

#[test]
fn only_true_duplicates_are_said_to_be_settled_by_keeping_one() {
    for (text, option) in [
        ("Place,Year,Kind,Stunting\nA,2020,Xa,13.5\nA,2020,Xb,37.9\n", "--only"),
        ("Place,Year,Stunting Xa,Stunting Xb\nA,2020,13.5,37.9\n", "--column"),
        ("Place,Year,Stunting\nA,2020,13.5\nA,2020,24.4\nA,2020,37.9\n", "--row"),
        ("Place,Year,Month,Stunting\nA,2020,Feb,13.5\nA,2020,Aug,12.5\n", "--duplicates"),
        ("Place,Year,Stunting\nA,2020,48.5\nB,2020,150.5\nC,2020,220.5\nD,2020,310.5\n", "--column"),
    ] {
        let (kind, cause) = import("a.csv", text, &Choices::default()).unwrap().doubts.remove(0);
        let hint = kind.hint(&cause).unwrap().to_string();
        assert!(hint.contains(option) && (option == "--duplicates" || !hint.contains("--duplicates")), "{text}{hint}");
    }
}

#[test]
fn a_figure_is_found_among_its_count_and_its_interval() {
    assert_read(&[
        ("Zone;Année;MAG % (IC 95%);MAS % (IC 95%)\nA;2023;14,2 (11,3-17,7);3,1 (1,9-5,0)\n", "A 2023 14.2 3.1"),
        ("Région;Année;Prévalence MAG;Prévalence MAS\nA;2023;14,2;3,1\n", "A 2023 14.2 3.1"),
        ("Place,Year,Stunted n (%)\nA,2023,87 (14.2)\n", "A 2023 14.2"),
        ("Place,Year,Stunting\nA,2023,88 (17.6%)\n", "A 2023 17.6"),
        ("Place,Year,GAM\nA,2023,(89) 14.9 % (12.1 - 17.0 95% C.I.)\n", "A 2023 14.9"),
        ("Place,Year,Stunted % (n)\nA,2023,14.2 (87)\n", "A 2023 14.2"),
        ("Place,Year,Stunting,Stunting 95% CI\nA,2023,14.2,(11.3-17.7)\n", "A 2023 14.2"),
        ("Place,Year,Number stunted\nA,2023,14.2\n", "import-count-or-percent"),
    ]);
}

#[test]
fn a_figure_has_its_own_year() {
    assert_read(&[
        ("Country,Year,Stunting,Survey year\nA,2023,31.5,2022\n", "A 2022 31.5"),
        ("Country,Stunting,Stunting year,Wasting,Wasting year\nA,31.5,2017,8.5,2019\n", "A 2017 31.5|A 2019 8.5"),
        ("Entity,Year,Stunting,time,GDP,time\nA,2023,31.5,2017,900,2021\n", "A 2017 31.5"),
        ("Entity,Year,Stunting,GDP,time\nA,2023,31.5,900,2021\n", "A 2023 31.5"),
        ("Country,Stunting (%)\nA,31.5 (2017)\nB,22.5 (2021)\n", "A 2017 31.5|B 2021 22.5"),
        ("Country,Year,Stunting (%)\nA,2022,17.6 (n=2010)\n", "A 2022 17.6"),
        ("Country,Stunting,Year,Wasting,Year\nA,17.6,2017,4.9,2019\n", "A 2017 17.6|A 2019 4.9"),
        (
            "Country,Baseline year,Baseline stunting,Latest year,Latest stunting\nA,2014,26.2,2022,17.6\n",
            "A 2014 26.2|A 2022 17.6",
        ),
        ("Country,Year,Start year,Stunting\nA,2018,2016,31.5\n", "A 2018 31.5"),
        ("Country,Year of report,Stunting 2015,Stunting 2020\nA,2023,35.5,31.5\n", "A 2015 35.5|A 2020 31.5"),
        ("Stunting 2021\nDesa,Persen\nA,30.5\nTahun 2022,\nA,28.5\n", "A 2021 30.5|A 2022 28.5"),
    ]);
}

#[test]
fn a_second_table_is_not_read_under_the_first_ones_headings() {
    assert_read(&[
        ("Place,Year,Stunting\nA,2020,30.5\n\nPlace,Year,Underweight\nB,2020,18.5\n", "A 2020 30.5"),
        ("Place,Year,Stunting\nA,2020,30.5\nPlace,Year,Stunting\nB,2020,18.5\n", "A 2020 30.5|B 2020 18.5"),
        ("Stunting\nPlace,2020\nA,30.5\n\nWasting\nPlace,2020\nA,8.5\nAnaemia\nB,40.5\n", "A 2020 30.5 8.5"),
    ]);
}

#[test]
fn codes_tell_namesakes_apart_and_never_join_strangers() {
    assert_read(&[
        ("place,code,year,stunting\nA,9201,2020,12\nA,9305,2022,40\n", "A (9201) 2020 12|A (9305) 2022 40"),
        ("place,code,year,stunting\nA,92.01,2020,12\nA,9201,2022,14\n", "A 2020 12|A 2022 14"),
        (
            "place,code,year,stunting\nNorth,1,2020,12\nLodera,1,2022,40\nC,2,2020,9\nD,3,2020,9\nE,4,2020,9\n",
            "North 2020 12|Lodera 2022 40|C 2020 9|D 2020 9|E 2020 9",
        ),
        (
            "periodid,periodname,organisationunitid,organisationunitname,organisationunitcode,Stunting rate\n\
             2022,2022,Xy12,North,OU_1,30.5\n",
            "North 2022 30.5",
        ),
    ]);
    let file =
        |place: &str| File { name: "a.csv".into(), bytes: format!("place,code,year,stunting\n{place}\n").into() };
    let files = [file("Kabupaten Simeulue,1101,2021,25"), file("Kabupaten Aceh Selatan,1101,2022,34")];
    assert_eq!(Import::read(&files, &Choices::default()).unwrap().places.len(), 2);
}

#[test]
fn the_uns_exports_open_as_they_are() {
    let about = "Goal,Target,Indicator,SeriesCode,SeriesDescription,SeriesRelease,GeoAreaCode,GeoAreaName";
    let percent = "2,2.2,2.2.1,SH_STA_STNT,Proportion of children moderately or severely stunted (%),2024.Q2.G.01,9,A";
    let number = "2,2.2,2.2.1,SH_STA_STNTN,Children moderately or severely stunted (thousands),2024.Q2.G.01,9,A";
    let wide = format!(
        "{about},Age,Reporting Type,Sex,Units,2000,2001,2002\n{percent},<5Y,G,BOTHSEX,PERCENT,40.5,,38.5\n\
         {number},<5Y,G,BOTHSEX,NUM_TH,90.5,,88.5\n"
    );
    let long = format!(
        "{about},TimePeriod,Value,Time_Detail,Units\n{percent},2000,40.5,2000,PERCENT\n{percent},2002,38.5,2002,PERCENT\n"
    );
    assert_eq!([read(wide), read(long)], ["A 2000 40.5|A 2002 38.5"; 2]);
}

#[test]
fn a_spoiled_cell_gives_no_partial_sum() {
    let skipping = Choices { skip_invalid: true, ..Choices::default() };
    for spoiled in
        ["A,2023,500,400,60,#REF!", "A,2023,500,400,60,<5", "A,2023,500,#VALUE!,60,20", "A,2023,500,4OO,60,20"]
    {
        let text = format!("Desa,Tahun,Sasaran,Diukur,Pendek,Sangat Pendek\n{spoiled}\nB,2023,300,200,30,10\n");
        assert!(doubt(&text).1.contains("line 2"), "{spoiled}");
        assert_eq!(summary(&import("a.csv", text, &skipping).unwrap()), "B 2023 20");
    }
    let unsaved = import("a.xlsx", include_bytes!("../../cases/unsaved-formula.xlsx"), &Choices::default()).unwrap();
    assert!(unsaved.doubts[0].1.to_string().contains("cell C3 has a formula with no saved result"));
}

#[test]
fn what_a_workbook_hides_is_skipped_and_named_unless_it_is_asked_for() {
    let mut asked = Answers::default();
    asked.every_sheet.reads_hidden = true;
    let text = |text: &str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let row = |mark: &str, cells: [&str; 3]| format!("<row {mark}>{}</row>", cells.map(text).concat());
    let rows = [
        row("", ["place", "year", "stunting"]),
        row("", ["A", "2020", "30"]),
        row(r#"hidden="1""#, ["B", "2020", "20"]),
    ];
    for (bytes, shown, named, all) in [
        (workbook_of_xml(&[rows.concat()], ""), "A 2020 30", "S0, A3", 2),
        (include_bytes!("../../cases/hidden.xlsx").into(), "Northmere 2022 31|Eastfold 2022 24.6", "scratch", 3),
    ] {
        let plain = audit(bytes.clone(), &Answers::default()).into_import();
        assert!(summary(&plain) == shown && notes(&plain).contains(named), "{plain:?}");
        assert_eq!(audit(bytes, &asked).import().places.iter().map(|place| place.surveys.len()).sum::<usize>(), all);
    }
}

#[test]
fn children_under_five_are_the_population_unless_a_tally_is_out_of_them() {
    let population = |bytes: &[u8]| audit(bytes, &Answers::default()).import().places[0].population;
    for (text, wanted) in [
        ("place,year,stunting,under_five\nA,2020,30.5,4100\nA,2023,28.5,4300\n", Some(4300.0)),
        ("Kabupaten;Tahun;Jumlah Balita;Stunting (%)\nA;2023;41.300;28,5\n", Some(41_300.0)),
        ("Desa,Jumlah Balita,Stunting 2022 (%),Stunting 2023 (%)\nA,410,30.5,28.5\n", Some(410.0)),
        ("Desa,Tahun,Jumlah Balita,Diukur,Stunting\nA,2023,500,400,48\n", Some(500.0)),
        ("Place,Year,Indicator,Value\nA,2023,Stunting (%),28.5\nA,2023,Population under five,4300\n", Some(4300.0)),
        ("Desa,Tahun,Jumlah Balita,Stunting\nA,2023,400,48\n", None),
        ("Provinsi,Tahun,Jumlah Balita,Stunting (%)\nAceh,2023,612,28.5\n", None),
        ("place,year,stunting,Under-five population (thousands)\nA,2023,28.5,4300\n", None),
    ] {
        assert_eq!(population(text.as_bytes()), wanted, "{text}");
    }
    assert_eq!(population(&workbook(&["place,year,stunting\nA,2020,30.5", "place,under_five\nA,4100"])), Some(4100.0));
    let mut told = Answers::default();
    told.every_sheet.columns.entry("#4".into()).or_default().content = Some(Content::UnderFive);
    let thousands = audit("place,year,stunting,Under-five population (thousands)\nA,2023,28.5,85.3\n", &told);
    assert_eq!(thousands.import().places[0].population, Some(85_300.0));
    assert_read(&[("place,year,under_five\nA,2020,4100\n", "import-no-indicator")]);
}

#[test]
fn many_places_of_one_name_stay_apart() {
    let rows: String = (0..20_000).map(|at| format!("K{at},Sukamaju,2023,20.5\n")).collect();
    assert_eq!(
        audit(format!("Kecamatan,Desa,Tahun,Stunting\n{rows}"), &Answers::default()).import().places.len(),
        20_000
    );
}

#[test]
fn only_a_measured_prevalence_of_the_place_itself_is_read() {
    assert_read(&[
        ("District,Year,District stunting (%),National stunting (%)\nA,2020,31.1,26.2\n", "A 2020 31.1"),
        (
            "Kabupaten,Tahun,Stunting Nasional,Stunting Provinsi,Stunting Kabupaten\nA,2022,21.6,20.2,23.6\n",
            "A 2022 23.6",
        ),
        ("Provinsi,Tahun,Stunting Desa,Stunting Kota\nA,2022,25.6,18.2\n", "import-conflicts-columns"),
        ("District,Year,Screened,SAM,SAM cure rate (%)\nA,2022,5000,50,82.5\n", "A 2022 1"),
        ("Desa,Tahun,Diukur,Stunting,% stunting xyzzy\nA,2022,2500,400,65.5\n", "import-conflicts-columns"),
        ("Desa,Tahun,Diukur,Jumlah Stunting,% Stunting\nA,2022,2500,400,17.2\n", "A 2022 17.2"),
        ("Kecamatan,Tahun,Desa lokus stunting,Kader stunting\nA,2022,3,12\n", "import-no-indicator"),
        ("Kabupaten,Tahun,Jenis,Stunting\nA,2023,Realisasi,24.1\nA,2024,Target,14\n", "A 2023 24.1"),
        (
            "Desa,Tahun,Stunting,Keterangan\nA,2023,24.1,Di atas target\nA,2024 (target),14,\nA,2025,12,proyeksi\n",
            "A 2023 24.1",
        ),
        ("Stunting\nKecamatan,2022\nA,17.5\nTarget RPJMD,18.5\n", "A 2022 17.5"),
        ("Departamento,Año,Tipo,Baja talla\nMeta,2015,Real,7.6\nHuila,2030,Meta,5.5\n", "Meta 2015 7.6"),
        (
            ",,Weight-for-height,\nRegion,Year,Percentage below -2 SD,Percentage above +2 SD\nA,2020,8.5,3.5\n",
            "A 2020 8.5 3.5",
        ),
        ("Target stunting 2025\nKecamatan,Stunting\nA,14.5\n", "import-only-targets"),
        ("Stunting\nKabupaten,Tahun,Realisasi (%),Capaian (%)\nA,2022,23.6,84.7\n", "A 2022 23.6"),
        ("Stunting\nKabupaten,Tahun,Xyzzy (%),Plugh (%)\nA,2022,23.6,84.7\n", "import-conflicts-columns"),
        (
            "Kabupaten,Tahun,Indikator,Target,Realisasi,Capaian (%)\nA,2022,Prevalensi stunting,21,24.9,84.3\n",
            "A 2022 24.9",
        ),
        ("Kabupaten,Prevalensi Stunting 2022,,\n,Target,Realisasi,Capaian\nA,21,24.9,84.3\n", "A 2022 24.9"),
        ("Country,Year,Stunted only,Wasted and stunted\nA,2022,16.5,1.1\n", "import-no-indicator"),
        (
            "Kabupaten,Stunting 2022\nA,24.9\nStd. Deviasi,0.92\nTertinggi,24.9\nWHO threshold,20\n(blank),31\n",
            "A 2022 24.9",
        ),
        ("Desnutrición crónica\nDepartamento,2021,2022 P/\nLodera 1/,6.8,7.1\n", "Lodera 2021 6.8|Lodera 2022 7.1"),
        ("Desa,Tahun,Diukur,Wasting (%)\nA,2023,200,0.5\nB,2023,0,0\n", "A 2023 0.5"),
    ]);
    let unknown = import("a.csv", "Desa,Tahun,Stunting xyzzy (%)\nA,2022,16.5\n", &Choices::default()).unwrap();
    assert!(notes(&unknown).contains("words that Tumbuh does not know: “Stunting xyzzy (%)”"));
}

#[test]
fn each_count_is_out_of_its_own_children_and_each_child_counts_once() {
    assert_read(&[
        (
            "Province;Année;Enfants mesurés;Retard de croissance (n);Enfants pesés;Émaciation (n)\nA;2021;1200;240;1500;150\n",
            "A 2021 20 10",
        ),
        ("Desa,Tahun,Ditimbang,Diukur,Stunting,Wasting\nA,2021,1500,1200,240,120\n", "A 2021 20 10"),
        ("Desa,Tahun,Bayi lahir hidup,Bayi baru lahir ditimbang,BBLR\nA,2023,500,400,24\n", "A 2023 6"),
        (
            "Nama,Desa,Usia Saat Ukur,Tahun,ZS TB/U\nX,A,2 Tahun - 1 Bulan,2023,-2.3\nY,A,4 Tahun - 11 Bulan,2023,-0.3\n\
             Z,A,5 Tahun - 3 Bulan,2023,-2.5\n",
            "A 2023 50",
        ),
        (
            "NIK,Desa,Tanggal Pengukuran,ZS TB/U\n32050001,A,2023-02-05,-2.3\n32050002,A,2023-02-05,-0.3\n32050001,A,2023-08-05,-2.4\n",
            "A 2023 50",
        ),
        ("NIK,Desa,Tahun,ZS TB/U\n3.20501E+15,A,2023,-2.3\n3.20501E+15,A,2023,-0.3\n", "A 2023 50"),
        ("id,village,year,stunted\n1,A,2022,1\n2,A,2022,2\n3,A,2022,2\n", "import-needs-status"),
    ]);
}

#[test]
fn tables_side_by_side_and_sheets_named_after_places_stay_apart() {
    assert_read(&[
        ("Desa,Stunting 2023,,Desa,Stunting 2023\nA,16.1,,C,22.2\nB,15.2,,,\n", "A 2023 16.1|C 2023 22.2|B 2023 15.2"),
        ("Desa,Tahun,Stunting,Tahun,Stunting\nA,2023,20.1,2021,16.1\n", "A 2021 16.1|A 2023 20.1"),
    ]);
    let book = |tabs: [&str; 2]| {
        let cell = |text: &str| format!("<Cell><Data>{text}</Data></Cell>");
        let sheet = |(tab, year): (&str, &str)| {
            let rows =
                [["Tahun", "Stunting"], [year, "20.5"]].map(|row| format!("<Row>{}</Row>", row.map(cell).concat()));
            format!(r#"<Worksheet ss:Name="{tab}"><Table>{}</Table></Worksheet>"#, rows.concat())
        };
        let sheets: String = tabs.into_iter().zip(["2022", "2023"]).map(sheet).collect();
        read(format!(
            r#"<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">{sheets}</Workbook>"#
        ))
    };
    assert_eq!(book(["Lodera", "Desa Menuvi"]), "Lodera 2022 20.5|Desa Menuvi 2023 20.5");
    for tabs in [["Sheet1", "Sheet2"], ["Februari", "Agustus"], ["Laporan 2022", "Laporan 2023"]] {
        assert_eq!(book(tabs), "My place 2022 20.5|My place 2023 20.5");
    }
    assert_eq!(book(["Sheet1", "Target 2025"]), "My place 2022 20.5");
}
