//! Profiles, the bootstrap and the bands.

use rand_distr::{Distribution, Normal};
use rayon::prelude::*;
use tumbuh::analysis::calibration::Calibration;
use tumbuh::analysis::{Analysis, Bootstrap, Fit, Profiles, Projection};
use tumbuh::solve::parallel::random;
use tumbuh::study::{Method, Study};

use crate::support::*;

const TRUTH: [f64; 3] = [0.025, 0.04, 0.05];
const TRIALS: usize = 150;
/// The years of the surveys, and their errors.
const DESIGNS: [(&[i32], [f64; 3]); 3] = [
    (&[2017, 2018, 2019, 2021, 2022, 2023, 2024], [1.0, 0.6, 0.25]),
    (&[2016, 2019, 2023], [1.5, 0.8, 0.3]),
    (&[2010, 2013, 2016, 2019, 2022], [3.0, 1.5, 0.4]),
];

/// Surveys with normal errors of these sizes in stunting, wasting and severe wasting, in points.
fn noisy(years: &[i32], errors: [f64; 3], trial: usize) -> Study {
    let (mut study, mut random) = (synthetic(TRUTH, years), random(7, trial));
    for survey in &mut study.surveys {
        for (value, error) in
            [&mut survey.stunting, &mut survey.wasting, &mut survey.severe_wasting].into_iter().zip(errors)
        {
            *value = value.map(|value| (value + Normal::new(0.0, error).unwrap().sample(&mut random)).max(0.05));
        }
    }
    Study { samples: Some(200), seed: trial as u32, ..study }
}

#[test]
fn intervals_hold_the_truth_at_least_88_times_in_100() {
    for (years, errors) in DESIGNS {
        let all: Vec<_> =
            (0..TRIALS).into_par_iter().map(|trial| Bootstrap::of(&noisy(years, errors, trial)).unwrap()).collect();
        for (at, truth) in TRUTH.into_iter().enumerate() {
            let held = all.iter().filter(|bootstrap| bootstrap.spreads[at].interval.holds(truth)).count();
            println!("{} surveys, {}: {held} of {TRIALS}", years.len(), FITTED[at]);
            assert!(100 * held >= 88 * TRIALS);
        }
        // Holding the truth is easy for an interval that holds everything.
        let width =
            all.iter().map(|of| of.spreads[2].interval.high - of.spreads[2].interval.low).sum::<f64>() / TRIALS as f64;
        assert!(width < TRUTH[2], "{width}");
    }
}

#[test]
fn the_bootstrap_follows_its_seed() {
    assert_eq!(run::<Bootstrap>("samples=100&seed=3"), run::<Bootstrap>("samples=100&seed=3"));
    assert_ne!(run::<Bootstrap>("samples=100&seed=3"), run::<Bootstrap>("samples=100&seed=4"));
    let usual = run::<Bootstrap>("");
    assert_eq!(usual.refits + usual.failed, 1_000);
}

#[test]
fn profiles_hold_the_truth_at_least_90_times_in_100() {
    for (years, errors) in DESIGNS {
        let all: Vec<_> =
            (0..TRIALS).into_par_iter().map(|trial| Profiles::of(&noisy(years, errors, trial)).unwrap()).collect();
        let ends =
            |of: &Profiles, at: usize| (of.profiles[at].low.unwrap_or(0.0), of.profiles[at].high.unwrap_or(20.0));
        for (at, truth) in TRUTH.into_iter().enumerate() {
            let held = all.iter().map(|of| ends(of, at)).filter(|(low, high)| (*low..=*high).contains(&truth)).count();
            println!("{} surveys, {}: {held} of {TRIALS}", years.len(), FITTED[at]);
            assert!(100 * held >= 90 * TRIALS);
        }
        let width = all.iter().map(|of| ends(of, 2)).map(|(low, high)| high - low).sum::<f64>() / TRIALS as f64;
        assert!(width < TRUTH[2], "{width}");
    }
}

#[test]
fn the_bands_of_constant_rates_hold_the_true_course() {
    let (years, errors) = DESIGNS[2];
    let truth = synthetic(TRUTH, &[years[0], 2030]).surveys[1].stunting.unwrap();
    let band = |trial| {
        let study = Study { times: vec![2030.0], ..noisy(years, errors, trial).with_method(Method::Constant) };
        Projection::of(&study).unwrap().band_at(0, 0, 2030.0).unwrap()
    };
    let bands: Vec<_> = (0..TRIALS).into_par_iter().map(band).collect();
    assert!(100 * bands.iter().filter(|band| band.holds(truth)).count() >= 88 * TRIALS);
    assert!(bands.iter().map(|band| band.high - band.low).sum::<f64>() < 12.0 * TRIALS as f64);
}

#[test]
fn bands_are_open_at_the_start_and_a_preset_has_none() {
    for query in ["", "trend=1", "method=level"] {
        let band = run::<Projection>(query).band_at(0, 0, 2024.0).unwrap();
        assert!(band.low < 18.8 && band.high > 20.8, "{query}");
    }
    assert!(run::<Projection>("preset=published").paths[0].band.is_none());
}

#[test]
fn a_profiles_ends_are_where_a_held_fit_meets_the_cutoff() {
    let profiles = run::<Profiles>("");
    let onset = &profiles.profiles[2];
    assert_eq!(onset.verdict().id, "profile-pinned");
    for end in [onset.low, onset.high] {
        assert_near(run::<Fit>(&format!("lambda_0={}", end.unwrap())).objective, onset.cutoff.unwrap(), 1e-7);
    }
    // Stunting's figures have larger errors than wasting's, so its rate may misfit by more.
    assert!(onset.cutoff > profiles.profiles[0].cutoff);
    assert_eq!(profiles.profiles[1].verdict().id, "profile-at-most");
}

#[test]
fn a_flat_profile_ends_as_not_determined() {
    // With alpha at zero, wasting's onset has no effect on stunting.
    let profiles = run::<Profiles>(
        "place=X&survey=2015:31&survey=2016:30.5&survey=2018:28&survey=2020:25&survey=2021:25.5&survey=2023:24&alpha=0&fit=gamma_nw,lambda_0",
    );
    assert_eq!(
        profiles.profiles.iter().map(|of| of.verdict().id).collect::<Vec<_>>(),
        ["profile-undetermined", "profile-pinned"]
    );
}

#[test]
fn a_better_optimum_is_offered() {
    let mut calibration = Calibration::of(&Study::default()).unwrap();
    let best = calibration.setup.values[2];
    (calibration.setup.values[2], calibration.objective) = (0.06, run::<Fit>("lambda_0=0.06").objective);
    let profiles = Profiles::around(&calibration, &|_| {});
    assert!(says(&profiles, "profile-found-better"));
    assert_near(profiles.better.unwrap()[2].1, best, 0.001);
}

#[test]
fn too_few_surveys_are_explained() {
    assert!(refusal::<Bootstrap>("place=Papua Tengah").contains("One survey is too few"));
    assert!(refusal::<Profiles>("preset=published").contains("preset’s values are not fitted"));
}
