//! Four services for children under two, after Sari and Samat, 2024. The paper gives no values.

use super::definition::Definition;
use super::node::Node::{self, In, Outside};
use super::parameter::Origin::Illustrative;
use super::parameter::Parameter;
use super::parameter::Push::{Down, Up};
use super::parameter::Unit::Rate;
use super::spec::{Clock, Compartment, Contagion, Preset, Scale, Spec, Threshold};
use crate::numerics::number::Number;

pub struct Bsir;

const B: Node = In(0);
const S: Node = In(1);
/// The four services stand between these two.
const FIRST_SERVICE: usize = 2;
const R: Node = In(6);

const fn rate(name: &'static str, symbol: &'static str, value: f64, slider: f64) -> Parameter {
    Parameter::new(name, symbol, value, Rate, slider, 50.0).origin(Illustrative).varied()
}

impl Definition for Bsir {
    const TIME_IS_ONLY_IN_TRENDS: bool = true;
    const SPEC: &'static Spec = &Spec {
        id: "bsir",
        clock: Clock::Years,
        scale: Scale::Share,
        compartments: &[
            Compartment::at("b", 0.0, 0.0),
            Compartment::at("s", 0.0, 1.5),
            Compartment::at("h", 1.0, 0.0),
            Compartment::at("m", 1.0, 1.0),
            Compartment::at("c", 1.0, 2.0),
            Compartment::at("z", 1.0, 3.0),
            Compartment::at("r", 2.0, 1.5),
        ],
        parameters: &[
            rate("alpha", "α", 0.5, 1.0),
            rate("mu", "μ", 0.5, 1.0),
            rate("beta", "β", 1.2, 3.0).shown_with("s").lever(Down),
            rate("gamma_1", "γ_1", 3.0, 8.0).shown_with("s").lever(Up),
            rate("gamma_2", "γ_2", 2.5, 8.0).shown_with("s").lever(Up),
            rate("gamma_3", "γ_3", 2.0, 8.0).shown_with("b").lever(Up),
            rate("gamma_4", "γ_4", 1.5, 8.0).shown_with("b").lever(Up),
            rate("delta_1", "δ_1", 2.0, 10.0).shown_with("r"),
            rate("delta_2", "δ_2", 2.0, 10.0).shown_with("r"),
            rate("delta_3", "δ_3", 2.0, 10.0),
            rate("delta_4", "δ_4", 2.0, 10.0),
            Parameter::switch("exits", &["0", "1"]).at(1.0),
            Parameter::switch("steps", &["continuous", "monthly"]),
        ],
        outputs: &["b", "s", "h", "m", "c", "z", "r"],
        charted: &["s", "b", "r"],
        presets: &[Preset {
            name: "illustrative",
            values: &[],
            start: (0.0, &[0.70, 0.20, 0.02, 0.02, 0.02, 0.02, 0.02]),
            past: None,
            until: 10.0,
        }],
        // The services compete, so a slow one must outrun the quickest to do any good. Twice its uptake is too little.
        scenarios: &[
            ("health_posts", &[("gamma_1", 2.0)]),
            ("breastfeeding", &[("gamma_2", 2.0)]),
            ("feeding", &[("gamma_3", 2.0)]),
            ("immunisation", &[("gamma_4", 2.0)]),
        ],
        threshold: Threshold {
            symbol: "R_0",
            factors: &["alpha", "beta", "mu"],
            maps: &[("beta", "mu"), ("alpha", "beta")],
            contagion: Some(Contagion { infected: &[S], new_cases: &[(B, S)] }),
            prcc_range: None,
        },
        steering: None,
        surveys: None,
    };

    #[inline(always)]
    fn flows<T: Number>(_: T, state: &[T], parameters: &[T], mut flow: impl FnMut(Node, Node, T)) {
        let &[b, s, _, _, _, _, r] = state else { unreachable!() };
        let &[alpha, mu, beta, ref services @ .., exits, _] = parameters else { unreachable!() };
        let (gamma, delta) = services.split_at(4);

        flow(Outside, B, alpha);
        flow(B, S, beta * b * s);
        for service in 0..4 {
            let (node, served) = (In(FIRST_SERVICE + service), state[FIRST_SERVICE + service]);
            flow(S, node, gamma[service] * s * served);
            flow(node, R, delta[service] * served * r);
        }
        flow(B, Outside, mu * b);
        // As printed, only babies ever leave.
        if exits.plain() == 1.0 {
            for (index, &share) in state.iter().enumerate().skip(1) {
                flow(In(index), Outside, mu * share);
            }
        }
    }

    fn threshold<T: Number>(_: &[T], parameters: &[T]) -> T {
        let &[alpha, mu, beta, .., exits, _] = parameters else { unreachable!() };
        // Without exits a case lasts for ever.
        alpha * beta / (mu * if exits.plain() == 1.0 { mu } else { T::of(0.0) })
    }

    fn difference_step<T: Number>(parameters: &[T]) -> Option<f64> {
        let &[.., steps] = parameters else { unreachable!() };
        (steps.plain() == 1.0).then_some(1.0 / 12.0)
    }
}
