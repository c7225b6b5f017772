//! Where a plan's money goes, as bars.

use leptos::prelude::AnyView;

use super::answer::{coverage, with_its_base};
use super::summary::{Raised, Summary};
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::study::Planning;
use crate::ui::widgets::{Bar, bars, group};
use crate::ui::words::{amount, maybe, say};

/// Writes the people reached, times the price.
fn product(programme: &Programme, reached: f64, planning: &Planning) -> String {
    let people = amount(if reached < 10.0 { reached } else { reached.round() }, 3);
    t!(format!("price-{:?}.times", programme.per), people = people, price = planning.money(programme.price))
}

/// Writes people × price = cost.
pub fn equation(programme: &Programme, reached: f64, cost: f64, planning: &Planning) -> String {
    format!("{} = {}", product(programme, reached, planning), planning.money(cost))
}

pub fn title(is_counted: bool) -> String {
    with_its_base(is_counted, t!(ids::PLAN_SPENDING))
}

/// Each bar has its coverage, its people and its price.
pub fn view(summary: &Summary, planning: &Planning) -> AnyView {
    picture(summary, planning, &|own| {
        let from = if own.today > 0.0 { coverage(own.today) + " → " } else { String::new() };
        let reach = t!(ids::PLAN_REACH, coverage = from + &coverage(own.coverage));
        let remark = maybe(format!("programme-{}.bought", own.programme.id)).map(|remark| format!(" ({remark})"));
        vec![format!("{reach}{} · {}", remark.unwrap_or_default(), product(&own.programme, own.reached, planning))]
    })
}

/// Each bar has only its cost.
pub fn bare(summary: &Summary, planning: &Planning) -> AnyView {
    picture(summary, planning, &|_| Vec::new())
}

fn picture(summary: &Summary, planning: &Planning, notes: &dyn Fn(&Raised) -> Vec<String>) -> AnyView {
    let bar = |own: &Raised| {
        let (label, figure) = (say(&own.programme.term()), planning.money(own.cost));
        Bar { label, value: own.cost, figure, mark: None, notes: notes(own) }
    };
    group("spending", [bars(title(summary.is_counted), summary.raised.iter().map(bar).collect())])
}
