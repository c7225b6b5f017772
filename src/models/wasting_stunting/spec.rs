//! The model's compartments, presets, scenarios and controls.

use super::parameters::{ID, OUTPUTS, PARAMETERS, PUBLISHED_STATE};
use super::surveys::Rules;
use crate::models::node::Node::{self, In, Rest};
use crate::models::spec::Effect::Changes;
use crate::models::spec::{Clock, Compartment, Control, ControlProblem, Preset, Scale, Spec, Threshold};

const fn treatment(change: f64) -> [(&'static str, f64); 3] {
    [("phi_w", change), ("phi_sw", change), ("phi_s", change)]
}

pub(super) const O: Node = In(0);
pub(super) const N: Node = In(1);
pub(super) const W: Node = In(2);
pub(super) const V: Node = In(3);
pub(super) const S: Node = In(4);

pub const SPEC: &Spec = &Spec {
    id: ID,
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
    outputs: OUTPUTS,
    charted: &["stunting", "wasting", "severe_wasting"],
    presets: &[Preset {
        name: "published",
        values: &[],
        start: (2024.0, &PUBLISHED_STATE),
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
    steering: Some(ControlProblem {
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
    surveys: Some(&Rules),
};
