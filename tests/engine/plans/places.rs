//! Plans for real places, and for places that lack something.

use rayon::prelude::*;
use tumbuh::analysis::{Analysis, Budget, Plan};
use tumbuh::data::{Indicator, Place, Survey, bundled};
use tumbuh::study::{Method, Study};

use super::{PACKAGE, at_90};
use crate::outside::places;
use crate::support::*;

fn check_place(place: &Place, method: Method) {
    let (mut own, name) = (study(&at_90(PACKAGE)).at_place(place).with_method(method), &place.name);
    own.until = Some(2100.0);
    let plan = Plan::of(&own).unwrap_or_else(|cause| panic!("{name}: {cause}"));
    assert_eq!(
        serde_json::from_str::<Plan>(&serde_json::to_string(&plan).unwrap()).ok().as_ref(),
        Some(&plan),
        "{name}"
    );
    let cautious = &plan.courses[0].projection;
    for (output, gain, parts) in [(0, &plan.total.stunting, 0.1..0.35), (1, &plan.total.wasting, 0.35..0.65)] {
        let [without, with] = [0, 1].map(|path| cautious.value_at(path, output, 2100.0));
        assert!(parts.contains(&(gain.points / without)) || without < 0.01, "{name}: {gain:?} of {without}");
        assert!((without - with - gain.points).abs() < 0.002, "{name}: {without} {with} {gain:?}");
    }
    assert!(plan.courses.iter().all(|course| course.value <= course.baseline + 1e-6), "{name}");
    assert!((10.0..120.0).contains(&(plan.total.cost / plan.children)), "{name}: {}", plan.total.cost);

    own.planning.budget = Some(plan.total.cost);
    let best = Budget::of(&own).unwrap_or_else(|cause| panic!("{name}: {cause}")).plan.total;
    assert!(best.gain(plan.aim).points >= plan.total.gain(plan.aim).points - 1e-3, "{name}");
}

fn check_all(places: &[Place], method: Method) {
    let is_surveyed = |place: &&Place| place.surveys.iter().any(Survey::measures_undernutrition);
    let fails = |place: &&Place| std::panic::catch_unwind(|| check_place(place, method)).is_err();
    let faults: Vec<_> = places.par_iter().filter(is_surveyed).filter(fails).map(|place| &place.name).collect();
    assert!(faults.is_empty(), "{faults:?}");
}

#[test]
fn every_bundled_place() {
    for method in [Method::Trend, Method::Constant] {
        check_all(&bundled::all().cloned().collect::<Vec<_>>(), method);
    }
}

#[test]
#[ignore = "needs TUMBUH_OUTSIDE"]
fn every_country_and_district() {
    check_all(&places(&["world-surveys.csv"]), Method::Trend);
    check_all(&places(&["indonesia-districts.csv"]), Method::Trend);
}

#[test]
fn a_place_with_no_population_is_answered_for_a_thousand_children() {
    let plan = |more: &str| run::<Plan>(&format!("place=X&survey=2024:30&cover.lns_poor=90&{more}"));
    let (nominal, counted) = (plan(""), plan("population=25000"));
    assert!(says(&nominal, "plan-no-population") && !says(&counted, "plan-no-population"));
    assert_near(nominal.total.cost, 200.0 * 0.4 * 0.9 * 52.0, 1e-6);
    assert_near(counted.total.cost, 25.0 * nominal.total.cost, 1e-6);
    // However old its surveys, a place has today's children.
    assert_eq!(run::<Plan>("place=X&survey=2005:30&populations=2005:900,2024:1500").children, 1500.0);
}

#[test]
fn a_programme_says_when_its_indicator_was_never_surveyed() {
    let borrowers = |query: &str| {
        let rows = run::<Plan>(query).rows.into_iter().filter(|row| row.borrowing.is_some());
        rows.map(|row| row.programme).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(borrowers(""), "");
    assert_eq!(borrowers("place=Aceh&edition=2"), "iron mms energy_protein");
    assert_eq!(borrowers("place=X&survey=2024:30::::9"), "lns_poor lns_rest cash treat_moderate treat_severe");
    assert_eq!(borrowers("place=X&survey=2024::9:2::9"), "lns_poor lns_rest counselling food cash");
    assert!(says(&run::<Plan>("place=X&survey=2024:30&cover.treat_severe=5"), "plan-borrows"));

    let wasting_only = study("place=X&survey=2024::9&budget=5000");
    assert_eq!(Budget::of(&wasting_only).unwrap().plan.aim, Indicator::Wasting);
    assert!(refusal::<Budget>("place=X&survey=2024:30&budget=5000&weight=50").contains("Wasting: Tumbuh has no data"));
}

#[test]
fn rare_and_extreme_prevalences_give_sound_figures() {
    // Trials of cash found wasting 1.31 points lower, which is more than this place has.
    let rare = run::<Plan>("place=X&survey=2024:1:0.6:0&cover.cash=100");
    assert!(says(&rare, "programme-limited"));
    assert_near(rare.total.wasting.points, 0.4 * 0.6 * 0.5, 1e-6);
    // A survey that found no severe case does not make their treatment free.
    assert!(run::<Plan>("place=X&survey=2020:30:9:3&survey=2024:30:9:0&cover.treat_severe=90").total.cost > 500.0);
    // The supplement lowers all wasting by 14%, even where nearly all of it is severe.
    let severe = run::<Plan>("place=X&survey=2024:30:10:8&cover.lns_poor=100&cover.lns_rest=100");
    assert_near(severe.total.wasting.points, 0.3 * 0.14 * 10.0, 1e-3);
    for surveys in ["0:0:0", "100:100:100", "95:60:60:40:100", "20:5:0:0:0"] {
        let own: Study = study(&format!("place=X&survey=2024:{surveys}&budget=9000&{}", at_90(PACKAGE)));
        let budget = Budget::of(&own).unwrap_or_else(|cause| panic!("{surveys}: {cause}"));
        assert_eq!(
            serde_json::from_str::<Budget>(&serde_json::to_string(&budget).unwrap()).ok(),
            Some(budget),
            "{surveys}"
        );
        assert!(Plan::of(&own).unwrap().total.stunting.points >= 0.0);
    }
}
