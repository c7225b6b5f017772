//! Sobol indices and rank correlations of the models. `sobol_estimator.rs` has functions whose indices are known.

use tumbuh::analysis::experiment::Experiment;
use tumbuh::analysis::{Analysis, Prcc, Question, Sobol};

use crate::support::*;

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
