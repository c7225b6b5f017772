//! Counts of children are never read as percentages, nor percentages as counts.

use proptest::prelude::*;
use tumbuh::data::import::{Choices, Doubt, Role};
use tumbuh::data::{Indicator, places_table};

use super::{assert_read, doubt, import, notes, summary};
use crate::support::seeded;

#[test]
fn tallies_give_their_prevalence() {
    assert_read(&[
        ("Village,Year,Children measured,Stunted,Wasted\nA,2023,200,50,10\n", "A 2023 25 5"),
        ("Village,Year,Stunted children,Total children\nA,2023,50,200\n", "A 2023 25"),
        ("Village,Year,Number screened,Number stunted\nA,2023,200.0,50.0\n", "A 2023 25"),
        ("Village,Year,Children,Stunted\nA,2023,200.0,50.0\n", "A 2023 25"),
        ("Desa,Tahun,Diukur,Pendek,Sangat Pendek\nA,2023.0,400,60,20.0\n", "A 2023 20"),
        ("Village,Year,N,Stunted (n)\nA,2023,200,50\n", "A 2023 25"),
        ("Village,Year,sample_size,stunting_n\nA,2023,200,50\n", "A 2023 25"),
        ("Desa;Tahun;Balita Ditimbang;Balita Stunting\nA;2023;4.000;1.200\nB;2023;800;80\n", "A 2023 30|B 2023 10"),
        ("Desa;Tahun;Jumlah Balita;Stunting\nA;2023;1.234.500;246.900\n", "A 2023 20"),
        ("Desa,Tahun,Sasaran Balita,Balita Diukur,Stunting\nA,2023,500,400,48\n", "A 2023 12"),
        ("Desa,Tahun,Diukur,Gizi Kurang,Gizi Buruk,Gizi Lebih,Obesitas\nA,2023,400,24,8,12,4\n", "A 2023 8 2 4"),
        ("Desa,Tahun,Diukur,Pendek,Sangat Pendek,Stunting,%\nA,2023,400,60,20,80,20\n", "A 2023 20"),
        ("Desa,Tahun,Diukur,Pendek,Sangat Pendek,Jumlah\nA,2023,400,60,20,80\n", "A 2023 20"),
        ("Desa,Tahun,Diukur,Pendek,Sangat Pendek\nA,2023,400,60,-\nB,2023,0,0,0\n", "A 2023 15"),
        ("Desa,Tahun,Diukur,Stunting,Sangat Pendek\nA,2023,400,60,20\n", "A 2023 15"),
        ("Desa,Tahun,Sangat Pendek,Pendek,Normal,Tinggi\nA,2023,10,30,155,5\n", "A 2023 20"),
        ("Desa,Tahun,Sangat Pendek,Pendek,Normal,Total\nA,2023,10,30,160,200\n", "A 2023 20"),
        ("Desa,Tahun,BB Kurang,Normal,Sangat Pendek,Pendek,Normal\nA,2023,9,391,10,30,160\n", "A 2023 20"),
        ("Desa,Tahun,Stunting,%\nA,2023,48,12\n", "A 2023 12"),
        ("Desa,Tahun,Stunting,Prevalensi Stunting\nA,2023,48,12\n", "A 2023 12"),
        ("Desa,Jumlah Balita,Stunting 2022,Stunting 2023\nA,400,48,40\n", "A 2022 12|A 2023 10"),
        ("Desa,Diukur 2022,Stunting 2022,Diukur 2023,Stunting 2023\nA,400,48,200,40\n", "A 2022 12|A 2023 20"),
        (",2022,,2023,\nDesa,Diukur,Stunting,Diukur,Stunting\nA,400,48,200,40\n", "A 2022 12|A 2023 20"),
        ("Desa,Tahun,Diukur L,Diukur P,Stunting L,Stunting P\nA,2023,100,300,30,30\n", "A 2023 15"),
        ("Desa,Tahun,Jenis Kelamin,Diukur,Stunting\nA,2023,L,100,30\nA,2023,P,300,30\n", "A 2023 15"),
        ("Desa,Tahun,Indikator,Nilai\nA,2023,Jumlah balita diukur,400\nA,2023,Balita stunting,48\n", "A 2023 12"),
        (
            "Desa,Tahun,Kategori,Jumlah Balita\nA,2023,Sangat Pendek,10\nA,2023,Pendek,30\nA,2023,Normal,160\n",
            "A 2023 20",
        ),
        ("Municipio,Año,Niños evaluados,Desnutrición crónica\nA,2023,400,48\n", "A 2023 12"),
        (
            "Status gizi tahun 2023\nNo,Puskesmas,Jumlah balita yang diukur tinggi badan,Balita pendek (TB/U),,\
             Jumlah balita yang diukur,Balita gizi kurang (BB/TB : < -2 s.d -3 SD),,Balita gizi buruk (BB/TB: < -3 SD),\n\
             ,,,Jumlah,%,,Jumlah,%,Jumlah,%\n1,2,3,4,5,6,7,8,9,10\n1,A,400,48,12.0,200,10,5.0,2,1.0\n",
            "A 2023 12 6 1",
        ),
        (
            "Desa,Tahun,BB/U,,TB/U,,,BB/TB,,\n,,Gizi Kurang,Gizi Baik,Sangat Pendek,Pendek,Normal,Gizi Buruk,Gizi Kurang,Normal\n\
             A,2023,50,150,10,30,160,2,8,190\n",
            "A 2023 20 5 1",
        ),
        ("District,Year,Screened,MAM,SAM\nA,2023,400,40,8\n", "A 2023 12 2"),
        ("Desa,Tahun,Sasaran,Stunting\nA,2023,400,48\n", "A 2023 12"),
        ("Desa,Tahun,S,D,Stunting\nA,2023,500,400,48\n", "A 2023 12"),
        ("District,Year,Measured,Stunted,Severely stunted\nA,2023,400,40,8\n", "A 2023 10"),
    ]);
}

#[test]
fn percentages_beside_a_number_of_children_stay_as_they_are() {
    assert_read(&[
        ("Desa,Tahun,Jumlah Balita,Stunting (%)\nA,2023,400,48\n", "A 2023 48"),
        ("Desa,Tahun,Jumlah Balita,Prevalensi Stunting\nA,2023,400,48\n", "A 2023 48"),
        ("Desa,Tahun,Jumlah Balita,Stunting\nA,2023,400,48%\n", "A 2023 48"),
        ("Desa,Tahun,Jumlah Balita,Stunting,Wasting\nA,2023,400,21.5,7\n", "A 2023 21.5 7"),
        ("Desa,Tahun,Jumlah Balita,Stunting\nA,2023,400,21.0\n", "A 2023 21"),
        ("Provinsi,Tahun,Jumlah Balita,Stunting\nA,2023,400000,28\n", "A 2023 28"),
        ("Country,Year,Sample size,Stunting\nA,2023,5000,28\n", "A 2023 28"),
        ("Country,Year,Stunting\nA,2023,21.345\nB,2023,18.002\n", "A 2023 21.345|B 2023 18.002"),
        ("Desa,Tahun,Sangat Pendek,Pendek,Normal\nA,2023,5,15,80\n", "A 2023 20"),
        ("Country,Year,Stunted (thousands),Stunting\nA,2023,48,28\n", "A 2023 28"),
    ]);
}

#[test]
fn what_could_be_either_is_asked_and_counts_alone_are_refused() {
    assert_read(&[
        ("Country,Year,Sample size,Stunting\nA,2023,300,28\n", "import-count-or-percent"),
        ("Desa,Tahun,Jumlah Balita,Stunting\nA,2023,4000,28\n", "import-count-or-percent"),
        ("Desa,Tahun,Stunting\nA,2023,48\nB,2023,35\nC,2023,90\n", "import-count-or-percent"),
        ("Provinsi,Tahun,Stunting\nA,2023,\"32,000\"\n", "import-count-or-percent"),
        ("Provinsi;Tahun;Stunting\nA;2023;32.000\n", "import-count-or-percent"),
        ("Desa,Tahun,Stunting\nA,2023,48\nB,2023,135\nC,2023,290\n", "import-only-counts"),
        ("Desa,Tahun,Stunting\nA,2021,30\nA,2022,280\nA,2023,26\n", "import-invalid"),
        ("Desa,Tahun,Stunting\nA,2021,30\nA,2022,999\nA,2023,999\n", "import-invalid"),
        ("Desa,Tahun,Jumlah Stunting\nA,2023,48\n", "import-only-counts"),
        ("Desa,Tahun,Stunting,Satuan\nA,2023,48,Orang\n", "import-only-counts"),
        ("Jumlah balita stunting\nDesa,2022,2023\nA,48,40\n", "import-only-counts"),
        ("Desa,Tahun,Diukur,Jumlah Stunting\nA,2023,40,48\nB,2023,40,4\n", "import-invalid"),
        ("District,Year,Attendance,Stunted\nA,2023,400,48\n", "import-count-or-percent"),
        ("Desa,Tahun,Jml Balita,Stunted,Severely Stunted\nA,2023,400,40,8\n", "import-severe-class"),
        ("District,Year,Normal,Stunted,Severely stunted\nA,2023,352,40,8\n", "import-severe-class"),
    ]);
    let separate = Choices { includes_severe: Some(false), ..Choices::default() };
    let classes = "District,Year,Normal,Stunted,Severely stunted\nA,2023,352,40,8\n";
    assert_eq!(summary(&import("a.csv", classes, &separate).unwrap()), "A 2023 12");
    let unclear = "Country,Year,Sample size,Stunting\nA,2023,200,28\n";
    assert_eq!(doubt(unclear).0, Doubt::Counts);
    for (counts, wanted) in [(true, "A 2023 14"), (false, "A 2023 28")] {
        assert_eq!(
            summary(&import("a.csv", unclear, &Choices { counts: Some(counts), ..Choices::default() }).unwrap()),
            wanted
        );
    }
}

#[test]
fn following_a_hint_never_turns_counts_into_percentages() {
    let stunting = Role::Figures(Indicator::Stunting);
    let named = |pairs: &[(&str, Role)]| Choices {
        columns: pairs.iter().map(|&(heading, role)| (heading.into(), role)).collect(),
        skip_invalid: true,
        indicator: Some(Indicator::Stunting),
        ..Choices::default()
    };
    let tally = "Desa,Tahun,Diukur,Pendek,Sangat Pendek\nA,2023,400,60,20\n";
    assert_eq!(summary(&import("a.csv", tally, &named(&[("Pendek", stunting)])).unwrap()), "A 2023 20");
    let cryptic = named(&[("Q1", Role::Measured), ("Q2", stunting)]);
    assert_eq!(summary(&import("a.csv", "Desa,Tahun,Q1,Q2\nA,2023,400,60\n", &cryptic).unwrap()), "A 2023 15");
    for text in ["Desa,Tahun,Jumlah Stunting\nA,2023,48\n", "Jumlah kasus\nDesa,2022,2023\nA,48,40\n"] {
        let doubts = import("a.csv", text, &named(&[("Jumlah Stunting", stunting)])).unwrap().doubts;
        assert_eq!(doubts[0].1.id, "import-only-counts");
    }
    let (kind, cause) =
        import("a.csv", "Country,Indicator,2020\nA,Anaemia,30\n", &Choices::default()).unwrap().doubts.remove(0);
    assert_eq!(kind.hint(&cause), None);
}

#[test]
fn the_number_measured_is_kept_and_a_tally_is_marked() {
    let kept = |text: &str| {
        let survey = import("a.csv", text, &Choices::default()).unwrap().places.remove(0).surveys.remove(0);
        (survey.measured, survey.routine)
    };
    assert_eq!(kept("Desa,Tahun,Jumlah Balita,Stunting\nA,2023,400,48\n"), (Some(400), true));
    assert_eq!(kept("SMART survey\nVillage,Year,Children measured,Stunted\nA,2023,400,48\n"), (Some(400), false));
    assert_eq!(kept("state,year,stunting_pct,stunting_n\nA,2018,22.4,212\n"), (Some(212), false));
    assert_eq!(kept("state,year,Stunted (%),Stunted (n)\nA,2018,22.4,212\n"), (None, false));
    assert_eq!(kept("Desa,Tahun,Jumlah Balita,Stunting (%)\nA,2023,400,48\n"), (None, false));
    assert_eq!(kept("state,year,Households surveyed,Stunted (%)\nA,2018,880,22.4\n"), (None, false));
    let tally = import("a.csv", "Desa,Tahun,Jumlah Balita,Stunting\nA,2023,400,48\n", &Choices::default()).unwrap();
    assert!(notes(&tally).contains("not a survey"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_tally_gives_its_share_and_its_export_comes_back(children in 50_u32..900_000, share in 0.03..0.6_f64, mark in "[., ]") {
        let cases = (f64::from(children) * share).ceil() as u32;
        let grouped = |number: u32| if number < 1000 { number.to_string() } else { format!("{}{mark}{:03}", number / 1000, number % 1000) };
        let text = format!("Desa;Tahun;Balita diukur;Stunting\nA;2023;{};{}\n", grouped(children), grouped(cases));
        let read = import("a.csv", text, &Choices::default()).unwrap();
        let survey = &read.places[0].surveys[0];
        prop_assert!(read.doubts.is_empty() && survey.measured == Some(children));
        prop_assert!((survey.stunting.unwrap() - 100.0 * f64::from(cases) / f64::from(children)).abs() < 1e-3);
        let again = import("a.csv", places_table(&read.places).to_csv(), &Choices::default()).unwrap();
        prop_assert_eq!((summary(&again), again.places[0].surveys[0].measured), (summary(&read), Some(children)));
    }
}
