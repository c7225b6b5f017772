//! Sobol indices and rank correlations, on functions whose answers are known.

use std::f64::consts::PI;

use tumbuh::analysis::experiment::Experiment;
use tumbuh::analysis::sobol::estimator::{Indices, estimate};
use tumbuh::analysis::{Analysis, Prcc, Question, Sobol};
use tumbuh::models::number::Lanes;

use crate::support::*;

fn indices_of(function: fn([f64; 3]) -> f64, samples: usize, seed: u32) -> (Option<Vec<Indices>>, usize) {
    let evaluator = || {
        move |point: &[Lanes], responses: &mut [Lanes]| {
            responses[0] = Lanes::from_array(std::array::from_fn(|lane| {
                function(std::array::from_fn(|input| point[input].to_array()[lane]))
            }))
        }
    };
    let (mut indices, failed) = estimate(evaluator, (3, 1), samples, seed, &|_| {}).unwrap();
    (indices.remove(0), failed)
}

fn ishigami(point: [f64; 3]) -> f64 {
    let [x, y, z] = point.map(|position| PI * (2.0 * position - 1.0));
    x.sin() + 7.0 * y.sin().powi(2) + 0.1 * z.powi(4) * x.sin()
}

/// First-order and total, from the function's analytic variances.
const ISHIGAMI: [(f64, f64); 3] = [(0.3139, 0.5576), (0.4424, 0.4424), (0.0, 0.2437)];

#[test]
fn ishigami_has_its_known_indices() {
    let indices = indices_of(ishigami, 100_000, 1).0.unwrap();
    for (found, (first, total)) in indices.iter().zip(ISHIGAMI) {
        assert_near(found.first.value, first, 0.003);
        assert_near(found.total.value, total, 0.003);
    }
    assert!(indices[2].first.could_be_zero() && !indices[2].total.could_be_zero());
}

#[test]
fn sobol_intervals_hold_the_known_indices() {
    let hits =
        |seed| {
            indices_of(ishigami, 1_024, seed).0.unwrap().into_iter().zip(ISHIGAMI).flat_map(
                |(found, (first, total))| [found.first.interval.holds(first), found.total.interval.holds(total)],
            )
        };
    assert!((0..50).flat_map(hits).filter(|held| *held).count() >= 280);
}

#[test]
fn constant_outputs_and_failed_runs_are_reported() {
    assert_eq!(indices_of(|_| 3.0, 256, 1), (None, 0));
    let (indices, failed) = indices_of(|[x, y, _]| if x > 0.9 { f64::NAN } else { y }, 1_024, 1);
    assert!((150..250).contains(&failed) && indices.unwrap()[1].total.value > 0.9);

    let sobol = run::<Sobol>("preset=published&spread=0&samples=64");
    assert!(says(&sobol, "output-constant") && sobol.table().to_csv().contains("stunting,gamma_nw,,,,,,"));
}

#[test]
fn ranges_year_and_sample_size_can_be_chosen() {
    let sobol = run::<Sobol>("preset=published&range.q_w=0:0.2&at=2040&samples=64");
    assert_eq!((sobol.design.start, sobol.design.end, sobol.runs()), (2024.0, 2040.0, 64 * 11));
    assert!(says(&sobol, "sobol-more-samples") && !says(&run::<Sobol>("preset=published"), "sobol-more-samples"));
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
