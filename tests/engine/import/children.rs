//! A row for each child.

use tumbuh::data::import::{Choices, Role};

use super::{assert_read, import, notes, summary};

#[test]
fn children_are_summed_up_by_place_and_year() {
    assert_read(&[
        // Exactly -2 is not stunted, and exactly -6 is still plausible.
        ("region,year,haz\nA,2022,-2\nA,2022,-6\nA,2022,-6.01\nA,2022,6.5\nA,2022,1\nA,2022,-2.01\n", "A 2022 50"),
        ("region,year,haz\nA,2022,(2.4)\nA,2022,0.3\n", "A 2022 50"),
        ("Desa,Tahun,TB/U\nA,2023,Pendek\nA,2023,Normal\nA,2023,Outlier\n", "A 2023 50"),
        ("region,year,zwfl\nA,2022,-5.1\nA,2022,-3.5\nA,2022,-2.5\nA,2022,2.5\nA,2022,0\n", "A 2022 50 25 25"),
        (
            "region,year,haz,sampling_weight\nA,2022,-3,3\nA,2022,0,1\nA,2022,0,1\nA,2022,0,1\nA,2022,-3,2\n",
            "A 2022 62.5",
        ),
        (
            "region,year,haz,weight\nA,2022,-3,1.5\nA,2022,0,0.5\nA,2022,0,0.5\nA,2022,0,0.5\nA,2022,-3,1\n",
            "A 2022 62.5",
        ),
        ("region,year,haz,weight,height\nA,2022,-3,8,70\nA,2022,0,12,90\n", "A 2022 50"),
        (
            "region,year,hw70,v005\nA,2022,-250,3000000\nA,2022,9998,1\nA,2022,-30,1000000\nA,2022,-199,500000\nA,2022,120,500000\n",
            "A 2022 60",
        ),
        ("region,year,stunted\nA,2022,1\nA,2022,0\nA,2022,0\nA,2022,0\nA,2022,1\n", "A 2022 40"),
        (
            "region,year,stunted,wasted\nA,2022,Yes,No\nA,2022,No,No\nB,2022,No,Yes\nB,2022,No,No\n",
            "A 2022 50 0|B 2022 0 50",
        ),
        ("region,year,sex,age_months,haz\nA,2022,M,6,-3\nA,2022,F,59,0\nA,2022,F,60,-3\nB,2022,F,9,-3\n", "A 2022 50"),
        (
            "Nama,Desa,Tahun,TB/U,BB/TB\nAni,Desa A,2023,Pendek,Gizi Kurang\nBudi,Desa A,2023,Sangat Pendek,Gizi Buruk\n\
             Citra,Desa A,2023,Normal,Risiko Gizi Lebih\nDewi,Desa A,2023,Tinggi,Obesitas\n",
            "Desa A 2023 50 50 25 25",
        ),
        (
            "NIK;Nama;Tgl Lahir;Kec;Desa/Kel;Tanggal Pengukuran;Berat;Tinggi;BB/U;ZS BB/U;TB/U;ZS TB/U\n\
             1;Ani;2021-01-05;K;A;2023-08-01;9;80;Kurang;-2,5;Pendek;-2,4\n2;Budi;2020-02-05;K;A;2023-08-02;14;95;Normal;0;Normal;-0,4\n",
            "A 2023 50",
        ),
        ("Desa,Tahun,Status Gizi\nA,2023,Stunting\nA,2023,Normal\nA,2023,Normal\nA,2023,Normal\n", "A 2023 25"),
        ("name,year,stunted\nAni,2022,yes\nBudi,2022,no\n", "My place 2022 50"),
        ("Desa,Tahun,Nama,Z-Score TB/U\nA,2023,X,-2.5\nA,2023,Y,-1\n", "A 2023 50"),
        ("district,year,sex,haz\nA,2020,M,-2.5\nA,2020,F,-1\nA,2020,F,0\nA,2020,F,0\n", "A 2020 25"),
        ("region,year,sex,age,height_cm,weight_kg\nA,2022,M,6,60,6\nA,2022,F,30,88,12\n", "A 2022 50 0 0 0"),
        // The file's own scores come first, and the measurements give what it lacks.
        ("region,year,sex,age,height,weight,haz\nA,2022,M,6,60,6,0\nA,2022,F,30,88,9.5,0\n", "A 2022 0 50 0 0"),
        (
            "region,year,sex,age,height,haz\nA,2022,M,6,60,\nA,2022,F,30,88,-3\nA,2022,F,30,88,\nA,2022,F,30,88,0\n",
            "A 2022 50",
        ),
        ("Desa,Tahun,JK,Umur,TB,TB/U\nA,2022,L,6,60,Normal\nA,2022,P,30,88,Normal\n", "A 2022 50"),
        ("district,year,stunted\nA,2020,1\nA,2020,0\n", "A 2020 50"),
        (
            "NIK,Desa/Kel,Posyandu,Tahun,ZS TB/U\n1,A,Mawar,2023,-2.5\n2,A,Melati,2023,0\n3,A,Melati,2023,999.99\n",
            "A 2023 50",
        ),
    ]);
}

#[test]
fn a_list_that_gives_no_prevalence_says_what_is_needed() {
    assert_read(&[
        ("region,year,sex,height_cm\nA,2022,M,66\nA,2022,F,88\n", "measure-needs-age"),
        ("Nama Anak,Tahun,Tinggi Badan (cm),Berat Badan (kg)\nAni,2022,66,7.5\n", "measure-needs-sex"),
        ("NIK,Desa,Tahun,Stunting\n1,A,2022,1\n2,A,2022,2\n", "import-needs-status"),
        (
            "region,year,haz,weight\nA,2022,-3,8\nA,2022,0,12\nA,2022,0,9\nA,2022,0,9\nA,2022,0,9\n",
            "import-which-weight",
        ),
        // These are places' means.
        ("region,year,haz\nA,2022,-1.2\nB,2022,-2.1\n", "import-no-indicator"),
        ("region,year,sex,haz\nA,2022,M,-1.2\nA,2022,F,-2.1\n", "import-no-indicator"),
    ]);
    let rows = "region,year,haz,weight\nA,2022,-3,12\nA,2022,0,12\nA,2022,0,8\nA,2022,0,8\nA,2022,0,8\n";
    let choices = Choices { columns: [("weight".into(), Role::Weight)].into(), ..Choices::default() };
    assert_eq!(summary(&import("a.csv", rows, &choices).unwrap()), "A 2022 25");
}

#[test]
fn nothing_of_a_childs_row_comes_out() {
    for last in ["ZS TB/U", "Tinggi"] {
        let rows = format!(
            "Nama,NIK,Desa,Tahun,Berat,{last}\nZubaedah,3205991,A,2023,9.87,-2.46\nYohanes,3205992,A,2023,9.87,-7.77\n\
                            Xaverius,3205993,A,2023,9.87,Qorina\nWulandari,3205994,A,2023,9.87,0.13\n"
        );
        let import = import("a.csv", rows, &Choices::default()).unwrap();
        let all = serde_json::to_string(&import).unwrap();
        let private = ["Zubaedah", "Yohanes", "Xaverius", "Qorina", "320599", "9.87", "2.46", "7.77"];
        assert_eq!(private.into_iter().find(|text| all.contains(text)), None, "{all}");
        assert_eq!(notes(&import).contains("implausible (1)"), last != "Tinggi");
    }
}
