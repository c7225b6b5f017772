//! The importer's doubts, each with the buttons that settle it.

use std::sync::Arc;

use leptos::prelude::*;

use super::attempt::Attempt;
use super::telling::{self, column_key};
use crate::data::Indicator;
use crate::data::import::preview::Preview;
use crate::data::import::{Coding, Conflict, Content, Doubt, Duplicates, Rows, SheetAnswers, SheetAudit};
use crate::message;
use crate::message::{Arg, Message, excerpt, ids};
use crate::ui::widgets::{alert, button, group, nothing, paragraph};
use crate::ui::words::say;

/// Says so if the files were read with answers about earlier ones.
pub fn remembered(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    if preview.sheets.iter().all(|sheet| !sheet.is_remembered) {
        return nothing();
    }
    let preview = preview.clone();
    let forget = button(t!(ids::IMPORT_REMEMBERED_FORGET), "small", move || attempt.forget(&preview));
    group("callout screen-only", [paragraph("", t!(ids::IMPORT_REMEMBERED)), forget])
}

pub fn view(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    let (import, mut parts) = (&preview.import, Vec::new());
    parts.extend(import.doubts.iter().map(|(doubt, cause)| question(attempt, preview, *doubt, cause)));
    // A few conflicts hold nothing up, and a choice that has been made can be changed.
    if import.has_conflicts && import.doubts.is_empty() {
        parts.push(question(attempt, preview, Doubt::Duplicates, &message!(ids::IMPORT_ASK_DUPLICATES)));
    }
    if parts.is_empty() { nothing() } else { group("stack tight", parts) }
}

/// Returns the sheet that a doubt is about, if it is about only one.
fn sheet_of<'a>(preview: &'a Preview, cause: &Message) -> Option<&'a SheetAudit> {
    let is_named = |sheet: &SheetAudit| cause.args.contains(&("sheet".into(), Arg::Text(sheet.name.clone())));
    preview.sheets.iter().find(|sheet| is_named(sheet) || sheet.cause.as_ref() == Some(cause))
}

fn question(attempt: Attempt, preview: &Arc<Preview>, doubt: Doubt, cause: &Message) -> AnyView {
    let sheet = sheet_of(preview, cause);
    let answer = |id: &str, change: fn(&mut SheetAnswers)| answer(attempt, preview, sheet, t!(id), change);
    let mut answers = match doubt {
        Doubt::Layout => sheet.map(|sheet| for_a_layout(attempt, preview, sheet, cause)).unwrap_or_default(),
        Doubt::Fractions => vec![
            answer(ids::IMPORT_ANSWER_FRACTIONS, |told| told.fractions = Some(true)),
            answer(ids::IMPORT_ANSWER_PERCENT, |told| told.fractions = Some(false)),
        ],
        Doubt::Severe => vec![
            answer(ids::IMPORT_ANSWER_INCLUDED, |told| told.includes_severe = Some(true)),
            answer(ids::IMPORT_ANSWER_SEPARATE, |told| told.includes_severe = Some(false)),
        ],
        Doubt::Counts => vec![
            answer(ids::IMPORT_ANSWER_COUNTS, |told| told.counts = Some(true)),
            answer(ids::IMPORT_ANSWER_PERCENT, |told| told.counts = Some(false)),
        ],
        Doubt::Duplicates => for_a_conflict(attempt, preview),
        Doubt::Invalid if cause.id == ids::IMPORT_INVALID_COLUMN => Vec::new(),
        Doubt::Invalid => {
            vec![button(t!(ids::IMPORT_ANSWER_SKIP), "", move || attempt.answers.write().skip_invalid = true)]
        }
    };
    if let Some(name) =
        sheet.map(|sheet| sheet.name.clone()).filter(|name| *name != preview.sheets[preview.excerpt.sheet].name)
    {
        let show = move || attempt.show_sheet(name.clone());
        answers.push(button(t!(ids::IMPORT_ANSWER_SHOW), "", show));
    }
    let has_page_hint = matches!(doubt, Doubt::Layout)
        || [ids::IMPORT_INVALID_COLUMN, ids::IMPORT_CONFLICTS_TOTAL].contains(&&*cause.id);
    let hint = doubt.hint(cause).filter(|_| has_page_hint).map(|hint| paragraph("", t!(format!("{}.page", hint.id))));
    let answers = (!answers.is_empty()).then(|| group("row tight", answers));
    alert("callout", vec![group("stack tight", [paragraph("", say(cause))].into_iter().chain(hint).chain(answers))])
}

/// Returns a sheet, and the others that have its headings.
fn alike(preview: &Preview, own: &SheetAudit) -> Vec<SheetAudit> {
    let is_alike = |other: &&SheetAudit| {
        own.name == other.name || (own.fingerprint.is_some() && own.fingerprint == other.fingerprint)
    };
    preview.sheets.iter().filter(is_alike).cloned().collect()
}

/// The answer holds for the sheet and those with its headings, or for every sheet where the doubt names none.
fn answer(
    attempt: Attempt,
    preview: &Preview,
    sheet: Option<&SheetAudit>,
    label: String,
    change: fn(&mut SheetAnswers),
) -> AnyView {
    let sheets = sheet.map(|own| alike(preview, own)).unwrap_or_default();
    button(label, "", move || match &sheets[..] {
        [] => change(&mut attempt.answers.write().every_sheet),
        all => all.iter().for_each(|sheet| attempt.tell(sheet, change)),
    })
}

fn for_a_layout(attempt: Attempt, preview: &Preview, sheet: &SheetAudit, cause: &Message) -> Vec<AnyView> {
    let lacks_indicator = [ids::IMPORT_NO_INDICATOR, ids::IMPORT_NO_YEAR_OR_INDICATOR].contains(&&*cause.id);
    let indicator = |indicator: Indicator| {
        let sheet = sheet.clone();
        let label = t!(ids::IMPORT_ANSWER_INDICATOR, indicator = t!(indicator.term().id).to_lowercase());
        button(label, "", move || attempt.tell(&sheet, |told| told.indicator = Some(indicator)))
    };
    let asked = sheet.columns.iter().position(|column| !column.possible_codings.is_empty());
    if let Some(column) = asked {
        let answer = |&coding: &Coding| {
            let sheets = alike(preview, sheet);
            let tell = move |told: &mut SheetAnswers| {
                telling::change_column(told, column, |answer| answer.coding = Some(coding))
            };
            button(say(&coding.term()), "", move || sheets.iter().for_each(|own| attempt.tell(own, tell)))
        };
        return sheet.columns[column].possible_codings.iter().map(answer).collect();
    }
    match () {
        () if cause.id == ids::MEASURE_NEEDS_DATE => vec![telling::date_of_measuring(attempt)],
        () if lacks_indicator && sheet.columns.iter().any(|column| column.content == Content::Value) => {
            [Indicator::Stunting, Indicator::Wasting].map(indicator).into()
        }
        () if cause.id == ids::IMPORT_NO_YEAR => vec![telling::year_of_sheet(attempt, sheet)],
        () if cause.id == ids::IMPORT_UNDATED => {
            let undated = sheet
                .columns
                .iter()
                .position(|column| column.content.is_values() && column.is_numeric && column.year.is_none());
            undated.map(|column| telling::year_of_column(attempt, sheet, column)).into_iter().collect()
        }
        () => Vec::new(),
    }
}

fn for_a_conflict(attempt: Attempt, preview: &Preview) -> Vec<AnyView> {
    match preview.conflict.clone() {
        Some(Conflict::Columns { sheet, columns: [one, other], are_counts }) => {
            let keep = |(kept, dropped): (usize, usize)| {
                let sheet = preview.sheets[sheet].clone();
                let label = t!(ids::IMPORT_ANSWER_COLUMN, column = telling::column_name(&sheet, kept));
                let drop = move |told: &mut SheetAnswers| {
                    told.columns.entry(column_key(dropped)).or_default().content = Some(Content::Ignored)
                };
                button(label, "", move || attempt.tell(&sheet, drop))
            };
            let own = preview.sheets[sheet].clone();
            let add =
                button(t!(ids::IMPORT_ANSWER_ADD), "", move || attempt.tell(&own, |told| told.adds_columns = true));
            [(one, other), (other, one)].map(keep).into_iter().chain(are_counts.then_some(add)).collect()
        }
        Some(Conflict::Labels { sheet, column, texts }) => {
            let keep = |text: String| {
                let (sheet, shown) = (preview.sheets[sheet].clone(), excerpt(&text));
                let label = if text.is_empty() {
                    t!(ids::IMPORT_ANSWER_BLANK_ROWS)
                } else {
                    t!(ids::IMPORT_ANSWER_ROWS, text = shown)
                };
                button(label, "", move || {
                    attempt.tell(&sheet, |told| telling::set_rows(told, column, &text, Some(Rows::Only)))
                })
            };
            let own = preview.sheets[sheet].clone();
            let as_places = move || attempt.tell(&own, |told| telling::set_content(told, column, Content::Place));
            texts.map(keep).into_iter().chain([button(t!(ids::IMPORT_ANSWER_PLACES), "", as_places)]).collect()
        }
        Some(Conflict::Total { .. }) => Vec::new(),
        None => {
            let rules = [
                (ids::IMPORT_ANSWER_FIRST, Duplicates::First),
                (ids::IMPORT_ANSWER_LAST, Duplicates::Last),
                (ids::IMPORT_ANSWER_MEAN, Duplicates::Mean),
            ];
            let chosen = attempt.answers.read_untracked().duplicates;
            rules
                .map(|(id, rule)| {
                    telling::option(t!(id), chosen == Some(rule), move || {
                        attempt.answers.write().duplicates = Some(rule)
                    })
                })
                .into()
        }
    }
}
