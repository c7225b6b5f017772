//! Optimal control.

use rand::RngExt;
use tumbuh::analysis::control::problem::Problem;
use tumbuh::analysis::{Analysis, OptimalControl};
use tumbuh::solve::parallel::random;

use crate::support::*;

#[test]
fn tuberculosis_costs_match_direct_optimisation() {
    let control = run::<OptimalControl>("model=tb-stunting");
    assert_near(control.table().number(&["cost_uncontrolled"], "value"), 15_081.58, 0.01);
    // `tests/reference/models.py` reaches 6,088.4 with 61 nodes a control; the true optimum is slightly lower.
    assert!((6_085.0..=6_088.4).contains(&control.best().cost), "{}", control.best().cost);
    assert!(control.strategies.iter().all(|strategy| strategy.converged));
    assert!(
        control.strategies[1..3]
            .iter()
            .all(|alone| control.best().cost < alone.cost && alone.cost < control.uncontrolled().cost)
    );
    assert!(control.strategies[1].efforts[1].iter().all(|effort| *effort == 0.0));
}

#[test]
fn no_small_change_to_the_best_control_lowers_its_cost() {
    for (query, until) in [("model=tb-stunting", 15.0), ("", 2045.0)] {
        let problem = Problem::new(outlook(query), until).unwrap();
        let (best, converged) = problem.optimise(&[true, true]).unwrap();
        assert!(converged);
        let least = problem.outcome(&best).unwrap().cost;
        for trial in 0..60 {
            let (mut random, mut efforts) = (random(1, trial), best.clone());
            let (centre, width, height): (f64, f64, f64) =
                (random.random(), random.random_range(0.03..0.4), random.random_range(0.01..0.05));
            for (at, effort) in efforts[trial % 2].iter_mut().enumerate() {
                let bump = (-((at as f64 / problem.times.len() as f64 - centre) / width).powi(2)).exp();
                *effort = (*effort + if trial % 4 < 2 { height } else { -height } * bump).clamp(0.0, 1.0);
            }
            assert!(problem.outcome(&efforts).unwrap().cost >= least * (1.0 - 1e-9), "{query}, trial {trial}");
        }
    }
}

#[test]
fn a_problem_without_an_answer_says_why() {
    assert!(refusal::<OptimalControl>("model=bsir").contains("no controls"));
    assert!(refusal::<OptimalControl>("model=tb-stunting&cost_1=0").contains("cost_1"));
}

#[test]
fn treatment_that_adds_relapses_averts_years_of_illness_and_no_cases() {
    for query in ["cost_1=1e6&phi_s=0.1", "place=Aceh&method=constant&cost_1=1e6", "trend=1&cost_1=1e9&phi_s=0.2"] {
        let control = run::<OptimalControl>(query);
        let table = control.table();
        assert_eq!(table.number(&["cases_averted"], "value"), Some(0.0), "{query}");
        assert_eq!(table.number(&["cases_averted_treatment_only"], "value"), Some(0.0));
        assert!(says(&control, "control-relapses"));
        // With both harms weighed at 1, the years averted are the harm averted, which is more than the saving.
        let saving = control.uncontrolled().cost - control.best().cost;
        assert!(saving > 0.0 && table.number(&["case_years_averted"], "value").unwrap() > saving);
    }
}
