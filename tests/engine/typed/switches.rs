//! Every solver stops where a typed model switches. The right values are closed forms.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, OptimalControl, Projection, Seek, Sobol};
use tumbuh::solve::{adaptive, fixed};
use tumbuh::study::Study;

use super::support::*;
use crate::support::*;

/// Each has an area of `length`, around or from `day`.
const WINDOWS: [&str; 8] = [
    "pulse(day, length)",
    "step(t - day) * step(day + length - t)",
    "step(t - day) - step(t - day - length)",
    "step(length^2 / 4 - (t - day)^2)",
    "max(0, 1 - abs(t - day) / length)",
    "max(min(1 + (t - day) / length, 1 - (t - day) / length), 0)",
    "exp(-pi * ((t - day) / length)^2)",
    "step(step(t - day) - step(t - day - length) - 0.5)",
];

proptest! {
    #![proptest_config(seeded(120))]

    /// A compartment that counts the days makes each switch one on the state.
    #[test]
    fn no_window_is_too_short(window in 0..WINDOWS.len(), day in 500.0..3000.0_f64, power in -2.0..1.5_f64, on_the_state: bool) {
        let (length, clock) = (10_f64.powf(power), if on_the_state { "clock" } else { "t" });
        let window = WINDOWS[window].replace("(t ", &format!("({clock} ")).replace("- t)", &format!("- {clock})"));
        let text = format!(
            "time days until 3650; compartment x = 1; compartment clock = 0; clock' = 1; parameter day = {day}; \
             parameter length = {length}; flow x -> : x / length * ({window})"
        );
        let run = outlook_of(&text);
        assert_close(&adaptive::states(&run, &[3650.0]).unwrap()[0][..1], &[(-1_f64).exp()], 1e-6);
        assert_close(&fixed::trajectory(&run, &[3650.0], 0.4).unwrap()[0][..1], &[(-1_f64).exp()], 1e-6);
    }

    #[test]
    fn a_difference_equation_switches_on_the_step_that_is_meant(tenths in 1..10_u8, first in 1..9_u8, steps in 1..9_u8) {
        let [step, start, length] = [1, first, steps].map(|count| f64::from(count * tenths) / 10.0);
        let text = format!("time days until 20 step {step}; compartment x = 0; flow -> x : pulse({start}, {length})");
        assert_close(&outputs_at(&text, 20.0), &[length], 1e-12);
    }
}

#[test]
fn a_campaign_of_five_days_vaccinates_in_every_analysis() {
    let at_the_end = lines(&case("short-pulse", "times=3650"));
    assert_close(&at_the_end.paths[0].values[0], &[1000.0 * (-1.5_f64).exp(), 776.869_839_85], 1e-9);
    let sobol = Sobol::of(&case("short-pulse", "samples=128")).unwrap().table();
    assert_near(sobol.number(&["v", "day"], "total"), 0.0, 1e-9);
    assert_near(sobol.number(&["v", "len"], "total"), 0.5, 0.03);
    let seek = Seek::of(&case("short-pulse", "target=s:100&by=3650&lever=len")).unwrap();
    assert_near(seek.needs[0].change, 10_f64.ln() / 1.5 - 1.0, 1e-6);
    let moved = lines(&case("short-pulse", "scenario=day:0.5;Later&times=1400,1600"));
    assert_close(&[moved.value_at(1, 1, 1400.0), moved.value_at(1, 1, 1600.0)], &[0.0, 776.869_839_85], 1e-9);
}

#[test]
fn a_pulse_that_comes_every_year_is_met_every_year() {
    let yearly = "time years until 50; compartment x = 0; flow -> x : step(cos(2 * pi * t) - cos(pi / 1000))";
    assert_close(&outputs_at(yearly, 50.0), &[0.05], 1e-9);
    let smooth = "time years until 50; compartment x = 0; flow -> x : (1 - cos(2 * pi * t))^2";
    assert_close(&outputs_at(smooth, 50.0), &[75.0], 1e-9);
}

#[test]
fn a_difference_equation_says_when_it_steps_over_a_pulse() {
    assert_close(&lines(&case("late-step", "times=1.2,3")).paths[0].values.concat(), &[0.3, 2.1], 1e-12);
    let said = |pulse: &str| {
        beside_the_answer(&ask::<Projection>(&format!("time days step 1; compartment x = 0; flow -> x : {pulse}"), ""))
    };
    assert!(said("pulse(3.2, 0.5)").contains("turns on at time 3.2 and off again"));
    assert_eq!(said("pulse(3, 0.5)") + &said("pulse(3.8, 0.5)") + &said("step(t - 3.2) + step(t - 3.4)"), "");
}

#[test]
fn a_switch_holds_a_state_that_both_sides_push_back() {
    assert_near(lines(&case("switch-at-zero", "times=50")).value_at(0, 0, 50.0), 0.0, 1e-9);
    assert_near(lines(&case("switch-at-zero", "times=50")).value_at(0, 1, 50.0), 150.0, 1e-7);
    // The queue is empty from day 4 until arrivals outrun the clinic on day 10. Meanwhile it treats them as they come.
    let clinic = "compartment sick = 16; output treated = 5 * step(sick); sick' = t / 2 - treated";
    assert_near(outputs_at(clinic, 7.0)[1], 3.5, 1e-9);
    assert_close(&outputs_at(clinic, 14.0), &[4.0, 5.0], 1e-8);
    let two_ways =
        "compartment x = 0; compartment y = 9; x' = 2 * step(3 - x) - step(2 * x - 6); y' = x / 4 - step(y - x)";
    assert_close(&outputs_at(two_ways, 30.0), &[3.0, 3.0], 1e-9);
}

#[test]
fn a_switch_that_acts_with_a_delay_holds_its_limit_too() {
    let text = "time days until 300; compartment s = 9999; compartment e = 0; compartment i = 1; compartment r = 0; \
        flow s -> e : 3e-5 * s * i * (1 - 0.8 * step(i - 50)); flow e -> i : 0.3 * e; flow i -> r : 0.1 * i";
    // Five recover each day while fifty are ill, and as many fall ill.
    let [earlier, later] = [250.0, 300.0].map(|time| outputs_at(text, time));
    assert_close(&[later[2], later[3] - earlier[3]], &[50.0, 250.0], 1e-5);
}

#[test]
fn what_has_died_out_does_not_grow_below_zero() {
    let cured = "time days until 900; compartment i = 1; i' = 0.2 * i - 0.5 * step(i)";
    assert_near(outputs_at(cured, 900.0)[0], 0.0, 1e-12);
    let deep = "time days until 1600; compartment i = 1; i' = (t - 800) / 400 * i";
    assert!((0.0..f64::INFINITY).contains(&outputs_at(deep, 1000.0)[0]));
    // Below zero, this model would grow.
    let stiff = "time days; compartment s = 990; compartment q = 0; compartment i = 10; compartment r = 0; \
        flow s -> q : 0.3181 * s * i / 1000; flow q -> i : 4284 * q; flow i -> r : 0.1357 * i + 0.2 * abs(i)";
    assert_near(outputs_at(stiff, 300_000.0)[2], 0.0, 1e-12);
    assert!(Seek::of(&typed(TROUGHS, "")).is_ok());
}

#[test]
fn nobody_infected_stays_nobody() {
    let text = "time days until 3000; compartment s = 1000; compartment v = 0; compartment i = 0; flow s -> v : 1e4 * s; \
        flow v -> s : 3e4 * v; flow s -> i : 0.01 * s * i; flow i -> v : i";
    assert_eq!(outputs_at(text, 3000.0)[2], 0.0);
}

#[test]
fn an_optimal_control_acts_inside_a_pulse() {
    let control = OptimalControl::of(&case("control-pulse", "")).unwrap();
    // The best effort is (100 − t)/100 during the pulse, and nothing outside it.
    assert_near(control.best().cost, 49.5 - (50_f64.powi(3) - 49_f64.powi(3)) / 600.0, 1e-5);
    assert_near(control.best().efforts[0].iter().copied().fold(0.0, f64::max), 0.5, 1e-3);
    assert!(control.best().converged);
}

#[test]
fn an_optimal_control_knows_that_it_can_put_off_a_switch() {
    // Harm starts once x reaches 1, at time T = 1/(1 − u). The cost (4 − T)²/2 + 20·u²·T/2 is least for some steady u.
    let text = "time years until 4; compartment x = 0; compartment y = 0; x' = 1 - u; y' = step(x - 1); control u cost 20; harm y";
    let cost = |u: f64| (4.0 - 1.0 / (1.0 - u)).powi(2) / 2.0 + 10.0 * u * u / (1.0 - u);
    let least = (0..500).map(|thousandths| cost(f64::from(thousandths) / 1000.0)).fold(f64::MAX, f64::min);
    assert_near(ask::<OptimalControl>(text, "").best().cost, least, 2e-3);
}

#[test]
fn a_calendar_year_can_be_written_and_is_not_taken_for_t() {
    assert!(beside_the_answer(&lines(&case("calendar-time", ""))).contains("For the year 2030, write year(2030)"));
    let text =
        |switch: &str| format!("time years from 2025 until 2045; compartment w = 100; flow w -> : 0.1 * w * {switch}");
    for switch in ["step(year - 2030)", "step(t - year(2030))", "pulse(year(2028), 15)", "step(t - 5)"] {
        assert_close(&outputs_at(&text(switch), 2045.0), &[100.0 * (-1.5_f64).exp()], 1e-9);
        assert_eq!(lines(&typed(&text(switch), "")).notices, []);
    }
    assert!(beside_the_answer(&lines(&typed(&text("pulse(2030, 1)"), ""))).contains("year(2030)"));
    let undated = Study::of_text("compartment x = 1\nx' = year").unwrap_err();
    assert!(undated.to_string().contains("needs a clock in calendar years"));
}

#[test]
fn a_text_keeps_its_own_year_and_pulse() {
    let text = "compartment x = 0; parameter year = 2; parameter pulse = 3; flow -> x : year * pulse * pulse(1, year)";
    assert_close(&outputs_at(text, 20.0), &[12.0], 1e-12);
}

#[test]
fn a_decimal_comma_among_values_is_questioned() {
    assert!(beside_the_answer(&lines(&case("decimal-comma", ""))).contains("write 0.2"));
    for rate in ["max(0,2*x)", "min(5, 0, 2*x)", "min(5,0.5,x)", "x # min(1,2,3)"] {
        assert_eq!(beside_the_answer(&lines(&typed(&format!("compartment x = 1; flow x -> : {rate}"), ""))), "");
    }
}
