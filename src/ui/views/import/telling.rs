//! The fields with which a user says what a sheet holds.

use leptos::prelude::*;

use super::attempt::Attempt;
use crate::data::import::{
    ColumnAnswer, Content, LabelAnswer, OF_A_VISIT, Rows, SheetAnswers, SheetAudit, ValueUnit, column_letters,
    same_text,
};
use crate::message::{excerpt, ids};
use crate::ui::host;
use crate::ui::widgets::{Bound, select, unique_id};

/// The first national surveys of children's growth are of about this year.
const FIRST_YEAR: i32 = 1966;

/// A sheet has only one column of each of these.
const SINGLE: [Content; 11] = [
    Content::Place,
    Content::Year,
    Content::Code,
    Content::Weight,
    Content::Sex,
    Content::BirthDate,
    Content::ChildId,
    Content::Team,
    Content::Cluster,
    Content::Stratum,
    Content::Resident,
];

/// A column goes by its number, since headings may repeat.
pub fn column_key(column: usize) -> String {
    format!("#{}", column + 1)
}

/// Returns a column's letter, with its heading if it has one.
pub fn column_name(sheet: &SheetAudit, column: usize) -> String {
    let (letters, heading) = (column_letters(column), &sheet.columns[column].heading);
    if *heading == column_key(column) { letters } else { format!("{letters}, “{}”", excerpt(heading)) }
}

pub fn of_column(told: &SheetAnswers, column: usize) -> ColumnAnswer {
    told.columns.get(&column_key(column)).cloned().unwrap_or_default()
}

pub fn change_column(told: &mut SheetAnswers, column: usize, change: impl FnOnce(&mut ColumnAnswer)) {
    change(told.columns.entry(column_key(column)).or_default());
    told.columns.retain(|_, answer| *answer != ColumnAnswer::default());
}

pub fn set_content(told: &mut SheetAnswers, column: usize, content: Content) {
    let is_single = SINGLE.contains(&content) || OF_A_VISIT.contains(&content);
    told.columns.retain(|_, answer| answer.content != Some(content) || !is_single);
    change_column(told, column, |answer| {
        let kept = if content.is_numbers() { answer.clone() } else { ColumnAnswer::default() };
        *answer = ColumnAnswer { content: Some(content), ..kept };
    });
}

fn is_about(label: &LabelAnswer, column: usize, text: &str) -> bool {
    label.column == Some(column_key(column)) && same_text(&label.text, text)
}

pub fn of_rows(told: &SheetAnswers, column: usize, text: &str) -> Option<Rows> {
    told.labels.iter().find(|label| is_about(label, column, text)).map(|label| label.rows)
}

pub fn set_rows(told: &mut SheetAnswers, column: usize, text: &str, rows: Option<Rows>) {
    told.labels.retain(|label| !is_about(label, column, text));
    told.labels.extend(rows.map(|rows| LabelAnswer::new(Some(column_key(column)), text, rows)));
}

/// Builds one of several buttons, of which one may be in force.
pub fn option(label: String, is_chosen: bool, choose: impl Fn() + 'static) -> AnyView {
    let press: Box<dyn FnMut(leptos::ev::MouseEvent)> = Box::new(move |_| choose());
    view! { <button type="button" aria-pressed=is_chosen.to_string() on:click=press>{label}</button> }.into_any()
}

pub fn bound<T: Clone + Send + Sync>(
    attempt: Attempt,
    sheet: &SheetAudit,
    get: impl Fn(&SheetAnswers) -> T + Send + Sync + 'static,
    set: impl Fn(&mut SheetAnswers, T) + Send + Sync + 'static,
) -> Bound<T> {
    let (sheet, same) = (sheet.clone(), sheet.clone());
    let set = move |value| {
        attempt.tell(&same, |told| set(told, value));
        Ok(())
    };
    Bound::new(move || get(&attempt.told(&sheet)), set)
}

/// Builds a list whose first option is to say nothing.
pub fn list(label: String, options: impl IntoIterator<Item = (String, String)>, bound: Bound<String>) -> AnyView {
    select(label, "", [(String::new(), "–".into())].into_iter().chain(options).collect(), bound)
}

fn years(label: String, bound: Bound<String>) -> AnyView {
    list(label, (FIRST_YEAR..=host::this_year()).rev().map(|year| (year.to_string(), year.to_string())), bound)
}

pub fn written(year: Option<i32>) -> String {
    year.map(|year| year.to_string()).unwrap_or_default()
}

pub fn year_of_sheet(attempt: Attempt, sheet: &SheetAudit) -> AnyView {
    years(
        t!(ids::IMPORT_DEFAULT_YEAR),
        bound(attempt, sheet, |told| written(told.year), |told, year| told.year = year.parse().ok()),
    )
}

pub fn year_of_measuring(attempt: Attempt) -> AnyView {
    let set = move |year: String| {
        attempt.answers.write().every_sheet.year = year.parse().ok();
        Ok(())
    };
    years(t!(ids::MEASURE_NEXT_YEAR), Bound::new(move || written(attempt.answers.read().every_sheet.year), set))
}

pub fn date_of_measuring(attempt: Attempt) -> AnyView {
    let set = move |event| {
        let date = event_target_value(&event);
        // The field reports each digit of a year that is being typed.
        let year = date.split('-').next().and_then(|year| year.parse().ok());
        if year.is_some_and(|year| (FIRST_YEAR..=host::this_year()).contains(&year)) {
            attempt.answers.write().every_sheet.measured_on = Some(date);
        }
    };
    let (id, date) = (unique_id(), attempt.answers.read_untracked().every_sheet.measured_on.clone());
    view! {
        <div class="field">
            <label for=id.clone()>{t!(ids::MEASURE_DATE)}</label>
            <input id=id type="date" value=date on:change=set />
        </div>
    }
    .into_any()
}

pub fn year_of_column(attempt: Attempt, sheet: &SheetAudit, column: usize) -> AnyView {
    let (label, content) =
        (t!(ids::IMPORT_COLUMN_YEAR, column = column_name(sheet, column)), sheet.columns[column].content);
    let set = move |told: &mut SheetAnswers, year: String| {
        change_column(told, column, |answer| {
            answer.year = year.parse().ok();
            // The year is not remembered, but that the column holds figures is.
            answer.content = answer.content.filter(|own| own.is_numbers() || answer.year.is_none());
            answer.content = answer.content.or(answer.year.filter(|_| !content.is_numbers()).map(|_| Content::Value));
        });
    };
    years(label, bound(attempt, sheet, move |told| written(of_column(told, column).year), set))
}

/// Builds some buttons or fields under one label.
pub fn options(label: String, buttons: impl IntoIterator<Item = AnyView>) -> AnyView {
    let buttons: Vec<_> = buttons.into_iter().collect();
    view! { <fieldset class="options"><legend>{label}</legend><div>{buttons}</div></fieldset> }.into_any()
}

pub fn units() -> Vec<(String, String)> {
    let labels = [ids::IMPORT_DEFAULT_PERCENT, ids::IMPORT_DEFAULT_FRACTIONS, ids::IMPORT_DEFAULT_COUNTS];
    ValueUnit::ALL.into_iter().zip(labels).map(|(unit, id)| (unit.name().into(), t!(id))).collect()
}
