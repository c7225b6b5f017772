//! Equilibria keep a model's totals, and R₀ agrees with them or says why not.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Equilibrium, Local, Seek, Thresholds};

use super::support::*;
use crate::support::*;

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn a_closed_population_keeps_its_total_in_any_order(order in Just(case("closed-total", "").text.lines().map(String::from).collect::<Vec<_>>()).prop_shuffle()) {
        let found = ask::<Equilibrium>(&order.join("\n"), "");
        for (name, wanted) in [("S", 250.0), ("V", 125.0), ("I", 625.0 / 6.0), ("R", 3125.0 / 6.0)] {
            assert_near(found.table().number(&[name], "value"), wanted, 1e-7);
        }
        prop_assert_eq!(found.others.len(), 1);
        assert_near(found.others[0].values.iter().sum::<f64>(), 1000.0, 1e-7);
    }

    /// Births that only replace deaths conserve the total too, and two molecules of one kind make one of the other.
    #[test]
    fn a_total_is_known_from_the_terms(birth in 0.001..0.5_f64, power in -3.0..6.0_f64) {
        let text = format!("compartment a = 30; compartment b = 70; parameter birth = {birth}; parameter death = {birth}; \
            flow -> a : birth * (a + b); flow a -> b : 0.2 * a; flow a -> : death * a; flow b -> : death * b");
        assert_near(ask::<Equilibrium>(&text, "").attained().values[0], 100.0 * birth / (birth + 0.2), 1e-7);
        let text = format!("compartment a = 3; compartment b = 0; let joining = {} * (a^2 - b); a' = -2 * joining; b' = joining", 10_f64.powf(power));
        assert_close(&ask::<Equilibrium>(&text, "").attained().values, &[1.0, 1.0], 1e-9);
    }
}

#[test]
fn a_total_is_kept_however_far_apart_the_rates_are() {
    let text = "compartment a = 1200; compartment b = 0; compartment c = 0; flow a -> b : 1e6 * a; flow b -> a : 1e6 * b; \
        flow b -> c : 1e-3 * b; flow c -> a : 1e-4 * c";
    assert_close(&ask::<Equilibrium>(text, "").attained().values, &[100.0, 100.0, 1000.0], 1e-5);
    let emptied = "compartment s = 10; compartment v = 0; flow s -> v : 5 * step(s)";
    assert_close(&ask::<Equilibrium>(emptied, "").attained().values, &[0.0, 10.0], 1e-9);
}

#[test]
fn infection_fades_slowly_where_r0_is_exactly_one() {
    let found = ask::<Equilibrium>(
        "compartment s = 9; compartment i = 1; flow s -> i : s * i / 10; flow i -> s : i; infected i",
        "",
    );
    assert_close(&found.attained().values, &[10.0, 0.0], 1e-9);
    assert_eq!(ask::<Equilibrium>("compartment x = 1; x' = -x^3", "").attained().values, [0.0]);
}

#[test]
fn a_model_rests_where_its_last_switch_leaves_it() {
    for start in [0, 1, 200] {
        let text = format!(
            "time days until 300; compartment s = 9990; compartment i = 10; compartment r = 0; parameter b = 0.3; \
            flow s -> i : b * s * i / 10000; flow i -> r : 0.1 * i; flow s -> r : 0.05 * pulse({start}, 10) * s; infected i"
        );
        let found = ask::<Equilibrium>(&text, "");
        assert_close(&found.attained().values, &outputs_at(&text, 5000.0), 1e-7);
        assert_near(found.threshold, 3.0, 1e-9);
    }
    let programme = "time years from 2015 until 2035; compartment w = 1000; parameter start = 2020; parameter gain = 0.8; \
        flow -> w : 1000; flow w -> : w * (1 + gain * step(year - start))";
    let found = ask::<Equilibrium>(programme, "");
    assert_close(&found.attained().values, &[1000.0 / 1.8], 1e-9);
    assert_near(found.settling_time, 5.0 + 80_f64.ln() / 1.8, 0.02);
    // A year is not varied by a percentage.
    assert_eq!(ask::<Local>(programme, "").design.factors.len(), 1);
    assert_eq!(ask::<Seek>(programme, "").needs.len(), 1);
}

#[test]
fn a_kink_is_taken_from_the_side_that_can_be_reached() {
    let text = case("max-at-zero", "").text;
    for extra in
        ["max(0,0.4*i)", "max(0.4*i,0)", "0.4*abs(-i)", "-min(0,-0.4*i)", "0.4*max(0,1000-s)", "0.4*i*(1-step(-i))"]
    {
        let found = ask::<Equilibrium>(&text.replace("max(0,0.4*i)", extra), "");
        let value =
            if extra.contains("1000") { found.attained().eigenvalues[1].0 / 0.5 + 1.0 } else { found.threshold };
        assert_near(value, 0.6, 1e-7);
        assert!(found.attained().is_stable, "{extra}");
    }
}

#[test]
fn those_who_carry_infection_count_though_the_text_leaves_them_out() {
    let relapse = Thresholds::of(&case("relapse", "")).unwrap();
    assert_near(relapse.value, 0.3 / (0.52 - 0.5 * 0.1 / 0.12), 1e-9);
    assert!(beside_the_answer(&relapse).contains("write: infected i, r"));
    let well = "compartment s = 99; compartment i = 1; compartment w = 0; parameter b = 0.01; flow s -> i : b * s * w; \
        flow i -> s : 0.5 * i; flow -> w : 3 * i; flow w -> : 2 * w; infected i";
    assert_near(ask::<Thresholds>(well, "").value, 3.0, 1e-9);
}

#[test]
fn an_end_that_r0_does_not_foretell_is_explained() {
    let said = |text: &str| beside_the_answer(&ask::<Equilibrium>(&format!("{text}; infected i"), ""));
    let start = "compartment s = 0.6; compartment i = 0.4";
    assert!(
        said(&format!("{start}; compartment r = 0; flow s -> i : 3 * s * i; flow i -> r : i"))
            .contains("ends by itself")
    );
    assert!(
        said(&format!("{start}; flow s -> i : (0.5 + 6 * i) * s * i; flow i -> s : i")).contains("yet infection stays")
    );
    assert!(
        said(
            &format!("time days step 1; {start}; flow s -> i : 0.1 * s * i; flow i -> s : 2.3 * i").replace("0.4", "0")
        )
        .contains("each overshoots")
    );
    assert!(!said(&format!("{start}; flow s -> i : 3 * s * i; flow i -> s : i")).contains("R₀"));
}

#[test]
fn an_equilibrium_that_misleads_says_how() {
    let cycling = Equilibrium::of(&case("cycling-map", "")).unwrap();
    assert!(beside_the_answer(&cycling).contains("unstable: each whole step makes a small disturbance 1.3 times"));
    assert!(
        beside_the_answer(&ask::<Equilibrium>("compartment x = 1; x' = -x - 3", "")).contains("settles below zero")
    );
    let held = ask::<Equilibrium>(
        "compartment s = 999; compartment i = 1; flow s -> i : 0.002 * s * i * (1 - 0.8 * step(i - 100)); flow i -> s : i",
        "",
    );
    assert_close(&held.attained().values, &[900.0, 100.0], 1e-9);
    assert!(held.attained().is_stable && says(&held, "equilibrium-held"));
}
