//! Poor measuring changes the headline, and careful measuring does not.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Projection};
use tumbuh::data::import::{Answers, Audit, Measurements};
use tumbuh::study::Study;

use super::made_up::{Child, children, eppgbm, plain, table};
use super::{file, measure, notes, rate, text, try_measure};
use crate::support::{assert_near, says, seeded};

fn verdict(measured: &Measurements, place: &str, check: &str) -> String {
    let quality = measured.quality();
    text(&quality.rows.iter().find(|row| [text(&row[0]), text(&row[1])] == [place, check]).unwrap()[3])
}

fn headline(measured: &Measurements) -> String {
    measured.notices()[0].to_string()
}

fn spoiled(change: impl Fn(&mut Child)) -> Vec<Child> {
    let mut all = children(600, 3, 1.0);
    all.iter_mut().for_each(change);
    all
}

#[test]
fn each_fault_fails_its_own_check_and_changes_the_headline() {
    let to_the_year =
        |of: &mut Child| of.birth = of.visit - chrono::Days::new(((of.days() as f64 / 365.25).round() * 365.25) as u64);
    let faults: [(&str, &str, Vec<Child>); 9] = [
        ("height_digit_preference", "poor", spoiled(|of| of.height -= of.height % 5)),
        ("height_fives", "poor", spoiled(|of| of.height = (of.height + 25) / 50 * 50)),
        ("age_heaping", "poor", spoiled(to_the_year)),
        ("haz_sd", "poor", children(600, 3, 2.3)),
        ("haz_sd", "poor", children(600, 3, 0.4)),
        ("haz_flags", "poor", spoiled(|of| of.height += if of.number % 10 == 0 { 400 } else { 0 })),
        ("haz_flags", "fair", spoiled(|of| of.height += if of.number % 60 == 0 { 400 } else { 0 })),
        ("haz_missing", "poor", spoiled(|of| of.height *= u32::from(of.number % 2 == 0))),
        ("wrong_position", "fair", spoiled(|of| of.is_lying = false)),
    ];
    for (check, wanted, all) in faults {
        let measured = measure(plain(&all));
        assert_eq!(verdict(&measured, "total", check), wanted, "{check}");
        let headline = headline(&measured);
        assert!(
            if wanted == "poor" {
                headline.contains("too poor") && !headline.contains('%')
            } else {
                headline.contains("some faults")
            },
            "{check}: {headline}"
        );
        assert_eq!(
            notes(&measured).contains("WHO calls") || notes(&measured).contains("WHO’s classes"),
            wanted != "poor"
        );
    }
}

#[test]
fn rounded_weights_cast_doubt_on_wasting_and_not_on_stunting() {
    let measured = measure(plain(&spoiled(|of| of.weight = (of.weight + 5) / 10 * 10)));
    assert!(
        headline(&measured).starts_with("Stunting is ")
            && notes(&measured).contains("Wasting: the measurements are too poor")
    );
}

#[test]
fn weights_that_are_all_implausible_fail_though_they_give_no_rate() {
    assert!(notes(&measure(plain(&spoiled(|of| of.weight = 1)))).contains("Wasting: the measurements are too poor"));
}

#[test]
fn ages_that_do_not_fit_the_dates_are_a_fault() {
    let rows = eppgbm(&children(60, 1, 1.0)).replace("/08/2024", "/12/2024");
    assert_eq!(verdict(&measure(rows), "total", "age_mismatch"), "fair");
}

#[test]
fn a_wrong_year_of_measuring_fails_underweight_too() {
    let late = measure(plain(&spoiled(|child| child.visit = child.visit + chrono::Days::new(500))));
    assert_eq!(verdict(&late, "total", "age_shift"), "poor");
    assert!(!measure(plain(&spoiled(|_| {}))).quality().to_csv().contains("age_shift"));
}

#[test]
fn a_few_visits_in_another_year_are_listed() {
    let mut all = children(90, 3, 1.0);
    for child in all.iter_mut().filter(|child| child.days() > 400).take(6) {
        child.visit = child.visit - chrono::Months::new(12);
    }
    assert_eq!(measure(eppgbm(&all)).recheck().to_csv().matches("stray-year").count(), 6);
}

#[test]
fn shrinking_children_oedema_stray_years_and_earlier_slips_are_listed() {
    let mut rows = "NIK,JK,Tgl Lahir,Tgl Ukur,BB,TB,Edema\n".to_owned();
    for (at, height) in [83.0, 830.0, 84.0, 75.0].into_iter().enumerate() {
        rows += &format!("32050001,L,2022-05-03,2024-0{}-02,11,{height},\n", at + 4);
    }
    rows += "32050002,L,2022-05-03,2024-05-02,11,83,ya\n32050003,L,2022-05-03,2023-05-02,9,76,\n";
    rows.extend((10..40).map(|at| format!("320501{at},L,2022-05-03,2024-05-02,11,83,\n")));
    let listed: Vec<_> =
        measure(rows).recheck().rows.iter().map(|row| format!("{} {}", text(&row[1]), text(&row[2]))).collect();
    assert_eq!(listed, ["3 implausible-height", "5 shrunk", "6 has-oedema", "7 stray-year"]);
}

#[test]
fn one_posts_rounding_is_found_and_named() {
    let measured = measure(eppgbm(&spoiled(|of| of.height -= if of.cluster == 0 { of.height % 10 } else { 0 })));
    let verdicts = ["Mawar 0 (Desa Ara)", "Mawar 1 (Desa Ara)", "Desa Beru"]
        .map(|post| verdict(&measured, post, "height_digit_preference"));
    assert_eq!(verdicts, ["poor", "good", "good"]);
    assert!(headline(&measured).contains("some faults"));
}

#[test]
fn the_statistics_are_those_of_scipy() {
    // `tests/reference/sampling.py` has the same rows.
    let row = |at: usize| format!("{},{}\n", (at * at % 23) as f64 / 4.0 - 3.5, 70.0 + (at * at % 13) as f64 / 10.0);
    let quality = measure("haz,height,sex\n".to_owned() + &(0..200).map(row).collect::<String>()).quality();
    let checks = ["haz_sd", "haz_skewness", "haz_kurtosis", "height_digit_preference", "height_digit_dissimilarity"];
    for (check, wanted) in checks.into_iter().zip([1.4186, 0.3243, 1.8409, 28.1859, 40.0]) {
        assert_near(quality.number(&["total", check], "value"), wanted, 0.006);
    }
}

#[test]
fn a_files_own_scores_get_the_same_checks_and_its_forecast_a_warning() {
    let all = children(400, 5, 2.2);
    let scores = measure(plain(&all)).scores();
    let rows = table("NIK,Desa,Tahun,Tinggi,ZS TB/U", &all, |of| {
        format!("{},Ara,2024,{},{}", of.nik(), (of.height + 25) / 50 * 5, text(&scores.rows[of.number][1]))
    });
    let measured = measure(rows.as_str());
    assert_eq!(["height_fives", "haz_sd"].map(|check| verdict(&measured, "total", check)), ["poor"; 2]);
    assert!(headline(&measured).contains("too poor"));
    let import = Audit::of(&[file(rows)], &Answers::default()).unwrap().into_import();
    assert!(import.notices.iter().any(|notice| notice.id == "import-children-poor"));
    assert!(says(&Projection::of(&Study::default().at_place(&import.places[0])).unwrap(), "surveys-poor"));
}

#[test]
fn a_files_own_scores_are_set_beside_those_that_its_measurements_give() {
    let all = children(100, 6, 1.0);
    let scores = measure(plain(&all)).scores();
    let rows = table("year,sex,age_days,height,position,haz", &all, |of| {
        let own = if of.number < 40 { "2.5".into() } else { text(&scores.rows[of.number][1]) };
        format!("2024,{},{},{},{},{own}", of.either("m", "f"), of.days(), of.cm(), of.posture("l", "h"))
    });
    let stunting = |measured: Measurements| rate(&measured.rates().unwrap(), "total", "all", "stunting").unwrap()[1];
    assert!(notes(&measure(rows.as_str())).contains("For 40 of 100 children"));
    assert_eq!(stunting(measure(rows.as_str())), stunting(measure(plain(&all))));
    let mut own = Answers::default();
    own.uses_own_scores = Some(true);
    let imported =
        Audit::of(&[file(rows.as_str())], &Answers::default()).unwrap().into_import().places[0].surveys[0].stunting;
    assert_near(imported, stunting(try_measure(rows, &own).unwrap()).unwrap(), 1e-6);
    assert!(imported < stunting(measure(plain(&all))));
}

#[test]
fn few_children_or_classes_alone_are_not_said_to_pass() {
    assert!(headline(&measure(plain(&children(12, 1, 1.0)))).contains("too few children"));
    let classes = "Nama,Desa,TB/U\n".to_owned() + &"A,B,Pendek\nC,B,Normal\n".repeat(30);
    assert!(notes(&measure(classes)).contains("cannot be checked"));
}

#[test]
fn careful_measuring_nearly_always_passes() {
    let passes = (0..60).filter(|seed| {
        notes(&measure(plain(&children(30 + 5 * *seed as usize, *seed, 1.05)))).contains("passed the checks")
    });
    assert!(passes.count() >= 54);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn careful_measuring_is_never_called_poor_however_small_its_posts(seed: u64, count in 2..300_usize) {
        let quality = measure(eppgbm(&children(count, seed, 1.1))).quality();
        prop_assert_eq!(quality.rows.iter().find(|row| text(&row[3]) == "poor"), None);
    }
}
