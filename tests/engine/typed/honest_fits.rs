//! Fits look widely, and admit what they cannot know. SciPy's values are from tests/reference/typed.py.

use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Poisson};
use tumbuh::analysis::{Analysis, Bootstrap, Fit, Profiles};
use tumbuh::study::{Observation, Study};

use super::support::*;
use crate::support::*;

fn observed(mut study: Study, output: &str, mut value: impl FnMut(f64) -> f64) -> Study {
    let observation = |time| Observation { time, output: output.into(), value: value(time) };
    study.series = (1..=20).map(f64::from).map(observation).collect();
    study
}

fn intervals(study: &Study) -> Vec<f64> {
    Bootstrap::of(study).unwrap().spreads.iter().flat_map(|of| [of.interval.low, of.interval.high]).collect()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_best_fit_is_found_wherever_it_is(truth in 0.2..2.9_f64, given in 0.1..3.0_f64) {
        let text = format!("time days; compartment x = 10; parameter w = {given} in 0.1..3; x' = 3 * w * cos(w * t)");
        let fit = Fit::of(&observed(typed(&text, "fit=w"), "x", |time| 10.0 + 3.0 * (truth * time).sin())).unwrap();
        assert_near(fit.estimates[0].value, truth, 1e-6);
    }
}

#[test]
fn a_far_minimum_wins_and_an_equal_one_is_named() {
    assert_near(Fit::of(&case("local-best", "fit=w")).unwrap().estimates[0].value, 2.0, 0.002);
    // Two stages in a row can swap their rates.
    let text = "compartment a = 100; compartment b = 0; compartment c = 0; parameter k = 0.3 in 0.01..2; \
        parameter m = 0.3 in 0.01..2; flow a -> b : k * a; flow b -> c : m * b";
    let through = |time: f64| 100.0 - 125.0 * (-0.2 * time).exp() + 25.0 * (-time).exp() + 0.2 * (7.0 * time).sin();
    assert!(says(&Fit::of(&observed(typed(text, "fit=k,m"), "c", through)).unwrap(), "fit-has-a-rival"));
}

#[test]
fn a_product_is_named_and_neither_bound_nor_model_is_blamed() {
    let study = case("false-bound", "fit=a,b&samples=100");
    let fit = Fit::of(&study).unwrap();
    assert_eq!(
        beside_the_answer(&fit),
        "The data determine only the product a × b, which is 0.159. They cannot tell “a” and “b” apart.\n"
    );
    assert!(fit.estimates.iter().all(|estimate| estimate.status.name() == "fitted"));
    assert!(Profiles::of(&study).unwrap().profiles.iter().all(|of| of.low.is_none() && of.high.is_none()));
    assert_close(&intervals(&study), &[0.159 / 0.6, 0.159 / 0.3, 0.3, 0.6], 0.03);
    let wide = intervals(&case("flat-bootstrap", "fit=a,b&samples=200"));
    assert!(wide[0] < 0.03 && wide[1] > 5.0 && wide[2] < 0.03 && wide[3] > 5.0, "{wide:?}");
}

#[test]
fn each_kind_of_tie_is_told_apart() {
    let ties = [
        ("a + b + c - 1", "only a + b + c, which is 1.2."),
        ("a / b * c", "only a / b × c, which is 0.2."),
        ("a * b + c / 9", "only a combination of “a” and “b” and “c”"),
        ("a * c + 0 * b", "say nothing about “b”"),
    ];
    for (rate, words) in ties {
        let text = format!(
            "compartment x = 100; parameter a = 0.4; parameter b = 0.4; parameter c = 0.4; flow x -> : ({rate}) * x"
        );
        let fit = Fit::of(&observed(typed(&text, "fit=a,b,c"), "x", |time| 100.0 * (-0.2 * time).exp())).unwrap();
        assert!(beside_the_answer(&fit).contains(words), "{}", beside_the_answer(&fit));
    }
    let hemmed = "compartment x = 100; parameter a = 0.1 in 0..0.2; parameter b = 0.1 in 0..0.2; flow x -> : a * b * x";
    let fit = Fit::of(&observed(typed(hemmed, "fit=a,b"), "x", |time| 100.0 * (-0.2 * time).exp())).unwrap();
    assert!(says(&fit, "fit-series-at-bound"));
}

#[test]
fn the_day_of_a_switch_has_a_real_interval() {
    let study = case("switch-day", "fit=k,day&samples=300");
    let fit = Fit::of(&study).unwrap();
    assert_close(&[fit.estimates[0].value, fit.estimates[1].value], &[0.182_394_37, 21.324_225], 1e-5);
    assert_close(&intervals(&study)[2..], &[20.2, 22.1], 0.02);
    let stepped = Study {
        series: study.series,
        ..typed(&study.text.replace("until 40", "until 40 step 0.5"), "fit=k,day&samples=100")
    };
    assert_close(&intervals(&stepped)[2..], &[20.2, 22.1], 0.04);
}

#[test]
fn the_year_of_a_switch_is_told_to_its_decimals() {
    let text = "time years from 2015; compartment x = 100; parameter start = 2021 in 2015..2035; flow x -> : 0.3 * x * step(year - start)";
    let mut study = observed(typed(text, "fit=start&samples=200"), "x", |time| {
        100.0 * (-0.3 * (time - 4.54).max(0.0) + 0.02 * (3.0 * time).sin()).exp()
    });
    study.series.iter_mut().for_each(|observation| observation.time += 2015.0);
    assert_eq!(beside_the_answer(&Bootstrap::of(&study).unwrap()), "");
    let verdict = Profiles::of(&study).unwrap().profiles[0].verdict().to_string();
    assert!(verdict.contains("between 2019.4") || verdict.contains("between 2019.5"), "{verdict}");
}

#[test]
fn counts_have_poissons_likelihood() {
    assert!(says(&Fit::of(&case("small-counts", "fit=beta,gamma")).unwrap(), "counts-offered"));
    let study = case("small-counts", "fit=beta,gamma&errors=counts&samples=400");
    let fit = Fit::of(&study).unwrap();
    assert_close(
        &[fit.estimates[1].value, fit.estimates[2].value, fit.objective.unwrap()],
        &[0.341_437_42, 0.138_822_48, 26.590_412],
        1e-5,
    );
    let profiled: Vec<_> =
        Profiles::of(&study).unwrap().profiles.iter().flat_map(|of| [of.low, of.high]).flatten().collect();
    assert_close(&intervals(&study), &profiled, 0.04);
    let refusal = Fit::of(&case("switch-day", "fit=k&errors=counts")).unwrap_err().to_string();
    assert!(refusal.contains("“x” is 98.4 at time 8"), "{refusal}");
}

#[test]
fn intervals_of_counts_hold_the_truth_however_they_scatter() {
    let (text, mut random) =
        ("compartment x = 60; parameter k = 0.1; flow x -> : k * x", rand_chacha::ChaCha8Rng::seed_from_u64(1));
    for cluster in [1.0, 4.0] {
        let mut holds = |_: &u32| {
            let keys = format!("fit=k&errors=counts&samples=100&seed={}", random.random::<u16>());
            let count =
                |time: f64| cluster * Poisson::new(60.0 * (-0.15 * time).exp() / cluster).unwrap().sample(&mut random);
            Bootstrap::of(&observed(typed(text, &keys), "x", count)).unwrap().spreads[0].interval.holds(0.15)
        };
        let held = (0..60).filter(&mut holds).count();
        assert!(held >= 52, "{held} of 60 in clusters of {cluster}");
    }
}

#[test]
fn intervals_and_profiles_say_what_they_use_and_why_they_differ() {
    let [of_refits, of_profiles] = [run::<Bootstrap>("from=2018").notices, run::<Profiles>("from=2018").notices];
    for notices in [of_refits, of_profiles] {
        assert!(notices.iter().any(|notice| notice.to_string() == "The fit uses the surveys of 2018 to 2024."));
    }
    // Everyone has left before the first observation, so any faster rate fits as well.
    let text = "compartment a = 100; compartment b = 0; parameter k = 2; flow a -> b : k * a";
    let study = observed(typed(text, "fit=k"), "b", |time| {
        100.0 - 4.0 * (1.0 / time) + 3.0 * (5.0 * time).sin() * (time - 1.0).min(1.0)
    });
    let (refits, profiles) = (Bootstrap::of(&study).unwrap(), Profiles::of(&study).unwrap());
    assert!(says(&refits, "disagree-open"), "{:?}", refits.notices);
    assert_eq!(beside_the_answer(&refits), beside_the_answer(&profiles));
}

#[test]
fn a_series_may_be_headed_by_labels() {
    let text = "compartment s = 1 \"Susceptible\"; compartment i = 1 \"Ill people\"; compartment a = 1 \"Twin\"; compartment b = 1 \"Twin\"";
    let outputs =
        |table| with_series(typed(text, ""), table).series.into_iter().map(|of| of.output).collect::<Vec<_>>();
    assert_eq!(outputs("Day,ill  PEOPLE,Susceptible,Twin\n1,2,3,4\n"), ["s", "i"]);
    assert_eq!(outputs("time,i (ill people),Susceptible (per 1000)\n1,2,3\n"), ["i"]);
    assert_eq!(outputs("time,output,value\n1,Ill people,3\n"), ["i"]);
}
