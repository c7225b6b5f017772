//! A plan in four figures.

use leptos::prelude::*;

use super::answer::{against_budget, headcount, with_its_base};
use super::summary::{Summarised, Summary};
use crate::analysis::Interval;
use crate::message::ids;
use crate::study::Study;
use crate::ui::words::{amount, points, range, say};

/// A label, a value and a line of doubt.
type Tile = [String; 3];

fn doubt(interval: Interval, write: impl Fn(f64) -> String) -> String {
    if interval.low == interval.high { String::new() } else { t!(ids::PLAN_RANGE, range = range(interval, write)) }
}

/// A place whose deaths are unknown has the points in place of the two figures on lives. An empty plan has none.
fn figures(summary: &Summary, study: &Study) -> Vec<Tile> {
    if summary.raised.is_empty() {
        return Vec::new();
    }
    let (planning, Interval { low, high }) = (&study.planning, summary.spared_range);
    let of_a_count = |label: String| with_its_base(summary.is_counted, label);
    let label = of_a_count(t!(format!("plan-spared.{}", summary.aim.name())));
    let spared = [label, headcount(summary.spared), doubt(summary.spared_range, headcount)];
    let whom = || summary.is_counted.then(|| t!(ids::PLAN_FOR_CHILDREN, children = amount(summary.children, 3)));
    let hint = against_budget(summary.cost, study).or_else(whom).unwrap_or_default();
    let cost = [of_a_count(t!(ids::PLAN_COST)), planning.money(summary.cost), hint];
    let Some(lives) = &summary.lives else {
        let [low, high] = [low, high].map(|children| 100.0 * children / summary.children);
        let label = t!(ids::PLAN_POINTS, output = say(&summary.aim.term()));
        return vec![cost, spared, [label, points(summary.points), doubt(Interval { low, high }, points)]];
    };
    let rough = |dollars| planning.rough_money(dollars);
    let per_life_doubt = match (lives.cost_per_life, lives.cost_per_life_range) {
        (Some(_), Some(interval)) => doubt(interval, rough),
        (Some(_), None) => t!(ids::PLAN_RANGE_UNBOUNDED),
        (None, _) => String::new(),
    };
    vec![
        cost,
        spared,
        [of_a_count(t!(ids::LIVES_SAVED)), headcount(lives.saved), doubt(lives.range, headcount)],
        [t!(ids::LIVES_COST), lives.cost_per_life.map_or("–".into(), rough), per_life_doubt],
    ]
}

/// Only their text changes, so that they can follow a slider.
pub fn view<A: Send + Sync>(of: Summarised<A>) -> AnyView {
    of.job.status.dimmed(list(Memo::new(move |_| of.with(figures).unwrap_or_default())))
}

fn list(figures: Memo<Vec<Tile>>) -> AnyView {
    // A tile is narrow, and a sum that may not break at its space would break inside "million".
    let text =
        move |tile: usize, part: usize| move || figures.read().get(tile).map(|own| own[part].replace('\u{a0}', " "));
    let tile = |at| {
        view! {
            <div hidden=move || figures.read().len() <= at>
                <dt>{text(at, 0)}</dt>
                <dd class="figure">{text(at, 1)}</dd>
                <dd class="hint">{text(at, 2)}</dd>
            </div>
        }
    };
    view! { <dl class="tiles" hidden=move || figures.read().is_empty()>{[0, 1, 2, 3].map(tile)}</dl> }.into_any()
}
