//! The model's parameters and outputs.

use crate::models::parameter::Origin::{Ours, Recovered};
use crate::models::parameter::Parameter;
use crate::models::parameter::Push::{Down, Up};
use crate::models::parameter::Unit::{Rate, Ratio, Share};

pub const ID: &str = "wasting-stunting";
pub const FASTEST: f64 = 20.0;

pub const OUTPUTS: &[&str] = &["stunting", "wasting", "moderate_wasting", "severe_wasting", "overweight", "normal"];
pub const STUNTING: usize = 0;
pub const WASTING: usize = 1;
pub const MODERATE: usize = 2;
pub const SEVERE: usize = 3;
pub const OVERWEIGHT: usize = 4;

/// Moderate wasting shares the colour of all wasting, which is the second chart's.
pub const COLOURS: &[(&str, usize)] = &[("moderate_wasting", 1)];

/// The paper's projection starts from these shares.
pub const PUBLISHED_STATE: [f64; 5] = [0.028, 0.898, 0.070, 0.004, 0.198];
/// This is the index of the stunted share in a state.
pub const STUNTED: usize = 4;

pub const PARAMETERS: &[Parameter] = &[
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

pub fn index(name: &str) -> usize {
    PARAMETERS.iter().position(|parameter| parameter.name == name).expect("a parameter of this model")
}
