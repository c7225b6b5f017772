//! The places as a table that can be sorted, and opened.

use std::sync::Arc;

use leptos::prelude::*;

use super::ranking::Ranking;
use crate::analysis::Comparison;
use crate::analysis::outlook::Standing;
use crate::data::Place;
use crate::fitting::Status;
use crate::message::ids;
use crate::numerics::statistics::shared;
use crate::ui::moving::open_compared;
use crate::ui::state::app;
use crate::ui::widgets::{Sheet, button, live};
use crate::ui::words::{fixed, or_dash, percent, short_chance, signed};

const COLUMNS: usize = 5;

/// Gives the year of the latest surveys, where all share one.
fn shared_year(comparison: &Comparison) -> Option<i32> {
    shared(comparison.standings.iter().filter_map(|of| Some(of.latest?.0)))
}

pub fn headings(ranking: &Ranking) -> [String; COLUMNS] {
    let comparison = ranking.comparison;
    let latest =
        shared_year(comparison).map_or_else(|| t!(ids::COLUMN_LATEST), |year| t!(ids::COLUMN_SURVEY, year = year));
    [
        t!(ids::COLUMN_PLACE),
        latest,
        t!(ids::COLUMN_IN, year = comparison.by),
        t!(if ranking.is_by_progress() { ids::COLUMN_PROGRESS } else { ids::COLUMN_GAP_SHORT }),
        t!(ids::COLUMN_CHANCE_SHORT),
    ]
}

/// Gives each place's cells after its name, from its standing and its progress.
pub fn figures(ranking: &Ranking) -> impl Fn(&Standing, Option<f64>) -> [String; COLUMNS - 1] + Copy + use<> {
    let (names_years, is_by_progress) = (shared_year(ranking.comparison).is_none(), ranking.is_by_progress());
    let latest = move |(year, value)| if names_years { format!("{} ({year})", percent(value)) } else { percent(value) };
    let projected = |&(value, status): &(f64, Status)| {
        if status == Status::Borrowed { t!(ids::COMPARE_ON_LOAN, value = percent(value)) } else { percent(value) }
    };
    move |of, progress| {
        let change = if is_by_progress { progress.map(|fall| -fall) } else { of.gap() };
        [
            or_dash(of.latest.map(latest)),
            of.projected.as_ref().map_or_else(|cause| app().explain(cause), projected)
                + if of.cautions.is_empty() { "" } else { "*" },
            or_dash(change.map(|points| signed(fixed(points, 1)))),
            or_dash(of.chance.map(short_chance)),
        ]
    }
}

pub fn short_name(place: &str) -> String {
    place.replacen("Kabupaten ", "Kab. ", 1).replacen("KABUPATEN ", "KAB. ", 1)
}

/// `chosen` is a column, and whether the largest come first. With none, the order is the ranking's.
pub fn view(ranking: &Ranking, places: Memo<Arc<Vec<Place>>>, chosen: RwSignal<Option<(usize, bool)>>) -> AnyView {
    let (comparison, usual) = (ranking.comparison, if ranking.is_by_progress() { (3, false) } else { (2, true) });
    let order = Memo::new(move |_| chosen.get().unwrap_or(usual));
    let heading = |(column, label): (usize, String)| {
        let arrow =
            move || order.with(|&(by, descends)| (by == column).then_some(if descends { " ↓" } else { " ↑" }));
        let sort = move |_| {
            let (by, descends) = order.get_untracked();
            chosen.set(Some((column, if by == column { !descends } else { column > 0 })));
        };
        view! {
            <button type="button" class="sort" aria-pressed=move || (order.get().0 == column).to_string() on:click=sort>
                {label}
                {arrow}
            </button>
        }
        .into_any()
    };
    let (standings, figures) = (StoredValue::new(comparison.standings.clone()), figures(ranking));
    let progress = StoredValue::new(ranking.progress.clone());
    let sorted = Memo::new(move |_| sorted(&standings.read_value(), &progress.read_value(), order.get()));
    let cells = move |row: usize| {
        let cell = move |column: usize| {
            live(move || {
                let at = sorted.read()[row];
                let of = standings.with_value(|standings| standings[at].clone());
                let open = move || open_compared(&places.get_untracked()[at]);
                if column == 0 {
                    button(short_name(&of.place), "term", open)
                } else {
                    figures(&of, progress.read_value().get(at).copied().flatten())[column - 1].clone().into_any()
                }
            })
        };
        (0..COLUMNS).map(cell).collect()
    };
    Sheet::of_parts(
        t!(ids::COMPARE_TABLE),
        headings(ranking).into_iter().enumerate().map(heading).collect(),
        comparison.standings.len(),
        Box::new(cells),
    )
}

fn sorted(standings: &[Standing], progress: &[Option<f64>], (column, descends): (usize, bool)) -> Vec<usize> {
    let number = |at: usize| {
        let of = &standings[at];
        let change = progress.get(at).map_or(of.gap(), |fall| fall.map(|fall| -fall));
        [None, of.latest.map(|latest| latest.1), of.value(), change, of.chance][column]
    };
    let mut order: Vec<_> = (0..standings.len()).collect();
    order.sort_by(|&a, &b| {
        let by_name = || standings[a].place.cmp(&standings[b].place);
        let ascending = number(a).unwrap_or(0.0).total_cmp(&number(b).unwrap_or(0.0)).then_with(by_name);
        // Places without a figure come last either way.
        number(a).is_none().cmp(&number(b).is_none()).then(if descends { ascending.reverse() } else { ascending })
    });
    order
}
