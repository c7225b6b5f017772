//! R₀ of typed models, against closed forms.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Sobol, Thresholds};

use super::support::*;
use crate::support::*;

fn r0(text: &str) -> f64 {
    ask::<Thresholds>(text, "").value
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn seir_has_its_closed_form(beta in 0.05..3.0_f64, sigma in 0.05..1.0_f64, gamma in 0.05..1.0_f64, mu in prop_oneof![Just(0.0_f64), 1e-5..0.05]) {
        let found = ask::<Thresholds>(SEIR, &format!("beta={beta}&sigma={sigma}&gamma={gamma}&mu={mu}"));
        let closed: f64 = beta * sigma / ((sigma + mu) * (gamma + mu));
        prop_assert!((found.value / closed - 1.0).abs() < 1e-10, "{} against {closed}", found.value);
        assert_near(found.table().number(&["gamma"], "elasticity"), -gamma / (gamma + mu), 1e-7);
        assert_near(found.table().number(&["beta"], "raised"), 1.2 * closed, 1e-9 * closed);
    }
}

#[test]
fn equations_have_it_too() {
    assert_near(r0(EQUATIONS), 0.5 * (0.3 + 0.7 * 0.2 / 0.201) / 0.101, 1e-9);
    assert_near(r0("compartment i = 0.1; parameter b = 2; i' = b * (1 - i) * i - 0.5 * i; infected i"), 4.0, 1e-9);
    let sir = "compartment s = 0.9; compartment i = 0.1; parameter b = 3; parameter g = 2; infected i";
    assert_near(r0(&format!("{sir}; s' = -b * s * i; i' = (b * s - g) * i")), 1.5, 1e-9);
    assert_near(r0(&format!("{sir}; let force = b * i; s' = -force * s; i' = s * force - g * i")), 1.5, 1e-9);
    assert_near(r0(&format!("{sir}; flow s -> : b * s * i; i' = b * s * i - g * i")), 1.5 * 0.9, 1e-9);
}

#[test]
fn everyone_is_susceptible_in_a_closed_population() {
    let text = "compartment s = 700; compartment i = 100; compartment r = 150; compartment dead = 50; compartment counted = 0; \
        parameter b = 0.002; flow s -> i : b * s * i; flow i -> r : 0.9 * i; flow i -> dead : 0.1 * i; \
        flow -> counted : b * s * i; infected i";
    assert_near(r0(text), 2.0, 1e-9);
}

#[test]
fn vaccination_and_vectors_are_allowed_for() {
    let vaccinated = "compartment s = 1; compartment v = 0; compartment i = 0.01; parameter b = 5; flow -> s : 0.1; \
        flow s -> v : 0.3 * s; flow s -> i : b * s * i; flow s -> : 0.1 * s; flow v -> : 0.1 * v; flow i -> : i; infected i";
    assert_near(r0(vaccinated), 5.0 * 0.25, 1e-9);
    let vectors = "compartment s = 99; compartment i = 1; compartment m = 500; compartment w = 0; parameter a = 0.3; \
        flow s -> i : a * w * s / 100; flow i -> s : 0.1 * i; flow m -> w : a * m * i / 100; flow w -> m : 0.2 * w; infected i, w";
    assert_near(r0(vectors), (0.09_f64 * 5.0 / 0.02).sqrt(), 1e-9);
}

#[test]
fn a_growing_population_has_that_of_its_start() {
    let text = "compartment s = 99; compartment i = 1; parameter b = 0.03; flow -> s : 0.05 * (s + i); flow s -> i : b * s * i; \
        flow s -> : 0.01 * s; flow i -> : i; infected i";
    let found = ask::<Thresholds>(text, "");
    assert_near(found.value, 3.0, 1e-9);
    assert!(says(&found, "threshold-at-the-start"));
}

#[test]
fn its_sobol_indices_are_those_of_its_formula() {
    let formula = format!("{SEIR}threshold R = beta * sigma / ((sigma + mu) * (gamma + mu))");
    let [matrix, formula] = [SEIR, &formula].map(|text| ask::<Sobol>(text, "of=threshold&samples=256").table());
    for name in ["beta", "sigma", "gamma", "mu"] {
        assert_near(
            matrix.number(&["threshold", name], "total"),
            formula.number(&["threshold", name], "total").unwrap(),
            1e-9,
        );
    }
}

#[test]
fn a_model_without_one_is_told_how_to_get_it() {
    assert!(Thresholds::of(&typed(ROBERTSON, "")).unwrap_err().to_string().contains("infected i"));
}
