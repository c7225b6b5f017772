//! Sobol's estimator and its intervals, against indices that are known.

use std::f64::consts::PI;

use rayon::prelude::*;
use tumbuh::analysis::Sobol;
use tumbuh::analysis::sobol::estimator::{Index, Indices, estimate};
use tumbuh::models::number::Lanes;

use crate::support::*;

/// Each input has its first-order and total index.
type Truth = Vec<[f64; 2]>;

/// These are a small sample, one that is no power of two, and the default, each with its number of seeds.
const SIZES: [(usize, u32); 3] = [(64, 400), (1_001, 200), (16_384, 60)];

fn indices_of(
    function: impl Fn(&[f64]) -> f64 + Sync,
    inputs: usize,
    samples: usize,
    seed: u32,
) -> (Option<Vec<Indices>>, usize) {
    let evaluator = || {
        let (mut point, function) = (vec![0.0; inputs], &function);
        move |points: &[Lanes], responses: &mut [Lanes]| {
            for lane in 0..4 {
                point.iter_mut().zip(points).for_each(|(position, lanes)| *position = lanes.as_array()[lane]);
                responses[0].as_mut_array()[lane] = function(&point);
            }
        }
    };
    let (mut indices, failed) = estimate(evaluator, (inputs, 1), samples, seed, &|_| {}).unwrap();
    (indices.remove(0), failed)
}

/// Asserts that both kinds of interval hold the truth 90% of the time, and reach under four times the error each way.
/// It gives that error, as a root mean square.
fn assert_honest(name: &str, truth: &Truth, seeds: u32, indices: impl Fn(u32) -> Vec<Indices> + Sync) -> f64 {
    let found: Vec<_> = (0..seeds).into_par_iter().map(&indices).collect();
    let errors = ["first", "total"].into_iter().enumerate().map(|(kind, label)| {
        let pair = |(indices, truth): (&Indices, &[f64; 2])| ([indices.first, indices.total][kind], truth[kind]);
        let pairs: Vec<_> = found.iter().flat_map(|indices| indices.iter().zip(truth).map(pair)).collect();
        let mean = |term: fn(Index, f64) -> f64| {
            pairs.iter().map(|&(index, truth)| term(index, truth)).sum::<f64>() / pairs.len() as f64
        };
        let coverage = mean(|index, truth| f64::from(index.interval.holds(truth)));
        let error = mean(|index, truth| (index.value - truth).powi(2)).sqrt();
        let reach = mean(|index, _| (index.interval.high - index.interval.low).powi(2)).sqrt() / 2.0;
        let report = format!("{name}, {label}: holds {coverage:.3}, error {error:.1e}, reach {:.1} ×", reach / error);
        println!("{report}");
        assert!(coverage >= 0.9 && reach < 4.0 * error, "{report}");
        error
    });
    errors.fold(0.0, f64::max)
}

/// `most_error` is at the default size, so that narrow intervals cannot be bought with a worse estimate.
fn assert_honest_at_every_size(name: &str, function: impl Fn(&[f64]) -> f64 + Sync, truth: &Truth, most_error: f64) {
    let [.., error] = SIZES.map(|(samples, seeds)| {
        let indices = |seed| indices_of(&function, truth.len(), samples, seed).0.unwrap();
        assert_honest(&format!("{name}, {samples} samples"), truth, seeds, indices)
    });
    assert!(error < most_error, "{name}: {error}");
}

fn ishigami(point: &[f64]) -> f64 {
    let [x, y, z] = [0, 1, 2].map(|input| PI * (2.0 * point[input] - 1.0));
    x.sin() * (1.0 + 0.1 * z.powi(4)) + 7.0 * y.sin().powi(2)
}

fn of_ishigami() -> Truth {
    let (x, y, xz) = ((1.0 + 0.02 * PI.powi(4)).powi(2) / 2.0, 49.0 / 8.0, 0.08 * PI.powi(8) / 225.0);
    [[x, x + xz], [y, y], [0.0, xz]].map(|parts| parts.map(|part| part / (x + y + xz))).to_vec()
}

/// Takes the variances of factors that each have a mean of one.
fn of_a_product(variances: &[f64]) -> Truth {
    let square: f64 = variances.iter().map(|variance| 1.0 + variance).product();
    variances.iter().map(|own| [*own, own * square / (1.0 + own)].map(|part| part / (square - 1.0))).collect()
}

#[test]
fn ishigami_has_its_known_indices() {
    let indices = indices_of(ishigami, 3, 100_000, 1).0.unwrap();
    for (found, [first, total]) in indices.iter().zip(of_ishigami()) {
        assert_near(found.first.value, first, 0.003);
        assert_near(found.total.value, total, 0.003);
    }
    assert!(indices[2].first.could_be_zero() && !indices[2].total.could_be_zero());
}

#[test]
fn sobol_intervals_hold_for_ishigami() {
    assert_honest_at_every_size("Ishigami", ishigami, &of_ishigami(), 1.2e-3);
}

#[test]
fn sobol_intervals_hold_for_the_g_function() {
    let weights = [0.0, 1.0, 4.5, 9.0, 99.0, 99.0, 99.0, 99.0];
    let g = |point: &[f64]| point.iter().zip(weights).map(|(x, a)| ((4.0 * x - 2.0).abs() + a) / (1.0 + a)).product();
    assert_honest_at_every_size("g", g, &of_a_product(&weights.map(|a| 1.0 / (3.0 * (1.0 + a) * (1.0 + a)))), 3e-4);
}

#[test]
fn sobol_intervals_hold_for_a_linear_function() {
    let slopes = [1.0, 2.0, 3.0, 4.0, 5.0];
    let linear = |point: &[f64]| point.iter().zip(slopes).map(|(x, slope)| slope * x).sum();
    assert_honest_at_every_size("linear", linear, &slopes.map(|slope| [slope * slope / 55.0; 2]).to_vec(), 1e-8);
}

#[test]
fn sobol_intervals_hold_across_jumps() {
    let edges = [0.3, 0.6, 0.8];
    let steps = |point: &[f64]| point.iter().zip(edges).map(|(&x, edge)| if x < edge { 2.0 } else { 1.0 }).product();
    let variances = edges.map(|edge| edge * (1.0 - edge) / ((1.0 + edge) * (1.0 + edge)));
    assert_honest_at_every_size("jumps", steps, &of_a_product(&variances), 1.2e-3);
}

#[test]
fn sobol_intervals_hold_for_many_inputs() {
    let slopes: Vec<_> = (1..=20).map(|input| 1.0 / f64::from(input)).collect();
    let product = |point: &[f64]| point.iter().zip(&slopes).map(|(x, slope)| 1.0 + slope * (2.0 * x - 1.0)).product();
    let variances: Vec<_> = slopes.iter().map(|slope| slope * slope / 3.0).collect();
    assert_honest_at_every_size("20 inputs", product, &of_a_product(&variances), 8e-4);
}

#[test]
fn sobol_intervals_hold_past_the_end_of_the_sequence() {
    let product = |point: &[f64]| point.iter().map(|x| 2.0 * (2.0 * x - 1.0).abs()).product();
    let indices = |seed| indices_of(product, 3, 300_000, seed).0.unwrap();
    assert_honest("a product, 300000 samples", &of_a_product(&[1.0 / 3.0; 3]), 40, indices);
}

#[test]
fn sobol_intervals_hold_a_very_large_run_of_the_main_model() {
    let indices = |samples: usize, seed: u32| {
        let sobol = run::<Sobol>(&format!("preset=published&samples={samples}&seed={seed}"));
        sobol.indices.into_iter().flatten().flatten().collect::<Vec<_>>()
    };
    let truth = indices(131_072, 1_000).iter().map(|indices| [indices.first.value, indices.total.value]).collect();
    for samples in [64, 512, 2_000] {
        assert_honest(&format!("the main model, {samples} samples"), &truth, 40, |seed| indices(samples, seed));
    }
}

#[test]
fn an_input_without_effect_could_be_zero_and_a_slight_one_could_not() {
    let indices = indices_of(|point| point[0].exp() + 0.001 * point[1], 3, 1_024, 1).0.unwrap();
    assert!(!indices[1].first.could_be_zero() && indices[2].first.could_be_zero());
    assert_eq!(indices[2].total.interval.high, 0.0);
}

#[test]
fn rounding_is_not_taken_for_an_interaction() {
    let function = |point: &[f64]| ((9.0 * point[0]).sin() + point[1]) - point[1];
    for seed in 0..20 {
        let indices = indices_of(function, 2, 4_096, seed).0.unwrap();
        assert!(indices[0].total.value > 0.99 && indices[1].total.value < 1e-6, "{indices:?}");
    }
}

#[test]
fn constant_outputs_and_failed_runs_are_reported() {
    assert_eq!(indices_of(|_| 3.0, 3, 256, 1), (None, 0));
    let (indices, failed) = indices_of(|point| if point[0] > 0.9 { f64::NAN } else { point[1] }, 3, 1_024, 1);
    assert!((150..250).contains(&failed) && indices.unwrap()[1].total.value > 0.9);
}
