//! Random expressions give the same values on every kind of number, and their derivatives match differences.

use proptest::prelude::*;
use tumbuh::models::number::{Dual, Lanes, Number, constants, slopes};
use tumbuh::models::typed::find;

use super::support::outlook_of;
use crate::support::*;

/// This is an expression's text, and its value at [`POINT`] by the standard library.
type Valued = (String, f64);

/// These are x, y, p, q and t.
const POINT: [f64; 5] = [0.7, 1.9, 1.3, 0.4, 2.2];

/// Every operation is kept away from where it has no value or no slope.
fn expression() -> impl Strategy<Value = Valued> {
    let name = (0..5_usize).prop_map(|at| (["x", "y", "p", "q", "t"][at].to_owned(), POINT[at]));
    let number = (1..40_u8).prop_map(|tenths| f64::from(tenths) / 10.0).prop_map(|value| (value.to_string(), value));
    prop_oneof![3 => name, 1 => number].prop_recursive(5, 40, 2, |inner| {
        (inner.clone(), inner, 0..17).prop_map(|((a, x), (b, y), operation): (Valued, Valued, _)| match operation {
            0..=1 => (format!("({a} + {b})"), x + y),
            2..=3 => (format!("({a} - {b})"), x - y),
            4..=6 => (format!("{a} * {b}"), x * y),
            7 => (format!("{a} / (1 + ({b})^2)"), x / (1.0 + y * y)),
            8 => (format!("-({a})"), -x),
            9 => (format!("exp(sin({a}))"), x.sin().exp()),
            10 => (format!("ln(2 + cos({a}))"), (2.0 + x.cos()).ln()),
            11 => (format!("sqrt(1 + ({a})^2)"), (1.0 + x * x).sqrt()),
            12 => (format!("(2 + sin({a}))^cos({b})"), (2.0 + x.sin()).powf(y.cos())),
            13 => (format!("min({a}, {b} + 0.0137)"), x.min(y + 0.0137)),
            14 => (format!("max({a}, {b} + 0.0137)"), x.max(y + 0.0137)),
            15 => (format!("abs({a} + 0.0137)"), (x + 0.0137).abs()),
            _ => (format!("({a} * {b} - {a})"), x * y - x),
        })
    })
}

fn text(first: &str, second: &str) -> String {
    format!("compartment x = 0\ncompartment y = 0\nparameter p = 1\nparameter q = 1\nx' = {first}\ny' = {second}")
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_kind_of_number_gives_the_written_value((first, x) in expression(), (second, y) in expression()) {
        let model = find(&text(&first, &second)).unwrap();
        let (state, parameters, time) = (&POINT[..2], &POINT[2..4], POINT[4]);
        let plain = model.rates_of::<f64>(time, state, parameters);
        let lanes = model.rates_of::<Lanes>(time, &constants(state), &constants(parameters));
        let duals = model.rates_of::<Dual>(time, &constants(state), &constants(parameters));
        for (at, wanted) in [x, y].into_iter().enumerate() {
            for found in [plain[at], lanes[at].to_array()[3], duals[at].plain()] {
                assert_near(found, wanted, 1e-9 * (1.0 + wanted.abs()));
            }
        }
        // The flows that are inferred from the equations add up to them.
        let mut net = [0.0; 2];
        model.flows(time, state, parameters, &mut |from, to, rate: f64| {
            from.compartment().into_iter().for_each(|from| net[from] -= rate);
            to.compartment().into_iter().for_each(|to| net[to] += rate);
        });
        assert_near(net[0], x, 1e-8 * (1.0 + x.abs() + y.abs()));
        assert_near(net[1], y, 1e-8 * (1.0 + x.abs() + y.abs()));
    }

    #[test]
    fn derivatives_match_differences((first, _) in expression()) {
        let model = find(&text(&first, "0")).unwrap();
        let seeded: Vec<_> = (0..4).map(|at| Dual::of(POINT[at]).derivative(at)).collect();
        for (at, slope) in slopes(model.rates_of(POINT[4], &seeded[..2], &seeded[2..])[0]).into_iter().enumerate() {
            let moved = |step: f64| {
                let mut point = POINT;
                point[at] += step;
                model.rates_of(point[4], &point[..2], &point[2..4])[0]
            };
            assert_near(slope, (moved(1e-6) - moved(-1e-6)) / 2e-6, 1e-6 * (1.0 + slope.abs() + moved(0.0).abs()));
        }
    }

    #[test]
    fn a_batch_steps_as_its_runs_do_alone((first, _) in expression(), (second, _) in expression(), runs in 2..=8_usize) {
        let text = text(&format!("sin({first})"), &format!("x - y + cos({second})"));
        let run = outlook_of(&text);
        let piece = &run.pieces(0.0, 1.0)[0];
        let lanes = |run: usize, at: usize| Lanes::from_array(std::array::from_fn(|lane| POINT[at] + 0.1 * (4 * run + lane) as f64));
        let gather = |range: std::ops::Range<usize>| (0..runs).flat_map(|run| range.clone().map(move |at| lanes(run, at))).collect::<Vec<_>>();
        let (mut states, parameters) = (gather(0..2), gather(2..4));
        let last_lane = |values: &[Lanes]| values[2 * (runs - 1)..].iter().map(|lanes| lanes.to_array()[2]).collect::<Vec<_>>();
        let mut alone = last_lane(&states);
        run.model.advance(piece, 3, &mut alone, &last_lane(&parameters));
        run.model.advance_batch(piece, 3, &mut states, &parameters);
        prop_assert_eq!(last_lane(&states), alone);
    }
}
