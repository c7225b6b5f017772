//! Lives saved, against an independent trial in Python for Indonesia, and `tests/reference/lives.py`.

use proptest::prelude::*;
use tumbuh::analysis::programmes::Lives;
use tumbuh::analysis::{Analysis, Budget, Plan};
use tumbuh::study::Link;

use super::{KNOWN, ON_TOP_OF_TODAY, PACKAGE, at_90};
use crate::support::*;

fn lives(query: &str) -> Lives {
    run::<Plan>(query).total.lives.unwrap()
}

#[test]
fn the_reference_table_is_reproduced() {
    let with_vitamin_a = at_90(&format!("{PACKAGE} vitamin_a"));
    let rows = [
        (at_90("vitamin_a"), [3681.0, 2146.0, 5216.0], 6.3, 1_700.0),
        (at_90("counselling"), [511.0, 48.0, 966.0], 12.8, 25_000.0),
        (at_90("treat_severe"), [1674.0, 716.0, 2092.0], 104.8, 63_000.0),
        (at_90("treat_moderate"), [1121.0, 747.0, 2992.0], 105.5, 94_000.0),
        (at_90("lns_poor"), [656.0, 412.0, 874.0], 83.1, 130_000.0),
        (at_90("iron mms"), [323.0, 104.0, 495.0], 67.4, 210_000.0),
        (at_90("cash"), [850.0, 279.0, 1415.0], 1638.4, 1_900_000.0),
        (at_90(PACKAGE), [4273.0, 3376.0, 5641.0], 486.2, 110_000.0),
        (with_vitamin_a.clone(), [7503.0, 6032.0, 9335.0], 492.5, 66_000.0),
        (format!("{with_vitamin_a}&{KNOWN}"), [4747.0, 3849.0, 6153.0], 436.7, 92_000.0),
    ];
    for (query, [saved, low, high], millions, per_life) in rows {
        let total = run::<Plan>(&query).total;
        let lives = total.lives.unwrap();
        assert_near(lives.saved, saved, 1.0);
        assert_near(lives.range.low, low, 0.1 * (high - low));
        assert_near(lives.range.high, high, 0.1 * (high - low));
        assert_near(total.cost, 1e6 * millions, 5e4);
        assert_near(tumbuh::table::round_significant(lives.cost_per_life.unwrap(), 2), per_life, 0.0);
    }
}

#[test]
fn a_budget_that_aims_at_lives_buys_the_reference_mixes() {
    let cases =
        [(25e6, [4.2, 0.0, 0.0], 1347.0), (100e6, [69.2, 0.0, 0.0], 2503.0), (250e6, [90.0, 90.0, 67.8], 4082.0)];
    for (budget, coverages, saved) in cases {
        let study = study(&format!("{KNOWN}&aim=lives&budget={budget}"));
        let table = Budget::of(&study).unwrap().table_with(study.options());
        let fixed = [("vitamin_a", 90.0), ("counselling", 90.0), ("mms", 77.9)];
        for (id, coverage) in ["treat_severe", "treat_moderate", "lns_poor"].into_iter().zip(coverages).chain(fixed) {
            assert_near(table.number(&[id], "coverage"), coverage, 0.06);
        }
        assert_near(table.number(&["total"], "lives"), saved, 1.0);
    }
}

#[test]
fn every_programme_together_on_top_of_todays_coverage() {
    assert_near(
        lives(&format!("{ON_TOP_OF_TODAY}&deaths=40&today.vitamin_a=30&cover.vitamin_a=85")).saved,
        114.5046,
        1e-3,
    );
}

#[test]
fn the_column_comes_only_when_it_is_asked_for() {
    let last = |query: &str| {
        let study = study(&format!("budget=1e7&{query}"));
        let [plan, budget] = [
            Plan::of(&study).unwrap().table_with(study.options()),
            Budget::of(&study).unwrap().table_with(study.options()),
        ];
        assert_eq!(plan.columns, budget.columns);
        (plan.columns.len(), plan.columns[plan.columns.len() - 1])
    };
    assert_eq!(
        ["", "deaths=30", "lives=1", "aim=lives"].map(last),
        [(8, "wasting"), (8, "wasting"), (9, "lives"), (9, "lives")]
    );
}

#[test]
fn only_a_place_in_indonesia_borrows_its_deaths() {
    let deaths = |place: &str| run::<Plan>(&format!("place={place}&cover.vitamin_a=90")).deaths;
    assert_eq!(
        ["Papua", "Kabupaten+Sikka&survey=2024:30", "Kenya&survey=2022:18"].map(deaths),
        [Some(10.1), Some(10.1), None]
    );
    assert!(
        says(&run::<Plan>("place=Papua"), "lives-national")
            && !says(&run::<Plan>("place=Papua&deaths=23"), "lives-national")
    );
    assert!(says(&run::<Plan>("place=Kenya&survey=2022:18&lives=1"), "lives-need-deaths"));
    assert!(refusal::<Budget>("place=Kenya&survey=2022:18&aim=lives&budget=5000").contains("deaths in Kenya"));
    assert!(refusal::<Plan>("deaths=0").contains("(deaths) must be between"));
    assert!(says(&run::<Budget>("aim=lives"), "lives-need-a-budget"));
}

#[test]
fn an_effect_on_deaths_can_be_changed() {
    // This is the estimate of the largest trial.
    assert_near(
        lives("cover.vitamin_a=90&effect.vitamin_a.deaths=0.96").saved,
        lives("cover.vitamin_a=90").saved / 3.0,
        1e-6,
    );
    assert!(refusal::<Plan>("effect.cash.deaths=0.9").contains("no effect on “Deaths”"));
}

#[test]
fn a_users_own_programme_called_vitamin_a_stays_theirs() {
    let own = |id: &str| format!("programme.{id}=poor:6-23;Mine&cover.{id}=80&price.{id}=3&effect.{id}.stunting=0.9");
    let (named, other) = (run::<Plan>(&own("vitamin_a")), run::<Plan>(&own("other")));
    assert_eq!((named.total, named.rows.len() + 1), (other.total, other.rows.len()));
    let link = format!("#/plan?{}", own("vitamin_a"));
    assert_eq!(Link::parse(&link).unwrap().to_string(), link);
}

#[test]
fn a_mix_says_when_it_leaves_severe_wasting_untreated() {
    let budget = |more: &str| run::<Budget>(&format!("place=NTT&edition=2&{more}"));
    assert!(says(&budget("budget=9e6"), "plan-untreated"));
    assert!(says(&budget("budget=1e6&severe_first=1"), "plan-untreated.part"));
    let whole = budget("budget=9e6&severe_first=1");
    assert!(!says(&whole, "plan-untreated") && !says(&whole, "plan-untreated.part"));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn each_aim_does_best_at_its_own_and_the_offers_are_what_they_give(
        (stunting, wasting, severe_part) in (5.0..55.0, 2.0..20.0, 0.05..0.5),
        (deaths, per_child, today) in (3.0..90.0, 0.05..30.0, 0.0..60.0),
    ) {
        let place = format!("place=X&survey=2024:{stunting}:{wasting}:{}&population=1e5&deaths={deaths}", severe_part * wasting);
        let budget = |more: &str| run::<Budget>(&format!("{place}&budget={}&today.treat_severe={today}&{more}", 1e5 * per_child));
        let saved = |budget: &Budget| budget.plan.total.lives.as_ref().unwrap().saved;
        let [usual, for_lives, first, limited] = ["", "aim=lives", "severe_first=1", "exclude=counselling&most.lns_poor=20"].map(budget);
        prop_assert!(usual.points >= 0.999 * for_lives.points.max(first.points));
        prop_assert!(saved(&for_lives) >= 0.998 * saved(&usual).max(saved(&first)));
        prop_assert!(saved(&for_lives) < 1e5 / 5.0 * deaths / 1000.0);
        prop_assert!([&usual, &for_lives, &first].iter().all(|own| own.plan.total.cost <= 1e5 * per_child * (1.0 + 1e-9)));
        for (offer, taken) in [(&usual.other_choice, &first), (&first.other_choice, &usual), (&limited.without_limits, &usual)] {
            let offer = offer.as_ref().unwrap();
            prop_assert_eq!((offer.points, offer.lives), (taken.points, Some(saved(taken))));
        }
        // Treatment gets all the money until it is at its cap.
        let severe = first.plan.rows.iter().find(|row| row.programme == "treat_severe").unwrap();
        prop_assert!(severe.coverage == 90.0 || severe.cost > 0.97 * first.plan.total.cost);
    }
}
