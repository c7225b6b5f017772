//! Wasting and stunting among children under five, after Rahmi et al., doi:10.19139/soic-2310-5070-3543.

mod surveys;
mod tracks;

pub(crate) use tracks::STUNTING_PRIOR;

use super::Effect::Changes;
use super::Node::{self, In, Outside, Rest};
use super::Origin::{Ours, Recovered};
use super::Push::{Down, Up};
use super::Unit::{Rate, Ratio, Share};
use super::number::Number;
use super::{Clock, Compartment, Control, Definition, Parameter, Preset, Scale, Spec, Steering, Threshold};

pub struct WastingStunting;

const FASTEST: f64 = 20.0;

const PARAMETERS: &[Parameter] = &[
    Parameter::new("gamma_nw", "γ_NW", 0.0219, Rate, 0.15, FASTEST)
        .varied()
        .informed_by(&["wasting", "moderate_wasting"])
        .shown_with("wasting")
        .lever(Down),
    Parameter::new("gamma_ws", "γ_WS", 0.0178, Rate, 0.25, FASTEST)
        .varied()
        .informed_by(&["severe_wasting"])
        .shown_with("severe_wasting"),
    Parameter::new("lambda_0", "λ_0", 0.0442, Rate, 0.15, FASTEST)
        .varied()
        .informed_by(&["stunting"])
        .shown_with("stunting")
        .lever(Down),
    Parameter::new("phi_w", "φ_W", 0.190, Rate, 2.0, FASTEST).varied().shown_with("wasting").lever(Up),
    Parameter::new("phi_sw", "φ_SW", 0.095, Rate, 2.0, FASTEST).varied().shown_with("severe_wasting").lever(Up),
    Parameter::new("phi_s", "φ_S", 0.0025, Rate, 0.2, FASTEST).varied().shown_with("stunting").lever(Up),
    Parameter::new("alpha", "α", 0.8, Ratio, 4.0, 20.0).varied().shown_with("stunting"),
    Parameter::new("eta", "η", 0.5, Ratio, 4.0, 20.0).varied(),
    Parameter::new("mu", "μ", 0.00097, Rate, 0.05, 1.0),
    Parameter::new("delta", "δ", 0.2, Rate, 1.0, 2.0),
    Parameter::new("q_w", "q_W", 0.037, Share, 0.3, 1.0).origin(Recovered).shown_with("wasting").lever(Down),
    Parameter::new("gamma_no", "γ_NO", 0.05, Rate, 0.2, FASTEST).origin(Recovered),
    Parameter::new("gamma_on", "γ_ON", 0.10, Rate, 1.0, FASTEST).origin(Recovered),
    Parameter::new("lbw_share", "c", 1.0, Share, 1.0, 1.0).origin(Ours),
    Parameter::new("lambda_trend", "k", 0.0, Rate, 0.15, 0.5).down_to(-0.05, -0.2).trend().origin(Ours),
    Parameter::new("gamma_trend", "k_W", 0.0, Rate, 0.15, 0.5).down_to(-0.05, -0.2).trend().origin(Ours),
    Parameter::switch("equations", &["conserving", "printed"]),
    Parameter::cost("weight_stunting", "A_S", 1.0),
    Parameter::cost("weight_wasting", "A_W", 1.0),
    Parameter::cost("cost_1", "B_1", 60.0),
    Parameter::cost("cost_2", "B_2", 10.0),
];

const fn treatment(change: f64) -> [(&'static str, f64); 3] {
    [("phi_w", change), ("phi_sw", change), ("phi_s", change)]
}

const O: Node = In(0);
const N: Node = In(1);
const W: Node = In(2);
const V: Node = In(3);
const S: Node = In(4);

impl Definition for WastingStunting {
    const SPEC: &'static Spec = &Spec {
        id: "wasting-stunting",
        clock: Clock::CalendarYears,
        scale: Scale::Share,
        compartments: &[
            Compartment::at("o", 0.0, 0.0),
            Compartment::at("n", 0.0, 1.0),
            Compartment::at("w", 1.0, 1.0),
            Compartment::at("v", 1.0, 2.0),
            Compartment { rest_cell: Some((0.0, 3.0)), ..Compartment::at("s", 1.0, 3.0) },
        ],
        parameters: PARAMETERS,
        outputs: &["stunting", "wasting", "moderate_wasting", "severe_wasting", "overweight", "normal"],
        charted: &["stunting", "wasting", "severe_wasting"],
        presets: &[Preset {
            name: "published",
            values: &[],
            start: (2024.0, &[0.028, 0.898, 0.070, 0.004, 0.198]),
            past: Some((2017.0, &[0.046, 0.859, 0.067, 0.028, 0.296])),
            until: 2045.0,
        }],
        scenarios: &[("moderate", &treatment(0.25)), ("intensive", &treatment(0.5))],
        threshold: Threshold {
            symbol: "R_W",
            factors: &["gamma_nw", "phi_w", "eta", "s", "q_w"],
            maps: &[("gamma_nw", "phi_w")],
            ..Threshold::NONE
        },
        steering: Some(Steering {
            burdens: &[("stunting", "weight_stunting"), ("wasting", "weight_wasting")],
            controls: &[
                Control {
                    name: "prevention",
                    cost: "cost_1",
                    effects: &[("lambda_0", Changes(-1.0)), ("gamma_nw", Changes(-1.0))],
                },
                Control {
                    name: "treatment",
                    cost: "cost_2",
                    effects: &[("phi_w", Changes(1.0)), ("phi_sw", Changes(1.0)), ("phi_s", Changes(1.0))],
                },
            ],
            cases: &[(Rest, S), (N, W)],
        }),
        surveys: Some(&surveys::Rules),
    };

    #[inline(always)]
    fn flows<T: Number>(t: T, state: &[T], parameters: &[T], mut flow: impl FnMut(Node, Node, T)) {
        let &[o, n, w, v, s] = state else { unreachable!() };
        #[rustfmt::skip]
        let &[
            gamma_nw, gamma_ws, lambda_0, phi_w, phi_sw, phi_s, alpha, eta,
            mu, delta, q_w, gamma_no, gamma_on, lbw_share, lambda_trend, gamma_trend, equations, ..
        ] = parameters else { unreachable!() };
        let one = T::of(1.0);
        let m = (mu + delta).named("m");
        let b = (lbw_share * q_w).named("b");
        let [lambda_left, gamma_left] = T::exp_of_both([-(lambda_trend * t), -(gamma_trend * t)]);
        let lambda = (lambda_0 * lambda_left).named("λ");
        let gamma = (gamma_nw * gamma_left).named("γ");

        flow(Outside, N, (one - b) * m);
        flow(Outside, W, b * m);
        flow(N, O, gamma_no * n);
        flow(O, N, gamma_on * o);
        if equations.plain() == 0.0 {
            flow(N, W, gamma * (one + eta * s) * n);
            flow(V, N, phi_sw * v);
        } else {
            // As printed, w gains more than n loses, and those who leave v arrive nowhere.
            flow(N, W, gamma * n);
            flow(Outside, W, gamma * eta * s * n);
            flow(V, Outside, phi_sw * v);
        }
        flow(W, N, phi_w * w);
        flow(W, V, gamma_ws * w);
        flow(Rest, S, lambda * (one + alpha * (w + v)) * (one - s));
        flow(S, Rest, phi_s * s);
        flow(O, Outside, m * o);
        flow(N, Outside, m * n);
        flow(W, Outside, m * w);
        flow(V, Outside, m * v);
        flow(S, Outside, m * s);
    }

    fn outputs<T: Number>(state: &[T], outputs: &mut [T]) {
        let &[o, n, w, v, s] = state else { unreachable!() };
        outputs.copy_from_slice(&[s, w + v, w, v, o, n]);
    }

    fn threshold<T: Number>(state: &[T], parameters: &[T]) -> T {
        let &[.., s] = state else { unreachable!() };
        let &[gamma_nw, _, _, phi_w, _, _, _, eta, mu, delta, q_w, _, _, lbw_share, ..] = parameters else {
            unreachable!()
        };
        let one = T::of(1.0);
        gamma_nw * (one + eta * s) * (one - (lbw_share * q_w).named("b")) / ((mu + delta).named("m") + phi_w)
    }
}
