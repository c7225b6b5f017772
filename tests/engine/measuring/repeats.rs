//! A child counts once in a year, by its last visit.

use chrono::Days;
use proptest::prelude::*;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use tumbuh::data::import::{Answers, Audit, File, Measurements};

use super::made_up::{Child, children, eppgbm};
use super::{measure, rate, text};
use crate::import::archives::workbook;
use crate::support::seeded;

fn sorted_rates(measured: &Measurements) -> Vec<String> {
    let mut rows: Vec<_> = measured.rates().unwrap().to_csv().lines().map(String::from).collect();
    rows.sort();
    rows
}

proptest! {
    #![proptest_config(seeded(15))]

    #[test]
    fn earlier_visits_and_copies_change_no_rate_in_any_order_or_file(seed: u64, has_numbers: bool) {
        let last = children(60, seed, 1.2);
        let earlier = last.iter().step_by(2).map(|of| Child { visit: of.visit - Days::new(40), height: of.height - 60, ..of.clone() });
        let mut all: Vec<_> = earlier.chain(last.iter().cloned()).chain(last.iter().step_by(7).cloned()).collect();
        all.shuffle(&mut rand_chacha::ChaCha8Rng::seed_from_u64(seed));
        // A spreadsheet may have spoiled the numbers, and then the names serve.
        let written = |all: &[Child]| if has_numbers { eppgbm(all) } else { eppgbm(all).replace(";320501770", ";3,2E+") };
        let files = |all: &[Child]| all.chunks(50).map(|part| File { name: "part.csv".into(), bytes: written(part).into() }).collect::<Vec<_>>();
        let pooled = Measurements::read(&files(&all), &Answers::default()).unwrap();
        prop_assert_eq!(sorted_rates(&pooled), sorted_rates(&measure(written(&last))));
        prop_assert_eq!(pooled.quality().number(&["total", "repeat_visits"], "value"), Some(50.0));
        prop_assert_eq!(pooled.quality().number(&["total", "duplicates"], "value"), Some(15.0));
        let [mut places, mut wanted] = [&all, &last].map(|of| Audit::of(&files(of), &Answers::default()).unwrap().into_import().places);
        [&mut places, &mut wanted].into_iter().for_each(|of| of.sort_by_key(|place| place.name.clone()));
        prop_assert!(places.len() == 3 && places[0].surveys[0].routine);
        prop_assert_eq!(places, wanted);
    }
}

#[test]
fn different_children_are_never_taken_for_one() {
    let headings = "NIK,Nama,JK,Tgl Lahir,Tanggal Ukur,BB,TB\n";
    let counted = |rows: &str| {
        let rates = measure(format!("{headings}{rows}")).rates().unwrap();
        rates
            .rows
            .iter()
            .filter(|row| [0, 2, 3].map(|at| text(&row[at])) == ["total", "all", "stunting"])
            .map(|row| text(&row[4]))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let placeholder: String =
        (1..7).map(|at| format!("9999999999999999,Anak {at},L,2022-05-03,2024-05-02,11,8{at}\n")).collect();
    for (rows, wanted) in [
        (placeholder.as_str(), "6"),
        // Twins, whose numbers have lost their last digit.
        (
            "3205010305220000,Adi,L,2022-05-03,2024-05-02,11,82\n3205010305220000,Ada,L,2022-05-03,2024-05-02,11,83\n",
            "2",
        ),
        (",Bayi Ny. Sri,L,2022-05-03,2024-05-02,11,82\n,Bayi Ny. Sri,L,2022-05-03,2024-05-02,10,81\n", "2"),
        // Brothers under their mother's number.
        (
            "3205014305920001,Adi,L,2022-05-03,2024-05-02,11,82\n3205014305920001,Budi,L,2020-05-03,2024-05-02,15,99\n",
            "2",
        ),
        (
            "3205010305220001,Adi,L,2022-05-03,2023-05-02,9,74\n3205010305220001,Adi,L,2022-05-03,2024-05-02,11,82\n",
            "1 1",
        ),
    ] {
        assert_eq!(counted(rows), wanted, "{rows}");
    }
}

#[test]
fn a_childs_visits_are_found_however_they_are_laid_out() {
    let headings = "NIK,Nama,Desa,JK,Tgl Lahir,Tgl Ukur,BB,TB";
    let (first, last) = ("2024-01-15,9,70", "2024-05-02,11,82.7");
    let card = |birth: &str| format!("JK,Tgl Lahir,Tgl Ukur,BB,TB\nL,{birth},{first}\nL,{birth},{last}");
    let other = format!("3201995403220002,Sari,Ara,P,2022-05-14,{last}");
    for bytes in [
        format!("{headings}\n,Budi,Ara,L,2022-05-03,{first}\n3201990305220001,Budi,Ara,L,2022-05-03,{last}\n{other}\n")
            .into(),
        format!("{headings}\n,Budi,Ara,L,2022-05-03,{first}\n,,,,,{last}\n{other}\n,,Ara,,,,,\n").into(),
        workbook(&[&card("2022-05-03"), &card("2022-05-09")]),
    ] {
        let measured = measure(bytes);
        assert_eq!(rate(&measured.rates().unwrap(), "total", "all", "stunting").unwrap()[..2], [Some(2.0), Some(0.0)]);
        assert!(measured.recheck().rows.is_empty());
    }
}

#[test]
fn a_visit_for_weighing_alone_does_not_displace_the_last_height() {
    let rows = "NIK,JK,Tgl Lahir,Tanggal Ukur,BB,TB\n32050001,L,2022-05-03,2024-02-02,9,70\n32050001,L,2022-05-03,2024-03-02,9.2,\n";
    assert_eq!(
        rate(&measure(rows).rates().unwrap(), "total", "all", "stunting").unwrap()[..2],
        [Some(1.0), Some(100.0)]
    );
}
