//! Models that nobody chose, against SciPy and closed forms. `tests/reference/generated.py` writes them.
//!
//! To test more than the sample, give their file: `TUMBUH_MODELS=many.json cargo test generated`.

use std::collections::BTreeMap;

use serde::Deserialize;
use tumbuh::analysis::{Analysis, Equilibrium, Thresholds};

use super::support::*;
use crate::support::*;

type State = BTreeMap<String, f64>;

#[derive(Deserialize)]
struct Case {
    seed: u32,
    text: String,
    size: f64,
    path: Vec<(f64, State)>,
    rest: Option<State>,
    threshold: Option<f64>,
}

impl Case {
    #[track_caller]
    fn assert_state(&self, names: &[String], values: &[f64], wanted: &State) {
        for (name, value) in names.iter().zip(values) {
            assert!(
                (value - wanted[name]).abs() <= 1e-6 * self.size,
                "seed {}: {name} is {value}, in {wanted:?}",
                self.seed
            );
        }
    }
}

fn cases() -> Vec<Case> {
    let own = std::env::var("TUMBUH_MODELS").map(|path| std::fs::read_to_string(path).unwrap());
    serde_json::from_str(own.as_deref().unwrap_or(include_str!("../../texts/generated.json"))).unwrap()
}

#[test]
fn their_trajectories_are_scipys() {
    for case in cases() {
        let times: Vec<_> = case.path.iter().map(|(time, _)| time.to_string()).collect();
        let projection = lines(&typed(&case.text, &format!("times={}", times.join(","))));
        for (values, (_, wanted)) in projection.paths[0].values.iter().zip(&case.path) {
            case.assert_state(&projection.outputs, values, wanted);
        }
    }
}

#[test]
fn they_rest_where_a_long_run_does() {
    for case in cases() {
        let Some(wanted) = &case.rest else { continue };
        let found =
            Equilibrium::of(&typed(&case.text, "")).unwrap_or_else(|cause| panic!("seed {}: {cause}", case.seed));
        case.assert_state(&found.outputs, &found.attained().values, wanted);
        assert!(found.attained().is_stable, "seed {}", case.seed);
        let is_closed = !case.text.contains("mu") && !case.text.contains("arrivals");
        for other in &found.others {
            assert!(other.values.iter().all(|value| *value >= 0.0), "seed {}", case.seed);
            assert!(
                !is_closed || (other.values.iter().sum::<f64>() / case.size - 1.0).abs() < 1e-8,
                "seed {}",
                case.seed
            );
        }
    }
}

#[test]
fn their_thresholds_are_the_closed_forms() {
    for case in cases() {
        let Some(wanted) = case.threshold else { continue };
        let found = Equilibrium::of(&typed(&case.text, "")).map(|found| found.threshold);
        let value = found.or_else(|_| Thresholds::of(&typed(&case.text, "")).map(|found| found.value)).unwrap();
        assert!((value / wanted - 1.0).abs() < 1e-7, "seed {}: {value} is not {wanted}", case.seed);
    }
}
