//! Typed models, fitted to series whose true values are known.

use tumbuh::analysis::{Analysis, Bootstrap, Fit, Profiles, Projection};
use tumbuh::data::import::File;
use tumbuh::study::{Observation, Study, read_series};

use super::support::*;
use crate::support::*;

/// The series is the exact curve of `truth`, and the fit starts from the text's own values.
fn observed(text: &str, output: &str, truth: &[(&str, f64)]) -> Study {
    let keys: Vec<_> = truth.iter().map(|(name, value)| format!("{name}={value}")).collect();
    let (curve, mut study) = (lines(&typed(text, &keys.join("&"))), typed(text, "samples=40"));
    let index = study.spec().unwrap().output(output).unwrap();
    let points = curve.times.iter().zip(&curve.paths[0].values).skip(4).step_by(10);
    study.series =
        points.map(|(&time, values)| Observation { time, output: output.into(), value: values[index] }).collect();
    study.fit = truth.iter().map(|(name, _)| (*name).into()).collect();
    study
}

#[test]
fn a_fit_finds_the_truth_and_its_intervals_hold_it() {
    let spring = "time years until 5; compartment x = 1; compartment y = 0; parameter k = 25; parameter c = 0.1; x' = y; y' = -k*x - c*y";
    let cases = [
        // An incidence depends on the parameters directly.
        (SEIR, "cases", &[("beta", 0.4), ("gamma", 0.13)][..]),
        (EQUATIONS, "I", &[("i0", 12.0), ("γ", 0.15)]),
        (SEASONS, "i", &[("beta", 3.5), ("w", 0.2)]),
        (ROBERTSON, "a", &[("k1", 0.06)]),
        (spring, "x", &[("k", 26.0), ("c", 0.2)]),
    ];
    for (text, output, truth) in cases {
        let study = observed(text, output, truth);
        let (fit, bootstrap) = (Fit::of(&study).unwrap().table(), Bootstrap::of(&study).unwrap().table());
        for &(name, value) in truth {
            assert_near(fit.number(&[name], "estimate"), value, 1e-4 * value);
            let [low, high] = ["low", "high"].map(|end| bootstrap.number(&[name], end).unwrap() / value);
            assert!((0.6..1.0).contains(&low) && (1.0..1.6).contains(&high), "{name}: {low} {high}");
        }
    }
}

#[test]
fn intervals_do_not_depend_on_the_unit() {
    let width = |start: f64| {
        let text = format!("time years until 5; compartment x = {start}; parameter k = 0.2; flow x -> : k * x");
        let interval = Bootstrap::of(&observed(&text, "x", &[("k", 0.3)])).unwrap().spreads[0].interval;
        interval.high - interval.low
    };
    assert_near(width(0.001), width(1e6), 1e-6);
}

#[test]
fn profiles_tell_a_product_from_a_rate_and_a_projection_gets_bands() {
    let text = "compartment x = 100; parameter a = 0.2; parameter b = 0.5; flow x -> : a * b * x";
    let (alone, both) = (observed(text, "x", &[("a", 0.3)]), observed(text, "x", &[("a", 0.3), ("b", 0.5)]));
    let ends =
        |study: &Study| Profiles::of(study).map(|all| (all.profiles[0].low.is_some(), all.profiles[0].high.is_some()));
    assert_eq!(ends(&alone), Ok((true, true)));
    assert!(ends(&both).is_ok_and(|(_, has_a_top)| !has_a_top));
    assert!(Projection::of(&alone).unwrap().band_at(0, 0, 10.0).unwrap().holds(100.0 * (-1.5_f64).exp()));
}

#[test]
fn a_series_tells_names_apart_by_their_case() {
    let spec = typed("compartment S = 1; compartment s = 2; compartment T = 3", "").spec().unwrap();
    let file = File { name: "series.csv".into(), bytes: b"T,t,s,S\n30,1,20,10\n".into() };
    let found: Vec<_> =
        read_series(&[file], spec).unwrap().into_iter().map(|of| (of.time, of.output, of.value)).collect();
    assert_eq!(found, [(1.0, "S".into(), 10.0), (1.0, "s".into(), 20.0), (1.0, "T".into(), 30.0)]);
}

#[test]
fn a_model_with_nothing_fitted_says_what_to_add() {
    assert!(refusal::<Bootstrap>("model=bsir").contains("Add observations"));
    assert!(refusal::<Profiles>("model=bsir&series=1:s:20").contains("Choose what to fit"));
}
