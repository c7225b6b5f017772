//! The fields of a budget, whether it is for one place or for many.

use leptos::prelude::*;

use super::answer::{for_each_aim, headcount, indicator, with_its_base};
use crate::analysis::programmes::weighed_aims;
use crate::data::Indicator;
use crate::message::ids;
use crate::study::{Planning, Study};
use crate::ui::money::sum_field;
use crate::ui::planning::{self, bound};
use crate::ui::widgets::{checkbox, group, live, paragraph};
use crate::ui::words::{in_sequence, points, signed};

/// A smaller change in the lives saved a year would be written as 0.
const LEAST_LIVES: f64 = 0.05;

pub fn has_a_sum() -> bool {
    planning::read(|planning| planning.budget.is_some())
}

/// `hint` is the id of what to say while the field is empty. It stands under any slider, which must not move.
pub fn budget_field(slider: AnyView, hint: &'static str) -> AnyView {
    let field = sum_field(ids::BUDGET_FIELD.into(), "sum", Planning::budget_sum, Planning::set_budget);
    let text = Memo::new(move |_| if has_a_sum() { String::new() } else { t!(hint) });
    group("stack tight", [field, slider, live(move || paragraph("hint", text.get()))])
}

pub fn cautious() -> AnyView {
    checkbox(
        t!(ids::BUDGET_CAUTIOUS),
        "",
        bound(|planning| planning.cautious, |planning, is_cautious| planning.cautious = is_cautious),
    )
}

/// What a mix does in the long run.
#[derive(Clone, Copy)]
pub struct Effect {
    /// The fall in stunting, in percentage points.
    pub stunting: f64,
    /// The fall in wasting, in percentage points.
    pub wasting: f64,
    /// The lives saved a year, or `None` if deaths are unknown.
    pub lives: Option<f64>,
}

impl Effect {
    fn points(self, aim: Indicator) -> f64 {
        if aim == Indicator::Stunting { self.stunting } else { self.wasting }
    }
}

/// Says what treating severe wasting first changes, given the effects of the mix and of the other choice.
///
/// `weight` is that of wasting, and decides which indicators are named.
pub fn trade_off([own, other]: [Effect; 2], weight: f64, is_counted: bool, study: &Study) -> String {
    let is_first = study.planning.severe_first;
    let (with, without) = if is_first { (own, other) } else { (other, own) };
    let lives = with.lives.zip(without.lives).map(|(with, without)| with - without);
    let is_unchanged = |aim: &Indicator| (with.points(*aim) - without.points(*aim)).abs() < 0.005;
    if weighed_aims(weight).iter().all(is_unchanged) && lives.is_none_or(|lives| lives.abs() < LEAST_LIVES) {
        return t!(ids::BUDGET_SEVERE_FIRST_SAME);
    }
    let id = if is_first { ids::BUDGET_SEVERE_FIRST_DOES } else { ids::BUDGET_SEVERE_FIRST_WOULD };
    let falls = for_each_aim(weight, |aim| {
        t!(id, output = indicator(aim), with = points(with.points(aim)), without = points(without.points(aim)))
    });
    let why_fewer = lives.is_some_and(|lives| lives <= -LEAST_LIVES).then(|| t!(ids::BUDGET_SEVERE_FIRST_FEWER));
    let lives = lives.map(|lives| with_its_base(is_counted, signed(headcount(lives))));
    in_sequence([
        Some(t!(ids::BUDGET_SEVERE_FIRST_FALLS, falls = falls)),
        lives.map(|lives| t!(ids::BUDGET_SEVERE_FIRST_LIVES, lives = lives)),
        why_fewer,
    ])
}

pub fn severe_first(trade_off: impl Fn() -> Option<String> + Send + Sync + 'static) -> AnyView {
    let switch =
        checkbox(t!(ids::BUDGET_SEVERE_FIRST), "", bound(|planning| planning.severe_first, Planning::set_severe_first));
    let text = Memo::new(move |_| trade_off());
    view! { <div class="card severe-first">{switch}<p class="hint">{text}</p></div> }.into_any()
}
