//! A table of finished text.

use leptos::prelude::*;

use super::blocks::button;
use super::reactive::{live, nothing};
use crate::message::ids;
use crate::ui::words::count;

/// More rows than this are added on request, since a long table is slow to lay out.
const ROWS_AT_A_TIME: usize = 60;

#[derive(Clone, Default, PartialEq)]
pub struct Sheet {
    pub head: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Sheet {
    /// Each heading is the catalogue's `column-NAME`.
    pub fn new(columns: &[&str], rows: impl Iterator<Item = Vec<String>>) -> Self {
        Self { head: columns.iter().map(|name| t!(format!("column-{name}"))).collect(), rows: rows.collect() }
    }

    pub fn view(self, label: String) -> AnyView {
        let head = self.head.into_iter().map(|heading| heading.into_any()).collect();
        let rows = self.rows;
        Self::of_parts(
            label,
            head,
            rows.len(),
            Box::new(move |at| rows[at].iter().map(|text| text.clone().into_any()).collect()),
        )
    }

    /// Builds a table of cells that are more than text. The first cell of a row is its heading.
    pub fn of_parts(
        label: String,
        head: Vec<AnyView>,
        rows: usize,
        cells: Box<dyn Fn(usize) -> Vec<AnyView> + Send>,
    ) -> AnyView {
        let (shown, more) = more_rows(rows, ROWS_AT_A_TIME);
        let row = move |at: usize| {
            let mut cells = untrack(|| cells(at)).into_iter();
            view! {
                <tr>
                    <th scope="row">{cells.next()}</th>
                    {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}
                </tr>
            }
        };
        view! {
            <div class="sheet" role="group" tabindex="0" aria-label=label>
                <table>
                    <thead>
                        <tr>
                            {head.into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}
                        </tr>
                    </thead>
                    <tbody>{move || (0..rows.min(shown.get())).map(&row).collect_view()}</tbody>
                </table>
                {more}
            </div>
        }
        .into_any()
    }
}

/// Gives how many of a long list's rows to show, and the button that adds more.
pub(super) fn more_rows(rows: usize, first: usize) -> (RwSignal<usize>, AnyView) {
    let shown = RwSignal::new(first);
    let more = move || match rows.saturating_sub(shown.get()) {
        0 => nothing(),
        left => button(t!(ids::TABLE_MORE, count = count(left)), "quiet", move || *shown.write() += ROWS_AT_A_TIME),
    };
    (shown, live(more))
}
