//! The places as a table that can be searched, sorted, and opened.

use std::sync::Arc;

use leptos::prelude::*;

use super::cells::{COLUMNS, Cell, Figures, headings, short_name};
use super::ranking::Ranking;
use crate::data::Place;
use crate::message::ids;
use crate::ui::moving::open_compared;
use crate::ui::widgets::{Sheet, button, group, live, paragraph, unique_id};

const ROWS_IN_SIGHT: usize = 8;

pub fn search_field(text: RwSignal<String>) -> AnyView {
    let id = unique_id();
    view! {
        <div class="field bare compare-search">
            <label for=id.clone()>{t!(ids::COMPARE_SEARCH)}</label>
            <input
                id=id
                type="search"
                autocomplete="off"
                placeholder=t!(ids::COMPARE_SEARCH)
                prop:value=text
                on:input=move |event| text.set(event_target_value(&event))
            />
        </div>
    }
    .into_any()
}

/// `chosen` is a column, and whether the largest come first. With none, the order is the ranking's.
pub fn view(ranking: &Ranking, places: Memo<Arc<Vec<Place>>>, chosen: RwSignal<Option<(usize, bool)>>) -> AnyView {
    let (found, whole) = (ranking.found.clone(), ranking.comparison.standings.len());
    let (rows, usual) = (found.len(), if ranking.is_by_progress() { (3, false) } else { (2, true) });
    let count = (rows < whole).then(|| t!(ids::COMPARE_FOUND, found = rows, count = whole));
    // The table scrolls, and a phone shows no scroll bar.
    let count = count.or_else(|| (rows > ROWS_IN_SIGHT).then(|| t!(ids::COMPARE_LISTED, count = rows)));
    let count = view! { <p class="hint" role="status">{count}</p> }.into_any();
    if rows == 0 {
        return count;
    }
    let order = Memo::new(move |_| chosen.get().unwrap_or(usual));
    let heading = |(column, Cell { main, under }): (usize, Cell)| {
        let arrow =
            move || order.with(|&(by, descends)| (by == column).then_some(if descends { " ↓" } else { " ↑" }));
        let sort = move |_| {
            let (by, descends) = order.get_untracked();
            chosen.set(Some((column, if by == column { !descends } else { column > 0 })));
        };
        view! {
            <button type="button" class="sort" aria-pressed=move || (order.get().0 == column).to_string() on:click=sort>
                {main}
                {arrow}
            </button>
            {small_line(under)}
        }
        .into_any()
    };
    let figures = StoredValue::new(Figures::of(ranking));
    let sorted = Memo::new(move |_| sorted(&figures.read_value(), found.clone(), order.get()));
    let cells = move |row: usize| {
        let cell = move |column: usize| {
            live(move || {
                let (at, figures) = (sorted.read()[row], figures.read_value());
                let open = move || open_compared(&places.get_untracked()[at]);
                if column == 0 {
                    return button(short_name(&figures.standings[at].place), "term", open);
                }
                let cell = figures.of_place(at).into_iter().nth(column - 1);
                cell.map(|Cell { main, under }| (main, small_line(under))).into_any()
            })
        };
        (0..COLUMNS).map(cell).collect()
    };
    let head = headings(ranking).into_iter().enumerate().map(heading).collect();
    let sheet = Sheet::of_parts(t!(ids::COMPARE_TABLE), head, rows, Box::new(cells));
    group("stack tight", [count, sheet, paragraph("hint caption", t!(ids::COMPARE_DIRECTION_ABOUT))])
}

fn small_line(text: Option<String>) -> AnyView {
    text.map(|text| view! { " " <small>{text}</small> }).into_any()
}

fn sorted(figures: &Figures, mut order: Vec<usize>, (column, descends): (usize, bool)) -> Vec<usize> {
    let number = |at: usize| figures.number(at, column);
    order.sort_by(|&a, &b| {
        let by_name = || figures.standings[a].place.cmp(&figures.standings[b].place);
        let ascending = number(a).unwrap_or(0.0).total_cmp(&number(b).unwrap_or(0.0)).then_with(by_name);
        // Places without a figure come last either way.
        number(a).is_none().cmp(&number(b).is_none()).then(if descends { ascending.reverse() } else { ascending })
    });
    order
}
