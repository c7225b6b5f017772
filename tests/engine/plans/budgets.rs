//! The best mix for a budget, and the least budget for a target.

use rayon::prelude::*;
use tumbuh::analysis::{Analysis, Budget, Plan};
use tumbuh::data::programmes::CATALOGUE;
use tumbuh::study::Study;

use crate::support::*;

/// Gives a study in which a budget may buy only these programmes.
fn only(query: &str, ids: [&str; 3]) -> Study {
    let mut study = study(query);
    study.planning.exclude =
        CATALOGUE.iter().map(|own| own.id.clone()).filter(|id| !ids.contains(&id.as_str())).collect();
    study
}

/// Gives every plan of three programmes on a grid from today's coverage to 90%, where they can hold together.
fn exhaustive(study: &Study, ids: [&str; 3]) -> Vec<Plan> {
    const STOPS: usize = 7;
    let plan = |index: usize| {
        let mut study = study.clone();
        for (id, stop) in ids.into_iter().zip([index % STOPS, index / STOPS % STOPS, index / STOPS / STOPS]) {
            let today = study.planning.today(id);
            study
                .planning
                .edit(id, |edits| edits.cover = Some(today + (90.0 - today) * stop as f64 / (STOPS - 1) as f64));
        }
        Plan::of(&study).ok()
    };
    (0..STOPS.pow(3)).into_par_iter().filter_map(plan).collect()
}

const SMALL_CASES: [(&str, [&str; 3]); 4] = [
    ("trend=1", ["lns_poor", "food", "cash"]),
    ("place=Aceh&today.iron=40&today.mms=10", ["iron", "mms", "energy_protein"]),
    ("place=X&survey=2024:45:20:8&today.treat_severe=30", ["lns_rest", "treat_moderate", "treat_severe"]),
    ("place=Bali&price.counselling=30&lasting=0", ["lns_rest", "counselling", "treat_moderate"]),
];

#[test]
fn no_plan_of_an_exhaustive_search_beats_the_best_mix() {
    for (query, ids) in SMALL_CASES {
        let mut study = only(query, ids);
        let plans = exhaustive(&study, ids);
        assert!(plans.len() > 100);
        for (rival, weight) in plans.iter().skip(1).step_by(9).zip([0.0, 100.0, 30.0].into_iter().cycle()) {
            let budget = rival.total.cost;
            (study.planning.budget, study.planning.weight) = (Some(budget), Some(weight));
            let gain = |plan: &Plan| {
                ((100.0 - weight) * plan.total.stunting.points + weight * plan.total.wasting.points) / 100.0
            };
            let searched = plans.iter().filter(|plan| plan.total.cost <= budget).map(gain).fold(0.0, f64::max);
            let best = Budget::of(&study).unwrap().plan;
            // Its last programme is rounded down to a hundredth of a point of coverage.
            assert!(gain(&best) >= searched * (1.0 - 1e-3), "{query} {budget} {weight}: {} < {searched}", gain(&best));
            assert!(best.total.cost <= budget * (1.0 + 1e-9));
        }
    }
}

#[test]
fn no_plan_of_an_exhaustive_search_reaches_a_target_for_less() {
    let ids = ["counselling", "lns_rest", "treat_moderate"];
    let mut study = only("method=level&by=2031&start.counselling=2030&ramp.counselling=3&start=2025", ids);
    let plans = exhaustive(&study, ids);
    let level = plans[0].courses[0].baseline;
    let lowest = plans.iter().map(|plan| plan.courses[0].value).fold(level, f64::min);
    for target in [0.1, 0.4, 0.7, 0.95].map(|part| level - part * (level - lowest)) {
        study.target = Some(("stunting".into(), target));
        let reaching = plans.iter().filter(|plan| plan.courses[0].value <= target);
        let searched = reaching.map(|plan| plan.total.cost).reduce(f64::min).unwrap();
        let least = Budget::of(&study).unwrap();
        assert!(
            least.least[0].reaches && least.plan.total.cost <= searched,
            "{target}: {:?} {searched}",
            least.least[0]
        );
        assert_near(least.plan.courses[0].value, target - 0.0005, 0.0006);
    }
}

#[test]
fn a_target_is_met_already_or_out_of_reach() {
    let met = run::<Budget>("place=Bali");
    assert!(met.plan.is_empty() && met.least.iter().all(|least| least.reaches && least.cost == 0.0));
    let missed = run::<Budget>("trend=1");
    assert!(missed.least.iter().all(|least| !least.reaches && least.value > 14.2));
    assert_near(missed.plan.total.cost, missed.curve.last().unwrap().0, 1.0);
    assert!(run::<Budget>("trend=1&start=2030").plan.is_empty());
    // With no official target, the example is one that the forecast does not meet by itself.
    let example = run::<Budget>("place=X&survey=2001:52").plan;
    assert!(!example.is_empty() && example.goal.value < example.courses[1].baseline);
}

#[test]
fn the_same_budget_gives_the_same_plan_whatever_the_seed_or_the_users_own_plan() {
    let mix = |query: &str| run::<Budget>(query).plan.rows.iter().map(|row| row.coverage).collect::<Vec<_>>();
    assert_eq!(mix("budget=3e8"), mix("budget=3e8&seed=7&cover.cash=50"));
    assert_eq!(run::<Budget>("budget=3e8"), run::<Budget>("budget=3e8"));
}

#[test]
fn the_curve_rises_from_nothing_to_everything_and_agrees_with_each_budget() {
    let budget = run::<Budget>("budget=1e12");
    assert_eq!(budget.curve[0], (0.0, 0.0));
    assert!(budget.curve.windows(2).all(|pair| pair[0].0 < pair[1].0 && pair[0].1 <= pair[1].1));
    assert_near(budget.curve.last().unwrap().1, budget.gain, 1e-9);
    let (sum, gain) = budget.curve[9];
    assert_near(run::<Budget>(&format!("budget={sum}")).gain, gain, 1e-4);
    let yields: Vec<_> =
        budget.steps.windows(2).map(|pair| (pair[1].gain - pair[0].gain) / (pair[1].cost - pair[0].cost)).collect();
    assert!(yields.len() > 5 && yields.windows(2).all(|pair| pair[0] > pair[1]));
}

#[test]
fn locks_exclusions_and_caps_are_kept() {
    let coverage = |query: &str, id| run::<Budget>(query).table().number(&[id], "coverage").unwrap();
    assert_eq!(coverage("budget=1e8&lock.treat_severe=60", "treat_severe"), 60.0);
    assert_eq!(coverage("budget=1e8&lock.mms=95&most=100", "iron"), 95.0);
    assert_eq!(coverage("budget=1e8&exclude=counselling&today.counselling=20", "counselling"), 20.0);
    assert_eq!(coverage("budget=1e8&most=50&most.counselling=70", "counselling"), 70.0);
    assert_eq!(coverage("budget=1e10&most.iron=40", "mms"), 40.0);
    assert_eq!(coverage("budget=1e10&lock.lns_poor=30", "food"), 70.0);
    // What does nothing for the aim is not bought, however much money is left, and what is free is always taken.
    assert_eq!(coverage("budget=1e12&weight=100", "counselling"), 0.0);
    assert_eq!(coverage("budget=1&price.cash=0", "cash"), 90.0);
    assert!(refusal::<Budget>("budget=1e6&lock.cash=50").contains("locked programmes, which cost US$911 million"));
    // Free prevention leaves fewer cases, and so brings a lock within the budget.
    assert_eq!(coverage("budget=1.03e8&lock.treat_severe=90&price.lns_rest=0", "treat_severe"), 90.0);
    assert!(refusal::<Budget>("budget=1e9&lock.mms=50&exclude=iron").contains("(mms) at 50%"));
}

/// Food is given a larger effect, with an interval that reaches none.
const DOUBTFUL_FOOD: &str = "budget=1e8&effect.food.stunting=0.14:0:0.28";

#[test]
fn a_cautious_plan_does_better_if_the_trials_were_hopeful() {
    let (usual, cautious) = (run::<Budget>(DOUBTFUL_FOOD), run::<Budget>(&format!("{DOUBTFUL_FOOD}&cautious=1")));
    assert!(cautious.gain < usual.gain && cautious.cautious_gain > 2.0 * usual.cautious_gain);
    assert_eq!(cautious.table().number(&["food"], "coverage"), Some(0.0));
    assert_eq!((usual.counterpart.gain, cautious.counterpart.gain), (cautious.gain, usual.gain));
    assert!(says(&usual, "plan-counselling-contested") && says(&cautious, "plan-counselling-contested"));
}

#[test]
fn a_near_rival_is_named_and_a_far_one_is_not() {
    let budget = run::<Budget>(DOUBTFUL_FOOD);
    assert_near(budget.runner_up.unwrap().gain, run::<Budget>("budget=1e8&exclude=food").gain, 1e-12);
    assert_eq!(run::<Budget>("budget=1e7").runner_up, None);
}

#[test]
fn unknown_coverage_can_make_the_least_budget_too_low_and_the_warning_says_so() {
    let query = "trend=1&target=stunting:16&by=2030";
    let (unknown, known) = (run::<Budget>(query), run::<Budget>(&format!("{query}&today.counselling=60")));
    assert!(known.least[1].reaches && known.plan.total.cost > 2.0 * unknown.plan.total.cost);
    assert!(says(&unknown, "budget-today-unknown") && !says(&unknown, "plan-today-unknown"));
    assert!(says(&run::<Budget>(&format!("{query}&budget=1e8")), "plan-today-unknown"));
}
