//! The main model against its paper (Rahmi et al.), and against values from `tests/reference/models.py`.

use tumbuh::analysis::check::Figure;
use tumbuh::analysis::{Analysis, Equilibrium, Fit, PaperCheck, Projection, Seek};

use crate::support::*;

fn assert_table(figures: &[Figure], tables: &[&str], (agreeing, count): (usize, usize), tolerance: f64) {
    let figures: Vec<_> = figures.iter().filter(|figure| tables.contains(&figure.published.table.as_str())).collect();
    assert_eq!(
        (figures.iter().filter(|figure| figure.agrees()).count(), figures.len()),
        (agreeing, count),
        "{tables:?}"
    );
    for figure in figures {
        assert!(figure.difference().unwrap().abs() <= tolerance, "{figure:?}");
        assert!(figure.agrees() || figure.published.value < 0.004, "{figure:?}");
    }
}

#[test]
fn tables_3_to_11() {
    let figures = run::<PaperCheck>("").figures;
    assert_table(&figures, &["3", "4", "5"], (69, 72), 0.015);
    assert_table(&figures, &["6"], (6, 6), 0.00001);
    assert_table(&figures, &["7", "8", "9"], (42, 48), 0.015);
    assert_table(&figures, &["10"], (9, 10), 0.015);
    assert_table(&figures, &["11"], (36, 36), 0.01);
}

#[test]
fn tables_3_to_5_are_closer_with_more_low_birth_weight() {
    let local = run::<tumbuh::analysis::Local>("preset=published&q_w=0.039").table();
    let figures = run::<PaperCheck>("").figures;
    for of in figures.iter().map(|figure| &figure.published).filter(|of| ["3", "4", "5"].contains(&of.table.as_str())) {
        assert_near(local.number(&of.row.split(' ').collect::<Vec<_>>(), &of.column), of.value, 0.005);
    }
}

#[test]
fn scenarios_in_2045() {
    let table = run::<Projection>("preset=published").table();
    let references = [
        ("baseline", [6.4980, 0.3915, 18.6547]),
        ("moderate", [5.8508, 0.3263, 18.5272]),
        ("intensive", [5.3206, 0.2762, 18.4150]),
    ];
    for (scenario, values) in references {
        for (output, value) in ["moderate_wasting", "severe_wasting", "stunting"].into_iter().zip(values) {
            assert_near(table.number(&[scenario, "2045", output], "value"), value, 0.0001);
        }
    }
}

#[test]
fn the_printed_equations_gain_children_and_fit_table_11_less_well() {
    let table = run::<Projection>("preset=published&equations=printed").table();
    let total: f64 = ["overweight", "normal", "wasting"]
        .iter()
        .map(|output| table.number(&["baseline", "2045", output], "value").unwrap())
        .sum();
    assert_near(total, 100.62, 0.005);
    let error = |query| {
        run::<PaperCheck>(query)
            .figures
            .iter()
            .filter(|of| of.published.table == "11")
            .map(|of| of.difference().unwrap().abs())
            .sum::<f64>()
    };
    assert!(error("equations=printed") > error(""));
}

#[test]
fn the_true_equilibrium() {
    let equilibrium = run::<Equilibrium>("preset=published");
    let table = equilibrium.table();
    for (name, value) in
        [("moderate_wasting", 6.4958), ("severe_wasting", 0.39067), ("stunting", 18.6462), ("overweight", 13.2652)]
    {
        assert_near(table.number(&[name], "value"), value, 0.0001);
    }
    assert_near(table.number(&["max_real_eigenvalue"], "value"), -0.20097, 1e-6);
    assert_near(equilibrium.threshold, 0.059282, 0.00001);

    // Its own claim, checked on a separate run: within 1% just after the settling time, and not just before.
    let settled = 2024.0 + equilibrium.settling_time.unwrap();
    let path = run::<Projection>(&format!("preset=published&times={},{}", settled - 0.1, settled + 0.1))
        .paths
        .remove(0)
        .values;
    let is_near = |values: &[f64]| {
        values.iter().zip(&equilibrium.attained().values).all(|(value, rest)| (value / rest - 1.0).abs() <= 0.01)
    };
    assert!(!is_near(&path[0]) && is_near(&path[1]));
}

#[test]
fn the_reference_fit() {
    let fit = run::<Fit>("place=Indonesia (JME)&from=2018&to=2023&q_w=0.037&gamma_no=0.05&lbw_share=1");
    for (name, value) in FITTED.into_iter().zip([0.019089, 0.022973, 0.041938]) {
        assert_near(fit.table().number(&[name], "estimate"), value, 1e-6);
    }
    assert_near(fit.objective, 0.00043098, 1e-8);
    assert_eq!(fit.status(), "converged");
}

#[test]
fn goal_seeking() {
    for (target, by, change) in [(14.0, 2045, -0.2918), (14.2, 2029, -0.4285), (5.0, 2045, -0.7781)] {
        let seek = run::<Seek>(&format!("preset=published&target=stunting:{target}&by={by}&lever=lambda_0"));
        assert!(seek.needs[0].reachable);
        assert_near(seek.needs[0].change, change, 0.00005);
    }
    let no_wasting = run::<Seek>("preset=published&q_w=0&target=stunting:14&by=2045&lever=gamma_nw");
    assert!(!no_wasting.needs[0].reachable && says(&no_wasting, "seek-out-of-reach"));
    assert_near(no_wasting.needs[0].value, 17.87, 0.005);
}
