//! A plan's inputs: in links and files, and when they are wrong.

use proptest::collection::{btree_map, vec};
use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;
use tumbuh::analysis::{Budget, Plan, Question};
use tumbuh::data::programmes::{Ages, Group};
use tumbuh::data::{Indicator, bundled};
use tumbuh::study::{Currency, Estimate, Link, OwnProgramme, Planning, file};

use super::{PACKAGE, at_90};
use crate::formats::mutations;
use crate::support::*;

const SAMPLE_LINKS: &str = include_str!("../../samples/plans/links.txt");

prop_compose! {
    pub fn plannings()(
        own in of(("[a-zA-Z]\\PC{0,9}", select(&Group::ALL[..]), select(&Ages::OF_PREVENTION[..]))),
        edits in btree_map(select(&["lns_poor", "food", "cash"][..]), vec(of(0.0..50.0), 6), 0..3),
        (effect, start, ramp) in (of((0.6..0.9, of(0.1..0.6), of(0.9..1.5))), of(2000.0..2050.0), 0.0..9.0),
        (currency, budget, most, weight) in (of(("[a-zA-Z:$€]{1,4}", 0.1..2e4)), of(1.0..1e12), 0.0..100.0, of(0.0..100.0)),
        [lasting, cautious, best_mix, excludes] in any::<[bool; 4]>(),
    ) -> Planning {
        let mut planning = Planning::default();
        planning.own.extend(own.map(|(name, group, ages)| ("own1".into(), OwnProgramme { name, group, ages })));
        for (id, figures) in edits {
            planning.edit(id, |edits| {
                (edits.cover, edits.today, edits.price) = (figures[0], figures[1], figures[2]);
                (edits.ramp, edits.most, edits.lock) = (figures[3], figures[4], figures[5]);
                edits.start = start;
            });
        }
        let estimate = effect.map(|(value, low, high)| (Indicator::Wasting, Estimate { value, low, high }));
        planning.edit("lns_rest", |edits| edits.effects.extend(estimate));
        planning.currency = currency.map(|(symbol, rate)| Currency { symbol, rate });
        planning.exclude = planning.own.keys().cloned().chain(["iron".into()]).filter(|_| excludes).collect();
        (planning.start, planning.ramp, planning.budget, planning.most, planning.weight) = (start, ramp, budget, most, weight);
        (planning.lasting, planning.cautious, planning.best_mix) = (lasting, cautious, best_mix);
        planning
    }
}

#[test]
fn a_bad_input_is_named() {
    let cases = [
        ("cover.lns_poor=120", "(cover.lns_poor) must be between 0 and 100, but is 120"),
        ("today.cash=-1", "(today.cash) must be between 0 and 100"),
        ("cover.food=NaN", "(cover.food) must be a number"),
        ("price.food=-5", "(food) cannot be negative"),
        ("cover.mms=60&cover.iron=40", "(mms) at 60% would reach more women than “Antenatal tablets” (iron) at 40%"),
        ("today.mms=60", "Today’s coverages do not fit"),
        ("cover.food=60&cover.lns_poor=50", "add up to more than 100%"),
        ("budget=0", "The budget must be more than zero"),
        ("budget=-3", "The budget must be more than zero"),
        ("budget=inf", "budget must be a number"),
        ("most=101", "(most) must be between 0 and 100"),
        ("cover.zinc=50", "no programme called “zinc”. Choose from: lns_poor"),
        ("effect.food.wasting=0.9", "(food) has no effect on “Wasting”"),
        ("effect.lns_poor.stunting=1.2", "(effect.lns_poor) must be between 0.05 and 1"),
        ("effect.lns_poor.stunting=0.8:0.9", "The low end of the effect"),
        ("programme.cash=all:0-59;Mine", "cannot have the id “cash”"),
        ("programme.mine=all:0-59;+", "needs a name"),
        ("lock.cash=5&exclude=cash", "both locked and excluded"),
        ("currency=Rp:0", "The exchange rate"),
        ("start.food=27", "(start.food) must be between 1900 and 2100"),
        ("model=bsir", "fitted to places’ surveys"),
        ("equations=printed", "conserving equations"),
    ];
    for (query, words) in cases {
        let refusal = refusal::<Plan>(query);
        assert!(refusal.contains(words), "{query}: {refusal}");
    }
}

#[test]
fn the_rest_of_a_plan_is_kept() {
    let (link, problems) = Link::salvage("#/plan?cover.mms=50&cover.food=120&price.iron=-1&budget=0&cover.iron=60");
    assert_eq!((link.to_string().as_str(), problems.len()), ("#/plan?cover.iron=60&cover.mms=50", 3));
}

#[test]
fn what_a_question_does_not_read_is_named() {
    let unused = |question: Question, query: &str| question.unused(&study(query)).map(|notice| notice.to_string());
    assert_eq!(unused(Question::Plan, "cover.food=5&today.cash=3&start=2030&budget=9&target=wasting:5"), None);
    assert!(unused(Question::Plan, "cautious=1&lock.cash=3").unwrap().ends_with("cautious, lock.cash."));
    assert!(unused(Question::Budget, "cover.food=5&weight=50").unwrap().ends_with("weight, cover.food."));
    assert!(unused(Question::Projection, &at_90(PACKAGE)).unwrap().ends_with(": cover.*."));
}

#[test]
fn another_place_keeps_the_plan_but_not_todays_coverage() {
    let moved = study("cover.food=60&today.food=20&today.cash=5").at_place(bundled::find("Bali").unwrap());
    assert_eq!(moved.planning, study("cover.food=60").planning);
}

#[test]
fn stored_plans_open_as_they_were_written() {
    assert_links_open_as_written(SAMPLE_LINKS);
    let stored = file::read(include_bytes!("../../samples/plans/study.json")).unwrap();
    assert_eq!(stored, Link::parse(SAMPLE_LINKS.lines().next().unwrap()).unwrap());
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_damaged_plan_gives_figures_or_a_cause(
        bytes in select(SAMPLE_LINKS.lines().collect::<Vec<_>>()).prop_flat_map(|line| mutations(line.into())),
    ) {
        let study = Link::salvage(&String::from_utf8_lossy(&bytes)).0.study;
        // A number that is not finite would not survive the trip from the worker.
        match Question::Budget.ask(&study, &|_| {}) {
            Ok(answer) => prop_assert!(serde_json::from_str::<Budget>(&answer.to_json()).is_ok()),
            Err(cause) => prop_assert!(!cause.to_string().contains('⟦')),
        }
    }
}
