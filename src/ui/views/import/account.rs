//! How a tapped column, row, cell or sheet was read.

use leptos::prelude::*;

use super::attempt::Selection;
use super::grid::{self, MASK};
use super::telling::column_name;
use crate::data::Indicator;
use crate::data::import::preview::{Part, Preview, ShownCell};
use crate::data::import::{Fate, Rule, SheetAudit, column_letters};
use crate::message::ids;
use crate::ui::widgets::{bullets, group, nothing, paragraph};
use crate::ui::words::say;

pub fn shown(preview: &Preview) -> &SheetAudit {
    &preview.sheets[preview.excerpt.sheet]
}

pub fn cells_at(preview: &Preview, wanted: usize) -> impl Iterator<Item = (usize, &ShownCell)> {
    let row = preview.excerpt.parts.iter().find_map(|part| match part {
        Part::Row { line, cells } if *line == wanted => Some(cells),
        _ => None,
    });
    preview.excerpt.columns.iter().copied().zip(row.into_iter().flatten())
}

pub fn cell_at(preview: &Preview, line: usize, wanted: usize) -> Option<&ShownCell> {
    cells_at(preview, line).find(|(column, _)| *column == wanted).map(|(_, cell)| cell)
}

pub fn title(preview: &Preview, selection: Selection) -> String {
    match selection {
        Selection::Sheet => shown(preview).name.clone(),
        Selection::Column(column) => t!(ids::IMPORT_COLUMN, column = column_name(shown(preview), column)),
        Selection::Row(line) => t!(ids::IMPORT_ROW, line = line.to_string()),
        Selection::Cell { line, column } => {
            let text = cell_at(preview, line, column).and_then(|cell| cell.text.as_deref()).unwrap_or(MASK);
            let cell = t!(ids::IMPORT_CELL, cell = format!("{}{line}", column_letters(column)));
            if text.is_empty() { cell } else { format!("{cell}: {text}") }
        }
    }
}

/// Builds the account of how the part was read.
pub fn view(preview: &Preview, selection: Selection) -> AnyView {
    let sheet = shown(preview);
    let of_column =
        |at: usize| format!("{}. {}", grid::reading(&sheet.columns[at]), say(&sheet.columns[at].rule.reason()));
    let fate = |fate: Fate| format!("{}.", say(&fate.reason()));
    let values = |cell: &ShownCell| {
        let value = |(place, year, indicator): &(String, i32, Indicator)| {
            format!("{place}, {year}: {}", say(&indicator.term()))
        };
        cell.values.iter().map(value).collect::<Vec<_>>()
    };
    let lines: Vec<_> = match selection {
        Selection::Sheet => {
            let state = match &sheet.cause {
                _ if !sheet.is_read => fate(if sheet.is_hidden { Fate::Hidden } else { Fate::Told }),
                Some(cause) => say(cause),
                None if sheet.lists_children => format!("{}.", t!(ids::MEASURE_ROWS_READ, count = sheet.figures)),
                None => t!(ids::IMPORT_SHEET_GAVE, count = sheet.figures),
            };
            [state]
                .into_iter()
                .chain(sheet.unit_rule.filter(|rule| *rule != Rule::Told).map(|rule| say(&rule.reason())))
                .collect()
        }
        Selection::Column(column) => vec![of_column(column)],
        Selection::Row(line) => {
            let numbers =
                cells_at(preview, line).filter(|(_, cell)| cell.is_number || cell.fate == Some(Fate::Heading));
            let mut fates: Vec<_> =
                numbers.filter_map(|(_, cell)| cell.fate).filter(|fate| *fate != Fate::Key).collect();
            fates.sort_unstable();
            fates.dedup();
            fates.into_iter().map(fate).collect()
        }
        Selection::Cell { line, column } => match cell_at(preview, line, column) {
            Some(cell) if !cell.values.is_empty() => {
                return group(
                    "stack tight",
                    [paragraph("", cell.fate.map(fate).unwrap_or_default()), bullets(values(cell))],
                );
            }
            Some(ShownCell { fate: Some(Fate::Key | Fate::UnreadColumn), .. }) => {
                vec![t!(ids::IMPORT_CELL_COLUMN, reading = of_column(column))]
            }
            cell => cell.and_then(|cell| cell.fate).map(fate).into_iter().collect(),
        },
    };
    if lines.is_empty() { nothing() } else { paragraph("", lines.join(" ")) }
}
