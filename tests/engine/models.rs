//! The other three compartment models, against their papers and values from `tests/reference/models.py`.

use tumbuh::analysis::{Analysis, Equilibrium, PaperCheck, Projection, Sketch, Thresholds};

use crate::support::*;

fn value(query: &str, time: &str, output: &str) -> Option<f64> {
    run::<Projection>(&format!("{query}&times={time}")).table().number(&["baseline", time, output], "value")
}

#[test]
fn mother_toddler_has_both_equilibria() {
    let equilibrium = run::<Equilibrium>("model=mother-toddler");
    assert_near(equilibrium.threshold, 10.5053, 0.00005);
    for (name, value) in [("in_t", 161_745.6), ("e_t", 6_330.6), ("in_m", 10_305.8)] {
        assert_near(equilibrium.table().number(&[name], "value"), value, 0.05);
    }
    assert!(equilibrium.attained().is_stable);
    let [free] = &equilibrium.others[..] else { panic!("{:?}", equilibrium.others) };
    assert!(!free.is_stable && free.values[2] == 0.0);
    assert_near(value("model=mother-toddler", "2000", "in_t"), 177_026.0, 0.5);
}

#[test]
fn mother_toddler_under_the_intervention() {
    let query = "model=mother-toddler&preset=intervention";
    let equilibrium = run::<Equilibrium>(query);
    assert_near(equilibrium.threshold, 0.5032, 0.00005);
    assert!(equilibrium.attained().is_stable && equilibrium.attained().values[2] == 0.0);
    assert_near(value(query, "60000", "in_t"), 13_347.0, 0.5);
}

#[test]
fn mother_toddler_reproduces_all_but_one_printed_figure() {
    let figures = run::<PaperCheck>("model=mother-toddler").figures;
    let disagreeing: Vec<_> =
        figures.iter().filter(|figure| !figure.agrees()).map(|figure| figure.published.table.as_str()).collect();
    assert_eq!((figures.len(), &disagreeing[..]), (29, &["intervention"][..]));
}

#[test]
fn bsir_with_and_without_exits() {
    for (output, share) in [("b", 0.614568), ("s", 0.250798), ("h", 0.066478), ("r", 0.004160)] {
        assert_near(value("model=bsir", "5", output), 100.0 * share, 0.0001);
    }
    for (output, share) in [("b", 0.755200), ("s", 0.069260), ("r", 0.938257)] {
        assert_near(value("model=bsir&exits=0", "5", output), 100.0 * share, 0.0001);
    }
    assert_near(run::<Thresholds>("model=bsir").value, 0.5 * 1.2 / 0.25, 1e-9);
    assert!(refusal::<Equilibrium>("model=bsir&exits=0").contains("equilibrium"));
}

#[test]
fn bsir_in_monthly_steps_is_the_difference_equation() {
    let (mut b, mut s, mut x, mut r) = (0.7, 0.2, [0.02; 4], 0.02);
    for _ in 0..24 {
        let entering: [f64; 4] = std::array::from_fn(|i| [3.0, 2.5, 2.0, 1.5][i] * s * x[i]);
        let leaving = x.map(|x| 2.0 * x * r);
        x = std::array::from_fn(|i| x[i] + (entering[i] - leaving[i] - 0.5 * x[i]) / 12.0);
        r += (leaving.iter().sum::<f64>() - 0.5 * r) / 12.0;
        (b, s) = (
            b + (0.5 - 0.5 * b - 1.2 * b * s) / 12.0,
            s + (1.2 * b * s - entering.iter().sum::<f64>() - 0.5 * s) / 12.0,
        );
    }
    for (output, share) in [("b", b), ("s", s), ("h", x[0]), ("r", r)] {
        assert_near(value("model=bsir&steps=monthly", "2", output), 100.0 * share, 1e-9);
    }
}

#[test]
fn tuberculosis_on_both_sides_of_the_threshold() {
    let persists = run::<Equilibrium>("model=tb-stunting");
    assert_near(persists.threshold, 2.026105, 1e-6);
    assert_near(persists.table().number(&["i_a"], "value"), 1_042.278, 0.001);
    assert_near(persists.table().number(&["i_c"], "value"), 14.461, 0.001);
    let fades = run::<Equilibrium>("model=tb-stunting&preset=low-transmission");
    assert!(fades.threshold < 1.0 && fades.attained().is_stable);
    assert_near(fades.table().number(&["i_a"], "value"), 0.0, 1e-9);
}

#[test]
fn values_that_cannot_be_run_say_why() {
    assert!(refusal::<Sketch>("model=bsir&steps=monthly&beta=50&gamma_1=50").contains("With these values"));
    assert!(refusal::<Thresholds>("model=tb-stunting&mu=0").contains("threshold"));
    assert!(refusal::<Thresholds>("model=child-cohort").contains("compartment model"));
}
