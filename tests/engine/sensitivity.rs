//! Sobol indices and rank correlations of the models. `sobol_estimator.rs` has functions whose indices are known.

use tumbuh::analysis::experiment::Experiment;
use tumbuh::analysis::{Analysis, Prcc, Question, Sobol};

use crate::support::*;

#[test]
fn an_unsurveyed_output_is_reported_under_any_future() {
    for future in ["trend=1", "trend=0"] {
        let says_so = |place: &str| says(&run::<Prcc>(&format!("{future}&place={place}&samples=64")), "never-surveyed");
        assert_eq!([says_so("Bali"), says_so("Indonesia")], [true, false], "{future}");
    }
}

#[test]
fn a_constant_output_is_reported() {
    let sobol = run::<Sobol>("preset=published&spread=0&samples=64");
    assert!(says(&sobol, "output-constant") && sobol.table().to_csv().contains("stunting,gamma_nw,,,,,,"));
}

#[test]
fn more_samples_are_asked_for_only_where_intervals_are_wide() {
    for (query, is_rough) in [("spread=0.9&samples=64", true), ("spread=0.9", false), ("samples=256", false)] {
        let sobol = run::<Sobol>(&format!("preset=published&{query}"));
        assert_eq!((sobol.needs_more_samples(), says(&sobol, "sobol-more-samples")), (is_rough, is_rough), "{query}");
    }
}

#[test]
fn ranges_year_and_sample_size_can_be_chosen() {
    let sobol = run::<Sobol>("preset=published&range.q_w=0:0.2&at=2040&samples=64");
    assert_eq!((sobol.design.start, sobol.design.end, sobol.runs()), (2024.0, 2040.0, 64 * 11));
    assert!(sobol.table().number(&["wasting", "q_w"], "total").unwrap() > 0.5);
}

#[test]
fn the_papers_study_takes_few_steps() {
    // The count of steps guards speed where a clock would be noisy.
    assert!(Experiment::new(&study("preset=published")).unwrap().ensemble().unwrap().steps() <= 14);
}

#[test]
fn prcc_of_the_tuberculosis_threshold() {
    let references =
        [("beta", 0.643), ("births", 0.641), ("sigma", 0.432), ("eta", 0.380), ("gamma", -0.330), ("mu", -0.865)];
    for (samples, tolerance) in [("&samples=200000", 0.006), ("", 0.04)] {
        let table = run::<Prcc>(&format!("model=tb-stunting&of=threshold{samples}")).table();
        references
            .iter()
            .for_each(|(name, value)| assert_near(table.number(&["threshold", name], "prcc"), *value, tolerance));
    }
}

#[test]
fn results_are_identical_on_any_number_of_threads() {
    let cases = [
        (Question::Sobol, "samples=20000"),
        (Question::Prcc, "model=bsir&samples=600"),
        (Question::Bootstrap, "samples=300&trend=1"),
        (Question::Profiles, ""),
        (Question::Comparison, ""),
        (Question::Cohort, "model=child-cohort&children=6000&until=24"),
    ];
    for (question, query) in cases {
        let on = |threads| {
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap()
                .install(|| question.ask(&study(query), &|_| {}).unwrap().to_json())
        };
        assert!(on(1) == on(3), "{question:?}");
    }
}

#[test]
fn a_forecasts_pace_is_varied_as_far_as_it_is_in_doubt_and_drives_2045() {
    let sobol = run::<Sobol>("trend=1&samples=2048");
    let total = |name| sobol.table().number(&["stunting", name], "total").unwrap();
    assert!(sobol.design.end == 2045.0 && total("lambda_trend") > 0.7 && total("lambda_0") < 0.3);
    let pace = |query: &str| {
        let design = run::<Sobol>(&format!("{query}&samples=256")).design;
        design.factors.into_iter().find(|factor| factor.name == "lambda_trend").map(|pace| pace.high - pace.value)
    };
    // One survey leaves the pace as much in doubt as among the world's countries.
    assert_near(pace("place=X&survey=2024:30&trend=1"), 1.96 * 0.02, 1e-6);
    assert_near(pace("place=X&survey=2024:30&trend=1&spread=0.1"), 0.1 * 0.037, 1e-6);
    let without = ["preset=published&at=2045", "method=constant&at=2045", "method=level&at=2045", "trend=1&at=2020"];
    assert_eq!(without.map(pace), [None; 4]);
}
