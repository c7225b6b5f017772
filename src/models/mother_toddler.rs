//! Nutrition for toddlers and education for mothers, after Sabran, Annur and Laura, BAREKENG 19(4), 2025.

use super::definition::Definition;
use super::node::Node::{self, In, Outside};
use super::parameter::Parameter;
use super::parameter::Push::{Down, Up};
use super::parameter::Unit::{People, Rate, Ratio};
use super::spec::{Clock, Compartment, Contagion, Preset, Scale, Spec, Threshold};
use crate::numerics::number::Number;

pub struct MotherToddler;

/// This is seventy years, in days.
const LIFE: f64 = 25_550.0;
const START: (f64, &[f64]) = (0.0, &[303_849.0, 50_000.0, 34_626.0, 5_000.0, 1_330_458.0, 1_542.0, 20_000.0]);

const S_T: Node = In(0);
const E_T: Node = In(1);
const IN_T: Node = In(2);
const R_T: Node = In(3);
const S_M: Node = In(4);
const IN_M: Node = In(5);
const ED_M: Node = In(6);

impl Definition for MotherToddler {
    const TIME_IS_ONLY_IN_TRENDS: bool = true;
    const SPEC: &'static Spec = &Spec {
        id: "mother-toddler",
        clock: Clock::Days,
        scale: Scale::Count,
        compartments: &[
            Compartment::at("s_t", 0.0, 0.0),
            Compartment::at("e_t", 1.0, 0.0),
            Compartment::at("in_t", 1.0, 1.0),
            Compartment::at("r_t", 0.0, 1.0),
            Compartment::at("s_m", 0.0, 2.0),
            Compartment::at("in_m", 1.0, 2.0),
            Compartment::at("ed_m", 0.0, 3.0),
        ],
        parameters: &[
            Parameter::new("alpha", "α", 94.9, Rate, 150.0, 1_000.0).varied().shown_with("e_t").lever(Down),
            Parameter::new("tau", "τ", 0.3, Ratio, 1.0, 5.0).varied(),
            Parameter::new("beta", "β", 1.0 / 1_000.0, Rate, 0.005, 1.0).varied().shown_with("in_t").lever(Down),
            Parameter::new("gamma", "γ", 1.0 / 720.0, Rate, 0.02, 1.0).varied().shown_with("e_t").lever(Up),
            Parameter::new("delta", "δ", 1.0 / 720.0, Rate, 0.02, 1.0).varied().shown_with("in_t").lever(Up),
            Parameter::new("epsilon", "ε", 1.0 / 120.0, Rate, 0.02, 1.0).varied().shown_with("in_m").lever(Down),
            Parameter::new("eta", "η", 1.0 / 360.0, Rate, 0.1, 1.0).varied().shown_with("in_m").lever(Up),
            Parameter::new("omega", "ω", 1.0 / 360.0, Rate, 0.1, 1.0).varied().shown_with("in_m").lever(Up),
            Parameter::new("mu_t", "μ_T", 1.0 / LIFE, Rate, 0.001, 0.01),
            Parameter::new("mu_m", "μ_m", 1.0 / LIFE, Rate, 0.001, 0.01),
            Parameter::new("births_t", "Λ_T", 393_475.0 / LIFE, People, 100.0, 1e5),
            Parameter::new("births_m", "Λ_m", 1_351_670.0 / LIFE, People, 200.0, 1e5),
        ],
        outputs: &["s_t", "e_t", "in_t", "r_t", "s_m", "in_m", "ed_m"],
        charted: &["in_t", "e_t", "in_m"],
        presets: &[
            Preset { name: "published", values: &[], start: START, past: None, until: 2_000.0 },
            Preset {
                name: "intervention",
                values: &[
                    ("alpha", 20.0),
                    ("gamma", 1.0 / 180.0),
                    ("delta", 1.0 / 270.0),
                    ("epsilon", 1.0 / 150.0),
                    ("eta", 1.0 / 21.0),
                    ("omega", 1.0 / 30.0),
                ],
                start: START,
                past: None,
                until: 60_000.0,
            },
        ],
        scenarios: &[("nutrition", &[("gamma", 1.0), ("delta", 1.0)]), ("education", &[("eta", 1.0), ("omega", 1.0)])],
        threshold: Threshold {
            symbol: "R_0",
            factors: &["alpha", "tau", "beta", "gamma", "delta", "epsilon", "eta", "omega"],
            maps: &[("eta", "omega"), ("alpha", "gamma"), ("epsilon", "eta"), ("epsilon", "omega"), ("alpha", "delta")],
            // The paper counts the step from symptoms to stunting as a new case too, hence its cube root.
            contagion: Some(Contagion {
                infected: &[E_T, IN_T, IN_M],
                new_cases: &[(S_T, E_T), (E_T, IN_T), (S_M, IN_M)],
            }),
            prcc_range: None,
        },
        steering: None,
        surveys: None,
    };

    #[inline(always)]
    fn flows<T: Number>(_: T, state: &[T], parameters: &[T], mut flow: impl FnMut(Node, Node, T)) {
        let &[s_t, e_t, in_t, r_t, s_m, in_m, ed_m] = state else { unreachable!() };
        let &[alpha, tau, beta, gamma, delta, epsilon, eta, omega, mu_t, mu_m, births_t, births_m] = parameters else {
            unreachable!()
        };
        let toddlers = (s_t + e_t + in_t + r_t).named("N");

        flow(Outside, S_T, births_t);
        flow(S_T, E_T, alpha * tau * in_m * s_t / toddlers);
        flow(S_T, R_T, gamma * s_t);
        flow(E_T, IN_T, beta * e_t);
        flow(E_T, R_T, delta * e_t);
        flow(Outside, S_M, births_m);
        flow(S_M, IN_M, epsilon * in_t * s_m / toddlers);
        flow(S_M, ED_M, eta * s_m);
        flow(IN_M, ED_M, omega * in_m);
        flow(S_T, Outside, mu_t * s_t);
        flow(E_T, Outside, mu_t * e_t);
        flow(IN_T, Outside, mu_t * in_t);
        flow(R_T, Outside, mu_t * r_t);
        flow(S_M, Outside, mu_m * s_m);
        flow(IN_M, Outside, mu_m * in_m);
        flow(ED_M, Outside, mu_m * ed_m);
    }

    fn threshold<T: Number>(_: &[T], parameters: &[T]) -> T {
        let &[alpha, tau, beta, gamma, delta, epsilon, eta, omega, mu_t, mu_m, births_t, births_m] = parameters else {
            unreachable!()
        };
        let exits = births_t * (gamma + mu_t) * (beta + delta + mu_t) * (eta + mu_m) * (omega + mu_m);
        (alpha * tau * beta * epsilon * births_m * mu_t / exits).cbrt()
    }
}
