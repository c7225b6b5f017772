//! What was understood of the files, what was skipped, and the questions that remain.

use leptos::prelude::*;

use super::Attempt;
use crate::data::import::{Choices, ColumnReport, Doubt, Duplicates, Import, Role, SheetReport};
use crate::data::{Indicator, Place};
use crate::ui::widgets::{
    Bound, Options, Sheet, bullets, button, card, fold, group, keyed, nothing, number_field, paragraph, select,
    text_field,
};
use crate::ui::words::{count, digits, or_dash, say};

const PREVIEW_ROWS: usize = 100;
/// A wide table has a column for each year, and those need no mapping.
const MOST_COLUMNS: usize = 80;

/// Its name in the catalogue, and what it settles.
type Answer = (&'static str, fn(&mut Choices));

pub fn view(attempt: Attempt) -> AnyView {
    let body = keyed(
        move || attempt.outcome.get(),
        move |outcome| match outcome {
            None => nothing(),
            Some(Err(cause)) => view! {
                <div class="callout problem" role="alert">
                    <p>{say(&cause)}</p>
                </div>
            }
            .into_any(),
            Some(Ok(import)) => understood(attempt, import),
        },
    );
    view! {
        <div class="stack preview" data-busy=attempt.is_reading>
            {move || {
                attempt
                    .is_reading
                    .get()
                    .then(|| {
                        view! {
                            <div class="callout" role="status">
                                <p>{t!("import-reading")}</p>
                            </div>
                        }
                    })
            }}
            <div class="result" class:dimmed=attempt.is_reading inert=attempt.is_reading>
                {body}
            </div>
        </div>
    }
    .into_any()
}

fn understood(attempt: Attempt, Import { places, sheets, notices, doubts, has_conflicts }: Import) -> AnyView {
    let needs_mapping = doubts.iter().any(|(doubt, _)| *doubt == Doubt::Layout);
    let mut parts: Vec<_> = doubts.iter().map(|(doubt, cause)| question(attempt, *doubt, say(cause))).collect();
    if doubts.is_empty() {
        parts.extend(has_conflicts.then(|| question(attempt, Doubt::Duplicates, t!("import-ask-duplicates"))));
        let surveys = places.iter().map(|place| place.surveys.len()).sum::<usize>();
        let summary = view! {
            <p role="status">
                <b>{t!("import-found", places = places.len(), surveys = count(surveys))}</b>
            </p>
        }
        .into_any();
        let table = surveys_sheet(&places).view(t!("import-preview"));
        parts.extend([
            group("spread", [summary, button(t!("import-use"), "primary", move || attempt.accept(places.clone()))]),
            table,
        ]);
    }
    parts.push(bullets(notices.iter().map(say).collect()));
    let mapping = move || {
        group("stack", [defaults(attempt)].into_iter().chain(sheets.iter().map(|sheet| columns(attempt, sheet))))
    };
    parts.push(if needs_mapping { mapping() } else { fold(t!("import-columns"), mapping) });
    card(t!("import-preview"), parts)
}

fn question(attempt: Attempt, doubt: Doubt, cause: String) -> AnyView {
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
        Doubt::Invalid => &[("skip", |choices| choices.skip_invalid = true)],
    };
    let buttons = answers
        .iter()
        .map(|&(name, choose)| button(t!(format!("import-answer-{name}")), "", move || attempt.choices.update(choose)));
    let help =
        if doubt == Doubt::Layout { paragraph("", t!("import-ask-layout")) } else { group("row tight", buttons) };
    view! {
        <div class="callout" role="alert">
            <div class="stack">
                <p>{cause}</p>
                {help}
            </div>
        </div>
    }
    .into_any()
}

fn surveys_sheet(places: &[Place]) -> Sheet {
    let head = [t!("column-place"), t!("clock-CalendarYears")]
        .into_iter()
        .chain(Indicator::ALL.map(|indicator| t!(indicator.term().id)))
        .collect();
    let rows = places.iter().flat_map(|place| {
        place.surveys.iter().map(|survey| {
            let year = if survey.modelled {
                format!("{} ({})", survey.year, t!("surveys-modelled-mark"))
            } else {
                survey.year.to_string()
            };
            [place.name.clone(), year]
                .into_iter()
                .chain(Indicator::ALL.map(|indicator| or_dash(survey.get(indicator).map(|value| digits(value, 4)))))
                .collect()
        })
    });
    Sheet { head, rows: rows.take(PREVIEW_ROWS).collect() }
}

fn bound<T: Clone + Send + Sync>(
    attempt: Attempt,
    get: impl Fn(&Choices) -> T + Send + Sync + 'static,
    set: impl Fn(&mut Choices, T) + Send + Sync + 'static,
) -> Bound<T> {
    Bound::new(
        move || get(&attempt.choices.read()),
        move |value| {
            set(&mut attempt.choices.write(), value);
            Ok(())
        },
    )
}

/// For a table that does not say.
fn defaults(attempt: Attempt) -> AnyView {
    let year = bound(
        attempt,
        |choices| choices.year.map(f64::from),
        |choices, year| choices.year = year.map(|year| year as i32),
    );
    let place = bound(
        attempt,
        |choices| choices.place.clone().unwrap_or_default(),
        |choices, name| choices.place = Some(name).filter(|name| !name.is_empty()),
    );
    let indicator = bound(
        attempt,
        |choices| choices.indicator.map_or("", Indicator::name).into(),
        |choices, name: String| choices.indicator = Indicator::named(&name),
    );
    let indicators = [(String::new(), "–".into())]
        .into_iter()
        .chain(Indicator::ALL.map(|indicator| (indicator.name().into(), t!(indicator.term().id))))
        .collect();
    let fields = [
        number_field(t!("import-default.year"), "number", Signal::stored(None), year),
        text_field(t!("import-default.place"), "", place),
        select(t!("import-default.indicator"), "", indicators, indicator),
    ];
    group("stack", [paragraph("hint", t!("import-default")), group("row", fields)])
}

fn role_option(role: Role) -> (String, String) {
    (
        role.name().into(),
        if let Role::Figures(indicator) = role { t!(indicator.term().id) } else { t!(format!("role-{}", role.name())) },
    )
}

fn columns(attempt: Attempt, sheet: &SheetReport) -> AnyView {
    let shown: Vec<_> = sheet.columns.iter().take(MOST_COLUMNS).cloned().collect();
    let rows = shown.len();
    let cells = move |at: usize| {
        let ColumnReport { heading, role, example } = shown[at].clone();
        let options: Options = Role::choices()
            .chain(Role::choices().all(|other| other != role).then_some(role))
            .map(role_option)
            .collect();
        let key = heading.clone();
        let choose = move |choices: &mut Choices, name: String| {
            choices.columns.extend(Role::choices().find(|role| role.name() == name).map(|role| (key.clone(), role)))
        };
        vec![
            heading.clone().into_any(),
            example.into_any(),
            select(heading, "bare", options, bound(attempt, move |_| role.name().into(), choose)),
        ]
    };
    let head = ["heading", "example", "role"].map(|name| t!(format!("column-{name}")).into_any()).into();
    view! {
        <h3>{sheet.name.clone()}</h3>
        {Sheet::of_parts(sheet.name.clone(), head, rows, Box::new(cells))}
    }
    .into_any()
}
