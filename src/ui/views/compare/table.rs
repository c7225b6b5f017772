//! The places as a table that can be sorted, and opened.

use std::sync::Arc;

use leptos::prelude::*;

use crate::analysis::Comparison;
use crate::analysis::outlook::Standing;
use crate::data::Place;
use crate::fitting::Status;
use crate::numerics::statistics::shared;
use crate::study::View;
use crate::ui::state::app;
use crate::ui::widgets::{Sheet, button, live};
use crate::ui::words::{fixed, or_dash, percent, say, short_chance, signed};

const COLUMNS: usize = 5;

/// Gives the year of the latest surveys, where all share one.
fn shared_year(comparison: &Comparison) -> Option<i32> {
    shared(comparison.standings.iter().filter_map(|of| Some(of.latest?.0)))
}

pub fn headings(comparison: &Comparison) -> [String; COLUMNS] {
    let latest = shared_year(comparison).map_or_else(|| t!("column-latest"), |year| t!("column-survey", year = year));
    [
        t!("column-place"),
        latest,
        t!("column-in", year = comparison.by),
        t!("column-gap-short"),
        t!("column-chance-short"),
    ]
}

/// Gives each place's cells after its name.
pub fn figures(comparison: &Comparison) -> impl Fn(&Standing) -> [String; COLUMNS - 1] + Copy + use<> {
    let names_years = shared_year(comparison).is_none();
    let latest = move |(year, value)| if names_years { format!("{} ({year})", percent(value)) } else { percent(value) };
    let projected = |&(value, status): &(f64, Status)| {
        if status == Status::Borrowed { t!("compare-on-loan", value = percent(value)) } else { percent(value) }
    };
    move |of| {
        [
            or_dash(of.latest.map(latest)),
            of.projected.as_ref().map_or_else(say, projected),
            or_dash(of.gap().map(|gap| signed(fixed(gap, 1)))),
            or_dash(of.chance.map(short_chance)),
        ]
    }
}

pub fn short_name(place: &str) -> String {
    place.replacen("Kabupaten ", "Kab. ", 1).replacen("KABUPATEN ", "KAB. ", 1)
}

/// `order` is a column, and whether the largest come first.
pub fn view(comparison: &Comparison, places: Memo<Arc<Vec<Place>>>, order: RwSignal<(usize, bool)>) -> AnyView {
    let heading = |(column, label): (usize, String)| {
        let arrow =
            move || order.with(|&(by, descends)| (by == column).then_some(if descends { " ↓" } else { " ↑" }));
        let sort =
            move |_| order.update(|order| *order = (column, if order.0 == column { !order.1 } else { column > 0 }));
        view! {
            <button type="button" class="sort" aria-pressed=move || (order.get().0 == column).to_string() on:click=sort>
                {label}
                {arrow}
            </button>
        }
        .into_any()
    };
    let (standings, figures) = (StoredValue::new(comparison.standings.clone()), figures(comparison));
    let sorted = Memo::new(move |_| standings.with_value(|standings| sorted(standings, order.get())));
    let cells = move |row: usize| {
        let cell = move |column: usize| {
            live(move || {
                let at = sorted.read()[row];
                let of = standings.with_value(|standings| standings[at].clone());
                let open =
                    move || app().open(View::Project, |study| *study = study.at_place(&places.read_untracked()[at]));
                if column == 0 {
                    button(short_name(&of.place), "term", open)
                } else {
                    figures(&of)[column - 1].clone().into_any()
                }
            })
        };
        (0..COLUMNS).map(cell).collect()
    };
    Sheet::of_parts(
        t!("compare-table"),
        headings(comparison).into_iter().enumerate().map(heading).collect(),
        comparison.standings.len(),
        Box::new(cells),
    )
}

fn sorted(standings: &[Standing], (column, descends): (usize, bool)) -> Vec<usize> {
    let number = |of: &Standing| [None, of.latest.map(|latest| latest.1), of.value(), of.gap(), of.chance][column];
    let mut order: Vec<_> = (0..standings.len()).collect();
    order.sort_by(|&a, &b| {
        let (a, b) = (&standings[a], &standings[b]);
        let ascending =
            number(a).unwrap_or(0.0).total_cmp(&number(b).unwrap_or(0.0)).then_with(|| a.place.cmp(&b.place));
        // Places without a figure come last either way.
        number(a).is_none().cmp(&number(b).is_none()).then(if descends { ascending.reverse() } else { ascending })
    });
    order
}
