//! What was understood of the files, what was skipped, and the questions that remain.

use leptos::prelude::*;

use super::attempt::Attempt;
use super::mapping;
use crate::data::import::{Choices, Doubt, Duplicates, Import};
use crate::data::{Indicator, Place};
use crate::message;
use crate::message::{Message, ids};
use crate::ui::widgets::{Sheet, alert, bullets, button, card, fold, group, keyed, nothing, paragraph, problem, when};
use crate::ui::words::{count, digits, or_dash, say};

const PREVIEW_ROWS: usize = 100;

/// An answer has a name in the catalogue, and settles a choice.
type Answer = (&'static str, fn(&mut Choices));

pub fn view(attempt: Attempt) -> AnyView {
    let body = keyed(
        move || attempt.outcome.get(),
        move |outcome| match outcome {
            None => nothing(),
            Some(Err(cause)) => problem(&cause),
            Some(Ok(import)) => understood(attempt, import),
        },
    );
    let reading = || view! { <div class="callout" role="status"><p>{t!(ids::IMPORT_READING)}</p></div> }.into_any();
    // On a phone, what was read is below the screen's edge.
    let preview = NodeRef::<leptos::html::Div>::new();
    let reveal = move || {
        let height = window().inner_height().ok()?.as_f64()?;
        let preview = preview.try_get_untracked()??;
        (preview.get_bounding_client_rect().top() > 0.7 * height).then(|| preview.scroll_into_view())
    };
    Effect::new(move || {
        if attempt.outcome.read().is_some() {
            request_animation_frame(move || reveal().unwrap_or_default());
        }
    });
    view! {
        <div class="stack preview" node_ref=preview data-busy=attempt.is_reading>
            {when(move || attempt.is_reading.get(), reading)}
            <div class="result" class:dimmed=attempt.is_reading inert=attempt.is_reading>
                {body}
            </div>
        </div>
    }
    .into_any()
}

fn understood(attempt: Attempt, Import { places, sheets, notices, doubts, has_conflicts }: Import) -> AnyView {
    let needs_mapping = doubts.iter().any(|(doubt, cause)| *doubt == Doubt::Layout && doubt.hint(cause).is_some());
    let mut parts: Vec<_> = doubts.iter().map(|(doubt, cause)| question(attempt, *doubt, cause)).collect();
    if doubts.is_empty() {
        if has_conflicts {
            parts.push(question(attempt, Doubt::Duplicates, &message!(ids::IMPORT_ASK_DUPLICATES)));
        }
        let surveys = places.iter().map(|place| place.surveys.len()).sum::<usize>();
        let summary = view! {
            <p role="status">
                <b>{t!(ids::IMPORT_FOUND, places = places.len(), surveys = surveys)}</b>
            </p>
        }
        .into_any();
        let table = surveys_sheet(&places).view(t!(ids::IMPORT_PREVIEW));
        parts.extend([
            group("spread", [summary, button(t!(ids::IMPORT_USE), "primary", move || attempt.accept(places.clone()))]),
            table,
        ]);
    }
    parts.push(bullets(notices.iter().map(say).collect()));
    let mapping = move || mapping::view(attempt, &sheets);
    parts.push(if needs_mapping { mapping() } else { fold(t!(ids::IMPORT_COLUMNS), mapping) });
    card(t!(ids::IMPORT_PREVIEW), parts)
}

fn question(attempt: Attempt, doubt: Doubt, cause: &Message) -> AnyView {
    let answers: &[Answer] = match doubt {
        Doubt::Layout => &[],
        Doubt::Fractions => &[
            ("fractions", |choices| choices.fractions = Some(true)),
            ("percent", |choices| choices.fractions = Some(false)),
        ],
        Doubt::Severe => &[
            ("included", |choices| choices.includes_severe = Some(true)),
            ("separate", |choices| choices.includes_severe = Some(false)),
        ],
        Doubt::Duplicates => &[
            ("first", |choices| choices.duplicates = Some(Duplicates::First)),
            ("last", |choices| choices.duplicates = Some(Duplicates::Last)),
            ("mean", |choices| choices.duplicates = Some(Duplicates::Mean)),
        ],
        Doubt::Counts => {
            &[("counts", |choices| choices.counts = Some(true)), ("percent", |choices| choices.counts = Some(false))]
        }
        Doubt::Invalid => &[("skip", |choices| choices.skip_invalid = true)],
    };
    let buttons = answers
        .iter()
        .map(|&(name, choose)| button(t!(format!("import-answer-{name}")), "", move || attempt.choices.update(choose)));
    let help = match doubt.hint(cause) {
        Some(hint) if doubt == Doubt::Layout => paragraph("", t!(format!("{}.page", hint.id))),
        _ => group("row tight", buttons),
    };
    alert("callout", vec![group("stack", [paragraph("", say(cause)), help])])
}

fn surveys_sheet(places: &[Place]) -> Sheet {
    let surveys = || places.iter().flat_map(|place| &place.surveys);
    let found: &Vec<_> = &Indicator::ALL
        .into_iter()
        .filter(|&indicator| surveys().any(|survey| survey.get(indicator).is_some()))
        .collect();
    let has_measured = surveys().any(|survey| survey.measured.is_some());
    let head = [t!(ids::COLUMN_PLACE), t!(ids::CLOCK_CALENDARYEARS)]
        .into_iter()
        .chain(found.iter().map(|indicator| format!("{} (%)", t!(indicator.term().id))))
        .chain(has_measured.then(|| t!(ids::ROLE_MEASURED)))
        .collect();
    let rows = places.iter().flat_map(|place| {
        place.surveys.iter().map(|survey| {
            let year = if survey.modelled {
                format!("{} ({})", survey.year, t!(ids::SURVEYS_MODELLED_MARK))
            } else {
                survey.year.to_string()
            };
            [place.name.clone(), year]
                .into_iter()
                .chain(found.iter().map(|&indicator| or_dash(survey.get(indicator).map(|value| digits(value, 4)))))
                .chain(has_measured.then(|| or_dash(survey.measured.map(|children| count(children as usize)))))
                .collect()
        })
    });
    Sheet { head, rows: rows.take(PREVIEW_ROWS).collect() }
}
