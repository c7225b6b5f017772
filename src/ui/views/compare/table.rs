//! The places as a table that can be sorted, and opened.

use leptos::prelude::*;

use crate::analysis::Comparison;
use crate::analysis::outlook::Standing;
use crate::fitting::Status;
use crate::study::{Study, View};
use crate::ui::state::app;
use crate::ui::widgets::{Sheet, button, live};
use crate::ui::words::{fixed, or_dash, percent, say, signed};

pub fn headings(comparison: &Comparison) -> [String; 4] {
    [t!("column-place"), t!("column-latest"), t!("column-in", year = comparison.by), t!("column-gap")]
}

pub fn figures(of: &Standing) -> Vec<String> {
    let latest = of.latest.map(|(year, value)| format!("{} ({year})", percent(value)));
    let projected = |&(value, status): &(f64, Status)| {
        if status == Status::Borrowed { t!("compare-on-loan", value = percent(value)) } else { percent(value) }
    };
    vec![
        or_dash(latest),
        of.projected.as_ref().map_or_else(say, projected),
        or_dash(of.gap().map(|gap| signed(fixed(gap, 1)))),
    ]
}

/// `order` is a column, and whether the largest come first.
pub fn view(comparison: &Comparison, study: &Study, order: RwSignal<(usize, bool)>) -> AnyView {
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
    let (standings, set) =
        (StoredValue::new(comparison.standings.clone()), StoredValue::new(study.compared_places().unwrap_or_default()));
    let sorted = Memo::new(move |_| standings.with_value(|standings| sorted(standings, order.get())));
    let cells = move |row: usize| {
        let cell = move |column: usize| {
            live(move || {
                let at = sorted.read()[row];
                let of = standings.with_value(|standings| standings[at].clone());
                let open =
                    move || app().open(View::Project, |study| *study = set.with_value(|set| study.at_place(&set[at])));
                if column == 0 {
                    button(of.place, "term", open)
                } else {
                    figures(&of).swap_remove(column - 1).into_any()
                }
            })
        };
        (0..4).map(cell).collect()
    };
    Sheet::of_parts(
        t!("compare-table"),
        headings(comparison).into_iter().enumerate().map(heading).collect(),
        comparison.standings.len(),
        Box::new(cells),
    )
}

fn sorted(standings: &[Standing], (column, descends): (usize, bool)) -> Vec<usize> {
    let number = |of: &Standing| [None, of.latest.map(|latest| latest.1), of.value(), of.gap()][column];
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
