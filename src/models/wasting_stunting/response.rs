//! The rates at which the model rests at given prevalences.
//!
//! A trial's ratio put straight on a rate would be too weak, and would count wasting's effect on stunting twice. So the
//! equations at rest are solved for the rates, all together.

use super::parameters::index;
use crate::message;
use crate::message::{Result, ids};
use crate::models::response::{Conditions, Impact, Response, Resting, SharedResting};

/// Wasting and stunting feed each other, and each round of solving one for the other at least halves the error.
const ROUNDS: usize = 60;

pub struct Inversion;

impl Response for Inversion {
    fn shares(&self, state: &[f64]) -> Conditions {
        let &[_, _, w, v, s] = state else { unreachable!() };
        Conditions { stunting: s, moderate_wasting: w, severe_wasting: v }
    }

    fn low_birth_weight(&self) -> usize {
        index("q_w")
    }

    fn at_rest(&self, parameters: &[f64]) -> Result<Box<dyn Resting>> {
        Ok(Box::new(Rest::of(parameters)?))
    }

    fn shared_at_rest(&'static self, parameters: &[f64]) -> Result<SharedResting> {
        Ok(Box::new(Rest::of(parameters)?))
    }
}

struct Rest {
    m: f64,
    b: f64,
    gamma_nw: f64,
    gamma_ws: f64,
    lambda_0: f64,
    phi_w: f64,
    phi_sw: f64,
    phi_s: f64,
    alpha: f64,
    eta: f64,
    /// This is the part of the children who are not wasted that is not overweight either.
    normal_part: f64,
    shares: Conditions,
}

impl Rest {
    fn of(parameters: &[f64]) -> Result<Self> {
        let value = |name| parameters[index(name)];
        let m = value("mu") + value("delta");
        if value("equations") != 0.0 {
            return Err(message!(ids::PLAN_NEEDS_CONSERVING));
        }
        if m <= 0.0 {
            return Err(message!(ids::PLAN_NEEDS_TURNOVER));
        }
        let mut rest = Self {
            m,
            b: value("lbw_share") * value("q_w"),
            gamma_nw: value("gamma_nw"),
            gamma_ws: value("gamma_ws"),
            lambda_0: value("lambda_0"),
            phi_w: value("phi_w"),
            phi_sw: value("phi_sw"),
            phi_s: value("phi_s"),
            alpha: value("alpha"),
            eta: value("eta"),
            normal_part: 1.0 / (1.0 + value("gamma_no") / (value("gamma_on") + m)),
            shares: Conditions { stunting: 0.0, moderate_wasting: 0.0, severe_wasting: 0.0 },
        };
        for _ in 0..ROUNDS {
            rest.shares = rest.closer();
        }
        Ok(rest)
    }

    /// Gives the wasting that rests under the present stunting, and the stunting that rests under that.
    fn closer(&self) -> Conditions {
        let onset = self.gamma_nw * (1.0 + self.eta * self.shares.stunting) * self.normal_part;
        let v_per_w = self.gamma_ws / (self.phi_sw + self.m);
        let w = (self.b * self.m + onset) / (self.gamma_ws + self.phi_w + self.m + onset * (1.0 + v_per_w));
        let stunting = self.stunting(self.lambda_0, w + v_per_w * w);
        Conditions { stunting, moderate_wasting: w, severe_wasting: v_per_w * w }
    }

    fn stunting(&self, lambda_0: f64, wasting: f64) -> f64 {
        let onset = lambda_0 * (1.0 + self.alpha * wasting);
        onset / (onset + self.phi_s + self.m)
    }

    fn lambda_0(&self, at: &Conditions) -> f64 {
        (self.phi_s + self.m) * at.stunting / ((1.0 - at.stunting) * (1.0 + self.alpha * at.wasting()))
    }

    /// Gives the flow into moderate wasting at today's onsets.
    fn inflow(&self, at: &Conditions) -> f64 {
        let n = (1.0 - at.wasting()) * self.normal_part;
        self.b * self.m + self.gamma_nw * (1.0 + self.eta * at.stunting) * n
    }
}

impl Resting for Rest {
    fn shares(&self) -> Conditions {
        self.shares
    }

    /// Treatment leaves the onsets as prevention has them, and stunting follows the wasting that is left.
    fn shares_after(&self, impact: &Impact) -> Conditions {
        let prevented = self.shares.times(&impact.prevention);
        let w = prevented.moderate_wasting * impact.moderate_treatment;
        let v = prevented.severe_wasting * impact.moderate_treatment * impact.severe_treatment;
        Conditions { stunting: self.stunting(self.lambda_0(&prevented), w + v), moderate_wasting: w, severe_wasting: v }
    }

    fn factors(&self, impact: &Impact) -> Vec<(&'static str, f64)> {
        let (prevented, treated, m) = (self.shares.times(&impact.prevention), self.shares_after(impact), self.m);
        let gamma_ws = prevented.severe_wasting * (self.phi_sw + m) / prevented.moderate_wasting;
        let onsets = (gamma_ws + self.phi_w + m) * prevented.moderate_wasting / self.inflow(&prevented);
        let phi_w = onsets * self.inflow(&treated) / treated.moderate_wasting - gamma_ws - m;
        let phi_sw = gamma_ws * treated.moderate_wasting / treated.severe_wasting - m;
        let factors = [
            ("lambda_0", self.lambda_0(&prevented), self.lambda_0),
            ("gamma_nw", onsets * self.gamma_nw, self.gamma_nw),
            ("lbw_share", onsets * self.b, self.b),
            ("gamma_ws", gamma_ws, self.gamma_ws),
            ("phi_w", phi_w, self.phi_w),
            ("phi_sw", phi_sw, self.phi_sw),
        ];
        // A rate of zero, or a condition that no child has, leaves nothing to multiply.
        factors
            .map(|(name, new, old)| (name, Some(new / old).filter(|factor| factor.is_finite()).unwrap_or(1.0)))
            .into()
    }
}
