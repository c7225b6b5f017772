//! Trajectories, equilibria and sensitivities of typed models. SciPy's values are from tests/reference/typed.py.

use tumbuh::analysis::{Analysis, Equilibrium, Explanation, Local, OptimalControl, Prcc, Seek, Sobol};
use tumbuh::models::typed::outline;
use tumbuh::study::{lessons, starters};

use super::support::*;
use crate::support::*;

const CLOSED: &str = "compartment s = 990; compartment i = 10; compartment r = 0; parameter beta = 0.003; parameter w = 0; \
    flow s -> i : beta * s * i; flow i -> r : i; flow r -> s : w * r; infected i";

#[test]
fn trajectories_match_scipy() {
    assert_close(
        &outputs_at(SEIR, 50.0),
        &[36.063_363_845, 33.171_384_467, 160.493_216_83, 770.272_034_86, 2.893_962_636_7],
        1e-7,
    );
    assert_close(&outputs_at(ROBERTSON, 40.0), &[0.715_827_068_72, 9.185_534_764_6e-6, 0.284_163_745_75], 1e-7);
    assert_close(&outputs_at(SEASONS, 20.0), &[0.334_149_045_39, 0.154_400_208_45, 0.511_450_746_16], 1e-7);
    assert_close(&outputs_at(TROUGHS, 60.0), &[0.273_775_304_33, (-10.779_880_22_f64).exp()], 1e-4);
}

#[test]
fn expressions_mean_what_they_do_on_paper() {
    let values = [
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2^-1", 0.5),
        ("8 / 4 / 2", 1.0),
        ("1 - 2 - 3", -4.0),
        ("2 * -3 + .5e1", -1.0),
        ("min(3, x, 9) + max(1, 4)", 6.0),
        ("ln(exp(x)) * sqrt(9)", 6.0),
        ("sin(pi / 2) + cos(0) + abs(-x)", 4.0),
        ("step(x - 2) + step(1 - x)", 1.0),
        ("x ** 3 − x × 2", 4.0),
        ("(-x)^3", -8.0),
        ("t", 1.0),
    ];
    for (expression, value) in values {
        assert_close(&outputs_at(&format!("compartment x = 2; output y = {expression}"), 1.0)[1..], &[value], 1e-14);
    }
}

#[test]
fn a_pulse_is_not_missed_and_a_long_cycle_is_followed() {
    assert_near(outputs_at("compartment x = 0; flow -> x : 100 * step(t - 7) * step(7.2 - t)", 20.0)[0], 20.0, 1e-5);
    assert_near(outputs_at("compartment x = 0; flow -> x : max(0, 1 - 5 * abs(t - 13))", 20.0)[0], 0.2, 1e-6);
    let spring = "time years until 100; compartment x = 1; compartment y = 0; x' = y; y' = -25 * x";
    assert_near(outputs_at(spring, 100.0)[0], 500_f64.cos(), 1e-5);
}

#[test]
fn a_start_follows_its_parameters() {
    assert_eq!(lines(&typed(EQUATIONS, "N=2000&i0=20")).paths[0].values[0], [1980.0, 0.0, 20.0, 0.0]);
    let decay = "compartment x = x0; parameter x0 = 3; parameter k = 0.1; flow x -> : k * x";
    assert_near(ask::<Local>(decay, "").table().number(&["x", "x0"], "final"), 1.0, 1e-6);
    assert_near(ask::<Sobol>(decay, "range.k=0.1:0.1").table().number(&["x", "x0"], "total"), 1.0, 1e-3);
    assert_near(lines(&typed(decay, "scenario=x0:-0.5;Half")).value_at(1, 0, 20.0), 1.5 * (-2_f64).exp(), 1e-8);
}

#[test]
fn a_closed_population_comes_to_rest_with_its_total() {
    let outbreak = ask::<Equilibrium>(CLOSED, "");
    assert_close(&outbreak.attained().values, &[58.797_364_797, 0.0, 941.202_635_203], 1e-7);
    assert!(
        outbreak.attained().is_stable && outbreak.settling_time.is_some() && says(&outbreak, "equilibrium-neutral")
    );

    let endemic = ask::<Equilibrium>(CLOSED, "w=0.5");
    assert_close(&endemic.attained().values, &[1000.0 / 3.0, 2000.0 / 9.0, 4000.0 / 9.0], 1e-8);
    assert_eq!(endemic.others.iter().map(|other| other.is_stable).collect::<Vec<_>>(), [false]);
    assert_close(&endemic.others[0].values, &[1000.0, 0.0, 0.0], 1e-8);
}

#[test]
fn a_cycle_has_its_centre_and_endless_growth_has_none() {
    let cycle =
        ask::<Equilibrium>("compartment x = 10; compartment y = 5; x' = 1.1*x - 0.4*x*y; y' = 0.1*x*y - 0.4*y", "");
    assert_close(&cycle.attained().values, &[4.0, 2.75], 1e-9);
    assert!(!cycle.attained().is_stable && cycle.table().number(&["threshold"], "value").is_none());
    assert!(Equilibrium::of(&typed("compartment x = 1; flow -> x : 2", "")).is_err());
    assert_close(&ask::<Equilibrium>("compartment x = 1; x' = -x - 3", "").attained().values, &[-3.0], 1e-9);
    assert!(says(&ask::<Equilibrium>(SEASONS, ""), "equilibrium-timeless"));
}

#[test]
fn the_search_finds_what_trying_every_pattern_does() {
    for query in ["model=bsir", "model=bsir&beta=2.5&gamma_1=6", "model=tb-stunting", "model=mother-toddler"] {
        let (start, found) = (outlook(query), run::<Equilibrium>(query));
        let (size, total) = (start.state.len(), start.state.iter().sum::<f64>());
        for filled in 1..1_u32 << size {
            let guess: Vec<_> =
                (0..size).map(|i| f64::from(filled >> i & 1) * total / f64::from(filled.count_ones())).collect();
            let point = tumbuh::analysis::dynamics::EquilibriumPoint::near(&start, &guess)
                .filter(|point| point.neutral_modes() == 0);
            let is_listed = |values: &Vec<f64>| {
                let mut all = found.others.iter().chain([found.attained()]);
                all.any(|known| known.values.iter().zip(values).all(|(a, b)| (a - b).abs() < 1e-5 * total))
            };
            assert!(
                point.is_none_or(|point| is_listed(&point.values)) || found.others.len() == 12,
                "{query}: {filled:b}"
            );
        }
    }
}

#[test]
fn the_largest_models_get_every_analysis() {
    // Sixteen groups make 64 compartments, and 160 inputs, which is more than the Sobol sequence's own dimensions allow.
    let (text, keys) = (groups(16), "until=2");
    let equilibrium = ask::<Equilibrium>(&text, keys);
    let susceptible = 1000.0 * 0.12 / 0.13;
    assert_near(equilibrium.threshold, 16.0 * 0.0003 * susceptible * 5.0 / 5.02 / 2.03, 1e-9);
    assert!(equilibrium.attained().is_stable);
    assert_eq!(equilibrium.others.len(), 1);
    assert_near(equilibrium.others[0].values[0], susceptible, 1e-6);
    let sobol = ask::<Sobol>(&text, "until=2&samples=128").table();
    let [first, last] = [0, 15].map(|g| sobol.number(&[&format!("r{g}"), &format!("gamma{g}")], "total").unwrap());
    assert!(first > 0.01 && (0.5..2.0).contains(&(last / first)), "{first} {last}");
    // The group before feeds this one, and its own rate drains it, though less than infection does.
    let prcc = ask::<Prcc>(&text, "until=2&samples=400").table();
    let end = |name, end| prcc.number(&["s3", name], end).unwrap();
    assert!(end("a2", "low") > 0.0 && end("a3", "high") < 0.0 && end("beta3", "high") < end("a3", "low"));
}

#[test]
fn a_stiff_model_has_the_sobol_indices_of_its_slow_part() {
    let shared = "time years until 5; compartment a = 1; compartment c = 0; parameter k = 0.4; parameter m = 0.3; flow c -> : m * c";
    let slow = ask::<Sobol>(&format!("{shared}; flow a -> c : k * a"), "samples=64").table();
    let stiff = format!("{shared}; compartment b = 0; flow a -> b : k * a; flow b -> c : 1e8 * b");
    let stiff = ask::<Sobol>(&stiff, "samples=64").table();
    for name in ["k", "m"] {
        assert_near(stiff.number(&["c", name], "total"), slow.number(&["c", name], "total").unwrap(), 2e-3);
    }
}

#[test]
fn equations_give_the_flows_that_they_imply() {
    let table = ask::<Explanation>(EQUATIONS, "").table();
    let infections = 0.0005 * 995.0 * 5.0;
    let flows = [
        ("S", "E", 0.7 * infections),
        ("S", "I", 0.3 * infections),
        ("I", "R", 0.5),
        ("outside", "S", 1.0),
        ("I", "outside", 0.005),
    ];
    for (from, to, rate) in flows {
        assert_near(table.number(&[from, to], "flow"), rate, 1e-12);
    }
    // A flow that the equation has too is not counted twice.
    let both = "compartment i = 1; compartment r = 0; flow i -> r : 2 * i; r' = 2 * i - r";
    assert_near(outputs_at(both, 1.0)[1], 2.0 * ((-1_f64).exp() - (-2_f64).exp()), 1e-8);
}

#[test]
fn a_control_matches_its_closed_form() {
    // The least of ∫ x + 4u²/2 under x' = −u has u = (2 − t)/4, and costs 20 − 1/3.
    let text = "time years until 2; compartment x = 10; flow x -> : u; control u cost 4; harm x";
    let control = ask::<OptimalControl>(text, "");
    assert_eq!(control.strategies.len(), 2);
    assert_near(control.best().cost, 20.0 - 1.0 / 3.0, 1e-5);
    assert_near(control.best().efforts[0][0], 0.5, 1e-3);
    assert_near(ask::<OptimalControl>(text, "cost_u=8").best().efforts[0][0], 0.25, 1e-3);
}

#[test]
fn a_stiff_control_matches_that_of_its_slow_part() {
    let shared = "time years until 5; compartment a = 10; flow -> a : 1; control u cost 30; harm a";
    let slow = ask::<OptimalControl>(&format!("{shared}; flow a -> : u * a"), "");
    let stiff =
        ask::<OptimalControl>(&format!("{shared}; compartment b = 0; flow a -> b : u * a; flow b -> : 1e6 * b"), "");
    assert!(stiff.best().converged);
    assert_near(stiff.best().cost, slow.best().cost, 1e-4 * slow.best().cost);
}

#[test]
fn goal_seeking_needs_no_named_levers() {
    let seek = ask::<Seek>("compartment x = 100; parameter k = 0.1; flow x -> : k * x", "target=x:10&by=10");
    assert_near(seek.table().number(&["k"], "change"), 10_f64.ln() - 1.0, 1e-5);
}

#[test]
fn the_starters_run_and_the_lesson_is_right() {
    for (starter, language) in starters::ALL.iter().flat_map(|starter| [(starter, "en"), (starter, "id")]) {
        assert_eq!(outline(starter.text(language)).unwrap().warnings, []);
        assert_eq!(outputs_at(starter.text(language), 2.0), outputs_at(starter.text("en"), 2.0));
    }
    let step = |step| lessons::find("compartment").unwrap().link(step).unwrap().study;
    let wasted = |text: &str| outputs_at(text, 3.0)[1];
    assert_near(wasted(&step(0).text), 70.0, 0.5);
    assert_near(wasted(&step(1).text), 102.0, 0.5);
    assert_near(wasted(&step(1).text.replace("relapse = 1.5", "relapse = 0.3")), 70.0, 0.5);
    let sobol = Sobol::of(&step(3)).unwrap().table();
    let total = |name| sobol.number(&["wasted", name], "total").unwrap();
    assert!(total("recovery") > total("onset").max(total("relapse")).max(total("healing")));
}
