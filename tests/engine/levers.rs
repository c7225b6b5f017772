//! Scenarios and goal seeking.

use tumbuh::analysis::outlook::Arrival;
use tumbuh::analysis::{Analysis, Cohort, Projection, Seek};
use tumbuh::models::COMPARTMENTAL;
use tumbuh::solve::{adaptive, fixed};
use tumbuh::study::goals;
use tumbuh::study::{Lever, Scenario};

use crate::support::*;

#[test]
fn a_programme_that_starts_and_stops_matches_the_exact_solution() {
    // With alpha at zero, stunting relaxes exponentially towards onset / (onset + exits).
    let relax = |share: f64, onset: f64, years: f64| {
        let rate = onset + 0.0025 + 0.20097;
        onset / rate + (share - onset / rate) * (-rate * years).exp()
    };
    let at_stop = relax(relax(0.198, 0.0442, 2.3), 0.0442 * 0.4, 4.4);
    let projection =
        lines(&study("preset=published&alpha=0&scenario=lambda_0:-0.6:2026.3::2030.7;Stops&times=2030.7,2035"));
    assert_near(projection.paths[1].values[0][0], 100.0 * at_stop, 1e-6);
    assert_near(projection.paths[1].values[1][0], 100.0 * relax(at_stop, 0.0442, 4.3), 1e-6);
}

#[test]
fn a_ramp_matches_the_exact_solution() {
    // With no exits either, the share not stunted falls by the integral of the onset.
    let projection = lines(&study(
        "preset=published&alpha=0&phi_s=0&mu=0&delta=0&scenario=lambda_0:-0.5:2025:4;Ramp&times=2027,2030",
    ));
    for (values, years) in projection.paths[1].values.iter().zip([1.0 + 2.0 * 0.875, 1.0 + 4.0 * 0.75 + 0.5]) {
        assert_near(values[0], 100.0 - 80.2 * f64::exp(-0.0442 * years), 1e-6);
    }
}

#[test]
fn a_found_lever_reaches_its_target_about_half_the_time() {
    let seek = run::<Seek>("");
    assert_eq!((seek.goal.value, seek.goal.by), (14.2, 2029.0));
    assert_near(seek.required_aarr, 1.0 - (14.2_f64 / 19.8).powf(0.2), 1e-9);
    let change = seek.needs.iter().find(|need| need.lever == "lambda_0").unwrap().change;
    let prospects = run::<Seek>(&format!("scenario=lambda_0:{change};Found")).prospects;
    assert!(prospects[0].arrives.is_none() && prospects[0].chance.unwrap() < 0.05);
    assert_near(prospects[1].arrives, 2029.0, 0.03);
    assert_near(prospects[1].chance, 0.5, 0.1);
}

#[test]
fn a_target_that_is_met_already_needs_no_change() {
    let seek = run::<Seek>("preset=published&target=stunting:30&by=2030&lever=lambda_0");
    assert_eq!(seek.table().to_csv(), "lever,change,reachable\nlambda_0,0,true\n");
}

#[test]
fn the_global_target_counts_children() {
    let goal = |query: &str| {
        goals::official(&study(query))
            .into_iter()
            .find(|goal| goal.output == "stunting" && goal.by == 2030.0)
            .map(|goal| goal.value)
    };
    // Indonesia: 36.7% of 24.3 million in 2012, less 40%, among 21.6 million.
    assert_near(goal(""), 36.667 * 0.6 * 24.3 / 21.6, 0.06);
    // No place is asked for less stunting than a healthy population has.
    assert_eq!(goal("place=X&survey=2012:1.5"), Some(2.5));
    assert_eq!((goal("place=X&survey=2010:32&survey=2014:28"), goal("place=X&survey=2020:30")), (Some(18.0), None));
}

#[track_caller]
fn assert_same_path(found: &[Vec<f64>], wanted: &[Vec<f64>]) {
    for (found, wanted) in found.iter().flatten().zip(wanted.iter().flatten()) {
        assert_near(*found, *wanted, 1e-5 * wanted.abs() + 1e-6);
    }
}

/// The first scenario of one study, against the baseline of another.
#[track_caller]
fn assert_acts_as(scenario: &str, held: &str) -> Projection {
    let projection = lines(&study(scenario));
    assert_same_path(&projection.paths[1].values, &lines(&study(held)).paths[0].values);
    projection
}

#[test]
fn a_lever_stops_at_its_parameters_limit() {
    let stopped = assert_acts_as("model=tb-stunting&u2=0.6&scenario=u2:0.7;a", "model=tb-stunting&u2=1");
    assert!(says(&stopped, "lever-at-limit") && stopped.paths[1].values.iter().all(|values| values[6] > 0.0));
    assert_acts_as("model=tb-stunting&u1=0.5&scenario=u1:0.5,u1:0.5;Both", "model=tb-stunting&u1=1");
    assert_acts_as("preset=published&scenario=q_w:100;a", "preset=published&q_w=1");
    // The ramp meets the limit half way, and a shorter one ends there.
    let ramps = lines(&study("model=tb-stunting&u2=0.5&scenario=u2:2:0:4;Long&scenario=u2:1:0:2;Short"));
    assert_same_path(&ramps.paths[1].values, &ramps.paths[2].values);
}

#[test]
fn a_lever_lifts_a_zero() {
    let lifted = assert_acts_as("model=tb-stunting&scenario=u1:0.4;a", "model=tb-stunting&u1=0.4");
    assert!(says(&lifted, "lever-from-zero"));
    // A rate that was switched off comes back in parts of its default.
    assert_acts_as("preset=published&phi_s=0&scenario=phi_s:2;a", "preset=published&phi_s=0.005");
    let late = lines(&study("model=tb-stunting&times=3,6&scenario=u1:0.4:3;Late"));
    assert_same_path(&late.paths[1].values[..1], &late.paths[0].values[..1]);

    // A new course also reaches children whom a standing one has passed, so the two agree once those have grown up.
    for when in ["preset=published&times=24", "times=60"] {
        let cohort =
            |query| run::<Cohort>(&format!("model=child-cohort&children=1200&{when}&{query}")).projection.paths;
        assert_eq!(cohort("scenario=zinc_coverage:0.5;a")[1].values, cohort("zinc_coverage=0.5")[0].values);
    }

    let need = run::<Seek>("model=tb-stunting&lever=u1").needs.remove(0);
    assert!(need.reachable && need.change > 0.0 && need.change < 1.0);
    assert_near(lines(&study(&format!("model=tb-stunting&u1={}", need.change))).value_at(0, 6, 15.0), 750.0, 0.01);
}

#[test]
fn a_lever_is_tried_both_ways() {
    // Overweight falls when more children become wasted, which no programme would aim for.
    let need = run::<Seek>("preset=published&target=overweight:12&by=2045&lever=gamma_nw").needs.remove(0);
    assert!(need.reachable && need.change > 0.0);
    let unlabelled = run::<Seek>("preset=published&target=stunting:18.4&by=2045&lever=alpha,delta").needs;
    assert!(unlabelled.iter().all(|need| need.reachable) && unlabelled[0].change < 0.0 && unlabelled[1].change > 0.0);
}

#[test]
fn a_lever_on_a_trend_acts_only_from_its_start() {
    // With no exits, the share not stunted falls by the integral of the onset.
    let query = "preset=published&alpha=0&phi_s=0&mu=0&delta=0&lambda_trend=0.02";
    let run = &lines(&study(&format!("{query}&scenario=lambda_trend:4:2030::2035;Push&times=2030,2035,2040"))).paths[1];
    let (mut onset, mut hazard) = (0.0442, 0.0);
    for (values, (trend, years)) in run.values.iter().zip([(0.02_f64, 6.0), (0.1, 5.0), (0.02, 5.0)]) {
        let left = (-trend * years).exp();
        (hazard, onset) = (hazard + onset * (1.0 - left) / trend, onset * left);
        assert_near(values[0], 100.0 - 80.2 * f64::exp(-hazard), 1e-6);
    }
}

#[test]
fn both_solvers_follow_ramps_on_trends() {
    let ramp = |name: &str| Lever { start: Some(2027.0), ramp: 4.0, end: Some(2038.0), ..Lever::step(name, 3.0) };
    let scenario = Scenario { name: "Ramps".into(), levers: vec![ramp("lambda_trend"), ramp("gamma_trend")] };
    let (run, times) = (scenario.applied_to(&outlook("trend=1")).unwrap(), [2029.0, 2045.0]);
    assert_same_path(&fixed::trajectory(&run, &times, 0.1).unwrap(), &adaptive::trajectory(&run, &times).unwrap());
}

#[test]
fn every_models_own_scenarios_help() {
    for spec in COMPARTMENTAL.iter().map(|model| model.spec()) {
        let projection = lines(&study(&format!("model={}", spec.id)));
        let end = |scenario| projection.value_at(scenario, spec.output(spec.charted[0]).unwrap(), projection.end());
        assert!((1..projection.paths.len()).all(|scenario| end(scenario) < end(0)), "{}", spec.id);
    }
}

#[test]
fn both_views_say_that_a_small_push_to_a_slow_service_backfires() {
    assert!(says(&lines(&study("model=bsir&scenario=gamma_4:0.5;Half")), "scenario-backfires"));
    let seek = run::<Seek>("model=bsir&lever=gamma_4");
    assert!(
        says(&seek, "seek-worse-on-the-way")
            && !says(&run::<Seek>("model=bsir&lever=gamma_1"), "seek-worse-on-the-way")
    );
    let tried = lines(&study(&format!("model=bsir&scenario=gamma_4:{};Found", seek.needs[0].change)));
    assert!(!says(&tried, "scenario-backfires"));
    assert_near(tried.value_at(1, 1, 10.0), seek.goal.value, 1e-4);
}

#[test]
fn a_target_counts_as_reached_only_while_it_is_kept() {
    let query = "preset=published&target=stunting:14.2&by=2029&scenario=lambda_0:-0.44;Lasts\
        &scenario=lambda_0:-0.44:::2029;Stops&scenario=lambda_0:-0.1;Small";
    let (seek, projection) = (run::<Seek>(query), lines(&study(query)));
    let wanted = [Arrival::Never, Arrival::From(2029.0), Arrival::Until(2029.0), Arrival::Never];
    for (at, wanted) in wanted.into_iter().enumerate() {
        assert_eq!((seek.prospects[at].arrival, projection.arrival(at, 0, 14.2)), (wanted, wanted));
    }
    let rising = run::<Seek>("preset=published&lambda_0=0.1&target=stunting:19.8").prospects.remove(0);
    assert_eq!((rising.arrival, rising.arrives), (Arrival::Until(2024.0), None));
}

#[test]
fn only_a_changed_value_makes_a_what_if() {
    let changed = study("trend=1&future.lambda_0=0.02&alpha=2&cost_1=5");
    assert_eq!(changed.before_what_if(), Some(study("trend=1&cost_1=5")));
    let others = ["trend=1&cost_1=5", "preset=published&alpha=2", "trend=1&scenario=phi_w:1;Treat"];
    assert!(changed.is_what_if() && !others.iter().any(|query| study(query).is_what_if()));
}
