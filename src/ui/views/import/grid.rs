//! The user's own sheet, with the used cells marked and the reasons on the rest.

use std::sync::Arc;

use leptos::prelude::*;

use super::attempt::{Attempt, Selection};
use crate::data::import::preview::{Part, Preview, ShownCell};
use crate::data::import::{ColumnAudit, Content, Fate, SheetAudit, column_letters};
use crate::message::ids;
use crate::ui::widgets::{Bound, button, checkbox, group, nothing, paragraph, select};
use crate::ui::words::{count, lower, say};

/// What stands for a cell of a child's row.
pub const MASK: &str = "•••";

/// Returns the id of the button by which a part of the sheet is reached.
pub fn id_of(selection: Selection) -> String {
    match selection {
        Selection::Sheet => "sheet-about".into(),
        Selection::Column(column) => format!("sheet-column-{column}"),
        Selection::Row(line) | Selection::Cell { line, .. } => format!("sheet-row-{line}"),
    }
}

fn opener(
    attempt: Attempt,
    selection: Selection,
    class: &'static str,
    label: Option<String>,
    content: AnyView,
) -> AnyView {
    let open = move |_| attempt.selection.set(Some(selection));
    view! { <button type="button" id=id_of(selection) class=class aria-label=label aria-haspopup="dialog" on:click=open>{content}</button> }.into_any()
}

/// Builds the sheet's name, or the choice among several.
pub fn top(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    let about = opener(attempt, Selection::Sheet, "small", None, t!(ids::IMPORT_SHEET_ABOUT).into_any());
    let title = view! { <h3>{t!(ids::IMPORT_SHEET)}</h3> }.into_any();
    let option = |sheet: &SheetAudit| {
        let state = match () {
            () if !sheet.is_read && sheet.is_hidden => t!(ids::IMPORT_SHEET_HIDDEN),
            () if sheet.figures == 0 => t!(ids::IMPORT_SHEET_UNREAD),
            () if sheet.lists_children => t!(ids::MEASURE_ROWS_READ, count = sheet.figures),
            () => t!(ids::IMPORT_SHEET_VALUES, count = sheet.figures),
        };
        let is_one_book = preview.sheets.iter().all(|other| {
            !other.tab.is_empty() && other.name.strip_suffix(&other.tab) == sheet.name.strip_suffix(&sheet.tab)
        });
        (sheet.name.clone(), format!("{} ({state})", if is_one_book { &sheet.tab } else { &sheet.name }))
    };
    let shown = &preview.sheets[preview.excerpt.sheet];
    let (name, show) = (shown.name.clone(), move |name| {
        attempt.show_sheet(name);
        Ok(())
    });
    let choice = (preview.sheets.len() > 1).then(|| {
        select(
            t!(ids::IMPORT_SHEET_WHICH),
            "bare wide",
            preview.sheets.iter().map(option).collect(),
            Bound::new(move || name.clone(), show),
        )
    });
    let hint =
        paragraph("hint", t!(if shown.lists_children { ids::IMPORT_SHEET_CHILDREN } else { ids::IMPORT_SHEET_HINT }));
    let reveal = shown.lists_children.then(|| {
        let set = move |shows| {
            attempt.window.write().shows_measurements = shows;
            Ok(())
        };
        checkbox(t!(ids::MEASURE_SHOW), "", Bound::new(move || attempt.window.read().shows_measurements, set))
    });
    group("stack tight", [group("spread", [title, about])].into_iter().chain(choice).chain([hint]).chain(reveal))
}

pub fn frame(table: AnyView) -> AnyView {
    view! { <div class="grid" role="group" tabindex="0" aria-label=t!(ids::IMPORT_SHEET)>{table}</div> }.into_any()
}

pub fn table(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    let (excerpt, sheet) = (&preview.excerpt, &preview.sheets[preview.excerpt.sheet]);
    let head = excerpt.columns.iter().map(|&column| column_head(attempt, column, &sheet.columns[column]));
    let part = |part: &Part| match part {
        Part::Row { line, cells } => row(attempt, *line, excerpt.columns.iter().copied().zip(cells).collect(), sheet),
        &Part::Gap { line, rows } => {
            let name = sheet.name.clone();
            let open = move || {
                attempt.window.update(|window| {
                    window.sheet = Some(name.clone());
                    window.opened.insert(line);
                });
            };
            let more = button(t!(ids::IMPORT_SHEET_GAP, count = rows), "quiet small", open);
            view! { <tr class="gap"><td colspan=excerpt.columns.len() + 1>{more}</td></tr> }.into_any()
        }
    };
    view! {
        <table>
            <thead><tr><td></td>{head.collect_view()}</tr></thead>
            <tbody>{excerpt.parts.iter().map(part).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

/// Returns what a column is read as, in a few words.
pub fn reading(column: &ColumnAudit) -> String {
    let what =
        if column.content == Content::Ignored { t!(ids::IMPORT_COLUMN_UNREAD) } else { say(&column.content.term()) };
    [
        Some(what),
        column.coding.map(|coding| lower(&say(&coding.term()))),
        column.place.clone(),
        column.year.map(|year| year.to_string()),
    ]
    .into_iter()
    .flatten()
    .collect::<Vec<_>>()
    .join(", ")
}

fn column_head(attempt: Attempt, at: usize, column: &ColumnAudit) -> AnyView {
    let class = match column.content {
        Content::Ignored => "unread",
        content if content.is_numbers() || content.is_scores() || content.is_measurements() => "used",
        _ => "key",
    };
    let (letters, reading) = (column_letters(at), reading(column));
    let label = t!(
        ids::IMPORT_COLUMN_BUTTON,
        letters = letters.as_str(),
        heading = column.heading.as_str(),
        reading = reading.as_str()
    );
    // The letters are drawn by the stylesheet, so that the button's text is a part of its name.
    let content = view! { <small data-letters=letters></small><span>{reading}</span> }.into_any();
    view! { <th scope="col">{opener(attempt, Selection::Column(at), class, Some(label), content)}</th> }.into_any()
}

fn class_of(fate: Fate) -> &'static str {
    match fate {
        _ if fate.is_used() => "used",
        Fate::Key => "key",
        Fate::Heading => "head",
        Fate::Note | Fate::UnreadColumn | Fate::UnreadSheet => "unread",
        Fate::Invalid | Fate::Conflict => "wrong",
        _ => "left",
    }
}

fn row(attempt: Attempt, line: usize, cells: Vec<(usize, &ShownCell)>, sheet: &SheetAudit) -> AnyView {
    let is_a_line =
        cells.len() > 1 && !cells[0].1.is_number && cells[1..].iter().all(|(_, cell)| cell.text.as_deref() == Some(""));
    let (span, shown) = if is_a_line { (cells.len(), 1) } else { (1, cells.len()) };
    let (is_heading, mut explained) = (sheet.heading_lines.contains(&line), Vec::new());
    let cell = |(column, cell): (usize, &ShownCell)| {
        let class = cell.fate.map_or("", class_of);
        // Each reason is written once in a row. One that holds for a whole column stands at its top.
        let is_new = |fate: &Fate| matches!(class, "left" | "wrong") && cell.is_number && !explained.contains(fate);
        let reason = cell.fate.filter(is_new).filter(|_| sheet.columns[column].content != Content::Ignored);
        explained.extend(reason);
        let selection = if is_heading { Selection::Column(column) } else { Selection::Cell { line, column } };
        view! {
            <td colspan=span class=format!("{class}{}", if cell.is_number { " number" } else { "" }) on:click=move |_| attempt.selection.set(Some(selection))>
                <span>{cell.text.clone().unwrap_or_else(|| MASK.into())}</span>
                {reason.map(|fate| view! { <small>{say(&fate.reason())}</small> })}
            </td>
        }
    };
    let number =
        opener(attempt, Selection::Row(line), "", Some(t!(ids::IMPORT_ROW, line = line.to_string())), line.into_any());
    view! { <tr><th scope="row">{number}</th>{cells.into_iter().take(shown).map(cell).collect::<Vec<_>>()}</tr> }
        .into_any()
}

/// Builds the account of all the sheet's numbers.
pub fn legend(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    let (excerpt, sheet) = (&preview.excerpt, &preview.sheets[preview.excerpt.sheet]);
    let item = |&(fate, numbers): &(Fate, usize)| view! { <li class=class_of(fate)>{say(&fate.reason())} ": " <b>{count(numbers)}</b></li> };
    let name = sheet.name.clone();
    let show_all =
        move || attempt.window.update(|window| (window.sheet, window.has_all_columns) = (Some(name.clone()), true));
    let more = match sheet.columns.len() - excerpt.columns.len() {
        0 => nothing(),
        others => group("row", [button(t!(ids::IMPORT_SHEET_COLUMNS, count = others), "small", show_all)]),
    };
    let numbers = excerpt.totals.iter().map(|(_, numbers)| numbers).sum::<usize>();
    view! {
        {more}
        <p class="hint">{t!(ids::IMPORT_SHEET_NUMBERS, count = numbers)}</p>
        <ul class="fates">{excerpt.totals.iter().map(item).collect_view()}</ul>
    }
    .into_any()
}
