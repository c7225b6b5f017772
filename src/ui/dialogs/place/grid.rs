//! A grid of years and percentages, made for a phone's keypad.

use leptos::prelude::*;

use super::rows::{INDICATORS, Mistake, Rows};
use crate::data::typed;
use crate::limits::YEARS;
use crate::message::ids;
use crate::ui::widgets::{self, pasted_text, when};

pub const ERROR_ID: &str = "typed-error";

#[derive(Clone, Copy)]
pub struct Grid {
    pub rows: Rows,
    pub mistake: Memo<Option<Mistake>>,
    pub submit: Callback<()>,
    /// This is true just after a year has moved the focus on, when a Tab or Enter from habit must not do so again.
    pub has_moved_on: StoredValue<bool>,
}

pub fn focus(row: usize, column: usize) {
    widgets::focus(&format!("#typed-{row}-{column}"));
}

fn heading(column: usize) -> String {
    column.checked_sub(1).map_or_else(|| t!(ids::ROLE_YEAR), |at| format!("{} (%)", t!(INDICATORS[at].term().id)))
}

impl Grid {
    pub fn view(self) -> AnyView {
        let headings = [0, 1, 2].map(|column| view! { <span aria-hidden="true">{heading(column)}</span> });
        view! { <div class="typed">{headings} {self.rows_from(0)}</div> }.into_any()
    }

    /// Each row brings the next, so that those above keep their focus as the grid grows.
    fn rows_from(self, row: usize) -> AnyView {
        let next = when(move || self.rows.shown() > row + 1, move || self.rows_from(row + 1));
        ([0, 1, 2].map(|column| self.cell(row, column)), next).into_any()
    }

    fn cell(self, row: usize, column: usize) -> AnyView {
        let input = move |event| {
            let text = event_target_value(&event);
            let is_whole_year = column == 0 && text.parse().is_ok_and(|year| YEARS.contains(&year));
            self.rows.set(row, column, text);
            // Some phones' keypads have no key to go on with.
            let moves_on = is_whole_year && untrack(|| self.rows.text(row, 1).is_empty());
            self.has_moved_on.set_value(moves_on);
            if moves_on {
                focus(row, 1);
            }
        };
        let paste = move |event: leptos::ev::ClipboardEvent| {
            if let Some(typed) = pasted_text(&event).and_then(|text| typed::read(&text)) {
                event.prevent_default();
                self.rows.paste(&typed.lines, row, column);
            }
        };
        let is_wrong = move || self.mistake.read().as_ref().is_some_and(|mistake| mistake.0 == (row, column));
        view! {
            <div class="field">
                <input
                    id=format!("typed-{row}-{column}")
                    type="text"
                    inputmode=if column == 0 { "numeric" } else { "decimal" }
                    enterkeyhint="next"
                    autocomplete="off"
                    aria-label=t!(ids::TYPED_CELL, heading = heading(column), row = row + 1)
                    aria-invalid=move || is_wrong().to_string()
                    aria-describedby=ERROR_ID
                    prop:value=move || self.rows.text(row, column)
                    on:input=input
                    on:paste=paste
                    on:keydown=move |event| self.press(&event, row, column)
                />
            </div>
        }
        .into_any()
    }

    /// Enter goes from a figure to the next year, since most places have no wasting, and from a blank year to the end.
    fn press(self, event: &leptos::ev::KeyboardEvent, row: usize, column: usize) {
        let key = event.key();
        let is_from_habit = self.has_moved_on.get_value() && column == 1 && !event.shift_key();
        let goes_on = ["Enter", "Tab", " ", ":"].contains(&key.as_str());
        if is_from_habit && goes_on {
            event.prevent_default();
            self.has_moved_on.set_value(key == ":");
        } else if key == " " && column == 1 {
            event.prevent_default();
            focus(row, 2);
        } else if key == "Enter" {
            event.prevent_default();
            match column {
                0 if untrack(|| self.rows.text(row, 0).is_empty()) => self.submit.run(()),
                0 => focus(row, 1),
                _ => focus(row + 1, 0),
            }
        }
    }
}
