//! Equilibria along one parameter, against closed forms.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Equilibrium, Sweep, Thresholds, Trajectories};

use super::support::*;
use crate::support::*;

/// Gives one output at each equilibrium of one value, the lowest first, with whether it is stable.
fn found(sweep: &Sweep, at: usize, output: usize) -> Vec<(f64, bool)> {
    let own = sweep.branches.iter().filter_map(|branch| branch[at].as_ref());
    let mut found: Vec<_> = own.map(|of| (of.levels[output], of.is_stable)).collect();
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    found
}

#[track_caller]
fn assert_equilibria(sweep: &Sweep, output: usize, wanted: impl Fn(f64) -> Vec<(f64, bool)>) {
    for (at, &value) in sweep.values.iter().enumerate() {
        let (found, wanted) = (found(sweep, at, output), wanted(value));
        let is_same = |(a, b): (&(f64, bool), &(f64, bool))| (a.0 - b.0).abs() <= 1e-6 * b.0 + 1e-9 && a.1 == b.1;
        assert!(found.len() == wanted.len() && found.iter().zip(&wanted).all(is_same), "{value}: {found:?} {wanted:?}");
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_closed_population_has_one_threshold(
        size in prop::sample::select(&[1.0, 1e3, 3e8][..]),
        gamma in 0.1..30.0,
        waning in 0.01..5.0,
        points in 2..60_usize,
        log in prop::sample::select(&["", "&log=x"][..]),
    ) {
        let text = format!(
            "compartment s = {size} * 0.99; compartment i = {size} * 0.01; compartment r = 0; parameter beta = {gamma}; \
            flow s -> i : beta * s * i / {size}; flow i -> r : {gamma} * i; flow r -> s : {waning} * r; infected i"
        );
        let sweep = ask::<Sweep>(&text, &format!("vary=beta:{}:{}&points={points}{log}", 0.13 * gamma, 7.7 * gamma));
        assert_equilibria(&sweep, 1, |beta| match beta > gamma {
            true => vec![(0.0, false), (size * (1.0 - gamma / beta) / (1.0 + gamma / waning), true)],
            false => vec![(0.0, true)],
        });
        assert_close(&sweep.crossings, &[gamma], 1e-8);
        prop_assert!(sweep.values.len() == points && sweep.branches[0].iter().all(Option::is_some));
    }

    /// Harvesting a stock that needs a least size gives a fold, with no threshold number to hint at it.
    #[test]
    fn a_fold_has_both_its_arms(most in 1.0..1e5_f64, part in 0.03..0.6_f64, start in 0.01..3.0) {
        let least = part * most;
        let text = format!("compartment x = {}; parameter h = 0.1; x' = x * (x / {least} - 1) * (1 - x / {most}) - h * x", start * most);
        let fold = (most - least).powi(2) / (4.0 * most * least);
        let sweep = ask::<Sweep>(&text, &format!("vary=h:0:{}&points=40", 1.7 * fold));
        assert_equilibria(&sweep, 0, |h| {
            let (middle, half) = (f64::midpoint(most, least), ((fold - h) * most * least).sqrt());
            if h < fold { vec![(0.0, true), (middle - half, false), (middle + half, true)] } else { vec![(0.0, true)] }
        });
        prop_assert!(says(&sweep, "sweep-several-stable"));
    }

    /// Treatment that saturates lets infection stay below a reproduction number of 1.
    #[test]
    fn a_backward_bifurcation_is_found(treatment in 2.0..9.0_f64, half in 3.0..60.0_f64) {
        let text = format!(
            "compartment s = 999; compartment i = 1; parameter beta = 2; flow s -> i : beta * s * i / 1000; \
            flow i -> s : i + {treatment} * i / (1 + i / {half}); infected i"
        );
        let sweep = ask::<Sweep>(&text, "vary=beta:0.5:12&points=70");
        assert_equilibria(&sweep, 1, |beta| {
            let (a, b, c) = (beta / 1000.0 / half, beta / 1000.0 - (beta - 1.0) / half, 1.0 + treatment - beta);
            let root = |sign: f64| ((-b + sign * (b * b - 4.0 * a * c).sqrt()) / (2.0 * a), sign > 0.0);
            [(0.0, c > 0.0)].into_iter().chain([root(-1.0), root(1.0)].into_iter().filter(|root| root.0 > 0.0)).collect()
        });
    }
}

#[test]
fn a_built_in_model_has_the_equilibria_that_its_own_view_finds() {
    for (query, name) in [
        ("preset=published&vary=gamma_ws:0:2", "gamma_ws"),
        ("model=mother-toddler&vary=alpha:0:150", "alpha"),
        ("model=mother-toddler&preset=intervention&vary=omega:0.0001:1&log=x", "omega"),
        ("model=bsir&vary=beta:0:3.1", "beta"),
        ("model=bsir&vary=gamma_3:0.1:7.7", "gamma_3"),
        ("model=tb-stunting&vary=beta:0:0.00005", "beta"),
    ] {
        let sweep = run::<Sweep>(&format!("{query}&points=9"));
        for (at, value) in sweep.values.iter().enumerate() {
            let Equilibrium { rest, others, .. } = run(&format!("{query}&{name}={value}"));
            let swept: Vec<_> = sweep.branches.iter().filter_map(|branch| branch[at].as_ref()).collect();
            assert_eq!(swept.len(), others.len() + 1, "{query}: {value}");
            for point in others.iter().chain([&rest]) {
                let is_it =
                    |levels: &[f64]| levels.iter().zip(&point.values).all(|(a, b)| (a - b).abs() <= 1e-6 * b + 1e-6);
                assert!(
                    swept.iter().any(|own| is_it(&own.levels) && own.is_stable == point.is_stable),
                    "{query}: {value}"
                );
            }
        }
        assert!(sweep.branches[0].iter().all(Option::is_some), "{query}");
    }
}

#[test]
fn the_papers_thresholds_are_where_the_notes_have_them() {
    assert_near(run::<Sweep>("model=mother-toddler&log=x").crossings[0], 0.0819, 0.0001);
    let sweep = run::<Sweep>("preset=published&vary=gamma_nw:0.3:0.45&points=2");
    assert_near(sweep.crossings[0], 0.3694, 0.00005);
    assert_close(&[found(&sweep, 0, 1)[0].0, found(&sweep, 1, 1)[0].0], &[43.7, 53.7], 1e-3);
}

#[test]
fn an_outbreak_in_a_closed_population_ends_at_its_final_size() {
    let text = "compartment s = 999; compartment i = 1; compartment r = 0; parameter beta = 2; \
        flow s -> i : beta * s * i / 1000; flow i -> r : i; infected i";
    let sweep = ask::<Sweep>(text, "vary=beta:0.4:4&points=7");
    assert!(says(&sweep, "sweep-line-of-equilibria"));
    for (at, beta) in sweep.values.iter().enumerate() {
        let [(left, true)] = found(&sweep, at, 0)[..] else { panic!("{:?}", found(&sweep, at, 0)) };
        assert_close(&[left], &[999.0 * (-beta * (1.0 - left / 1000.0)).exp()], 1e-5);
    }
}

#[test]
fn a_rate_of_zero_adds_no_branch_to_a_line_of_equilibria() {
    let text = "compartment S = 990; compartment I = 10; compartment R = 0; parameter beta = 0.3
        flow S -> I : beta * S * I / (S + I + R); flow I -> R : 0.1 * I";
    let sweep = ask::<Sweep>(text, "vary=beta:0:0.5");
    assert!(sweep.branches.len() == 1 && !says(&sweep, "sweep-several-stable"));
}

#[test]
fn equilibrium_lists_all_that_a_sweep_finds() {
    for (rate, wanted) in [
        ("0.5 * x * (1 - x / 10) - x^2 / (1 + x^2)", vec![0.0, 4.0 - 11_f64.sqrt(), 2.0, 4.0 + 11_f64.sqrt()]),
        ("0.5 * x * (x / 0.2 - 1) * (1 - x / 100)", vec![0.0, 0.2, 100.0]),
        ("x * (1 - x / 3) - 0.5", vec![1.5 - 0.75_f64.sqrt(), 1.5 + 0.75_f64.sqrt()]),
    ] {
        let result = ask::<Equilibrium>(&format!("compartment x = 1; x' = {rate}"), "");
        let mut listed: Vec<_> = result.others.iter().chain([result.attained()]).map(|point| point.values[0]).collect();
        listed.sort_by(f64::total_cmp);
        assert_eq!(listed.len(), wanted.len(), "{rate}: {listed:?}");
        assert_close(&listed, &wanted, 1e-6);
    }
}

#[test]
fn a_harvest_that_is_too_large_is_called_a_collapse() {
    let study = typed("time years until 50; compartment N = 80; N' = 0.5 * N * (1 - N / 100) - 16", "");
    let cause = Trajectories::of(&study).unwrap_err().to_string();
    assert!(cause.contains("“N” goes below zero"), "{cause}");
}

#[test]
fn a_cycle_is_named_and_the_fan_spans_the_range() {
    // The Brusselator's one equilibrium loses its stability at b = 2.
    let text =
        "compartment x = 1; compartment y = 1; parameter b = 1; x' = 1 - (b + 1) * x + x^2 * y; y' = b * x - x^2 * y";
    let sweep = ask::<Sweep>(text, "vary=b:0.5:3&points=20");
    assert_equilibria(&sweep, 1, |b| vec![(b, b < 2.0)]);
    assert!(says(&sweep, "sweep-none-stable"));
    let fan = Trajectories::fan(&typed(text, "vary=b:0.5:3")).unwrap().projection;
    assert_eq!(
        fan.paths.iter().map(|path| path.scenario.as_str()).collect::<Vec<_>>(),
        ["0.5", "1", "1.5", "2", "2.5", "3"]
    );
    assert_near(fan.value_at(1, 1, fan.end()), lines(&typed(text, "")).value_at(0, 1, fan.end()), 1e-7);
}

proptest! {
    #![proptest_config(seeded(12))]

    /// R₀ and the equilibria beside it must be those of the same rates, whatever has switched on the way.
    #[test]
    fn the_threshold_is_that_of_the_rates_that_last(
        day in prop::sample::select(&[0.0, 3.0, 10.0][..]),
        cut in 0.2..0.8_f64,
        vaccination in 0.01..0.1_f64,
        lasts in any::<[bool; 2]>(),
    ) {
        let [distancing, vaccinating] = lasts.map(|lasts| if lasts { "step(t - day)" } else { "pulse(day, 5)" });
        let text = format!(
            "time years until 60; compartment s = 990; compartment i = 10; parameter b = 2; parameter day = {day}; \
            flow s -> i : b * (1 - {cut} * {distancing}) * s * i / 1000; flow -> s : 50; flow i -> : 0.65 * i; \
            flow s -> : (0.05 + {vaccination} * {vaccinating}) * s; infected i"
        );
        let contact = if lasts[0] { 1.0 - cut } else { 1.0 };
        let crossing = 0.65 / contact * if lasts[1] { 1.0 + vaccination / 0.05 } else { 1.0 };
        let sweep = ask::<Sweep>(&text, "vary=b:0:12&points=30");
        assert_close(&sweep.crossings, &[crossing], 1e-7);
        prop_assert!(says(&sweep, "sweep-crossing.exchange"));
        let rest = ask::<Equilibrium>(&text, "");
        assert_close(&[rest.threshold], &[2.0 / crossing], 1e-7);
        prop_assert_eq!(rest.threshold > 1.0, rest.attained().values[1] > 0.0);
        let at_first = ask::<Thresholds>(&text, "").value;
        prop_assert_eq!(says(&rest, "threshold-switched"), (at_first - rest.threshold).abs() > 1e-6);
    }
}

#[test]
fn the_runs_of_a_place_with_a_trend_head_for_the_equilibria_beside_them() {
    let query = "edition=2&place=Papua+Tengah&trend=1&until=2100&points=6";
    let (sweep, fan) = (run::<Sweep>(query), Trajectories::fan(&study(query)).unwrap().projection);
    for at in 0..6 {
        let stable = found(&sweep, at, 0).into_iter().find(|(_, is_stable)| *is_stable).unwrap();
        assert_near(fan.value_at(at, 0, fan.end()), stable.0, 0.01);
    }
}

#[test]
fn a_sweep_that_cannot_be_made_says_why() {
    for (query, cause) in [
        ("vary=phi_w:3", "both ends"),
        ("vary=phi_w:3:1", "backwards"),
        ("vary=phi_w:1:1", "two different ends"),
        ("vary=phi_w:0:99", "between 0 and 20"),
        ("vary=phi:0:1", "phi"),
        ("vary=equations", "conserving"),
        ("vary=cost_1", "does not affect the equilibria"),
        ("vary=phi_w:0:1&log=x", "above zero"),
        ("points=1", "between 2 and"),
        ("model=bsir&exits=0", "No equilibrium"),
        ("model=child-cohort", "compartment model"),
    ] {
        assert!(refusal::<Sweep>(query).contains(cause), "{}", refusal::<Sweep>(query));
    }
}
