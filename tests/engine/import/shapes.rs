//! Tables of percentages, in the shapes that people give them.

use tumbuh::data::import::{Choices, File, Import};

use super::{assert_read, import, notes, summary};

#[test]
fn years_are_found_wherever_they_are() {
    assert_read(&[
        ("Tahun,Desa,Stunting\n2021,A,30\n,B,20\n2023,A,25\n,B,15\n", "A 2021 30|A 2023 25|B 2021 20|B 2023 15"),
        ("Desa,Tahun,Stunting\nA,2021,30\nA,,25\n", "A 2021 30"),
        ("Indicator,Place,2021\nStunting,A,30\n,B,20\nWasting,A,9\n,B,8\n", "A 2021 30 9|B 2021 20 8"),
        ("Sex,Place,Year,Stunting\nTotal,A,2021,30\n,B,,20\nMale,A,,33\n,B,,22\n", "A 2021 30|B 2021 20"),
        ("Place,Year,Stunting\nA,99,40\nA,'07,35\nA,16/17,30\n", "A 1999 40|A 2007 35|A 2017 30"),
        ("State,Survey,Stunted (%)\nA,NFHS-4,35\nA,NFHS-5,31\n", "A 2016 35|A 2020 31"),
        ("State,Stunted NFHS4,Stunted NFHS5\nA,35,31\n", "A 2016 35|A 2020 31"),
        ("State,Indicator,NFHS-5 Urban,NFHS-5 Total,NFHS-4 (2015-16)\nA,Stunted,25,31,35\n", "A 2016 35|A 2020 31"),
        ("State,Indicator,total,total_2005-06\nA,Stunted,31,35\n", "import-undated"),
        ("State,Stunting,Stunting 2016\nA,31,35\n", "import-undated"),
        ("Stunting\nState,2019,2020,Total\nA,31,30,61\n", "A 2019 31|A 2020 30"),
        (
            "Entity,Code,Year,Share stunted,Share stunted (Original Year),GDP,GDP (Original Year)\nA,AAA,2022,30,2018,9,2021\n\
             A,AAA,2023,30,2018,9,2023\n",
            "A 2018 30",
        ),
        ("2021: 35,2\n2022: 31\n", "My place 2021 35.2|My place 2022 31"),
        ("Indicator,Place,1905-07-11,2020-01-01\nStunting,A,30,28\n", "A 2019 30|A 2020 28"),
        ("2021 35,2\n", "My place 2021 35.2"),
        ("Kab. Contoh\n- SSGI 2021 = 35,2%\n- SKI 2023 = 31%", "Kab. Contoh 2021 35.2|Kab. Contoh 2023 31"),
        ("2021\t35,2\t8\n2022\t31\t7,5", "My place 2021 35.2 8|My place 2022 31 7.5"),
        ("Provinsi,Stunting\nTahun 2021,\nA,30\nTahun 2022,\nA,28\n", "A 2021 30|A 2022 28"),
        ("District,Indicator,urban,total,2016\nA,Stunted,25,30,35\n", "import-undated"),
        ("Entity,Year,Stunting (Original Year),Stunting\nA,2022,2018,30\n", "A 2018 30"),
        ("Tahun,Stunting\n2021: 35,2\n2022: 31\n", "My place 2021 35.2|My place 2022 31"),
        ("Year Wasting Stunting\n2021 8 35\n", "My place 2021 35 8"),
        ("Underweight\n2021: 12\n", "import-no-indicator"),
    ]);
    let named = |name: &str, text: &str| import(name, text, &Choices::default()).unwrap();
    assert_eq!(summary(&named("stunting_2022.csv", "Desa,Persentase\nA,30\n")), "A 2022 30");
    assert_eq!(summary(&named("wasting.csv", "Data kami\nDesa,2021\nA,9\n")), "A 2021 9");
    assert_eq!(named("export 2024-05-01.csv", "Desa,Stunting\nA,30\n").doubts[0].1.id, "import-no-year");
    assert_eq!(named("stunting.csv", "Prevalence of anaemia\nDesa,2021\nA,9\n").doubts[0].1.id, "import-no-indicator");
    let years = Choices { years: [("Round 1".into(), 2015), ("Round 2".into(), 2020)].into(), ..Choices::default() };
    assert_eq!(
        summary(&import("a.csv", "State,Indicator,Round 1,Round 2\nA,Stunted,35,31\n", &years).unwrap()),
        "A 2015 35|A 2020 31"
    );
}

#[test]
fn places_are_told_apart_and_subgroups_are_not_places() {
    assert_read(&[
        ("State,Location,Year,Stunting\nA,Rural,2020,33\nA,Urban,2020,26\nA,All,2020,31\n", "A 2020 31"),
        ("Provinsi,Wilayah,Tahun,Stunting\nA,Perkotaan,2020,26\nA,Perkotaan+Perdesaan,2020,31\n", "A 2020 31"),
        ("State,Sector,Year,Stunting\nA,Rural,2020,33\nA,Total,2020,31\n", "A 2020 31"),
        ("State,Area,Year,Stunting\nA,Rural,2020,33\nA,Urban,2020,26\n", "import-only-subgroups"),
        (
            "State,Year,Stunting\nA,2020,31\nUrban,2020,26\nB Rural,2020,20\nRural,2020,33\n",
            "A 2020 31|B Rural 2020 20",
        ),
        ("State,District,Year,Stunting\nK,A,2016,41\nL,A,2020,22\n", "A (K) 2016 41|A (L) 2020 22"),
        (
            "Kecamatan,Desa,Tahun,Stunting\nK,A,2020,41\n,B,2020,30\nL,A,2020,22\n",
            "A (K) 2020 41|B 2020 30|A (L) 2020 22",
        ),
        (
            "Provinsi,Kabupaten,Tahun,Stunting\nPapua,Merauke,2022,23\nPapua Selatan,Merauke,2023,21\n",
            "Merauke 2022 23|Merauke 2023 21",
        ),
        (
            "Country,Code,Year,Stunting\nNamibia,NA,2013,22\nA,NA,2013,30\nB,NA,2013,20\n",
            "Namibia 2013 22|A 2013 30|B 2013 20",
        ),
        ("Country,Year,Stunting\nNA,2013,22\n", "NA 2013 22"),
        ("Place,Year,Stunting\nCo\u{302}te,2013,22\nCôte,2020,20\n", "Côte 2013 22|Côte 2020 20"),
        (
            "Prevalensi stunting\nTahun,Aceh,Kota Bogor,Lower Karuvia\n2021,33,17,9\n2022,31,,8\n",
            "Aceh 2021 33|Aceh 2022 31|Kota Bogor 2021 17|Lower Karuvia 2021 9|Lower Karuvia 2022 8",
        ),
        ("Year,Indicator,IND,NPL\n2021,Stunting,33,27\n", "IND 2021 33|NPL 2021 27"),
        (
            ",Northmere,,Eastfold,\nYear,Stunting,Wasting,Stunting,Wasting\n2021,33,9,27,8\n",
            "Northmere 2021 33 9|Eastfold 2021 27 8",
        ),
        ("Stunting\nYear,Male,Female,Total\n2021,33,29,31\n", "My place 2021 31"),
        ("State,Area,Year,Stunted\nA,U,2020,20\nA,R,2020,30\nA,T,2020,26\n", "A 2020 26"),
        ("Kabupaten,Daerah,Tahun,Stunting\nA,Kota,2020,20\nA,Desa,2020,30\nA,Kota+Desa,2020,26\n", "A 2020 26"),
        (
            "Region,Location,Year,Stunted\nA,Urban,2020,20\nA,Rural,2020,30\nA,Urban slum,2020,35\nA,Total,2020,26\n",
            "A 2020 26",
        ),
        ("Stunting\n,Northmere,Eastfold\n2020,30,20\n", "Northmere 2020 30|Eastfold 2020 20"),
        ("Tahun,Stunting Aceh (%),Stunting Jawa Barat (%)\n2020,30,10\n", "Aceh 2020 30|Jawa Barat 2020 10"),
        ("Place,Year,Stunting\nUrban,2020,20\nRural,2020,30\n", "Urban 2020 20|Rural 2020 30"),
        ("Atoll,Year,Stunting\nMale,2020,13\nAddu,2020,16\n", "Male 2020 13|Addu 2020 16"),
    ]);
    let file = |text: &str| File { name: "a.csv".into(), bytes: text.into() };
    let files =
        [file("Place,Year,Stunting\nKAB. CONTOH,2020,30\n"), file("Place,Year,Wasting\nKabupaten Contoh,2020,8\n")];
    assert_eq!(summary(&Import::read(&files, &Choices::default()).unwrap()), "KAB. CONTOH 2020 30 8");
}

#[test]
fn headings_are_read_over_several_rows_and_in_four_languages() {
    assert_read(&[
        (
            "Place,Year,Stunting,,,Wasting,,\n,,Male,Female,Total,Male,Female,Total\nA,2020,33,29,31,9,7,8\n",
            "A 2020 31 8",
        ),
        ("Place,Year,Stunting\n,-,%\nA,2020,31\n", "A 2020 31"),
        ("Provinsi,Stunting,,Anemia,\n,2021,2022,2021,2022\nA,33,31,50,40\n", "A 2021 33|A 2022 31"),
        ("Provinsi,2021,,2022,\n,Stunting,Wasting,Stunting,Wasting\nA,33,9,31,8\n", "A 2021 33 9|A 2022 31 8"),
        (
            "Provinsi,Prevalensi Stunting,,,\n,2021,,2022,\n,Laki-laki,Total,Laki-laki,Total\nA,35,33,32,31\n",
            "A 2021 33|A 2022 31",
        ),
        (",,Stunting,,,\nPlace,Year,Estimate,Lower,Upper,Poverty\nA,2020,31,28,34,12\n", "A 2020 31"),
        (
            ",,Height-for-age,,Weight-for-height,\nRegion,Year,Percentage below -3 SD,Percentage below -2 SD,Percentage below -3 SD,Percentage below -2 SD\nA,2020,11,31,2,8\n",
            "A 2020 31 8 2",
        ),
        (
            "Région;Année;Retard de croissance (%);Émaciation (%);Émaciation sévère (%);Insuffisance pondérale\nA;2020;31,5;8;2;19\n",
            "A 2020 31.5 8 2",
        ),
        (
            "País,Año,Sexo,Indicador,Valor\nA,2020,Mujeres,Baja talla,29\nA,2020,Ambos sexos,Baja talla,31\nA,2020,Total,Desnutrición global,9\n",
            "A 2020 31",
        ),
        ("Note,Low estimates for girls,x\nPlace,Stunting 2019,Stunting 2020\nA,31,30\n", "A 2019 31|A 2020 30"),
    ]);
}

#[test]
fn columns_beside_the_figures_do_no_harm() {
    assert_read(&[
        (
            "Place,Year,Median age,Female education (years),Stunting\nA,2020,24,7,31\nB,2020,27,9,20\n",
            "A 2020 31|B 2020 20",
        ),
        ("Place,Year,Usia harapan hidup,Rasio jenis kelamin,Stunting\nA,2020,71.2,101,31\n", "A 2020 31"),
        ("Place,Year,Age,Stunting\nA,2020,0-23 months,31\n", "import-only-subgroups"),
        ("Place,Year,Stunting,Stunting category,stunting_class\nA,2020,31,Very high,4\n", "A 2020 31"),
        ("Place,Year,Stunting,Wasting\nA,2020,31,#DIV/0!\nB,2020,#REF!,8\n", "A 2020 31|B 2020 8"),
        ("District,Year,Wealth,Stunted\nA,2020,51,26\nB,2020,40,22\n", "A 2020 26|B 2020 22"),
    ]);
    let unused = import("a.csv", "No,Place,Year,Stunting,Underweight\n1,A,2020,31,19\n", &Choices::default()).unwrap();
    assert_eq!(notes(&unused), "Columns of numbers (1) were not used: “Underweight”.");
}

#[test]
fn notes_are_totals_and_only_for_the_place_asked_about() {
    let rows = (0..20).map(|at| format!("P{at},2020,Total,30\nP{at},2020,Male,33\n")).collect::<String>();
    let text = format!("place,year,sex,stunting\n{rows}P1,2020,Total,20\nP2,2020,Total,20\nP3,2021,Total,130\n");
    let for_all = import("a.csv", text.as_str(), &Choices { skip_invalid: true, ..Choices::default() }).unwrap();
    assert_eq!(for_all.notices.len(), 3);
    assert!(notes(&for_all).contains("duplicates (2)") && notes(&for_all).contains("subgroups (20)"));
    let for_one = import("a.csv", text, &Choices { wanted: Some("p7".into()), ..Choices::default() }).unwrap();
    assert_eq!((notes(&for_one).as_str(), for_one.doubts), ("Rows for subgroups (1) were skipped.", vec![]));
}
