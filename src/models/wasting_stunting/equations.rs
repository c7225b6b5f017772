//! The model's flows and its threshold.

use super::spec::{N, O, S, SPEC, V, W};
use crate::models::definition::Definition;
use crate::models::node::Node::{self, Outside, Rest};
use crate::models::spec::Spec;
use crate::numerics::number::Number;

pub struct WastingStunting;

impl Definition for WastingStunting {
    const SPEC: &'static Spec = SPEC;
    const TIME_IS_ONLY_IN_TRENDS: bool = true;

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
