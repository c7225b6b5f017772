//! A plan over time: the model's own run must end where the evidence says.

use proptest::prelude::*;
use tumbuh::analysis::{Analysis, Plan};
use tumbuh::study::{Scenario, Study};

use super::{PACKAGE, at_90};
use crate::support::*;

#[test]
fn the_package_still_misses_indonesias_target() {
    let plan = run::<Plan>(&format!("trend=1&{}", at_90(PACKAGE)));
    let [level, forecast] = &plan.courses[..] else { panic!("a place has two futures") };
    assert_eq!((plan.goal.value, plan.goal.by), (14.2, 2029.0));
    assert!(level.value > forecast.value && forecast.range.low > 14.2 && forecast.range.holds(forecast.value));
    assert_eq!(forecast.baseline_chance, lines(&study("trend=1")).chance(0, 0, 2029.0, 14.2));
    assert!(
        forecast.baseline_chance < forecast.chance && forecast.chance < Some(0.5) && level.chance < forecast.chance
    );
}

#[test]
fn nothing_changes_before_the_start_and_a_ramp_delays_the_rest() {
    let fall = |timing: &str, year| {
        let projection = &run::<Plan>(&format!("method=level&cover.counselling=90&{timing}")).courses[0].projection;
        projection.value_at(0, 0, year) - projection.value_at(1, 0, year)
    };
    assert_near(fall("start=2030", 2030.0), 0.0, 1e-6);
    assert_near(fall("start=2026&start.counselling=2030", 2035.0), fall("start=2025", 2030.0), 1e-5);
    assert!(fall("start=2030&ramp=4", 2035.0) < fall("start=2031", 2035.0));
    // A change takes the model about five years to deliver two thirds of.
    assert_near(fall("start=2025", 2030.0) / fall("start=2025", 2045.0), 0.71, 0.02);
    assert!(says(&run::<Plan>("cover.food=50&start=2010"), "plan-starts-early"));
    assert!(says(&run::<Plan>("cover.food=50&start=2029"), "plan-starts-late"));
}

#[test]
fn a_plan_as_a_scenario_follows_the_same_course() {
    let timings =
        PACKAGE.split(' ').enumerate().map(|(at, id)| format!("start.{id}={}&ramp.{id}={}", 2032 - at, at % 3));
    let own = study(&format!("place=Aceh&{}&{}", at_90(PACKAGE), timings.collect::<Vec<_>>().join("&")));
    let plan = Plan::of(&own).unwrap();
    let scenario = Scenario { name: "Plan".into(), levers: plan.levers };
    assert_eq!(
        lines(&Study { scenarios: Some(vec![scenario]), ..own }).paths[1].values,
        plan.courses[1].projection.paths[1].values
    );
}

#[test]
fn an_empty_plan_changes_nothing_and_offers_the_package() {
    let plan = run::<Plan>("today.cash=30&cover.cash=20");
    assert!(plan.levers.is_empty() && plan.total.cost == 0.0 && plan.total.stunting.points == 0.0);
    assert!(says(&plan, "coverage-under-today"));
    assert_near(plan.package.unwrap().total.cost, 486.2e6, 5e4);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_model_comes_to_rest_where_the_evidence_says(
        (stunting, wasting, severe_part) in (3.0..60.0, 1.0..25.0, 0.05..0.7),
        coverages in prop::array::uniform11(0.0..50.0),
        starts in prop::array::uniform11(2024.0..2035.0),
    ) {
        let mut own = study(&format!("place=X&survey=2024:{stunting}:{wasting}:{}&until=2100", severe_part * wasting));
        for (at, programme) in own.planning.programmes().iter().enumerate() {
            let cover = coverages[at] + if programme.id == "iron" { 50.0 } else { 0.0 };
            own.planning.edit(&programme.id, |edits| (edits.cover, edits.start) = (Some(cover), Some(starts[at])));
        }
        let plan = Plan::of(&own).unwrap();
        let projection = &plan.courses[0].projection;
        for (output, gain) in [&plan.total.stunting, &plan.total.wasting].into_iter().enumerate() {
            let fall = projection.value_at(0, output, 2100.0) - projection.value_at(1, output, 2100.0);
            prop_assert!((fall - gain.points).abs() < 1e-3, "{fall} {gain:?}");
        }
    }
}
