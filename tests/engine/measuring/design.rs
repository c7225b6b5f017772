//! Weights, clusters and strata.

use proptest::prelude::*;
use rand::SeedableRng;
use rand::seq::SliceRandom;
use tumbuh::data::import::{Answers, Audit};

use super::made_up::{children, survey};
use super::{file, measure, notes, rate, text, try_measure};
use crate::support::{assert_near, seeded};

/// `tests/reference/sampling.py` makes the same rows.
fn patterned() -> String {
    let row = |at: usize| {
        let (cluster, haz) = (at % 17, if at * at % 7 < 1 + at % 17 % 4 { -2.5 } else { 0.0 });
        format!("P{},2024,{},{},{},{haz}\n", cluster % 2, cluster % 3, cluster / 3, 1 + at % 5)
    };
    "district,year,stratum,cluster,sampling_weight,haz\n".to_owned() + &(0..400).map(row).collect::<String>()
}

#[test]
fn intervals_and_the_effective_size_are_those_of_samplics() {
    let rates = measure(patterned()).rates().unwrap();
    for (place, wanted) in [
        ("total", [48.5, 35.19175, 62.02443]),
        ("P0", [40.34537, 22.18883, 61.59767]),
        ("P1", [57.72647, 44.2497, 70.14355]),
    ] {
        let [_, found @ ..] = rate(&rates, place, "all", "stunting").unwrap();
        found.into_iter().zip(wanted).for_each(|(found, wanted)| assert_near(found, wanted, 1e-4));
    }
    let import = Audit::of(&[file(patterned())], &Answers::default()).unwrap().into_import();
    assert_eq!(import.places[0].surveys[0].measured, Some(26));
}

#[test]
fn an_interval_is_left_blank_where_the_sample_cannot_show_its_error() {
    let rows = "village,cluster,haz\nA,1,-3\nA,1,0\nB,2,0\nB,3,0\nC,4,-3\nC,5,-3\nD,6,-3\nD,7,0\n";
    let rates = measure(rows).rates().unwrap();
    let has_interval = ["A", "B", "C", "D"].map(|place| rate(&rates, place, "all", "stunting").unwrap()[2].is_some());
    assert_eq!(has_interval, [false, false, false, true]);
}

#[test]
fn blank_and_negative_weights_and_blank_clusters() {
    let rows = "cluster,sampling_weight,haz\n1,3,-3\n1,,-3\n2,1,0\n,5,-3\n3,2,0\n";
    assert_eq!(rate(&measure(rows).rates().unwrap(), "total", "all", "stunting").unwrap()[1], Some(50.0));
    assert!(notes(&measure(rows)).contains("blank cluster"));
    let refusal = try_measure(rows.replace("2,1,0", "2,-1,0"), &Answers::default()).err().unwrap();
    assert!(refusal.to_string().contains("row 4 has a negative sampling weight"), "{refusal}");
}

#[test]
fn a_survey_that_runs_past_new_year_is_one_survey_and_a_register_is_not() {
    let rows = "date,cluster,haz\n2019-12-20,1,-3\n2019-12-21,1,0\n2020-01-05,2,0\n2020-01-06,2,0\n2020-01-06,3,0\n";
    let years = |rows: &str| {
        let rates = measure(rows).rates().unwrap();
        rates.rows.iter().filter(|row| text(&row[3]) == "stunting").map(|row| text(&row[1])).collect::<Vec<_>>()
    };
    assert_eq!(years(rows), ["2020"]);
    assert_eq!(years(&rows.replace("cluster", "other")), ["2019", "2020"]);
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn parts_add_up_and_intervals_hold_their_estimates(seed: u64, count in 30..200_usize) {
        let rates = measure(survey(&children(count, seed, 1.3))).rates().unwrap();
        let of = |place: &str, group: &str, indicator| rate(&rates, place, group, indicator).unwrap_or([Some(0.0), None, None, None]);
        for (indicator, severe) in [("stunting", "severe_stunting"), ("wasting", "severe_wasting"), ("overweight", "severe_overweight")] {
            let ages = ["0-5", "6-11", "12-23", "24-35", "36-47", "48-59"].map(|ages| of("total", &format!("{ages} months"), indicator));
            let (sexes, places) = (["boys", "girls"].map(|sex| of("total", sex, indicator)), ["V0", "V1", "V2"].map(|place| of(place, "all", indicator)));
            let [children, estimate, ..] = of("total", "all", indicator);
            for parts in [&ages[..], &sexes, &places] {
                prop_assert_eq!(Some(parts.iter().filter_map(|part| part[0]).sum()), children);
                prop_assert!(parts.iter().any(|part| part[1].is_some_and(|own| own <= estimate.unwrap() + 1e-9)));
                prop_assert!(parts.iter().any(|part| part[1].is_some_and(|own| own >= estimate.unwrap() - 1e-9)));
            }
            prop_assert!(of("total", "all", severe)[1] <= estimate);
        }
        for row in &rates.rows {
            if let [Ok(estimate), Ok(low), Ok(high)] = [5, 6, 7].map(|at| text(&row[at]).parse::<f64>()) {
                prop_assert!(0.0 <= low && low < estimate && estimate < high && high <= 100.0, "{row:?}");
            }
        }
    }

    #[test]
    fn neither_the_order_of_the_rows_nor_the_scale_of_the_weights_matters(seed: u64) {
        let mut all = children(90, seed, 1.2);
        let before = measure(survey(&all)).rates().unwrap();
        all.shuffle(&mut rand_chacha::ChaCha8Rng::seed_from_u64(seed));
        all.iter_mut().for_each(|child| child.sampling_weight *= 1_000_000);
        let after = measure(survey(&all)).rates().unwrap();
        for row in &before.rows {
            let [own, other] = [&before, &after].map(|of| rate(of, &text(&row[0]), &text(&row[2]), &text(&row[3])).unwrap());
            prop_assert!(own.iter().zip(other).all(|(a, b)| (a.unwrap_or(-1.0) - b.unwrap_or(-1.0)).abs() < 1e-6), "{row:?}");
        }
    }

    #[test]
    fn an_import_gives_each_places_measured_rate(seed: u64) {
        let rows = survey(&children(120, seed, 1.2));
        let (rates, audit) = (measure(rows.as_str()).rates().unwrap(), Audit::of(&[file(rows)], &Answers::default()).unwrap());
        crate::import::accounts::assert_accounted_for(&audit);
        prop_assert_eq!(audit.import().places.len(), 3);
        for place in &audit.import().places {
            let [children, stunting, ..] = rate(&rates, &place.name, "all", "stunting").unwrap();
            assert_near(place.surveys[0].stunting, stunting.unwrap(), 1e-4);
            assert_near(place.surveys[0].wasting, rate(&rates, &place.name, "all", "wasting").unwrap()[1].unwrap(), 1e-4);
            prop_assert!(place.surveys[0].measured.map(f64::from) <= children && !place.surveys[0].routine);
        }
    }
}
