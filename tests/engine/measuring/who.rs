//! Against the results of WHO's R package `anthro`, with `survey`.

use std::fs::read_to_string;

use tumbuh::data::growth::{Age, Index, Measurement, Position, Sex};
use tumbuh::data::import::{Answers, Content, Measurements};

use super::{measure, notes, rate, records, text, told, try_measure};
use crate::support::assert_near;

fn assert_same_scores(measured: &Measurements, expected: &str) {
    let (found, expected) = (measured.scores().rows, records(expected));
    assert_eq!(found.len(), expected.len());
    for (found, wanted) in found.iter().zip(expected) {
        let names = [("len", "haz"), ("wei", "waz"), ("wfl", "whz"), ("ac", "muacz")];
        let scores = names.map(|(name, _)| {
            wanted[&format!("z{name}")].parse::<f64>().map_or(String::new(), |z| (z + 0.0).to_string())
        });
        let flags: Vec<_> =
            names.iter().filter(|(name, _)| wanted[&format!("f{name}")] == "1").map(|(_, own)| *own).collect();
        let wanted = [&[wanted["row"].clone()][..], &scores, &[flags.join(" ")]].concat();
        assert_eq!(found.iter().map(text).collect::<Vec<_>>(), wanted);
    }
}

/// Returns how many prevalences were compared.
fn assert_same_rates(measured: &Measurements, expected: &str) -> usize {
    let (rates, mut compared) = (measured.rates().unwrap(), 0);
    let indicators = [
        ("stunting", "HA_2"),
        ("severe_stunting", "HA_3"),
        ("underweight", "WA_2"),
        ("severe_underweight", "WA_3"),
        ("wasting", "WH_2"),
        ("severe_wasting", "WH_3"),
        ("overweight", "WH2"),
    ];
    for wanted in records(expected) {
        let months = |ages: &str| {
            ages[..5].split('-').map(|end| end.parse::<u8>().unwrap().to_string()).collect::<Vec<_>>().join("-")
                + " months"
        };
        let sex = |name: &str| if name.ends_with("Female") { "girls" } else { "boys" };
        let (place, group) = match wanted["Group"].split_once(": ") {
            None => ("total", "all".into()),
            Some(("Age group", ages)) => ("total", months(ages)),
            Some(("Sex", name)) => ("total", sex(name).into()),
            Some(("Age + sex", both)) => ("total", format!("{} {}", sex(both), months(both))),
            Some(("Geographical region", place)) => (place, "all".into()),
            Some(_) => continue,
        };
        for (indicator, column) in indicators {
            let number = |name: String| wanted[&name].parse::<f64>().ok();
            let Some(estimate) = number(format!("{column}_r")) else { continue };
            let [children, own, low, high] = rate(&rates, place, &group, indicator).unwrap();
            assert_eq!(children, number(format!("{}Z_unwpop", &column[..2])), "{group} {indicator}");
            assert_near(own, estimate, 1e-6);
            if estimate == 0.0 {
                assert_eq!((low, high), (None, None));
            } else {
                assert_near(low, number(format!("{column}_ll")).unwrap(), 1e-5);
                assert_near(high, number(format!("{column}_ul")).unwrap(), 1e-5);
            }
            compared += 1;
        }
    }
    compared
}

#[test]
fn children_on_every_boundary_get_whos_scores_and_flags() {
    let measured = measure(include_str!("../../measurements/edges.csv"));
    assert_same_scores(&measured, include_str!("../../measurements/edges.expected.csv"));
}

#[test]
fn one_child_is_scored_without_a_file() {
    let mut girl = Measurement::default();
    (girl.sex, girl.age, girl.position) = (Some(Sex::Girl), Age::in_days(1000.0), Some(Position::Lying));
    (girl.weight, girl.height, girl.muac) = (Some(12.25), Some(90.05), Some(15.0));
    let scores: Vec<_> = Index::ALL.iter().map(|index| girl.score(*index).unwrap().value()).collect();
    assert_eq!(scores, [-0.95, -0.63, -0.21, -0.38]);
}

fn outside(name: &str) -> String {
    read_to_string(format!("{}/measurements/{name}.csv", std::env::var("TUMBUH_OUTSIDE").unwrap())).unwrap()
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn two_real_surveys_get_whos_scores_and_rates() {
    let ignored = told("sampling_weight", Some(Content::Ignored), None);
    let lonely = told("stratum_lonely", Some(Content::Stratum), None);
    for (survey, answers, expected) in [
        ("who-sample", Answers::default(), "weighted"),
        ("who-sample", ignored, "plain"),
        ("mozambique", Answers::default(), "design"),
        ("mozambique", lonely, "lonely"),
    ] {
        let measured = try_measure(outside(survey), &answers).unwrap();
        assert_same_scores(&measured, &outside(&format!("{survey}-expected-z")));
        assert!(assert_same_rates(&measured, &outside(&format!("{survey}-expected-{expected}"))) > 120);
        assert!(!notes(&measured).contains("too poor"), "{}", notes(&measured));
    }
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn a_real_surveys_digit_preference_and_spread_are_the_known_ones() {
    let quality = measure(outside("mozambique")).quality();
    // The reference rounds a weight's second decimal, where Tumbuh cuts it off, so only these two can be compared.
    for (check, known) in [("height", 6.94), ("muac", 5.29)] {
        assert_near(quality.number(&["total", &format!("{check}_digit_preference")], "value"), known, 0.006);
    }
    let (quality, plain) = (measure(outside("who-sample")).quality(), records(&outside("who-sample-expected-plain")));
    assert_near(quality.number(&["total", "haz_sd"], "value"), plain[0]["HA_stdev"].parse().unwrap(), 0.006);
}
