//! The fields of a budget, whether it is for one place or for many.

use leptos::prelude::*;

use super::answer::{headcount, indicator};
use crate::data::Indicator;
use crate::message::ids;
use crate::study::{Planning, Study};
use crate::ui::money::sum_field;
use crate::ui::planning::{self, bound};
use crate::ui::widgets::{checkbox, group, live, paragraph};
use crate::ui::words::{in_sequence, points, signed};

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

/// The points by which a mix lowers its aim in the long run, and the lives that it saves.
pub type Effect = (f64, Option<f64>);

/// Says what treating severe wasting first changes. `effects` are those of the mix, and of the other choice.
pub fn trade_off([own, other]: [Effect; 2], aim: Indicator, study: &Study) -> String {
    let is_first = study.planning.severe_first;
    let (with, without) = if is_first { (own, other) } else { (other, own) };
    let lives = with.1.zip(without.1).map(|(with, without)| with - without);
    if (with.0 - without.0).abs() < 0.005 && lives.is_none_or(|lives| lives.abs() < 0.05) {
        return t!(ids::BUDGET_SEVERE_FIRST_SAME);
    }
    let (id, output) =
        (if is_first { ids::BUDGET_SEVERE_FIRST_DOES } else { ids::BUDGET_SEVERE_FIRST_WOULD }, indicator(aim));
    in_sequence([
        Some(t!(id, output = output, with = points(with.0), without = points(without.0))),
        lives.map(|lives| t!(ids::BUDGET_SEVERE_FIRST_LIVES, lives = signed(headcount(lives)))),
    ])
}

pub fn severe_first(trade_off: impl Fn() -> Option<String> + Send + Sync + 'static) -> AnyView {
    let switch =
        checkbox(t!(ids::BUDGET_SEVERE_FIRST), "", bound(|planning| planning.severe_first, Planning::set_severe_first));
    let text = Memo::new(move |_| trade_off());
    view! { <div class="card severe-first">{switch}<p class="hint">{text}</p></div> }.into_any()
}
