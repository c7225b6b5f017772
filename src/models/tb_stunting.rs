//! Tuberculosis among stunted children and everyone older, after Amelia et al., Mathematics 14(7), 1140.
//! The equations are rebuilt from that paper's prose, and every value is illustrative.

use super::definition::Definition;
use super::node::Node::{self, In, Outside};
use super::parameter::Origin::Illustrative;
use super::parameter::Parameter;
use super::parameter::Push::{Down, Up};
use super::parameter::Unit::{self, People, Rate, Ratio, Share};
use super::spec::{Clock, Compartment, Contagion, Control, ControlProblem, Effect, Preset, Scale, Spec, Threshold};
use crate::numerics::number::Number;

pub struct TbStunting;

const START: (f64, &[f64]) = (0.0, &[6_000.0, 600.0, 15.0, 50.0, 45_000.0, 35_000.0, 1_000.0, 12_335.0]);

/// The page opens on this preset. It is not the first, since a link or a command that names none means the first.
///
/// About one infected adult in ten ever falls ill, and a stunted child is more at risk than an adult. The start and
/// the cost of treatment are chosen so that the optimal control has the shape that the paper describes.
pub const OUTBREAK: Preset = Preset {
    name: "outbreak",
    values: &[
        ("beta", 0.000_14),
        ("sigma", 0.001_5),
        ("gamma", 0.4),
        ("susceptibility", 3.0),
        ("progression", 4.0),
        ("cost_1", 15.0),
    ],
    start: (0.0, &[5_500.0, 1_100.0, 20.0, 50.0, 79_000.0, 14_000.0, 250.0, 80.0]),
    past: None,
    until: 15.0,
};

const S_C: Node = In(0);
const L_C: Node = In(1);
const I_C: Node = In(2);
const R_C: Node = In(3);
const S_A: Node = In(4);
const L_A: Node = In(5);
const I_A: Node = In(6);
const R_A: Node = In(7);

const fn shown(name: &'static str, symbol: &'static str, value: f64, unit: Unit, slider: f64, limit: f64) -> Parameter {
    Parameter::new(name, symbol, value, unit, slider, limit).origin(Illustrative)
}

impl Definition for TbStunting {
    const TIME_IS_ONLY_IN_TRENDS: bool = true;
    const SPEC: &'static Spec = &Spec {
        id: "tb-stunting",
        clock: Clock::Years,
        scale: Scale::Count,
        compartments: &[
            Compartment::at("s_c", 0.0, 0.0),
            Compartment::at("l_c", 0.0, 1.0),
            Compartment::at("i_c", 0.0, 2.0),
            Compartment::at("r_c", 0.0, 3.0),
            Compartment::at("s_a", 1.0, 0.0),
            Compartment::at("l_a", 1.0, 1.0),
            Compartment::at("i_a", 1.0, 2.0),
            Compartment::at("r_a", 1.0, 3.0),
        ],
        parameters: &[
            shown("beta", "β", 0.000025, Rate, 0.00005, 1.0).varied().shown_with("i_a").lever(Down),
            shown("births", "Λ", 100_000.0 / 70.0, People, 3_000.0, 1e8).varied(),
            shown("sigma", "σ", 0.02, Rate, 0.06, 10.0).varied().shown_with("l_a").lever(Down),
            shown("eta", "η", 0.2, Rate, 1.0, 10.0).varied(),
            shown("gamma", "γ", 0.7, Rate, 3.0, 20.0).varied().shown_with("i_a").lever(Up),
            shown("mu", "μ", 1.0 / 70.0, Rate, 0.05, 1.0).varied(),
            shown("xi", "ξ", 0.05, Rate, 0.3, 10.0).varied().shown_with("l_a"),
            shown("kappa", "κ", 2.0, Rate, 5.0, 20.0),
            shown("susceptibility", "k_S", 1.0, Ratio, 4.0, 20.0).shown_with("i_c"),
            shown("progression", "k_P", 1.0, Ratio, 4.0, 20.0).shown_with("i_c"),
            shown("u1", "u_1", 0.0, Share, 1.0, 1.0).shown_with("i_a"),
            shown("u2", "u_2", 0.0, Share, 1.0, 1.0).shown_with("i_c"),
            Parameter::cost("weight_c", "A_c", 1.0),
            Parameter::cost("weight_a", "A_a", 1.0),
            Parameter::cost("cost_1", "B_1", 500.0),
            Parameter::cost("cost_2", "B_2", 2_000.0),
        ],
        outputs: &["s_c", "l_c", "i_c", "r_c", "s_a", "l_a", "i_a", "r_a"],
        charted: &["i_a", "i_c", "l_a"],
        presets: &[
            Preset { name: "illustrative", values: &[], start: START, past: None, until: 15.0 },
            Preset { name: "low-transmission", values: &[("beta", 0.000005)], start: START, past: None, until: 200.0 },
            OUTBREAK,
        ],
        scenarios: &[("treatment", &[("gamma", 1.0)]), ("nutrition", &[("beta", -0.25), ("sigma", -0.25)])],
        threshold: Threshold {
            symbol: "R_0",
            factors: &["beta", "births", "sigma", "eta", "gamma", "mu"],
            maps: &[("beta", "gamma"), ("u1", "u2"), ("beta", "sigma")],
            contagion: Some(Contagion { infected: &[L_C, I_C, L_A, I_A], new_cases: &[(S_C, L_C), (S_A, L_A)] }),
            prcc_range: Some((0.0, 1.0)),
        },
        steering: Some(ControlProblem {
            burdens: &[("i_a", "weight_a"), ("i_c", "weight_c")],
            controls: &[
                Control { name: "treatment", cost: "cost_1", effects: &[("u1", Effect::Is)] },
                Control { name: "nutrition", cost: "cost_2", effects: &[("u2", Effect::Is)] },
            ],
            cases: &[(L_C, I_C), (L_A, I_A)],
        }),
        surveys: None,
    };

    #[inline(always)]
    fn flows<T: Number>(_: T, state: &[T], parameters: &[T], mut flow: impl FnMut(Node, Node, T)) {
        let &[s_c, l_c, i_c, r_c, s_a, l_a, i_a, r_a] = state else { unreachable!() };
        let &[beta, births, _, eta, _, mu, xi, _, susceptibility, progression, _, u2, ..] = parameters else {
            unreachable!()
        };
        let (p, g) = progress_and_cure(parameters);
        let f = ((T::of(1.0) - u2) * beta * i_a).named("f");

        flow(Outside, S_C, births);
        flow(S_C, L_C, susceptibility * f * s_c);
        flow(L_C, I_C, progression * p * l_c);
        flow(I_C, R_C, g * i_c);
        flow(S_C, S_A, eta * s_c);
        flow(L_C, L_A, eta * l_c);
        flow(I_C, I_A, eta * i_c);
        flow(R_C, R_A, eta * r_c);
        flow(S_A, L_A, f * s_a);
        flow(L_A, I_A, p * l_a);
        flow(I_A, R_A, g * i_a);
        flow(R_A, S_A, xi * r_a);
        for (index, &people) in state.iter().enumerate() {
            flow(In(index), Outside, mu * people);
        }
    }

    fn threshold<T: Number>(_: &[T], parameters: &[T]) -> T {
        let &[beta, births, _, eta, _, mu, _, _, susceptibility, progression, _, u2, ..] = parameters else {
            unreachable!()
        };
        let (p, g) = progress_and_cure(parameters);
        // These are the chances that an infected adult, and an infected child, ever becomes an infectious adult.
        let adult = (p / (p + mu)).named("P_a");
        let child = (eta / (progression * p + eta + mu) * (progression * p / (g + eta + mu) + adult)).named("P_c");
        (T::of(1.0) - u2) * beta * births / ((g + mu) * (eta + mu)) * (susceptibility * child + eta / mu * adult)
    }
}

#[inline(always)]
fn progress_and_cure<T: Number>(parameters: &[T]) -> (T, T) {
    let &[_, _, sigma, _, gamma, _, _, kappa, _, _, u1, u2, ..] = parameters else { unreachable!() };
    (((T::of(1.0) - u2) * sigma).named("p"), (gamma + kappa * u1).named("g"))
}
