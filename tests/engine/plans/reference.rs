//! A plan's figures against those of independent calculations.

use tumbuh::analysis::{Analysis, Budget, Plan};

use super::{ON_TOP_OF_TODAY, PACKAGE, at_90};
use crate::support::*;

/// These are from an independent trial in Python, for Indonesia's default study.
#[test]
fn the_reference_table_is_reproduced() {
    let rows = [
        (at_90("lns_poor"), 0.945, 0.091, 83.1),
        (at_90("counselling"), 1.320, 0.0, 12.8),
        (at_90("food"), 0.796, 0.0, 115.1),
        (at_90("cash"), 0.478, 0.412, 1638.4),
        (at_90("mms iron"), 0.310, 0.138, 67.4),
        (at_90("treat_moderate"), 0.289, 2.411, 105.5),
        (at_90("treat_severe"), 0.019, 0.160, 104.8),
        (at_90(PACKAGE), 3.713, 2.747, 486.2),
        (at_90(PACKAGE) + "&lasting=0", 1.551, 2.747, 486.2),
    ];
    for (query, stunting, wasting, millions) in rows {
        let table = run::<Plan>(&query).table();
        assert_near(table.number(&["total"], "stunting"), stunting, 0.002);
        assert_near(table.number(&["total"], "wasting"), wasting, 0.001);
        assert_near(table.number(&["total"], "cost"), 1e6 * millions, 5e4);
    }
    let range = run::<Plan>(&at_90(PACKAGE)).total.stunting.range;
    assert_near(range.low, 2.6, 0.07);
    assert_near(range.high, 4.8, 0.07);
}

#[test]
fn a_case_averted_costs_what_the_reference_has() {
    let per_case = |programmes| run::<Plan>(&at_90(programmes)).total.stunting.cost_per_case;
    assert_near(per_case("counselling"), 218.0, 1.0);
    assert_near(per_case("lns_poor"), 1980.0, 5.0);
    // Treatment is for survival, so it has no such figure, and does not spoil that of a plan.
    assert_eq!(per_case("treat_moderate treat_severe"), None);
    assert_eq!(per_case("lns_poor treat_severe"), per_case("lns_poor"));
}

#[test]
fn budgets_do_as_well_as_the_reference_plans() {
    for (budget, points) in [(25e6, 1.46), (100e6, 2.29), (250e6, 3.26)] {
        let total = run::<Budget>(&format!("budget={budget}")).plan.total;
        // The reference is rounded to two decimals.
        assert!(total.cost <= budget && total.stunting.points >= points - 0.005, "{budget}: {total:?}");
    }
}

/// These are from tests/reference/programmes.py.
#[test]
fn every_programme_together_on_top_of_todays_coverage() {
    let plan = run::<Plan>(ON_TOP_OF_TODAY);
    assert_near(plan.total.stunting.points, 3.32096, 1e-4);
    assert_near(plan.total.wasting.points, 3.40952, 1e-4);
    assert_near(plan.total.cost, 2_302_761.0, 1.0);
    assert_near(plan.rows.iter().map(|row| row.cost).sum::<f64>(), plan.total.cost, 1e-6);
    assert!(!says(&plan, "plan-today-unknown"));
}

#[test]
fn a_programme_alone_has_its_trials_interval() {
    // The supplement's ratio is 0.88, from 0.85 to 0.91.
    let gain = run::<Plan>(&at_90("lns_poor")).total.stunting;
    assert_near(gain.range.low / gain.points, 0.09 / 0.12, 0.005);
    assert_near(gain.range.high / gain.points, 0.15 / 0.12, 0.005);
    // Both groups' supplements rest on the same trials, so their errors do not cancel.
    let both = run::<Plan>(&at_90("lns_poor lns_rest")).total.stunting;
    assert_near(both.range.low / both.points, 0.75, 0.005);
    // The tablets' interval includes no effect, so a case averted has no highest cost.
    let tablets = run::<Plan>(&at_90("iron")).total.stunting;
    assert!(tablets.range.low < 0.0 && tablets.cost_per_case_range.is_none());
}

#[test]
fn edited_figures_and_own_programmes_count_as_given() {
    let usual = run::<Plan>(&at_90("lns_poor")).total;
    let edited = run::<Plan>("cover.lns_poor=90&price.lns_poor=26&effect.lns_poor.stunting=0.76").total;
    assert_near(edited.cost, usual.cost / 2.0, 1e-3);
    assert_near(edited.stunting.points, 2.0 * usual.stunting.points, 1e-9);

    let own = "cover.eggs=90&effect.eggs.stunting=0.88&price.eggs=10&programme.eggs=poor:6-23;Eggs";
    let plan = run::<Plan>(own);
    assert_near(plan.table().number(&["eggs"], "stunting"), usual.stunting.points, 1e-9);
    assert_near(plan.total.cost, 0.9 * 0.4 * 0.3 * 22.2e6 * 10.0, 1e-3);
    assert!(says(&plan, "programme-no-interval"));
    assert_eq!(
        run::<Budget>(&format!("{own}&budget=36000000")).plan.table().number(&["eggs"], "coverage").map(f64::round),
        Some(87.0)
    );
}
