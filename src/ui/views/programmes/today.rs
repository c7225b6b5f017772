//! Today's coverage of each programme. A new plan asks for it before it spends a budget.

use leptos::prelude::*;

use crate::data::programmes::Programme;
use crate::message::ids;
use crate::ui::job::lead;
use crate::ui::planning::{self, bound};
use crate::ui::state::app;
use crate::ui::widgets::{button, focus, fold, group, number_field, paragraph, when};
use crate::ui::words::{maybe, say};

pub fn is_asked() -> bool {
    planning::read(|planning| planning.asks_today)
}

/// A coverage that today's has caught up with is no longer a part of the plan.
pub fn field(label: String, id: StoredValue<String>) -> AnyView {
    let today = bound(
        move |planning| planning.of(&id.read_value()).today,
        move |planning, today| {
            planning.edit(&id.read_value(), |edits| {
                (edits.today, edits.cover) = (today, edits.cover.filter(|cover| Some(*cover) > today))
            });
        },
    );
    number_field(label, "number", Signal::stored(Some(0.0)), today)
}

fn grid() -> AnyView {
    let row = |programme: &Programme| {
        let hint = maybe(format!("programme-{}.today", programme.id)).filter(|_| programme.name.is_none());
        let hint = hint.filter(|_| app().study.read_untracked().is_in_indonesia());
        let field = field(say(&programme.term()), StoredValue::new(programme.id.clone()));
        group("figure-row percent", [field].into_iter().chain(hint.map(|hint| paragraph("hint", hint))))
    };
    planning::each_programme(move |all| group("figure-rows", all.iter().map(row)))
}

pub fn question() -> AnyView {
    let go_on = || {
        let go_on = || {
            app().report(planning::edit(|planning| planning.asks_today = false));
            focus("h1");
        };
        group("row", [button(t!(ids::TODAY_GO_ON), "primary", go_on)])
    };
    group("stack", [lead(t!(ids::TODAY_ASK), t!(ids::TODAY_ABOUT)), group("card stack", [grid(), go_on()])])
}

/// Offers the same fields once the question has been answered.
pub fn folded() -> AnyView {
    when(
        || !is_asked(),
        || fold(t!(ids::TODAY_TITLE), || group("stack tight", [paragraph("hint", t!(ids::TODAY_ABOUT)), grid()])),
    )
}
